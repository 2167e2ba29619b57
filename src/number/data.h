/*
 * Numbers as they stand in data: with currency signs, grouping, accounting brackets and percents.
 * The text is never code, and what could mean two things is refused.
 */
#ifndef NUMBER_DATA_H
#define NUMBER_DATA_H

#include "base/text.h"
#include "number/number.h"

typedef enum { DECIMAL_MARK_UNKNOWN, DECIMAL_MARK_POINT, DECIMAL_MARK_COMMA } DecimalMark;

/*
 * With no mark given, 1.234 has a decimal point and 1.234,5 a decimal comma. Data that shows both
 * is refused, for there the first was probably a thousand times more.
 */
typedef struct {
    DecimalMark mark;
    bool saw_decimal_comma;
    bool saw_doubtful_point;
} DataStyle;

/* Fails with FAILURE_EMPTY_FIELD for nothing but spaces, else with FAILURE_BAD_FIELD. */
Number data_read(Context *cx, const char *text, size_t length, DataStyle *style);

/* Reads only the commonest form, a sign, digits and a decimal mark, but at the speed of a copy. */
static inline bool data_read_short(const char *text, size_t length, const DataStyle *style,
                                   Number *x)
{
    const char point = style->mark == DECIMAL_MARK_COMMA ? ',' : '.';
    const char *at = text, *end = text + length;
    if (length == 0 || length > DECIMAL_MAX_SCALE)
        return false;
    const bool negative = *at == '-';
    at += negative;
    int64_t mantissa = 0;
    const char *first = at;
    for (; at < end && text_is_digit(*at); at++)
        mantissa = 10 * mantissa + (*at - '0');
    unsigned scale = 0;
    if (at > first && at < end && *at == point)
        for (at++; at < end && text_is_digit(*at); at++, scale++)
            mantissa = 10 * mantissa + (*at - '0');
    const bool doubtful = scale == 3 && style->mark == DECIMAL_MARK_UNKNOWN && *first != '0' &&
                          end - first <= 7 && !style->saw_doubtful_point;
    *x = number_decimal(negative ? -mantissa : mantissa, scale);
    return at == end && at > first && !doubtful;
}

#endif
