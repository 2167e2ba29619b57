/* Gamma, the error functions and zeta, of balls. The notation is in ball.h. */
#include "base/compiler.h"
#include "number/real/ball.h"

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

void ball_lgamma(Ball *result, const Ball *x)
{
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

static int zeta(mpfr_ptr result, mpfr_srcptr s, mpfr_rnd_t rounding)
{
    if (mpfr_integer_p(s) && mpfr_cmp_ui(s, 1) > 0 && mpfr_fits_uint_p(s, MPFR_RNDN))
        return mpfr_zeta_ui(result, mpfr_get_ui(s, MPFR_RNDN), rounding);
    return mpfr_zeta(result, s, rounding);
}

static void set_integer(Ball *ball, long value)
{
    ball_finish(ball, mpfr_set_si(ball->middle, value, MPFR_RNDN), MAGNITUDE_ZERO);
}

static void apply(Ball *x, BallUnary *f)
{
    if (!ball_is_bounded(x))
        return;
    Ball image;
    ball_init(&image, ball_precision(x));
    f(&image, x);
    ball_clear(x);
    *x = image;
}

/* With t = 1 - s, zeta(s) = 2 sin(pi s / 2) zeta(t) gamma(t) / (2 pi)^t, each step on balls. */
static void reflected_zeta(Ball *result, const Ball *s)
{
    Ball t, wave, size, turn;
    Ball *const parts[] = {&t, &wave, &size, &turn};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        ball_init(parts[i], ball_precision(result) + 64);
    set_integer(&t, 1);
    ball_subtract(&t, &t, s);

    ball_pi(&turn);
    ball_multiply(&wave, &turn, s);
    set_integer(&size, 2);
    ball_divide(&wave, &wave, &size);
    apply(&wave, ball_sin);
    ball_add(&wave, &wave, &wave);

    ball_add(&turn, &turn, &turn);
    apply(&turn, ball_ln);
    ball_multiply(&turn, &turn, &t);
    ball_lgamma(&size, &t);
    ball_subtract(&size, &size, &turn);
    apply(&size, ball_exp);

    apply(&t, ball_zeta);
    ball_multiply(&wave, &wave, &t);
    ball_multiply(result, &wave, &size);
    result->escaped |= size.escaped;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        ball_clear(parts[i]);
}

/* Zeta falls on each side of its pole at 1, from its last turning point near -2.717 onward. */
void ball_zeta(Ball *result, const Ball *x)
{
    mpfr_t low, high;
    ball_ends(low, high, x);
    if (mpfr_cmp_ui(low, 1) > 0 || (mpfr_cmp_si(low, -2) >= 0 && mpfr_cmp_ui(high, 1) < 0))
        ball_monotone(result, x, zeta);
    else if (mpfr_cmp_si(high, -1) < 0)
        reflected_zeta(result, x);
    else
        ball_set_unbounded(result);
    mpfr_clears(low, high, (mpfr_ptr)NULL);
}
