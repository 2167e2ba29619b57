/*
 * Rows that total others. One is left out if its value is the sum of the rows since the start or
 * since an earlier total. Otherwise it is held back, for it may be the sum of the rows below it.
 *
 * Checkpoint 0 is the start of the table. The next ones are a ring of the places of the totals so
 * far, and then come the places of the held rows.
 */
#include "cli/columns/job.h"

enum { MOST_WARNINGS = 3 };

void totals_set_checkpoint(const Ledger *ledger, size_t checkpoint)
{
    for (size_t i = 0; i < ledger->sum_count; i++)
        calx_tally_checkpoint(ledger->sums[i], checkpoint);
}

/* A program that only prints each row has no sum to spoil, and sees them all. */
void totals_start(Job *job)
{
    const Plan *plan = &job->plan;
    Ledger *ledger = &job->ledger;
    totals_free(ledger);
    ledger->is_kept =
        !options_have(job->options, OPTION_KEEP_TOTALS) &&
        (plan->has_tally || (job->table.need_count > 0 && (plan->end || plan->tests_rows)));
    ledger->sum_count = ledger->is_kept ? job->table.need_count : 0;
    ledger->owns_sums = plan->each && ledger->sum_count > 0;
    ledger->sums = memory_zeroed(ledger->sum_count + 1, sizeof(CalxTally *));
    for (size_t i = 0; i < ledger->sum_count; i++)
        ledger->sums[i] =
            ledger->owns_sums ? calx_tally_new(job->calx, true) : job->series[i].tally;
    totals_set_checkpoint(ledger, 0);
    outer_rows_start(job);
}

void totals_free(Ledger *ledger)
{
    for (size_t i = 0; i < ledger->sum_count && ledger->owns_sums; i++)
        calx_tally_free(ledger->sums[i]);
    for (size_t i = 0; i < ledger->held_count; i++)
        row_free(&ledger->held[i].row);
    free(ledger->sums);
    *ledger = (Ledger){0};
}

void totals_note_row(Job *job, const Row *row)
{
    job->is_quiet = true;
    for (size_t i = 0; i < job->ledger.sum_count; i++) {
        const size_t at = job->table.needs[i];
        if (at < row->count)
            calx_tally_add_cell(job->ledger.sums[i], at + 1, row->fields[at].text,
                                row->fields[at].length);
    }
    job->is_quiet = false;
}

static bool is_zero(Field cell)
{
    for (size_t i = 0; i < cell.length; i++)
        if (cell.text[i] >= '1' && cell.text[i] <= '9')
            return false;
    return true;
}

/* One column is enough, for another may hold a mean, but a column of zeros shows nothing alone. */
bool totals_sums_rows_since(const Job *job, const Row *row, size_t checkpoint)
{
    size_t matching = 0;
    for (size_t i = 0; i < job->ledger.sum_count; i++) {
        const size_t at = job->table.needs[i];
        if (at >= row->count || !calx_tally_matches(job->ledger.sums[i], checkpoint, at + 1,
                                                    row->fields[at].text, row->fields[at].length))
            continue;
        if (!is_zero(row->fields[at]))
            return true;
        matching++;
    }
    return matching > 0 && matching == job->ledger.sum_count;
}

bool totals_sums_rows_above(const Job *job, const Row *row)
{
    const size_t marked = job->ledger.marked;
    for (size_t back = 1; back <= MIN_OF(marked, MOST_CHECKPOINTS); back++)
        if (totals_sums_rows_since(job, row, 1 + (marked - back) % MOST_CHECKPOINTS))
            return true;
    return totals_sums_rows_since(job, row, 0);
}

bool totals_may_warn(Job *job)
{
    return job->ledger.left_out++ < MOST_WARNINGS;
}

void totals_mark(Job *job)
{
    Ledger *ledger = &job->ledger;
    totals_set_checkpoint(ledger, 1 + ledger->marked++ % MOST_CHECKPOINTS);
    ledger->at_total = job->rows;
}

static void leave_out(Job *job, const Row *row, const Excerpt *label)
{
    if (totals_may_warn(job))
        query_warn(
            job->table.query,
            "line %ld looks like a total ('%s') and is the sum of other rows, so it was left "
            "out; --keep-totals counts it",
            row->line, label->text);
}

static CalxStatus count(Job *job, const Row *row, const Excerpt *label, LabelKind kind)
{
    const bool is_total = kind == LABEL_TOTAL;
    if (job->ledger.counted++ < MOST_WARNINGS)
        query_warn(job->table.query, "line %ld looks like a %s ('%s')%s was counted", row->line,
                   is_total ? "total" : "balance", label->text,
                   is_total && job->ledger.sum_count > 0
                       ? " but is not the sum of other rows, so it"
                       : ", but");
    return job_take_row(job, row);
}

static void drop_held(Ledger *ledger, size_t index)
{
    row_free(&ledger->held[index].row);
    memmove(ledger->held + index, ledger->held + index + 1,
            (--ledger->held_count - index) * sizeof(Held));
}

/* At the end, a total may also take in rows that only looked like one, and were counted late. */
static void leave_out_proven(Job *job, bool is_last)
{
    Ledger *ledger = &job->ledger;
    for (size_t i = 0; i < ledger->held_count;) {
        const Held *held = &ledger->held[i];
        const bool is_total = held->kind == LABEL_TOTAL;
        if (is_total ? !totals_sums_rows_since(job, &held->row, held->checkpoint) &&
                           !(is_last && totals_sums_rows_since(job, &held->row, 0))
                     : !ledger->has_closing) {
            i++;
            continue;
        }
        (is_total ? leave_out : summaries_drop_balance)(job, &held->row, &held->label);
        drop_held(ledger, i);
    }
}

/* A true total has few cells filled and a short label. */
static size_t unlikeness(const Held *held)
{
    size_t blanks = 0;
    for (const char *at = held->label.text; (at = strchr(at, ' ')); at++)
        blanks++;
    return row_filled_count(&held->row) + MAX_OF(blanks, 1);
}

static CalxStatus count_least_likely(Job *job)
{
    const Held *held = job->ledger.held;
    size_t least = 0;
    for (size_t i = 1; i < job->ledger.held_count; i++)
        least = unlikeness(&held[i]) > unlikeness(&held[least]) ? i : least;
    const CalxStatus status = count(job, &held[least].row, &held[least].label, held[least].kind);
    drop_held(&job->ledger, least);
    return status;
}

static size_t free_checkpoint(const Ledger *ledger)
{
    size_t checkpoint = MOST_CHECKPOINTS + 1;
    for (size_t i = 0; i < ledger->held_count;) {
        const bool is_taken = ledger->held[i].checkpoint == checkpoint;
        checkpoint += is_taken;
        i = is_taken ? 0 : i + 1;
    }
    return checkpoint;
}

/* Its key is noted now, so that the groups stay in the order in which they were first seen. */
static CalxStatus hold(Job *job, const Row *row, const Excerpt *label, LabelKind kind)
{
    Ledger *ledger = &job->ledger;
    size_t group = 0;
    if (job->key_column && !job_find_group(job, row, &group))
        return CALX_ERROR;
    const CalxStatus status = ledger->held_count == MOST_HELD ? count_least_likely(job) : CALX_OK;
    const size_t checkpoint = free_checkpoint(ledger);
    ledger->held[ledger->held_count++] = (Held){row_copy(row), *label, kind, checkpoint};
    totals_set_checkpoint(ledger, checkpoint);
    return status;
}

static bool has_empty_need(const Job *job, const Row *row)
{
    for (size_t i = 0; i < job->ledger.sum_count; i++) {
        const size_t at = job->table.needs[i];
        if (at < row->count && query_kind(job->table.query, row->fields[at]) == CELL_EMPTY)
            return true;
    }
    return false;
}

CalxStatus totals_take(Job *job, const Row *row, const Label *label)
{
    Ledger *ledger = &job->ledger;
    if (summaries_drop_labelled(job, row, label))
        return CALX_OK;
    if (label->kind < LABEL_TOTAL)
        return job_take_row(job, row);
    const Excerpt shown = field_excerpt(field_trimmed(label->text));
    CalxStatus status = CALX_OK;
    leave_out_proven(job, false);
    if (label->kind == LABEL_TOTAL && totals_sums_rows_above(job, row))
        leave_out(job, row, &shown);
    else if (ledger->sum_count == 1 && has_empty_need(job, row))
        return job_take_row(job, row);
    else if (job->streams || !job->plan.has_tally || ledger->sum_count == 0)
        status = count(job, row, &shown, label->kind);
    else
        status = hold(job, row, &shown, label->kind);
    totals_mark(job);
    return status;
}

CalxStatus totals_finish(Job *job)
{
    const Ledger *ledger = &job->ledger;
    CalxStatus worst = CALX_OK;
    summaries_finish(job);
    outer_rows_finish(job);
    for (leave_out_proven(job, true); ledger->held_count > 0; leave_out_proven(job, true)) {
        const CalxStatus status = count_least_likely(job);
        worst = worst == CALX_OK ? status : worst;
    }
    if (MAX_OF(ledger->left_out, ledger->counted) > MOST_WARNINGS)
        query_warn(job->table.query,
                   "of all the lines that look like totals, %ld were left out and %ld counted",
                   ledger->left_out, ledger->counted);
    return worst;
}
