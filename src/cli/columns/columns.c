/* A run over the tables, from opening the first to --end. */
#include "cli/columns/columns.h"

#include <unistd.h>

#include "base/exponent_range.h"
#include "cli/columns/job.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/report.h"

/* Long enough for a command that prints all at once, and too short for a person to notice. */
enum { WAIT_FOR_SAMPLE_MS = 50 };

static bool give_field(void *context, size_t number, const char **text, size_t *length)
{
    const Row *row = ((const Job *)context)->row;
    if (number > row->count)
        return false;
    const Field field = number ? row->fields[number - 1] : row->whole;
    *text = field.text;
    *length = field.length;
    return true;
}

static void set_mark(void *job, size_t column, char mark)
{
    calx_set_field_mark(((Job *)job)->calx, column, mark);
}

static bool is_ready(void *input)
{
    return input_is_ready(input, WAIT_FOR_SAMPLE_MS);
}

static char *name_of_series(const Job *job, size_t index)
{
    const Layout *layout = &job->table.layout;
    const size_t column = layout->columns[index];
    const Field name = column > 0 && column <= layout->header.count
                           ? field_trimmed(layout->header.fields[column - 1])
                           : field_of("");
    Buffer text = {0};
    if (name.length > 0)
        buffer_append(&text, name.text, name.length);
    else
        buffer_printf(&text, "%zu", column);
    return buffer_text(&text);
}

static size_t chosen_count(const Job *job)
{
    return job->plan.each ? 0 : job->table.query->want_count - job->plan.is_grouped;
}

/* This waits for the first table, which shows whether -c a,b is one name or two. */
static void start_series(Job *job)
{
    job->series_count = MAX_OF(chosen_count(job), 1);
    job->series = memory_zeroed(job->series_count, sizeof(Series));
    for (size_t i = 0; i < job->series_count; i++)
        job->series[i] = (Series){.tally = calx_tally_new_keeping(job->calx, job->plan.keeps),
                                  .name = name_of_series(job, i)};
    job->plan.query.preferred = NULL;
}

static void place_columns(Job *job)
{
    const Layout *layout = &job->table.layout;
    const Query *query = job->table.query;
    if (job->plan.has_tally && !job->series)
        start_series(job);
    for (size_t i = 0; i < chosen_count(job); i++)
        job->series[i].column = layout->columns[i];
    for (size_t i = 0; job->plan.each && i < query->want_count - job->plan.is_grouped; i++)
        if (query->wants[i].name)
            calx_program_name_field(job->plan.each, query->wants[i].name, layout->columns[i]);
    job->key_column = job->plan.is_grouped ? layout->columns[query->want_count - 1] : 0;
    job->takes_lines = chosen_count(job) == 1 && !job->key_column && !job->plan.only_counts &&
                       job->plan.keeps == 0 && job->table.plain_width == 1 &&
                       (layout_at_blanks(layout) || layout->separator.kind == SPLIT_AT_GAPS);
}

static void explain(const Job *job, const Lines *lines)
{
    Buffer text = {0};
    if (job->file) {
        buffer_add(&text, "file: ");
        escape_field(&text, field_of(job->file));
        buffer_put(&text, '\n');
    }
    const char *encoding = lines->encoding  ? lines->encoding
                           : lines->guessed ? "WINDOWS-1252"
                                            : "UTF-8";
    buffer_printf(&text, "encoding: %s\n", report_quote(encoding).text);
    table_explain(&job->table, &text);
    if (options_have(job->options, OPTION_JSON))
        output_write_all(STDERR_FILENO, text.bytes, text.length);
    else
        output_text(text.bytes, text.length);
    buffer_free(&text);
}

static const char *word_outside_ascii(const Query *query)
{
    for (size_t i = 0; i < query->want_count; i++) {
        const char *name = query->wants[i].name;
        if (name && encoding_needs_mending(name, strlen(name)))
            return name;
    }
    return NULL;
}

static void warn_of_guess(Job *job, const Input *input)
{
    if (input->lines.guessed)
        job_say(job, false,
                "the text is not UTF-8, and was read as Windows-1252; name another "
                "encoding with --encoding");
}

static bool open_table(Job *job, Input *input, const Query *query)
{
    input->lines.is_table = true;
    input->lines.encoding = job->options->values[OPTION_ENCODING];
    input->lines.word = word_outside_ascii(query);
    const TableSource source = {input_read, job->streams ? is_ready : NULL, input};
    if (table_open(&job->table, query, &source))
        return true;
    if (input->lines.word)
        warn_of_guess(job, input);
    return false;
}

/* Returns whether to go on. */
static bool take_file(Job *job, const char *path, const Query **query, ExitStatus *worst)
{
    Input input;
    job->file = path;
    job->empty_cells = (Tick){0};
    bool going = input_open(&input, path ? path : "-") && open_table(job, &input, *query);
    if (going) {
        *query = job->table.query;
        place_columns(job);
        totals_start(job);
        if (options_have(job->options, OPTION_EXPLAIN))
            explain(job, &input.lines);
        going = job_take_table(job, worst);
    } else {
        *worst = EXIT_ERROR;
    }
    if (going) {
        table_finish(&job->table);
        job_warn_of_empty_cells(job);
        if (job->keys.text.length > 0 &&
            encoding_needs_mending(job->keys.text.bytes, job->keys.text.length))
            warn_of_guess(job, &input);
    }
    table_close(&job->table);
    input_close(&input);
    return going && !job->is_decided;
}

static void complete_queries(Job *job)
{
    Query *query = &job->plan.query, *unsplit = &job->plan.unsplit;
    query->context = job;
    query->say = job_say;
    query->set_mark = set_mark;
    const Query own = *unsplit;
    *unsplit = *query;
    unsplit->wants = own.wants;
    unsplit->want_count = own.want_count;
    if (options_have(job->options, OPTION_COLUMN) && unsplit->want_count < query->want_count)
        query->preferred = unsplit;
}

static bool take_files(Job *job, ExitStatus *worst)
{
    const Options *options = job->options;
    const Query *query = &job->plan.query;
    complete_queries(job);
    calx_on_field(job->calx, give_field, job);
    bool going = options->file_count > 0 || take_file(job, NULL, &query, worst);
    for (size_t i = 0; i < options->file_count && going; i++)
        going = take_file(job, options->files[i], &query, worst);
    calx_on_field(job->calx, NULL, NULL);
    return going || job->is_decided;
}

static void warn_of_slips(Job *job)
{
    const Options *options = job->options;
    if (job->rows == 0 && options_have(options, OPTION_FILE) && options->file_count == 0)
        report_warning(
            "there were no rows, and -f has run its file as a program; to read a file as "
            "data, leave out -f");
    else if (job->rows == 0 && job->plan.tests_rows)
        report_warning("there were no rows to test");
    if (job->first_false.length > 0 && !job->plan.end &&
        calx_result_kind(job->calx) == CALX_IS_TRUE)
        report_warning("%s was false, but --test judges only the last row; --all tests every row",
                       buffer_text(&job->first_false));
}

static CalxStatus run_end(Job *job)
{
    CalxStatus status = CALX_OK;
    for (CalxStatistic own = CALX_COUNT; own <= CALX_MEDIAN && status == CALX_OK; own++) {
        if (job->plan.binds[own] && job->series_count > 1) {
            report_error("--end: there is a %s for each column, and no single one",
                         statistic_names[own]);
            return CALX_ERROR;
        }
        if (job->plan.binds[own])
            status = calx_tally_bind(job->series->tally, own, statistic_names[own]);
    }
    return status == CALX_OK ? calx_execute(job->plan.end, NULL) : status;
}

static ExitStatus run(Job *job)
{
    const Plan *plan = &job->plan;
    ExitStatus worst = EXIT_TRUE;
    job->streams = plan->each && (!plan->has_tally || (calx_program_uses(plan->each, "print") |
                                                       calx_program_uses(plan->each, "printf")));
    if (plan->tests_rows)
        calx_on_result(job->calx, NULL, NULL);
    if (!take_files(job, &worst))
        return worst;
    warn_of_slips(job);
    if (plan->tests_rows && job->is_decided != options_have(job->options, OPTION_ANY))
        return exit_status_worse(worst, EXIT_FALSE);
    CalxStatus status = results_print(job);
    if (plan->end && status == CALX_OK)
        status = run_end(job);
    return exit_status_worse(worst, exit_status_of(status));
}

static void job_free(Job *job)
{
    totals_free(&job->ledger);
    for (size_t i = 0; i < job->series_count; i++) {
        calx_tally_free(job->series[i].tally);
        free(job->series[i].name);
    }
    free(job->series);
    keys_free(&job->keys);
    buffer_free(&job->used);
    buffer_free(&job->first_false);
    plan_free(&job->plan);
}

ExitStatus columns_run_files(Calx *calx, const Options *options, bool *passed)
{
    Job job = {.calx = calx, .options = options};
    /* Otherwise the library would widen it for every row, and restore it for every field. */
    exponent_range_widen();
    calx_on_message(calx, job_report, &job);
    const ExitStatus status = plan_make(&job.plan, calx, options) ? run(&job) : EXIT_ERROR;
    calx_on_message(calx, report_plainly, NULL);
    *passed =
        status == EXIT_TRUE && job.plan.each &&
        (job.plan.tests_rows || (calx_program_uses(job.plan.each, "assert") & CALX_USE_CALLS));
    job_free(&job);
    return status;
}
