#include "ball/step.h"

static const struct {
    const char *name;
    BallConstant *constant;
    BallUnary *unary;
    BallBinary *binary;
    BallIndexed *indexed;
    mpfr_prec_t flint_from; /* 0 for never */
} steps[STEP_COUNT] = {
    [STEP_PI] = {"pi", .constant = ball_pi},
    [STEP_E] = {"e", .constant = ball_e},
    [STEP_EULER] = {"euler", .constant = ball_euler, .flint_from = 30000},
    [STEP_CATALAN] = {"catalan", .constant = ball_catalan, .flint_from = 30000},
    [STEP_ADD] = {"add", .binary = ball_add},
    [STEP_SUBTRACT] = {"subtract", .binary = ball_subtract},
    [STEP_MULTIPLY] = {"multiply", .binary = ball_multiply},
    [STEP_DIVIDE] = {"divide", .binary = ball_divide},
    [STEP_NEGATE] = {"negate", .unary = ball_negate},
    [STEP_POWER] = {"power", .indexed = ball_power},
    [STEP_ROOT] = {"root", .indexed = ball_root},
    [STEP_ABS] = {"abs", .unary = ball_abs},
    [STEP_EXP] = {"exp", .unary = ball_exp},
    [STEP_LN] = {"ln", .unary = ball_ln, .flint_from = 50000},
    [STEP_LOG2] = {"log2", .unary = ball_log2, .flint_from = 50000},
    [STEP_LOG10] = {"log10", .unary = ball_log10, .flint_from = 50000},
    [STEP_SIN] = {"sin", .unary = ball_sin},
    [STEP_COS] = {"cos", .unary = ball_cos},
    [STEP_TAN] = {"tan", .unary = ball_tan},
    [STEP_ASIN] = {"asin", .unary = ball_asin, .flint_from = 50000},
    [STEP_ACOS] = {"acos", .unary = ball_acos, .flint_from = 50000},
    [STEP_ATAN] = {"atan", .unary = ball_atan, .flint_from = 50000},
    [STEP_SINH] = {"sinh", .unary = ball_sinh},
    [STEP_COSH] = {"cosh", .unary = ball_cosh},
    [STEP_TANH] = {"tanh", .unary = ball_tanh},
    [STEP_ASINH] = {"asinh", .unary = ball_asinh, .flint_from = 50000},
    [STEP_ACOSH] = {"acosh", .unary = ball_acosh, .flint_from = 50000},
    [STEP_ATANH] = {"atanh", .unary = ball_atanh, .flint_from = 50000},
    [STEP_GAMMA] = {"gamma", .unary = ball_gamma, .flint_from = 1000},
    [STEP_LGAMMA] = {"lgamma", .unary = ball_lgamma, .flint_from = 1000},
    [STEP_ERF] = {"erf", .unary = ball_erf, .flint_from = 3000},
    [STEP_ERFC] = {"erfc", .unary = ball_erfc, .flint_from = 3000},
    [STEP_ZETA] = {"zeta", .unary = ball_zeta, .flint_from = 400},
    [STEP_DIGAMMA] = {.name = "digamma"},
    [STEP_ERFINV] = {.name = "erfinv"},
    [STEP_LAMBERTW] = {.name = "lambertw"},
    [STEP_EI] = {.name = "ei"},
    [STEP_ELLIPK] = {.name = "ellipk"},
    [STEP_ELLIPE] = {.name = "ellipe"},
    [STEP_AGM] = {.name = "agm"},
    [STEP_BESSELJ] = {.name = "besselj"},
    [STEP_BESSELY] = {.name = "bessely"},
    [STEP_BESSELI] = {.name = "besseli"},
    [STEP_BESSELK] = {.name = "besselk"},
    [STEP_GAMMAINC] = {.name = "gammainc"},
    [STEP_BETAINC] = {.name = "betainc"},
    [STEP_SIGN] = {.name = "sign"},
    [STEP_FLOOR] = {.name = "floor"},
    [STEP_MIN] = {.name = "min"},
    [STEP_MAX] = {.name = "max"},
    [STEP_ERFCINV] = {.name = "norminv"},
    [STEP_RAISE] = {.name = "a power"},
};

const char *step_name(Step step)
{
    return steps[step].name;
}

bool step_prefers_flint(Step step, mpfr_prec_t precision)
{
    return steps[step].flint_from > 0 && precision >= steps[step].flint_from;
}

void step_enclose(Ball *result, Action action, const Ball *const *operands)
{
    if (steps[action.step].binary)
        steps[action.step].binary(result, operands[0], operands[1]);
    else if (steps[action.step].unary)
        steps[action.step].unary(result, operands[0]);
    else if (steps[action.step].indexed)
        steps[action.step].indexed(result, operands[0], action.index);
    else
        steps[action.step].constant(result);
}

static void enclose_reciprocal(Ball *result, const Ball *x)
{
    ball_set_long(result, 1);
    ball_divide(result, result, x);
}

static void enclose_arithmetic_slope(Ball *slope, Step step, const Ball *const *operands, size_t by)
{
    ball_set_long(slope, step != STEP_ADD && step != STEP_MULTIPLY && by == 1 ? -1 : 1);
    if (step == STEP_MULTIPLY || (step == STEP_DIVIDE && by == 1))
        ball_multiply(slope, slope, operands[1 - by]);
    for (size_t times = 0; step == STEP_DIVIDE && times <= by && ball_is_bounded(slope); times++)
        ball_divide(slope, slope, operands[1]);
}

bool step_enclose_slope(Ball *slope, Action action, const Ball *const *operands, size_t by)
{
    const Ball *x = operands[0];
    if (action.part != PART_WHOLE)
        return false;
    if (step_is_arithmetic(action.step)) {
        enclose_arithmetic_slope(slope, action.step, operands, by);
    } else if (action.step == STEP_NEGATE) {
        ball_set_long(slope, -1);
    } else if (action.step == STEP_ABS && !magnitude_is_zero(ball_smallest(x))) {
        ball_set_long(slope, mpfr_signbit(x->middle) ? -1 : 1);
    } else if (action.step == STEP_POWER && action.index > LONG_MIN) {
        ball_power(slope, x, action.index - 1);
        ball_scale(slope, slope, action.index, 1);
    } else if (action.step == STEP_ROOT) {
        ball_root(slope, x, action.index);
        ball_divide(slope, slope, x);
        ball_scale(slope, slope, 1, (unsigned long)action.index);
    } else if (action.step == STEP_EXP || action.step == STEP_SIN || action.step == STEP_COS) {
        (action.step == STEP_EXP   ? ball_exp
         : action.step == STEP_SIN ? ball_cos
                                   : ball_sin)(slope, x);
        ball_scale(slope, slope, action.step == STEP_COS ? -1 : 1, 1);
    } else if (action.step == STEP_LN) {
        enclose_reciprocal(slope, x);
    } else {
        return false;
    }
    return ball_is_bounded(slope);
}
