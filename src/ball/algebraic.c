/* Arithmetic, integer powers and roots of balls. The notation is in ball.h. */
#include "ball/ball.h"
#include "base/compiler.h"

enum { TWO_LIMB_PRECISION = 127 };

void ball_integer(Ball *result, mpz_srcptr z)
{
    ball_finish(result, mpfr_set_z(result->middle, z, MPFR_RNDN), MAGNITUDE_ZERO);
}

/* Long division to 127 bits, cut short, and so within an ulp. */
static void two_limb_ratio(Ball *result, long numerator, unsigned long denominator)
{
    const int above_shift = __builtin_clzl(unsigned_abs(numerator)),
              below_shift = __builtin_clzl(denominator);
    const uint64_t above = unsigned_abs(numerator) << above_shift,
                   below = denominator << below_shift;
    const bool carries = above >= below;
    const uint128 first = (uint128)above << (64 - carries);
    const uint64_t high = (uint64_t)(first / below);
    const uint128 second = (first - (uint128)high * below) << 64;
    const uint64_t low = (uint64_t)(second / below) & ~UINT64_C(1);
    result->limbs[0] = low;
    result->limbs[1] = high;
    mpfr_custom_init_set(result->middle, numerator < 0 ? -MPFR_REGULAR_KIND : MPFR_REGULAR_KIND,
                         below_shift - above_shift + carries, TWO_LIMB_PRECISION, result->limbs);
    ball_finish(result, (uint128)low * below != second, MAGNITUDE_ZERO);
}

void ball_ratio(Ball *result, long numerator, unsigned long denominator)
{
    if (ball_precision(result) == TWO_LIMB_PRECISION && numerator != 0) {
        two_limb_ratio(result, numerator, denominator);
        return;
    }
    MPFR_DECL_INIT(above, 64);
    mpfr_set_si(above, numerator, MPFR_RNDN);
    ball_finish(result,
                denominator == 1 ? mpfr_set(result->middle, above, MPFR_RNDN)
                                 : mpfr_div_ui(result->middle, above, denominator, MPFR_RNDN),
                MAGNITUDE_ZERO);
}

void ball_rational(Ball *result, mpq_srcptr q)
{
    if (mpz_cmp_ui(mpq_denref(q), 1) == 0)
        ball_integer(result, mpq_numref(q));
    else
        ball_finish(result, mpfr_set_q(result->middle, q, MPFR_RNDN), MAGNITUDE_ZERO);
}

void ball_signed_root(Ball *x)
{
    const bool negative = mpfr_signbit(x->middle);
    mpfr_abs(x->middle, x->middle, MPFR_RNDN);
    ball_root(x, x, 2);
    mpfr_setsign(x->middle, x->middle, negative, MPFR_RNDN);
}

/* Neither function moves two points further apart. */
void ball_negate(Ball *result, const Ball *x)
{
    ball_finish(result, mpfr_neg(result->middle, x->middle, MPFR_RNDN), x->radius);
}

void ball_abs(Ball *result, const Ball *x)
{
    ball_finish(result, mpfr_abs(result->middle, x->middle, MPFR_RNDN), x->radius);
}

/* In a sum or a difference, the errors add. */
void ball_add(Ball *result, const Ball *a, const Ball *b)
{
    const Magnitude spread = magnitude_add(a->radius, b->radius);
    ball_finish(result, mpfr_add(result->middle, a->middle, b->middle, MPFR_RNDN), spread);
}

void ball_subtract(Ball *result, const Ball *a, const Ball *b)
{
    const Magnitude spread = magnitude_add(a->radius, b->radius);
    ball_finish(result, mpfr_sub(result->middle, a->middle, b->middle, MPFR_RNDN), spread);
}

/* |st - ma mb| <= |s| |t - mb| + |mb| |s - ma| <= (|ma| + ra) rb + |mb| ra */
void ball_multiply(Ball *result, const Ball *a, const Ball *b)
{
    const Magnitude spread = magnitude_add(magnitude_multiply(ball_largest(a), b->radius),
                                           magnitude_multiply(magnitude_of(b->middle), a->radius));
    ball_finish(result, mpfr_mul(result->middle, a->middle, b->middle, MPFR_RNDN), spread);
}

/* Each of the two steps is linear in the precision, where a product of balls is not. */
void ball_scale(Ball *result, const Ball *x, long numerator, unsigned long denominator)
{
    const Magnitude spread =
        magnitude_multiply(x->radius, magnitude_of_integer(unsigned_abs(numerator)));
    ball_finish(result, mpfr_mul_si(result->middle, x->middle, numerator, MPFR_RNDN), spread);
    if (denominator == 1 || !ball_is_bounded(result))
        return;
    const Magnitude share =
        magnitude_divide(result->radius, magnitude_of_integer_down(denominator));
    ball_finish(result, mpfr_div_ui(result->middle, result->middle, denominator, MPFR_RNDN), share);
}

/* |s/t - ma/mb| = |(s - ma) - (ma/mb)(t - mb)| / |t| <= (ra + |ma/mb| rb) / (|mb| - rb) */
void ball_divide(Ball *result, const Ball *a, const Ball *b)
{
    const Magnitude smallest = ball_smallest(b), ra = a->radius, rb = b->radius;
    if (magnitude_is_zero(smallest)) {
        ball_set_unbounded(result);
        return;
    }
    const int inexact = mpfr_div(result->middle, a->middle, b->middle, MPFR_RNDN);
    const Magnitude above = magnitude_add(ra, magnitude_multiply(ball_rounded_size(result), rb));
    ball_finish(result, inexact, magnitude_divide(above, smallest));
}

/* For n > 0, |t^n| <= (|m| + r)^n. */
static void power_about_zero(Ball *result, const Ball *x, long n)
{
    MPFR_DECL_INIT(largest, 64);
    magnitude_get(largest, ball_largest(x));
    mpfr_pow_si(largest, largest, n, MPFR_RNDU);
    mpfr_set_zero(result->middle, 1);
    ball_finish(result, 0, magnitude_of(largest));
}

/* ln|t^n| moves by at most d = |n| r / (|m| - r), so t^n moves by at most |m^n| (e^d - 1). */
void ball_power(Ball *result, const Ball *x, long n)
{
    const Magnitude smallest = ball_smallest(x);
    if (magnitude_is_zero(smallest)) {
        if (n > 0)
            power_about_zero(result, x, n);
        else
            ball_set_unbounded(result);
        return;
    }
    const Magnitude drift = magnitude_divide(
        magnitude_multiply(magnitude_of_integer(unsigned_abs(n)), x->radius), smallest);
    const int inexact = mpfr_pow_si(result->middle, x->middle, n, MPFR_RNDN);
    ball_finish(result, inexact,
                magnitude_multiply(ball_rounded_size(result), magnitude_expm1(drift)));
}

/* For small n >= 2. The slope t^(1/n) / (n t) is largest at m - r, and there t^(1/n) <= m^(1/n). */
void ball_root(Ball *result, const Ball *x, long n)
{
    const Magnitude smallest = ball_smallest(x);
    if (magnitude_is_zero(smallest) || mpfr_sgn(x->middle) < 0) {
        ball_set_unbounded(result);
        return;
    }
    const int inexact = n == 2
                            ? mpfr_sqrt(result->middle, x->middle, MPFR_RNDN)
                            : mpfr_rootn_ui(result->middle, x->middle, (unsigned long)n, MPFR_RNDN);
    /* Dividing first keeps every bound within Magnitude's range. */
    const Magnitude drift = magnitude_divide(magnitude_divide(x->radius, smallest),
                                             magnitude_of_integer_down((uint64_t)n));
    ball_finish(result, inexact, magnitude_multiply(ball_rounded_size(result), drift));
}
