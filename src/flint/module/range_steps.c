/*
 * A formula over an interval. A monotone step is run at both ends, which is tight and reaches the
 * edge of its domain. Any other step takes the interval as a ball.
 */
#include "flint/module/curve.h"

typedef struct {
    Action action;
    size_t count;
    arb_struct balls[MOST_ARGUMENTS];
    arb_t value;
    slong precision;
} Arguments;

static void run(Arguments *arguments)
{
    arb_srcptr balls = arguments->balls;
    if (_arb_vec_is_finite(balls, (slong)arguments->count))
        steps_real(arguments->value, arguments->action,
                   (const arb_srcptr[]){balls, balls + 1, balls + 2}, arguments->count,
                   arguments->precision);
    else
        arb_indeterminate(arguments->value);
}

static void clamp_end(arf_t end, double least, double most)
{
    if (arf_cmp_d(end, least) < 0)
        arf_set_d(end, least);
    if (arf_cmp_d(end, most) > 0)
        arf_set_d(end, most);
}

static void clamp(Range *range, double least, double most)
{
    clamp_end(range->low, least, most);
    clamp_end(range->high, least, most);
}

/* No double is -1/e, so an end that was moved to the domain's edge may still lie outside it. */
static bool may_be_past_branch_point(const arb_t x, slong precision)
{
    arb_t gap;
    arb_init(gap);
    arb_const_e(gap, precision);
    arb_mul(gap, gap, x, precision);
    arb_add_ui(gap, gap, 1, precision);
    const bool past = !arb_is_positive(gap);
    arb_clear(gap);
    return past;
}

/* A bound stays as it is, infinite, where the step has no finite value. */
static void bound_at(arf_t bound, Arguments *arguments, const arf_t x, bool is_upper)
{
    arb_set_arf(arguments->balls + arguments->count - 1, x);
    if (arguments->action.step == STEP_LAMBERTW &&
        may_be_past_branch_point(arguments->balls, arguments->precision))
        return;
    run(arguments);
    if (arb_is_finite(arguments->value))
        (is_upper ? arb_get_ubound_arf : arb_get_lbound_arf)(bound, arguments->value,
                                                             arguments->precision);
}

static void fold_to_positive(Range *x)
{
    const bool holds_zero = range_side(x) == PROVED_NOTHING;
    arf_abs(x->low, x->low);
    arf_abs(x->high, x->high);
    if (arf_cmp(x->low, x->high) > 0)
        arf_swap(x->low, x->high);
    if (holds_zero)
        arf_zero(x->low);
}

static void run_monotone(Range *result, Arguments *arguments, Shape shape, const Range *operand)
{
    Range x;
    range_init(&x);
    arf_set(x.low, operand->low);
    arf_set(x.high, operand->high);
    if (shape.is_even)
        fold_to_positive(&x);
    clamp(&x, shape.from, shape.to);
    range_set_whole(result);
    bound_at(result->low, arguments, shape.direction > 0 ? x.low : x.high, false);
    bound_at(result->high, arguments, shape.direction > 0 ? x.high : x.low, true);
    range_clear(&x);
}

/*
 * Arb's series for a Bessel function y magnifies a radius by up to e^x. But y solves a linear
 * equation, so over a distance r, |y| + |y'| grows by at most e^(r L), where L = 1 + 1/x + (v/x)^2.
 * And |y'| is at most |y| v/x plus the size of the function of the next order.
 */
static void run_bessel(Arguments *arguments)
{
    arb_ptr order = arguments->balls, x = arguments->balls + 1;
    mag_t radius, inverse, ratio, slope, term;
    const mag_ptr all[] = {radius, inverse, ratio, slope, term};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        mag_init(all[i]);
    arb_get_mag_lower(inverse, x);
    mag_inv(inverse, inverse);
    arb_get_mag(ratio, order);
    mag_mul(ratio, ratio, inverse);
    mag_swap(radius, arb_radref(x));

    arb_add_ui(order, order, 1, arguments->precision);
    run(arguments);
    arb_get_mag(slope, arguments->value);
    arb_sub_ui(order, order, 1, arguments->precision);
    run(arguments);
    arb_get_mag(term, arguments->value);
    mag_addmul(slope, term, ratio);
    mag_add(slope, slope, term);

    mag_add_ui(term, inverse, 1);
    mag_addmul(term, ratio, ratio);
    mag_mul(term, term, radius);
    mag_exp(term, term);
    mag_mul(slope, slope, term);
    mag_addmul(arb_radref(arguments->value), slope, radius);
    for (size_t i = 0; i < COUNT_OF(all); i++)
        mag_clear(all[i]);
}

static bool is_bessel_away_from_zero(const Arguments *arguments)
{
    arb_srcptr x = arguments->balls + 1;
    return arguments->action.step >= STEP_BESSELJ && arguments->action.step <= STEP_BESSELK &&
           arf_cmpabs_2exp_si(arb_midref(x), 0) > 0 && !arb_contains_zero(x) && !arb_is_exact(x);
}

static void run_function(Range *result, Action action, const Range *const *operands, size_t count,
                         slong precision)
{
    Arguments arguments = {.action = action, .count = count, .precision = precision};
    arb_init(arguments.value);
    const Shape shape = shape_of(action);
    for (size_t i = 0; i < count; i++) {
        arb_init(arguments.balls + i);
        if (i + 1 < count || shape.direction == 0)
            range_to_ball(arguments.balls + i, operands[i], precision);
    }
    if (shape.direction != 0) {
        run_monotone(result, &arguments, shape, operands[count - 1]);
    } else {
        (is_bessel_away_from_zero(&arguments) ? run_bessel : run)(&arguments);
        range_from_ball(result, arguments.value, precision);
    }
    clamp(result, shape.least, shape.most);
    while (count > 0)
        arb_clear(arguments.balls + --count);
    arb_clear(arguments.value);
}

/* These go by way of other steps: x^-n is 1 / x^n, and x^y is exp(y ln x). */
static void run_power(Range *result, Action action, const Range *const *operands, slong precision)
{
    Range first, second;
    range_init(&first);
    range_init(&second);
    if (action.step == STEP_RAISE) {
        run_function(&first, (Action){.step = STEP_LN}, operands, 1, precision);
        range_arithmetic(&second, STEP_MULTIPLY, &first, operands[1], precision);
        run_function(result, (Action){.step = STEP_EXP}, (const Range *[]){&second}, 1, precision);
    } else {
        arf_one(first.low);
        arf_one(first.high);
        action.index = -action.index;
        run_function(&second, action, operands, 1, precision);
        range_arithmetic(result, STEP_DIVIDE, &first, &second, precision);
    }
    range_clear(&first);
    range_clear(&second);
}

static void run_term(Curve *curve, size_t at, slong precision)
{
    const Term *term = &curve->formula.terms[at];
    const Action action = term->action;
    const Range *operands[MOST_OPERANDS];
    for (size_t i = 0; i < MOST_OPERANDS; i++)
        operands[i] = &curve->ranges[term->operands[i]];
    Range *result = &curve->ranges[at];
    if (step_is_arithmetic(action.step) || action.step == STEP_MIN || action.step == STEP_MAX)
        range_arithmetic(result, action.step, operands[0], operands[1], precision);
    else if (action.step == STEP_POWER && action.index == LONG_MIN)
        range_set_whole(result);
    else if (action.step == STEP_RAISE || (action.step == STEP_POWER && action.index < 0))
        run_power(result, action, operands, precision);
    else
        run_function(result, action, operands, term->count, precision);
}

const Range *curve_range(Curve *curve, size_t output, const Range *x, slong precision)
{
    curve_prepare(curve, precision);
    const size_t last = curve->formula.outputs[output];
    for (size_t at = 0; at <= last; at++) {
        if (curve->formula.terms[at].action.step == STEP_UNKNOWN) {
            arf_set(curve->ranges[at].low, x->low);
            arf_set(curve->ranges[at].high, x->high);
        } else if (curve->formula.terms[at].varies) {
            run_term(curve, at, precision);
        }
    }
    return &curve->ranges[last];
}
