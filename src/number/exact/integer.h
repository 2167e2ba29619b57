/* Functions of integers. A fixed width counts by its value, and results are plain. */
#ifndef NUMBER_EXACT_INTEGER_H
#define NUMBER_EXACT_INTEGER_H

#include "number/arithmetic.h"

NumberUnary number_factorial, number_double_factorial, number_fibonacci, number_isqrt;
NumberUnary number_next_prime;
NumberBinary number_gcd, number_lcm, number_binomial, number_permutations, number_inverse_modulo;
Number number_power_modulo(Context *cx, Number base, Number exponent, Number modulus);

/* Certain below 2^64. Above, no composite is known to pass the test that is used. */
bool number_is_prime(const Number *integer);

/* Fails unless x is an integer. `user` names what needs one. */
bool number_require_integer(Context *cx, const Number *x, const char *user);

#endif
