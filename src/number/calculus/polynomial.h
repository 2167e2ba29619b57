/* Polynomials as their coefficients, constant term first. Those may be any numbers. */
#ifndef NUMBER_CALCULUS_POLYNOMIAL_H
#define NUMBER_CALCULUS_POLYNOMIAL_H

#include "number/calculus/expression.h"

enum { MOST_DEGREE = 1000, NOT_POLYNOMIAL = -1 };

/* A bound on the degree, or NOT_POLYNOMIAL. Both functions take an f whose parts are complex too.
 */
double polynomial_degree(const Number *f, const Number *unknown);

/* For a degree up to MOST_DEGREE. */
bool polynomial_expand(Context *cx, const Number *f, const Number *unknown, Numbers *p);

/* Drops the leading coefficients that are zero. */
bool polynomial_trim(Context *cx, Numbers *p);

bool polynomial_multiply(Context *cx, Numbers *product, const Numbers *a, const Numbers *b);
Number polynomial_at(Context *cx, const Numbers *p, const Number *x);
bool polynomial_is_rational(const Numbers *p);

/*
 * polynomial_roots.c: adds the roots of a trimmed polynomial, in no order. For real roots alone, it
 * must be rational or at most quadratic.
 */
bool polynomial_roots(Context *cx, const Numbers *p, bool complex_too, Numbers *roots);

#endif
