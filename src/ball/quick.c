/*
 * Errors are counted in units of 2^-120. Reading an argument, a constant, a product and a quotient
 * each truncate by less than one. Each step of a series adds under 6 units and scales the error so
 * far by at most 0.7, and each series is cut where its tail is under a unit, so a series is
 * within 24. Reducing an argument takes at most 93 multiples of a constant, and so moves it by
 * under 95 units. No slope here is above 2.01, so every result is within 2^8 units. 2^10 are
 * allowed for.
 */
#include "ball/quick.h"

#include "base/compiler.h"

enum {
    POINT = 120,
    ERROR_BITS = 10,
    MOST_PRECISION = 127,
    LARGEST_EXPONENT = 6, /* arguments are under 64 */
    MOST_LOST_BITS = 12,  /* a smaller result would not be accurate enough for its size */
};

#define ONE ((uint128)1 << POINT)
#define FIXED(high, low) ((uint128)UINT64_C(high) << 64 | UINT64_C(low))

static const uint128 ln_2 = FIXED(0xb17217f7d1cf79, 0xabc9e3b39803f2f6);
static const uint128 half_pi = FIXED(0x1921fb54442d184, 0x69898cc51701b839);

#define FOUR(f, k) f(k), f((k) + 1), f((k) + 2), f((k) + 3)
#define SIXTEEN(f, k) FOUR(f, k), FOUR(f, (k) + 4), FOUR(f, (k) + 8), FOUR(f, (k) + 12)
#define OVER_NEXT(k) (ONE / ((k) + 1))
#define OVER_ODD(k) (ONE / (2 * (k) + 1))
#define OVER_NEXT_TWO(k) (ONE / (2 * (k) + 2) / (2 * (k) + 3))

static const uint128 over_next[] = {SIXTEEN(OVER_NEXT, 0), SIXTEEN(OVER_NEXT, 16)};
static const uint128 over_odd[] = {SIXTEEN(OVER_ODD, 0), SIXTEEN(OVER_ODD, 16),
                                   SIXTEEN(OVER_ODD, 32)};
static const uint128 over_next_two[] = {SIXTEEN(OVER_NEXT_TWO, 0), FOUR(OVER_NEXT_TWO, 16)};

/* For factors under 4. */
static inline uint128 multiply(uint128 a, uint128 b)
{
    const uint64_t a0 = (uint64_t)a, a1 = (uint64_t)(a >> 64), b0 = (uint64_t)b,
                   b1 = (uint64_t)(b >> 64);
    const uint128 middle = (uint128)a0 * b1 + (uint128)a1 * b0 + ((uint128)a0 * b0 >> 64);
    return ((uint128)a1 * b1 << (128 - POINT)) + (middle >> (POINT - 64));
}

/* For a <= b, and b at least 1. */
static uint128 divide(uint128 a, uint128 b)
{
    const mp_limb_t above[] = {0, (mp_limb_t)(a << (POINT - 64)), (mp_limb_t)(a >> (128 - POINT)),
                               (mp_limb_t)(a >> (192 - POINT))};
    const mp_limb_t below[] = {(mp_limb_t)b, (mp_limb_t)(b >> 64)};
    mp_limb_t quotient[3], rest[2];
    mpn_tdiv_qr(quotient, rest, 0, above, 4, below, 2);
    return (uint128)quotient[1] << 64 | quotient[0];
}

static bool applies(const Ball *result, mpfr_srcptr x)
{
    return ball_precision(result) <= MOST_PRECISION && mpfr_regular_p(x) &&
           mpfr_get_exp(x) <= LARGEST_EXPONENT && mpfr_get_exp(x) > -POINT / 2;
}

/* |x|, as if its exponent were `exponent`. */
static uint128 read_size(mpfr_srcptr x, mpfr_exp_t exponent)
{
    const mp_limb_t *limbs = mpfr_custom_get_significand(x);
    const mpfr_prec_t top = (mpfr_get_prec(x) - 1) / 64;
    return ((uint128)limbs[top] << 64 | (top > 0 ? limbs[top - 1] : 0)) >> (128 - POINT - exponent);
}

static bool finish(Ball *result, uint128 size, bool negative, long scale)
{
    if (size < ONE >> MOST_LOST_BITS)
        return false;
    const mp_limb_t limbs[] = {(mp_limb_t)size, (mp_limb_t)(size >> 64)};
    mpz_t z;
    mpz_roinit_n(z, limbs, negative ? -2 : 2);
    ball_finish(result, mpfr_set_z_2exp(result->middle, z, scale - POINT, MPFR_RNDN),
                magnitude_power_of_two(scale - POINT + ERROR_BITS));
    return true;
}

/* x = n ln 2 + r with r from 0 to ln 2, and e^r = 1 + r (1 + r/2 (1 + ...)). */
bool quick_exp(Ball *result, mpfr_srcptr x)
{
    if (!applies(result, x))
        return false;
    const uint128 size = read_size(x, mpfr_get_exp(x));
    const long whole = (long)(size / ln_2);
    const bool negative = mpfr_signbit(x);
    const uint128 over = size - (uint128)whole * ln_2, r = negative ? ln_2 - over : over;
    uint128 sum = ONE;
    for (size_t k = COUNT_OF(over_next); k-- > 0;)
        sum = ONE + multiply(multiply(r, over_next[k]), sum);
    return finish(result, sum, false, negative ? -whole - 1 : whole);
}

/* t + t^3/3 + t^5/5 + ..., or with alternate signs, for t up to 0.415. */
static uint128 odd_series(uint128 t, size_t terms, bool alternates)
{
    const uint128 square = multiply(t, t);
    uint128 sum = 0;
    for (size_t k = terms; k-- > 0;)
        sum =
            alternates ? over_odd[k] - multiply(square, sum) : over_odd[k] + multiply(square, sum);
    return multiply(t, sum);
}

/* x = 2^n f with f from 0.75 to 1.5, and ln f = 2 atanh((f - 1) / (f + 1)), whose argument is under
 * 0.2. */
bool quick_ln(Ball *result, mpfr_srcptr x)
{
    const long farthest = 92;
    if (ball_precision(result) > MOST_PRECISION || mpfr_get_exp(x) > farthest ||
        mpfr_get_exp(x) < -farthest)
        return false;
    const bool doubled = read_size(x, 0) < 3 * (ONE / 4);
    const uint128 f = read_size(x, doubled);
    const int128 part =
        2 * (int128)odd_series(divide(f < ONE ? ONE - f : f - ONE, f + ONE), 27, false);
    const int128 sum = (mpfr_get_exp(x) - doubled) * (int128)ln_2 + (f < ONE ? -part : part);
    return finish(result, (uint128)(sum < 0 ? -sum : sum), sum < 0, 0);
}

/* The angle is folded to r from 0 to pi/2, and sin r = r (1 - r^2/6 (1 - r^2/20 (1 - ...))). */
static bool sine(Ball *result, mpfr_srcptr x, unsigned quarter_turns, bool negative)
{
    if (!applies(result, x))
        return false;
    const uint128 size = read_size(x, mpfr_get_exp(x));
    const unsigned quadrant = (unsigned)(size / half_pi) + quarter_turns;
    const uint128 r = quadrant % 2 ? half_pi - size % half_pi : size % half_pi,
                  square = multiply(r, r);
    uint128 sum = ONE;
    for (size_t k = COUNT_OF(over_next_two); k-- > 0;)
        sum = ONE - multiply(multiply(square, over_next_two[k]), sum);
    return finish(result, multiply(r, sum), negative != (quadrant % 4 >= 2), 0);
}

bool quick_sin(Ball *result, mpfr_srcptr x)
{
    return sine(result, x, 0, mpfr_signbit(x));
}

bool quick_cos(Ball *result, mpfr_srcptr x)
{
    return sine(result, x, 1, false);
}

/* atan x = pi/2 - atan(1/x), and atan t = pi/4 - atan((1 - t) / (1 + t)). */
bool quick_atan(Ball *result, mpfr_srcptr x)
{
    if (!applies(result, x))
        return false;
    const uint128 size = read_size(x, mpfr_get_exp(x)), t = size > ONE ? divide(ONE, size) : size;
    const bool folds = t > ONE / 1000 * 414;
    const uint128 part = odd_series(folds ? divide(ONE - t, ONE + t) : t, COUNT_OF(over_odd), true);
    const uint128 angle = folds ? half_pi / 2 - part : part;
    return finish(result, size > ONE ? half_pi - angle : angle, mpfr_signbit(x), 0);
}
