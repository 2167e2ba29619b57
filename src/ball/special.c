/* Gamma, the error functions and two constants, as balls. The notation is in ball.h. */
#include "ball/ball.h"
#include "base/compiler.h"

/* A lower bound on the distance from the ball to 0, -1, -2, ... */
static Magnitude distance_to_pole(const Ball *x)
{
    if (mpfr_sgn(x->middle) > 0)
        return ball_smallest(x);
    mpfr_t offset;
    mpfr_init2(offset, ball_precision(x));
    mpfr_round(offset, x->middle);
    mpfr_sub(offset, x->middle, offset, MPFR_RNDZ);
    const Magnitude distance = magnitude_subtract_down(magnitude_of_down(offset), x->radius);
    mpfr_clear(offset);
    return distance;
}

/*
 * How far ln|gamma| can move. Its slope is psi, and psi(t) is psi(t + 1) - 1/t for t > 0 and
 * psi(1 - t) - pi cot(pi t) for t < 0. Both give |psi(t)| <= 1 + ln(1 + |t|) + 1/d, where d is the
 * distance to a pole. The binary exponent of |t|, plus 2, covers the first two terms.
 */
static Magnitude log_gamma_drift(const Ball *x)
{
    const Magnitude smooth =
        magnitude_of_integer((uint64_t)MAX_OF(ball_largest(x).exponent, 0) + 2);
    return magnitude_add(magnitude_multiply(smooth, x->radius),
                         magnitude_divide(x->radius, distance_to_pole(x)));
}

/*
 * MPFR never ends where its steps overflow. By Stirling's formula, lgamma(t) is within ln t of
 * t (ln t - 1), and ln t is below the binary exponent of t.
 */
static void vast_lgamma(Ball *result, const Ball *x)
{
    Ball one;
    ball_init(&one, MPFR_PREC_MIN);
    ball_set_long(&one, 1);
    ball_ln(result, x);
    ball_subtract(result, result, &one);
    ball_multiply(result, result, x);
    result->radius =
        magnitude_add(result->radius, magnitude_of_integer((uint64_t)ball_largest(x).exponent));
    ball_clear(&one);
}

void ball_lgamma(Ball *result, const Ball *x)
{
    if (mpfr_sgn(x->middle) > 0 && ball_smallest(x).exponent > BALL_VAST_EXPONENT) {
        vast_lgamma(result, x);
        return;
    }
    const Magnitude drift = log_gamma_drift(x);
    int sign = 0;
    if (magnitude_is_infinite(drift))
        ball_set_unbounded(result);
    else
        ball_finish(result, mpfr_lgamma(result->middle, &sign, x->middle, MPFR_RNDN), drift);
}

/* If ln|gamma| moves by d, gamma moves by at most |gamma(m)| (e^d - 1). */
void ball_gamma(Ball *result, const Ball *x)
{
    const Magnitude drift = log_gamma_drift(x);
    if (magnitude_is_infinite(drift)) {
        ball_set_unbounded(result);
        return;
    }
    const int inexact = mpfr_gamma(result->middle, x->middle, MPFR_RNDN);
    ball_finish(result, inexact,
                magnitude_multiply(ball_rounded_size(result), magnitude_expm1(drift)));
}

/* Both are monotone everywhere. */
void ball_erf(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_erf);
}

void ball_erfc(Ball *result, const Ball *x)
{
    ball_monotone(result, x, mpfr_erfc);
}

void ball_euler(Ball *result)
{
    ball_finish(result, mpfr_const_euler(result->middle, MPFR_RNDN), MAGNITUDE_ZERO);
}

void ball_catalan(Ball *result)
{
    ball_finish(result, mpfr_const_catalan(result->middle, MPFR_RNDN), MAGNITUDE_ZERO);
}
