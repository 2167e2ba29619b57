#include "number/fixed/fixed.h"

#include <stdio.h>

#include "number/arithmetic.h"
#include "number/describe.h"
#include "number/fixed/wrapping_power.h"

static NumberBinary *const exact_operations[] = {
    [FIXED_ADD] = number_add,
    [FIXED_SUBTRACT] = number_subtract,
    [FIXED_MULTIPLY] = number_multiply,
    [FIXED_AND] = number_and,
    [FIXED_OR] = number_or,
    [FIXED_XOR] = number_xor,
    [FIXED_QUOTIENT] = number_quotient,
    [FIXED_REMAINDER] = number_remainder,
    [FIXED_FLOOR_QUOTIENT] = number_floor_quotient,
    [FIXED_MODULO] = number_modulo,
};

/* The type of the result, or 0 after a failure. */
static FixedType common_type(Context *cx, const Number *a, const Number *b)
{
    const Number *fixed = number_is_fixed(a) ? a : b;
    const Number *other = number_is_fixed(a) ? b : a;
    if (number_is_int(other) || (number_is_fixed(other) && other->type == fixed->type))
        return fixed->type;
    const FixedName name = fixed_name(fixed->type);
    if (number_is_fixed(other))
        context_fail(cx, "cannot mix %s and %s; convert one side, with %s(...) or %s(...)",
                     name.text, fixed_name(other->type).text, name.text,
                     fixed_name(other->type).text);
    else
        context_fail(cx, "cannot mix %s and %s; convert one side, with Int(...) or %s(...)",
                     name.text,
                     number_is_real(other)       ? "a Real"
                     : number_is_off_line(other) ? describe_number(cx, other).text
                                                 : "a fraction",
                     name.text);
    return 0;
}

/* False only for a product beyond 127 bits, whose low bits are still stored. */
static bool compute_words(FixedOperation operation, int128 a, int128 b, int128 *exact)
{
    const bool floors = operation >= FIXED_FLOOR_QUOTIENT && a % b != 0 && (a < 0) != (b < 0);
    switch (operation) {
    case FIXED_ADD:
        *exact = a + b;
        break;
    case FIXED_SUBTRACT:
        *exact = a - b;
        break;
    case FIXED_MULTIPLY:
        return !__builtin_mul_overflow(a, b, exact);
    case FIXED_AND:
        *exact = a & b;
        break;
    case FIXED_OR:
        *exact = a | b;
        break;
    case FIXED_XOR:
        *exact = a ^ b;
        break;
    case FIXED_QUOTIENT:
    case FIXED_FLOOR_QUOTIENT:
        *exact = a / b - floors;
        break;
    case FIXED_REMAINDER:
    case FIXED_MODULO:
        *exact = a % b + (floors ? b : 0);
        break;
    }
    return true;
}

static int128 word_value(const Number *x)
{
    return x->kind == NUMBER_SMALL ? x->small : fixed_word_value(x);
}

Number fixed_binary(Context *cx, FixedOperation operation, Number a, Number b)
{
    if (UNLIKELY(number_is_real(&a) || number_is_real(&b))) {
        a = number_whole(cx, a);
        b = number_whole(cx, b);
    }
    const FixedType type = common_type(cx, &a, &b);
    if (!type)
        return number_replace_both(a, b, number_failure());
    if (!((a.kind | b.kind) & KIND_HEAP)) {
        if (operation >= FIXED_QUOTIENT && b.word == 0)
            return number_fail_zero_divisor(cx);
        int128 exact = 0;
        const bool whole = compute_words(operation, word_value(&a), word_value(&b), &exact);
        const Number wrapped = fixed_from_word((uint64_t)exact, type);
        if (fixed_wraps(type) || (whole && fixed_word_value(&wrapped) == exact))
            return wrapped;
    }
    return fixed_convert(cx, exact_operations[operation](cx, number_plain(a), number_plain(b)),
                         type);
}

Number fixed_shift_left(const Number *x, long count)
{
    if (x->kind == NUMBER_WORD)
        return fixed_from_word(count < 64 ? x->word << count : 0, x->type);
    mpz_t z;
    mpz_init(z);
    if (count < fixed_width(x->type))
        mpz_mul_2exp(z, x->big->z, (mp_bitcnt_t)count);
    return fixed_from_mpz(z, x->type);
}

static Number wrapped_power(const Number *base, mpz_srcptr exponent)
{
    if (base->kind == NUMBER_WORD && mpz_fits_ulong_p(exponent))
        return fixed_from_word(wrapping_word_power(base->word, mpz_get_ui(exponent)), base->type);
    View view;
    mpz_t result;
    mpz_init(result);
    wrapping_power(result, number_mpz(base, &view), exponent, fixed_width(base->type));
    return fixed_from_mpz(result, base->type);
}

static Number power(Context *cx, const Number *base, const Number *exponent)
{
    /* A power that misses its type by more than this is named instead of computed. */
    const double shown_bits = 512;
    if (!number_is_integer(exponent))
        return number_fail(cx, "a power of %s needs an integer exponent; convert with Int(...)",
                           fixed_name(base->type).text);
    View left, right;
    const mpz_srcptr b = number_mpz(base, &left), e = number_mpz(exponent, &right);
    const bool grows = mpz_cmpabs_ui(b, 1) > 0;
    if (grows && mpz_sgn(e) < 0)
        return number_fail(cx,
                           "a negative power is a fraction, which %s cannot hold; "
                           "convert with Int(...)",
                           fixed_name(base->type).text);
    if (grows && fixed_wraps(base->type))
        return wrapped_power(base, e);
    if (grows && (!mpz_fits_slong_p(e) ||
                  estimate_log2(b) * mpz_get_d(e) > fixed_width(base->type) + shown_bits)) {
        char result[2 * sizeof(Description) + 16];
        snprintf(result, sizeof result, "%s to the power %s", describe_number(cx, base).text,
                 describe_number(cx, exponent).text);
        return fixed_fail_overflow(cx, result, base->type);
    }
    const Number exact = number_power(cx, number_plain(number_copy(base)), number_copy(exponent));
    return fixed_convert(cx, exact, base->type);
}

Number fixed_power(Context *cx, Number base, Number exponent)
{
    exponent = number_whole(cx, exponent);
    return number_replace_both(base, exponent, power(cx, &base, &exponent));
}
