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

/* A step's operands, and its slope by each. */
typedef struct {
    const Ball *operands[MOST_OPERANDS];
    size_t count;
    Ball embedded, slopes[2], middles[2], image;
} Local;

static bool find_slopes(Local *local, const Real *real)
{
    if (real->count == 0 || real->count > 2)
        return false;
    local->count = real_operand_balls(real, local->operands, &local->embedded);
    for (size_t i = 0; i < local->count; i++)
        if (!ball_is_bounded(local->operands[i]) ||
            !step_enclose_slope(&local->slopes[i], real_action(real), local->operands, i))
            return false;
    return true;
}

/* A bound on d. The step is run afresh, for an operand may have been refined since. */
static Magnitude own_error(Local *local, const Real *real)
{
    const Ball *middles[2] = {NULL};
    for (size_t i = 0; i < local->count; i++) {
        Ball *middle = &local->middles[i];
        ball_finish(middle, mpfr_set(middle->middle, local->operands[i]->middle, MPFR_RNDN),
                    MAGNITUDE_ZERO);
        middles[i] = local->operands[i] == &local->embedded ? &local->embedded : middle;
    }
    step_enclose(&local->image, real_action(real), middles);
    MPFR_DECL_INIT(gap, 64);
    mpfr_sub(gap, local->image.middle, real->ball.middle, MPFR_RNDA);
    return magnitude_add(magnitude_of(gap), local->image.radius);
}

/* Hands the node's weight on to its operands, and returns what it adds to the root's error. */
static Magnitude pass_weight(Local *local, const Listed *item, const Ball *weight, Ball *weights)
{
    const Real *real = item->node;
    if (!ball_is_bounded(weight) || !find_slopes(local, real))
        return magnitude_multiply(ball_largest(weight), real->ball.radius);

    Magnitude error = magnitude_multiply(ball_largest(weight), own_error(local, real));
    for (size_t i = 0; i < real->count; i++) {
        Ball *share = &local->slopes[i + (real->embedding == EMBEDS_FIRST)];
        ball_multiply(share, share, weight);
        if (item->operands[i] != NOT_LISTED)
            ball_add(&weights[item->operands[i]], &weights[item->operands[i]], share);
        else
            error = magnitude_add(
                error, magnitude_multiply(ball_largest(share), real->operands[i]->ball.radius));
    }
    return error;
}

static bool is_limited(const Real *real, UNUSED long parameter)
{
    return real->limited;
}

void tighten(Real *real)
{
    if (!ball_is_bounded(&real->ball))
        return;
    const mpfr_prec_t precision = ball_precision(&real->ball);
    const Listing listing = walk_listing(&real, NULL, 1, real->limited ? is_limited : NULL);
    Ball *weights = memory_allocate(listing.count * sizeof *weights);
    for (size_t i = 0; i < listing.count; i++) {
        ball_init(&weights[i], precision);
        ball_set_long(&weights[i], i == listing.count - 1);
    }

    Local local;
    Ball *const scratch[] = {&local.embedded,   &local.slopes[0],  &local.slopes[1],
                             &local.middles[0], &local.middles[1], &local.image};
    for (size_t i = 0; i < COUNT_OF(scratch); i++)
        ball_init(scratch[i], precision);
    Magnitude error = MAGNITUDE_ZERO;
    for (size_t i = listing.count; i-- > 0;) {
        error = magnitude_add(error, pass_weight(&local, &listing.items[i], &weights[i], weights));
        ball_clear(&weights[i]);
    }
    if (magnitude_less(error, real->ball.radius))
        real->ball.radius = error;

    for (size_t i = 0; i < COUNT_OF(scratch); i++)
        ball_clear(scratch[i]);
    free(weights);
    free(listing.items);
}
