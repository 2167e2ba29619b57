/* From the options, and the fields that a program reads, to what is asked of the table reader. */
#include "cli/columns/plan.h"
#include "cli/report.h"
#include "table/encoding.h"

_Static_assert((int)CELL_EMPTY == CALX_CELL_EMPTY && (int)CELL_WITH_POINT == CALX_CELL_WITH_POINT &&
                   (int)CELL_WITH_COMMA == CALX_CELL_WITH_COMMA &&
                   (int)CELL_TWO_WAYS == CALX_CELL_TWO_WAYS &&
                   (int)CELL_DURATION == CALX_CELL_DURATION && (int)CELL_MONEY == CALX_CELL_MONEY,
               "the table reader takes the library's kinds of cell as they are");

enum { LIMIT_WANTS = 1000 };

static char *keep_text(Plan *plan, const char *text, size_t length)
{
    Buffer mended = {0};
    encoding_append(&mended, text, length, ' ');
    char *kept = arena_allocate(&plan->texts, mended.length + 1);
    memcpy(kept, buffer_text(&mended), mended.length + 1);
    buffer_free(&mended);
    return kept;
}

static bool add_want(Query *query, Want want)
{
    if (query->want_count == LIMIT_WANTS)
        return report_error("more columns are asked for than the limit of %d", LIMIT_WANTS);
    query->wants = memory_resize(query->wants, (query->want_count + 1) * sizeof want);
    query->wants[query->want_count++] = want;
    return true;
}

/* A number may also be a name, as a year is. */
static bool add_column(Query *query, const char *option, const char *text, bool is_numeric)
{
    long number = 0;
    const bool is_number = options_read_integer(text, &number);
    if (is_number && number <= 0)
        return report_error("%s: fields are numbered from 1", option);
    if (field_is_blank(field_of(text)))
        return report_error("%s: the column's name is empty", option);
    return add_want(query,
                    (Want){text, is_number ? (size_t)number : 0, is_numeric, is_numeric, true});
}

static bool add_columns(Plan *plan, const char *list)
{
    const bool is_numeric = !plan->only_counts;
    if (!add_column(&plan->unsplit, "-c", keep_text(plan, list, strlen(list)), is_numeric))
        return false;
    for (size_t length = 0; *list; list += length + (list[length] == ',')) {
        length = strcspn(list, ",");
        if (length > 0 &&
            !add_column(&plan->query, "-c", keep_text(plan, list, length), is_numeric))
            return false;
    }
    return plan->query.want_count > 0 || report_error("-c: the column's name is empty");
}

static bool add_fields(Plan *plan)
{
    const CalxField *field = NULL;
    for (size_t i = 0; (field = calx_program_field(plan->each, i)); i++) {
        const char *name = field->name ? keep_text(plan, field->name, strlen(field->name)) : NULL;
        if (name && field_is_blank(field_of(name)))
            return report_error("a column's name after $ is empty");
        const Want want = {name, field->number, field->is_numeric, field->is_certain,
                           field->is_certain || name};
        if ((name || field->number > 0) && !add_want(&plan->query, want))
            return false;
    }
    return true;
}

static bool choose_wants(Plan *plan, const Options *options)
{
    Query *query = &plan->query;
    for (size_t i = 0; i < options->count; i++)
        if (options->given[i].id == OPTION_COLUMN && !add_columns(plan, options->given[i].value))
            return false;
    if (plan->each && !add_fields(plan))
        return false;
    query->wants_only_field =
        query->want_count == 0 && !plan->each && plan->has_tally && !plan->only_counts;
    if (query->wants_only_field)
        return add_want(query, (Want){NULL, 1, true, true, true});
    const char *key = options->values[OPTION_BY];
    key = key ? keep_text(plan, key, strlen(key)) : NULL;
    return !key || (add_column(query, "--by", key, false) &&
                    add_column(&plan->unsplit, "--by", key, false));
}

static bool choose_separator(Plan *plan, const char *text)
{
    if (!text)
        return true;
    plan->query.separator = &plan->separator;
    if (strcmp(text, "blanks") == 0)
        return true;
    Buffer mark = {0};
    const bool is_tab = strcmp(text, "\\t") == 0 || strcmp(text, "tab") == 0;
    encoding_append(&mark, is_tab ? "\t" : text, is_tab ? 1 : strlen(text), '\n');
    const bool is_fit =
        text_count_characters(mark.bytes, mark.length) == 1 && !strchr("\"\n", *mark.bytes);
    plan->separator.kind = SPLIT_AT_MARK;
    if (is_fit)
        memcpy(plan->separator.mark, mark.bytes, mark.length);
    buffer_free(&mark);
    return is_fit || report_error("-F: the separator is one character other than a quote or a line "
                                  "end, or \\t for a tab, or the word blanks");
}

static bool choose_skip(Query *query, const char *text)
{
    return !text ||
           (options_read_integer(text, &query->skipped_lines) && query->skipped_lines >= 0) ||
           report_error("--skip: expected a number of lines, such as 3");
}

static bool check_encoding(const char *name)
{
    iconv_t converter;
    if (name && (!*name || strchr(name, '/') || !encoding_open(&converter, name)))
        return report_error("--encoding: '%s' is unknown here; iconv -l lists the names",
                            report_quote(name).text);
    return !name || iconv_close(converter) == 0;
}

bool plan_query(Plan *plan, const Options *options)
{
    const char *const *values = options->values;
    Query *query = &plan->query;
    query->is_program = plan->each || !plan->has_tally;
    query->adds_up = plan->has_tally && !plan->only_counts;
    query->has_header = values[OPTION_HEADER] != NULL;
    query->has_mark = values[OPTION_DECIMAL_COMMA] || values[OPTION_DECIMAL_POINT];
    query->classify = calx_classify_cell;
    return choose_separator(plan, values[OPTION_SEPARATOR]) &&
           choose_skip(query, values[OPTION_SKIP]) && check_encoding(values[OPTION_ENCODING]) &&
           choose_wants(plan, options);
}
