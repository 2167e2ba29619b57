/* Printing the statistics, as rows with tabs between their fields or as JSON. */
#include "cli/columns/job.h"
#include "cli/output.h"

typedef struct {
    Job *job;
    Buffer line;
    CalxStatus status;
} Printer;

static void append_figure(Printer *printer, const Series *series, const Figure *figure)
{
    Calx *calx = printer->job->calx;
    if (printer->status == CALX_OK)
        printer->status = figure->percent
                              ? calx_tally_report_percentile(series->tally, figure->percent)
                              : calx_tally_report(series->tally, figure->statistic);
    if (printer->status != CALX_OK)
        return;
    const char *printed = calx_result(calx);
    if (!options_have(printer->job->options, OPTION_JSON))
        buffer_add(&printer->line, printed);
    else if (strcmp(printed, "nil") == 0)
        buffer_add(&printer->line, "null");
    else
        escape_json_value(&printer->line, field_of(printed));
}

static void append_histogram(Printer *printer, const Series *series)
{
    if (printer->status == CALX_OK)
        printer->status = histogram_append(&printer->line, series->tally,
                                           options_have(printer->job->options, OPTION_JSON));
}

static void flush(Printer *printer, const char *ending)
{
    Buffer *line = &printer->line;
    buffer_add(line, ending);
    if (printer->status == CALX_OK && !options_have(printer->job->options, OPTION_TEST) &&
        !output_text(line->bytes, line->length))
        printer->status = CALX_STOPPED;
    line->length = 0;
}

static void append_member(Printer *printer, Field name, bool is_first)
{
    buffer_add(&printer->line, is_first ? "" : ", ");
    escape_json_string(&printer->line, name);
    buffer_add(&printer->line, ": ");
}

static void append_series_object(Printer *printer, const Series *series)
{
    const Plan *plan = &printer->job->plan;
    buffer_put(&printer->line, '{');
    for (size_t i = 0; i < plan->figure_count; i++) {
        append_member(printer, field_of(plan->figures[i].name), i == 0);
        append_figure(printer, series, &plan->figures[i]);
    }
    if (plan->has_histogram) {
        append_member(printer, field_of("histogram"), plan->figure_count == 0);
        append_histogram(printer, series);
    }
    buffer_put(&printer->line, '}');
}

static void append_group_object(Printer *printer)
{
    const Job *job = printer->job;
    const bool is_nested = job->series_count > 1;
    buffer_add(&printer->line, is_nested ? "{" : "");
    for (size_t i = 0; i < job->series_count; i++) {
        if (is_nested)
            append_member(printer, field_of(job->series[i].name), i == 0);
        append_series_object(printer, &job->series[i]);
    }
    buffer_add(&printer->line, is_nested ? "}" : "");
}

/* A line for each statistic, with a field for each column. A single one needs no name. */
static void print_figures(Printer *printer)
{
    const Job *job = printer->job;
    for (size_t i = 0; i < job->plan.figure_count; i++) {
        if (job->plan.figure_count > 1)
            buffer_printf(&printer->line, "%s\t", job->plan.figures[i].name);
        for (size_t k = 0; k < job->series_count; k++) {
            buffer_add(&printer->line, k > 0 ? "\t" : "");
            append_figure(printer, &job->series[k], &job->plan.figures[i]);
        }
        flush(printer, "\n");
    }
}

static void print_histograms(Printer *printer)
{
    const Job *job = printer->job;
    for (size_t i = 0; i < job->series_count && job->plan.has_histogram; i++) {
        if (job->series_count > 1) {
            escape_field(&printer->line, field_of(job->series[i].name));
            buffer_add(&printer->line, ":\n");
        }
        append_histogram(printer, &job->series[i]);
        flush(printer, "");
    }
}

static void print_group_row(Printer *printer, Field key)
{
    const Job *job = printer->job;
    escape_field(&printer->line, key);
    for (size_t i = 0; i < job->series_count; i++)
        for (size_t k = 0; k < job->plan.figure_count; k++) {
            buffer_put(&printer->line, '\t');
            append_figure(printer, &job->series[i], &job->plan.figures[k]);
        }
    flush(printer, "\n");
    print_histograms(printer);
}

static void print_groups(Printer *printer, bool as_json)
{
    const Job *job = printer->job;
    bool is_first = true;
    for (size_t group = 0; group < job->keys.count && printer->status == CALX_OK; group++) {
        if (!job->used.bytes[group])
            continue;
        for (size_t i = 0; i < job->series_count; i++)
            calx_tally_select(job->series[i].tally, group);
        if (as_json) {
            append_member(printer, keys_at(&job->keys, group), is_first);
            append_group_object(printer);
            flush(printer, "");
        } else {
            print_group_row(printer, keys_at(&job->keys, group));
        }
        is_first = false;
    }
}

static void print_json(Printer *printer)
{
    if (printer->job->plan.is_grouped) {
        buffer_put(&printer->line, '{');
        print_groups(printer, true);
        buffer_put(&printer->line, '}');
    } else {
        append_group_object(printer);
    }
    flush(printer, "\n");
}

CalxStatus results_print(Job *job)
{
    Printer printer = {.job = job};
    calx_on_result(job->calx, NULL, NULL);
    if (options_have(job->options, OPTION_JSON)) {
        print_json(&printer);
    } else if (job->plan.is_grouped) {
        print_groups(&printer, false);
    } else {
        print_figures(&printer);
        print_histograms(&printer);
    }
    if (!options_have(job->options, OPTION_TEST))
        calx_on_result(job->calx, output_result, NULL);
    buffer_free(&printer.line);
    return printer.status;
}
