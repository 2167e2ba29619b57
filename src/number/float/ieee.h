/* Rounding to the IEEE 754 binary formats. */
#ifndef NUMBER_FLOAT_IEEE_H
#define NUMBER_FLOAT_IEEE_H

#include "number/float/float_type.h"
#include "number/number.h"

/* The nearest value of the format, as an exact number. */
Number ieee_round(Context *cx, Number x, FloatType type);

#endif
