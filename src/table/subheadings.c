/*
 * Lines of units, labels or questions between the header and the data. A bad first row must still
 * be an error, so such a line must also have words in some other column of numbers or dates.
 */
#include "table/table.h"

enum { MOST_SUBHEADINGS = 20 };

static bool is_needed(const Table *table, size_t index)
{
    for (size_t i = 0; i < table->need_count; i++)
        if (table->needs[i] == index)
            return true;
    return false;
}

static bool has_words_for_numbers(const Table *table, const Row *row)
{
    bool found = false;
    for (size_t i = 0; i < MIN_OF(row->count, table->model->count); i++) {
        if (is_needed(table, i) || !row_is_numeric_at(table->model, i))
            continue;
        if (row_is_numeric_at(row, i))
            return false;
        found |= query_kind(table->query, row->fields[i]) == 0;
    }
    return found;
}

/* The RDB format gives each field a width and a type, as in 5s, 20d and 14n. */
static bool gives_widths(const Row *row)
{
    for (const Field *cell = row->fields; cell < row->fields + row->count; cell++)
        if (cell->length < 2 || text_leading_digits(cell->text, cell->length) != cell->length - 1 ||
            !field_is_among((Field){cell->text + cell->length - 1, 1}, "s|d|n|"))
            return false;
    return row->count > 2 && field_holds(row->whole, 'n');
}

static bool gives_years(const Row *row, const Row *next)
{
    for (size_t i = 1; i < row->count; i++)
        if (!field_is_year(row->fields[i]) && !field_is_blank(row->fields[i]))
            return false;
    return field_is_blank(row->fields[0]) && field_has_letter(next->fields[0]) &&
           row_filled_count(row) > 1;
}

/* Official forms number their columns, even those that hold text. */
static bool numbers_columns(const Row *row, const Row *next)
{
    bool is_over_text = false;
    for (size_t i = 0; i < MIN_OF(row->count, MIN_OF(next->count, 9)); i++) {
        if (!field_equals(row->fields[i], (Field){&"123456789"[i], 1}))
            return false;
        is_over_text |= next->fields[i].length > 3 && !field_has_digit(next->fields[i]);
    }
    return is_over_text && row->count > 3;
}

bool subheadings_start_with_numbers(const Layout *layout)
{
    if (layout->header.count == 0 || layout->first + 1 >= layout->row_count ||
        layout_at_blanks(layout))
        return false;
    const Row *row = layout->rows + layout->first;
    return gives_years(row, row + 1) || numbers_columns(row, row + 1);
}

/* Once a line has shown that the header goes on, the next need less to show it. */
static bool is_subheading(const Table *table, const Row *row, bool follows_one)
{
    if (row->count < table->required_reach || gives_widths(row))
        return row->count >= table->required_reach;
    if (!follows_one && row_is_numeric_at(row, table->needs[0]))
        return false;
    return has_words_for_numbers(table, row) ||
           (follows_one && !field_has_digit(row->whole) && field_is_blank(row->fields[0]));
}

size_t subheadings_count(Table *table)
{
    const Layout *layout = &table->layout;
    if (layout->header.count == 0 || !table->model || table->need_count == 0 ||
        layout_at_blanks(layout))
        return 0;
    const Row *rows = layout->rows + layout->first;
    size_t count = subheadings_start_with_numbers(layout);
    for (size_t i = count; i < MOST_SUBHEADINGS && rows + i < table->model; i++) {
        const Fit fit = layout_fit(layout, table->query, rows + i);
        if (fit == FIT_FULL || row_is_comment(rows + i) || !is_subheading(table, rows + i, i > 0))
            break;
        count = fit == FIT_NONE ? i + 1 : count;
    }
    for (size_t i = 0; i < count; i++)
        tick(&table->notes, rows[i].line);
    return count;
}
