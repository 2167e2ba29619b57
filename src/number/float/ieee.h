/* Rounding to the IEEE 754 binary formats. */
#ifndef NUMBER_FLOAT_IEEE_H
#define NUMBER_FLOAT_IEEE_H

#include "number/number.h"

/* The nearest value of the format with `width` bits (16, 32 or 64), as an exact number. */
Number ieee_round(Context *cx, Number x, unsigned width);

#endif
