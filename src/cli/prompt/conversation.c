/* From what is typed or pasted to statements and commands. */
#include "cli/output.h"
#include "cli/prompt/commands.h"
#include "cli/report.h"
#include "table/encoding.h"

typedef struct {
    Session *session;
    Buffer pending; /* the lines of a statement that is not yet whole */
    Buffer typed;   /* what has been entered, and is not yet in the history */
} Conversation;

static bool run_program(Session *session, const char *text)
{
    const CalxStatus status = calx_run_text(session->calx, TYPED_SOURCE, text, strlen(text));
    calx_finish(session->calx);
    if (status == CALX_ERROR)
        advice_after_failure(session, text);
    return status == CALX_OK;
}

/* The history is written first, so that it holds even a line that ends the session. */
static bool run(Conversation *talk, Work *work, const char *text)
{
    history_remember(&talk->typed);
    output_describe_to(talk->session->calx);
    return watchdog_run(talk->session, work, text);
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool goes_on_from_latest(const Session *session, const char *line)
{
    const bool is_own_language = strcmp(calx_dialect(session->calx), "calx") == 0;
    if (starts_with(line, "/*") || starts_with(line, "++") ||
        (starts_with(line, "//") && !is_own_language))
        return false;
    if (starts_with(line, "to ") && text_is_letter(line[3]))
        return is_own_language && !session_has_variable(session, "to");
    return (line[0] && strchr("+*/^%", line[0])) || starts_with(line, "×") ||
           starts_with(line, "÷");
}

/* To run it as a negation would lose the value that it was probably meant to be taken from. */
static bool check_minus(const Session *session, const char *line)
{
    const size_t sign = starts_with(line, "- ") ? 1 : starts_with(line, "− ") ? strlen("−") : 0;
    const char *latest = calx_latest_name(session->calx);
    if (sign == 0 || (strcmp(latest, "ans") == 0 && !session_has_variable(session, latest)))
        return true;
    const Excerpt rest = report_quote(line + sign + strspn(line + sign, " "));
    return report_error("to subtract, write %s - %s; for a negative value, write -%s",
                        report_quote(latest).text, rest.text, rest.text);
}

static bool start_statement(Conversation *talk, const char *line)
{
    line += strspn(line, " \t");
    if (goes_on_from_latest(talk->session, line))
        buffer_printf(&talk->pending, "%s ", calx_latest_name(talk->session->calx));
    return check_minus(talk->session, line);
}

/* Returns false after a failure. */
static bool take_line(Conversation *talk, const char *line)
{
    Buffer *pending = &talk->pending;
    if ((pending->length == 0 || strcmp(line, ":quit") == 0) &&
        command_recognises(talk->session, line))
        return run(talk, command_run, line);
    if (pending->length == 0 && !line[strspn(line, " \t")])
        return true;
    if (pending->length == 0 && !start_statement(talk, line))
        return false;
    buffer_printf(pending, "%s\n", line);
    if (!calx_is_complete(talk->session->calx, pending->bytes, pending->length))
        return true;
    const char *program = buffer_text(pending);
    pending->length = 0;
    return run(talk, run_program, program);
}

/* A paste arrives as one entry of many lines. As in a script, its first failure ends it. */
static void take_entry(Conversation *talk, const char *entry)
{
    Buffer lines = {0};
    encoding_append_argument(&lines, entry);
    if (lines.length == 0 || lines.bytes[lines.length - 1] != '\n')
        buffer_put(&lines, '\n');
    buffer_append(&talk->typed, lines.bytes, lines.length);
    char *line = buffer_text(&lines);
    bool done = true;
    for (char *end = NULL; done && !talk->session->quitting && (end = strchr(line, '\n'));
         line = end + 1) {
        *end = '\0';
        done = take_line(talk, line);
    }
    if (!done && line[strspn(line, " \t\n")])
        display_note(talk->session, "(the rest of the paste was not run; it is in the history)");
    buffer_free(&lines);
}

static const char *write_prompt(const Conversation *talk, Buffer *prompt)
{
    const char *dialect = calx_dialect(talk->session->calx);
    prompt->length = 0;
    buffer_printf(prompt, "%s> ", strcmp(dialect, "calx") == 0 ? "" : dialect);
    return talk->pending.length > 0 ? "... " : buffer_text(prompt);
}

void conversation_run(Session *session)
{
    Conversation talk = {.session = session};
    Buffer entry = {0}, prompt = {0};
    while (!session->quitting && !output_error()) {
        const EditOutcome outcome = editor_read(write_prompt(&talk, &prompt), &entry);
        session->quitting =
            outcome == EDIT_GONE || (outcome == EDIT_END && talk.pending.length == 0);
        if (outcome == EDIT_LINE)
            take_entry(&talk, buffer_text(&entry));
        else
            talk.pending.length = 0;
        if (talk.pending.length == 0)
            history_remember(&talk.typed);
    }
    buffer_free(&talk.pending);
    buffer_free(&talk.typed);
    buffer_free(&entry);
    buffer_free(&prompt);
}
