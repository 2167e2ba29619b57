/* Arithmetic on intervals. An infinite end is a bound and never a value, so zero times it is zero.
 */
#include "flint/module/curve.h"

void range_init(Range *range)
{
    arf_init(range->low);
    arf_init(range->high);
}

void range_clear(Range *range)
{
    arf_clear(range->low);
    arf_clear(range->high);
}

void range_set_whole(Range *range)
{
    arf_neg_inf(range->low);
    arf_pos_inf(range->high);
}

void range_from_ball(Range *range, const arb_t x, slong precision)
{
    if (arb_is_finite(x))
        arb_get_interval_arf(range->low, range->high, x, precision);
    else
        range_set_whole(range);
}

void range_to_ball(arb_t result, const Range *range, slong precision)
{
    if (arf_is_finite(range->low) && arf_is_finite(range->high) &&
        arf_cmp(range->low, range->high) <= 0)
        arb_set_interval_arf(result, range->low, range->high, precision);
    else
        arb_zero_pm_inf(result);
}

Proved range_side(const Range *range)
{
    return arf_sgn(range->low) > 0    ? PROVED_ABOVE
           : arf_sgn(range->high) < 0 ? PROVED_BELOW
                                      : PROVED_NOTHING;
}

static void multiply_ends(arf_t result, const arf_t a, const arf_t b, slong precision,
                          arf_rnd_t rounding)
{
    if (arf_is_zero(a) || arf_is_zero(b))
        arf_zero(result);
    else
        arf_mul(result, a, b, precision, rounding);
}

static void multiply(Range *result, const Range *a, const Range *b, slong precision)
{
    arf_t product;
    arf_init(product);
    arf_pos_inf(result->low);
    arf_neg_inf(result->high);
    for (int corner = 0; corner < 4; corner++) {
        arf_srcptr x = corner & 1 ? a->high : a->low, y = corner & 2 ? b->high : b->low;
        multiply_ends(product, x, y, precision, ARF_RND_FLOOR);
        arf_min(result->low, result->low, product);
        multiply_ends(product, x, y, precision, ARF_RND_CEIL);
        arf_max(result->high, result->high, product);
    }
    arf_clear(product);
}

static void divide(Range *result, const Range *a, const Range *b, slong precision)
{
    Range inverse;
    range_init(&inverse);
    range_set_whole(&inverse);
    if (arf_sgn(b->low) >= 0 || arf_sgn(b->high) <= 0) {
        if (!arf_is_zero(b->high))
            arf_ui_div(inverse.low, 1, b->high, precision, ARF_RND_FLOOR);
        if (!arf_is_zero(b->low))
            arf_ui_div(inverse.high, 1, b->low, precision, ARF_RND_CEIL);
    }
    multiply(result, a, &inverse, precision);
    range_clear(&inverse);
}

/* The result is neither operand. */
void range_arithmetic(Range *result, Step step, const Range *a, const Range *b, slong precision)
{
    if (step == STEP_ADD) {
        arf_add(result->low, a->low, b->low, precision, ARF_RND_FLOOR);
        arf_add(result->high, a->high, b->high, precision, ARF_RND_CEIL);
    } else if (step == STEP_SUBTRACT) {
        arf_sub(result->low, a->low, b->high, precision, ARF_RND_FLOOR);
        arf_sub(result->high, a->high, b->low, precision, ARF_RND_CEIL);
    } else if (step == STEP_MIN || step == STEP_MAX) {
        (step == STEP_MIN ? arf_min : arf_max)(result->low, a->low, b->low);
        (step == STEP_MIN ? arf_min : arf_max)(result->high, a->high, b->high);
    } else {
        (step == STEP_MULTIPLY ? multiply : divide)(result, a, b, precision);
    }
}

void range_intersect(Range *x, const Range *other)
{
    arf_max(x->low, x->low, other->low);
    arf_min(x->high, x->high, other->high);
}
