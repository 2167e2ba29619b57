/* Bit operators on integers, as two's complement of unlimited width. */
#include "number/arithmetic.h"
#include "number/describe.h"
#include "number/fixed/fixed.h"

static bool both_integers(Context *cx, Number *a, Number *b)
{
    if (number_failed(a) || number_failed(b))
        return false;
    if (number_is_integer(a) && number_is_integer(b))
        return true;
    *a = number_whole(cx, *a);
    *b = number_whole(cx, *b);
    if (number_is_integer(a) && number_is_integer(b))
        return true;
    return context_fail(cx, "bit operators take integers, not %s",
                        describe_number(cx, number_is_integer(a) ? b : a).text);
}

static Number combine(Context *cx, Number a, Number b, FixedOperation fixed,
                      void (*integers)(mpz_ptr, mpz_srcptr, mpz_srcptr))
{
    if (!both_integers(cx, &a, &b))
        return number_replace_both(a, b, number_failure());
    if (number_is_fixed(&a) || number_is_fixed(&b))
        return fixed_binary(cx, fixed, a, b);
    View left, right;
    mpz_t z;
    mpz_init(z);
    integers(z, number_mpz(&a, &left), number_mpz(&b, &right));
    return number_replace_both(a, b, number_wrap_mpz(z));
}

static bool both_small(const Number *a, const Number *b)
{
    return a->kind == NUMBER_SMALL && b->kind == NUMBER_SMALL;
}

Number number_and(Context *cx, Number a, Number b)
{
    return both_small(&a, &b) ? number_small(a.small & b.small)
                              : combine(cx, a, b, FIXED_AND, mpz_and);
}

Number number_or(Context *cx, Number a, Number b)
{
    return both_small(&a, &b) ? number_small(a.small | b.small)
                              : combine(cx, a, b, FIXED_OR, mpz_ior);
}

Number number_xor(Context *cx, Number a, Number b)
{
    return both_small(&a, &b) ? number_small(a.small ^ b.small)
                              : combine(cx, a, b, FIXED_XOR, mpz_xor);
}

Number number_complement(Context *cx, Number x)
{
    const bool is_unsigned = number_is_fixed(&x) && !fixed_is_signed(x.type);
    const Number all_ones = is_unsigned ? fixed_largest(x.type) : number_small(-1);
    return number_xor(cx, x, all_ones);
}

/* Counts beyond a long act alike, so they are clamped. */
static bool shift_count(Context *cx, Number *x, Number *by, long *count)
{
    if (!both_integers(cx, x, by))
        return false;
    if (number_exact_sign(by) < 0)
        return context_fail(cx, "a shift count cannot be negative; shift the other way");
    if (!number_to_long(by, 0, INT64_MAX, count))
        *count = INT64_MAX;
    return true;
}

static Number shifted_left(Context *cx, const Number *x, long count)
{
    if (number_is_fixed(x))
        return fixed_shift_left(x, count);
    if (x->kind == NUMBER_SMALL && (x->small == 0 || count < 63))
        return x->small ? number_from_int128((int128)x->small * (INT64_C(1) << count))
                        : number_small(0);
    View view;
    if (!context_allows_bits(cx, estimate_log2(number_mpz(x, &view)) + (double)count))
        return number_failure();
    mpz_t z;
    mpz_init(z);
    mpz_mul_2exp(z, number_mpz(x, &view), (mp_bitcnt_t)count);
    return number_take_mpz(cx, z);
}

Number number_shift_left(Context *cx, Number a, Number b)
{
    long count = 0;
    const bool valid = shift_count(cx, &a, &b, &count);
    return number_replace_both(a, b, valid ? shifted_left(cx, &a, count) : number_failure());
}

static Number shifted_right(const Number *x, long count)
{
    if (x->kind == NUMBER_SMALL)
        return number_small(x->small >> MIN_OF(count, 63));
    if (x->kind == NUMBER_WORD)
        return fixed_from_word((uint64_t)(fixed_word_value(x) >> MIN_OF(count, 64)), x->type);
    mpz_t z;
    mpz_init(z);
    mpz_fdiv_q_2exp(z, x->big->z, (mp_bitcnt_t)count);
    return x->kind == NUMBER_WIDE ? fixed_from_mpz(z, x->type) : number_wrap_mpz(z);
}

Number number_shift_right(Context *cx, Number a, Number b)
{
    long count = 0;
    const bool valid = shift_count(cx, &a, &b, &count);
    return number_replace_both(a, b, valid ? shifted_right(&a, count) : number_failure());
}
