#include "number/calculus/expression.h"

#include "number/complex/complex.h"
#include "number/real/functions.h"

enum { EXACT_POWER = 4096 }; /* beyond this, a power of a trial value is not worth having exactly */

void expression_init(Expression *expression, const Number *f, const Number *unknown)
{
    Flat *flat = &expression->flat;
    flatten(flat, f, 1);
    expression->terms = flat->formula.terms;
    expression->count = flat->formula.count;
    expression->output = flat->formula.outputs[0];
    expression->values = numbers_of_zeros(expression->count);
    expression->has_other_unknown = false;
    for (size_t at = 0; at < expression->count; at++) {
        Term *term = &expression->terms[at];
        const Number *value = &flat->origins[at], *exact = known_value(value);
        expression->values.items[at] = number_plain(number_copy(exact ? exact : value));
        term->varies = number_varies(value) && value->real == unknown->real;
        expression->has_other_unknown |= term->action.step == STEP_UNKNOWN && !term->varies;
        for (size_t i = 0; i < term->count; i++)
            term->varies |= expression->terms[term->operands[i]].varies;
    }
}

void expression_free(Expression *expression)
{
    numbers_free(&expression->values);
    flat_free(&expression->flat);
}

static Number sign_of(Context *cx, Number x)
{
    int sign = 0;
    if (number_varies(&x))
        return real_unary(cx, STEP_SIGN, x);
    return number_replace(x, number_sign(cx, &x, &sign) ? number_small(sign) : number_failure());
}

static NumberUnary *const unaries[STEP_COUNT] = {
    [STEP_NEGATE] = number_negate, [STEP_ABS] = number_abs,       [STEP_EXP] = number_exp,
    [STEP_LN] = number_ln,         [STEP_LOG2] = number_log2,     [STEP_LOG10] = number_log10,
    [STEP_SIN] = number_sin,       [STEP_COS] = number_cos,       [STEP_TAN] = number_tan,
    [STEP_ASIN] = number_asin,     [STEP_ACOS] = number_acos,     [STEP_ATAN] = number_atan,
    [STEP_SINH] = number_sinh,     [STEP_COSH] = number_cosh,     [STEP_TANH] = number_tanh,
    [STEP_ASINH] = number_asinh,   [STEP_ACOSH] = number_acosh,   [STEP_ATANH] = number_atanh,
    [STEP_GAMMA] = number_gamma,   [STEP_LGAMMA] = number_lgamma, [STEP_ERF] = number_erf,
    [STEP_ERFC] = number_erfc,     [STEP_ERFINV] = number_erfinv, [STEP_ERFCINV] = number_erfcinv,
    [STEP_EI] = number_ei,         [STEP_ELLIPK] = number_ellipk, [STEP_ELLIPE] = number_ellipe,
    [STEP_SIGN] = sign_of,
};

static NumberBinary *const binaries[STEP_COUNT] = {
    [STEP_ADD] = number_add,           [STEP_SUBTRACT] = number_subtract,
    [STEP_MULTIPLY] = number_multiply, [STEP_DIVIDE] = number_divide,
    [STEP_RAISE] = number_power,       [STEP_AGM] = number_agm,
    [STEP_BESSELJ] = number_besselj,   [STEP_BESSELY] = number_bessely,
    [STEP_BESSELI] = number_besseli,   [STEP_BESSELK] = number_besselk,
    [STEP_GAMMAINC] = number_gammainc,
};

static Number apply_other(Context *cx, Action action, Number *x)
{
    switch (action.step) {
    case STEP_POWER:
        return number_power(cx,
                            unsigned_abs(action.index) > EXACT_POWER ? real_from(cx, x[0]) : x[0],
                            number_small(action.index));
    case STEP_ROOT:
        return number_root(cx, x[0], number_small(action.index));
    case STEP_ZETA:
        return action.index ? number_zeta_derivative(cx, x[0], action.index)
                            : number_zeta(cx, x[0]);
    case STEP_DIGAMMA:
        return number_polygamma(cx, x[0], action.index);
    case STEP_LAMBERTW:
        return number_lambertw(cx, x[0], action.index);
    case STEP_BETAINC:
        return number_betainc(cx, x[0], x[1], x[2]);
    case STEP_FLOOR:
        return number_round(cx, x[0], ROUND_DOWN);
    default:
        return number_extreme(cx, x[0], x[1], action.step == STEP_MIN ? -1 : 1);
    }
}

Number expression_apply(Context *cx, Action action, Number *operands, size_t count)
{
    bool ready = context_poll(cx);
    for (size_t i = 0; i < count; i++)
        ready &= !number_failed(&operands[i]);
    if (!ready) {
        while (count > 0)
            number_release(operands[--count]);
        return number_failure();
    }
    return unaries[action.step]    ? unaries[action.step](cx, operands[0])
           : binaries[action.step] ? binaries[action.step](cx, operands[0], operands[1])
                                   : apply_other(cx, action, operands);
}

Number expression_apply_unary(Context *cx, Step step, Number x)
{
    return expression_apply(cx, (Action){.step = step}, (Number[MOST_ARGUMENTS]){x}, 1);
}

Number expression_run(Context *cx, const Term *term, const Numbers *values)
{
    Number operands[MOST_OPERANDS] = {0};
    for (size_t i = 0; i < term->count; i++)
        operands[i] = numbers_copy_of(values, term->operands[i]);
    return expression_apply(cx, term->action, operands, term->count);
}

Numbers expression_start(const Expression *expression, const Number *x)
{
    Numbers values = numbers_of_zeros(expression->count);
    for (size_t at = 0; at < expression->count; at++) {
        const Term *term = &expression->terms[at];
        if (!term->varies || term->count == 0)
            values.items[at] = number_copy(term->varies ? x : &expression->values.items[at]);
    }
    return values;
}

Number expression_at(Context *cx, const Number *f, const Number *unknown, const Number *x)
{
    if (!number_varies(f))
        return number_copy(f);
    Expression expression;
    expression_init(&expression, f, unknown);
    Numbers values = expression_start(&expression, x);
    bool done = true;
    for (size_t at = 0; done && at < expression.count; at++)
        if (expression.terms[at].varies && expression.terms[at].count > 0)
            done = numbers_set(&values, at, expression_run(cx, &expression.terms[at], &values));
    const Number value = done ? numbers_copy_of(&values, expression.output) : number_failure();
    numbers_free(&values);
    expression_free(&expression);
    return value;
}
