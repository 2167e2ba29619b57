/* From digits to a number. Callers decide what counts as a number; this only converts. */
#ifndef NOTATION_LITERAL_H
#define NOTATION_LITERAL_H

#include "number/number.h"

/*
 * `digits` holds digits of `base` and at most one point, and is changed. `exponent` is empty, or
 * decimal digits with an optional sign: a power of ten in base 10, and of two in bases 2, 8 and 16.
 */
Number literal_convert(Context *cx, char *digits, int base, const char *exponent);

/* The base that the letter after a leading zero stands for, or 0. */
int literal_prefix_base(char letter);

#endif
