/*
 * The first and the last row may be totals under any name, such as a country's above its regions.
 * A sum with several telling digits is no accident, but it may be a payment that settles the
 * others, so a row that is as complete as the rest only draws a warning.
 */
#include "cli/columns/job.h"

enum { FEWEST_TELLING_DIGITS = 3, FEWEST_ROWS = 3 };

static size_t telling_digits(Field cell)
{
    size_t digits = 0, telling = 0;
    for (size_t at = 0; at < cell.length; at++) {
        digits += text_is_digit(cell.text[at]) && (digits > 0 || cell.text[at] != '0');
        telling = cell.text[at] >= '1' && cell.text[at] <= '9' ? digits : telling;
    }
    return telling;
}

static bool may_be_total(const Table *table, const Row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (field_is_date(row->fields[i]) && !query_kind(table->query, row->fields[i]))
            return false;
    return row->count > table->needs[0] &&
           telling_digits(row->fields[table->needs[0]]) >= FEWEST_TELLING_DIGITS;
}

/* The line of the last row that has its numbers, or 0 if the table may go on beyond the sample. */
static long last_line(const Table *table)
{
    const Layout *layout = &table->layout;
    for (size_t i = layout->row_count; i-- > layout->first && layout->row_count < SAMPLE_ROWS &&
                                       table->sample.length < SAMPLE_BYTES;)
        if (layout_fit(layout, table->query, &layout->rows[i]) == FIT_FULL)
            return layout->rows[i].line;
    return 0;
}

void outer_rows_start(Job *job)
{
    const Table *table = &job->table;
    const Layout *layout = &table->layout;
    if (job->ledger.sum_count > 0 && !job->streams && layout->header.count > 1 && table->model &&
        table->model + FEWEST_ROWS <= layout->rows + layout->row_count)
        job->ledger.watched_line = table->model[1].line;
}

static void warn(const Job *job, const Row *row, const char *others)
{
    query_warn(
        job->table.query,
        "line %ld is the sum of the rows %s it, but has no label such as Total, so it was counted",
        row->line, others);
}

bool outer_rows_drop(Job *job, const Row *row)
{
    const Table *table = &job->table;
    if (row->line == table->model[1].line) {
        totals_set_checkpoint(&job->ledger, AFTER_FIRST_ROW);
        job->ledger.watched_line = last_line(table);
        job->ledger.has_first_row = true;
        return false;
    }
    if (!may_be_total(table, row) || !totals_sums_rows_since(job, row, 0))
        return false;
    if (row_filled_count(row) >= row_filled_count(table->model)) {
        warn(job, row, "above");
        return false;
    }
    query_warn(table->query,
               "line %ld ends the table and is the sum of the rows above it, so it was left out; "
               "--keep-totals counts it",
               row->line);
    return true;
}

void outer_rows_finish(const Job *job)
{
    const Table *table = &job->table;
    if (job->ledger.has_first_row && !table_find_label(table, table->model, &(Label){0}) &&
        may_be_total(table, table->model) &&
        totals_sums_rows_since(job, table->model, AFTER_FIRST_ROW))
        warn(job, table->model, "below");
}
