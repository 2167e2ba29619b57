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

/* Whether the row has the digits of the model in the same fields, and then only more free text. */
static inline bool runs_on(const Table *table, const Row *row)
{
    if (!table->may_run_on || row->count < table->plain_width)
        return false;
    uint64_t shape = 0;
    for (size_t i = 0; i < table->plain_width; i++)
        shape = 2 * shape + text_is_digit(*row->fields[i].text);
    return shape == table->shape;
}

/* A needed cell that starts and ends with a digit is left to whoever reads it. */
static inline bool is_plain(const Table *table, const Row *row)
{
    if ((row->count != table->plain_width && !runs_on(table, row)) || *row->whole.text == '#' ||
        row->after_gap || table->in_footer || table->in_other_table)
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

OUT_OF_LINE static void weigh_label(const Table *table, const Row *row, size_t index, Label *best)
{
    if (index < table->layout.width && table->holds_no_labels[index])
        return;
    const LabelKind kind = label_kind_sifted(&table->sieve, row->fields[index]);
    if (kind > best->kind)
        *best = (Label){kind, row->fields[index]};
}

/* A row of many words has free text, in which only the start can be a label. */
bool table_find_label(const Table *table, const Row *row, Label *label)
{
    const bool is_wordy = row->count > table->layout.width && layout_at_blanks(&table->layout);
    const size_t count = is_wordy ? MIN_OF(row->count, 2) : row->count;
    label->kind = LABEL_NONE;
    for (size_t i = 0; i < count; i++)
        if (UNLIKELY(label_is_possible(&table->sieve, row->fields[i])))
            weigh_label(table, row, i, label);
    return label->kind != LABEL_NONE;
}

bool table_misses_date(const Table *table, const Row *row)
{
    return table->model && field_is_date(table->model->fields[0]) && !row_is_numeric_at(row, 0);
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
