/*
 * Short ways for floats that a double holds. Each gives just what the general code would, or
 * returns false and leaves the work to it. They lend their operands.
 */
#ifndef NUMBER_FLOAT_QUICK_H
#define NUMBER_FLOAT_QUICK_H

#include "number/float/float.h"

/* A float of the Context's format, or an Int that a double holds exactly. */
static inline bool float_as_double(const Context *cx, const Number *x, double *value)
{
    *value = x->kind == NUMBER_FLOAT ? x->floating : (double)x->small;
    return x->kind == NUMBER_FLOAT
               ? x->type == cx->floats
               : x->kind == NUMBER_SMALL && unsigned_abs(x->small) >> float_precision(FLOAT64) == 0;
}

/* Under Float64 the machine's own arithmetic is the format's. Whole results of Ints stay Ints. */
static inline bool float_quick_arithmetic(const Context *cx, FloatOperation operation,
                                          const Number *a, const Number *b, Number *result)
{
    double x = 0, y = 0;
    if (cx->floats != FLOAT64 || !float_as_double(cx, a, &x) || !float_as_double(cx, b, &y))
        return false;
    const double z = float_operate(operation, x, y);
    if (!__builtin_isfinite(z) || ((a->kind | b->kind) == NUMBER_SMALL &&
                                   (operation != FLOAT_DIVIDE || z == (double)(int64_t)z)))
        return false;
    *result = float_of_double(z, FLOAT64);
    return true;
}

static inline bool float_quick_compare(const Context *cx, const Number *a, const Number *b,
                                       int *order)
{
    double x = 0, y = 0;
    if (!float_as_double(cx, a, &x) || !float_as_double(cx, b, &y))
        return false;
    *order = (x > y) - (x < y);
    return true;
}

/* The rounded value of a built-in function, and of a power. */
bool float_quick_function(const Context *cx, NumberUnary *f, const Number *x, Number *result);
bool float_quick_power(const Context *cx, const Number *base, const Number *exponent,
                       Number *result);

#endif
