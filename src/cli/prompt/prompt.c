#include "cli/prompt/prompt.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/input.h"
#include "cli/output.h"
#include "cli/prompt/session.h"
#include "cli/prompt/supervisor.h"
#include "cli/report.h"

static bool run_file(Session *session, const char *path)
{
    return input_run(session->calx, path) == CALX_OK;
}

/* The command line has the last word, so its settings are applied again after the file's. */
static void run_start_up_file(Session *session, const Options *options)
{
    Buffer path = {0};
    if (xdg_path(&path, "XDG_CONFIG_HOME", ".config", "init.calx") &&
        access(path.bytes, F_OK) == 0) {
        calx_set_dialect(session->calx, "calx");
        calx_set_literal_type(session->calx, "Int");
        calx_set_float_type(session->calx, NULL);
        calx_set(session->calx, CALX_EXPLAIN, false);
        watchdog_run(session, run_file, path.bytes);
        calx_on_message(session->calx, NULL, NULL);
        options_configure(options, session->calx, NULL);
        calx_on_message(session->calx, advice_report, NULL);
    }
    buffer_free(&path);
}

ExitStatus prompt_run(Calx *calx, const Options *options)
{
    supervisor_start();
    setlocale(LC_CTYPE, "");
    Session session = {
        .calx = calx,
        .color = report_has_color(),
        .unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0,
        .timeout = options_timeout(options),
    };
    report_for_prompt(TYPED_SOURCE);
    /* The window may change its size, and the variable would then be stale. */
    unsetenv("COLUMNS");
    calx_set(calx, CALX_INTERACTIVE, true);
    calx_on_result(calx, display_result, &session);
    calx_on_print(calx, output_print, NULL);
    calx_on_message(calx, advice_report, NULL);
    if (!supervisor_await_foreground())
        return EXIT_ERROR;
    editor_start(&session);
    history_load();

    Buffer greeting = {0};
    buffer_printf(&greeting, "calx %s. Type :help for help, and Ctrl-D to leave.", calx_version());
    display_note(&session, buffer_text(&greeting));
    buffer_free(&greeting);
    if (!options_have(options, OPTION_NO_INIT))
        run_start_up_file(&session, options);
    conversation_run(&session);
    buffer_free(&session.last_result);
    supervisor_finish();
    return EXIT_TRUE;
}
