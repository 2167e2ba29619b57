/*
 * Integrals. Arb proves all but the very ends, so a narrow peak is never missed there. Only a short
 * stretch at a singular end, or a far tail, is left to improper.c.
 */
#include "flint/module/curve.h"

enum { LOW = 1, HIGH }; /* the curve's outputs */

enum {
    GUARD_BITS = 24,
    SAMPLES = 16,
    EVALUATIONS = 3000000, /* of one term, before those that high precision adds */
    MARGIN_BITS = 5,       /* how much nearer or further than any constant the proof goes */
    MOST_SCALE_BITS = 200,
};

typedef struct {
    Definition definition;
    EndKind ends[HIGH + 1];
    bool exhausted; /* more precision would only take longer */
} Integral;

/* Where a ball reaches past the edge of a domain, an interval can still bound the function. */
static void enclose_on_line(acb_t result, Curve *curve, const arb_t x, slong precision)
{
    Range range;
    range_init(&range);
    range_from_ball(&range, x, precision);
    acb_zero(result);
    range_to_ball(acb_realref(result), curve_range(curve, 0, &range, precision), precision);
    range_clear(&range);
}

static int integrand(acb_ptr result, const acb_t x, void *state, slong order, slong precision)
{
    Curve *curve = state;
    if (*curve->stop) {
        acb_zero(result);
        return 0;
    }
    curve_value(result, curve, x, order > 0, precision);
    const bool is_wide = mag_cmp_2exp_si(arb_radref(acb_realref(x)), -precision / 2) > 0;
    if (order == 0 && acb_is_real(x) && (is_wide || !acb_is_finite(result) || !acb_is_real(result)))
        enclose_on_line(result, curve, acb_realref(x), precision);
    return 0;
}

/* A first idea of the integral's size. Arb loosens its tolerance if it finds more. */
static void estimate_size(mag_t size, Curve *curve, const acb_t from, const acb_t to,
                          slong precision)
{
    arb_t x, width;
    mag_t sample;
    arb_init(x);
    arb_init(width);
    mag_init(sample);
    arb_sub(width, acb_realref(to), acb_realref(from), precision);
    arb_div_ui(width, width, SAMPLES + 1, precision);
    for (ulong k = 1; k <= SAMPLES; k++) {
        arb_set(x, acb_realref(from));
        arb_addmul_ui(x, width, k, precision);
        curve_real_value(x, curve, x, precision);
        arb_mul(x, x, width, MAG_BITS);
        arb_get_mag(sample, x);
        if (mag_is_finite(sample))
            mag_max(size, size, sample);
    }
    arb_clear(x);
    arb_clear(width);
    mag_clear(sample);
}

static void integrate_proved(Integral *integral, const acb_t from, const acb_t to, slong precision)
{
    Curve *curve = integral->definition.curve;
    const slong working = precision + GUARD_BITS;
    acb_calc_integrate_opt_t options;
    acb_calc_integrate_opt_init(options);
    options->use_heap = 1;
    options->eval_limit =
        EVALUATIONS / (slong)MIN_OF(curve->formula.outputs[0] + 1, 100) + 4 * precision * precision;
    options->depth_limit = options->eval_limit / 4;

    mag_t tolerance;
    mag_init(tolerance);
    estimate_size(tolerance, curve, from, to, working);
    mag_mul_2exp_si(tolerance, tolerance, -precision);
    integral->exhausted =
        acb_calc_integrate(integral->definition.value, integrand, curve, from, to, precision,
                           tolerance, options, working) != ARB_CALC_SUCCESS;
    mag_clear(tolerance);
}

/* The binary exponent of the constant that is furthest from 1. A feature may lie that far out. */
static slong scale_of(const Curve *curve)
{
    slong scale = 0;
    for (size_t at = 0; at < curve->formula.count; at++) {
        const arf_srcptr value = arb_midref(acb_realref(curve->values + at));
        if (!curve->formula.terms[at].varies && !arf_is_special(value))
            scale = MAX_OF(scale, labs(arf_abs_bound_lt_2exp_si(value)));
    }
    return MIN_OF(scale, MOST_SCALE_BITS);
}

/* Sets `border` to where the proof stops, and `length` to what improper_integral takes. */
static void find_border(acb_t border, arf_t length, const Integral *integral, size_t end,
                        slong precision)
{
    const Curve *curve = integral->definition.curve;
    const slong inward = end == LOW ? 1 : -1, scale = scale_of(curve) + MARGIN_BITS;
    acb_set(border, curve_output(curve, end));
    if (integral->ends[end] == END_INFINITE) {
        const arf_srcptr other = arb_midref(acb_realref(curve_output(curve, LOW + HIGH - end)));
        arf_set_si_2exp_si(length, -inward,
                           MAX_OF(scale, arf_abs_bound_lt_2exp_si(other) + MARGIN_BITS));
        acb_zero(border);
    } else if (integral->ends[end] == END_SINGULAR) {
        acb_sub(border, curve_output(curve, HIGH), curve_output(curve, LOW), precision);
        const bool is_finite = integral->ends[LOW + HIGH - end] != END_INFINITE;
        const slong width =
            is_finite ? arf_abs_bound_lt_2exp_si(arb_midref(acb_realref(border))) : 0;
        arf_set_si_2exp_si(length, inward, MIN_OF(width - MARGIN_BITS, -scale));
        acb_set(border, curve_output(curve, end));
    }
    arb_add_arf(acb_realref(border), acb_realref(border), length, precision);
}

static void add_improper_part(Integral *integral, size_t end, const arf_t length, slong precision)
{
    const arb_ptr total = acb_realref(integral->definition.value);
    arb_t part;
    mag_t size;
    arb_init(part);
    mag_init(size);
    arb_get_mag(size, total);
    improper_integral(part, integral->definition.curve,
                      integral->ends[end] == END_INFINITE ? INFINITE_END : end, length, size,
                      precision);
    arb_add(total, total, part, precision + GUARD_BITS);
    arb_clear(part);
    mag_clear(size);
}

static void integrate(Integral *integral, slong precision)
{
    const acb_ptr borders = _acb_vec_init(HIGH + 1);
    arf_struct lengths[HIGH + 1];
    const slong working = precision + GUARD_BITS + 2L * MOST_SCALE_BITS;
    curve_prepare(integral->definition.curve, working);
    for (size_t end = LOW; end <= HIGH; end++) {
        arf_init(&lengths[end]);
        find_border(borders + end, &lengths[end], integral, end, working);
    }
    integrate_proved(integral, borders + LOW, borders + HIGH, precision);
    for (size_t end = LOW; end <= HIGH; end++) {
        if (integral->ends[end] != END_PROPER &&
            arb_is_finite(acb_realref(integral->definition.value)))
            add_improper_part(integral, end, &lengths[end], precision);
        arf_clear(&lengths[end]);
    }
    _acb_vec_clear(borders, HIGH + 1);
}

/* A try that does worse than the last one is dropped. */
static void refine(Definition *definition, slong precision)
{
    Integral *integral = (Integral *)definition;
    if (integral->exhausted)
        return;
    const arb_ptr value = acb_realref(definition->value);
    arb_t before;
    arb_init(before);
    arb_set(before, value);
    integrate(integral, precision);
    const bool stopped = *definition->curve->stop;
    if (stopped || !arb_is_finite(value) || mag_cmp(arb_radref(value), arb_radref(before)) > 0) {
        arb_swap(value, before);
        integral->exhausted = !stopped;
    }
    arb_clear(before);
}

Defined *integral_define(Curve *curve, EndKind low, EndKind high)
{
    Integral *integral = definition_new(sizeof *integral, curve, refine);
    integral->ends[LOW] = low;
    integral->ends[HIGH] = high;
    integral->definition.shared.is_integral = true;
    arb_zero_pm_inf(acb_realref(integral->definition.value));
    return &integral->definition.shared;
}
