/*
 * The double-exponential rule, for a singular end or an infinite tail.
 *
 * With u = 1 / (1 + exp(pi sinh t)), the point is the end plus length u, or else length / u. Either
 * way the terms of a convergent integral die out twice exponentially in t, and halving the step in
 * t about doubles the digits. Nothing here is a proof.
 */
#include "flint/module/curve.h"

enum {
    GUARD_BITS = 32,
    LAST_T = 14,     /* where u is about 2^-2700000 */
    DECAY_BITS = 20, /* the last term is this far under the largest, or the sum may be endless */
    SPARE_LEVELS = 3,
    MOST_LOST_BITS = 1 << 17,
};

typedef struct {
    Curve *curve;
    size_t end;
    arf_srcptr length;
    slong precision;
    mag_t tolerance, largest;
    slong reach[2]; /* the whole t, on each side of 0, at which the terms have died out */
} Rule;

/* Sets x, and the weight |dx/dt|. */
static void place(arb_t x, arb_t weight, const Rule *rule, const arb_t t, slong precision)
{
    arb_t power;
    arb_init(power);
    arb_const_pi(x, precision);
    arb_sinh_cosh(power, weight, t, precision);
    arb_mul(weight, weight, x, precision);
    arb_mul(power, power, x, precision);
    arb_exp(power, power, precision);
    arb_add_ui(x, power, 1, precision);
    arb_mul(weight, weight, power, precision);
    if (rule->end != INFINITE_END) {
        arb_inv(x, x, precision);
        arb_sqr(power, x, precision);
        arb_mul(weight, weight, power, precision);
    }
    arb_mul_arf(weight, weight, rule->length, precision);
    arb_abs(weight, weight);
    arb_mul_arf(x, x, rule->length, precision);
    if (rule->end != INFINITE_END)
        arb_add(x, x, acb_realref(curve_output(rule->curve, rule->end)), precision);
    arb_clear(power);
}

static bool is_sharp(const Rule *rule, const arb_t term)
{
    return arb_is_finite(term) && (mag_cmp(arb_radref(term), rule->tolerance) <= 0 ||
                                   arb_rel_accuracy_bits(term) >= rule->precision);
}

/* The term at t = k / 2^level. Near the end, the formula may lose many bits. */
static bool term_at(arb_t term, Rule *rule, slong k, slong level)
{
    arb_t t, weight;
    arb_init(t);
    arb_init(weight);
    arb_set_si(t, k);
    arb_mul_2exp_si(t, t, -level);
    bool sharp = false;
    for (slong lost = GUARD_BITS; !sharp && lost <= MOST_LOST_BITS && !*rule->curve->stop;
         lost *= 4) {
        const slong precision = rule->precision + lost;
        curve_prepare(rule->curve, precision);
        place(term, weight, rule, t, precision);
        curve_real_value(term, rule->curve, term, precision);
        arb_mul(term, term, weight, precision);
        sharp = is_sharp(rule, term);
    }
    arb_clear(t);
    arb_clear(weight);
    return sharp;
}

static bool has_died_out(Rule *rule, const arb_t term)
{
    mag_t size;
    mag_init(size);
    arb_get_mag(size, term);
    mag_max(rule->largest, rule->largest, size);
    mag_t own;
    mag_init(own);
    mag_mul_2exp_si(own, rule->largest, -rule->precision);
    mag_max(rule->tolerance, rule->tolerance, own);
    const bool small = mag_cmp(size, rule->tolerance) <= 0;
    mag_mul_2exp_si(size, size, DECAY_BITS);
    const bool decayed =
        mag_cmp(size, rule->largest) <= 0 || mag_cmp_2exp_si(size, -BALL_VAST_EXPONENT) < 0;
    mag_clear(size);
    mag_clear(own);
    return small && decayed;
}

/* The sum at whole t, which also finds how far the terms reach. */
static bool sum_coarsely(arb_t sum, arb_t term, Rule *rule)
{
    for (slong side = 0; side < 2; side++) {
        for (slong k = side; !rule->reach[side]; k++) {
            if (k > LAST_T || !term_at(term, rule, side ? k : -k, 0))
                return false;
            arb_add(sum, sum, term, rule->precision + GUARD_BITS);
            rule->reach[side] = has_died_out(rule, term) ? k : 0;
        }
    }
    return true;
}

/* Halves the step, and sets `change` to how far that moves the sum. */
static bool sum_finer(arb_t sum, arb_t change, Rule *rule, slong level)
{
    const slong precision = rule->precision + GUARD_BITS;
    arb_t term;
    arb_init(term);
    arb_zero(change);
    bool sharp = true;
    for (slong k = 1 - (rule->reach[0] << level); sharp && k < rule->reach[1] << level; k += 2) {
        sharp = term_at(term, rule, k, level);
        arb_add(change, change, term, precision);
    }
    arb_mul_2exp_si(change, change, -level);
    arb_mul_2exp_si(sum, sum, -1);
    arb_sub(term, change, sum, precision);
    arb_add(sum, sum, change, precision);
    arb_swap(change, term);
    arb_clear(term);
    return sharp;
}

void improper_integral(arb_t result, Curve *curve, size_t end, const arf_t length,
                       const mag_t scale, slong precision)
{
    Rule rule = {.curve = curve, .end = end, .length = length, .precision = precision};
    mag_init(rule.tolerance);
    mag_init(rule.largest);
    mag_mul_2exp_si(rule.tolerance, scale, -precision);
    arb_t change;
    arb_init(change);
    arb_zero(result);
    bool sound = sum_coarsely(result, change, &rule), settled = false;
    const slong levels = (slong)FLINT_BIT_COUNT((ulong)precision) + SPARE_LEVELS;
    for (slong level = 1; sound && !settled && level <= levels; level++) {
        sound = sum_finer(result, change, &rule, level);
        settled = level > 1 && arf_cmpabs_mag(arb_midref(change), rule.tolerance) <= 0;
    }
    arb_add_error(result, change);
    arb_add_error_mag(result, rule.tolerance);
    if (!sound || !settled)
        arb_zero_pm_inf(result);
    arb_clear(change);
    mag_clear(rule.tolerance);
    mag_clear(rule.largest);
}
