/*
 * Rows with more or fewer fields than the table. Extra fields do no harm if they are free text
 * after the wanted columns. To tell, the row is laid beside a sound one, with the extra fields put
 * in each column in turn, and the places where a number faces text are counted.
 */
#include "table/table.h"

typedef struct {
    size_t harmless, harmful; /* the fewest clashes with the extras after the reach, and before */
} Clashes;

static Clashes count_clashes(const Table *table, const Row *row, size_t width)
{
    const Row *model = table->model;
    const size_t extra = row->count - width;
    const bool ends_in_text = table->reach == width && !row_is_numeric_at(model, width - 1);
    size_t before = 0, after = 0;
    for (size_t i = 0; i < width; i++)
        after += row_is_numeric_at(model, i) != row_is_numeric_at(row, i + extra);
    Clashes fewest = {SIZE_MAX, SIZE_MAX};
    for (size_t i = 0; i < width; i++) {
        before += row_is_numeric_at(model, i) != row_is_numeric_at(row, i);
        after -= row_is_numeric_at(model, i) != row_is_numeric_at(row, i + extra);
        const bool is_beyond = i >= table->reach || (ends_in_text && i + 1 == width);
        size_t *own = is_beyond ? &fewest.harmless : &fewest.harmful;
        *own = MIN_OF(*own, before + after + row_is_numeric_at(model, i));
    }
    fewest.harmless = MIN_OF(fewest.harmless, before + 1);
    return fewest;
}

/* The common case, which needs no counting. */
static bool runs_into_free_text(const Table *table, const Row *row, size_t width)
{
    for (size_t i = 0; i < width; i++)
        if (row_is_numeric_at(table->model, i) != row_is_numeric_at(row, i))
            return false;
    return !row_is_numeric_at(row, width - 1);
}

bool shifts_are_harmless(const Table *table, const Row *row, size_t width)
{
    if (!table->model || table->model->count < width || width == 0)
        return false;
    if (runs_into_free_text(table, row, width))
        return true;
    const Clashes clashes = count_clashes(table, row, width);
    return clashes.harmless < clashes.harmful + (table->layout.header.count == 0);
}

bool shifts_fail_width(const Table *table, const char *reason)
{
    const Row *row = &table->rows.row, *header = &table->layout.header;
    const Row *other = header->count > 0 || !table->model ? header : table->model;
    return query_fail(table->query, "line %ld has %zu field%s, but %sline %ld has %zu; %s",
                      row->line, row->count, row->count == 1 ? "" : "s",
                      other == header ? "the header on " : "", other->line, other->count, reason);
}

/* Whether the field and the next look like the halves of 1,234.50. */
static bool is_split_number(const Table *table, const Row *row, size_t at)
{
    const Field left = row->fields[at], right = row->fields[at + 1];
    size_t digits = 0;
    while (digits < left.length && text_is_digit(left.text[left.length - 1 - digits]))
        digits++;
    return digits >= 1 && digits <= 3 && text_leading_digits(right.text, right.length) == 3 &&
           !field_holds(left, '.') && separator_is(&table->layout.separator, ',') &&
           left.text + left.length + 1 == right.text && row_is_numeric_at(row, at);
}

/* The first such field up to the last wanted one, from 1, or 0. */
static size_t find_split_number(const Table *table, const Row *row, bool is_money)
{
    for (size_t i = 0; i + 1 < row->count && i < table->reach; i++)
        if (is_split_number(table, row, i) &&
            (!is_money || (query_kind(table->query, row->fields[i]) & CELL_MONEY)))
            return i + 1;
    return 0;
}

/* $1,234.50 can leave a row its right width, if every row has such an amount or a field is missing.
 */
static void check_split_money(Table *table, const Row *row)
{
    const size_t column = table->was_split ? 0 : find_split_number(table, row, true);
    if (!column || (table->layout.header.count > 0 && !field_holds(row->fields[column], '.')))
        return;
    table->was_split = true;
    query_warn(table->query,
               "line %ld: '%s,%s' looks like one amount, but is read as two fields; a field that "
               "holds the separator must be quoted",
               row->line, field_excerpt(row->fields[column - 1]).text,
               field_excerpt(row->fields[column]).text);
}

bool shifts_rows_trail(const Table *table)
{
    const Layout *layout = &table->layout;
    const Row *model = table->model;
    if (layout_at_blanks(layout) || !model || model->count <= layout->width)
        return false;
    for (const Row *row = model; row < layout->rows + layout->row_count; row++)
        if (row->count == model->count && row_filled_width(row) <= layout->width &&
            !find_split_number(table, row, false))
            return true;
    return false;
}

static bool check_separated(Table *table)
{
    static const char needs_quotes[] = "a field that holds the separator must be quoted";
    const Layout *layout = &table->layout;
    const Row *row = &table->rows.row, *model = table->model;
    const size_t width = layout->header.count == 0 && model ? model->count : layout->width;
    if (row->count <= width ||
        (row->count == table->plain_width && row_filled_width(row) <= width)) {
        check_split_money(table, row);
        return true;
    }
    if (find_split_number(table, row, false) && (layout->header.count > 0 || model))
        return shifts_fail_width(table, needs_quotes);
    if (row_filled_width(row) <= width || table->reach == 0)
        return true;
    if (layout->header.count == 0) {
        shifts_warn_unless_harmless(table, "a separator");
        return true;
    }
    if (!model || model->count != width || table->reach == width ||
        !runs_into_free_text(table, row, width))
        return shifts_fail_width(table, needs_quotes);
    if (!table->was_shifted)
        query_warn(
            table->query,
            "line %ld has more fields than the header; they are taken to belong to the last column",
            row->line);
    table->was_shifted = true;
    return true;
}

/* With no header to go by, the user may know better, so this is only a warning. */
void shifts_warn_unless_harmless(Table *table, const char *cause)
{
    const Row *row = &table->rows.row, *model = table->model;
    if (table->was_shifted || !model || row->count <= model->count || table->need_count == 0 ||
        table->reach > model->count || shifts_are_harmless(table, row, model->count))
        return;
    table->was_shifted = true;
    query_warn(table->query,
               "line %ld has %zu fields, but line %ld has %zu; %s inside a field seems to have "
               "shifted the rest, so field %zu is '%s'",
               row->line, row->count, model->line, model->count, cause, table->reach,
               field_excerpt(row->fields[table->reach - 1]).text);
}

bool shifts_mend(Table *table)
{
    return layout_at_blanks(&table->layout) ? ragged_mend(table) : check_separated(table);
}
