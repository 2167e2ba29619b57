/*
 * The numbers of --float. Each is an exact value of its format, and arithmetic on one rounds to the
 * format that the Context names. With none named, a float is just its exact value.
 */
#ifndef NUMBER_FLOAT_FLOAT_H
#define NUMBER_FLOAT_FLOAT_H

#include "number/arithmetic.h"

typedef enum { FLOAT_ADD, FLOAT_SUBTRACT, FLOAT_MULTIPLY, FLOAT_DIVIDE } FloatOperation;

/* Rounds any number, or both parts of a complex one, to the Context's format. */
Number float_round(Context *cx, Number x);

/* The same, but an integer stays as it is, and so does anything that is not a number. */
Number float_round_unless_integer(Context *cx, Number x);

/* At least one operand is a float. As in C, the other is rounded first. */
Number float_combine(Context *cx, FloatOperation operation, Number a, Number b);
Number float_power(Context *cx, Number base, Number exponent);

Number float_exact(Number x);
mpq_srcptr float_view(double value, View *view);

/* The commonest case, where the machine's own arithmetic is the format's. False leaves it to the
 * rest. */
static inline bool float_combine_doubles(const Context *cx, FloatOperation operation,
                                         const Number *a, const Number *b, Number *result)
{
    if (cx->floats != FLOAT64 || (a->kind != NUMBER_FLOAT && a->kind != NUMBER_SMALL) ||
        (b->kind != NUMBER_FLOAT && b->kind != NUMBER_SMALL) || (a->kind | b->kind) != NUMBER_FLOAT)
        return false;
    const double x = a->kind == NUMBER_FLOAT ? a->floating : (double)a->small;
    const double y = b->kind == NUMBER_FLOAT ? b->floating : (double)b->small;
    const double z = operation == FLOAT_ADD        ? x + y
                     : operation == FLOAT_SUBTRACT ? x - y
                     : operation == FLOAT_MULTIPLY ? x * y
                                                   : x / y;
    *result = (Number){.kind = NUMBER_FLOAT, .type = FLOAT64, .floating = z};
    return __builtin_isfinite(z);
}

#endif
