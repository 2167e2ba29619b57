/* Powers, angles and special functions: tables over number/real/functions.h. */
#include "builtin/builtin.h"
#include "number/real/functions.h"

static Number cube_root(Context *cx, Number x)
{
    return number_root(cx, x, number_small(3));
}

static Number hypotenuse(Context *cx, Number a, Number b)
{
    const Number two = number_small(2);
    const Number first = number_power(cx, number_plain(a), two);
    return number_sqrt(cx, number_add(cx, first, number_power(cx, number_plain(b), two)));
}

static Value logarithm(const Call *call)
{
    if (call->count == 1)
        return number_fail(call->cx, "log(x) is ambiguous, because calculators disagree: "
                                     "write ln(x), log10(x) or log(x, base)");
    return number_log(call->cx, call_argument(call, 0), call_argument(call, 1));
}

const Builtin builtin_powers[] = {
    BUILTIN_UNARY("sqrt", "(x)", number_sqrt, "the square root"),
    BUILTIN_UNARY("cbrt", "(x)", cube_root, "the cube root"),
    BUILTIN_BINARY("root", "(x, n)", number_root, "the n-th root"),
    BUILTIN_BINARY("hypot", "(x, y)", hypotenuse, "sqrt(x^2 + y^2)"),
    BUILTIN_UNARY("exp", "(x)", number_exp, "e to the power x"),
    BUILTIN_UNARY("ln", "(x)", number_ln, "the natural logarithm"),
    BUILTIN_UNARY("log2", "(x)", number_log2, "the logarithm to base 2"),
    BUILTIN_UNARY("log10", "(x)", number_log10, "the logarithm to base 10"),
    BUILTIN("log", "(x, base)", 1, 2, BUILTIN_NUMERIC, logarithm, "the logarithm to any base"),
    {0},
};

const Builtin builtin_angles[] = {
    BUILTIN_UNARY("sin", "(x)", number_sin, "the sine of x radians; for degrees, sin(30deg)"),
    BUILTIN_UNARY("cos", "(x)", number_cos, "the cosine of x radians"),
    BUILTIN_UNARY("tan", "(x)", number_tan, "the tangent of x radians"),
    BUILTIN_UNARY("asin", "(x)", number_asin, "the angle from -pi/2 to pi/2 whose sine is x"),
    BUILTIN_UNARY("acos", "(x)", number_acos, "the angle from 0 to pi whose cosine is x"),
    BUILTIN_UNARY("atan", "(x)", number_atan,
                  "the angle between -pi/2 and pi/2 whose tangent is x"),
    BUILTIN_BINARY("atan2", "(y, x)", number_atan2,
                   "the angle of the point (x, y), up to pi either way"),
    BUILTIN_UNARY("sinh", "(x)", number_sinh, "the hyperbolic sine"),
    BUILTIN_UNARY("cosh", "(x)", number_cosh, "the hyperbolic cosine"),
    BUILTIN_UNARY("tanh", "(x)", number_tanh, "the hyperbolic tangent"),
    BUILTIN_UNARY("asinh", "(x)", number_asinh, "the inverse of sinh"),
    BUILTIN_UNARY("acosh", "(x)", number_acosh, "the inverse of cosh, for x from 1 upward"),
    BUILTIN_UNARY("atanh", "(x)", number_atanh, "the inverse of tanh, for x between -1 and 1"),
    {0},
};

const Builtin builtin_special[] = {
    BUILTIN_UNARY("gamma", "(x)", number_gamma, "the gamma function: gamma(n + 1) is n!"),
    BUILTIN_UNARY("lgamma", "(x)", number_lgamma, "ln(abs(gamma(x)))"),
    BUILTIN_UNARY("erf", "(x)", number_erf, "the error function"),
    BUILTIN_UNARY("erfc", "(x)", number_erfc, "1 - erf(x)"),
    BUILTIN_UNARY("zeta", "(x)", number_zeta, "Riemann's zeta function"),
    {0},
};
