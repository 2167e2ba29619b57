#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/bc/arguments.h"
#include "cli/bc/bc.h"
#include "cli/bc/stream.h"
#include "cli/guards.h"
#include "cli/output.h"
#include "cli/report.h"

enum { USUAL_LINE_LENGTH = 70 };

/* There is one standard input, and it lasts as long as the process. */
static Stream standard_input = {.name = "<stdin>"};

static Calx *interrupted_calculator;
static volatile sig_atomic_t is_reading;

bool bc_is_named(const char *path)
{
    const char *slash = path ? strrchr(path, '/') : NULL;
    return path && strcmp(slash ? slash + 1 : path, "bc") == 0;
}

static bool read_standard_input(UNUSED void *context, const char **text, size_t *length)
{
    is_reading = true;
    const bool read = stream_read(&standard_input, text, length);
    is_reading = false;
    return read;
}

static void configure(Calx *calx, CalxBcExtensions extensions)
{
    const char *length = getenv("BC_LINE_LENGTH");
    calx_bc_configure(calx, extensions, length ? strtol(length, NULL, 10) : USUAL_LINE_LENGTH);
    calx_bc_on_read(calx, read_standard_input, NULL);
}

void bc_attach(Calx *calx)
{
    if (strcmp(calx_dialect(calx), "bc") == 0)
        configure(calx, CALX_BC_ALLOW);
}

CalxStatus bc_run_standard_input(Calx *calx)
{
    return calx_run(calx, standard_input.name, read_standard_input, NULL);
}

/* One long call of GMP cannot be stopped, so a second Ctrl-C ends the process. */
static void on_interrupt(int number)
{
    if (is_reading)
        return;
    calx_interrupt(interrupted_calculator);
    sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
}

static void catch_interrupt(Calx *calx)
{
    interrupted_calculator = calx;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt}, NULL);
}

static bool run_file(Calx *calx, const char *path)
{
    Stream file;
    const bool read =
        stream_open(&file, path) && calx_run(calx, path, stream_read, &file) != CALX_STOPPED;
    stream_close(&file);
    return read;
}

static bool run_standard_input(Calx *calx, bool is_interactive)
{
    CalxStatus status = CALX_INTERRUPTED;
    while (status == CALX_INTERRUPTED) {
        if (is_interactive)
            catch_interrupt(calx);
        status = bc_run_standard_input(calx);
    }
    return status != CALX_STOPPED;
}

static void print_version(void)
{
    output_printf("bc (calx %s), compatible with GNU bc 1.07.1\n", calx_version());
}

/* Errors in the program are no failure. Only input and output can fail. */
static bool run(Calx *calx, const BcArguments *arguments)
{
    const bool at_terminal = output_is_terminal() && isatty(STDIN_FILENO);
    standard_input.edits = at_terminal;
    standard_input.echoes = arguments->interactive && !isatty(STDIN_FILENO);
    if ((at_terminal || arguments->interactive) && !arguments->quiet)
        print_version();
    configure(calx, arguments->extensions);
    if (arguments->library)
        calx_bc_load_library(calx);
    calx_set(calx, CALX_KEEP_GOING, true);
    calx_on_result(calx, output_result, NULL);
    calx_on_print(calx, output_print, NULL);
    calx_on_message(calx, report_plainly, NULL);
    guards_flush_on_termination();
    for (size_t i = 0; i < arguments->file_count && !calx_halted(calx); i++)
        if (!run_file(calx, arguments->files[i]))
            return false;
    calx_set(calx, CALX_INTERACTIVE, at_terminal);
    return calx_halted(calx) || run_standard_input(calx, at_terminal || arguments->interactive);
}

static bool serve(const BcArguments *arguments)
{
    if (arguments->request != ASKS_TO_RUN) {
        (arguments->request == ASKS_FOR_VERSION ? print_version : bc_print_usage)();
        return arguments->request != ASKS_WRONGLY;
    }
    Calx *calx = calx_new();
    const bool done = run(calx, arguments);
    calx_free(calx);
    return done;
}

int bc_main(int argc, char **argv)
{
    BcArguments arguments;
    bc_arguments_parse(&arguments, argc, argv);
    const bool done = serve(&arguments);
    bc_arguments_free(&arguments);
    if (output_flush())
        return done ? EXIT_SUCCESS : EXIT_FAILURE;
    if (output_error() != EPIPE)
        report_error("cannot write to standard output: %s", strerror(output_error()));
    return EXIT_FAILURE;
}
