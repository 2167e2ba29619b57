/*
 * Complex numbers: a pair of numbers, each exact or Real in its own right.
 *
 * The elementary functions are written in terms of real ones. So they need no FLINT, each part's
 * digits are right, and what is exact about the parts stays so: e^(i pi) is -1. On a branch cut the
 * value is the limit that comes from turning counter-clockwise, as in mpmath and Arb.
 */
#ifndef NUMBER_COMPLEX_COMPLEX_H
#define NUMBER_COMPLEX_COMPLEX_H

#include "ball/step.h"
#include "number/arithmetic.h"

/* Every function here takes a real too, as one whose imaginary part is zero. */
static inline const Number *complex_re(const Number *z)
{
    return number_is_complex(z) ? &z->complex->re : z;
}

const Number *complex_im(const Number *z);

/* complex.c. A result whose imaginary part settles to zero is real. */
Number complex_new(Context *cx, Number re, Number im);
Number complex_map(Context *cx, Number z, NumberUnary *f); /* f of each part */
NumberBinary complex_add, complex_subtract, complex_multiply, complex_divide;
NumberUnary complex_norm, complex_abs, complex_arg, complex_conjugate, complex_cis;

/* Fails because real input has no real result, and names --complex. */
Number complex_refuse(Context *cx, const char *problem);

/* complex_power.c */
NumberBinary complex_power;

/* complex_functions.c: the principal value of a step that takes one argument. */
Number complex_function(Context *cx, Step step, Number z);

static inline Number complex_copy_re(const Number *z)
{
    return number_copy(complex_re(z));
}

static inline Number complex_copy_im(const Number *z)
{
    return number_copy(complex_im(z));
}

#endif
