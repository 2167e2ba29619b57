/*
 * Numbers as they stand in data: with currencies, grouping, accounting brackets, percents and
 * sizes. The text is never code, and what could mean two things is refused.
 */
#ifndef NOTATION_DATA_H
#define NOTATION_DATA_H

#include "base/text.h"
#include "number/number.h"

typedef enum { DECIMAL_MARK_UNKNOWN, DECIMAL_MARK_POINT, DECIMAL_MARK_COMMA } DecimalMark;

/*
 * With no mark given, 1.234 has a decimal point and 1.234,5 a decimal comma. Data that shows both
 * is refused, for there the first was probably a thousand times more.
 */
typedef struct {
    DecimalMark mark;
    bool is_inferred; /* the mark was found in the data, and not given */
    bool saw_decimal_comma;
    bool saw_doubtful_point;

    /* For the warnings about units that do not go together. */
    uint32_t currency;
    bool saw_other_currency, saw_small_k, saw_capital_size;
} DataStyle;

/* Fails with FAILURE_EMPTY_FIELD for nothing or a word such as NA, else with FAILURE_BAD_FIELD. */
Number data_read(Context *cx, const char *text, size_t length, DataStyle *style);

/* How a text could be read, before its decimal mark is known. */
typedef struct {
    bool is_missing;
    bool with_point, with_comma; /* it is a number under that mark */
    bool two_ways;               /* under both, with different values */
    bool is_money, is_size;
} DataLook;

DataLook data_look(const char *text, size_t length);

#endif
