/*
 * The commonest functions of a Float64, by way of the x87's 64-bit precision. Each stores the
 * correctly rounded value, or returns false: on other machines, and about once in 50 calls.
 */
#ifndef NUMBER_FLOAT_EXTENDED_H
#define NUMBER_FLOAT_EXTENDED_H

#include <stdbool.h>

typedef bool Extended(double x, double *value);

Extended extended_sin, extended_cos, extended_exp, extended_ln;

#endif
