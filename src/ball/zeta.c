/* Riemann's zeta function of a ball. Most of it is built from other functions on balls. */
#include "ball/ball.h"
#include "base/compiler.h"

enum { GUARD_BITS = 64 };

static int zeta(mpfr_ptr result, mpfr_srcptr s, mpfr_rnd_t rounding)
{
    if (mpfr_integer_p(s) && mpfr_cmp_ui(s, 1) > 0 && mpfr_fits_uint_p(s, MPFR_RNDN))
        return mpfr_zeta_ui(result, mpfr_get_ui(s, MPFR_RNDN), rounding);
    return mpfr_zeta(result, s, rounding);
}

static void apply(Ball *x, BallUnary *f)
{
    if (!ball_is_bounded(x))
        return;
    Ball image;
    ball_init(&image, ball_precision(x));
    f(&image, x);
    ball_set(x, &image);
    x->escaped = image.escaped;
    ball_clear(&image);
}

/* With t = 1 - s, zeta(s) = 2 sin(pi s / 2) zeta(t) gamma(t) / (2 pi)^t. */
static void reflect(Ball *result, const Ball *s)
{
    Ball t, wave, size, turn;
    Ball *const parts[] = {&t, &wave, &size, &turn};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        ball_init(parts[i], ball_precision(result) + GUARD_BITS);
    ball_set_long(&t, 1);
    ball_subtract(&t, &t, s);

    ball_pi(&turn);
    ball_multiply(&wave, &turn, s);
    ball_set_long(&size, 2);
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
    const mpfr_prec_t precision = ball_precision(result);
    mpfr_t low, high;
    ball_ends(low, high, x);
    const bool falls =
        mpfr_cmp_ui(low, 1) > 0 || (mpfr_cmp_si(low, -2) >= 0 && mpfr_cmp_ui(high, 1) < 0);
    const Magnitude size = ball_largest(x);
    if (size.exponent < -3 && (mpfr_sgn(low) != mpfr_sgn(high) || size.exponent < -precision))
        /* zeta(0) is -1/2, and within 1/8 of 0 the slope is under 2. */
        ball_finish(result, mpfr_set_d(result->middle, -0.5, MPFR_RNDN), magnitude_add(size, size));
    else if (mpfr_cmp_si(high, falls ? -2 : 0) < 0)
        reflect(result, x);
    else if (falls)
        ball_monotone(result, x, zeta);
    else
        ball_set_unbounded(result);
    mpfr_clears(low, high, (mpfr_ptr)NULL);
}
