/* Reading durations. */
#include "notation/duration.h"

#include "base/text.h"
#include "notation/literal.h"
#include "number/arithmetic.h"

static const TimeUnit units[] = {
    {"ms", "ms", 1, "millisecond milliseconds msec"},
    {"s", "s", 1000, "second seconds sec secs"},
    {"min", "min", 60000, "minute minutes mins"},
    {"h", "h", 3600000, "hour hours hr hrs"},
    {"day", "days", 86400000, "d"},
    {"week", "weeks", 604800000, "wk"},
};

const TimeUnit *time_unit_named(const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (text_equals(name, length, units[i].name) || text_equals(name, length, units[i].plural))
            return &units[i];
    return NULL;
}

const TimeUnit *time_unit_meant(const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (text_is_among_folded(name, length, units[i].other_names))
            return &units[i];
    return time_unit_named(name, length);
}

static const char *skip_digits(const char *at, const char *end)
{
    return at + text_leading_digits(at, (size_t)(end - at));
}

/* Digits, which a _ may group. */
static const char *skip_whole(const char *at, const char *end)
{
    const char *after = skip_digits(at, end);
    while (after > at && end - after > 1 && *after == '_' && text_is_digit(after[1]))
        after = skip_digits(after + 1, end);
    return after;
}

static const char *skip_fraction(const char *at, const char *end)
{
    return end - at > 1 && *at == '.' && text_is_digit(at[1]) ? skip_digits(at + 1, end) : at;
}

static const char *skip_blanks(const char *at, const char *end)
{
    while (at < end && (*at == ' ' || *at == '\t'))
        at++;
    return at;
}

/* A colon and two digits below sixty. */
static bool at_sixtieths(const char *at, const char *end)
{
    return at < end && *at == ':' && skip_digits(at + 1, end) - at == 3 && at[1] < '6';
}

size_t duration_clock_length(const char *text, size_t length)
{
    const char *end = text + length, *at = skip_whole(text, end);
    if (at == text || !at_sixtieths(at, end))
        return 0;
    at += 3;
    return (size_t)((at_sixtieths(at, end) ? skip_fraction(at + 3, end) : at) - text);
}

typedef struct {
    const char *start, *number_end, *end;
    const TimeUnit *unit;
} Part;

/* Moves on to the next part, if there is one with a smaller unit. */
static bool next_part(Part *part, const char *end)
{
    Part next = {.start = part->unit ? skip_blanks(part->end, end) : part->end};
    next.number_end = skip_fraction(skip_whole(next.start, end), end);
    const char *name = skip_blanks(next.number_end, end);
    for (next.end = name; next.end < end && text_is_letter(*next.end);)
        next.end++;
    next.unit = time_unit_named(name, (size_t)(next.end - name));
    if (next.number_end == next.start || !next.unit || (part->unit && next.unit >= part->unit))
        return false;
    *part = next;
    return true;
}

size_t duration_parts_length(const char *text, size_t length)
{
    Part part = {.end = text};
    while (next_part(&part, text + length))
        continue;
    return (size_t)(part.end - text);
}

static Number read_decimal(Context *cx, const char *at, const char *end)
{
    Buffer digits = {0};
    for (; at < end; at++)
        if (*at != '_')
            buffer_put(&digits, *at);
    const Number x = literal_convert(cx, buffer_text(&digits), 10, "");
    buffer_free(&digits);
    return x;
}

static Number add_part(Context *cx, Number total, Number count, Number unit)
{
    return number_add(cx, total, number_multiply(cx, count, unit));
}

static Number read_clock(Context *cx, const char *at, const char *end)
{
    Number total = number_small(0);
    for (int64_t unit = SECONDS_PER_HOUR;; unit /= 60) {
        const char *after = skip_fraction(skip_whole(at, end), end);
        total = add_part(cx, total, read_decimal(cx, at, after), number_small(unit));
        if (after == end)
            return total;
        at = after + 1;
    }
}

static Number read_parts(Context *cx, const char *at, const char *end)
{
    Number total = number_small(0);
    for (Part part = {.end = at}; next_part(&part, end);)
        total = add_part(cx, total, read_decimal(cx, part.start, part.number_end),
                         time_unit_seconds(part.unit));
    return total;
}

static size_t sign_length(const char *text, size_t length)
{
    return length > 0 && (*text == '-' || *text == '+');
}

bool duration_is_spelled(const char *text, size_t length)
{
    const size_t sign = sign_length(text, length), rest = length - sign;
    return rest > 0 && (duration_clock_length(text + sign, rest) == rest ||
                        duration_parts_length(text + sign, rest) == rest);
}

Number duration_read(Context *cx, const char *text, size_t length)
{
    if (!duration_is_spelled(text, length))
        return number_fail(cx, "'%s' is not a duration such as 1:30, 1:02:03 or 1h30min",
                           text_excerpt(text, length).text);
    const char *start = text + sign_length(text, length), *end = text + length;
    const Number size =
        memchr(text, ':', length) ? read_clock(cx, start, end) : read_parts(cx, start, end);
    return *text == '-' ? number_negate(cx, size) : size;
}
