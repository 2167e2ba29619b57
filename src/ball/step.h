/*
 * The steps that a real's recipe is made of.
 *
 * A step is only a name, so that one recipe can be replayed in several ways: over enclosures here,
 * and over Arb's balls, intervals or Calcium's exact numbers in the FLINT module.
 */
#ifndef BALL_STEP_H
#define BALL_STEP_H

#include "ball/ball.h"

typedef enum {
    /* Leaves. */
    STEP_FROZEN,  /* has lost its recipe, and is known only by its enclosure */
    STEP_UNKNOWN, /* the variable of an equation or an integral */
    STEP_DEFINED, /* a root or an integral, which the module can refine */
    STEP_RATIONAL,
    STEP_SIGNED_ROOT,
    STEP_PI,
    STEP_E,
    STEP_EULER,
    STEP_CATALAN,

    STEP_ADD,
    STEP_SUBTRACT,
    STEP_MULTIPLY,
    STEP_DIVIDE,
    STEP_NEGATE,
    STEP_POWER, /* to the index */
    STEP_ROOT,  /* of the index's degree; an odd root of a negative number is real */
    STEP_ABS,

    STEP_EXP,
    STEP_LN,
    STEP_LOG2,
    STEP_LOG10,
    STEP_SIN,
    STEP_COS,
    STEP_TAN,
    STEP_ASIN,
    STEP_ACOS,
    STEP_ATAN,
    STEP_SINH,
    STEP_COSH,
    STEP_TANH,
    STEP_ASINH,
    STEP_ACOSH,
    STEP_ATANH,

    STEP_GAMMA,
    STEP_LGAMMA,
    STEP_ERF,
    STEP_ERFC,
    STEP_ZETA, /* the index counts derivatives, here and for digamma */

    /* Only the module encloses these. */
    STEP_DIGAMMA,
    STEP_ERFINV,
    STEP_ERFCINV,
    STEP_LAMBERTW, /* on the index's branch */
    STEP_EI,
    STEP_ELLIPK,
    STEP_ELLIPE,
    STEP_AGM,
    STEP_BESSELJ,
    STEP_BESSELY,
    STEP_BESSELI,
    STEP_BESSELK,
    STEP_GAMMAINC,
    STEP_BETAINC,

    /* These occur only over an unknown. For a number, the choice that they make is settled at once.
     */
    STEP_SIGN,
    STEP_FLOOR,
    STEP_MIN,
    STEP_MAX,
    STEP_RAISE, /* a power with any exponent */

    STEP_COUNT,
} Step;

/* A step that gives one part of a complex result takes both parts of each argument. */
typedef enum { PART_WHOLE, PART_REAL, PART_IMAGINARY } Part;

enum { MOST_ARGUMENTS = 3, MOST_OPERANDS = 2 * MOST_ARGUMENTS };

typedef struct {
    Step step;
    Part part;
    long index;
} Action;

static inline bool step_is_arithmetic(Step step)
{
    return step >= STEP_ADD && step <= STEP_DIVIDE;
}

static inline bool step_is_special(Step step)
{
    return step >= STEP_GAMMA && step <= STEP_BETAINC;
}

/* Whether MPFR alone cannot do it. */
static inline bool action_needs_flint(Action action)
{
    return action.part != PART_WHOLE || action.step == STEP_DEFINED || action.step > STEP_ZETA ||
           (action.step == STEP_ZETA && action.index > 0);
}

const char *step_name(Step step);

/* Whether Arb is enough quicker than MPFR at this precision to be worth loading. */
bool step_prefers_flint(Step step, mpfr_prec_t precision);

/* For a constant or a step with operands, unless it needs FLINT. The operands are bounded. */
void step_enclose(Ball *result, Action action, const Ball *const *operands);

/*
 * Encloses the derivative by one operand, over all the operands' points. False where no rule is
 * known.
 */
bool step_enclose_slope(Ball *slope, Action action, const Ball *const *operands, size_t by);

#endif
