/* The commands about the user's own variables and functions. */
#include <stdlib.h>

#include "base/memory.h"
#include "cli/output.h"
#include "cli/prompt/commands.h"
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

static bool show_entry(Session *session, const char *entry)
{
    if (is_definition(entry))
        return output_printf("%s\n", entry);
    output_printf("%s = ", entry);
    session->listed = entry;
    const bool shown = calx_show_variable(session->calx, entry) == CALX_OK;
    session->listed = NULL;
    return shown;
}

bool command_vars(Session *session, UNUSED const char *argument)
{
    Listing listing = {0};
    calx_each_name(session->calx, list_name, &listing);
    if (listing.count == 0)
        display_note(session, "(you have no variables or functions yet)");
    else
        qsort(listing.names, listing.count, sizeof(char *), variables_first);
    bool shown = true;
    for (size_t i = 0; i < listing.count; i++) {
        shown &= show_entry(session, listing.names[i]);
        free(listing.names[i]);
    }
    free(listing.names);
    return shown;
}

bool command_full(Session *session, const char *argument)
{
    if (!*argument)
        return session->last_result.bytes
                   ? output_line(session->last_result.bytes, session->last_result.length)
                   : report_error("there has been no result yet");
    calx_on_result(session->calx, output_result, NULL);
    const bool shown = calx_show_variable(session->calx, argument) == CALX_OK;
    calx_on_result(session->calx, display_result, session);
    return shown;
}

bool command_forget(Session *session, const char *argument)
{
    if (!*argument)
        return report_error(":forget needs the name of a variable or function; :vars lists them");
    bool forgotten = true;
    for (size_t length = 0; *argument; argument += length + strspn(argument + length, " \t,")) {
        length = strcspn(argument, " \t,");
        char *name = memory_copy_text(argument, length);
        forgotten &= calx_forget(session->calx, name) == CALX_OK;
        free(name);
    }
    return forgotten;
}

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

bool session_has_variable(const Session *session, const char *name)
{
    Search search = {name, false};
    calx_each_name(session->calx, find_variable, &search);
    return search.found;
}
