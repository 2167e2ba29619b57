#include "cli/script.h"

#include <unistd.h>

#include "cli/bc/bc.h"
#include "cli/columns/columns.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/report.h"
#include "table/encoding.h"

typedef struct {
    Calx *calx;
    Options *options;
    ExitStatus worst;
    bool stopped;
    bool rows_passed; /* every row passed an assert */
    CalxKind last;    /* of the last value, over all the programs */
} Run;

static void conclude(Run *run, ExitStatus status)
{
    run->worst = exit_status_worse(run->worst, status);
    run->stopped |=
        status != EXIT_TRUE && (!options_have(run->options, OPTION_KEEP_GOING) || output_error());
    run->stopped |= calx_halted(run->calx);
    if (calx_result_kind(run->calx) != CALX_IS_NOTHING)
        run->last = calx_result_kind(run->calx);
}

static CalxStatus run_argument(Calx *calx, const char *name, const char *text)
{
    Buffer program = {0};
    encoding_append_argument(&program, text);
    const CalxStatus status = calx_run_text(calx, name, buffer_text(&program), program.length);
    buffer_free(&program);
    return status;
}

static void run_file(Run *run, const char *path)
{
    /* bc's read() takes its lines from the same standard input as the program. */
    const bool is_shared = strcmp(path, "-") == 0 && strcmp(calx_dialect(run->calx), "bc") == 0;
    const CalxStatus status =
        is_shared ? bc_run_standard_input(run->calx) : input_run(run->calx, path);
    if (status == CALX_ERROR && options_read_rows(run->options))
        report_warning("-f runs a file as a program; to read it as data, leave out -f");
    conclude(run, exit_status_of(status));
}

static void run_arguments(Run *run)
{
    const char *program = buffer_text(&run->options->program);
    const CalxStatus status = run_argument(run->calx, "<arguments>", program);
    if (status == CALX_ERROR && !options_read_rows(run->options) && strpbrk(program, "./") &&
        access(program, R_OK) == 0)
        report_warning("arguments are a program; to run that file, write -f %s",
                       report_quote(program).text);
    conclude(run, exit_status_of(status));
}

/* This waits until -e and -f have run, for they may define a name that is also a file's. */
static void set_tables_aside(Calx *calx, Options *options)
{
    options->program.length = 0;
    options->has_program = false;
    for (size_t i = 0; i < options->argument_count; i++) {
        if (columns_is_data_file(calx, options, options->arguments[i]))
            options->files[options->file_count++] = options->arguments[i];
        else
            options_add_to_program(options, options->arguments[i]);
    }
}

bool script_is_given(const Options *options)
{
    return options->has_program || options_have(options, OPTION_EXPRESSION) ||
           options_have(options, OPTION_FILE);
}

static void run_everything(Run *run)
{
    Options *options = run->options;
    const bool reads_rows = options_read_rows(options);
    for (size_t i = 0; i < options->count && !run->stopped; i++) {
        const GivenOption *option = &options->given[i];
        if (option->id == OPTION_EXPRESSION)
            conclude(run, exit_status_of(run_argument(run->calx, "-e", option->value)));
        else if (option->id == OPTION_FILE)
            run_file(run, option->value);
    }
    if (reads_rows && !run->stopped)
        set_tables_aside(run->calx, options);
    if (options->has_program && !run->stopped)
        run_arguments(run);
    if (reads_rows && !run->stopped)
        conclude(run, columns_run_files(run->calx, options, &run->rows_passed));
    else if (!script_is_given(options))
        run_file(run, "-");
}

static ExitStatus test_status(const Run *run)
{
    if (run->last == CALX_IS_TRUE || (run->last == CALX_IS_NOTHING && run->rows_passed))
        return EXIT_TRUE;
    if (run->last == CALX_IS_FALSE)
        return EXIT_FALSE;
    report_error("--test needs a last value that is a Bool, such as x < 1, but %s",
                 run->last == CALX_IS_NOTHING ? "there was no value" : "it was something else");
    return EXIT_ERROR;
}

ExitStatus script_run(Calx *calx, Options *options)
{
    Run run = {.calx = calx, .options = options};
    const bool tests = options_have(options, OPTION_TEST);
    if (!tests) {
        calx_on_result(calx, output_result, NULL);
        calx_on_print(calx, output_print, NULL);
    }
    run_everything(&run);
    if (!run.stopped)
        calx_finish(calx);
    return tests && run.worst == EXIT_TRUE ? test_status(&run) : run.worst;
}
