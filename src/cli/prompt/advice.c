/* What to add to an error, for someone who is at the prompt and not in the shell. */
#include "cli/prompt/commands.h"
#include "cli/report.h"

/* The command that does the job of an option which the message names, or NULL. */
static const Command *command_for_option(const char *message)
{
    for (const char *at = message; (at = strstr(at, " --"));) {
        at += strlen(" --");
        const size_t length = strspn(at, "abcdefghijklmnopqrstuvwxyz-");
        for (const Command *command = command_first_setting(); command->name; command++)
            if (text_equals(at, length, command->name))
                return command;
    }
    return NULL;
}

void advice_report(UNUSED void *context, const CalxMessage *message)
{
    if (message->status == CALX_INTERRUPTED) {
        report_error("interrupted");
        return;
    }
    const Command *command = command_for_option(message->text);
    Buffer advice = {0};
    if (command)
        buffer_printf(&advice, " (at the prompt, that is :%s)", command->name);
    report_message(message, NULL, buffer_text(&advice));
    buffer_free(&advice);
}

static bool names_command(const char *word, size_t length)
{
    for (const Command *command = commands; command->name; command++)
        if (text_equals(word, length, command->name))
            return true;
    return text_equals(word, length, "q");
}

void advice_after_failure(const Session *session, const char *program)
{
    program += strspn(program, " \t");
    const size_t length = strcspn(program, " \t\n");
    const char *rest = program + length + strspn(program + length, " \t\n");
    const Excerpt word = text_excerpt(program, length);
    const bool has_operator = *rest && !text_is_letter(*rest) && !text_is_digit(*rest);
    if (has_operator || session_has_variable(session, word.text))
        return;
    Buffer note = {0};
    if (names_command(program, length))
        buffer_printf(&note, "(a command starts with a colon, as in :%s)", word.text);
    else if (text_equals(program, length, "calx"))
        buffer_add(&note, "(you are already in calx, so type only the sum)");
    if (note.length > 0)
        display_note(session, buffer_text(&note));
    buffer_free(&note);
}
