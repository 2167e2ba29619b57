/* A formula that the module keeps, and runs over complex balls. */
#include <string.h>

#include "flint/module/curve.h"

static bool has_exact(const Term *term)
{
    return term->action.step == STEP_RATIONAL || term->action.step == STEP_SIGNED_ROOT;
}

static void keep_term(Term *term, acb_t value)
{
    if (has_exact(term)) {
        mpq_ptr exact = flint_malloc(sizeof *exact);
        mpq_init(exact);
        mpq_set(exact, term->exact);
        term->exact = exact;
    } else if (term->action.step == STEP_DEFINED) {
        defined_copy(term->defined);
    } else if (term->action.step == STEP_FROZEN) {
        convert_from_ball(acb_realref(value), term->ball);
    }
    term->ball = NULL;
}

static void *duplicate(const void *items, size_t size)
{
    return memcpy(flint_malloc(size), items, size);
}

Curve *curve_new(const Formula *formula, const atomic_bool *stop)
{
    module_enter();
    Curve *curve = flint_malloc(sizeof *curve);
    *curve = (Curve){.references = 1,
                     .formula = *formula,
                     .stop = stop,
                     .values = _acb_vec_init((slong)formula->count),
                     .least = _mag_vec_init((slong)formula->count),
                     .ranges = flint_malloc(formula->count * sizeof(Range))};
    curve->formula.terms = duplicate(formula->terms, formula->count * sizeof(Term));
    curve->formula.outputs = duplicate(formula->outputs, formula->output_count * sizeof(uint32_t));
    for (size_t at = 0; at < formula->count; at++) {
        keep_term(&curve->formula.terms[at], curve->values + at);
        range_init(&curve->ranges[at]);
    }
    return curve;
}

Curve *curve_copy(Curve *curve)
{
    curve->references++;
    return curve;
}

void curve_release(Curve *curve)
{
    if (!curve || --curve->references > 0)
        return;
    for (size_t at = 0; at < curve->formula.count; at++) {
        const Term *term = &curve->formula.terms[at];
        if (has_exact(term)) {
            mpq_clear((mpq_ptr)term->exact);
            flint_free((mpq_ptr)term->exact);
        } else if (term->action.step == STEP_DEFINED) {
            defined_release(term->defined);
        }
        range_clear(&curve->ranges[at]);
    }
    _acb_vec_clear(curve->values, (slong)curve->formula.count);
    _mag_vec_clear(curve->least, (slong)curve->formula.count);
    flint_free(curve->ranges);
    flint_free(curve->formula.terms);
    flint_free(curve->formula.outputs);
    flint_free(curve);
}

static void run_exact(arb_t result, const Term *term, slong precision)
{
    convert_from_mpq(result, term->exact, precision);
    if (term->action.step != STEP_SIGNED_ROOT)
        return;
    arb_abs(result, result);
    arb_sqrt(result, result, precision);
    arb_mul_si(result, result, mpq_sgn(term->exact), precision);
}

static void run_real(Curve *curve, size_t at, slong precision)
{
    const Term *term = &curve->formula.terms[at];
    arb_srcptr operands[MOST_OPERANDS] = {NULL};
    for (size_t i = 0; i < term->count; i++)
        operands[i] = acb_realref(curve->values + term->operands[i]);
    arb_ptr result = acb_realref(curve->values + at);
    arb_zero(acb_imagref(curve->values + at));
    if (has_exact(term))
        run_exact(result, term, precision);
    else if (term->action.step == STEP_DEFINED)
        defined_enclose(result, term->defined, term->action.part, precision);
    else if (term->action.step != STEP_FROZEN)
        steps_real(result, term->action, operands, term->count, precision);
}

void curve_prepare(Curve *curve, slong precision)
{
    module_enter();
    if (precision <= curve->precision)
        return;
    for (size_t at = 0; at < curve->formula.count; at++) {
        if (curve->formula.terms[at].varies)
            continue;
        run_real(curve, at, precision);
        range_from_ball(&curve->ranges[at], acb_realref(curve->values + at), precision);
    }
    curve->precision = *curve->stop ? 0 : precision;
}

acb_srcptr curve_output(const Curve *curve, size_t output)
{
    return curve->values + curve->formula.outputs[output];
}

static bool is_for_the_real_line(Action action)
{
    return action.step == STEP_ABS || (action.step >= STEP_SIGN && action.step <= STEP_MAX);
}

/* The principal Ei has its cut along the negative axis, where -E1(-z) has the same values and none.
 */
static void left_ei(acb_t result, const acb_t z, slong precision)
{
    acb_t one;
    acb_init(one);
    acb_one(one);
    acb_neg(result, z);
    acb_hypgeom_expint(result, one, result, precision);
    acb_neg(result, result);
    acb_clear(one);
}

static void run_complex(Curve *curve, size_t at, bool analytic, slong precision)
{
    const Term *term = &curve->formula.terms[at];
    acb_srcptr operands[MOST_OPERANDS] = {NULL};
    bool finite = true, real = true;
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = curve->values + term->operands[i];
        finite &= acb_is_finite(operands[i]);
        real &= acb_is_real(operands[i]);
    }
    const bool odd_root = term->action.step == STEP_ROOT && term->action.index % 2 != 0;
    if (finite && real && !analytic && (odd_root || is_for_the_real_line(term->action)))
        run_real(curve, at, precision);
    else if (!finite || is_for_the_real_line(term->action) ||
             (analytic && !shape_is_analytic(term->action, operands, term->count)))
        acb_indeterminate(curve->values + at);
    else if (term->action.step == STEP_EI && arb_is_negative(acb_realref(operands[0])))
        left_ei(curve->values + at, operands[0], precision);
    else
        steps_principal(curve->values + at, term->action, operands, precision);
}

void curve_value(acb_t result, Curve *curve, const acb_t x, bool analytic, slong precision)
{
    curve_prepare(curve, precision);
    for (size_t at = 0; at <= curve->formula.outputs[0]; at++) {
        const Term *term = &curve->formula.terms[at];
        if (term->action.step == STEP_UNKNOWN)
            acb_set(curve->values + at, x);
        else if (term->varies)
            run_complex(curve, at, analytic, precision);
        if (analytic)
            least_follow(curve, at);
    }
    acb_set(result, curve_output(curve, 0));
}

void curve_real_value(arb_t result, Curve *curve, const arb_t x, slong precision)
{
    acb_t z;
    acb_init(z);
    acb_set_arb(z, x);
    curve_value(z, curve, z, false, precision);
    if (acb_is_finite(z) && arb_contains_zero(acb_imagref(z)))
        arb_swap(result, acb_realref(z));
    else
        arb_indeterminate(result);
    acb_clear(z);
}
