/* The commands that start with a colon. */
#include <stdlib.h>

#include "base/memory.h"
#include "base/spelling.h"
#include "cli/input.h"
#include "cli/options.h"
#include "cli/output.h"
#include "cli/prompt/session.h"
#include "cli/report.h"

typedef struct {
    char **names;
    size_t count, capacity;
} Listing;

/* A function is listed by its definition, which like a name sorts well as text. */
static void list_name(void *context, CalxNameKind kind, const char *name, const char *definition)
{
    Listing *listing = context;
    if (kind != CALX_NAME_VARIABLE && kind != CALX_NAME_FUNCTION)
        return;
    const char *entry = definition ? definition : name;
    listing->names =
        memory_grow(listing->names, &listing->capacity, listing->count + 1, sizeof(char *));
    listing->names[listing->count++] = memory_copy_text(entry, strlen(entry));
}

static bool is_definition(const char *entry)
{
    return strchr(entry, '(') != NULL;
}

static int variables_first(const void *a, const void *b)
{
    const char *left = *(char *const *)a, *right = *(char *const *)b;
    const int order = is_definition(left) - is_definition(right);
    return order ? order : strcmp(left, right);
}

static void show_variables(Session *session, UNUSED const char *argument)
{
    Listing listing = {0};
    calx_each_name(session->calx, list_name, &listing);
    if (listing.count == 0)
        display_dimmed(session, "(no variables or functions yet)\n");
    else
        qsort(listing.names, listing.count, sizeof(char *), variables_first);
    const Buffer last_result = session->last_result;
    session->last_result = (Buffer){0};
    for (size_t i = 0; i < listing.count; i++) {
        output_printf(is_definition(listing.names[i]) ? "%s\n" : "%s = ", listing.names[i]);
        if (!is_definition(listing.names[i]))
            calx_show_variable(session->calx, listing.names[i]);
        free(listing.names[i]);
    }
    free(listing.names);
    buffer_free(&session->last_result);
    session->last_result = last_result;
}

static void set_number(Session *session, CalxOption option, const char *argument)
{
    const long places = calx_get(session->calx, CALX_PLACES);
    long value = 0;
    if (*argument && options_read_integer(argument, &value))
        calx_set(session->calx, option, value);
    else if (*argument)
        report_error("expected a whole number, not '%s'", report_quote(argument).text);
    else if (option == CALX_BASE)
        output_printf("base %ld\n", calx_get(session->calx, CALX_BASE));
    else if (places >= 0)
        output_printf("%ld places\n", places);
    else
        output_printf("%ld significant digits\n", calx_get(session->calx, CALX_DIGITS));
}

static void set_digits(Session *session, const char *argument)
{
    set_number(session, CALX_DIGITS, argument);
}

static void set_places(Session *session, const char *argument)
{
    set_number(session, CALX_PLACES, argument);
}

static void set_base(Session *session, const char *argument)
{
    set_number(session, CALX_BASE, argument);
}

static void set_literal_type(Session *session, const char *argument)
{
    if (*argument)
        calx_set_literal_type(session->calx, strcmp(argument, "off") == 0 ? "Int" : argument);
    else
        output_printf("%s\n", calx_literal_type(session->calx));
}

static void set_dialect(Session *session, const char *argument)
{
    if (*argument)
        calx_set_dialect(session->calx, argument);
    else
        output_printf("%s\n", calx_dialect(session->calx));
}

static void explain(Session *session, const char *argument)
{
    const bool explains = calx_get(session->calx, CALX_EXPLAIN);
    calx_set(session->calx, CALX_EXPLAIN, *argument || !explains);
    if (!*argument) {
        display_dimmed(session,
                       explains ? "(lines are run again)\n"
                                : "(lines are explained, and not run, until the next :explain)\n");
        return;
    }
    calx_run_text(session->calx, TYPED_SOURCE, argument, strlen(argument));
    calx_set(session->calx, CALX_EXPLAIN, explains);
}

static void show_full(Session *session, UNUSED const char *argument)
{
    if (session->last_result.bytes)
        output_line(session->last_result.bytes, session->last_result.length);
    else
        report_error("there has been no result yet");
}

static void load(Session *session, const char *argument)
{
    Buffer path = {0};
    const char *home = getenv("HOME");
    const bool in_home = home && strncmp(argument, "~/", 2) == 0;
    buffer_printf(&path, "%s%s", in_home ? home : "", argument + in_home);
    if (*argument)
        input_run(session->calx, buffer_text(&path));
    else
        report_error(":load needs the name of a file");
    buffer_free(&path);
}

static void quit(Session *session, UNUSED const char *argument)
{
    session->quitting = true;
}

const Command commands[] = {
    {"help", "[NAME]", "help on a function, a group of them, or a topic", help_show},
    {"vars", "", "list your variables and functions", show_variables},
    {"digits", "[N]", "print N significant digits", set_digits},
    {"places", "[N]", "print exactly N places", set_places},
    {"base", "[N]", "print in base N", set_base},
    {"int", "[TYPE]", "give integer literals a type; :int Int undoes it", set_literal_type},
    {"dialect", "[NAME]", "calx, zing, ring, zaid, cadence or s2", set_dialect},
    {"explain", "[EXPR]", "show how EXPR, or every line from now on, is bracketed", explain},
    {"full", "", "show all of the last result", show_full},
    {"load", "FILE", "run a file", load},
    {"quit", "", "leave; so do quit, exit and Ctrl-D", quit},
    {0},
};

typedef struct {
    const char *name;
    bool found;
} Search;

static void find_variable(void *context, CalxNameKind kind, const char *name,
                          UNUSED const char *definition)
{
    Search *search = context;
    search->found |= kind == CALX_NAME_VARIABLE && strcmp(name, search->name) == 0;
}

bool command_recognises(Session *session, const char *line)
{
    static const char *const bare_words[] = {"help", "quit", "exit"};
    line += strspn(line, " \t");
    const size_t length = strcspn(line, " \t");
    const char *rest = line + length + strspn(line + length, " \t");
    for (size_t i = 0; i < COUNT_OF(bare_words); i++) {
        if (!text_equals(line, length, bare_words[i]) ||
            (*rest && (i > 0 || !text_is_letter(*rest))))
            continue;
        Search search = {bare_words[i], false};
        calx_each_name(session->calx, find_variable, &search);
        return !search.found;
    }
    return line[0] == ':';
}

/* Any unique beginning will do. */
static const Command *find_command(const char *name, size_t length)
{
    const Command *found = NULL;
    size_t matches = 0;
    if (text_equals(name, length, "exit"))
        name = "quit";
    for (const Command *command = commands; command->name; command++) {
        if (strncmp(command->name, name, length) == 0) {
            found = command;
            matches++;
        }
    }
    return matches == 1 ? found : NULL;
}

static void report_unknown(const char *name, size_t length)
{
    Spelling search = {.typed = name, .length = length};
    for (const Command *command = commands; command->name; command++)
        spelling_consider(&search, command->name);
    const Excerpt shown = text_excerpt(name, length);
    if (search.nearest)
        report_error("unknown command ':%s'; did you mean ':%s'?", shown.text, search.nearest);
    else
        report_error("no one command starts with ':%s'; :help lists them", shown.text);
}

void command_run(Session *session, const char *line)
{
    line += strspn(line, " \t:");
    const size_t length = strcspn(line, " \t");
    const Command *command = find_command(line, length);
    Buffer argument = {0};
    buffer_add(&argument, line + length + strspn(line + length, " \t"));
    while (argument.length > 0 && strchr(" \t", argument.bytes[argument.length - 1]))
        argument.length--;
    if (command)
        command->run(session, buffer_text(&argument));
    else
        report_unknown(line, length);
    buffer_free(&argument);
}
