/* Steps that only Arb can enclose. */
#ifndef NUMBER_REAL_ARB_STEP_H
#define NUMBER_REAL_ARB_STEP_H

#include "number/real/domain.h"

/* Where the arguments lie, as far as their caller has found out. */
typedef enum {
    DOMAIN_INSIDE,   /* or they are complex or vary, and so were not looked at */
    DOMAIN_OUTSIDE,  /* the result is not real */
    DOMAIN_SINGULAR, /* there is no result */
    DOMAIN_FAILED,
} Domain;

/* For a function that is real above a bound and singular at it, from domain_side. */
static inline Domain domain_above(int side)
{
    return side == SIDE_FAILED ? DOMAIN_FAILED
           : side < 0          ? DOMAIN_OUTSIDE
           : side == 0         ? DOMAIN_SINGULAR
                               : DOMAIN_INSIDE;
}

/* The same for one that is real below it. */
static inline Domain domain_below(int side)
{
    return domain_above(side == 1 || side == -1 ? -side : side);
}

/* Checks the module and the sizes, and takes the arguments. `needs` says what the function takes.
 */
Number arb_step(Context *cx, Action action, Number *arguments, size_t count, Domain domain,
                const char *needs);

#endif
