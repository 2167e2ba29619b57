/*
 * Finding the header when the columns are chosen by number. A row that could be data is never taken
 * for a title or a header, since that would drop it without a word.
 */
#include "table/labels.h"
#include "table/layout.h"

enum { ROWS_COMPARED = 20 };

static bool is_lower(char c)
{
    return c >= 'a' && c <= 'z';
}

static void remove_name(Row *header, size_t index)
{
    header->count--;
    memmove(header->fields + index, header->fields + index + 1,
            (header->count - index) * sizeof(Field));
}

/* Where there are more names than fields, some have two words, as df's "Mounted on" has. */
static void join_words(Row *header, size_t width)
{
    for (size_t i = header->count; i-- > 1 && header->count > width;) {
        Field *before = &header->fields[i - 1], word = header->fields[i];
        if (word.text != before->text + before->length + 1 ||
            !((is_lower(*word.text) && !is_lower(*before->text)) || *word.text == '('))
            continue;
        before->length += 1 + word.length;
        remove_name(header, i);
    }
}

/* As in free, where Mem: and Swap: stand to the left of the first name. */
static bool rows_have_labels(const Layout *layout, const Row *header)
{
    const size_t indent = (size_t)(header->fields->text - header->whole.text);
    size_t widest = 0;
    for (size_t i = layout->first; i < MIN_OF(layout->row_count, layout->first + ROWS_COMPARED);
         i++) {
        const Row *row = &layout->rows[i];
        const Field label = row->fields[0];
        if (row->after_gap && widest > 0)
            break;
        if (label.text[label.length - 1] != ':' &&
            (label.text > row->whole.text || label.length >= indent))
            return false;
        widest = MAX_OF(widest, row->count);
    }
    return widest == header->count + 1;
}

static void match_names_to_words(Layout *layout)
{
    Row *header = &layout->header;
    const size_t end = MIN_OF(layout->row_count, layout->first + ROWS_COMPARED);
    const size_t width =
        end > layout->first ? layout_usual_count(layout, layout->first, end) : header->count;
    if (header->count > MAX_OF(width, 1) && field_is_among(*header->fields, "#|//|%|"))
        remove_name(header, 0);
    layout->has_labels = rows_have_labels(layout, header);
    if (!layout->has_labels)
        join_words(header, width);
}

/* R leaves out the name of the first column. Among commas, a split number would look the same. */
static bool rows_have_names(const Layout *layout)
{
    const size_t width = layout->header.count + 1;
    const bool is_quoted = separator_is(&layout->separator, ' ');
    if (!is_quoted && !separator_is(&layout->separator, '\t'))
        return false;
    for (size_t i = layout->first; i < layout->row_count; i++) {
        const Row *row = &layout->rows[i];
        if (row->count != width || !row_is_numeric_at(row, width - 1) ||
            (is_quoted ? *row->whole.text != '"' : row_is_numeric_at(row, 0)))
            return false;
    }
    return layout->row_count > layout->first + 1 && width > 2;
}

void header_take(Layout *layout, size_t index, bool by_names)
{
    Row *header = &layout->header;
    row_free(header);
    *header = row_copy(&layout->rows[index]);
    layout->first = index + 1;
    if (layout_at_blanks(layout))
        match_names_to_words(layout);
    else
        layout->has_labels = by_names && rows_have_names(layout);
    if (layout->has_labels) {
        memmove(header->fields + 1, header->fields, header->count++ * sizeof(Field));
        header->fields[0] = (Field){header->whole.text, 0};
    }
    layout->width = header->count;
}

static bool holds_names(const Layout *layout, const Query *query, const Row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (field_starts_numeric(row->fields[i]) && !field_is_year(row->fields[i]) &&
            (i == 0 || (query_kind(query, row->fields[i]) & CELL_NUMBER)))
            return false;
    for (size_t i = 0; i < query->want_count; i++) {
        const size_t column = layout->columns[i];
        if (column > row->count ||
            (query->wants[i].is_needed && (field_starts_numeric(row->fields[column - 1]) ||
                                           field_is_blank(row->fields[column - 1]))))
            return false;
    }
    return field_has_letter(row->whole) &&
           (layout->usual_count > 1 || !field_has_digit(row->whole) || row->count > 1);
}

/* ls -l starts with a line such as "total 48". */
static bool is_block_count(const Layout *layout, const Row *row)
{
    return layout_at_blanks(layout) && row->count == 2 && layout->usual_count > 7 &&
           label_is_total(row->fields[0]);
}

static bool is_data(const Layout *layout, const Query *query, const Row *row)
{
    if (row_is_comment(row) && row->count != layout->usual_count)
        return false;
    if (!query_has_needs(query))
        return row->count >= layout->usual_count && query_finds_number(query, row);
    return layout_fit(layout, query, row) == FIT_FULL && !is_block_count(layout, row);
}

static bool may_be_header(const Layout *layout, const Query *query, const Row *row, size_t width)
{
    return (row_filled_width(row) >= width || (layout_at_blanks(layout) && row->count > 1)) &&
           (query->has_header ? !row_is_comment(row) || row->count > 1
                              : holds_names(layout, query, row));
}

/*
 * The first row of names in the block above the data, so that a bad row below it is still reported.
 * Among blanks a title has as many fields as it has words, and only a close fit outranks the last.
 */
static bool find_above(Layout *layout, const Query *query, size_t data)
{
    const Row *below = &layout->rows[data];
    const size_t width = MIN_OF(row_filled_width(below), layout->usual_count);
    size_t found = data;
    for (size_t i = data; i-- > 0;) {
        const Row *row = &layout->rows[i];
        const bool fits = found == data || (!row_is_comment(row) && row->count == below->count);
        if (fits && may_be_header(layout, query, row, width))
            found = i;
        if (row->after_gap && found < data)
            break;
    }
    if (found < data)
        header_take(layout, found, false);
    return found < data;
}

/* Rows such as Account,123 may look like data, but are narrower than a header that follows. */
static bool find_below_titles(Layout *layout, const Query *query, size_t data)
{
    size_t widest = 0, longest = 0;
    for (size_t i = data; i + 1 < layout->row_count; i++) {
        const Row *row = &layout->rows[i];
        const bool is_wider = row_filled_width(row) > widest || row->count > longest;
        if (is_wider && widest > 0 && row->count == row[1].count &&
            holds_names(layout, query, row) && is_data(layout, query, row + 1)) {
            header_take(layout, i, false);
            return true;
        }
        if (!is_data(layout, query, row))
            continue;
        widest = MAX_OF(widest, row_filled_width(row));
        longest = MAX_OF(longest, row->count);
        if (widest >= layout->usual_count || field_starts_numeric(row->fields[0]))
            break;
    }
    return false;
}

static bool is_title(const Layout *layout, const Query *query, const Row *row)
{
    if (is_block_count(layout, row) || row_is_comment(row))
        return true;
    return field_has_letter(row->whole) && !field_starts_numeric(row->fields[0]) &&
           layout_fit(layout, query, row) == FIT_NONE && row->count != layout->usual_count &&
           !query_finds_number(query, row) && (row->count == 1 || !field_has_digit(row->whole));
}

static void search(Layout *layout, const Query *query)
{
    size_t data = 0;
    while (data < layout->row_count && !is_data(layout, query, &layout->rows[data]))
        data++;
    if (data == layout->row_count || find_below_titles(layout, query, data) ||
        find_above(layout, query, data))
        return;
    while (!query->has_header && layout->first < data &&
           is_title(layout, query, &layout->rows[layout->first]))
        layout->first++;
}

/* Under --header the first row is the header, unless it cannot be. */
static bool first_is_header(const Layout *layout, const Query *query)
{
    const Row *rows = layout->rows;
    if (layout->row_count < 2 || (query->is_program && !query_has_needs(query)))
        return true;
    return (rows[0].count >= rows[1].count || layout_at_blanks(layout)) &&
           row_filled_width(rows + 1) >= MIN_OF(layout->usual_count, row_filled_width(rows)) &&
           !rows[1].after_gap && layout_fit(layout, query, rows + 1) != FIT_NONE &&
           (query_has_needs(query) || rows[0].count >= layout->usual_count);
}

void header_find(Layout *layout, const Query *query)
{
    row_free(&layout->header);
    layout->first = 0;
    layout->has_labels = false;
    layout->width = layout->usual_count;
    for (size_t i = 0; i < query->want_count; i++)
        layout->columns[i] = query->wants[i].number;
    if (query->has_header ? !first_is_header(layout, query)
                          : query_has_needs(query) || !query->is_program)
        search(layout, query);
    if (query->has_header && layout->header.count == 0 && layout->row_count > 0)
        header_take(layout, 0, false);
    layout->is_resolved = true;
}
