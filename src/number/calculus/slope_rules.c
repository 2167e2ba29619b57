/* The derivative of each smooth step. */
#include "number/calculus/expression.h"
#include "number/real/functions.h"

static Number power(Context *cx, Number x, long exponent)
{
    return number_power(cx, x, number_small(exponent));
}

static Number inverse(Context *cx, Number x)
{
    return number_divide(cx, number_small(1), x);
}

static Number scaled(Context *cx, long factor, Number x)
{
    return number_multiply(cx, number_small(factor), x);
}

static Number shifted(Context *cx, const Number *x, long shift)
{
    return number_add(cx, number_copy(x), number_small(shift));
}

static Number complement(Context *cx, const Number *x)
{
    return number_subtract(cx, number_small(1), number_copy(x));
}

/* constant + sign x^2 */
static Number quadratic(Context *cx, long constant, long sign, const Number *x)
{
    return number_add(cx, number_small(constant), scaled(cx, sign, power(cx, number_copy(x), 2)));
}

static Number of(Context *cx, Step step, const Number *x)
{
    return expression_apply_unary(cx, step, number_copy(x));
}

static Number over_root(Context *cx, long numerator, Number square)
{
    return number_divide(cx, number_small(numerator), number_sqrt(cx, square));
}

/* The slope of erf. */
static Number bell(Context *cx, const Number *x)
{
    return number_multiply(cx, over_root(cx, 2, number_pi(cx)),
                           expression_apply_unary(cx, STEP_EXP, quadratic(cx, 0, -1, x)));
}

static Number elementary(Context *cx, Step step, const Number *x, const Number *y)
{
    switch (step) {
    case STEP_EXP:
        return number_copy(y);
    case STEP_LN:
        return inverse(cx, number_copy(x));
    case STEP_LOG2:
    case STEP_LOG10:
        return inverse(cx,
                       number_multiply(cx, number_copy(x),
                                       number_ln(cx, number_small(step == STEP_LOG2 ? 2 : 10))));
    case STEP_SIN:
        return of(cx, STEP_COS, x);
    case STEP_COS:
        return scaled(cx, -1, of(cx, STEP_SIN, x));
    case STEP_TAN:
        return quadratic(cx, 1, 1, y);
    case STEP_ASIN:
    case STEP_ACOS:
        return over_root(cx, step == STEP_ASIN ? 1 : -1, quadratic(cx, 1, -1, x));
    case STEP_ATAN:
    case STEP_ATANH:
        return inverse(cx, quadratic(cx, 1, step == STEP_ATAN ? 1 : -1, x));
    case STEP_SINH:
    case STEP_COSH:
        return of(cx, step == STEP_SINH ? STEP_COSH : STEP_SINH, x);
    case STEP_TANH:
        return power(cx, of(cx, STEP_COSH, x), -2);
    default:
        return over_root(cx, 1, quadratic(cx, step == STEP_ASINH ? 1 : -1, 1, x));
    }
}

static Number elliptic(Context *cx, Step step, const Number *m)
{
    const bool first_kind = step == STEP_ELLIPK;
    if (known_equals(m, 0))
        return number_divide(cx, number_pi(cx), number_small(first_kind ? 8 : -8));
    const Number e = of(cx, STEP_ELLIPE, m);
    const Number difference = number_subtract(
        cx, first_kind ? number_divide(cx, e, complement(cx, m)) : e, of(cx, STEP_ELLIPK, m));
    return number_divide(cx, difference, scaled(cx, 2, number_copy(m)));
}

static Number special(Context *cx, Action action, const Number *x, const Number *y)
{
    const Step step = action.step;
    switch (step) {
    case STEP_GAMMA:
        return number_multiply(cx, number_copy(y), of(cx, STEP_DIGAMMA, x));
    case STEP_LGAMMA:
        return of(cx, STEP_DIGAMMA, x);
    case STEP_ERF:
    case STEP_ERFC:
        return scaled(cx, step == STEP_ERF ? 1 : -1, bell(cx, x));
    case STEP_ERFINV:
    case STEP_ERFCINV:
        return number_divide(cx, number_small(step == STEP_ERFINV ? 1 : -1), bell(cx, y));
    case STEP_LAMBERTW:
        return number_divide(cx,
                             expression_apply_unary(cx, STEP_EXP, scaled(cx, -1, number_copy(y))),
                             shifted(cx, y, 1));
    case STEP_EI:
        return number_divide(cx, of(cx, STEP_EXP, x), number_copy(x));
    case STEP_ELLIPK:
    case STEP_ELLIPE:
        return elliptic(cx, step, x);
    default:
        action.index++;
        return expression_apply(cx, action, (Number[MOST_ARGUMENTS]){number_copy(x)}, 1);
    }
}

/* agm(a, b) is pi (a + b) / 4 K(r^2), where r is (a - b) / (a + b). */
static Number mean(Context *cx, const Number *a, const Number *b, const Number *y)
{
    const Number sum = number_add(cx, number_copy(a), number_copy(b));
    const Number r =
        number_divide(cx, number_subtract(cx, number_copy(a), number_copy(b)), number_copy(&sum));
    const Number m = power(cx, number_copy(&r), 2);
    const Number growth = number_failed(&m) ? m
                                            : number_divide(cx, elliptic(cx, STEP_ELLIPK, &m),
                                                            of(cx, STEP_ELLIPK, &m));
    const Number loss = number_multiply(
        cx, growth, number_multiply(cx, complement(cx, &r), scaled(cx, 2, number_copy(&r))));
    const Number share = number_divide(cx, number_subtract(cx, number_small(1), loss), sum);
    return number_replace_both(r, m, number_multiply(cx, number_copy(y), share));
}

static Number bessel(Context *cx, Action action, const Number *order, const Number *x)
{
    const Number below = expression_apply(
        cx, action, (Number[MOST_ARGUMENTS]){shifted(cx, order, -1), number_copy(x)}, 2);
    const Number above = expression_apply(
        cx, action, (Number[MOST_ARGUMENTS]){shifted(cx, order, 1), number_copy(x)}, 2);
    const bool modified = action.step == STEP_BESSELI || action.step == STEP_BESSELK;
    return number_divide(cx, (modified ? number_add : number_subtract)(cx, below, above),
                         number_small(action.step == STEP_BESSELK ? -2 : 2));
}

/* The densities of the gamma and beta distributions. */
static Number density(Context *cx, Step step, const Number *operands)
{
    const Number *a = &operands[0], *b = &operands[1], *x = &operands[step == STEP_BETAINC ? 2 : 1];
    const Number rise = number_power(cx, real_from(cx, number_copy(x)), shifted(cx, a, -1));
    if (step == STEP_GAMMAINC)
        return number_multiply(
            cx, rise,
            expression_apply_unary(
                cx, STEP_EXP,
                scaled(cx, -1, number_add(cx, number_copy(x), of(cx, STEP_LGAMMA, a)))));
    const Number fall = number_power(cx, real_from(cx, complement(cx, x)), shifted(cx, b, -1));
    return number_divide(cx, number_multiply(cx, rise, fall),
                         number_beta(cx, number_copy(a), number_copy(b)));
}

static Number arithmetic(Context *cx, Action action, const Number *x, const Number *y, size_t by)
{
    switch (action.step) {
    case STEP_ADD:
        return number_small(1);
    case STEP_SUBTRACT:
        return number_small(by == 0 ? 1 : -1);
    case STEP_NEGATE:
        return number_small(-1);
    case STEP_MULTIPLY:
        return number_copy(&x[1 - by]);
    case STEP_DIVIDE:
        return number_divide(cx, by == 0 ? number_small(1) : scaled(cx, -1, number_copy(y)),
                             number_copy(&x[1]));
    case STEP_POWER:
        return scaled(cx, action.index,
                      expression_apply(
                          cx, (Action){STEP_POWER, .index = MAX_OF(action.index, LONG_MIN + 1) - 1},
                          (Number[MOST_ARGUMENTS]){number_copy(x)}, 1));
    default:
        return inverse(cx, scaled(cx, action.index, power(cx, number_copy(y), action.index - 1)));
    }
}

Number slope_of_step(Context *cx, Action action, const Number *operands, const Number *y, size_t by)
{
    const Step step = action.step;
    if (step <= STEP_ROOT)
        return arithmetic(cx, action, operands, y, by);
    if (step <= STEP_ATANH)
        return elementary(cx, step, operands, y);
    if (step <= STEP_ELLIPE)
        return special(cx, action, operands, y);
    if (step == STEP_AGM)
        return mean(cx, &operands[by], &operands[1 - by], y);
    if (step == STEP_RAISE && by == 1)
        return number_multiply(cx, number_copy(y), of(cx, STEP_LN, operands));
    if (step == STEP_RAISE)
        return number_multiply(
            cx, number_copy(&operands[1]),
            number_power(cx, number_copy(operands), shifted(cx, &operands[1], -1)));
    if (by < (step == STEP_BETAINC ? 2 : 1))
        return number_fail(cx, "the unknown may stand only in the last argument of %s",
                           step_name(step));
    return step <= STEP_BESSELK ? bessel(cx, action, &operands[0], &operands[1])
                                : density(cx, step, operands);
}
