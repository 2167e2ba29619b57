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

/* For doubles of full precision. The second rounds the logarithm down. */
double float_power_of_two(long exponent);
long float_exponent_of(double value);

Number float_exact(Number x);
mpq_srcptr float_view(double value, View *view);

static inline bool float_fits_double(FloatType type)
{
    return float_exponent_bits(type) <= float_exponent_bits(FLOAT64);
}

static inline Number float_of_double(double value, FloatType type)
{
    return (Number){.kind = NUMBER_FLOAT, .type = type, .floating = value};
}

static inline double float_operate(FloatOperation operation, double x, double y)
{
    return operation == FLOAT_ADD        ? x + y
           : operation == FLOAT_SUBTRACT ? x - y
           : operation == FLOAT_MULTIPLY ? x * y
                                         : x / y;
}

#endif
