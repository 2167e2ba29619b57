/*
 * Calcium has no bound on its time, and a clock would make answers differ between machines. So it
 * gets only formulas that are small in terms, in irrational parts, in degree and in their numbers.
 */
#include <math.h>

#include "flint/module/module.h"

enum {
    MOST_TERMS = 1000,
    MOST_GENERATORS = 24,
    MOST_EXACT_BITS = 1 << 17,
    MOST_ROOT_DEGREE = 120,
    MOST_ARGUMENT_EXPONENT = 26, /* of exp and its kin, whose relations Calcium writes as powers */
    MOST_GAMMA_EXPONENT = 13,
};

static const double most_algebraic_degree = 1e6, most_monomials = 3e4;

/* Bounds on a term as a fraction of polynomials in the irrational parts. */
typedef struct {
    double above, below;
} Degrees;

static Degrees degrees_of(const Term *term, const Degrees *known)
{
    const Degrees a = known[term->operands[0]], b = known[term->operands[1]];
    const double times = (double)unsigned_abs(term->action.index);
    switch (term->action.step) {
    case STEP_RATIONAL:
        return (Degrees){0, 0};
    case STEP_NEGATE:
        return a;
    case STEP_ADD:
    case STEP_SUBTRACT:
        return (Degrees){fmax(a.above + b.below, b.above + a.below), a.below + b.below};
    case STEP_MULTIPLY:
        return (Degrees){a.above + b.above, a.below + b.below};
    case STEP_DIVIDE:
        return (Degrees){a.above + b.below, a.below + b.above};
    case STEP_POWER:
        return term->action.index < 0 ? (Degrees){times * fmax(a.below, 1), times * a.above}
                                      : (Degrees){times * fmax(a.above, 1), times * a.below};
    default:
        return (Degrees){1, 0};
    }
}

static long exponent_of(const Term *term)
{
    if (!term->ball)
        return (long)mpz_sizeinbase(mpq_numref(term->exact), 2) -
               (long)mpz_sizeinbase(mpq_denref(term->exact), 2);
    return mpfr_regular_p(term->ball->middle) ? mpfr_get_exp(term->ball->middle) : 0;
}

static bool has_modest_numbers(const Formula *formula, const Term *term)
{
    const Step step = term->action.step;
    if (step == STEP_RATIONAL || step == STEP_SIGNED_ROOT)
        return mpz_sizeinbase(mpq_numref(term->exact), 2) +
                   mpz_sizeinbase(mpq_denref(term->exact), 2) <=
               MOST_EXACT_BITS;
    if (step == STEP_ROOT)
        return term->action.index <= MOST_ROOT_DEGREE;
    if (step == STEP_POWER)
        return labs(exponent_of(term)) <= 8L * MOST_EXACT_BITS;
    const long size = term->count > 0 ? exponent_of(&formula->terms[term->operands[0]]) : 0;
    if (step == STEP_GAMMA || step == STEP_LGAMMA)
        return size <= MOST_GAMMA_EXPONENT;
    return step < STEP_EXP || (step >= STEP_LN && step <= STEP_LOG10) ||
           size <= MOST_ARGUMENT_EXPONENT;
}

bool provable_by_size(const Formula *formula)
{
    if (formula->count > MOST_TERMS)
        return false;
    Degrees *degrees = flint_calloc(formula->count, sizeof *degrees);
    double highest = 0;
    long generators = 0, square_roots = 0;
    bool modest = true;
    for (size_t at = 0; at < formula->count; at++) {
        const Term *term = &formula->terms[at];
        const Step step = term->action.step;
        degrees[at] = degrees_of(term, degrees);
        highest = fmax(highest, degrees[at].above + degrees[at].below);
        square_roots += step == STEP_SIGNED_ROOT;
        generators += step != STEP_RATIONAL && (step < STEP_ADD || step > STEP_POWER);
        modest &= has_modest_numbers(formula, term);
    }
    flint_free(degrees);

    /* A power of a square root is reduced as it is built. Others spread into this many monomials.
     */
    double monomials = 1;
    for (long k = 1; k <= generators; k++)
        monomials *= (highest + (double)k) / (double)k;
    const bool reduces = generators == square_roots && generators <= 4;
    return modest && generators <= MOST_GENERATORS &&
           (reduces ? highest <= most_algebraic_degree : monomials <= most_monomials);
}
