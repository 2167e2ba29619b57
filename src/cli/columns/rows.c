/* What is done with each row. */
#include <unistd.h>

#include "cli/columns/job.h"
#include "cli/output.h"

OUT_OF_LINE static CalxStatus fail_absent(const Job *job, const Row *row, size_t column)
{
    query_fail(job->table.query, "line %ld has no field %zu, only %zu%s", row->line, column,
               row->count, table_advice(&job->table, row));
    return CALX_ERROR;
}

bool job_find_group(Job *job, const Row *row, size_t *group)
{
    if (UNLIKELY(job->key_column > row->count))
        return fail_absent(job, row, job->key_column) == CALX_OK;
    if (UNLIKELY(!keys_find(&job->keys, field_trimmed(row->fields[job->key_column - 1]), group)))
        return query_fail(job->table.query, "line %ld: there are more groups than the limit of %d",
                          row->line, LIMIT_GROUPS);
    if (UNLIKELY(*group == job->used.length))
        buffer_put(&job->used, false);
    return true;
}

static inline bool select_group(Job *job, const Row *row)
{
    size_t group = 0;
    if (!job_find_group(job, row, &group))
        return false;
    job->used.bytes[group] = true;
    for (size_t i = 0; i < job->series_count; i++)
        calx_tally_select(job->series[i].tally, group);
    return true;
}

/* A count needs no numbers, so it can be of any cells that are not empty, or of rows. */
static CalxStatus count_cell(Job *job, const Series *series, const Row *row)
{
    const Field cell = series->column ? row->fields[series->column - 1] : row->whole;
    if (!(calx_classify_cell(cell.text, cell.length) & CALX_CELL_EMPTY))
        return calx_tally_add(series->tally, "1", 1);
    tick(&job->empty_cells, row->line);
    return CALX_OK;
}

static inline CalxStatus add_cells(Job *job, const Row *row)
{
    CalxStatus worst = CALX_OK;
    for (const Series *series = job->series; series < job->series + job->series_count; series++) {
        if (UNLIKELY(series->column > row->count))
            return fail_absent(job, row, series->column);
        job->field = series->column;
        const CalxStatus status = UNLIKELY(job->plan.only_counts)
                                      ? count_cell(job, series, row)
                                      : calx_tally_add_cell(series->tally, series->column,
                                                            row->fields[series->column - 1].text,
                                                            row->fields[series->column - 1].length);
        if (UNLIKELY(status != CALX_OK && status != CALX_EMPTY_FIELD))
            worst = status;
    }
    return worst;
}

/* The deciding row is named on standard error, since the answer itself is the exit status. */
static void name_decider(const Job *job, const Row *row, bool truth)
{
    Buffer text = {0};
    buffer_add(&text, "calx: ");
    job_append_place(job, row, &text);
    buffer_printf(&text, " %s the test: %s\n", truth ? "passes" : "fails",
                  field_excerpt(row->whole).text);
    output_flush();
    output_write_all(STDERR_FILENO, text.bytes, text.length);
    buffer_free(&text);
}

static CalxStatus judge(Job *job, const Row *row)
{
    const bool wants_any = options_have(job->options, OPTION_ANY);
    const CalxKind kind = calx_result_kind(job->calx);
    if (kind != CALX_IS_TRUE && kind != CALX_IS_FALSE) {
        query_fail(job->table.query, "line %ld: --%s needs a value that is a Bool, such as $1 < 10",
                   row->line, wants_any ? "any" : "all");
        return CALX_ERROR;
    }
    job->is_decided = (kind == CALX_IS_TRUE) == wants_any;
    if (job->is_decided && !options_have(job->options, OPTION_TEST))
        name_decider(job, row, wants_any);
    return CALX_OK;
}

static CalxStatus run_program(Job *job, const Row *row)
{
    if (job->ledger.owns_sums)
        totals_note_row(job, row);
    const CalxStatus status = calx_execute(job->plan.each, job->series ? job->series->tally : NULL);
    if (status != CALX_OK)
        return status == CALX_EMPTY_FIELD && job->series ? CALX_OK : status;
    if (job->plan.tests_rows)
        return judge(job, row);
    if (options_have(job->options, OPTION_TEST) && job->first_false.length == 0 &&
        calx_result_kind(job->calx) == CALX_IS_FALSE)
        job_append_place(job, row, &job->first_false);
    return CALX_OK;
}

static ALWAYS_INLINE CalxStatus take_row(Job *job, const Row *row)
{
    job->rows++;
    job->row = row;
    if (job->key_column && !select_group(job, row))
        return job->keys.count == LIMIT_GROUPS ? CALX_STOPPED : CALX_ERROR;
    return job->plan.each ? run_program(job, row) : add_cells(job, row);
}

CalxStatus job_take_row(Job *job, const Row *row)
{
    const CalxStatus status = take_row(job, row);
    job->row = NULL;
    return status;
}

/* A single column of plain numbers needs no splitting. */
static void take_plain_lines(Job *job)
{
    Rows *rows = &job->table.rows;
    size_t lines = 0;
    rows->next += calx_tally_add_lines(job->series->tally, rows->next,
                                       (size_t)(rows->end - rows->next), &lines);
    rows->lines_read += (long)lines;
    job->table.data_rows += (long)lines;
    job->rows += (long)lines;
}

static inline CalxStatus take_next(Job *job, const Row *row)
{
    if (job->ledger.is_kept && row->count > 1) {
        Label label;
        if (UNLIKELY(table_find_label(&job->table, row, &label)))
            return totals_take(job, row, &label);
        if (UNLIKELY(row->line == job->ledger.watched_line) && outer_rows_drop(job, row))
            return CALX_OK;
        if (UNLIKELY(row->fields->length == 0 || *row->fields->text == '*') &&
            summaries_drop_unlabelled(job, row))
            return CALX_OK;
    }
    const CalxStatus status = take_row(job, row);
    if (job->takes_lines && status == CALX_OK)
        take_plain_lines(job);
    return status;
}

static bool goes_on(const Job *job, CalxStatus status, ExitStatus *worst)
{
    *worst = exit_status_worse(*worst, exit_status_of(status));
    return status == CALX_OK || (options_have(job->options, OPTION_KEEP_GOING) &&
                                 status != CALX_STOPPED && status != CALX_INTERRUPTED);
}

bool job_take_table(Job *job, ExitStatus *worst)
{
    bool going = true;
    for (RowStatus row = ROW_READ;
         !job->is_decided && (row = table_next(&job->table)) != ROW_END;) {
        const CalxStatus status = row == ROW_READ     ? take_next(job, &job->table.rows.row)
                                  : row == ROW_FAILED ? CALX_STOPPED
                                                      : CALX_ERROR;
        if (UNLIKELY(status != CALX_OK) && !(going = goes_on(job, status, worst)))
            break;
    }
    job->row = NULL;
    return going && goes_on(job, totals_finish(job), worst);
}
