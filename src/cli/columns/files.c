/* Telling the names of data files from the words of a program. */
#include <sys/stat.h>

#include "cli/columns/columns.h"
#include "cli/report.h"
#include "table/encoding.h"

typedef struct {
    const char *name;
    bool found;
} Search;

static void compare_name(void *context, CalxNameKind kind, const char *name,
                         UNUSED const char *definition)
{
    Search *search = context;
    search->found |= kind == CALX_NAME_VARIABLE && strcmp(name, search->name) == 0;
}

/* The trial is on a calculator of its own, so that it changes and prints nothing. */
static bool would_run(Calx *calx, const Options *options, const char *argument)
{
    Search search = {argument, false};
    calx_each_name(calx, compare_name, &search);
    Calx *trial = calx_new();
    Buffer text = {0};
    encoding_append_argument(&text, argument);
    const bool runs = search.found || (options_configure(options, trial, NULL) &&
                                       calx_eval(trial, buffer_text(&text)) == CALX_OK);
    buffer_free(&text);
    calx_free(trial);
    return runs;
}

bool columns_is_data_file(Calx *calx, const Options *options, const char *argument)
{
    struct stat file;
    if (stat(argument, &file) != 0 || S_ISDIR(file.st_mode))
        return false;
    if (!would_run(calx, options, argument))
        return true;
    report_warning("'%s' is run as a program; to read the file of that name, write ./ before it",
                   report_quote(argument).text);
    return false;
}
