/* Powers and square roots. Each is found exactly, and cut once. */
#include "dialect/bc/number/decimal.h"

#include "number/arithmetic.h"

/* Far past any limit on digits, but with room to be multiplied by a scale in an int128. */
static const long vast = 1L << 62;

/* A vast exponent matters only by its sign and by whether it is odd. */
static long exponent_of(Decimals *d, const Value *x)
{
    View view;
    const long exponent = decimal_to_long(d, x);
    if (exponent > -vast && exponent < vast)
        return exponent;
    decimal_shift(d, d->left, decimal_digits(x, &view), -decimal_scale(x));
    return (vast + mpz_odd_p(d->left)) * mpz_sgn(d->left);
}

static bool raise_word(int64_t base, long exponent, int64_t *power)
{
    for (*power = 1; exponent > 0; exponent >>= 1)
        if (((exponent & 1) && __builtin_mul_overflow(*power, base, power)) ||
            (exponent > 1 && __builtin_mul_overflow(base, base, &base)))
            return false;
    return true;
}

/* Stores the digits without the zeros that end the fraction, and returns the scale that is left. */
static long trim(Decimals *d, mpz_ptr digits, const Value *x)
{
    View view;
    const mpz_srcptr whole = decimal_digits(x, &view);
    long zeros = 0;
    if (decimal_scale(x) > 0 && mpz_divisible_ui_p(whole, 10))
        zeros = (long)mpz_remove(digits, whole, decimals_power(d, 1));
    zeros = MIN_OF(zeros, decimal_scale(x));
    decimal_shift(d, digits, whole, -zeros);
    return decimal_scale(x) - zeros;
}

static bool raise_long(Decimals *d, mpz_ptr z, long exponent)
{
    if (mpz_cmpabs_ui(z, 1) == 0)
        exponent %= 2;
    if (!context_allows_bits(d->cx, estimate_log2(z) * (double)exponent))
        return false;
    mpz_pow_ui(z, z, (unsigned long)exponent);
    return true;
}

/* Whether the power is so far below the last place that it need not be built. */
static bool vanishes(mpz_srcptr digits, long base_scale, long exponent, long scale)
{
    const double shift = (double)base_scale * BITS_PER_DIGIT, size = estimate_log2(digits) - shift;
    const double doubt = 1e-9 * (1 + shift);
    return (size + (exponent < 0 ? -doubt : doubt)) * (double)exponent <
           -((double)scale + 1) * BITS_PER_DIGIT;
}

static long clamped(int128 places)
{
    return (long)MAX_OF(MIN_OF(places, vast), -vast);
}

/* Replaces a base's digits by those of its power. */
static bool raise_and_cut(Decimals *d, mpz_ptr digits, long base_scale, long exponent, long scale)
{
    const long places = clamped(scale - (int128)base_scale * exponent);
    if (vanishes(digits, base_scale, exponent, scale)) {
        mpz_set_ui(digits, 0);
        return true;
    }
    if (!raise_long(d, digits, (long)unsigned_abs(exponent)))
        return false;
    if (exponent > 0)
        return decimal_shift(d, digits, digits, places);
    mpz_set_ui(d->left, 1);
    if (!decimal_shift(d, d->left, d->left, places))
        return false;
    mpz_tdiv_q(digits, d->left, digits);
    return true;
}

Value decimal_power(Decimals *d, const Value *a, const Value *b)
{
    if (decimal_scale(b) > 0)
        d->cx->doubt = "the exponent has a scale, and only its integer part is used";
    const long exponent = exponent_of(d, b), widest = MAX_OF(d->scale, decimal_scale(a));
    const long whole = clamped((int128)decimal_scale(a) * exponent);
    const long scale = exponent < 0 ? d->scale : MIN_OF(whole, widest);
    int64_t word = 0;
    if (exponent == 0)
        return number_small(1);
    if (exponent > 0 && decimal_is_word(a) && whole - scale <= DECIMAL_MAX_SCALE &&
        raise_word(a->small, exponent, &word))
        return decimal_word(word / powers_of_ten[whole - scale], scale);
    if (decimal_sign(a) == 0)
        return exponent < 0 ? number_fail_zero_divisor(d->cx) : decimal_word(0, scale);
    mpz_t digits;
    mpz_init(digits);
    if (raise_and_cut(d, digits, trim(d, digits, a), exponent, scale))
        return decimal_take(d, digits, scale);
    mpz_clear(digits);
    return value_failure();
}

Value decimal_sqrt(Decimals *d, const Value *x)
{
    const long scale = MAX_OF(d->scale, decimal_scale(x));
    const Value one = number_small(1);
    int order = 0;
    if (decimal_sign(x) < 0)
        return number_fail(d->cx, "a negative number has no square root");
    if (!decimal_compare(d, x, &one, &order))
        return value_failure();
    if (decimal_sign(x) == 0 || order == 0)
        return number_small(decimal_sign(x));
    View view;
    if (!decimal_shift(d, d->left, decimal_digits(x, &view), 2 * scale - decimal_scale(x)))
        return value_failure();
    mpz_t root;
    mpz_init(root);
    mpz_sqrt(root, d->left);
    return decimal_take(d, root, scale);
}
