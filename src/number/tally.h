/* Count, sum, extremes, mean and deviation of a stream of numbers, in flat memory. */
#ifndef NUMBER_TALLY_H
#define NUMBER_TALLY_H

#include "number/total.h"

typedef enum {
    TALLY_SUM = 1,
    TALLY_EXTREMES = 2,
    TALLY_SQUARES = 4,
} TallyPart;

typedef struct {
    unsigned parts; /* the TallyParts to keep */
    int64_t count;

    /* Short numbers are summed by scale, with no normalising, and join the total at the end. */
    int128 short_sums[DECIMAL_MAX_SCALE + 1];
    Total sum, squares;
    Number least, most;
} Tally;

void tally_start(Tally *tally, unsigned parts);
void tally_free(Tally *tally);
bool tally_add(Context *cx, Tally *tally, Number x);

/* For a tally of TALLY_SUM alone. */
static inline void tally_add_short(Tally *tally, int64_t mantissa, unsigned scale)
{
    tally->short_sums[scale] += mantissa;
    tally->count++;
}

Number tally_sum(Context *cx, Tally *tally);

/* These fail when there are too few numbers. */
Number tally_mean(Context *cx, Tally *tally);
Number tally_deviation(Context *cx, Tally *tally); /* of a sample */

#endif
