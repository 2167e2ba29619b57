#include "number/number.h"

#include "base/memory.h"
#include "number/fixed/fixed.h"
#include "number/float/float.h"
#include "number/real/real.h"

_Static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "calx needs a 64-bit target");

const int64_t powers_of_ten[DECIMAL_MAX_SCALE + 1] = {
    1,
    10,
    100,
    1000,
    10000,
    100000,
    1000000,
    10000000,
    100000000,
    1000000000,
    10000000000,
    100000000000,
    1000000000000,
    10000000000000,
    100000000000000,
    1000000000000000,
    10000000000000000,
    100000000000000000,
    1000000000000000000,
};

void number_destroy(Number x)
{
    if (real_has_recipe(&x)) {
        real_destroy(x.real);
        return;
    }
    if (x.kind == NUMBER_FRACTION || x.kind == NUMBER_LONG_FLOAT) {
        mpq_clear(x.fraction->q);
    } else if (x.kind == NUMBER_COMPLEX) {
        number_release(x.complex->re);
        number_release(x.complex->im);
    } else {
        mpz_clear(x.big->z);
    }
    free(x.object);
}

Number number_fail(Context *cx, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    context_vfail(cx, format, values);
    va_end(values);
    return number_failure();
}

Number number_from_int128(int128 value)
{
    if (value >= INT64_MIN && value <= INT64_MAX)
        return number_small((int64_t)value);
    const uint128 size = value < 0 ? -(uint128)value : (uint128)value;
    mpz_t z;
    mpz_init(z);
    mp_limb_t *limbs = mpz_limbs_write(z, 2);
    limbs[0] = (mp_limb_t)size;
    limbs[1] = (mp_limb_t)(size >> 64);
    mpz_limbs_finish(z, value < 0 ? -2 : 2);
    return number_wrap_mpz(z);
}

Number number_from_mpz(mpz_srcptr z)
{
    if (mpz_fits_slong_p(z))
        return number_small(mpz_get_si(z));
    mpz_t copy;
    mpz_init_set(copy, z);
    return number_wrap_mpz(copy);
}

Number number_wrap_mpz(mpz_t z)
{
    if (mpz_fits_slong_p(z)) {
        const Number small = number_small(mpz_get_si(z));
        mpz_clear(z);
        return small;
    }
    Big *big = memory_allocate(sizeof *big);
    big->references = 1;
    *big->z = *z;
    return (Number){.kind = NUMBER_BIG, .big = big};
}

static bool has_more_digits(mpz_srcptr z, long limit)
{
    if (mpz_size(z) * 20 <= (size_t)limit)
        return false;
    const double digits = estimate_log2(z) / BITS_PER_DIGIT;
    if (digits < (double)limit - 0.01 || digits > (double)limit + 0.01)
        return digits > (double)limit;
    mpz_t bound;
    mpz_init(bound);
    mpz_ui_pow_ui(bound, 10, (unsigned long)limit);
    const bool more = mpz_cmpabs(z, bound) >= 0;
    mpz_clear(bound);
    return more;
}

static Number fail_too_long(Context *cx)
{
    return number_fail(cx, "the result has more digits than the limit of %ld (--max-digits)",
                       cx->max_digits);
}

Number number_take_mpz(Context *cx, mpz_t z)
{
    if (!has_more_digits(z, cx->max_digits))
        return number_wrap_mpz(z);
    mpz_clear(z);
    return fail_too_long(cx);
}

static bool shrink_to_decimal(mpq_srcptr q, Number *decimal)
{
    if (!mpz_fits_slong_p(mpq_numref(q)) || !mpz_fits_slong_p(mpq_denref(q)))
        return false;
    const int64_t denominator = mpz_get_si(mpq_denref(q));
    int64_t mantissa = 0;
    if (powers_of_ten[DECIMAL_MAX_SCALE] % denominator != 0)
        return false;
    unsigned scale = 1;
    while (powers_of_ten[scale] % denominator != 0)
        scale++;
    if (__builtin_mul_overflow(mpz_get_si(mpq_numref(q)), powers_of_ten[scale] / denominator,
                               &mantissa))
        return false;
    *decimal = number_decimal(mantissa, scale);
    return true;
}

static bool shrink_to_ratio(mpq_srcptr q, Number *ratio)
{
    if (mpz_cmpabs_ui(mpq_numref(q), INT32_MAX) > 0 || !mpz_fits_ulong_p(mpq_denref(q)))
        return false;
    *ratio = (Number){.kind = NUMBER_RATIO,
                      .numerator = (int32_t)mpz_get_si(mpq_numref(q)),
                      .word = mpz_get_ui(mpq_denref(q))};
    return true;
}

Number number_wrap_mpq(mpq_t q)
{
    if (mpz_cmp_ui(mpq_denref(q), 1) == 0) {
        mpz_clear(mpq_denref(q));
        return number_wrap_mpz(mpq_numref(q));
    }
    Number inline_form;
    if (shrink_to_decimal(q, &inline_form) || shrink_to_ratio(q, &inline_form)) {
        mpq_clear(q);
        return inline_form;
    }
    Fraction *fraction = memory_allocate(sizeof *fraction);
    fraction->references = 1;
    *fraction->q = *q;
    return (Number){.kind = NUMBER_FRACTION, .fraction = fraction};
}

Number number_take_mpq(Context *cx, mpq_t q)
{
    if (has_more_digits(mpq_denref(q), cx->max_fraction))
        return real_from(cx, number_wrap_mpq(q));
    if (!has_more_digits(mpq_numref(q), cx->max_digits) &&
        !has_more_digits(mpq_denref(q), cx->max_digits))
        return number_wrap_mpq(q);
    mpq_clear(q);
    return fail_too_long(cx);
}

static mpz_srcptr view_limb(mpz_ptr z, mp_limb_t *storage, uint64_t size, bool negative)
{
    *storage = size;
    const mpz_t view = MPZ_ROINIT_N(storage, negative ? -1 : size != 0);
    *z = *view;
    return z;
}

mpz_srcptr number_mpz(const Number *integer, View *view)
{
    if (integer->kind & KIND_HEAP)
        return integer->big->z;
    if (integer->kind == NUMBER_WORD && !fixed_is_signed(integer->type))
        return view_limb(mpq_numref(view->q), view->limbs, integer->word, false);
    return view_limb(mpq_numref(view->q), view->limbs, unsigned_abs(integer->small),
                     integer->small < 0);
}

mpq_srcptr number_mpq(const Number *exact, View *view)
{
    if (exact->kind == NUMBER_FRACTION || exact->kind == NUMBER_LONG_FLOAT)
        return exact->fraction->q;
    if (UNLIKELY(exact->kind == NUMBER_FLOAT))
        return float_view(exact->floating, view);
    mp_limb_t denominator = 1;
    if (exact->kind == NUMBER_DECIMAL) {
        const mp_limb_t size = unsigned_abs(exact->small);
        const mp_limb_t common = mpn_gcd_1(&size, 1, (mp_limb_t)powers_of_ten[exact->scale]);
        denominator = (mp_limb_t)powers_of_ten[exact->scale] / common;
        view_limb(mpq_numref(view->q), view->limbs, size / common, exact->small < 0);
    } else if (exact->kind == NUMBER_RATIO) {
        denominator = exact->word;
        view_limb(mpq_numref(view->q), view->limbs, unsigned_abs(exact->numerator),
                  exact->numerator < 0);
    } else {
        const mpz_srcptr numerator = number_mpz(exact, view);
        *mpq_numref(view->q) = *numerator;
    }
    view_limb(mpq_denref(view->q), view->limbs + 1, denominator, false);
    return view->q;
}

Number number_plain(Number x)
{
    x.mark = 0;
    if (x.kind == NUMBER_WORD)
        return number_from_int128(fixed_word_value(&x));
    if (UNLIKELY(number_is_float(&x)))
        return float_exact(x);
    if (x.kind != NUMBER_WIDE)
        return x;
    if (!mpz_fits_slong_p(x.big->z))
        return (Number){.kind = NUMBER_BIG, .big = x.big};
    const Number small = number_small(mpz_get_si(x.big->z));
    number_release(x);
    return small;
}

int number_exact_sign(const Number *exact)
{
    if (number_is_short(exact))
        return (exact->small > 0) - (exact->small < 0);
    View view;
    return mpq_sgn(number_mpq(exact, &view));
}

bool number_to_long(const Number *x, long least, long most, long *value)
{
    if (x->kind == NUMBER_SMALL) {
        *value = x->small;
    } else {
        View view;
        if (!number_is_integer(x) || !mpz_fits_slong_p(number_mpz(x, &view)))
            return false;
        *value = mpz_get_si(number_mpz(x, &view));
    }
    return *value >= least && *value <= most;
}
