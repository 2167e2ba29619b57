#include "number/real/survey.h"

#include <stdlib.h>

#include "number/real/walk.h"

enum {
    SURE_BITS = 16,
    LARGEST_SIZE_BITS = 50,
    ELEMENTARY_PRODUCTS = 60,
    SPECIAL_PRODUCTS = 20,
    INTEGRAL_PRODUCTS = 30000
};

static long exponent_of(const Ball *ball)
{
    return mpfr_regular_p(ball->middle) && ball_is_accurate(ball, SURE_BITS)
               ? mpfr_get_exp(ball->middle)
               : 0;
}

static long exact_bits(const Real *real)
{
    if (real->step == STEP_DEFINED)
        return 0;
    View view;
    const mpq_srcptr q = number_mpq(&real->exact, &view);
    return (long)MAX_OF(mpz_sizeinbase(mpq_numref(q), 2), mpz_sizeinbase(mpq_denref(q), 2));
}

/* A sum or a function can come as near to a short number as its operands are vast or tiny, and some
 * come exponentially nearer. A product or a logarithm cannot. */
static long nearness_bits(const Real *real)
{
    const Step step = real->step;
    if ((step >= STEP_MULTIPLY && step <= STEP_ABS) || (step >= STEP_LN && step <= STEP_LOG10))
        return 0;
    const bool squares = step == STEP_ERF || step == STEP_ERFC;
    const bool saturates =
        squares || step == STEP_TANH || step == STEP_ZETA || step == STEP_GAMMAINC;
    long bits = 0;
    for (size_t i = 0; i < real->count; i++) {
        long size = exponent_of(&real->operands[i]->ball);
        if (saturates && size > 0)
            size = 1L << MIN_OF(MIN_OF(size, 32) * (squares ? 2 : 1), LARGEST_SIZE_BITS);
        bits = MAX_OF(bits, labs(size));
    }
    return MIN_OF(bits, 1L << LARGEST_SIZE_BITS);
}

static void add_cost(Survey *survey, const Real *real)
{
    if (real->step == STEP_DEFINED && real->defined->is_integral) {
        survey->has_integral = true;
        survey->slow += INTEGRAL_PRODUCTS;
    } else if (step_is_special(real->step) || real->step == STEP_DEFINED) {
        survey->slow += SPECIAL_PRODUCTS;
    } else if (real->step == STEP_ADD || real->step == STEP_SUBTRACT || real->step == STEP_NEGATE ||
               (real->embedding != EMBEDS_NONE && number_is_short(&real->exact))) {
        survey->sums++;
    } else {
        const bool is_constant = real->step >= STEP_PI && real->step <= STEP_CATALAN;
        survey->products += real->step >= STEP_EXP || is_constant ? ELEMENTARY_PRODUCTS : 1;
    }
}

Survey survey_recipe(Real *real)
{
    Survey survey = {0};
    Walk walk = {0};
    walk_from(&walk, real, NULL, 0);
    for (size_t i = 0; i < walk.count; i++) {
        const Real *node = walk.nodes[i];
        survey.reach = MAX_OF(survey.reach, labs(exponent_of(&node->ball)));
        const long bits = exact_bits(node), nearness = nearness_bits(node);
        survey.sizes = MAX_OF(survey.sizes, MAX_OF(bits, nearness));
        if (node->precision != PRECISION_FINAL && node->count > 0)
            survey.finest = MAX_OF(survey.finest, node->precision);
        survey.needs_flint |= action_needs_flint(real_action(node));
        add_cost(&survey, node);
    }
    walk_end(&walk);
    survey.reach = MIN_OF(survey.reach, 1L << LARGEST_SIZE_BITS);
    return survey;
}

/* A product of n limbs takes about 0.002 n^1.5 microseconds, a sum 0.002 n, and any step 0.03. */
mpfr_prec_t survey_affordable(const Survey *survey, double microseconds)
{
    const double half_doubling = 1.4142, its_cost = 1.6818;
    double limbs = 2, product = 0.0057;
    while ((0.03 + product * its_cost) * (survey->products + survey->slow * limbs * half_doubling) +
               (0.03 + 0.002 * limbs) * survey->sums <
           microseconds) {
        limbs *= half_doubling;
        product *= its_cost;
    }
    return (mpfr_prec_t)(limbs * 64);
}
