/* Tab completion of functions, variables, types and commands. */
#include <stdio.h>

#include <readline/readline.h>

#include "base/memory.h"
#include "cli/prompt/session.h"

static Session *completing;

/* Readline asks for one match at a time, and frees each. */
static struct {
    const char *prefix;
    char **items;
    size_t count, capacity;
} matches;

static void offer(const char *name, const char *ending)
{
    if (strncmp(name, matches.prefix, strlen(matches.prefix)) != 0)
        return;
    Buffer match = {0};
    buffer_printf(&match, "%s%s", name, ending);
    matches.items =
        memory_grow(matches.items, &matches.capacity, matches.count + 1, sizeof(char *));
    matches.items[matches.count++] = buffer_text(&match);
}

static void offer_name(UNUSED void *context, CalxNameKind kind, const char *name,
                       UNUSED const char *definition)
{
    offer(name, kind == CALX_NAME_FUNCTION ? "(" : "");
}

static void offer_type(UNUSED void *context, CalxNameKind kind, const char *name,
                       UNUSED const char *definition)
{
    if (kind == CALX_NAME_TYPE)
        offer(name, "");
}

static void offer_builtins(bool as_calls)
{
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(completing->calx, i)); i++)
        offer(builtin->name, as_calls && strchr(builtin->usage, '(') ? "(" : "");
}

static void offer_all(const char *(*name_at)(size_t))
{
    for (size_t i = 0; name_at(i); i++)
        offer(name_at(i), "");
}

static char *next_match(UNUSED const char *text, UNUSED int state)
{
    return matches.count > 0 ? matches.items[--matches.count] : NULL;
}

static bool line_starts(const char *command)
{
    return strncmp(rl_line_buffer + strspn(rl_line_buffer, " "), command, strlen(command)) == 0;
}

static char **complete(const char *text, int start, UNUSED int end)
{
    if (line_starts(":load "))
        return NULL;
    rl_attempted_completion_over = 1;
    rl_completion_append_character = '\0';
    matches.prefix = text;
    if (line_starts(":") && (size_t)start == strspn(rl_line_buffer, " ") + 1) {
        for (const Command *command = commands; command->name; command++)
            offer(command->name, *command->parameter ? " " : "");
    } else if (line_starts(":dialect ")) {
        offer_all(calx_dialect_name);
    } else if (line_starts(":int ")) {
        calx_each_name(completing->calx, offer_type, NULL);
    } else if (line_starts(":help ") || line_starts("help ")) {
        offer_all(help_topic_name);
        offer_builtins(false);
    } else {
        calx_each_name(completing->calx, offer_name, NULL);
        offer_builtins(true);
    }
    return rl_completion_matches(text, next_match);
}

/* A file's name runs to the next space, and any other word to the next operator. */
static char *choose_word_breaks(void)
{
    static char spaces[] = " \t", operators[] = " \t\n\"'+-*/^%&|~!<>=?:;,.()[]{}$";
    return line_starts(":load ") ? spaces : operators;
}

void completion_start(Session *session)
{
    completing = session;
    rl_attempted_completion_function = complete;
    rl_completion_word_break_hook = choose_word_breaks;
}
