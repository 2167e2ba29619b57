#include "ball/ball.h"

#include "base/compiler.h"

static bool fits_inline(mpfr_prec_t precision)
{
    return precision <= (mpfr_prec_t)BALL_INLINE_LIMBS * GMP_NUMB_BITS;
}

void ball_init(Ball *ball, mpfr_prec_t precision)
{
    if (fits_inline(precision))
        mpfr_custom_init_set(ball->middle, MPFR_ZERO_KIND, 0, precision, ball->limbs);
    else
        mpfr_init2(ball->middle, precision);
    ball_set_unbounded(ball);
}

void ball_clear(Ball *ball)
{
    if (!fits_inline(ball_precision(ball)))
        mpfr_clear(ball->middle);
}

void ball_set_precision(Ball *ball, mpfr_prec_t precision)
{
    ball_clear(ball);
    ball_init(ball, precision);
}

void ball_set(Ball *result, const Ball *x)
{
    ball_finish(result, mpfr_set(result->middle, x->middle, MPFR_RNDN), x->radius);
}

void ball_set_long(Ball *result, long value)
{
    ball_finish(result, mpfr_set_si(result->middle, value, MPFR_RNDN), MAGNITUDE_ZERO);
}

void ball_set_unbounded(Ball *ball)
{
    mpfr_set_zero(ball->middle, 1);
    ball->radius = MAGNITUDE_INFINITE;
    ball->escaped = false;
}

static Magnitude last_place(mpfr_srcptr x)
{
    return mpfr_regular_p(x) ? magnitude_power_of_two(mpfr_get_exp(x) - mpfr_get_prec(x))
                             : MAGNITUDE_ZERO;
}

static bool underflowed(mpfr_srcptr x, int inexact)
{
    return inexact && (mpfr_zero_p(x) || mpfr_get_exp(x) == mpfr_get_emin_min());
}

void ball_finish(Ball *result, int inexact, Magnitude spread)
{
    if (!mpfr_number_p(result->middle) || underflowed(result->middle, inexact)) {
        ball_set_unbounded(result);
        result->escaped = true;
        return;
    }
    result->radius = inexact ? magnitude_add(spread, last_place(result->middle)) : spread;
    result->escaped = false;
}

void ball_shrink(Ball *ball, mpfr_prec_t precision)
{
    Ball smaller;
    ball_init(&smaller, precision);
    ball_set(&smaller, ball);
    ball_set_precision(ball, precision);
    ball_set(ball, &smaller);
    ball_clear(&smaller);
}

void ball_ends(mpfr_t low, mpfr_t high, const Ball *x)
{
    MPFR_DECL_INIT(radius, 64);
    magnitude_get(radius, x->radius);
    mpfr_inits2(ball_precision(x) + 16, low, high, (mpfr_ptr)NULL);
    mpfr_sub(low, x->middle, radius, MPFR_RNDD);
    mpfr_add(high, x->middle, radius, MPFR_RNDU);
}

/* f(t) lies between the true values at the ends, and each of those is within an ulp of its image.
 */
static void enclose_between(Ball *result, mpfr_srcptr first, mpfr_srcptr second)
{
    MPFR_DECL_INIT(half_gap, 64);
    mpfr_sub(half_gap, first, second, MPFR_RNDA);
    mpfr_div_2ui(half_gap, half_gap, 1, MPFR_RNDA);
    int inexact = mpfr_add(result->middle, first, second, MPFR_RNDN);
    inexact |= mpfr_div_2ui(result->middle, result->middle, 1, MPFR_RNDN);
    const Magnitude rounding = magnitude_add(last_place(first), last_place(second));
    ball_finish(result, inexact, magnitude_add(magnitude_of(half_gap), rounding));
}

void ball_monotone(Ball *result, const Ball *x, MpfrUnary *f)
{
    mpfr_t low, high, first, second;
    ball_ends(low, high, x);
    mpfr_inits2(ball_precision(result), first, second, (mpfr_ptr)NULL);
    const int inexact = f(first, low, MPFR_RNDN);
    int other_inexact = inexact;
    if (ball_is_exact(x))
        mpfr_set(second, first, MPFR_RNDN);
    else
        other_inexact = f(second, high, MPFR_RNDN);

    ball_set_unbounded(result);
    if (mpfr_number_p(first) && mpfr_number_p(second)) {
        if (underflowed(first, inexact) || underflowed(second, other_inexact))
            result->escaped = true;
        else
            enclose_between(result, first, second);
    }
    mpfr_clears(low, high, first, second, (mpfr_ptr)NULL);
}

Magnitude ball_largest(const Ball *x)
{
    return magnitude_add(magnitude_of(x->middle), x->radius);
}

Magnitude ball_smallest(const Ball *x)
{
    return magnitude_subtract_down(magnitude_of_down(x->middle), x->radius);
}

Magnitude ball_rounded_size(const Ball *result)
{
    return magnitude_add(magnitude_of(result->middle), last_place(result->middle));
}

long ball_accuracy(const Ball *x)
{
    if (ball_is_exact(x))
        return LONG_MAX;
    if (!mpfr_regular_p(x->middle) || x->radius.exponent >= mpfr_get_exp(x->middle))
        return 0;
    return (long)MIN_OF((int128)mpfr_get_exp(x->middle) - x->radius.exponent - 1, LONG_MAX - 1);
}
