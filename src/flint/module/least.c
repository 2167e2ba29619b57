/*
 * A wide complex ball for cosh z or z^6 holds zero long before the function comes near it, and a
 * division by it then says nothing. So a lower bound on each term's size is carried beside its
 * ball.
 */
#include "flint/module/curve.h"

/* |e^z| is e^x, and both |cosh z| and |sinh z| are at least sinh |x|. */
static void bound_exponential(mag_t least, Step step, const acb_t z)
{
    if (step != STEP_EXP) {
        arb_get_mag_lower(least, acb_realref(z));
        mag_sinh_lower(least, least);
        return;
    }
    arb_t x;
    arb_init(x);
    arb_get_lbound_arf(arb_midref(x), acb_realref(z), MAG_BITS);
    arb_exp(x, x, MAG_BITS);
    arb_get_mag_lower(least, x);
    arb_clear(x);
}

static void bound_sum(mag_t least, const Curve *curve, const Term *term)
{
    mag_t gap;
    mag_init(gap);
    for (size_t i = 0; i < 2; i++) {
        acb_get_mag(gap, curve->values + term->operands[1 - i]);
        mag_sub_lower(gap, curve->least + term->operands[i], gap);
        mag_max(least, least, gap);
    }
    mag_clear(gap);
}

/* The value is no larger than the numerator over the divisor's least size, to that power. */
static void bound_quotient(acb_t value, const acb_t numerator, const mag_t least, ulong power)
{
    mag_t size, divisor;
    mag_init(size);
    mag_init(divisor);
    mag_one(size);
    if (numerator)
        acb_get_mag(size, numerator);
    mag_pow_ui_lower(divisor, least, power);
    mag_div(size, size, divisor);
    if (mag_is_finite(size)) {
        acb_zero(value);
        acb_add_error_mag(value, size);
    }
    mag_clear(size);
    mag_clear(divisor);
}

void least_follow(Curve *curve, size_t at)
{
    const Term *term = &curve->formula.terms[at];
    const Action action = term->action;
    mag_srcptr a = curve->least + term->operands[0], b = curve->least + term->operands[1];
    mag_ptr least = curve->least + at;
    acb_ptr value = curve->values + at;
    if (!acb_is_finite(value) && action.step == STEP_DIVIDE)
        bound_quotient(value, curve->values + term->operands[0], b, 1);
    else if (!acb_is_finite(value) && action.step == STEP_POWER && action.index < 0)
        bound_quotient(value, NULL, a, unsigned_abs(action.index));

    acb_get_mag_lower(least, value);
    if (!mag_is_zero(least) || !term->varies || !acb_is_finite(value))
        return;
    if (action.step == STEP_EXP || action.step == STEP_COSH || action.step == STEP_SINH)
        bound_exponential(least, action.step, curve->values + term->operands[0]);
    else if (action.step == STEP_ADD || action.step == STEP_SUBTRACT)
        bound_sum(least, curve, term);
    else if (action.step == STEP_MULTIPLY)
        mag_mul_lower(least, a, b);
    else if (action.step == STEP_POWER && action.index > 0)
        mag_pow_ui_lower(least, a, (ulong)action.index);
}
