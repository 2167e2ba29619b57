/* Equations, integrals and derivatives. `f` is an expression in `unknown`, or any other number. */
#ifndef NUMBER_CALCULUS_CALCULUS_H
#define NUMBER_CALCULUS_CALCULUS_H

#include "number/calculus/numbers.h"

/* What lies between two real numbers. A NULL end is infinite. */
typedef struct {
    const Number *low, *high;
} Stretch;

/* The distinct real roots, in order. The ends are both finite or both infinite, and count too. */
bool calculus_solve(Context *cx, const Number *f, const Number *unknown, Stretch stretch,
                    Numbers *roots);

/* All roots of a quotient of polynomials. */
bool calculus_solve_complex(Context *cx, const Number *f, const Number *unknown, Numbers *roots);

/* The ends are in order, unless they vary with another unknown. */
Number calculus_integrate(Context *cx, const Number *f, const Number *unknown, Stretch stretch);

Number calculus_derivative(Context *cx, const Number *f, const Number *unknown, const Number *x);

#endif
