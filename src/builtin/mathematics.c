/* Powers and angles: tables over number/real/functions.h. */
#include "builtin/builtin.h"
#include "number/real/functions.h"

static Number cube_root(Context *cx, Number x)
{
    return number_root(cx, x, number_small(3));
}

static Value logarithm(const Call *call)
{
    if (call->count == 1)
        return number_fail(call->cx, "log(x) is ambiguous, because calculators disagree: "
                                     "write ln(x), log10(x) or log(x, base)");
    return number_log(call->cx, call_argument(call, 0), call_argument(call, 1));
}

const Builtin builtin_powers[] = {
    ANALYTIC_UNARY("sqrt", "(x)", number_sqrt, "Gives the square root.", "sqrt(2); sqrt(9/4)",
                   "1.4142135623730950488\n1.5"),
    ANALYTIC_UNARY("cbrt", "(x)", cube_root,
                   "Gives the cube root, which is negative for a negative number.", "cbrt(-27)",
                   "-3"),
    ANALYTIC_BINARY("root", "(x, n)", number_root, "Gives the n-th root.", "root(32, 5)", "2"),
    ANALYTIC_BINARY("pow", "(x, y)", number_power, "Gives x to the power y, as x^y does.",
                    "pow(2, 10)", "1024"),
    ANALYTIC_BINARY("hypot", "(x, y)", number_hypot,
                    "Gives the long side of a right triangle whose other sides are x and y.",
                    "hypot(3, 4)", "5"),
    ANALYTIC_UNARY("exp", "(x)", number_exp, "Gives e to the power x.", "exp(2)",
                   "7.3890560989306502272"),
    ANALYTIC_UNARY("ln", "(x)", number_ln, "Gives the natural logarithm.", "ln(10)",
                   "2.3025850929940456840"),
    ANALYTIC_UNARY("log2", "(x)", number_log2, "Gives the logarithm to base 2.", "log2(1024)",
                   "10"),
    ANALYTIC_UNARY("log10", "(x)", number_log10, "Gives the logarithm to base 10.", "log10(0.001)",
                   "-3"),
    BUILTIN("log", "(x, base)", 1, 2, BUILTIN_ANALYTIC, logarithm,
            "Gives the logarithm to any base. The base must be written, because calculators "
            "disagree on what log(x) means.",
            "log(81, 3)", "4"),
    {0},
};

static Number quotient(Context *cx, Number above, Number below, const char *problem)
{
    int sign = 1;
    if (!number_is_off_line(&below) && !number_sign(cx, &below, &sign))
        return number_replace_both(above, below, number_failure());
    return sign ? number_divide(cx, above, below)
                : number_replace_both(above, below, number_fail(cx, "%s", problem));
}

static Number secant(Context *cx, Number x)
{
    return quotient(cx, number_small(1), number_cos(cx, x),
                    "sec is undefined at odd multiples of pi/2");
}

static Number cosecant(Context *cx, Number x)
{
    return quotient(cx, number_small(1), number_sin(cx, x), "csc is undefined at multiples of pi");
}

static Number cotangent(Context *cx, Number x)
{
    const Number cosine = number_cos(cx, number_copy(&x));
    return quotient(cx, cosine, number_sin(cx, x), "cot is undefined at multiples of pi");
}

static Number in_degrees(Context *cx, Number x)
{
    return number_divide(cx, number_multiply(cx, number_plain(x), number_small(180)),
                         number_pi(cx));
}

const Builtin builtin_angles[] = {
    ANALYTIC_UNARY("sin", "(x)", number_sin, "Gives the sine.", "sin(30deg); sin(1)",
                   "0.5\n0.84147098480789650665"),
    ANALYTIC_UNARY("cos", "(x)", number_cos, "Gives the cosine.", "cos(pi)", "-1"),
    ANALYTIC_UNARY("tan", "(x)", number_tan, "Gives the tangent.", "tan(45deg)", "1"),
    ANALYTIC_UNARY("sec", "(x)", secant, "Gives the secant, which is 1 / cos(x).", "sec(60deg)",
                   "2"),
    ANALYTIC_UNARY("csc", "(x)", cosecant, "Gives the cosecant, which is 1 / sin(x).", "csc(30deg)",
                   "2", .aliases = "cosec"),
    ANALYTIC_UNARY("cot", "(x)", cotangent, "Gives the cotangent, which is cos(x) / sin(x).",
                   "cot(pi/4)", "1"),
    ANALYTIC_UNARY("asin", "(x)", number_asin,
                   "Gives the angle from -pi/2 to pi/2 whose sine is x.", "asin(0.5) / deg", "30",
                   .aliases = "arcsin"),
    ANALYTIC_UNARY("acos", "(x)", number_acos, "Gives the angle from 0 to pi whose cosine is x.",
                   "acos(0.5) / deg", "60", .aliases = "arccos"),
    ANALYTIC_UNARY("atan", "(x)", number_atan,
                   "Gives the angle between -pi/2 and pi/2 whose tangent is x.", "atan(1) / deg",
                   "45", .aliases = "arctan"),
    ANALYTIC_BINARY(
        "atan2", "(y, x)", number_atan2,
        "Gives the angle of the point (x, y), above -pi and up to pi. Mind that y comes first.",
        "atan2(1, -1) / deg", "135", .aliases = "arctan2"),
    ANALYTIC_UNARY("degrees", "(x)", in_degrees, "Converts an angle from radians to degrees.",
                   "degrees(pi/2)", "90"),
    ANALYTIC_UNARY("radians", "(x)", number_degrees, "Converts an angle from degrees to radians.",
                   "radians(180)", "3.1415926535897932385"),
    ANALYTIC_UNARY("sinh", "(x)", number_sinh, "Gives the hyperbolic sine.", "sinh(1)",
                   "1.1752011936438014569"),
    ANALYTIC_UNARY("cosh", "(x)", number_cosh, "Gives the hyperbolic cosine.", "cosh(1)",
                   "1.5430806348152437785"),
    ANALYTIC_UNARY("tanh", "(x)", number_tanh, "Gives the hyperbolic tangent.", "tanh(1)",
                   "0.76159415595576488812"),
    ANALYTIC_UNARY("asinh", "(x)", number_asinh, "Gives the inverse of sinh.", "asinh(1)",
                   "0.88137358701954302523", .aliases = "arcsinh arsinh"),
    ANALYTIC_UNARY("acosh", "(x)", number_acosh, "Gives the inverse of cosh, for x from 1 upward.",
                   "acosh(2)", "1.3169578969248167086", .aliases = "arccosh arcosh"),
    ANALYTIC_UNARY("atanh", "(x)", number_atanh,
                   "Gives the inverse of tanh, for x between -1 and 1.", "atanh(0.5)",
                   "0.54930614433405484570", .aliases = "arctanh artanh"),
    {0},
};
