/* Rounding to the IEEE 754 binary formats. */
#ifndef NUMBER_FLOAT_IEEE_H
#define NUMBER_FLOAT_IEEE_H

#include <mpfr.h>

#include "number/float/float_type.h"
#include "number/number.h"

/* The nearest value of the format, as an exact number. */
Number ieee_round(Context *cx, Number x, FloatType type);

/* The same, into an MPFR number that has the format's precision. */
bool ieee_nearest(Context *cx, mpfr_ptr nearest, const Number *x, FloatType type);

#endif
