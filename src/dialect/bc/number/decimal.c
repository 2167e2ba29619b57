/* Making decimals, and taking them apart. */
#include "dialect/bc/number/decimal.h"

#include <limits.h>

#include "number/arithmetic.h"

enum { LEAST_ADOPTED_SCALE = 20 };

void decimals_init(Decimals *d, Context *cx)
{
    *d = (Decimals){.cx = cx};
    mpz_inits(d->left, d->right, NULL);
    for (size_t i = 0; i < KEPT_POWERS; i++) {
        d->powers[i].exponent = -1;
        mpz_init(d->powers[i].value);
    }
}

void decimals_free(Decimals *d)
{
    mpz_clears(d->left, d->right, NULL);
    for (size_t i = 0; i < KEPT_POWERS; i++)
        mpz_clear(d->powers[i].value);
}

mpz_srcptr decimals_power(Decimals *d, long exponent)
{
    const long slot = exponent % KEPT_POWERS;
    if (d->powers[slot].exponent != exponent)
        mpz_ui_pow_ui(d->powers[slot].value, 10, (unsigned long)exponent);
    d->powers[slot].exponent = exponent;
    return d->powers[slot].value;
}

mpz_srcptr decimal_digits(const Value *x, View *view)
{
    if (!decimal_is_word(x))
        return x->big->z;
    view->limbs[0] = unsigned_abs(x->small);
    return mpz_roinit_n(mpq_numref(view->q), view->limbs, x->small < 0 ? -1 : 1);
}

bool decimal_shift(Decimals *d, mpz_ptr shifted, mpz_srcptr z, long places)
{
    const size_t bits = mpz_sizeinbase(z, 2);
    if (mpz_sgn(z) == 0 || -places > (long)bits / 3)
        mpz_set_ui(shifted, 0);
    else if (places == 0)
        mpz_set(shifted, z);
    else if (places < 0)
        mpz_tdiv_q(shifted, z, decimals_power(d, -places));
    else if (context_allows_bits(d->cx, (double)bits + (double)places * BITS_PER_DIGIT))
        mpz_mul(shifted, z, decimals_power(d, places));
    else
        return false;
    return true;
}

static Value with_scale(Number digits, long scale)
{
    if (scale > 0 && !number_failed(&digits)) {
        digits.kind = digits.kind == NUMBER_SMALL ? VALUE_SCALED : VALUE_SCALED_BIG;
        digits.type = (uint32_t)scale;
    }
    return digits;
}

Value decimal_from_int128(int128 digits, long scale)
{
    return fits_int64(digits) ? decimal_word((int64_t)digits, scale)
                              : with_scale(number_from_int128(digits), scale);
}

Value decimal_take(Decimals *d, mpz_t digits, long scale)
{
    return with_scale(number_take_mpz(d->cx, digits), scale);
}

long decimal_to_long(Decimals *d, const Value *x)
{
    if (x->kind == NUMBER_SMALL)
        return x->small;
    View view;
    decimal_shift(d, d->left, decimal_digits(x, &view), -decimal_scale(x));
    if (mpz_fits_slong_p(d->left))
        return mpz_get_si(d->left);
    return mpz_sgn(d->left) < 0 ? LONG_MIN : LONG_MAX;
}

long decimal_length(Decimals *d, const Value *x)
{
    View view;
    const mpz_srcptr digits = decimal_digits(x, &view);
    long count = (long)mpz_sizeinbase(digits, 10);
    if (count > 1 && mpz_cmpabs(digits, decimals_power(d, count - 1)) < 0)
        count--;
    return MAX_OF(count, decimal_scale(x));
}

static long places_of(const Decimals *d, const Number *x)
{
    const long usual = MAX_OF(d->scale, LEAST_ADOPTED_SCALE);
    if (!number_is_fraction(x))
        return number_is_short(x) ? x->scale : number_is_integer(x) ? 0 : usual;
    View view;
    mpz_t rest;
    mpz_init_set_ui(rest, 5);
    const mp_bitcnt_t fives = mpz_remove(rest, mpq_denref(number_mpq(x, &view)), rest);
    const mp_bitcnt_t twos = mpz_scan1(rest, 0);
    const bool ends = mpz_sizeinbase(rest, 2) == twos + 1;
    mpz_clear(rest);
    return ends ? (long)MAX_OF(twos, fives) : usual;
}

Value decimal_adopt(Decimals *d, Number x)
{
    x = number_plain(x);
    const long scale = places_of(d, &x);
    const Number unit = number_power(d->cx, number_small(10), number_small(scale));
    return with_scale(number_round(d->cx, number_multiply(d->cx, x, unit), ROUND_TO_ZERO), scale);
}

Number decimal_share(Decimals *d, Value x)
{
    View view;
    const Number digits = number_from_mpz(decimal_digits(&x, &view));
    const Number unit = number_power(d->cx, number_small(10), number_small(decimal_scale(&x)));
    return value_replace(x, number_divide(d->cx, digits, unit));
}
