/* Steps that the real functions share. */
#ifndef NUMBER_REAL_DOMAIN_H
#define NUMBER_REAL_DOMAIN_H

#include "number/real/real.h"

static inline bool domain_compare(Context *cx, const Number *x, long bound, int *order)
{
    const Number other = number_small(bound);
    return bound ? number_compare(cx, x, &other, order) : number_sign(cx, x, order);
}

/* f(x), for an f that is defined everywhere and whose one exact value is f(0). */
static inline Number domain_total(Context *cx, BallUnary *f, Number x, long at_zero)
{
    return known_equals(&x, 0) ? number_replace(x, number_small(at_zero)) : real_unary(cx, f, x);
}

/* Sets `place` to -1 or 1 if x is that end of [-1, 1], to 0 inside it, and to 2 outside. */
static inline bool domain_unit_interval(Context *cx, const Number *x, int *place)
{
    int above = 0, below = 0;
    if (!domain_compare(cx, x, 1, &above) || !domain_compare(cx, x, -1, &below))
        return false;
    *place = above > 0 || below < 0 ? 2 : (above == 0) - (below == 0);
    return true;
}

#endif
