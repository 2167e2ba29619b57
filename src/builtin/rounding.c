#include "builtin/builtin.h"
#include "number/real/real.h"

static Number sign(Context *cx, Number x)
{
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

const Builtin builtin_rounding[] = {
    BUILTIN_UNARY("abs", "(x)", number_abs, "x without its sign"),
    BUILTIN_UNARY("sign", "(x)", sign, "-1, 0 or 1"),
    BUILTIN_UNARY("floor", "(x)", round_down, "the largest integer that is not above x"),
    BUILTIN_UNARY("ceil", "(x)", round_up, "the smallest integer that is not below x"),
    BUILTIN_UNARY("trunc", "(x)", round_to_zero, "x without its fractional part"),
    BUILTIN("round", "(x[, places])", 1, 2, BUILTIN_NUMERIC, round_half_away,
            "the nearest value, with halves away from zero"),
    BUILTIN("round_even", "(x[, places])", 1, 2, BUILTIN_NUMERIC, round_half_even,
            "the nearest value, with halves to an even digit"),
    BUILTIN_UNARY("numerator", "(x)", numerator, "the top of x in lowest terms, with the sign"),
    BUILTIN_UNARY("denominator", "(x)", denominator, "the bottom of x in lowest terms"),
    {0},
};
