/* Rounding to integers and places, and the divisions that are built on it. */
#include "number/arithmetic.h"
#include "number/fixed/fixed.h"
#include "number/float/float.h"
#include "number/real/real.h"

/* `against_half` orders the dropped part against one half. The dropped part is not zero. */
static bool rounds_away(Rounding rounding, bool negative, int against_half, bool odd)
{
    switch (rounding) {
    case ROUND_DOWN:
        return negative;
    case ROUND_UP:
        return !negative;
    case ROUND_HALF_AWAY:
        return against_half >= 0;
    case ROUND_HALF_EVEN:
        return against_half > 0 || (against_half == 0 && odd);
    case ROUND_TO_ZERO:
        break;
    }
    return false;
}

bool round_ratio(mpz_t rounded, mpz_srcptr numerator, mpz_srcptr denominator, Rounding rounding)
{
    mpz_t rest;
    mpz_init(rest);
    mpz_tdiv_qr(rounded, rest, numerator, denominator);
    const int sign = mpz_sgn(rest);
    mpz_mul_2exp(rest, rest, 1);
    if (sign && rounds_away(rounding, sign < 0, mpz_cmpabs(rest, denominator), mpz_odd_p(rounded)))
        (sign < 0 ? mpz_sub_ui : mpz_add_ui)(rounded, rounded, 1);
    mpz_clear(rest);
    return sign == 0;
}

/* Drops the last `count` digits of a decimal's mantissa. */
static int64_t drop_digits(int64_t mantissa, unsigned count, Rounding rounding)
{
    const int64_t unit = powers_of_ten[count];
    const int64_t kept = mantissa / unit;
    const int64_t excess = 2 * (int64_t)unsigned_abs(mantissa % unit) - unit;
    if (!rounds_away(rounding, mantissa < 0, (excess > 0) - (excess < 0), kept % 2 != 0))
        return kept;
    return mantissa < 0 ? kept - 1 : kept + 1;
}

/* Over an unknown, every rounding is written with floor. */
static Number round_off_line(Context *cx, Number x, Rounding rounding)
{
    if (number_is_complex(&x))
        return number_replace(
            x, number_fail(cx, "a complex number cannot be rounded; round re(z) and im(z)"));
    if (rounding == ROUND_HALF_EVEN)
        return number_replace(x, number_fail(cx, "round_even cannot take an unknown; round can"));
    if (rounding == ROUND_DOWN)
        return real_unary(cx, STEP_FLOOR, x);
    if (rounding == ROUND_UP)
        return number_negate(cx, real_unary(cx, STEP_FLOOR, number_negate(cx, x)));
    const Number sign = real_unary(cx, STEP_SIGN, number_copy(&x));
    const Number size =
        number_add(cx, number_abs(cx, x), number_decimal(rounding == ROUND_HALF_AWAY ? 5 : 0, 1));
    return number_multiply(cx, sign, real_unary(cx, STEP_FLOOR, size));
}

Number number_round(Context *cx, Number x, Rounding rounding)
{
    if (number_is_off_line(&x))
        return round_off_line(cx, x, rounding);
    if (number_is_float(&x))
        x = number_plain(x);
    if (x.kind == NUMBER_DECIMAL)
        return number_small(drop_digits(x.small, x.scale, rounding));
    if (x.kind == NUMBER_REAL)
        return real_round(cx, x, rounding);
    if (!number_is_fraction(&x))
        return x;
    View view;
    const mpq_srcptr q = number_mpq(&x, &view);
    mpz_t rounded;
    mpz_init(rounded);
    round_ratio(rounded, mpq_numref(q), mpq_denref(q), rounding);
    number_release(x);
    return number_wrap_mpz(rounded);
}

/* Multiplies by 10^`places` with no regard to --max-fraction, which could cost a tie. */
static Number shift_point(Context *cx, Number x, long places)
{
    mpq_t scaled;
    mpq_init(scaled);
    mpz_ui_pow_ui(mpq_numref(scaled), 10, unsigned_abs(places));
    if (places < 0)
        mpq_inv(scaled, scaled);
    const Number *exact = known_value(&x);
    if (!exact)
        return number_multiply(cx, x, number_wrap_mpq(scaled));
    View view;
    mpq_mul(scaled, scaled, number_mpq(exact, &view));
    number_release(x);
    return number_wrap_mpq(scaled);
}

Number number_round_places(Context *cx, Number x, Number places, Rounding rounding)
{
    long count = 0;
    places = number_whole(cx, places);
    if (!number_is_integer(&places))
        return number_replace_both(x, places, number_fail(cx, "the places must be an integer"));
    if (!number_to_long(&places, -cx->max_digits, cx->max_digits, &count))
        return number_replace_both(
            x, places,
            number_fail(cx, "more places than the limit of %ld (--max-digits)", cx->max_digits));
    number_release(places);
    if (count >= 0 && (number_is_integer(&x) || (number_is_short(&x) && count >= x.scale)))
        return x;
    if (count >= 0 && x.kind == NUMBER_DECIMAL)
        return number_decimal(drop_digits(x.small, x.scale - (unsigned)count, rounding),
                              (unsigned)count);

    const FixedType type = number_is_fixed(&x) ? x.type : 0;
    const Number units = number_round(cx, shift_point(cx, number_plain(x), count), rounding);
    if (number_failed(&units))
        return units;
    const Number rounded = shift_point(cx, units, -count);
    return type ? fixed_convert(cx, rounded, type) : rounded;
}

typedef struct {
    void (*integers)(mpz_ptr, mpz_srcptr, mpz_srcptr);
    FixedOperation fixed;
    Rounding rounding;
    bool gives_rest;
} Division;

static const Division quotient = {mpz_tdiv_q, FIXED_QUOTIENT, ROUND_TO_ZERO, false};
static const Division rest = {mpz_tdiv_r, FIXED_REMAINDER, ROUND_TO_ZERO, true};
static const Division floor_quotient = {mpz_fdiv_q, FIXED_FLOOR_QUOTIENT, ROUND_DOWN, false};
static const Division modulo = {mpz_fdiv_r, FIXED_MODULO, ROUND_DOWN, true};

static bool divide_short(const Number *a, const Number *b, const Division *how, Number *result)
{
    int128 left = 0, right = 0;
    const unsigned scale = number_align(a, b, &left, &right);
    if (!fits_int64(left) || !fits_int64(right) || left == INT64_MIN)
        return false;
    int64_t whole = (int64_t)left / (int64_t)right;
    int64_t over = (int64_t)left % (int64_t)right;
    if (how->rounding == ROUND_DOWN && over != 0 && (over < 0) != (right < 0)) {
        whole--;
        over += (int64_t)right;
    }
    *result = how->gives_rest ? number_decimal(over, scale) : number_small(whole);
    return true;
}

static Number whole_quotient(Context *cx, const Number *a, const Number *b, Rounding rounding)
{
    if (number_is_off_line(a) || number_is_off_line(b) || number_is_real(a) || number_is_real(b))
        return number_round(cx, number_divide(cx, number_copy(a), number_copy(b)), rounding);
    View left, right;
    mpq_t ratio;
    mpq_init(ratio);
    mpq_div(ratio, number_mpq(a, &left), number_mpq(b, &right));
    mpz_t whole;
    mpz_init(whole);
    round_ratio(whole, mpq_numref(ratio), mpq_denref(ratio), rounding);
    mpq_clear(ratio);
    return number_take_mpz(cx, whole);
}

static Number divide_whole(Context *cx, Number a, Number b, const Division *how)
{
    if (number_failed(&a) || number_failed(&b))
        return number_replace_both(a, b, number_failure());
    if (UNLIKELY(number_is_float(&a) || number_is_float(&b)) && !number_is_fixed(&a) &&
        !number_is_fixed(&b)) {
        const Number exact = divide_whole(cx, number_plain(a), number_plain(b), how);
        return how->gives_rest && cx->floats ? float_round(cx, exact) : exact;
    }
    if (b.kind == NUMBER_SMALL && b.small == 0)
        return number_replace_both(a, b, number_fail_zero_divisor(cx));
    Number result;
    if (number_is_short(&a) && number_is_short(&b) && divide_short(&a, &b, how, &result))
        return result;
    if (number_is_fixed(&a) || number_is_fixed(&b))
        return fixed_binary(cx, how->fixed, a, b);
    if (number_is_int(&a) && number_is_int(&b)) {
        View left, right;
        mpz_t z;
        mpz_init(z);
        how->integers(z, number_mpz(&a, &left), number_mpz(&b, &right));
        return number_replace_both(a, b, number_wrap_mpz(z));
    }
    const Number whole = whole_quotient(cx, &a, &b, how->rounding);
    if (!how->gives_rest)
        return number_replace_both(a, b, whole);
    return number_subtract(cx, a, number_multiply(cx, b, whole));
}

Number number_quotient(Context *cx, Number a, Number b)
{
    return divide_whole(cx, a, b, &quotient);
}

Number number_remainder(Context *cx, Number a, Number b)
{
    return divide_whole(cx, a, b, &rest);
}

Number number_floor_quotient(Context *cx, Number a, Number b)
{
    return divide_whole(cx, a, b, &floor_quotient);
}

Number number_modulo(Context *cx, Number a, Number b)
{
    return divide_whole(cx, a, b, &modulo);
}
