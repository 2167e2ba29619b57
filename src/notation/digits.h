/* The correctly rounded digits of any number, before they are laid out. */
#ifndef NOTATION_DIGITS_H
#define NOTATION_DIGITS_H

#include "base/buffer.h"
#include "number/number.h"

/* The value is `text` * base^`exponent`. Zero is "0". */
typedef struct {
    Buffer text;
    long exponent;
    bool negative;
    bool exact; /* nothing was rounded away */
} Digits;

/* The exponent of the leading digit. */
static inline long digits_leading_exponent(const Digits *digits)
{
    return digits->exponent + (long)digits->text.length - 1;
}

/* Each replaces what `digits` held. Halves round away from zero. */
bool digits_to_places(Context *cx, Digits *digits, const Number *x, int base, long places);
bool digits_significant(Context *cx, Digits *digits, const Number *x, int base, long count);

void digits_trim_zeros(Digits *digits);

#endif
