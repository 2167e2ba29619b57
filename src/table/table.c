/* Reading the rows of a table whose layout is known. */
#include "table/table.h"

void table_close(Table *table)
{
    layout_free(&table->layout);
    rows_free(&table->rows);
    buffer_free(&table->sample);
    buffer_free(&table->currency);
    free(table->needs);
    free(table->marks);
    free(table->holds_no_labels);
    *table = (Table){0};
}

/* A needed cell that starts and ends with a digit is left to whoever reads it. */
static inline bool is_plain(const Table *table, const Row *row)
{
    if (row->count != table->plain_width || *row->whole.text == '#' || row->after_gap ||
        table->in_footer || table->in_other_table)
        return false;
    for (size_t i = 0; i < table->need_count; i++) {
        const Field *cell = &row->fields[table->needs[i]];
        if (cell->length == 0 || !text_is_digit(cell->text[cell->length - 1]) ||
            *cell->text < '-' || *cell->text > '9')
            return false;
    }
    return true;
}

OUT_OF_LINE static RowStatus fail_malformed(const Table *table)
{
    const Rows *rows = &table->rows;
    query_fail(table->query, "line %ld, field %zu: %s", rows->row.line, rows->row.count + 1,
               rows->problem);
    return ROW_MALFORMED;
}

RowStatus table_next(Table *table)
{
    for (;;) {
        const RowStatus status = rows_next(&table->rows);
        if (UNLIKELY(status != ROW_READ))
            return status == ROW_MALFORMED ? fail_malformed(table) : status;
        const Verdict verdict = is_plain(table, &table->rows.row) ? VERDICT_DATA : judge_row(table);
        if (verdict == VERDICT_SKIP)
            continue;
        if (verdict == VERDICT_ERROR || (table->unsettled > 0 && !marks_follow(table)))
            return ROW_MALFORMED;
        if (table->currency_column)
            cautions_follow_currency(table);
        table->data_rows++;
        return ROW_READ;
    }
}

OUT_OF_LINE static bool is_label(const Table *table, const Row *row, size_t index)
{
    const Layout *layout = &table->layout;
    const bool is_free_text = layout_at_blanks(layout) && index > 1 && row->count > layout->width;
    return !is_free_text && !(index < layout->width && table->holds_no_labels[index]) &&
           label_is_total(row->fields[index]);
}

const Field *table_total_label(const Table *table, const Row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (UNLIKELY(label_may_be_total(&table->sieve, row->fields[i])) && is_label(table, row, i))
            return &row->fields[i];
    return NULL;
}

void table_finish(const Table *table)
{
    const Tick *notes = &table->notes;
    if (notes->count == 1)
        query_warn(table->query, "line %ld is no row of the table, and was left out",
                   notes->first_line);
    else if (notes->count > 1)
        query_warn(table->query,
                   "%ld lines are no rows of the table and were left out, the first being line %ld",
                   notes->count, notes->first_line);
    marks_finish(table);
}
