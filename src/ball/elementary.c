/* Exponentials, logarithms and angles of balls. The notation is in ball.h. */
#include "ball/quick.h"

static Magnitude one(void)
{
    return magnitude_power_of_two(0);
}

/* Encloses f(m). `quick` may be NULL. */
static void at_middle(Ball *result, const Ball *x, Quick *quick, MpfrUnary *f)
{
    if (!quick || !quick(result, x->middle))
        ball_finish(result, f(result->middle, x->middle, MPFR_RNDN), MAGNITUDE_ZERO);
}

static void widen(Ball *result, Magnitude spread)
{
    result->radius = magnitude_add(result->radius, spread);
}

/* |e^t - e^m| <= e^m (e^r - 1) */
void ball_exp(Ball *result, const Ball *x)
{
    at_middle(result, x, quick_exp, mpfr_exp);
    widen(result, magnitude_multiply(ball_largest(result), magnitude_expm1(x->radius)));
}

/* The slope of a logarithm is at most `factor` / (m - r). */
static void logarithm(Ball *result, const Ball *x, Quick *quick, MpfrUnary *f, uint64_t factor)
{
    const Magnitude smallest = ball_smallest(x);
    if (magnitude_is_zero(smallest) || mpfr_sgn(x->middle) < 0) {
        ball_set_unbounded(result);
        return;
    }
    const Magnitude above = magnitude_multiply(magnitude_of_integer(factor), x->radius);
    at_middle(result, x, quick, f);
    widen(result, magnitude_divide(above, smallest));
}

void ball_ln(Ball *result, const Ball *x)
{
    logarithm(result, x, quick_ln, mpfr_log, 1);
}

void ball_log2(Ball *result, const Ball *x)
{
    logarithm(result, x, NULL, mpfr_log2, 2);
}

void ball_log10(Ball *result, const Ball *x)
{
    logarithm(result, x, NULL, mpfr_log10, 1);
}

/* Reducing an angle costs as many bits of pi as its whole part has, so that waits for precision. */
static bool angle_is_unresolved(const Ball *result, const Ball *x)
{
    return x->radius.exponent > 1 ||
           (mpfr_regular_p(x->middle) && mpfr_get_exp(x->middle) > 2 * ball_precision(result));
}

/* An upper bound on sqrt(1 - t^2) over the ball. */
static Magnitude cofunction_size(const Ball *value)
{
    const Magnitude least = ball_smallest(value);
    if (least.exponent < -MAGNITUDE_BITS / 2 || least.exponent > 0)
        return one();
    const uint64_t size = least.mantissa >> -least.exponent;
    const mp_limb_t square = (UINT64_C(1) << 2 * MAGNITUDE_BITS) - size * size;
    mp_limb_t root = 0;
    mpn_sqrtrem(&root, NULL, &square, 1);
    return magnitude_multiply(magnitude_of_integer(root + 1),
                              magnitude_power_of_two(-MAGNITUDE_BITS));
}

/* The slope of sin or cos is sqrt(1 - f(m)^2) at m, and changes by at most r. */
static void wave(Ball *result, const Ball *x, Quick *quick, MpfrUnary *f)
{
    if (angle_is_unresolved(result, x)) {
        mpfr_set_zero(result->middle, 1);
        ball_finish(result, 0, one());
        return;
    }
    at_middle(result, x, quick, f);
    widen(result, magnitude_multiply(magnitude_add(cofunction_size(result), x->radius), x->radius));
}

void ball_sin(Ball *result, const Ball *x)
{
    wave(result, x, quick_sin, mpfr_sin);
}

void ball_cos(Ball *result, const Ball *x)
{
    wave(result, x, quick_cos, mpfr_cos);
}

/*
 * With s = 1 + |tan m|, |cos m| >= 1/s, so |cos t| >= (1 - rs) / s. The slope 1 / cos^2 is then at
 * most (s / (1 - rs))^2, and no pole is inside.
 */
void ball_tan(Ball *result, const Ball *x)
{
    if (angle_is_unresolved(result, x)) {
        ball_set_unbounded(result);
        return;
    }
    const int inexact = mpfr_tan(result->middle, x->middle, MPFR_RNDN);
    const Magnitude s = magnitude_add(one(), ball_rounded_size(result));
    const Magnitude secant =
        magnitude_divide(s, magnitude_subtract_down(one(), magnitude_multiply(x->radius, s)));
    ball_finish(result, inexact, magnitude_multiply(magnitude_multiply(secant, secant), x->radius));
}

/* The slope is 1 / (1 + t^2). */
void ball_atan(Ball *result, const Ball *x)
{
    const Magnitude smallest = ball_smallest(x);
    const Magnitude below = magnitude_add_down(one(), magnitude_multiply_down(smallest, smallest));
    at_middle(result, x, quick_atan, mpfr_atan);
    widen(result, magnitude_divide(x->radius, below));
}

/* The slope of either is at most cosh t <= e^r cosh m <= e^r (1 + |f(m)|). */
static void hyperbolic(Ball *result, const Ball *x, MpfrUnary *f)
{
    const int inexact = f(result->middle, x->middle, MPFR_RNDN);
    const Magnitude slope = magnitude_multiply(magnitude_add(one(), magnitude_expm1(x->radius)),
                                               magnitude_add(one(), ball_rounded_size(result)));
    ball_finish(result, inexact, magnitude_multiply(slope, x->radius));
}

void ball_sinh(Ball *result, const Ball *x)
{
    hyperbolic(result, x, mpfr_sinh);
}

void ball_cosh(Ball *result, const Ball *x)
{
    hyperbolic(result, x, mpfr_cosh);
}

/* Each of the rest is monotone on a domain that is one interval. */
void ball_asin(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_asin);
}

void ball_acos(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_acos);
}

void ball_tanh(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_tanh);
}

/*
 * MPFR 4.2 squares the argument, and where that overflows its result is ln 2 too small. For large
 * |t|, asinh|t| exceeds acosh|t| by less than 1/t^2.
 */
void ball_asinh(Ball *result, const Ball *x)
{
    if (ball_largest(x).exponent < BALL_VAST_EXPONENT) {
        ball_monotone(result, x, mpfr_asinh);
        return;
    }
    Ball size;
    ball_init(&size, ball_precision(x));
    ball_abs(&size, x);
    ball_acosh(result, &size);
    mpfr_setsign(result->middle, result->middle, mpfr_signbit(x->middle), MPFR_RNDN);
    widen(result, magnitude_divide(one(), ball_smallest(x)));
    ball_clear(&size);
}

void ball_acosh(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_acosh);
}

void ball_atanh(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_atanh);
}
