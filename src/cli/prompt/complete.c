/* Tab completion of functions, variables, types and commands. */
#include <stdio.h>
#include <strings.h>

#include <readline/readline.h>

#include "base/memory.h"
#include "base/text.h"
#include "cli/prompt/commands.h"

static Session *completing;

/* Readline asks for one match at a time, and frees each. */
static struct {
    const char *word;   /* which may start with a number, as in 2pi */
    const char *prefix; /* the part of it that is a name */
    char **items;
    size_t count, capacity;
} matches;

static void offer(const char *name, const char *ending)
{
    const char *folds = rl_variable_value("completion-ignore-case");
    const bool ignores_case = folds && strcmp(folds, "on") == 0;
    if ((ignores_case ? strncasecmp : strncmp)(name, matches.prefix, strlen(matches.prefix)) != 0)
        return;
    Buffer match = {0};
    buffer_printf(&match, "%.*s%s%s", (int)(matches.prefix - matches.word), matches.word, name,
                  ending);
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

static void offer_own_name(UNUSED void *context, CalxNameKind kind, const char *name,
                           UNUSED const char *definition)
{
    if (kind == CALX_NAME_VARIABLE || kind == CALX_NAME_FUNCTION)
        offer(name, "");
}

static void offer_words(const char *words, const char *ending)
{
    for (size_t length = 0; *words; words += length + strspn(words + length, " ")) {
        length = strcspn(words, " ");
        offer(text_excerpt(words, length).text, ending);
    }
}

static void offer_builtins(bool as_subjects)
{
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(completing->calx, i)); i++) {
        const char *ending = !as_subjects && strchr(builtin->usage, '(') ? "(" : "";
        offer(builtin->name, ending);
        offer_words(builtin->aliases, ending);
        if (as_subjects)
            offer(builtin->group, "");
    }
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

/* Passes over a number, or a sign such as the one for a root, that touches the name. */
static const char *name_in(const char *word)
{
    for (const char *at = word; *at; at++)
        if ((unsigned char)*at >= 0x80)
            word = at + 1;
    return word + (text_is_digit(*word) ? strspn(word, "0123456789_") : 0);
}

static void offer_arguments(void)
{
    if (line_starts(":dialect "))
        offer_all(calx_dialect_name);
    else if (line_starts(":int "))
        calx_each_name(completing->calx, offer_type, NULL);
    else if (line_starts(":float "))
        offer_words("Float16 BFloat16 Float32 Float64 Float128 off", "");
    else if (line_starts(":forget ") || line_starts(":full "))
        calx_each_name(completing->calx, offer_own_name, NULL);
    else
        offer_words(line_starts(":base ") ? "hex dec oct bin" : "off", "");
}

static char **complete(const char *text, int start, UNUSED int end)
{
    if (line_starts(":load "))
        return NULL;
    rl_attempted_completion_over = 1;
    rl_completion_append_character = '\0';
    matches.word = text;
    matches.prefix = name_in(text);
    if (*text && !*matches.prefix)
        return NULL;
    if (line_starts(":") && (size_t)start == strspn(rl_line_buffer, " ") + 1) {
        for (const Command *command = commands; command->name; command++)
            offer(command->name, *command->parameter ? " " : "");
    } else if (line_starts(":help ") || line_starts("help ")) {
        offer_all(help_topic_name);
        offer_builtins(true);
    } else if (line_starts(":") && !line_starts(":explain ")) {
        offer_arguments();
    } else {
        calx_each_name(completing->calx, offer_name, NULL);
        offer_builtins(false);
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
