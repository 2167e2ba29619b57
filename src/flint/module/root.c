/* Whether an interval holds a root of a smooth function, and that root to any precision. */
#include "flint/module/curve.h"

enum { VALUE, SLOPE }; /* the curve's outputs */

enum { GUARD_BITS = 64, MOST_LOST_BITS = 1 << 16 };

static void set_end(arf_t end, mpq_srcptr q, bool is_upper, slong precision)
{
    fmpq_t ratio;
    fmpq_init(ratio);
    fmpq_set_mpq(ratio, q);
    arf_set_fmpq(end, ratio, precision, is_upper ? ARF_RND_CEIL : ARF_RND_FLOOR);
    fmpq_clear(ratio);
}

/* Ends that are binary fractions stay exact. */
static void range_init_between(Range *x, mpq_srcptr from, mpq_srcptr to, slong precision)
{
    range_init(x);
    range_set_whole(x);
    if (from)
        set_end(x->low, from, false, precision + (slong)mpz_sizeinbase(mpq_numref(from), 2));
    if (to)
        set_end(x->high, to, true, precision + (slong)mpz_sizeinbase(mpq_numref(to), 2));
}

Bounds curve_bounds(Curve *curve, mpq_srcptr from, mpq_srcptr to, long precision)
{
    Range x;
    range_init_between(&x, from, to, precision);
    const Range *y = curve_range(curve, VALUE, &x, precision);
    range_clear(&x);
    return (Bounds){arf_get_d(y->low, ARF_RND_FLOOR), arf_get_d(y->high, ARF_RND_CEIL),
                    arf_is_finite(y->low) && arf_is_finite(y->high), range_side(y)};
}

static void value_at(arb_t result, Curve *curve, const arf_t x, slong precision)
{
    arb_set_arf(result, x);
    curve_real_value(result, curve, result, precision);
}

static Proved side_at(Curve *curve, const arf_t x, slong precision)
{
    arb_t y;
    arb_init(y);
    value_at(y, curve, x, precision);
    const Proved side = convert_side(y);
    arb_clear(y);
    return side;
}

static void set_middle(arf_t middle, const Range *x)
{
    arf_add(middle, x->low, x->high, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_mul_2exp_si(middle, middle, -1);
}

static Verdict by_ends(Curve *curve, const Range *x, slong precision)
{
    const Proved first = side_at(curve, x->low, precision),
                 last = side_at(curve, x->high, precision);
    return first == PROVED_NOTHING || last == PROVED_NOTHING ? VERDICT_TOO_COARSE
           : first == last                                   ? VERDICT_NO_ROOT
                                                             : VERDICT_ONE_ROOT;
}

/* The function is no further from its value at the middle than the slope can take it. */
static Verdict by_mean_value(Curve *curve, const Range *x, const Range *slope, slong precision)
{
    arb_t y, reach, steepest;
    arb_init(y);
    arb_init(reach);
    arb_init(steepest);
    range_to_ball(steepest, slope, MAG_BITS);
    range_to_ball(reach, x, precision);
    value_at(y, curve, arb_midref(reach), precision);
    const bool has_sign = !arb_contains_zero(y);
    arf_zero(arb_midref(reach));
    arb_addmul(y, reach, steepest, precision);
    const bool apart = arb_is_finite(y) && !arb_contains_zero(y);
    arb_clear(y);
    arb_clear(reach);
    arb_clear(steepest);
    return apart ? VERDICT_NO_ROOT : has_sign ? VERDICT_TOO_WIDE : VERDICT_TOO_COARSE;
}

Verdict root_examine(Curve *curve, mpq_srcptr from, mpq_srcptr to, long precision)
{
    Range x;
    range_init_between(&x, from, to, precision);
    Verdict verdict = VERDICT_NO_ROOT;
    if (range_side(curve_range(curve, VALUE, &x, precision)) == PROVED_NOTHING) {
        const Range *slope = curve_range(curve, SLOPE, &x, precision);
        verdict = range_side(slope) != PROVED_NOTHING ? by_ends(curve, &x, precision)
                                                      : by_mean_value(curve, &x, slope, precision);
    }
    range_clear(&x);
    return verdict;
}

typedef struct {
    Definition definition;
    Range bracket;
    Proved rise; /* the sign above the root, once it is needed */
    slong lost;  /* the bits that the formula has been seen to lose */
} Root;

/* The root is the middle less value / slope, for some slope within the bracket. */
static void newton_step(Root *root, const Range *middle, const arb_t y, slong precision)
{
    Range value, shift;
    range_init(&value);
    range_init(&shift);
    range_from_ball(&value, y, precision);
    const Range *slope = curve_range(root->definition.curve, SLOPE, &root->bracket, precision);
    if (range_side(slope) != PROVED_NOTHING) {
        range_arithmetic(&shift, STEP_DIVIDE, &value, slope, precision);
        range_arithmetic(&value, STEP_SUBTRACT, middle, &shift, precision);
        range_intersect(&root->bracket, &value);
    }
    range_clear(&value);
    range_clear(&shift);
}

static void narrow(Root *root, slong precision)
{
    Range middle;
    arb_t y;
    range_init(&middle);
    arb_init(y);
    if (root->rise == PROVED_NOTHING)
        root->rise = side_at(root->definition.curve, root->bracket.high, precision);
    set_middle(middle.low, &root->bracket);
    arf_set(middle.high, middle.low);
    value_at(y, root->definition.curve, middle.low, precision);
    if (root->rise != PROVED_NOTHING)
        newton_step(root, &middle, y, precision);
    if (root->rise != PROVED_NOTHING && convert_side(y) == root->rise)
        arf_min(root->bracket.high, root->bracket.high, middle.low);
    else if (root->rise != PROVED_NOTHING && convert_side(y) != PROVED_NOTHING)
        arf_max(root->bracket.low, root->bracket.low, middle.low);
    range_clear(&middle);
    arb_clear(y);
}

/* Relative to the root, unless that may be zero. */
static slong publish(Root *root, slong precision)
{
    arb_ptr value = acb_realref(root->definition.value);
    range_to_ball(value, &root->bracket, precision + GUARD_BITS);
    if (arb_is_exact(value) || !arb_contains_zero(value))
        return MIN_OF(arb_rel_accuracy_bits(value), precision);
    return mag_cmp_2exp_si(arb_radref(value), -2 * precision) < 0 ? precision : 0;
}

static void refine(Definition *definition, slong precision)
{
    Root *root = (Root *)definition;
    mag_t goal;
    mag_init(goal);
    for (slong accuracy = publish(root, precision);
         accuracy < precision && root->lost < MOST_LOST_BITS && !*definition->curve->stop;) {
        mag_mul_ui(goal, arb_radref(acb_realref(definition->value)), 3);
        mag_mul_2exp_si(goal, goal, -2);
        narrow(root, MIN_OF(2 * MAX_OF(accuracy, 0), precision) + GUARD_BITS + root->lost);
        accuracy = publish(root, precision);
        if (mag_cmp(arb_radref(acb_realref(definition->value)), goal) > 0)
            root->lost = 2 * root->lost + GUARD_BITS;
    }
    mag_clear(goal);
}

static void clear(Definition *definition)
{
    range_clear(&((Root *)definition)->bracket);
}

Defined *root_define(Curve *curve, mpq_srcptr from, mpq_srcptr to)
{
    Root *root = definition_new(sizeof *root, curve, refine);
    root->definition.clear = clear;
    root->rise = PROVED_NOTHING;
    range_init_between(&root->bracket, from, to, GUARD_BITS);
    return &root->definition.shared;
}
