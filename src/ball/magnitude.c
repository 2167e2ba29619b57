#include "ball/magnitude.h"

#include "base/compiler.h"

/* A little wider than MPFR's range, so that the last place of any MPFR number fits. */
static const long widest_exponent = (1L << 62) + (1L << 48);

/* mantissa * 2^scale, rounded up or down. */
static inline Magnitude make(uint64_t mantissa, int128 scale, bool up)
{
    if (mantissa == 0)
        return MAGNITUDE_ZERO;
    const int leading_zeros = __builtin_clzl(mantissa);
    int128 exponent = scale + 64 - leading_zeros;
    mantissa <<= leading_zeros;
    mantissa = (mantissa >> (64 - MAGNITUDE_BITS)) + (up && mantissa << MAGNITUDE_BITS != 0);
    if (mantissa >> MAGNITUDE_BITS) {
        mantissa >>= 1;
        exponent++;
    }
    if (UNLIKELY(exponent > widest_exponent))
        return up ? MAGNITUDE_INFINITE : (Magnitude){mantissa, widest_exponent};
    if (UNLIKELY(exponent < -widest_exponent))
        return up ? (Magnitude){mantissa, -widest_exponent} : MAGNITUDE_ZERO;
    return (Magnitude){mantissa, (long)exponent};
}

Magnitude magnitude_power_of_two(long exponent)
{
    return make(1, exponent, true);
}

Magnitude magnitude_of_integer(uint64_t value)
{
    return make(value, 0, true);
}

Magnitude magnitude_of_integer_down(uint64_t value)
{
    return make(value, 0, false);
}

static Magnitude bound(mpfr_srcptr x, bool up)
{
    if (!mpfr_regular_p(x))
        return mpfr_zero_p(x) || !up ? MAGNITUDE_ZERO : MAGNITUDE_INFINITE;
    const mp_limb_t *limbs = mpfr_custom_get_significand(x);
    const mpfr_prec_t top = (mpfr_get_prec(x) - 1) / 64;
    /* A low bit stands in for the limbs that are not read. */
    return make(limbs[top] | (top > 0), (int128)mpfr_get_exp(x) - 64, up);
}

Magnitude magnitude_of(mpfr_srcptr x)
{
    return bound(x, true);
}

Magnitude magnitude_of_down(mpfr_srcptr x)
{
    return bound(x, false);
}

void magnitude_get(mpfr_ptr result, Magnitude a)
{
    if (magnitude_is_infinite(a))
        mpfr_set_inf(result, 1);
    else if (magnitude_is_zero(a))
        mpfr_set_zero(result, 1);
    else
        mpfr_set_ui_2exp(result, a.mantissa, a.exponent - MAGNITUDE_BITS, MPFR_RNDU);
}

/* The smaller operand on the scale of the larger one's mantissa << 31. */
static uint64_t aligned(Magnitude smaller, Magnitude larger, bool up)
{
    const int128 gap = (int128)larger.exponent - smaller.exponent;
    if (gap <= MAGNITUDE_BITS)
        return smaller.mantissa << (MAGNITUDE_BITS - (int)gap);
    return (gap < 63 ? smaller.mantissa >> ((int)gap - MAGNITUDE_BITS) : 0) + up;
}

static Magnitude add(Magnitude a, Magnitude b, bool up)
{
    const Magnitude larger = a.exponent < b.exponent ? b : a;
    const Magnitude smaller = a.exponent < b.exponent ? a : b;
    if (magnitude_is_zero(smaller) || magnitude_is_infinite(larger))
        return larger;
    return make((larger.mantissa << MAGNITUDE_BITS) + aligned(smaller, larger, up),
                (int128)larger.exponent - MAGNITUDE_BITS - MAGNITUDE_BITS, up);
}

Magnitude magnitude_add(Magnitude a, Magnitude b)
{
    return add(a, b, true);
}

Magnitude magnitude_add_down(Magnitude a, Magnitude b)
{
    return add(a, b, false);
}

Magnitude magnitude_subtract_down(Magnitude a, Magnitude b)
{
    if (!magnitude_less(b, a))
        return MAGNITUDE_ZERO;
    if (magnitude_is_zero(b))
        return a;
    return make((a.mantissa << MAGNITUDE_BITS) - aligned(b, a, true),
                (int128)a.exponent - MAGNITUDE_BITS - MAGNITUDE_BITS, false);
}

static Magnitude multiply(Magnitude a, Magnitude b, bool up)
{
    if (magnitude_is_infinite(a) || magnitude_is_infinite(b))
        return MAGNITUDE_INFINITE;
    return make(a.mantissa * b.mantissa,
                (int128)a.exponent + b.exponent - MAGNITUDE_BITS - MAGNITUDE_BITS, up);
}

Magnitude magnitude_multiply(Magnitude a, Magnitude b)
{
    return multiply(a, b, true);
}

Magnitude magnitude_multiply_down(Magnitude a, Magnitude b)
{
    return multiply(a, b, false);
}

Magnitude magnitude_divide(Magnitude a, Magnitude b)
{
    if (magnitude_is_infinite(a) || magnitude_is_zero(b))
        return MAGNITUDE_INFINITE;
    const uint64_t quotient = ((a.mantissa << 32) + b.mantissa - 1) / b.mantissa;
    return make(quotient, (int128)a.exponent - b.exponent - 32, true);
}

/* Up to 1, e^a - 1 <= a + a^2. Beyond, e^a < 2^(2a). */
Magnitude magnitude_expm1(Magnitude a)
{
    if (a.exponent <= 0)
        return magnitude_add(a, magnitude_multiply(a, a));
    return a.exponent < 60 ? magnitude_power_of_two(2L << a.exponent) : MAGNITUDE_INFINITE;
}
