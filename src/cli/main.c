/* The calx command: a client of calx.h. */
#include <errno.h>
#include <unistd.h>

#include "cli/bc/bc.h"
#include "cli/compare.h"
#include "cli/guards.h"
#include "cli/output.h"
#include "cli/prompt/prompt.h"
#include "cli/report.h"
#include "cli/script.h"
#include "cli/spinner.h"

static bool wants_prompt(const Options *options)
{
    return !script_is_given(options) && !options_read_rows(options) &&
           !options_have(options, OPTION_TEST) && !options_have(options, OPTION_COMPARE) &&
           output_is_terminal() && isatty(STDIN_FILENO);
}

static ExitStatus run_calculator(Calx *calx, Options *options)
{
    if (!options_configure(options, calx, NULL))
        return EXIT_ERROR;
    if (options_have(options, OPTION_LIST_FUNCTIONS)) {
        options_list_functions(calx);
        return EXIT_TRUE;
    }
    calx_on_message(calx, report_plainly, NULL);
    options_warn_of_ignored(options, calx);
    output_describe_to(calx);
    if (wants_prompt(options))
        return prompt_run(calx, options);
    bc_attach(calx);
    guards_flush_on_termination();
    if (options_have(options, OPTION_TIMEOUT))
        guards_set_timeout(options_timeout(options));
    spinner_start();
    const ExitStatus status = options_have(options, OPTION_COMPARE) ? compare_dialects(options)
                                                                    : script_run(calx, options);
    spinner_stop();
    return status;
}

static ExitStatus run_options(Options *options)
{
    const char *color = options->values[OPTION_COLOR];
    if (color && strcmp(color, "auto") != 0)
        report_choose_color(strcmp(color, "always") == 0 ? COLOR_ALWAYS : COLOR_NEVER);
    if (options_have(options, OPTION_HELP) || options_have(options, OPTION_VERSION)) {
        (options_have(options, OPTION_HELP) ? options_print_help : options_print_version)();
        return EXIT_TRUE;
    }
    Calx *calx = calx_new();
    const ExitStatus status = run_calculator(calx, options);
    calx_free(calx);
    return status;
}

static int run_as_bc(int argc, char **argv)
{
    spinner_start();
    const int status = bc_main(argc, argv);
    spinner_stop();
    return status;
}

int main(int argc, char **argv)
{
    guards_install();
    output_open();
    if (bc_is_named(argv[0]))
        return run_as_bc(argc, argv);
    Options options;
    const ExitStatus status =
        options_parse(&options, argc, argv) ? run_options(&options) : EXIT_ERROR;
    options_free(&options);
    if (output_flush())
        return (int)status;
    /* A reader that has left, as head does, wanted no more and needs no message. */
    if (output_error() != EPIPE)
        report_error("cannot write to standard output: %s", strerror(output_error()));
    return EXIT_ERROR;
}
