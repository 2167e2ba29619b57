/* Riemann's zeta function of a ball. Most of it is built from other functions on balls. */
#include "ball/ball.h"
#include "base/memory.h"

/* Between these precisions the series is many times quicker than MPFR, and its table fits. */
enum { SERIES_FROM = 400, SERIES_UP_TO = 100000, GUARD_BITS = 64 };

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

/* With t = 1 - s, zeta(s) = 2 sin(pi s / 2) zeta(t) gamma(t) / (2 pi)^t. */
static void reflect(Ball *result, const Ball *s)
{
    Ball t, wave, size, turn;
    Ball *const parts[] = {&t, &wave, &size, &turn};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        ball_init(parts[i], ball_precision(result) + GUARD_BITS);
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

/* k^-s for k from 1 to `count`, at index k. Only the primes need a logarithm and an exponential. */
static Ball *inverse_powers(const Ball *s, long count, mpfr_prec_t precision)
{
    Ball *powers = memory_zeroed((size_t)count + 1, sizeof *powers);
    for (long k = 1; k <= count; k++) {
        long factor = 2;
        while (factor * factor <= k && k % factor != 0)
            factor++;
        ball_init(&powers[k], precision);
        if (factor * factor <= k) {
            ball_multiply(&powers[k], &powers[factor], &powers[k / factor]);
            continue;
        }
        set_integer(&powers[k], k);
        apply(&powers[k], ball_ln);
        ball_multiply(&powers[k], &powers[k], s);
        apply(&powers[k], ball_negate);
        apply(&powers[k], ball_exp);
    }
    return powers;
}

/*
 * For s > 0, (1 - 2^(1 - s)) zeta(s) is the alternating sum of k^-s, which is at most 1. Its terms
 * are the moments of a positive measure, so Cohen, Rodriguez Villegas and Zagier's acceleration
 * applies: with weights from the n-th Chebyshev polynomial T, n terms are within 1/T(3) of the sum.
 */
static void sum_series(Ball *result, const Ball *s)
{
    const mpfr_prec_t precision = ball_precision(result) + GUARD_BITS;
    const long n = precision * 2 / 5; /* T(3) grows by 2.54 bits for each term */
    Ball *powers = inverse_powers(s, n, precision);
    Ball sum, term;
    ball_init(&sum, precision);
    ball_init(&term, precision);
    set_integer(&sum, 0);

    /* The weight of term k is the sum of the sizes of the coefficients of T(1 - 2x) from x^k up. */
    mpz_t coefficient, weight;
    mpz_inits(coefficient, weight, NULL);
    mpz_setbit(coefficient, (mp_bitcnt_t)(2 * n - 1));
    for (long k = n; k >= 1; k--) {
        mpz_add(weight, weight, coefficient);
        ball_integer(&term, weight);
        ball_multiply(&term, &term, &powers[k]);
        (k % 2 ? ball_add : ball_subtract)(&sum, &sum, &term);
        mpz_mul_si(coefficient, coefficient, k * (2 * k - 1));
        mpz_divexact_ui(coefficient, coefficient, (unsigned long)(2 * (n + k - 1) * (n - k + 1)));
    }
    mpz_add(weight, weight, coefficient);
    ball_integer(&term, weight);
    sum.radius = magnitude_add(sum.radius, magnitude_power_of_two(0));
    ball_divide(&sum, &sum, &term);

    set_integer(&term, 1);
    ball_subtract(&term, &term, &powers[2]);
    ball_subtract(&term, &term, &powers[2]);
    ball_divide(result, &sum, &term);
    for (long k = 1; k <= n; k++)
        ball_clear(&powers[k]);
    free(powers);
    mpz_clears(coefficient, weight, NULL);
    ball_clear(&sum);
    ball_clear(&term);
}

/* Zeta falls on each side of its pole at 1, from its last turning point near -2.717 onward. */
void ball_zeta(Ball *result, const Ball *x)
{
    const mpfr_prec_t precision = ball_precision(result);
    const bool prefers_series = precision >= SERIES_FROM && precision <= SERIES_UP_TO &&
                                !(ball_is_exact(x) && mpfr_integer_p(x->middle));
    mpfr_t low, high;
    ball_ends(low, high, x);
    const bool falls =
        mpfr_cmp_ui(low, 1) > 0 || (mpfr_cmp_si(low, -2) >= 0 && mpfr_cmp_ui(high, 1) < 0);
    const Magnitude size = ball_largest(x);
    if (size.exponent < -3 && (mpfr_sgn(low) != mpfr_sgn(high) || size.exponent < -precision))
        /* zeta(0) is -1/2, and within 1/8 of 0 the slope is under 2. */
        ball_finish(result, mpfr_set_d(result->middle, -0.5, MPFR_RNDN), magnitude_add(size, size));
    else if (prefers_series && mpfr_sgn(low) > 0 && mpfr_cmp_si(high, precision) < 0)
        sum_series(result, x);
    else if (mpfr_cmp_si(high, prefers_series || !falls ? 0 : -2) < 0)
        reflect(result, x);
    else if (falls)
        ball_monotone(result, x, zeta);
    else
        ball_set_unbounded(result);
    mpfr_clears(low, high, (mpfr_ptr)NULL);
}
