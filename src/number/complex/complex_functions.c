/* The elementary functions of x + yi, from those of reals. Each lends its argument. */
#include "number/complex/complex.h"
#include "number/real/arb_step.h"
#include "number/real/functions.h"

typedef Number Function(Context *cx, const Number *z);

/* f(x) g(y) */
static Number product_of(Context *cx, NumberUnary *f, NumberUnary *g, const Number *z)
{
    const Number first = f(cx, complex_copy_re(z));
    return number_multiply(cx, first, g(cx, complex_copy_im(z)));
}

static Number half(Context *cx, Number x)
{
    return number_divide(cx, x, number_small(2));
}

static Number times_i(Context *cx, Number z, int64_t sign)
{
    return number_multiply(cx, z, complex_new(cx, number_small(0), number_small(sign)));
}

static Number exponential(Context *cx, const Number *z)
{
    const Number size = number_exp(cx, complex_copy_re(z));
    return number_multiply(cx, size, complex_cis(cx, complex_copy_im(z)));
}

static Number logarithm_by(Context *cx, const Number *z, NumberUnary *f)
{
    const Number re = half(cx, f(cx, complex_norm(cx, number_copy(z))));
    const Number angle = complex_arg(cx, number_copy(z));
    return complex_new(cx, re,
                       f == number_ln ? angle : number_multiply(cx, angle, f(cx, number_e(cx))));
}

static Number logarithm(Context *cx, const Number *z)
{
    return logarithm_by(cx, z, number_ln);
}

static Number binary_logarithm(Context *cx, const Number *z)
{
    return logarithm_by(cx, z, number_log2);
}

static Number decimal_logarithm(Context *cx, const Number *z)
{
    return logarithm_by(cx, z, number_log10);
}

static Number sine(Context *cx, const Number *z)
{
    const Number re = product_of(cx, number_sin, number_cosh, z);
    return complex_new(cx, re, product_of(cx, number_cos, number_sinh, z));
}

static Number cosine(Context *cx, const Number *z)
{
    const Number re = product_of(cx, number_cos, number_cosh, z);
    return complex_new(cx, re, number_negate(cx, product_of(cx, number_sin, number_sinh, z)));
}

/* (sin 2x + i sinh 2y) / (cos 2x + cosh 2y), in which neither part cancels. */
static Number tangent(Context *cx, const Number *z)
{
    if (!number_is_complex(z))
        return number_tan(cx, number_copy(z));
    const Number twice = number_multiply(cx, number_copy(z), number_small(2));
    const Number below = number_add(cx, number_cos(cx, complex_copy_re(&twice)),
                                    number_cosh(cx, complex_copy_im(&twice)));
    const Number above = complex_new(cx, number_sin(cx, complex_copy_re(&twice)),
                                     number_sinh(cx, complex_copy_im(&twice)));
    return number_replace(twice, number_divide(cx, above, below));
}

static Number distance_to(Context *cx, const Number *z, int64_t point)
{
    return number_abs(cx, number_subtract(cx, number_copy(z), number_small(point)));
}

/* Which side of the real axis z counts as being on, for the cuts of asin. */
static bool find_side(Context *cx, const Number *z, int *side)
{
    if (!number_sign(cx, number_is_complex(z) ? complex_im(z) : z, side))
        return false;
    *side = number_is_complex(z) ? *side : -*side;
    return true;
}

/* With p and q the distances to -1 and 1, asin z = asin((p - q) / 2) + i acosh((p + q) / 2), by the
 * side. */
static Number arcsine(Context *cx, const Number *z)
{
    int place = 2, side = 0;
    if (!number_is_off_line(z) && !domain_unit_interval(cx, z, &place))
        return number_failure();
    if (place != 2 || number_varies(z))
        return number_asin(cx, number_copy(z));
    if (known_equals(complex_re(z), 0))
        return times_i(cx, number_asinh(cx, complex_copy_im(z)), 1);
    if (!find_side(cx, z, &side))
        return number_failure();

    const Number p = distance_to(cx, z, -1), q = distance_to(cx, z, 1);
    const Number across = number_is_complex(z)
                              ? half(cx, number_subtract(cx, number_copy(&p), number_copy(&q)))
                              : number_small(-side);
    const Number re = number_asin(cx, across);
    return complex_new(
        cx, re,
        number_multiply(cx, number_small(side), number_acosh(cx, half(cx, number_add(cx, p, q)))));
}

static Number arccosine(Context *cx, const Number *z)
{
    return number_subtract(cx, half(cx, number_pi(cx)), arcsine(cx, z));
}

/* Whichever of i acos z and -i acos z has no negative real part. */
static Number area_cosine(Context *cx, const Number *z)
{
    int side = 0, against_one = -1;
    if (!(number_is_complex(z) ? number_sign(cx, complex_im(z), &side)
                               : domain_compare(cx, z, 1, &against_one)))
        return number_failure();
    return times_i(cx, arccosine(cx, z), side < 0 || against_one > 0 ? -1 : 1);
}

static Number logarithm_of_shift(Context *cx, const Number *z, NumberBinary *shift)
{
    const Number moved = shift(cx, number_small(1), number_copy(z));
    return number_replace(moved, number_failed(&moved) ? moved : logarithm(cx, &moved));
}

static Number area_tangent(Context *cx, const Number *z)
{
    int place = 2;
    if (!number_is_off_line(z) && !domain_unit_interval(cx, z, &place))
        return number_failure();
    if (place == 1 || place == -1)
        return number_fail(cx, "atan is undefined at i and -i");
    if (place == 0 || number_varies(z))
        return number_atanh(cx, number_copy(z));
    if (known_equals(complex_re(z), 0))
        return times_i(cx, number_atan(cx, complex_copy_im(z)), 1);
    const Number first = logarithm_of_shift(cx, z, number_add);
    return half(cx, number_subtract(cx, first, logarithm_of_shift(cx, z, number_subtract)));
}

/* Each circular function and its hyperbolic twin differ by a quarter turn before, and maybe after.
 */
static const struct {
    Function *function;
    bool turns_before, turns_after;
} functions[STEP_COUNT] = {
    [STEP_EXP] = {.function = exponential},
    [STEP_LN] = {.function = logarithm},
    [STEP_LOG2] = {.function = binary_logarithm},
    [STEP_LOG10] = {.function = decimal_logarithm},
    [STEP_SIN] = {.function = sine},
    [STEP_COS] = {.function = cosine},
    [STEP_TAN] = {.function = tangent},
    [STEP_ASIN] = {.function = arcsine},
    [STEP_ACOS] = {.function = arccosine},
    [STEP_ATAN] = {area_tangent, true, true},
    [STEP_SINH] = {sine, true, true},
    [STEP_COSH] = {cosine, true, false},
    [STEP_TANH] = {tangent, true, true},
    [STEP_ASINH] = {arcsine, true, true},
    [STEP_ACOSH] = {.function = area_cosine},
    [STEP_ATANH] = {.function = area_tangent},
};

Number complex_function(Context *cx, Step step, Number z)
{
    if (!functions[step].function)
        return arb_step(cx, (Action){.step = step}, &z, 1, DOMAIN_INSIDE, "");
    z = number_plain(z);
    if (functions[step].turns_before)
        z = times_i(cx, z, 1);
    const Number value =
        number_failed(&z) ? z : number_replace(z, functions[step].function(cx, &z));
    return functions[step].turns_after ? times_i(cx, value, -1) : value;
}
