/*
 * Errors are relative, and counted in u = 2^-64, which bounds that of one operation. Each series is
 * cut off below u / 4, and each function is shown to stay within 12 u.
 */
#include "number/float/extended.h"

#include <float.h>
#include <stddef.h>

#include "number/float/float.h"

/* Each constant is a sum of parts. All but the last have 40 bits, so their multiples are exact. */
static const long double half_pi[] = {0xC90FDAA221p-39L, 0xD18469898Dp-80L,
                                      -0xEBA3F91F1976B7EEp-146L};
static const long double ln_2[] = {0xB17217F7D2p-40L, -0xC21950D871319FF0p-106L};

static const long double sine_terms[] = {-1.0L / 6,
                                         1.0L / 120,
                                         -1.0L / 5040,
                                         1.0L / 362880,
                                         -1.0L / 39916800,
                                         1.0L / 6227020800,
                                         -1.0L / 1307674368000,
                                         1.0L / 355687428096000,
                                         -1.0L / 121645100408832000};
static const long double cosine_terms[] = {-1.0L / 2,
                                           1.0L / 24,
                                           -1.0L / 720,
                                           1.0L / 40320,
                                           -1.0L / 3628800,
                                           1.0L / 479001600,
                                           -1.0L / 87178291200,
                                           1.0L / 20922789888000,
                                           -1.0L / 6402373705728000};
static const long double exp_terms[] = {
    1.0L / 2,         1.0L / 6,          1.0L / 24,          1.0L / 120,          1.0L / 720,
    1.0L / 5040,      1.0L / 40320,      1.0L / 362880,      1.0L / 3628800,      1.0L / 39916800,
    1.0L / 479001600, 1.0L / 6227020800, 1.0L / 87178291200, 1.0L / 1307674368000};
static const long double atanh_terms[] = {1.0L / 3,  1.0L / 5,  1.0L / 7,  1.0L / 9,
                                          1.0L / 11, 1.0L / 13, 1.0L / 15, 1.0L / 17,
                                          1.0L / 19, 1.0L / 21, 1.0L / 23, 1.0L / 25};

/* A host or an emulator may have lowered the precision. */
static bool is_available(void)
{
    static const volatile long double one = 1;
    return LDBL_MANT_DIG == 64 && one + 0x1p-63L != one;
}

/* False unless everything within 15 u rounds alike. */
static bool round_safely(long double y, double *value)
{
    *value = (double)(y - y * 0x1p-60L);
    return *value == (double)(y + y * 0x1p-60L) && is_available();
}

static inline long double polynomial(const long double *terms, size_t count, long double x)
{
    long double sum = terms[--count];
    while (count > 0)
        sum = sum * x + terms[--count];
    return sum;
}

static long nearest_integer(double x)
{
    return (long)(x + __builtin_copysign(0.5, x));
}

/*
 * r is x less a multiple of pi/2, to within 2 u, and |r| < 0.79. What the series adds to r, or to
 * 1, is under 0.42 of the result and is good to 10 u. With the last addition that makes under 8 u.
 */
static bool turned_sine(double x, long quarter_turns, double *value)
{
    if (__builtin_fabs(x) > 0x1p20)
        return false;
    const long k = nearest_integer(x / (double)half_pi[0]);
    const long double r = x - k * half_pi[0] - k * half_pi[1] - k * half_pi[2], z = r * r;
    const long double y = (k + quarter_turns) & 1
                              ? 1 + z * polynomial(cosine_terms, COUNT_OF(cosine_terms), z)
                              : r + r * z * polynomial(sine_terms, COUNT_OF(sine_terms), z);
    return z > 0x1p-80L && round_safely((k + quarter_turns) & 2 ? -y : y, value);
}

bool extended_sin(double x, double *value)
{
    return turned_sine(x, 0, value);
}

bool extended_cos(double x, double *value)
{
    return turned_sine(x, 1, value);
}

/* r is x less a multiple of ln 2, to within an absolute u, and |r| < 0.35. The sum adds under 3 u.
 */
bool extended_exp(double x, double *value)
{
    if (__builtin_fabs(x) > 700)
        return false;
    const long k = nearest_integer(x / (double)ln_2[0]);
    const long double r = x - k * ln_2[0] - k * ln_2[1];
    const long double y = 1 + (r + r * r * polynomial(exp_terms, COUNT_OF(exp_terms), r));
    return round_safely(y * float_power_of_two(k), value);
}

/*
 * x is 2^k m, and ln m is 2 atanh s with |s| < 0.172, which is good to 3 u. It is at most half of
 * k ln 2, so the two additions leave under 6 u.
 */
bool extended_ln(double x, double *value)
{
    if (x < 0x1p-1000 || x > 0x1p1000 || x == 1)
        return false;
    const long k = float_exponent_of(x * 1.4142135623730951);
    const long double m = x * float_power_of_two(-k), s = (m - 1) / (m + 1), z = s * s;
    const long double rest = 2 * (s + s * z * polynomial(atanh_terms, COUNT_OF(atanh_terms), z));
    return round_safely(k * ln_2[0] + (k * ln_2[1] + rest), value);
}
