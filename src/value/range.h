/* Ranges of integers. They are never expanded here, so nothing costs more for a long one. */
#ifndef VALUE_RANGE_H
#define VALUE_RANGE_H

#include "number/fixed/fixed.h"
#include "value/value.h"

typedef struct {
    size_t references;
    Number first, step, count; /* plain Ints */
    FixedType type;            /* of the items, if an end had one */

    /* Kept to print the range as it was written. */
    Number end;
    const char *spelling;
    bool has_step;
} Range;

static inline const Range *range_of(const Value *value)
{
    return value->pointer;
}

/* Whether its items are plain Ints that can be counted in a machine word. */
static inline bool range_is_small(const Range *range)
{
    return !range->type && (range->first.kind | range->step.kind | range->end.kind |
                            range->count.kind) == NUMBER_SMALL;
}

/* `step` may be VALUE_NONE. The three are numbers. `spelling` must outlive the range. */
Value range_new(Context *cx, Value first, Value end, Value step, bool closed, const char *spelling);
void range_destroy(Range *range);

/* The item at an index that is in the range. */
Value range_item(Context *cx, const Range *range, Number index);
Value range_last(Context *cx, const Range *range);
bool range_contains(Context *cx, const Range *range, const Number *x, bool *found);
bool range_equal(const Range *a, const Range *b);

#endif
