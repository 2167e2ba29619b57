/* Durations and dates. Neither is a number, so arithmetic that does not know them refuses them. */
#ifndef VALUE_TIME_H
#define VALUE_TIME_H

#include "value/value.h"

typedef struct {
    size_t references;
    Number seconds;
} Duration;

/* Passes a failure through. */
Value duration_new(Number seconds);
void duration_destroy(Duration *duration);

static inline const Number *duration_seconds(const Value *duration)
{
    return &((const Duration *)duration->pointer)->seconds;
}

/* The seconds of a duration, which is released. */
Number duration_take_seconds(Value duration);

/* `small` holds the day's number, as in notation/date.h. */
static inline Value value_date(long number)
{
    return (Value){.kind = VALUE_DATE, .small = number};
}

static inline bool value_is_time(const Value *value)
{
    return value->kind == VALUE_DURATION || value->kind == VALUE_DATE;
}

#endif
