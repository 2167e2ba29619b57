#include "number/real/freeze.h"

#include <stdlib.h>

#include "number/real/survey.h"
#include "number/real/walk.h"

enum {
    ROUNDING_BITS = 24,    /* what the roundings of a long recipe add up to, if none is magnified */
    COMFORTABLE_BITS = 28, /* with this many to spare, a slow loss is not yet worth undoing */
    PLANNED_RECIPES = 20,  /* a true loss is allowed for over this many times the steps so far */
    MOST_PLANNED_BITS = 16384,
    STRETCH_BITS = 64,
    TIGHTENINGS = 8, /* for each stretch, which allows for several variables */
    SHALLOW_DEPTH = 64,
    SHALLOW_DOUBLINGS = 5,
    OPERAND_SLACK_BITS = 40,
};

static const double budget_microseconds = 1.5e6;

/* Replays until the enclosure is that accurate, or the precision would pass `most`. */
static bool sharpen(Context *cx, Real *real, long bits, mpfr_prec_t precision, mpfr_prec_t most)
{
    for (;;) {
        if (!real_refine(cx, real, precision))
            return false;
        if (ball_is_accurate(&real->ball, bits))
            return true;
        /* Where errors grow in proportion, the radius tells how many bits are missing. */
        const long accuracy = ball_accuracy(&real->ball), excess = real->ball.radius.exponent;
        const long missing = accuracy > 0                  ? bits - accuracy
                             : excess > 0 && excess < most ? bits + excess
                                                           : precision;
        precision = (precision + missing + 32) | 63;
        if (precision > most)
            return true;
    }
}

static long square_root(long n)
{
    long root = 0;
    while (root * root < n)
        root++;
    return root;
}

/*
 * Each later freeze costs a braided loop about a bit, and comes when a quarter of the spare bits
 * seem lost. So the steps that it can go are in proportion to the square of those bits.
 */
static long spare_for(long seeming_loss, long true_loss)
{
    const long for_true =
        MIN_OF(PLANNED_RECIPES * MAX_OF(true_loss - ROUNDING_BITS, 0), MOST_PLANNED_BITS);
    return for_true +
           (seeming_loss > MAX_OF(true_loss, ROUNDING_BITS) ? 16 * square_root(seeming_loss) : 0);
}

static long loss_of(const Real *real)
{
    return ball_is_exact(&real->ball) ? 0 : MAX_OF(real->precision - ball_accuracy(&real->ball), 0);
}

/* The depth at which the recipe's longest path seems to have lost a stretch's bits. */
static uint32_t stretch_depth(const Real *real)
{
    while (real->count > 0 && loss_of(real) > STRETCH_BITS) {
        const Real *last = real->operands[real->count - 1];
        real = last->depth > real->operands[0]->depth ? last : real->operands[0];
    }
    return MAX_OF(real->depth, FIRST_CHECK_DEPTH);
}

/* Replays the recipe, and tightens what each stretch of it hands on to the next. */
static bool replay_in_stretches(Context *cx, Real *real, uint32_t length, mpfr_prec_t precision)
{
    const Listing listing = walk_listing(&real, NULL, 1, NULL, 0);
    size_t allowance = TIGHTENINGS * (1 + (size_t)real->depth / length);
    bool done = true;
    for (size_t at = 0; done && allowance > 0 && at < listing.count; at++) {
        Real *node = listing.items[at].node;
        for (size_t i = 0; allowance > 0 && i < node->count; i++) {
            Real *operand = node->operands[i];
            if (operand->braided && operand->depth / length < node->depth / length) {
                tighten(operand, operand->depth / length * length);
                allowance = ball_is_bounded(&operand->ball) ? allowance - 1 : 0;
            }
        }
        const bool is_stale = node->precision < precision || (node->count > 0 && node->braided &&
                                                              node->precision != PRECISION_FINAL);
        done = context_poll(cx) && (!is_stale || real_compute(cx, node, precision));
    }
    free(listing.items);
    tighten(real, real->depth / length * length);
    return done;
}

/* Replays plainly, from a precision that may do. It leaves the enclosure wide if none is
 * affordable. */
static bool replay_whole(Context *cx, Real *real, long likely_loss)
{
    const Survey survey = survey_recipe(real);
    const mpfr_prec_t printing = real_printing_precision(cx);
    const mpfr_prec_t most =
        printing + MAX_OF(survey_affordable(&survey, budget_microseconds), 4 * printing);

    /* Another variable of the same loop may have been frozen a step ago, and found what is needed.
     */
    const mpfr_prec_t start = MAX_OF(printing, MIN_OF(survey.finest, most));
    return likely_loss > most ||
           sharpen(cx, real, printing - 2L * ROUNDING_BITS,
                   likely_loss ? MIN_OF(start + likely_loss, most) | 63 : start, most);
}

static bool freeze_whole_recipe(Context *cx, Real *real)
{
    const mpfr_prec_t printing = real_printing_precision(cx);
    long likely_loss = 0;

    /* A loop that forgets its errors, as a moving average does, may only seem to lose them. */
    if (real->braided && !ball_is_accurate(&real->ball, 1)) {
        const uint32_t length = stretch_depth(real);
        real->working = (uint32_t)(printing + 2L * STRETCH_BITS);
        if (!replay_in_stretches(cx, real, length, real->working))
            return false;
        if (ball_is_accurate(&real->ball, (long)real->working - ROUNDING_BITS))
            return true;
        likely_loss = STRETCH_BITS * (long)real->depth / length;
    }
    if (!replay_whole(cx, real, likely_loss))
        return false;
    real->working = (uint32_t)printing;
    if (!ball_is_accurate(&real->ball, cx->wanted_bits))
        return true;

    /* A braided loop that seems to lose very much either loses nothing, or more than can be kept.
     */
    const long seeming_loss = loss_of(real);
    if (real->braided && seeming_loss > ROUNDING_BITS && real->precision <= SHRINK_PRECISION)
        tighten(real, 0);
    const long true_loss = real->braided && real->precision > SHRINK_PRECISION ? 0 : loss_of(real);
    const mpfr_prec_t working = (printing + spare_for(seeming_loss, true_loss)) | 63;
    real->working = (uint32_t)working;
    return working == printing || real_refine(cx, real, (working + seeming_loss) | 63);
}

static bool freeze_again(Context *cx, Real *real)
{
    const mpfr_prec_t printing = real_printing_precision(cx);
    if (!real_refine(cx, real, MAX_OF(printing, real->working)))
        return false;
    const bool comfortable = real->working <= printing &&
                             ball_is_accurate(&real->ball, cx->wanted_bits + COMFORTABLE_BITS);
    if (real->braided && !comfortable)
        tighten(real, 0);
    return true;
}

bool freeze(Context *cx, Real *real)
{
    if (real->varies)
        return context_fail(cx, "an expression in an unknown has more steps than the limit of %d",
                            RECIPE_NODES);
    if (!freeze_is_free(real) &&
        !(real->limited ? freeze_again(cx, real) : freeze_whole_recipe(cx, real)))
        return false;

    real_drop_recipe(real, STEP_FROZEN);
    if (ball_precision(&real->ball) > (mpfr_prec_t)real->working && !ball_is_exact(&real->ball))
        ball_shrink(&real->ball, real->working);
    real->precision = PRECISION_FINAL;
    real->limited = !ball_is_exact(&real->ball);
    real->working = real->limited ? real->working : 0;
    const long accuracy = MIN_OF(ball_accuracy(&real->ball), (long)real->working);
    real->keeps =
        (uint32_t)(accuracy > cx->wanted_bits ? accuracy - (accuracy - cx->wanted_bits) / 4
                                              : accuracy / 2);
    return true;
}

bool freeze_prepare_operands(Context *cx, const Real *real)
{
    const mpfr_prec_t working = real->working;
    const long bits = working - OPERAND_SLACK_BITS;
    for (size_t i = 0; i < real->count; i++) {
        Real *operand = real->operands[i];
        if (operand->limited ||
            (operand->precision >= working && ball_is_accurate(&operand->ball, bits)))
            continue;
        mpfr_prec_t most = working << SHALLOW_DOUBLINGS;
        if (operand->depth > SHALLOW_DEPTH && !ball_is_accurate(&operand->ball, bits)) {
            const Survey survey = survey_recipe(operand);
            most = MAX_OF(
                most, MIN_OF(survey_affordable(&survey, budget_microseconds), MOST_PLANNED_BITS));
        }
        if (!sharpen(cx, operand, bits, working, most))
            return false;
    }
    return true;
}

bool freeze_fail(Context *cx, const Real *real, bool at_boundary)
{
    context_fail(cx, "this value took too many steps to be computed again, and ");
    if (real_printing_precision(cx) > (mpfr_prec_t)real->working)
        context_advise(cx,
                       "was kept to fewer digits; raise the digits first, before it is computed");
    else if (at_boundary && real->ball.radius.exponent < -cx->wanted_bits / 2)
        context_advise(
            cx,
            "it lies too near to zero, or to where the answer changes; round it first, as in "
            "round(x, %ld)",
            (long)((double)MIN_OF(-real->ball.radius.exponent, cx->wanted_bits) / BITS_PER_DIGIT) -
                2);
    else
        context_advise(cx, "each step lost digits; to go on with rounded numbers, use --float "
                           "Float64, or round inside the loop, as in x = round(x, 30)");
    return false;
}
