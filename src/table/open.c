/* Taking the sample, and making ready to read the rows that its layout shows. */
#include "table/table.h"

typedef struct {
    Table *table;
    const TableSource *source;
    Sample sample;
    size_t lines;
    bool ended;
    Query query; /* the caller's, with any separator that the file names */
    Separator named;
} Opening;

static size_t count_lines(const char *text, size_t length)
{
    size_t count = 0;
    for (const char *end = text + length; (text = memchr(text, '\n', (size_t)(end - text))); text++)
        count++;
    return count;
}

static void skip_line(Opening *opening)
{
    Field *text = &opening->sample.text;
    const char *newline = memchr(text->text, '\n', text->length);
    const size_t size = newline ? (size_t)(newline + 1 - text->text) : text->length;
    *text = (Field){text->text + size, text->length - size};
    opening->sample.lines_before++;
}

static bool read_more(Opening *opening)
{
    Buffer *kept = &opening->table->sample;
    const char *text = NULL;
    size_t length = 0;
    if (!opening->source->read(opening->source->context, &text, &length))
        return false;
    opening->ended = length == 0;
    buffer_drop(kept, kept->length - opening->sample.text.length);
    buffer_append(kept, text, length);
    opening->sample.text = (Field){kept->bytes, kept->length};
    opening->lines += count_lines(text, length);
    while (opening->sample.text.length > 0 &&
           opening->sample.lines_before < opening->query.skipped_lines)
        skip_line(opening);
    return true;
}

static bool is_full(const Opening *opening)
{
    const size_t length = opening->sample.text.length;
    return opening->ended || length >= SAMPLE_BYTES ||
           (length > 0 &&
            opening->lines >= 2UL * SAMPLE_ROWS + (size_t)opening->sample.lines_before);
}

/* Excel reads and may write a first line such as sep=; */
static void read_separator_line(Opening *opening)
{
    const Field text = opening->sample.text;
    const size_t quote = text.length > 0 && *text.text == '"';
    if (opening->table->is_separator_named || text.length < 6 + 2 * quote ||
        !text_equals_folded(text.text + quote, 4, "sep="))
        return;
    const char mark = text.text[quote + 4], after = text.text[2 * quote + 5];
    if ((signed char)mark <= 0 || mark == '\n' || mark == '"' || (after != '\n' && after != mark))
        return;
    opening->table->is_separator_named = true;
    opening->named = (Separator){SPLIT_AT_MARK, {mark}};
    if (!opening->query.separator)
        opening->query.separator = &opening->named;
    skip_line(opening);
}

/* The same lines are looked at however the input came in pieces. */
static Sample bounded(Sample sample)
{
    if (sample.text.length > SAMPLE_BYTES) {
        const char *cut = sample.text.text + SAMPLE_BYTES - 1;
        const char *newline = memchr(cut, '\n', sample.text.length - SAMPLE_BYTES + 1);
        sample.text.length =
            newline ? (size_t)(newline + 1 - sample.text.text) : sample.text.length;
    }
    return sample;
}

/* A slow writer may be waiting for an answer, so the first row of data must be enough. */
static bool can_start(const Layout *layout, const Query *query)
{
    return layout->is_resolved && layout->first < layout->row_count &&
           (layout->score > 0 || !query_has_needs(query) || layout->row_count > 1 ||
            query_finds_number(query, layout->rows));
}

static void choose_layout(Opening *opening)
{
    Table *table = opening->table;
    const Sample sample = bounded(opening->sample);
    const Query *preferred = opening->query.preferred;
    layout_free(&table->layout);
    if (preferred) {
        Query trial = *preferred;
        trial.separator = opening->query.separator;
        separator_choose(&table->layout, &trial, &sample);
        if (table->layout.is_resolved && table->layout.header.count > 1) {
            table->query = preferred;
            opening->query = trial;
            return;
        }
        layout_free(&table->layout);
    }
    separator_choose(&table->layout, &opening->query, &sample);
}

static bool find_layout(Opening *opening)
{
    const TableSource *source = opening->source;
    Layout *layout = &opening->table->layout;
    do {
        do {
            if (!read_more(opening))
                return false;
        } while (!is_full(opening) && (!source->is_ready || source->is_ready(source->context)));
        read_separator_line(opening);
        choose_layout(opening);
    } while (!is_full(opening) && !can_start(layout, &opening->query));
    return true;
}

static const Row *likeliest_header(const Layout *layout, const Query *query)
{
    const Row *best = layout->rows;
    for (size_t i = layout->row_count; i-- > 0;) {
        const Row *row = &layout->rows[i];
        if (row_filled_width(row) + 1 >= layout->usual_count && row_filled_count(row) > 1 &&
            !row_is_comment(row) && !query_finds_number(query, row) && !row_is_numeric_at(row, 0))
            best = row;
    }
    return best;
}

static const char *missing_name(const Query *query, const Row *header)
{
    const char *missing = "";
    for (size_t i = query->want_count; i-- > 0;) {
        bool found = query->wants[i].number > 0;
        for (size_t k = 0; header && k < header->count && !found; k++)
            found = field_match_name(header->fields[k], query->wants[i].name) != NAME_DIFFERS;
        missing = found ? missing : query->wants[i].name;
    }
    return missing;
}

static const char *doubt_of_option(const Query *query, const Row *header)
{
    return query->separator && header->count == 1 ? "; without -F the separator is found for you"
                                                  : "";
}

static bool fail_unknown_name(const Layout *layout, const Query *query)
{
    const Row *header = layout->row_count > 0 ? likeliest_header(layout, query) : NULL;
    const Excerpt name = field_excerpt(field_of(missing_name(query, header)));
    if (!header)
        return query_fail(query, "the input is empty, so no column is named '%s'", name.text);
    Buffer names = {0};
    header_list(header, &names);

    query_fail(query, "no column is named '%s'; split at %s, line %ld has %s%s", name.text,
               separator_name(&layout->separator).text, header->line, buffer_text(&names),
               doubt_of_option(query, header));
    buffer_free(&names);
    return false;
}

static bool check_header(Layout *layout, const Query *query)
{
    if (!layout->is_resolved && query_has_names(query))
        return fail_unknown_name(layout, query);
    const Row *header = &layout->header;
    for (size_t i = 0; i < query->want_count && header->count > 0; i++)
        if (!query->is_program && layout->columns[i] > header->count)
            return query_fail(query, "line %ld: the header has no field %zu, only %zu%s",
                              header->line, layout->columns[i], header->count,
                              doubt_of_option(query, header));
    if (layout->has_labels && !layout_at_blanks(layout))
        query_warn(query,
                   "the header on line %ld is one name short, so the first field of each row is "
                   "taken as the row's name",
                   header->line);
    return header->count == 0 || header_resolve(layout, query, true);
}

/* Rows above the header that would have been data are worth a word, unless a name was asked for. */
static void check_titles(const Layout *layout, const Query *query)
{
    for (size_t i = 0; i + 1 < layout->first && layout->header.count > 0; i++) {
        const Row *row = &layout->rows[i];
        const bool is_narrow = row_filled_width(row) < row_filled_width(&layout->header);
        if (query_has_needs(query) && !row_is_comment(row) &&
            (!query_has_names(query) ||
             (!is_narrow && row->count == layout->width && field_starts_numeric(row->fields[0]))) &&
            layout_fit(layout, query, row) == FIT_FULL) {
            query_warn(query, "line %ld stands above the header on line %ld, and was left out",
                       row->line, layout->header.line);
            return;
        }
    }
}

static void start_rows(const Opening *opening)
{
    Table *table = opening->table;
    const Layout *layout = &table->layout;
    const Field text = opening->sample.text;
    Rows *rows = &table->rows;
    *rows = (Rows){.context = opening->source->context,
                   .separator = layout->separator,
                   .next = text.text,
                   .end = text.text + text.length,
                   .lines_read = opening->sample.lines_before};
    const size_t first = layout->first + subheadings_count(table);
    if (first > 0)
        while (rows_next(rows) != ROW_END && rows->row.line < layout->rows[first - 1].line)
            continue;
    rows->read = opening->ended ? NULL : opening->source->read;
    rows->width = layout->width;
}

bool table_open(Table *table, const Query *query, const TableSource *source)
{
    *table = (Table){.query = query};
    Opening opening = {.table = table, .source = source, .query = *query};
    if (!find_layout(&opening) || !check_header(&table->layout, table->query))
        return false;
    const Sample sample = bounded(opening.sample);
    if (!separator_check_rivals(&table->layout, &opening.query, &sample))
        return false;
    check_titles(&table->layout, table->query);
    survey_rows(table);
    start_rows(&opening);
    return cautions_survey(table) && marks_survey(table);
}
