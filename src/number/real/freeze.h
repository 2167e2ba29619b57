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

/* A running total that nothing else refers to: its recipe is of no use, and is best freed while
 * warm. */
static inline bool freeze_is_free(const Real *real)
{
    return real->limited && !real->braided && real->count > 0 &&
           (real->step == STEP_ADD || real->step == STEP_SUBTRACT) &&
           real->operands[0]->step == STEP_FROZEN && real->operands[0]->references == 1 &&
           (real->count == 1 || !real->operands[1]->limited) &&
           real->precision >= (mpfr_prec_t)real->working;
}

static inline bool freeze_is_due(const Real *real)
{
    const uint64_t nodes = MAX_OF(real->depth, real->size);
    if (LIKELY(!real->limited) || real->varies)
        return nodes > RECIPE_NODES;
    if (freeze_is_free(real) || nodes > (real->braided ? RECIPE_NODES : PLAIN_NODES) ||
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

/*
 * tighten.c: lowers the radius to what the errors of the recipe's steps can really add up to. Parts
 * that are less deep than `least_depth` count with the radius that they have.
 */
void tighten(Real *real, uint32_t least_depth);

#endif
