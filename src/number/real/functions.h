/*
 * The constants and real functions. Each checks its domain, gives an exact result where one is
 * known, and otherwise adds a step to the recipe. All take any kind of number,
 * complex and varying ones included.
 */
#ifndef NUMBER_REAL_FUNCTIONS_H
#define NUMBER_REAL_FUNCTIONS_H

#include "number/arithmetic.h"

/* exponential.c */
Number number_e(Context *cx);
NumberUnary number_exp, number_ln, number_log2, number_log10;
NumberBinary number_log;
NumberUnary number_sinh, number_cosh, number_tanh, number_asinh, number_acosh, number_atanh;

/* trigonometry.c */
Number number_pi(Context *cx);
NumberUnary number_degrees; /* from degrees to radians */
NumberUnary number_sin, number_cos, number_tan, number_asin, number_acos, number_atan;
NumberBinary number_atan2;

/* special.c */
NumberUnary number_gamma, number_lgamma, number_erf, number_erfc, number_zeta;

/* Whether x is one of 0, -1, -2, ... */
bool number_is_gamma_pole(Context *cx, const Number *x, bool *is_pole);

/* statistical.c */
NumberUnary number_erfinv, number_erfcinv, number_normcdf, number_norminv;
NumberBinary number_beta, number_gammainc;
Number number_betainc(Context *cx, Number a, Number b, Number x);

/* higher.c. For the first three, the last argument is an index. */
Number number_polygamma(Context *cx, Number x, long order);
Number number_zeta_derivative(Context *cx, Number x, long order);
Number number_lambertw(Context *cx, Number x, long branch);
NumberUnary number_ei, number_ellipk, number_ellipe;
NumberBinary number_agm, number_besselj, number_bessely, number_besseli, number_besselk;

#endif
