/*
 * Derivatives, by the chain rule from the unknown upward.
 *
 * At a corner or a jump each side is taken on its own, with the value that the expression tends to
 * from there. The derivative exists if both sides agree with each other and with the point itself.
 */
#include "number/calculus/search.h"
#include "number/complex/complex.h"

typedef struct {
    Context *cx;
    const Expression *expression;
    int side;
    Numbers values, slopes;
    bool met_corner;
} Approach;

static bool is_exact_zero(const Number *x)
{
    return x->kind == NUMBER_SMALL && x->small == 0;
}

static bool fail_not_smooth(Approach *approach, Step step)
{
    return context_fail(approach->cx,
                        "no derivative can be found there, because %s is not smooth at that point",
                        step == STEP_ROOT ? "a root" : step_name(step));
}

static bool is_clear_of_edges(Approach *approach, const Term *term)
{
    Context *cx = approach->cx;
    bool clear = true;
    Edge edge;
    for (size_t index = 0; clear && edge_of(cx, term, &approach->values, index, &edge); index++) {
        int side = edge.domain ? edge.domain : 1;
        clear = number_varies(&edge.guard) || number_sign(cx, &edge.guard, &side);
        if (clear && (side == 0 || side == -edge.domain))
            clear =
                side == 0 && edge.is_defined
                    ? fail_not_smooth(approach, term->action.step)
                    : context_fail(
                          cx,
                          "there is no derivative, because the expression has no real value there");
        number_release(edge.guard);
        number_release(edge.value);
    }
    return clear;
}

static bool run_smooth(Approach *approach, size_t at)
{
    Context *cx = approach->cx;
    const Term *term = &approach->expression->terms[at];
    Number operands[MOST_OPERANDS] = {0}, slope = number_small(0);
    for (size_t i = 0; i < term->count; i++)
        operands[i] = approach->values.items[term->operands[i]];
    if (!is_clear_of_edges(approach, term) ||
        !numbers_set(&approach->values, at, expression_run(cx, term, &approach->values)))
        return false;
    for (size_t i = 0; i < term->count && !number_failed(&slope); i++) {
        if (!approach->expression->terms[term->operands[i]].varies)
            continue;
        const Number factor =
            slope_of_step(cx, term->action, operands, &approach->values.items[at], i);
        slope = number_add(
            cx, slope,
            number_multiply(cx, factor, numbers_copy_of(&approach->slopes, term->operands[i])));
    }
    return numbers_set(&approach->slopes, at, slope);
}

/* The sign that a quantity has just beside the point. It is 0 if the slope does not tell. */
static Number sign_beside(Approach *approach, Number value, Number slope)
{
    Context *cx = approach->cx;
    if (number_varies(&value)) {
        const Number size = number_abs(cx, number_copy(&value));
        return number_replace(slope, number_divide(cx, value, size));
    }
    const Number sign = expression_apply_unary(cx, STEP_SIGN, value);
    if (!is_exact_zero(&sign))
        return number_replace(slope, sign);
    approach->met_corner = true;
    return expression_apply_unary(cx, STEP_SIGN,
                                  number_multiply(cx, number_small(approach->side), slope));
}

/* min and max are (a + b -+ |a - b|) / 2, and abs is the case where b is -a. */
static bool run_corner(Approach *approach, size_t at)
{
    Context *cx = approach->cx;
    const Term *term = &approach->expression->terms[at];
    const Step step = term->action.step;
    const Number *a = &approach->values.items[term->operands[0]],
                 *b = &approach->values.items[term->operands[1]];
    const Number *da = &approach->slopes.items[term->operands[0]],
                 *db = &approach->slopes.items[term->operands[1]];
    const Number gap =
        step == STEP_ABS ? number_copy(a) : number_subtract(cx, number_copy(a), number_copy(b));
    Number slope =
        step == STEP_ABS ? number_copy(da) : number_subtract(cx, number_copy(da), number_copy(db));
    slope = number_multiply(cx, sign_beside(approach, gap, number_copy(&slope)), slope);
    if (step != STEP_ABS) {
        const Number sum = number_add(cx, number_copy(da), number_copy(db));
        slope = number_divide(cx, (step == STEP_MIN ? number_subtract : number_add)(cx, sum, slope),
                              number_small(2));
    }
    return numbers_set(&approach->slopes, at, slope) &&
           numbers_set(&approach->values, at, expression_run(cx, term, &approach->values));
}

static bool run_jump(Approach *approach, size_t at)
{
    Context *cx = approach->cx;
    const Term *term = &approach->expression->terms[at];
    const Number *x = &approach->values.items[term->operands[0]], *y = &approach->values.items[at];
    if (!numbers_set(&approach->values, at, expression_run(cx, term, &approach->values)))
        return false;
    if (number_varies(x))
        return true;
    const bool is_floor = term->action.step == STEP_FLOOR;
    const Number gap =
        number_subtract(cx, number_copy(x), is_floor ? number_copy(y) : number_small(0));
    const Number sign =
        sign_beside(approach, gap, numbers_copy_of(&approach->slopes, term->operands[0]));
    if (number_failed(&sign) || is_exact_zero(&sign))
        return !number_failed(&sign) && fail_not_smooth(approach, term->action.step);
    return numbers_set(&approach->values, at,
                       is_floor ? number_subtract(cx, number_copy(y), number_small(sign.small < 0))
                                : sign);
}

static bool run_all(Approach *approach, const Number *x)
{
    const Expression *expression = approach->expression;
    approach->values = expression_start(expression, x);
    approach->slopes = numbers_of_zeros(expression->count);
    bool done = true;
    for (size_t at = 0; done && at < expression->count; at++) {
        const Step step = expression->terms[at].action.step;
        if (!expression->terms[at].varies)
            continue;
        done = step == STEP_UNKNOWN ? numbers_set(&approach->slopes, at, number_small(1))
               : step == STEP_ABS || step == STEP_MIN || step == STEP_MAX ? run_corner(approach, at)
               : step == STEP_SIGN || step == STEP_FLOOR                  ? run_jump(approach, at)
                                                         : run_smooth(approach, at);
    }
    return done;
}

static bool agree(Context *cx, const Number *a, const Number *b, const char *problem)
{
    bool equal = false;
    return number_equal(cx, a, b, &equal) &&
           (equal || context_fail(cx, "there is no derivative, because %s", problem));
}

static bool sides_agree(const Approach *right, Approach *left, const Number *f,
                        const Number *unknown, const Number *x)
{
    Context *cx = right->cx;
    const size_t output = right->expression->output;
    if (!run_all(left, x))
        return false;
    const Number value = expression_at(cx, f, unknown, x);
    const bool smooth =
        agree(cx, &value, &right->values.items[output], "the expression jumps there") &&
        agree(cx, &value, &left->values.items[output], "the expression jumps there") &&
        agree(cx, &left->slopes.items[output], &right->slopes.items[output],
              "the slopes on the two sides differ");
    number_release(value);
    return smooth;
}

Number expression_slope(Context *cx, const Number *f, const Number *unknown, const Number *x)
{
    Expression expression;
    expression_init(&expression, f, unknown);
    Approach right = {cx, &expression, .side = 1}, left = {cx, &expression, .side = -1};
    const bool found =
        run_all(&right, x) && (!right.met_corner || sides_agree(&right, &left, f, unknown, x));
    const Number slope =
        found ? numbers_copy_of(&right.slopes, expression.output) : number_failure();
    Numbers *const all[] = {&right.values, &right.slopes, &left.values, &left.slopes};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        numbers_free(all[i]);
    expression_free(&expression);
    return slope;
}

Number calculus_derivative(Context *cx, const Number *f, const Number *unknown, const Number *x)
{
    const Number re = expression_slope(cx, complex_re(f), unknown, x);
    return number_failed(&re) || !number_is_complex(f)
               ? re
               : complex_new(cx, re, expression_slope(cx, complex_im(f), unknown, x));
}
