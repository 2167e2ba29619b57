/* What stands behind a CalxTally. Durations are kept as their seconds. */
#ifndef API_TALLY_H
#define API_TALLY_H

#include "api/calculator.h"
#include "number/tally.h"

typedef struct {
    Tally numbers;
    Value items; /* a list, from the first that is kept */
    bool is_sorted;
} Group;

typedef struct {
    Number sum;
    int64_t count;
} Checkpoint;

struct CalxTally {
    Calx *calx;
    unsigned keeps;
    bool has_values, of_durations;
    bool has_others;   /* than short numbers */
    bool takes_shorts; /* with no call of MPFR, so there is no need to enter the calculator */
    Group *groups, *current;
    size_t group_count, group_capacity;
    bool is_grouped;
    Tally overall; /* the sum of all the groups, once one has been selected */
    Checkpoint *checkpoints;
    size_t checkpoint_count;
    Value row; /* a list of the values of this row, which count only if it runs to its end */
};

/* statistics.c: a number of the tally's as the value that it stands for. */
Value statistics_value(const CalxTally *tally, Number x);

/* Sorts the items of the current group, which must have some. */
bool statistics_sort(CalxTally *tally);

#endif
