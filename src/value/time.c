#include "value/time.h"

#include "base/memory.h"

Value duration_new(Number seconds)
{
    if (number_failed(&seconds))
        return seconds;
    Duration *duration = memory_allocate(sizeof *duration);
    *duration = (Duration){1, number_plain(seconds)};
    return (Value){.kind = VALUE_DURATION, .object = duration};
}

void duration_destroy(Duration *duration)
{
    number_release(duration->seconds);
    free(duration);
}

Number duration_take_seconds(Value duration)
{
    return value_replace(duration, number_copy(duration_seconds(&duration)));
}
