/*
 * Long loops in bounded memory.
 *
 * A recipe that has grown too long is dropped, and only its enclosure stays. What follows from it
 * is `limited`: its error can no longer be lowered. So the first freeze measures what the loop has
 * lost so far, and keeps bits in proportion. Later ones undo what the enclosures overstated.
 */
#ifndef NUMBER_REAL_FREEZE_H
#define NUMBER_REAL_FREEZE_H

#include "number/real/real.h"

enum {
    RECIPE_NODES = 100000,
    LIMITED_BITS = 1 << 28, /* in the enclosures of a limited recipe */
    PLAIN_NODES = 1024,     /* in one that is not braided, since a longer one would gain nothing */
    FIRST_CHECK_DEPTH = 32,
};

static inline bool freeze_is_due(const Real *real)
{
    const uint64_t nodes = MAX_OF(real->depth, real->size);
    if (LIKELY(!real->limited) || real->varies)
        return nodes > RECIPE_NODES;
    if (nodes > (real->braided ? RECIPE_NODES : PLAIN_NODES) ||
        nodes * real->working > LIMITED_BITS + (uint64_t)real->working)
        return true;
    /* Checking at each doubling keeps the cost in proportion to the steps. */
    return real->depth >= FIRST_CHECK_DEPTH && (real->depth & (real->depth - 1)) == 0 &&
           real->braided && !ball_is_accurate(&real->ball, real->keeps);
}

/* freeze.c */
bool freeze(Context *cx, Real *real);

/* Brings the operands of a limited node that still have their recipes up to its precision. */
bool freeze_prepare_operands(Context *cx, const Real *real);

/* Says why a limited value cannot answer, and what to do. Returns false. */
bool freeze_fail(Context *cx, const Real *real, bool at_boundary);

/* tighten.c: lowers the radius to what the errors of the recipe's steps can really add up to. */
void tighten(Real *real);

#endif
