/*
 * Count, sum, extremes, mean and deviation of a stream of numbers, in flat memory. A tally is
 * small, for there may be one for each of millions of groups.
 */
#ifndef NUMBER_TALLY_H
#define NUMBER_TALLY_H

#include "number/total.h"

typedef enum {
    TALLY_SUM = 1,
    TALLY_EXTREMES = 2,
    TALLY_SQUARES = 4,
} TallyPart;

typedef struct {
    /* Short numbers are summed at the largest scale so far, and their squares at twice that. */
    int128 short_sum, short_squares;
    unsigned scale;
    unsigned parts; /* the TallyParts to keep */
    int64_t count;
    Total *sum, *squares; /* of the others; NULL until there is one */
    Number least, most;
} Tally;

void tally_start(Tally *tally, unsigned parts);
void tally_free(Tally *tally);
bool tally_add(Context *cx, Tally *tally, Number x);

/* For a tally of TALLY_SUM alone. False if the number must go through tally_add instead. */
static inline bool tally_add_short(Tally *tally, int64_t mantissa, unsigned scale)
{
    int128 sum = 0;
    if (UNLIKELY(scale > tally->scale) ||
        __builtin_add_overflow(tally->short_sum,
                               (int128)mantissa * powers_of_ten[tally->scale - scale], &sum))
        return false;
    tally->short_sum = sum;
    tally->count++;
    return true;
}

Number tally_sum(Context *cx, Tally *tally);

/* These fail when there are too few numbers. The last two are those of a sample. */
Number tally_mean(Context *cx, Tally *tally);
Number tally_variance(Context *cx, Tally *tally);
Number tally_deviation(Context *cx, Tally *tally);

#endif
