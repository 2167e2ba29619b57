/* What the options ask of a table. */
#ifndef CLI_COLUMNS_PLAN_H
#define CLI_COLUMNS_PLAN_H

#include "base/arena.h"
#include "cli/options.h"
#include "table/query.h"

typedef struct {
    const char *name;
    CalxStatistic statistic;
    const char *percent; /* for a percentile, or NULL */
} Figure;

enum { STATISTIC_COUNT = CALX_MEDIAN + 1 };
extern const char *const statistic_names[STATISTIC_COUNT];

typedef struct {
    Figure *figures; /* to print, in order */
    size_t figure_count;
    bool has_histogram;
    bool binds[STATISTIC_COUNT]; /* those that --end reads by name */
    bool has_tally, only_counts;
    unsigned keeps;

    CalxProgram *each, *end; /* `each` is also the test of --all or --any */
    bool tests_rows, is_grouped;

    /* The chosen columns or the program's fields come first among the wants, and --by last. */
    Query query;
    Query unsplit; /* with each -c as one name, commas and all */
    Separator separator;
    Arena texts;
} Plan;

/* Failures are reported. Free the plan either way. */
bool plan_make(Plan *plan, Calx *calx, const Options *options);
void plan_free(Plan *plan);

/* wants.c: the part of plan_make that fills in the queries. */
bool plan_query(Plan *plan, const Options *options);

#endif
