/* Steps that the real functions share. */
#ifndef NUMBER_REAL_DOMAIN_H
#define NUMBER_REAL_DOMAIN_H

#include "number/complex/complex.h"
#include "number/real/real.h"

static inline bool domain_compare(Context *cx, const Number *x, long bound, int *order)
{
    const Number other = number_small(bound);
    return bound ? number_compare(cx, x, &other, order) : number_sign(cx, x, order);
}

/* What domain_side gives where x is complex or varies, and after a failure. */
enum { SIDE_OFF_LINE = 2, SIDE_FAILED };

/* -1, 0 or 1 as x is below the bound, at it or above it. */
static inline int domain_side(Context *cx, const Number *x, long bound)
{
    int order = SIDE_OFF_LINE;
    return number_is_off_line(x) || domain_compare(cx, x, bound, &order) ? order : SIDE_FAILED;
}

/* The step for a number that is complex, or varies. Neither has a domain that can be checked here.
 */
static inline Number domain_off_line(Context *cx, Step step, Number x)
{
    return number_varies(&x) ? real_unary(cx, step, x) : complex_function(cx, step, x);
}

/* The step for a real whose result is not real. `problem` says so, unless that is allowed. */
static inline Number domain_leave(Context *cx, Step step, Number x, const char *problem)
{
    return cx->complex ? complex_function(cx, step, x)
                       : number_replace(x, complex_refuse(cx, problem));
}

/* For a step that is defined everywhere, and whose one exact value is at 0. */
static inline Number domain_total(Context *cx, Step step, Number x, long at_zero)
{
    if (number_is_off_line(&x))
        return domain_off_line(cx, step, x);
    return known_equals(&x, 0) ? number_replace(x, number_small(at_zero)) : real_unary(cx, step, x);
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
