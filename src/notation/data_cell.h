/* What may stand around a number in data: signs, brackets, currencies, percents and sizes. */
#ifndef NOTATION_DATA_CELL_H
#define NOTATION_DATA_CELL_H

#include "base/text.h"

/* Three letters, or only the last of them for a sign such as $ that many share. Zero is none. */
typedef uint32_t Currency;

typedef struct {
    const char *start, *end; /* what is left once both ends are peeled */
    int signs, units, open_brackets;
    bool negative, percent;
    Currency currency;
    int64_t bytes;    /* in the size's unit, or 0 */
    char bare_letter; /* of a size such as 4.0K */
} DataCell;

DataCell data_peel(const char *text, size_t length);

/* Whether the cell holds nothing, or only a mark for a missing value such as NA. */
bool data_is_missing(const DataCell *cell);

static inline bool data_is_well_dressed(const DataCell *cell)
{
    return cell->signs <= 1 && cell->units <= 1 && cell->open_brackets == 0;
}

static inline bool data_is_space(uint32_t c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n' || text_is_wide_space(c);
}

static inline bool data_is_minus(uint32_t c)
{
    return c == '-' || c == 0x2212 || c == 0x2013;
}

/* data_digits.c: each is false if the text has another form. */
bool data_copy_digits(Buffer *digits, const char *start, const char *end, char point);
bool data_copy_exponent(Buffer *exponent, const char *at, const char *end);
bool data_copy_prefixed(Buffer *digits, const DataCell *cell, int base);

/* data_currency.c */
Currency currency_of_sign(uint32_t character);
Currency currency_named(const char *name, size_t length);

/* Whether both may be the same currency. If so, `known` becomes the more exact of the two. */
bool currency_merge(Currency *known, Currency other);

#endif
