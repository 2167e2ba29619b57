/* Recipes as the module sees them: flat, with operands before their users, and each part once. */
#ifndef FLINT_FORMULA_H
#define FLINT_FORMULA_H

#include "ball/step.h"

/* A number that the module has defined and can refine. The rest of it is the module's own. */
typedef struct Defined Defined;
struct Defined {
    size_t references;
    void (*destroy)(Defined *defined);
    bool is_integral;  /* which makes each further digit costly */
    bool is_exhausted; /* more precision would only take longer */
};

static inline Defined *defined_copy(Defined *defined)
{
    defined->references++;
    return defined;
}

static inline void defined_release(Defined *defined)
{
    if (defined && --defined->references == 0)
        defined->destroy(defined);
}

typedef struct {
    Action action;
    uint32_t count;
    uint32_t operands[MOST_OPERANDS]; /* positions of earlier terms */
    bool varies;                      /* with the unknown */
    const Ball *ball;                 /* what is known of it so far; a rational may have none */
    union {
        mpq_srcptr exact; /* of STEP_RATIONAL and STEP_SIGNED_ROOT */
        Defined *defined;
    };
} Term;

/* It is only lent to the module, which copies what it keeps. */
typedef struct {
    Term *terms;
    size_t count;
    uint32_t *outputs;
    size_t output_count;
} Formula;

#endif
