/* The calx command: a client of calx.h. */
#include <errno.h>
#include <unistd.h>

#include "cli/columns.h"
#include "cli/compare.h"
#include "cli/guards.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/prompt/prompt.h"
#include "cli/report.h"

typedef struct {
    Calx *calx;
    const Options *options;
    ExitStatus worst;
    bool stopped;
    CalxKind last; /* of the last value, over all the programs */
} Run;

static void conclude(Run *run, ExitStatus status)
{
    run->worst = exit_status_worse(run->worst, status);
    run->stopped |=
        status != EXIT_TRUE && (!options_have(run->options, OPTION_KEEP_GOING) || output_error());
    if (calx_result_kind(run->calx) != CALX_IS_NOTHING)
        run->last = calx_result_kind(run->calx);
}

static CalxStatus run_argument(Calx *calx, const char *name, const char *text)
{
    Buffer program = {0};
    const CalxStatus status = encoding_mend(&program, text, strlen(text))
                                  ? calx_run_text(calx, name, program.bytes, program.length)
                                  : CALX_STOPPED;
    buffer_free(&program);
    return status;
}

static void run_arguments(Run *run, const char *program)
{
    const CalxStatus status = run_argument(run->calx, "<arguments>", program);
    if (status == CALX_ERROR && (strchr(program, '.') || strchr(program, '/')) &&
        access(program, R_OK) == 0)
        report_warning(options_read_rows(run->options)
                           ? "arguments are a program; to read data from that file, write < %s"
                           : "arguments are a program; to run that file, write -f %s",
                       report_quote(program).text);
    conclude(run, exit_status_of(status));
}

static void run_rows(Run *run)
{
    Input input;
    input_open(&input, "-");
    conclude(run, columns_run(run->calx, run->options, input_read, &input));
    input_close(&input);
}

static bool has_own_program(const Options *options)
{
    return options->has_program || options_have(options, OPTION_EXPRESSION) ||
           options_have(options, OPTION_FILE);
}

static void run_everything(Run *run, const char *arguments)
{
    const Options *options = run->options;
    for (size_t i = 0; i < options->count && !run->stopped; i++) {
        const GivenOption *option = &options->given[i];
        if (option->id == OPTION_EXPRESSION)
            conclude(run, exit_status_of(run_argument(run->calx, "-e", option->value)));
        else if (option->id == OPTION_FILE)
            conclude(run, exit_status_of(input_run(run->calx, option->value)));
    }
    if (options->has_program && !run->stopped)
        run_arguments(run, arguments);
    if (options_read_rows(options) && !run->stopped)
        run_rows(run);
    else if (!has_own_program(options))
        conclude(run, exit_status_of(input_run(run->calx, "-")));
}

static ExitStatus test_status(CalxKind last)
{
    if (last == CALX_IS_TRUE || last == CALX_IS_FALSE)
        return last == CALX_IS_TRUE ? EXIT_TRUE : EXIT_FALSE;
    report_error("--test needs a last value that is a Bool, such as x < 1, but %s",
                 last == CALX_IS_NOTHING ? "there was no value" : "it was something else");
    return EXIT_ERROR;
}

static ExitStatus run_script(Calx *calx, Options *options)
{
    Run run = {.calx = calx, .options = options};
    const bool tests = options_have(options, OPTION_TEST);
    if (!tests) {
        calx_on_result(calx, output_result, NULL);
        calx_on_print(calx, output_print, NULL);
    }
    run_everything(&run, buffer_text(&options->program));
    if (!run.stopped)
        calx_finish(calx);
    return tests && run.worst == EXIT_TRUE ? test_status(run.last) : run.worst;
}

static bool wants_prompt(const Options *options)
{
    return !has_own_program(options) && !options_read_rows(options) &&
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
    if (wants_prompt(options))
        return prompt_run(calx, options);
    guards_flush_on_termination();
    if (options_have(options, OPTION_TIMEOUT))
        guards_set_timeout(options_timeout(options));
    return options_have(options, OPTION_COMPARE) ? compare_dialects(options)
                                                 : run_script(calx, options);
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

int main(int argc, char **argv)
{
    guards_install();
    output_open();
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
