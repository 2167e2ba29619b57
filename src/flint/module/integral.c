/*
 * Integrals. Arb proves all but the very ends, so a narrow peak is never missed there. Only a short
 * stretch at a singular end, or a far tail, is left to improper.c.
 */
#include "flint/module/curve.h"

enum { LOW = 1, HIGH }; /* the curve's outputs */

enum {
    GUARD_BITS = 24,
    SAMPLES = 16,
    MOST_WORK = 15000000, /* in additions, before the evaluations that high precision adds */
    LEAST_EVALUATIONS = 30000,
    MARGIN_BITS = 5, /* how much nearer or further than any constant the proof goes */
    MOST_SCALE_BITS = 200,
};

typedef struct {
    Definition definition;
    EndKind ends[HIGH + 1];
} Integral;

typedef struct {
    Curve *curve;
    Range whole; /* holds the interval, which a ball for a part of it may overshoot */
} Integrand;

/* An interval bounds the function more tightly than a ball, and up to the edge of its domain. */
static void enclose_on_line(acb_t result, const Integrand *integrand, const arb_t x,
                            slong precision)
{
    Range range;
    range_init(&range);
    range_from_ball(&range, x, precision);
    range_intersect(&range, &integrand->whole);
    acb_zero(result);
    range_to_ball(acb_realref(result), curve_range(integrand->curve, 0, &range, precision),
                  precision);
    range_clear(&range);
}

static int evaluate(acb_ptr result, const acb_t x, void *state, slong order, slong precision)
{
    const Integrand *integrand = state;
    const bool on_line = order == 0 && acb_is_real(x);
    const bool is_wide = mag_cmp_2exp_si(arb_radref(acb_realref(x)), -precision / 2) > 0;
    acb_zero(result);
    if (*integrand->curve->stop)
        return 0;
    if (!on_line || !is_wide)
        curve_value(result, integrand->curve, x, order > 0, precision);
    if (on_line && (is_wide || !acb_is_finite(result) || !acb_is_real(result)))
        enclose_on_line(result, integrand, acb_realref(x), precision);
    return 0;
}

/* Of one evaluation, in additions. */
static slong cost_of(const Curve *curve)
{
    slong cost = 0;
    for (size_t at = 0; at <= curve->formula.outputs[0]; at++) {
        const Term *term = &curve->formula.terms[at];
        if (term->varies)
            cost += step_is_special(term->action.step) ? 100
                    : term->action.step > STEP_POWER   ? 8
                                                       : 1;
    }
    return cost;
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
        MOST_WORK / (cost_of(curve) + 30) + LEAST_EVALUATIONS + precision * precision;
    options->depth_limit = options->eval_limit / 4;

    mag_t tolerance;
    mag_init(tolerance);
    estimate_size(tolerance, curve, from, to, working);
    mag_mul_2exp_si(tolerance, tolerance, -precision);
    Integrand integrand = {.curve = curve};
    range_init(&integrand.whole);
    arb_get_lbound_arf(integrand.whole.low, acb_realref(from), 2 * working);
    arb_get_ubound_arf(integrand.whole.high, acb_realref(to), 2 * working);
    integral->definition.shared.is_exhausted =
        acb_calc_integrate(integral->definition.value, evaluate, &integrand, from, to, precision,
                           tolerance, options, working) != ARB_CALC_SUCCESS;
    range_clear(&integrand.whole);
    mag_clear(tolerance);
}

/* The binary exponent of the constant that is furthest from 1. A feature may lie that far out. */
static slong scale_of(const Curve *curve)
{
    slong scale = 0;
    for (size_t at = 0; at < curve->formula.count; at++) {
        arf_srcptr value = arb_midref(acb_realref(curve->values + at));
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
        arf_srcptr other = arb_midref(acb_realref(curve_output(curve, LOW + HIGH - end)));
        arf_set_si_2exp_si(length, -inward,
                           MAX_OF(scale, arf_abs_bound_lt_2exp_si(other) + MARGIN_BITS));
        acb_zero(border);
    } else if (integral->ends[end] != END_PROPER) {
        acb_sub(border, curve_output(curve, HIGH), curve_output(curve, LOW), precision);
        arf_srcptr width = arb_midref(acb_realref(border));
        const bool is_finite = integral->ends[LOW + HIGH - end] != END_INFINITE;
        arf_set_si_2exp_si(length, 1,
                           is_finite ? MIN_OF(arf_abs_bound_lt_2exp_si(width) - MARGIN_BITS, -scale)
                                     : -scale);
        if (is_finite && integral->ends[end] == END_HALFWAY) {
            arb_get_lbound_arf(length, acb_realref(border), precision);
            arf_mul_2exp_si(length, length, -1);
        }
        arf_mul_si(length, length, inward, precision, ARF_RND_DOWN);
        acb_set(border, curve_output(curve, end));
    }
    arb_add_arf(acb_realref(border), acb_realref(border), length, precision);
}

static void add_improper_part(Integral *integral, size_t end, const arf_t length, slong precision)
{
    arb_ptr total = acb_realref(integral->definition.value);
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
    acb_ptr borders = _acb_vec_init(HIGH + 1);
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
    if (integral->definition.shared.is_exhausted)
        return;
    arb_ptr value = acb_realref(definition->value);
    arb_t before;
    arb_init(before);
    arb_set(before, value);
    integrate(integral, precision);
    const bool stopped = *definition->curve->stop;
    if (stopped || !arb_is_finite(value) || mag_cmp(arb_radref(value), arb_radref(before)) > 0) {
        arb_swap(value, before);
        integral->definition.shared.is_exhausted = !stopped;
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
