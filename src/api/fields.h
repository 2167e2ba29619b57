/* The cells of rows, as values. */
#ifndef API_FIELDS_H
#define API_FIELDS_H

#include "api/calculator.h"

/* A number or a duration, read as data. */
Value fields_parse(Calx *calx, const char *text, size_t length, DataStyle *style);

void fields_free(Calx *calx);

DataStyle *fields_new_style(Calx *calx, size_t field);

/* What is known of how a field's numbers are written. It is valid until the next call. */
static inline DataStyle *fields_style(Calx *calx, size_t field)
{
    return LIKELY(field < calx->field_style_count) ? &calx->field_styles[field]
                                                   : fields_new_style(calx, field);
}

/* 7 is, but 007, 1e1 and 7.10 may be names, which reading them as numbers would merge. */
static inline bool fields_is_plain_integer(const char *text, size_t length)
{
    const size_t start = length > 0 && *text == '-';
    if (start == length || !text_is_digit(text[start]))
        return false;
    const size_t digits = text_leading_digits(text + start, length - start);
    return start + digits == length && (text[start] != '0' || length == 1);
}

#endif
