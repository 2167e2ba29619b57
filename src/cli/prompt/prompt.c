#include "cli/prompt/prompt.h"

#include <langinfo.h>
#include <locale.h>
#include <unistd.h>

#include "cli/input.h"
#include "cli/output.h"
#include "cli/prompt/session.h"
#include "cli/prompt/supervisor.h"
#include "cli/report.h"
#include "table/encoding.h"

static bool run_program(Session *session, const char *text)
{
    const CalxStatus status = calx_run_text(session->calx, TYPED_SOURCE, text, strlen(text));
    calx_finish(session->calx);
    return status == CALX_OK;
}

static bool run_command(Session *session, const char *line)
{
    command_run(session, line);
    return true;
}

static bool run_file(Session *session, const char *path)
{
    return input_run(session->calx, path) == CALX_OK;
}

static void report_at_prompt(UNUSED void *context, const CalxMessage *message)
{
    if (message->status == CALX_INTERRUPTED)
        report_error("interrupted");
    else
        report_message(message, NULL, NULL);
}

static bool continues_from_ans(const Session *session, const char *line)
{
    line += strspn(line, " \t");
    const bool is_comment =
        line[0] == '/' &&
        (line[1] == '*' || (line[1] == '/' && strcmp(calx_dialect(session->calx), "calx") != 0));
    if (is_comment || strncmp(line, "++", 2) == 0)
        return false;
    return (line[0] && strchr("+*/^%", line[0])) || strncmp(line, "×", 2) == 0 ||
           strncmp(line, "÷", 2) == 0;
}

/* `pending` holds the lines of a statement that is not yet whole. Returns false after a failure. */
static bool take_line(Session *session, Buffer *pending, const char *line)
{
    if ((pending->length == 0 || strcmp(line, ":quit") == 0) && command_recognises(session, line))
        return watchdog_run(session, run_command, line);
    if (pending->length == 0 && !line[strspn(line, " \t")])
        return true;
    if (pending->length == 0 && continues_from_ans(session, line))
        buffer_add(pending, "ans ");
    else if (pending->length == 0 && strncmp(line, "- ", 2) == 0 && session->last_result.bytes)
        display_dimmed(session,
                       "(this is a negation; to subtract from the last result, start with ans)\n");
    buffer_printf(pending, "%s\n", line);
    if (!calx_is_complete(session->calx, pending->bytes, pending->length))
        return true;
    const char *program = buffer_text(pending);
    pending->length = 0;
    return watchdog_run(session, run_program, program);
}

/* A paste arrives as one entry of many lines. As in a script, its first failure ends it. */
static void take_entry(Session *session, Buffer *pending, Buffer *entry)
{
    char *const text = buffer_text(entry), *const end = text + entry->length;
    for (char *line = text; line <= end; line += strlen(line) + 1) {
        line[strcspn(line, "\n")] = '\0';
        history_remember(line);
    }
    Buffer mended = {0};
    for (const char *line = text; (line < end || line == text) && !session->quitting;
         line += strlen(line) + 1) {
        mended.length = 0;
        encoding_append_argument(&mended, line);
        if (take_line(session, pending, buffer_text(&mended)))
            continue;
        if (line + strlen(line) + 1 < end)
            display_dimmed(session, "(the rest of the paste was not run; it is in the history)\n");
        break;
    }
    buffer_free(&mended);
}

static void converse(Session *session)
{
    Buffer pending = {0}, entry = {0}, prompt = {0};
    while (!session->quitting && !output_error()) {
        const char *dialect = calx_dialect(session->calx);
        prompt.length = 0;
        if (pending.length > 0)
            buffer_add(&prompt, "... ");
        else
            buffer_printf(&prompt, "%s> ", strcmp(dialect, "calx") == 0 ? "" : dialect);
        const EditOutcome outcome = editor_read(buffer_text(&prompt), &entry);
        if (outcome == EDIT_LINE)
            take_entry(session, &pending, &entry);
        else if (outcome == EDIT_GONE || (outcome == EDIT_END && pending.length == 0))
            session->quitting = true;
        else
            pending.length = 0;
    }
    buffer_free(&pending);
    buffer_free(&entry);
    buffer_free(&prompt);
}

/* The command line has the last word, so its settings are applied again after the file's. */
static void run_start_up_file(Session *session, const Options *options)
{
    Buffer path = {0};
    if (xdg_path(&path, "XDG_CONFIG_HOME", ".config", "init.calx") &&
        access(path.bytes, F_OK) == 0) {
        calx_set_dialect(session->calx, "calx");
        calx_set_literal_type(session->calx, "Int");
        calx_set(session->calx, CALX_EXPLAIN, false);
        watchdog_run(session, run_file, path.bytes);
        calx_on_message(session->calx, NULL, NULL);
        options_configure(options, session->calx, NULL);
        calx_on_message(session->calx, report_at_prompt, NULL);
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
    calx_set(calx, CALX_INTERACTIVE, true);
    calx_on_result(calx, display_result, &session);
    calx_on_print(calx, output_print, NULL);
    calx_on_message(calx, report_at_prompt, NULL);
    if (!supervisor_await_foreground())
        return EXIT_ERROR;
    editor_start(&session);
    history_load();

    Buffer greeting = {0};
    buffer_printf(&greeting, "calx %s. Type :help for help, and Ctrl-D to leave.\n",
                  calx_version());
    display_dimmed(&session, buffer_text(&greeting));
    buffer_free(&greeting);
    if (!options_have(options, OPTION_NO_INIT))
        run_start_up_file(&session, options);
    converse(&session);
    buffer_free(&session.last_result);
    supervisor_finish();
    return EXIT_TRUE;
}
