#include "number/float/float.h"

#include <string.h>

#include "base/memory.h"
#include "number/complex/complex.h"
#include "number/float/ieee.h"
#include "number/float/quick.h"
#include "number/real/real.h"

enum { FRACTION_BITS = 52, EXPONENT_BIAS = 1023, SHORT_PRECISION = 24 };

static uint64_t bits_of(double value)
{
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

double float_power_of_two(long exponent)
{
    const uint64_t bits = (uint64_t)(exponent + EXPONENT_BIAS) << FRACTION_BITS;
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

long float_exponent_of(double value)
{
    return (long)(bits_of(value) << 1 >> (FRACTION_BITS + 1)) - EXPONENT_BIAS;
}

static void view_shifted(mpz_ptr z, mp_limb_t *limbs, uint64_t size, unsigned long shift,
                         bool negative)
{
    const size_t low = shift / 64;
    memset(limbs, 0, low * sizeof *limbs);
    const uint128 top = (uint128)size << shift % 64;
    limbs[low] = (mp_limb_t)top;
    limbs[low + 1] = (mp_limb_t)(top >> 64);
    mpz_roinit_n(z, limbs, (negative ? -1 : 1) * (mp_size_t)(low + 2));
}

mpq_srcptr float_view(double value, View *view)
{
    const bool normal = float_exponent_of(value) > -EXPONENT_BIAS;
    uint64_t size = (bits_of(value) & ((UINT64_C(1) << FRACTION_BITS) - 1)) | (uint64_t)normal
                                                                                  << FRACTION_BITS;
    const int zeros = size ? __builtin_ctzl(size) : 0;
    const long shift = size ? float_exponent_of(value) + !normal - FRACTION_BITS + zeros : 0;
    size >>= zeros;

    mp_limb_t *single = &view->limbs[COUNT_OF(view->limbs) - 1];
    *single = shift < 0 ? size : 1;
    if (shift < 0) {
        mpz_roinit_n(mpq_numref(view->q), single, value < 0 ? -1 : 1);
        view_shifted(mpq_denref(view->q), view->limbs, 1, (unsigned long)-shift, false);
    } else {
        view_shifted(mpq_numref(view->q), view->limbs, size, (unsigned long)shift, value < 0);
        mpz_roinit_n(mpq_denref(view->q), single, 1);
    }
    return view->q;
}

Number float_exact(Number x)
{
    View view;
    mpq_t q;
    mpq_init(q);
    mpq_set(q, number_mpq(&x, &view));
    return number_replace(x, number_wrap_mpq(q));
}

static Number from_mpfr(mpfr_srcptr value, FloatType type)
{
    if (float_fits_double(type))
        return float_of_double(mpfr_get_d(value, MPFR_RNDN), type);
    Fraction *fraction = memory_allocate(sizeof *fraction);
    fraction->references = 1;
    mpq_init(fraction->q);
    mpfr_get_q(fraction->q, value);
    return (Number){.kind = NUMBER_LONG_FLOAT, .type = type, .fraction = fraction};
}

Number float_round(Context *cx, Number x)
{
    const FloatType type = cx->floats;
    if (number_failed(&x) || number_varies(&x) || (number_is_float(&x) && x.type == type))
        return x;
    if (number_is_complex(&x))
        return complex_map(cx, x, float_round);
    if (x.kind == NUMBER_SMALL && float_fits_double(type) &&
        unsigned_abs(x.small) >> float_precision(type) == 0)
        return float_of_double((double)x.small, type);

    Ball nearest;
    ball_init(&nearest, float_precision(type));
    const Number result = ieee_nearest(cx, nearest.middle, &x, type)
                              ? from_mpfr(nearest.middle, type)
                              : number_failure();
    ball_clear(&nearest);
    return number_replace(x, result);
}

Number float_round_unless_integer(Context *cx, Number x)
{
    if (number_is_complex(&x))
        return complex_map(cx, x, float_round_unless_integer);
    return number_is_integer(&x) || !number_is_operand(&x) ? x : float_round(cx, x);
}

/* A double has over twice the bits of a short format, so rounding to both in turn is rounding once.
 * False on overflow. */
static bool round_double(double *value, FloatType type)
{
    if (!__builtin_isfinite(*value) || float_exponent_of(*value) >= float_exponent_limit(type))
        return false;
    /* A sum with this has no bits below the format's last place. */
    const long last_place = MAX_OF(float_exponent_of(*value) + 1 - (long)float_precision(type),
                                   float_least_exponent(type));
    const volatile double sum = *value + 1.5 * float_power_of_two(last_place + FRACTION_BITS);
    *value = sum - 1.5 * float_power_of_two(last_place + FRACTION_BITS);
    return float_exponent_of(*value) < float_exponent_limit(type);
}

static bool combine_short(FloatOperation operation, const Number *a, const Number *b,
                          double *result)
{
    *result = float_operate(operation, a->floating, b->floating);
    return float_precision(a->type) <= SHORT_PRECISION ? round_double(result, a->type)
                                                       : __builtin_isfinite(*result);
}

Number float_combine(Context *cx, FloatOperation operation, Number a, Number b)
{
    static NumberBinary *const exactly[] = {number_add, number_subtract, number_multiply,
                                            number_divide};
    static void (*const fractions[])(mpq_ptr, mpq_srcptr, mpq_srcptr) = {mpq_add, mpq_sub, mpq_mul,
                                                                         mpq_div};
    if (!cx->floats)
        return exactly[operation](cx, number_plain(a), number_plain(b));

    a = float_round(cx, a);
    b = number_failed(&a) ? b : float_round(cx, b);
    if (number_failed(&a) || number_failed(&b))
        return number_replace_both(a, b, number_failure());
    double result = 0;
    if (a.kind == NUMBER_FLOAT && combine_short(operation, &a, &b, &result))
        return float_of_double(result, a.type);
    if (operation == FLOAT_DIVIDE && number_exact_sign(&b) == 0)
        return number_replace_both(a, b, number_fail_zero_divisor(cx));

    View left, right;
    mpq_t q;
    mpq_init(q);
    fractions[operation](q, number_mpq(&a, &left), number_mpq(&b, &right));
    return number_replace_both(a, b, float_round(cx, number_wrap_mpq(q)));
}

Number float_power(Context *cx, Number base, Number exponent)
{
    if (!cx->floats)
        return number_power(cx, number_plain(base), number_plain(exponent));
    if (exponent.kind == NUMBER_SMALL && exponent.small == 2)
        return float_combine(cx, FLOAT_MULTIPLY, number_copy(&base), base);
    Number power;
    if (float_quick_power(cx, &base, &exponent, &power))
        return power;
    /* As a Real, a vast power is seen to overflow without being built. */
    return float_round(cx, number_power(cx, real_from(cx, base), number_plain(exponent)));
}
