/* Rows that sum a table up without the label of a total: balances, statistics and bare sums. */
#include "cli/columns/job.h"

enum { FEWEST_TELLING_DIGITS = 3 };

static void drop(Job *job, const Row *row, const char *what, const Excerpt *label)
{
    if (totals_may_warn(job))
        query_warn(job->table.query,
                   "line %ld looks like %s ('%s'), so it was left out; --keep-totals counts it",
                   row->line, what, label->text);
}

void summaries_drop_balance(Job *job, const Row *row, const Excerpt *label)
{
    drop(job, row, "a balance", label);
}

/* An opening balance with no closing one may be the first entry of a ledger, and belong in its sum.
 */
static bool is_balance_of_statement(Job *job, const Row *row, LabelKind kind)
{
    const Layout *layout = &job->table.layout;
    if (layout->row_count == layout->first + 1)
        return false;
    job->ledger.has_closing |= kind == LABEL_CLOSING;
    return job->ledger.has_closing || table_misses_date(&job->table, row);
}

/* Average may also be a grade, so it must stand apart from the data. */
static bool is_statistic_of_rows(Job *job, const Row *row, LabelKind kind)
{
    Ledger *ledger = &job->ledger;
    const bool is_strong = kind == LABEL_STATISTIC;
    if (job->rows == ledger->at_statistic ||
        (is_strong && (row->after_gap || job->rows == ledger->at_total))) {
        ledger->at_statistic = job->rows;
        return true;
    }
    if (is_strong || job->rows == ledger->at_counted_statistic) {
        ledger->statistic_line =
            job->rows == ledger->at_counted_statistic ? ledger->statistic_line : row->line;
        ledger->at_counted_statistic = job->rows + 1;
    }
    return false;
}

bool summaries_drop_labelled(Job *job, const Row *row, const Label *label)
{
    const bool is_balance = label->kind >= LABEL_OPENING;
    if (label->kind == LABEL_TOTAL || job->table.layout.header.count == 0 ||
        job->ledger.sum_count == 0)
        return false;
    if (is_balance ? !is_balance_of_statement(job, row, label->kind)
                   : job->table.data_rows <= 2 || !is_statistic_of_rows(job, row, label->kind))
        return false;
    const Excerpt shown = field_excerpt(field_trimmed(label->text));
    drop(job, row, is_balance ? "a balance" : "a statistic", &shown);
    return true;
}

/* Whether the first cell that a row of data has filled is blank in this one. */
static bool lacks_first_cell(const Row *row, const Row *model)
{
    size_t first = 0;
    while (first < model->count && field_is_blank(model->fields[first]))
        first++;
    return first < row->count && field_is_blank(row->fields[first]);
}

/* It says nothing of its own, and has too many digits to be the sum by chance. */
static bool is_bare_sum(const Table *table, const Row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (field_has_letter(row->fields[i]) && !query_kind(table->query, row->fields[i]) &&
            !(i < table->model->count && field_equals(row->fields[i], table->model->fields[i])))
            return false;
    const Field cell = row->fields[MIN_OF(table->needs[0], row->count - 1)];
    size_t digits = 0;
    for (size_t at = 0; at < cell.length; at++)
        digits += text_is_digit(cell.text[at]) && (digits > 0 || cell.text[at] != '0');
    return digits >= FEWEST_TELLING_DIGITS && table->layout.header.count > 0;
}

/* A run of such rows is a group whose name is written only once. */
bool summaries_drop_unlabelled(Job *job, const Row *row)
{
    Ledger *ledger = &job->ledger;
    const Table *table = &job->table;
    if (!table->model || !lacks_first_cell(row, table->model))
        return false;
    const bool is_in_run = ledger->at_unlabelled == job->rows;
    ledger->at_unlabelled = job->rows + 1;
    if (is_in_run || table->data_rows <= 2 || job->rows == ledger->at_total + 1 ||
        row_filled_count(row) >= row_filled_count(table->model) ||
        !totals_sums_rows_above(job, row))
        return false;
    if (!is_bare_sum(table, row)) {
        query_warn(table->query,
                   "line %ld is the sum of the rows above it, but has no label such as Total, so "
                   "it was counted",
                   row->line);
        return false;
    }
    if (totals_may_warn(job))
        query_warn(table->query,
                   "line %ld has no label and is the sum of the rows above it, so it was left out; "
                   "--keep-totals counts it",
                   row->line);
    ledger->at_unlabelled = 0;
    totals_mark(job);
    return true;
}

void summaries_finish(const Job *job)
{
    const Ledger *ledger = &job->ledger;
    if (ledger->statistic_line > 0 && ledger->at_counted_statistic == job->rows)
        query_warn(job->table.query,
                   "line %ld looks like a statistic of the rows above it, but was counted",
                   ledger->statistic_line);
}
