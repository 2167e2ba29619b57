/* Where each step stops being smooth, and what it is on either side. */
#include "number/calculus/search.h"
#include "number/real/functions.h"

enum { BELOW = -1, BOTH, ABOVE };

typedef struct {
    Step step;
    uint8_t operand;
    int8_t bound, domain;
    bool is_defined;
} Row;

static const Row rows[] = {
    {STEP_DIVIDE, 1, 0, BOTH, false},    {STEP_POWER, 0, 0, BOTH, false},
    {STEP_ROOT, 0, 0, ABOVE, true},      {STEP_ABS, 0, 0, BOTH, true},
    {STEP_SIGN, 0, 0, BOTH, true},       {STEP_LN, 0, 0, ABOVE, false},
    {STEP_LOG2, 0, 0, ABOVE, false},     {STEP_LOG10, 0, 0, ABOVE, false},
    {STEP_TAN, 0, 0, BOTH, false},       {STEP_MIN, 0, 0, BOTH, true},
    {STEP_MAX, 0, 0, BOTH, true},        {STEP_RAISE, 0, 0, ABOVE, true},
    {STEP_ASIN, 0, -1, ABOVE, true},     {STEP_ASIN, 0, 1, BELOW, true},
    {STEP_ACOS, 0, -1, ABOVE, true},     {STEP_ACOS, 0, 1, BELOW, true},
    {STEP_ACOSH, 0, 1, ABOVE, true},     {STEP_ATANH, 0, -1, ABOVE, false},
    {STEP_ATANH, 0, 1, BELOW, false},    {STEP_ERFINV, 0, -1, ABOVE, false},
    {STEP_ERFINV, 0, 1, BELOW, false},   {STEP_ERFCINV, 0, 0, ABOVE, false},
    {STEP_ERFCINV, 0, 2, BELOW, false},  {STEP_ZETA, 0, 1, BOTH, false},
    {STEP_EI, 0, 0, BOTH, false},        {STEP_ELLIPK, 0, 1, BELOW, false},
    {STEP_ELLIPE, 0, 1, BELOW, true},    {STEP_AGM, 0, 0, ABOVE, true},
    {STEP_AGM, 1, 0, ABOVE, true},       {STEP_LAMBERTW, 0, -1, ABOVE, true},
    {STEP_LAMBERTW, 0, 0, BELOW, false}, {STEP_BESSELJ, 1, 0, ABOVE, true},
    {STEP_BESSELI, 1, 0, ABOVE, true},   {STEP_BESSELY, 1, 0, ABOVE, false},
    {STEP_BESSELK, 1, 0, ABOVE, false},  {STEP_GAMMAINC, 1, 0, ABOVE, true},
    {STEP_BETAINC, 2, 0, ABOVE, true},   {STEP_BETAINC, 2, 1, BELOW, true},
};

static const Number *operand_of(const Term *term, const Numbers *values, size_t index)
{
    return &values->items[term->operands[index]];
}

static bool applies(const Row *row, const Term *term, const Numbers *values)
{
    Action action = term->action;
    if (action.step == STEP_RAISE && operand_of(term, values, 1)->kind == NUMBER_SMALL)
        action = (Action){STEP_POWER, .index = operand_of(term, values, 1)->small};
    if (row->step != action.step)
        return false;
    if (action.step == STEP_BESSELJ || action.step == STEP_BESSELI)
        return !number_is_int(operand_of(term, values, 0));
    if (action.step == STEP_LAMBERTW)
        return row->bound < 0 || action.index != 0;
    return action.step != STEP_POWER || action.index < 0;
}

/* 0^y and a Bessel function at 0 have a value only if this is not negative. */
static bool has_value_at_zero(Context *cx, const Number *exponent)
{
    int sign = 0;
    return number_varies(exponent) || (number_sign(cx, exponent, &sign) && sign >= 0);
}

/* With an odd denominator, a power of a negative number would be real. */
static bool is_long_odd_exponent(const Number *x)
{
    View view;
    return !real_has_recipe(x) && mpz_odd_p(mpq_denref(number_mpq(x, &view)));
}

static Edge edge_from(Context *cx, const Row *row, const Term *term, const Numbers *values)
{
    const Step step = row->step;
    Edge edge = {.operand = row->operand,
                 .value = number_small(row->bound),
                 .domain = row->domain,
                 .is_defined = row->is_defined};
    if (step == STEP_MIN || step == STEP_MAX)
        edge.value = number_copy(operand_of(term, values, 1));
    else if (step == STEP_LAMBERTW)
        edge.value = number_divide(cx, edge.value, number_e(cx));
    else if (step == STEP_ROOT && term->action.index % 2 != 0)
        edge.domain = BOTH;
    else if (step == STEP_RAISE || step == STEP_BESSELJ || step == STEP_BESSELI)
        edge.is_defined = has_value_at_zero(cx, operand_of(term, values, step == STEP_RAISE));
    edge.guard = number_subtract(cx, number_copy(operand_of(term, values, row->operand)),
                                 number_copy(&edge.value));
    if (step == STEP_TAN)
        edge.guard = expression_apply_unary(cx, STEP_COS, edge.guard);
    if (step == STEP_RAISE && number_varies(&edge.guard) &&
        is_long_odd_exponent(operand_of(term, values, 1)))
        edge.guard = number_replace(
            edge.guard,
            number_fail(
                cx,
                "this exact power of the unknown is beyond the limits; write it with exp and ln"));
    return edge;
}

bool edge_of(Context *cx, const Term *term, const Numbers *values, size_t index, Edge *edge)
{
    for (const Row *row = rows; row < rows + COUNT_OF(rows); row++) {
        if (applies(row, term, values) && index-- == 0) {
            *edge = edge_from(cx, row, term, values);
            return true;
        }
    }
    return false;
}

static Number with_sign(Context *cx, int sign, Number x)
{
    return sign < 0 ? number_negate(cx, x) : x;
}

Number edge_branch(Context *cx, const Term *term, const Numbers *values, int side)
{
    const Number *x = operand_of(term, values, 0);
    switch (term->action.step) {
    case STEP_SIGN:
        return number_small(side);
    case STEP_ABS:
        return with_sign(cx, side, number_copy(x));
    case STEP_MIN:
    case STEP_MAX:
        return number_copy(operand_of(term, values, (side > 0) == (term->action.step == STEP_MIN)));
    case STEP_ROOT:
        return with_sign(
            cx, side,
            expression_apply(cx, term->action,
                             (Number[MOST_ARGUMENTS]){with_sign(cx, side, number_copy(x))}, 1));
    case STEP_TAN:
        if (number_varies(x))
            return number_divide(cx, number_sin(cx, number_copy(x)),
                                 number_cos(cx, number_copy(x)));
        return expression_run(cx, term, values);
    default:
        return expression_run(cx, term, values);
    }
}

/* With its poles written as divisions, gamma's can be cleared like any others. */
static Number gamma_beside_poles(Context *cx, const Number *x, bool is_negative)
{
    if (!is_negative)
        return number_divide(cx, number_gamma(cx, number_add(cx, number_copy(x), number_small(1))),
                             number_copy(x));
    const Number sine = number_sin(cx, number_multiply(cx, number_pi(cx), number_copy(x)));
    return number_divide(
        cx, number_pi(cx),
        number_multiply(cx, sine,
                        number_gamma(cx, number_subtract(cx, number_small(1), number_copy(x)))));
}

Number edge_level_branch(Context *cx, const Term *term, const Numbers *values, long below)
{
    const Number *x = operand_of(term, values, 0);
    const Step step = term->action.step;
    if (step == STEP_FLOOR)
        return number_small(below);
    if (step == STEP_DIGAMMA || (step == STEP_LGAMMA && below >= 0))
        return expression_run(cx, term, values);
    const Number gamma = gamma_beside_poles(cx, x, below < 0);
    return step == STEP_GAMMA
               ? gamma
               : expression_apply_unary(cx, STEP_LN, with_sign(cx, below % 2 ? -1 : 1, gamma));
}
