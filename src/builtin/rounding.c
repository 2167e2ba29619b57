#include "builtin/builtin.h"
#include "number/real/real.h"

static Number sign(Context *cx, Number x)
{
    if (number_is_off_line(&x))
        return number_varies(&x) ? real_unary(cx, STEP_SIGN, x)
                                 : number_divide(cx, x, number_abs(cx, number_copy(&x)));
    int found = 0;
    const bool decided = number_sign(cx, &x, &found);
    return number_replace(x, decided ? number_small(found) : number_failure());
}

static Number round_down(Context *cx, Number x)
{
    return number_round(cx, x, ROUND_DOWN);
}

static Number round_up(Context *cx, Number x)
{
    return number_round(cx, x, ROUND_UP);
}

static Number round_to_zero(Context *cx, Number x)
{
    return number_round(cx, x, ROUND_TO_ZERO);
}

static Number fractional_part(Context *cx, Number x)
{
    const Number whole = round_to_zero(cx, number_copy(&x));
    return number_subtract(cx, x, whole);
}

static Value round_nearest(const Call *call, Rounding rounding)
{
    if (call->count == 1)
        return number_round(call->cx, call_argument(call, 0), rounding);
    return number_round_places(call->cx, call_argument(call, 0), call_argument(call, 1), rounding);
}

static Value round_half_away(const Call *call)
{
    return round_nearest(call, ROUND_HALF_AWAY);
}

static Value round_half_even(const Call *call)
{
    return round_nearest(call, ROUND_HALF_EVEN);
}

static Number part_of_fraction(Context *cx, Number x, bool above)
{
    if (!known_value(&x))
        return number_replace(x, number_fail(cx, "a Real has no numerator or denominator"));
    View view;
    const mpq_srcptr q = number_mpq(known_value(&x), &view);
    return number_replace(x, number_from_mpz(above ? mpq_numref(q) : mpq_denref(q)));
}

static Number numerator(Context *cx, Number x)
{
    return part_of_fraction(cx, x, true);
}

static Number denominator(Context *cx, Number x)
{
    return part_of_fraction(cx, x, false);
}

#define ROUNDING(...) BUILTIN_UNARY(__VA_ARGS__, .flags = BUILTIN_ANALYTIC | BUILTIN_GIVES_INT)

const Builtin builtin_rounding[] = {
    ANALYTIC_UNARY("abs", "(x)", number_abs,
                   "Gives x without its sign, or the size of a complex number.",
                   "abs(-2.5); abs(3 + 4i)", "2.5\n5"),
    ROUNDING("sign", "(x)", sign, "Gives -1, 0 or 1 as x is negative, zero or positive.",
             "sign(-2.5)", "-1"),
    ROUNDING("floor", "(x)", round_down, "Gives the largest integer that is not above x.",
             "floor(-2.5)", "-3"),
    ROUNDING("ceil", "(x)", round_up, "Gives the smallest integer that is not below x.",
             "ceil(2.1)", "3"),
    ROUNDING("trunc", "(x)", round_to_zero, "Gives x without its fractional part.", "trunc(-2.9)",
             "-2"),
    ANALYTIC_UNARY("frac", "(x)", fractional_part,
                   "Gives the part of x that trunc drops, which has the sign of x.", "frac(-2.75)",
                   "-0.75"),
    BUILTIN("round", "(x[, places])", 1, 2, BUILTIN_ANALYTIC | BUILTIN_GIVES_INT, round_half_away,
            "Rounds to the nearest integer, or to that many places, which may be negative. A half "
            "goes away from zero.",
            "round(2.5); round(pi, 2); round(1234, -2)", "3\n3.14\n1200"),
    BUILTIN("round_even", "(x[, places])", 1, 2, BUILTIN_NUMERIC, round_half_even,
            "Rounds as round does, but a half goes to the even digit.", "round_even(2.5)", "2"),
    BUILTIN_UNARY("numerator", "(x)", numerator,
                  "Gives the top of x in lowest terms, with the sign.", "numerator(-0.75)", "-3"),
    BUILTIN_UNARY("denominator", "(x)", denominator, "Gives the bottom of x in lowest terms.",
                  "denominator(0.75)", "4"),
    {0},
};
