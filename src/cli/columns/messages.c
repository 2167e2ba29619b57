/* Messages about a table, with the place in it. */
#include "cli/columns/job.h"
#include "cli/report.h"

static void append_file(const Job *job, Buffer *out)
{
    if (!job->file)
        return;
    text_append_visible(out, job->file, strlen(job->file));
    buffer_add(out, ": ");
}

void job_say(void *job, bool is_error, const char *text)
{
    Buffer lead = {0};
    append_file(job, &lead);
    report_message(&(CalxMessage){.status = is_error ? CALX_ERROR : CALX_OK, .text = text},
                   buffer_text(&lead), NULL);
    buffer_free(&lead);
}

void job_append_place(const Job *job, const Row *row, Buffer *out)
{
    append_file(job, out);
    buffer_printf(out, "line %ld", row->line);
}

static void report_in_row(const Job *job, const CalxMessage *message)
{
    Buffer lead = {0};
    buffer_add(&lead, job->plan.each && !job->file ? "input " : "");
    job_append_place(job, job->row, &lead);
    if (!job->plan.each)
        buffer_printf(&lead, ", field %zu", job->field);
    buffer_add(&lead, ": ");
    const bool wants_advice = message->status == CALX_BAD_FIELD && !strstr(message->text, "--");
    report_message(message, buffer_text(&lead),
                   wants_advice ? table_advice(&job->table, job->row) : NULL);
    buffer_free(&lead);
}

void job_report(void *context, const CalxMessage *message)
{
    Job *job = context;
    if (job->is_quiet && message->status != CALX_OK)
        return;
    if (!job->row)
        report_message(message, NULL, NULL);
    else if (message->status == CALX_EMPTY_FIELD && job->plan.has_tally)
        tick(&job->empty_cells, job->row->line);
    else
        report_in_row(job, message);
}

void job_warn_of_empty_cells(const Job *job)
{
    const Tick *empty = &job->empty_cells;
    if (empty->count > 0)
        query_warn(job->table.query, "%ld empty cell%s left out%s, the first on line %ld",
                   empty->count, empty->count == 1 ? " was" : "s were",
                   job->plan.each ? ", with all of the row" : "", empty->first_line);
}
