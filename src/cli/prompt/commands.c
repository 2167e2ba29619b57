/* The table of commands, and finding the one that a line means. */
#include "cli/prompt/commands.h"

#include <stdlib.h>

#include "base/spelling.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/report.h"

static bool load(Session *session, const char *argument)
{
    if (!*argument)
        return report_error(":load needs the name of a file");
    Buffer path = {0};
    const char *home = getenv("HOME");
    const bool in_home = home && strncmp(argument, "~/", 2) == 0;
    buffer_printf(&path, "%s%s", in_home ? home : "", argument + in_home);
    const bool ran = input_run(session->calx, buffer_text(&path)) == CALX_OK;
    buffer_free(&path);
    return ran;
}

static bool clear(UNUSED Session *session, UNUSED const char *argument)
{
    output_control(output_obeys_escapes() ? "\033[H\033[2J" : "\n");
    return true;
}

static bool quit(Session *session, UNUSED const char *argument)
{
    return session->quitting = true;
}

/* The beginning of a name stands for the first command here that has it, so the order matters. */
const Command commands[] = {
    {"help", "[NAME]", "Explain a function, a group of them, or a topic.", help_show},
    {"vars", "", "List your variables and functions.", command_vars},
    {"full", "[NAME]", "Show all of the last result, or of a variable.", command_full},
    {"explain", "[EXPR]", "Show how EXPR, or every later line, is bracketed.", command_explain},
    {"load", "FILE", "Run the program in a file.", load},
    {"forget", "NAME...", "Remove variables or functions.", command_forget},
    {"clear", "", "Clear the screen.", clear},
    {"quit", "", "Leave calx. Ctrl-D does the same.", quit},
    {"digits", "[N|off]", "Print N significant digits.", command_digits},
    {"places", "[N|off]", "Print exactly N places after the point.", command_places},
    {"base", "[BASE]", "Print in hex, oct, bin, dec or a base up to 36.", command_base},
    {"sci", "[on|off]", "Use scientific notation.", command_sci},
    {"eng", "[on|off]", "Use engineering notation.", command_eng},
    {"fraction", "[on|off]", "Print exact values as fractions.", command_fraction},
    {"group", "[CHAR|off]", "Print digits in groups.", command_group},
    {"format", "[SPEC|off]", "Print numbers as printf would, as with %.2f.", command_format},
    {"reset", "", "Go back to the default way of printing.", command_reset},
    {"int", "[TYPE|off]", "Give integer literals a type, such as Word32.", command_int},
    {"float", "[TYPE|off]", "Round as a machine does, to a type such as Float64.", command_float},
    {"complex", "[on|off]", "Let real input give a complex result.", command_complex},
    {"strict", "[on|off]", "Make any unproved answer an error.", command_strict},
    {"dialect", "[NAME]", "Follow the rules of another language.", command_dialect},
    {0},
};

const Command *command_first_setting(void)
{
    const Command *command = commands;
    while (command->run != command_digits)
        command++;
    return command;
}

bool command_recognises(const Session *session, const char *line)
{
    static const char *const bare_words[] = {"help", "quit", "exit", "clear"};
    line += strspn(line, " \t");
    const size_t length = strcspn(line, " \t");
    const char *rest = line + length + strspn(line + length, " \t");
    for (size_t i = 0; i < COUNT_OF(bare_words); i++)
        if (text_equals(line, length, bare_words[i]) &&
            (!*rest || (i == 0 && text_is_letter(*rest))))
            return !session_has_variable(session, bare_words[i]);
    return line[0] == ':' || (text_equals(line, length, "?") && !*rest);
}

static const Command *find_command(const char *name, size_t length)
{
    if (text_equals(name, length, "exit"))
        name = "quit";
    if (text_equals(name, length, "?"))
        name = "help";
    for (const Command *command = commands; command->name; command++)
        if (strncmp(command->name, name, length) == 0)
            return command;
    return NULL;
}

static bool report_unknown(const char *name, size_t length)
{
    Spelling search = {.typed = name, .length = length};
    for (const Command *command = commands; command->name; command++)
        spelling_consider(&search, command->name);
    const Excerpt shown = text_excerpt(name, length);
    if (text_is_among_folded(name, length, "hex dec oct bin"))
        return report_error("unknown command ':%s'; did you mean ':base %s'?", shown.text,
                            shown.text);
    if (search.nearest)
        return report_error("unknown command ':%s'; did you mean ':%s'?", shown.text,
                            search.nearest);
    return report_error("unknown command ':%s'; :help lists them", shown.text);
}

bool command_run(Session *session, const char *line)
{
    line += strspn(line, " \t:");
    const size_t length = strcspn(line, " \t");
    const Command *command = find_command(line, length);
    if (!command)
        return report_unknown(line, length);
    Buffer argument = {0};
    buffer_add(&argument, line + length + strspn(line + length, " \t"));
    while (argument.length > 0 && strchr(" \t", argument.bytes[argument.length - 1]))
        argument.length--;
    const bool done = argument.length > 0 && !*command->parameter
                          ? report_error(":%s takes nothing after it", command->name)
                          : command->run(session, buffer_text(&argument));
    buffer_free(&argument);
    return done;
}
