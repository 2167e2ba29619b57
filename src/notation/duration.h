/* Lengths of time as text, such as 10:31, 1:02:03.5 and 1h30min. Here each is a count of seconds.
 */
#ifndef NOTATION_DURATION_H
#define NOTATION_DURATION_H

#include "notation/format.h"

enum { SECONDS_PER_MINUTE = 60, SECONDS_PER_HOUR = 3600, SECONDS_PER_DAY = 86400 };

typedef struct {
    const char *name, *plural;
    int64_t milliseconds;
    const char *other_names;
} TimeUnit;

/* The unit with this name, or NULL. */
const TimeUnit *time_unit_named(const char *name, size_t length);

/* The same, but also under a name that is no suffix, such as hours or sec. */
const TimeUnit *time_unit_meant(const char *name, size_t length);

static inline Number time_unit_seconds(const TimeUnit *unit)
{
    return number_decimal(unit->milliseconds, 3);
}

/*
 * Each gives the length of the duration that the text starts with, or 0. A clock is H:MM or
 * H:MM:SS. Parts are numbers with units, largest first, and blanks may stand between them.
 */
size_t duration_clock_length(const char *text, size_t length);
size_t duration_parts_length(const char *text, size_t length);

/* Whether the whole text is one duration, with or without a sign. */
bool duration_is_spelled(const char *text, size_t length);

/* The seconds in such a text. Fails for any other. */
Number duration_read(Context *cx, const char *text, size_t length);

/* H:MM, with seconds if there are any. Under a minute it is 12.5 s or 10 ms. Always in base 10. */
Formatted duration_format(Context *cx, Buffer *out, const Number *seconds, const Format *format);

#endif
