/* Exponentials, logarithms and angles of balls. The notation is in ball.h. */
#include "number/real/ball.h"

static Magnitude one(void)
{
    return magnitude_power_of_two(0);
}

/* |e^t - e^m| <= e^m (e^r - 1) */
void ball_exp(Ball *result, const Ball *x)
{
    const int inexact = mpfr_exp(result->middle, x->middle, MPFR_RNDN);
    ball_finish(result, inexact,
                magnitude_multiply(ball_rounded_size(result), magnitude_expm1(x->radius)));
}

/* The slope of a logarithm is at most `factor` / (m - r). */
static void logarithm(Ball *result, const Ball *x, MpfrUnary *f, uint64_t factor)
{
    const Magnitude smallest = ball_smallest(x);
    if (magnitude_is_zero(smallest) || mpfr_sgn(x->middle) < 0) {
        ball_set_unbounded(result);
        return;
    }
    const Magnitude above = magnitude_multiply(magnitude_of_integer(factor), x->radius);
    ball_finish(result, f(result->middle, x->middle, MPFR_RNDN), magnitude_divide(above, smallest));
}

void ball_ln(Ball *result, const Ball *x)
{
    logarithm(result, x, mpfr_log, 1);
}

void ball_log2(Ball *result, const Ball *x)
{
    logarithm(result, x, mpfr_log2, 2);
}

void ball_log10(Ball *result, const Ball *x)
{
    logarithm(result, x, mpfr_log10, 1);
}

/* Reducing an angle costs as many bits of pi as its whole part has, so that waits for precision. */
static bool angle_is_unresolved(const Ball *result, const Ball *x)
{
    return x->radius.exponent > 1 ||
           (mpfr_regular_p(x->middle) && mpfr_get_exp(x->middle) > 2 * ball_precision(result));
}

/* An upper bound on sqrt(1 - f(m)^2), given that y is f(m) rounded. */
static Magnitude cofunction_size(const Ball *result)
{
    MPFR_DECL_INIT(size, 31);
    mpfr_abs(size, result->middle, MPFR_RNDZ);
    if (ball_precision(result) < 32)
        return one();
    if (!mpfr_zero_p(size))
        mpfr_nextbelow(size);
    mpfr_sqr(size, size, MPFR_RNDD);
    mpfr_ui_sub(size, 1, size, MPFR_RNDU);
    mpfr_sqrt(size, size, MPFR_RNDU);
    return magnitude_of(size);
}

/* The slope of sin or cos is sqrt(1 - f(m)^2) at m, and changes by at most r. */
static void wave(Ball *result, const Ball *x, MpfrUnary *f)
{
    if (angle_is_unresolved(result, x)) {
        mpfr_set_zero(result->middle, 1);
        ball_finish(result, 0, one());
        return;
    }
    const int inexact = f(result->middle, x->middle, MPFR_RNDN);
    const Magnitude slope =
        ball_is_exact(x) ? MAGNITUDE_ZERO : magnitude_add(cofunction_size(result), x->radius);
    ball_finish(result, inexact, magnitude_multiply(slope, x->radius));
}

void ball_sin(Ball *result, const Ball *x)
{
    wave(result, x, mpfr_sin);
}

void ball_cos(Ball *result, const Ball *x)
{
    wave(result, x, mpfr_cos);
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
    ball_finish(result, mpfr_atan(result->middle, x->middle, MPFR_RNDN),
                magnitude_divide(x->radius, below));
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

void ball_asinh(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_asinh);
}

void ball_acosh(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_acosh);
}

void ball_atanh(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_atanh);
}
