#include "number/arithmetic.h"

#include "number/complex/complex.h"
#include "number/exact/fraction.h"
#include "number/exact/product.h"
#include "number/fixed/fixed.h"
#include "number/float/float.h"
#include "number/real/real.h"

typedef struct {
    void (*integers)(mpz_ptr, mpz_srcptr, mpz_srcptr);
    void (*fractions)(mpq_ptr, mpq_srcptr, mpq_srcptr);
    NumberBinary *reals, *complexes;
    FixedOperation fixed;
    FloatOperation floats;
} Methods;

static const Methods addition = {mpz_add,     fraction_add, real_add,
                                 complex_add, FIXED_ADD,    FLOAT_ADD};
static const Methods subtraction = {mpz_sub,          fraction_subtract, real_subtract,
                                    complex_subtract, FIXED_SUBTRACT,    FLOAT_SUBTRACT};
static const Methods multiplication = {product_multiply, mpq_mul,        real_multiply,
                                       complex_multiply, FIXED_MULTIPLY, FLOAT_MULTIPLY};
static const Methods division = {NULL,           mpq_div,        real_divide,
                                 complex_divide, FIXED_QUOTIENT, FLOAT_DIVIDE};

Number number_fail_zero_divisor(Context *cx)
{
    return number_fail(cx, "division by zero");
}

/* Operands are promoted here and nowhere else. */
OUT_OF_LINE static Number combine(Context *cx, Number a, Number b, const Methods *methods)
{
    if (number_failed(&a) || number_failed(&b))
        return number_replace_both(a, b, number_failure());
    if (number_is_complex(&a) || number_is_complex(&b))
        return methods->complexes(cx, a, b);
    if (number_varies(&a) || number_varies(&b))
        return methods->reals(cx, number_plain(a), number_plain(b));
    if (number_is_fixed(&a) || number_is_fixed(&b))
        return fixed_binary(cx, methods->fixed, a, b);
    if (number_is_float(&a) || number_is_float(&b))
        return float_combine(cx, methods->floats, a, b);
    if (number_is_real(&a) || number_is_real(&b))
        return methods->reals(cx, a, b);

    View left, right;
    if (methods->integers && number_is_int(&a) && number_is_int(&b)) {
        mpz_t z;
        mpz_init(z);
        methods->integers(z, number_mpz(&a, &left), number_mpz(&b, &right));
        return number_replace_both(a, b, number_take_mpz(cx, z));
    }
    mpq_t q;
    mpq_init(q);
    methods->fractions(q, number_mpq(&a, &left), number_mpq(&b, &right));
    return number_replace_both(a, b, number_take_mpq(cx, q));
}

Number number_add(Context *cx, Number a, Number b)
{
    if (number_is_short(&a) && number_is_short(&b)) {
        int128 left = 0, right = 0;
        const unsigned scale = number_align(&a, &b, &left, &right);
        if (fits_int64(left + right))
            return number_decimal((int64_t)(left + right), scale);
    }
    return combine(cx, a, b, &addition);
}

Number number_subtract(Context *cx, Number a, Number b)
{
    if (number_is_short(&a) && number_is_short(&b)) {
        int128 left = 0, right = 0;
        const unsigned scale = number_align(&a, &b, &left, &right);
        if (fits_int64(left - right))
            return number_decimal((int64_t)(left - right), scale);
    }
    return combine(cx, a, b, &subtraction);
}

/* Only two large factors can pass the limit by enough to be worth refusing unseen. */
static bool product_allowed(Context *cx, const Number *a, const Number *b)
{
    if (a->kind != NUMBER_BIG || b->kind != NUMBER_BIG)
        return true;
    const size_t limbs = mpz_size(a->big->z) + mpz_size(b->big->z);
    return limbs * 20 < (size_t)cx->max_digits ||
           context_allows_bits(cx, estimate_log2(a->big->z) + estimate_log2(b->big->z));
}

Number number_multiply(Context *cx, Number a, Number b)
{
    if (number_is_short(&a) && number_is_short(&b)) {
        const unsigned scale = (unsigned)a.scale + b.scale;
        int64_t product = 0;
        if (scale <= DECIMAL_MAX_SCALE && !__builtin_mul_overflow(a.small, b.small, &product))
            return number_decimal(product, scale);
    }
    if (!product_allowed(cx, &a, &b))
        return number_replace_both(a, b, number_failure());
    return combine(cx, a, b, &multiplication);
}

/* Succeeds when the quotient is again an Int or a short decimal. */
static bool divide_short(const Number *a, const Number *b, Number *quotient)
{
    int128 left = 0, right = 0;
    number_align(a, b, &left, &right);
    if (!fits_int64(left) || !fits_int64(right) || left == INT64_MIN || right == INT64_MIN)
        return false;
    int64_t dividend = (int64_t)left;
    const int64_t divisor = (int64_t)right;

    /* Scaling by ten can only cancel the divisor's twos and fives. */
    int64_t rest = divisor / (INT64_C(1) << __builtin_ctzl((uint64_t)divisor));
    while (rest % 5 == 0)
        rest /= 5;
    if (dividend % rest != 0)
        return false;
    unsigned scale = 0;
    while (dividend % divisor != 0)
        if (++scale > DECIMAL_MAX_SCALE || __builtin_mul_overflow(dividend, 10, &dividend))
            return false;
    *quotient = number_decimal(dividend / divisor, scale);
    return true;
}

/* Succeeds for two Ints whose quotient is small, and cannot be a short decimal. */
static bool divide_to_ratio(const Context *cx, const Number *a, const Number *b, Number *quotient)
{
    const mp_limb_t above = unsigned_abs(a->small), below = unsigned_abs(b->small);
    if (a->kind != NUMBER_SMALL || b->kind != NUMBER_SMALL || above > INT32_MAX ||
        b->small == INT64_MIN || MIN_OF(cx->max_fraction, cx->max_digits) <= DECIMAL_MAX_SCALE + 1)
        return false;
    const mp_limb_t common = above == 1 ? 1 : mpn_gcd_1(&below, 1, above);
    const int32_t size = (int32_t)(above / common);
    *quotient = (Number){.kind = NUMBER_RATIO,
                         .numerator = (a->small < 0) == (b->small < 0) ? size : -size,
                         .word = below / common};
    return (uint64_t)powers_of_ten[DECIMAL_MAX_SCALE] % quotient->word != 0;
}

Number number_divide(Context *cx, Number a, Number b)
{
    if (b.kind == NUMBER_SMALL && b.small == 0 && !number_failed(&a))
        return number_replace_both(a, b, number_fail_zero_divisor(cx));
    Number quotient;
    if (number_is_short(&a) && number_is_short(&b) &&
        (divide_short(&a, &b, &quotient) || divide_to_ratio(cx, &a, &b, &quotient)))
        return quotient;
    return combine(cx, a, b, &division);
}

Number number_negate(Context *cx, Number x)
{
    return number_subtract(cx, number_small(0), x);
}

Number number_abs(Context *cx, Number x)
{
    if (number_failed(&x))
        return x;
    if (real_has_recipe(&x))
        return real_abs(cx, x);
    if (number_is_complex(&x))
        return complex_abs(cx, x);
    return number_exact_sign(&x) < 0 ? number_negate(cx, x) : x;
}

Number number_whole(Context *cx, Number x)
{
    if (number_is_real(&x) && real_prove_integer(cx, x.real))
        return number_replace(x, number_copy(&x.real->exact));
    View view;
    return number_is_float(&x) && mpz_cmp_ui(mpq_denref(number_mpq(&x, &view)), 1) == 0
               ? number_plain(x)
               : x;
}
