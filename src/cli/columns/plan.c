#include "cli/columns/plan.h"

#include <stdio.h>

#include "cli/report.h"
#include "table/encoding.h"

const char *const statistic_names[STATISTIC_COUNT] = {"count", "sum",   "min",   "max",
                                                      "mean",  "stdev", "median"};

static void keep_for(Plan *plan, CalxStatistic statistic)
{
    static const unsigned keeps[STATISTIC_COUNT] = {
        [CALX_MIN] = CALX_KEEP_EXTREMES,
        [CALX_MAX] = CALX_KEEP_EXTREMES,
        [CALX_STDEV] = CALX_KEEP_SQUARES,
        [CALX_MEDIAN] = CALX_KEEP_ITEMS,
    };
    plan->only_counts = statistic == CALX_COUNT && (plan->only_counts || !plan->has_tally);
    plan->has_tally = true;
    plan->keeps |= keeps[statistic];
}

static void add_figure(Plan *plan, Figure figure)
{
    for (size_t i = 0; i < plan->figure_count; i++)
        if (strcmp(plan->figures[i].name, figure.name) == 0)
            return;
    plan->figures[plan->figure_count++] = figure;
    keep_for(plan, figure.statistic);
}

static void add_statistic(Plan *plan, CalxStatistic statistic)
{
    add_figure(plan, (Figure){statistic_names[statistic], statistic, NULL});
}

/* It is checked now, so that a slip is not found only after all the data has been read. */
static bool add_percentile(Plan *plan, const GivenOption *option)
{
    const char *text = option->value;
    const size_t length = strspn(text, "0123456789.");
    char *end = NULL;
    if (length == 0 || strtod(text, &end) > 100 || end != text + length ||
        (*end && strcmp(end, "%") != 0))
        return options_fail(option, "expected a number from 0 to 100, such as 95 or 99.9");
    char *name = arena_allocate(&plan->texts, length + 2);
    snprintf(name, length + 2, "p%s", text);
    add_figure(plan, (Figure){name, CALX_MEDIAN, name + 1});
    return true;
}

static bool choose_figures(Plan *plan, const Options *options)
{
    static const OptionId asks_for[STATISTIC_COUNT] = {
        OPTION_COUNT_ROWS, OPTION_SUM,   OPTION_MIN,    OPTION_MAX,
        OPTION_MEAN,       OPTION_STATS, OPTION_MEDIAN,
    };
    plan->figures = memory_zeroed(options->count + STATISTIC_COUNT, sizeof(Figure));
    for (CalxStatistic own = CALX_COUNT; own <= CALX_STDEV && options_have(options, OPTION_STATS);
         own++)
        add_statistic(plan, own);
    for (const GivenOption *given = options->given; given < options->given + options->count;
         given++) {
        if (given->id == OPTION_PERCENTILE && !add_percentile(plan, given))
            return false;
        for (CalxStatistic own = CALX_COUNT; own <= CALX_MEDIAN; own++)
            if (asks_for[own] == given->id)
                add_statistic(plan, own);
    }
    plan->has_histogram = options_have(options, OPTION_HISTOGRAM);
    if (plan->has_histogram)
        keep_for(plan, CALX_MEDIAN);
    if (plan->is_grouped && !plan->has_tally)
        add_statistic(plan,
                      options_have(options, OPTION_COLUMN) || plan->each ? CALX_SUM : CALX_COUNT);
    return true;
}

/* A name stands for a statistic only where the programs give it no meaning of their own. */
static bool choose_binds(Plan *plan)
{
    for (CalxStatistic own = CALX_COUNT; own <= CALX_MEDIAN && plan->end; own++) {
        const unsigned uses = calx_program_uses(plan->end, statistic_names[own]);
        const unsigned earlier =
            plan->each ? calx_program_uses(plan->each, statistic_names[own]) : 0;
        plan->binds[own] = (uses & CALX_USE_READS) && !((uses | earlier) & CALX_USE_SETS);
        if (plan->binds[own] && plan->is_grouped)
            return report_error("--end: with --by there is a %s for each group, and no single one",
                                statistic_names[own]);
        if (plan->binds[own])
            keep_for(plan, own);
    }
    return true;
}

/* Leaves `*program` as it is if the option is absent. */
static bool compile(Calx *calx, const char *given, const char *name, CalxProgram **program)
{
    if (!given)
        return true;
    Buffer text = {0};
    encoding_append_argument(&text, given);
    *program = calx_compile(calx, name, buffer_text(&text), text.length);
    buffer_free(&text);
    return *program != NULL;
}

static bool check_tests(const Options *options)
{
    const OptionId test = options_have(options, OPTION_ALL) ? OPTION_ALL : OPTION_ANY;
    for (OptionId other = OPTION_SUM; other <= OPTION_JSON && options_have(options, test); other++)
        if (other != test && options_have(options, other))
            return report_error("--%s and --%s cannot be used together", option_rows[test].name,
                                option_rows[other].name);
    return true;
}

static bool check_purpose(const Plan *plan, const Options *options)
{
    if (options_have(options, OPTION_COLUMN) && !plan->has_tally)
        return report_error("-c: needs --sum or another statistic");
    if (options_have(options, OPTION_JSON) && plan->figure_count == 0 && !plan->has_histogram)
        return report_error("--json: needs --sum or another statistic");
    if (plan->is_grouped && !plan->only_counts && !plan->each &&
        !options_have(options, OPTION_COLUMN))
        return report_error("--by: needs -c or --each, to say which numbers are meant");
    return true;
}

bool plan_make(Plan *plan, Calx *calx, const Options *options)
{
    const char *const *values = options->values;
    *plan = (Plan){.tests_rows = values[OPTION_ALL] || values[OPTION_ANY],
                   .is_grouped = values[OPTION_BY] != NULL};
    return check_tests(options) && compile(calx, values[OPTION_EACH], "--each", &plan->each) &&
           compile(calx, values[OPTION_ALL], "--all", &plan->each) &&
           compile(calx, values[OPTION_ANY], "--any", &plan->each) &&
           compile(calx, values[OPTION_END], "--end", &plan->end) &&
           choose_figures(plan, options) && choose_binds(plan) && check_purpose(plan, options) &&
           plan_query(plan, options);
}

void plan_free(Plan *plan)
{
    calx_program_free(plan->each);
    calx_program_free(plan->end);
    free(plan->figures);
    free(plan->query.wants);
    free(plan->unsplit.wants);
    arena_free(&plan->texts);
}
