/*
 * An enclosure forgets that two errors have one source. In m + (k - m) / 10 it lets the error of m
 * grow by a tenth, where in truth that shrinks by a tenth, and a loop multiplies the difference.
 *
 * Write t for a node's true value, m for its midpoint, and d for how far m is from the step's
 * exact result on its operands' midpoints. By the mean value theorem t - m is d plus the sum of
 * s (t - m) over the operands, where each slope s is taken somewhere in their enclosures. So the
 * root's error is the sum of w d over the steps, and of w (t - m) over the leaves, where a node's
 * weight w sums the products of slopes along every path to it. The weights are enclosed with their
 * signs, from the root down, and so they cancel where the errors do.
 */
#include "base/memory.h"
#include "number/real/freeze.h"
#include "number/real/walk.h"

enum { WEIGHT_GUARD_BITS = 48 };

typedef struct {
    Ball *weights;
    Ball shares[2]; /* of a node's weight, for each operand */
    Ball embedded, image;
    Magnitude error;
} Pass;

static bool share_by_slopes(Pass *pass, const Real *real, const Ball *weight)
{
    const Ball *balls[2] = {&real->operands[0]->ball, &real->operands[real->count - 1]->ball};
    if (real->embedding != EMBEDS_NONE)
        real_embedded_operands(real, balls[0], &pass->embedded, balls);
    for (size_t i = 0; i < real->count; i++) {
        if (!step_enclose_slope(&pass->shares[i], real_action(real), balls,
                                i + (real->embedding == EMBEDS_FIRST)))
            return false;
        ball_multiply(&pass->shares[i], &pass->shares[i], weight);
    }
    return true;
}

/* False where the step's slopes are not known. */
static bool share_weight(Pass *pass, const Real *real, const Ball *weight)
{
    if (real->count == 0 || real->count > 2 || !ball_is_bounded(weight) ||
        !ball_is_bounded(&real->operands[0]->ball) ||
        !ball_is_bounded(&real->operands[real->count - 1]->ball))
        return false;
    if (real_scales(real))
        real_run_embedding(&pass->shares[0], real, weight);
    else if (real->step != STEP_ADD && real->step != STEP_SUBTRACT)
        return share_by_slopes(pass, real, weight);
    for (size_t i = 0; !real_scales(real) && i < real->count; i++) {
        const bool subtracted =
            real->step == STEP_SUBTRACT && (i == 1 || real->embedding == EMBEDS_FIRST);
        (subtracted ? ball_negate : ball_set)(&pass->shares[i], weight);
    }
    return true;
}

/* A bound on d. The step is run afresh, for an operand may have been refined since. */
static Magnitude own_error(Pass *pass, const Real *real)
{
    /* These borrow the operands' limbs, and are only read. */
    Ball middles[2] = {real->operands[0]->ball, real->operands[real->count - 1]->ball};
    middles[0].radius = middles[1].radius = MAGNITUDE_ZERO;
    if (real->embedding != EMBEDS_NONE)
        real_run_embedding(&pass->image, real, middles);
    else
        step_enclose(&pass->image, real_action(real), (const Ball *[]){&middles[0], &middles[1]});
    if (mpfr_equal_p(pass->image.middle, real->ball.middle))
        return pass->image.radius;
    MPFR_DECL_INIT(gap, 64);
    mpfr_sub(gap, pass->image.middle, real->ball.middle, MPFR_RNDA);
    return magnitude_add(magnitude_of(gap), pass->image.radius);
}

static void add_error(Pass *pass, const Ball *weight, Magnitude error)
{
    pass->error = magnitude_add(pass->error, magnitude_multiply(ball_largest(weight), error));
}

static void pass_weight(Pass *pass, const Listed *item, const Ball *weight)
{
    const Real *real = item->node;
    const bool shared = share_weight(pass, real, weight);
    add_error(pass, weight, shared ? own_error(pass, real) : real->ball.radius);
    for (size_t i = 0; shared && i < real->count; i++) {
        const uint32_t at = item->operands[i];
        if (at == NOT_LISTED)
            add_error(pass, &pass->shares[i], real->operands[i]->ball.radius);
        else
            ball_add(&pass->weights[at], &pass->weights[at], &pass->shares[i]);
    }
}

static bool is_limited(const Real *real, UNUSED long parameter)
{
    return real->limited;
}

static bool is_deep(const Real *real, long least_depth)
{
    return real->depth >= least_depth;
}

void tighten(Real *real, uint32_t least_depth)
{
    if (!ball_is_bounded(&real->ball))
        return;
    /* The weights' own enclosures widen as much as the recipe's did. */
    const mpfr_prec_t whole = ball_precision(&real->ball);
    const mpfr_prec_t precision =
        MIN_OF(whole, (whole - MIN_OF(ball_accuracy(&real->ball), whole) + WEIGHT_GUARD_BITS) | 63);
    const Listing listing =
        walk_listing(&real, NULL, 1, real->limited ? is_limited : is_deep, least_depth);
    Pass pass = {.weights = memory_allocate(listing.count * sizeof(Ball)), .error = MAGNITUDE_ZERO};
    Ball *const scratch[] = {&pass.shares[0], &pass.shares[1], &pass.embedded, &pass.image};
    for (size_t i = 0; i < COUNT_OF(scratch); i++)
        ball_init(scratch[i], scratch[i] == &pass.image ? whole : precision);
    for (size_t i = 0; i < listing.count; i++) {
        ball_init(&pass.weights[i], precision);
        pass.weights[i].radius = MAGNITUDE_ZERO;
    }

    ball_set_long(&pass.weights[listing.count - 1], 1);
    for (size_t i = listing.count; i-- > 0;) {
        pass_weight(&pass, &listing.items[i], &pass.weights[i]);
        ball_clear(&pass.weights[i]);
    }
    if (magnitude_less(pass.error, real->ball.radius))
        real->ball.radius = pass.error;

    for (size_t i = 0; i < COUNT_OF(scratch); i++)
        ball_clear(scratch[i]);
    free(pass.weights);
    free(listing.items);
}
