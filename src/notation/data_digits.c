/* The digits of a number in data, with their grouping checked and taken out. */
#include "notation/data_cell.h"

static size_t first_character(const char *start, const char *end, uint32_t *character)
{
    *character = 0;
    return start < end ? text_decode(start, (size_t)(end - start), character) : 0;
}

/* Copies the digits, with a point for `point` and without group marks, which must stand right. */
static bool copy_digits(Buffer *digits, const char *at, const char *end, char point)
{
    uint32_t group_mark = 0;
    size_t run = 0, groups = 0, first_run = 0;
    bool in_pairs = false, in_threes = false;
    while (at < end && *at != point) {
        uint32_t c = 0;
        at += first_character(at, end, &c);
        if (c < 0x80 && text_is_digit((char)c)) {
            buffer_put(digits, (char)c);
            run++;
            continue;
        }
        c = c != '\t' && c != '\n' && data_is_space(c) ? ' ' : c == 0x2019 ? '\'' : c;
        if (c == 0 || c >= 0x80 || !strchr(",.' _", (int)c) || (groups > 0 && c != group_mark))
            return false;
        if (groups++ == 0)
            first_run = run;
        else if (run == 2 || run == 3)
            *(run == 2 ? &in_pairs : &in_threes) = true;
        else
            return false;
        group_mark = c;
        run = 0;
    }
    /* Indian grouping goes by pairs before the last three: 12,34,567. */
    if (groups > 0 && (run != 3 || first_run == 0 || first_run > (in_pairs ? 2 : 3) ||
                       (in_pairs && in_threes) || digits->bytes[0] == '0'))
        return false;
    const bool has_point = at < end;
    if (has_point)
        buffer_put(digits, '.');
    for (at += has_point; at < end; at++) {
        if (!text_is_digit(*at))
            return false;
        buffer_put(digits, *at);
    }
    return digits->length > (size_t)has_point;
}

bool data_copy_digits(Buffer *digits, const char *start, const char *end, char point)
{
    digits->length = 0;
    return copy_digits(digits, start, end, point);
}

bool data_copy_exponent(Buffer *exponent, const char *at, const char *end)
{
    uint32_t sign = 0;
    const size_t size = first_character(at, end, &sign);
    if (data_is_minus(sign))
        buffer_put(exponent, '-');
    if (data_is_minus(sign) || sign == '+')
        at += size;
    const size_t length = (size_t)(end - at);
    buffer_append(exponent, at, length);
    return length > 0 && text_leading_digits(at, length) == length;
}

bool data_copy_prefixed(Buffer *digits, const DataCell *cell, int base)
{
    for (const char *at = cell->start + 2; at < cell->end; at++) {
        if (text_digit_value(*at) < base)
            buffer_put(digits, *at);
        else if (*at != '_' || at[-1] == '_' || digits->length == 0 || at + 1 == cell->end)
            return false;
    }
    return true;
}
