/* The four operations, the remainder and order. Each tries machine words before GMP. */
#include "dialect/bc/number/decimal.h"

#include "number/arithmetic.h"
#include "number/exact/product.h"

/* The digits of x * 10^places, if they fit with room for a sum. */
static inline bool widen(const Value *x, long places, int128 *wide)
{
    int64_t digits = x->small;
    if (!decimal_is_word(x) || places > 2L * DECIMAL_MAX_SCALE ||
        (places > DECIMAL_MAX_SCALE &&
         __builtin_mul_overflow(digits, powers_of_ten[places - DECIMAL_MAX_SCALE], &digits)))
        return false;
    *wide = (int128)digits * powers_of_ten[MIN_OF(places, DECIMAL_MAX_SCALE)];
    return true;
}

/* Dividing two words takes a fraction of the time. */
static inline int128 quotient_of(int128 a, int128 b)
{
    return fits_int64(a) && fits_int64(b) && b > 0 ? (int64_t)a / (int64_t)b : a / b;
}

/* Two operands, each times a power of ten, as GMP reads them. */
typedef struct {
    mpz_srcptr a, b;
    View views[2];
} Pair;

static bool align(Decimals *d, Pair *pair, const Value *a, const Value *b, long scale, long b_scale)
{
    const long a_places = scale - decimal_scale(a), b_places = b_scale - decimal_scale(b);
    pair->a = decimal_digits(a, &pair->views[0]);
    pair->b = decimal_digits(b, &pair->views[1]);
    if ((a_places && !decimal_shift(d, d->left, pair->a, a_places)) ||
        (b_places && !decimal_shift(d, d->right, pair->b, b_places)))
        return false;
    pair->a = a_places ? d->left : pair->a;
    pair->b = b_places ? d->right : pair->b;
    return true;
}

typedef void LongOperation(mpz_ptr result, mpz_srcptr a, mpz_srcptr b);

static Value apply(Decimals *d, LongOperation *operation, const Pair *pair, long scale)
{
    mpz_t result;
    mpz_init(result);
    operation(result, pair->a, pair->b);
    return decimal_take(d, result, scale);
}

static inline Value sum(Decimals *d, const Value *a, const Value *b, bool subtracts)
{
    const long scale = MAX_OF(decimal_scale(a), decimal_scale(b));
    int128 left = 0, right = 0;
    if (widen(a, scale - decimal_scale(a), &left) && widen(b, scale - decimal_scale(b), &right))
        return decimal_from_int128(subtracts ? left - right : left + right, scale);
    Pair pair;
    return align(d, &pair, a, b, scale, scale)
               ? apply(d, subtracts ? mpz_sub : mpz_add, &pair, scale)
               : value_failure();
}

Value decimal_add(Decimals *d, const Value *a, const Value *b)
{
    return sum(d, a, b, false);
}

Value decimal_subtract(Decimals *d, const Value *a, const Value *b)
{
    return sum(d, a, b, true);
}

static Value multiply_long(Decimals *d, const Value *a, const Value *b, long cut, long scale)
{
    View views[2];
    const mpz_srcptr left = decimal_digits(a, &views[0]), right = decimal_digits(b, &views[1]);
    const size_t bits = mpz_sizeinbase(left, 2) + mpz_sizeinbase(right, 2) - 2;
    if (!context_allows_bits(d->cx, (double)bits - (double)cut * BITS_PER_DIGIT))
        return value_failure();
    mpz_t product;
    mpz_init(product);
    product_multiply(cut ? d->left : product, left, right);
    if (cut)
        decimal_shift(d, product, d->left, -cut);
    return decimal_take(d, product, scale);
}

Value decimal_multiply(Decimals *d, const Value *a, const Value *b)
{
    const long whole = decimal_scale(a) + decimal_scale(b);
    const long longer = MAX_OF(decimal_scale(a), decimal_scale(b));
    const long scale = MIN_OF(whole, MAX_OF(d->scale, longer)), cut = whole - scale;
    if (!decimal_is_word(a) || !decimal_is_word(b) || cut > DECIMAL_MAX_SCALE)
        return multiply_long(d, a, b, cut, scale);
    const int128 product = (int128)a->small * b->small;
    return decimal_from_int128(cut ? quotient_of(product, powers_of_ten[cut]) : product, scale);
}

/* With `a` at the remainder's scale and `b` at `scale` less, both come from one division. */
static inline Value divide(Decimals *d, const Value *a, const Value *b, bool gives_rest)
{
    const long rest_scale = MAX_OF(d->scale + decimal_scale(b), decimal_scale(a));
    const long b_scale = rest_scale - d->scale, scale = gives_rest ? rest_scale : d->scale;
    if (decimal_sign(b) == 0)
        return number_fail_zero_divisor(d->cx);
    if (scale > INT32_MAX)
        return number_fail(d->cx, "the remainder's scale would be over the limit of %d", INT32_MAX);
    int128 left = 0, right = 0;
    if (widen(a, rest_scale - decimal_scale(a), &left) &&
        widen(b, b_scale - decimal_scale(b), &right)) {
        const int128 quotient = quotient_of(left, right);
        return decimal_from_int128(gives_rest ? left - quotient * right : quotient, scale);
    }
    Pair pair;
    return align(d, &pair, a, b, rest_scale, b_scale)
               ? apply(d, gives_rest ? mpz_tdiv_r : mpz_tdiv_q, &pair, scale)
               : value_failure();
}

Value decimal_divide(Decimals *d, const Value *a, const Value *b)
{
    return divide(d, a, b, false);
}

Value decimal_remainder(Decimals *d, const Value *a, const Value *b)
{
    return divide(d, a, b, true);
}

bool decimal_compare(Decimals *d, const Value *a, const Value *b, int *order)
{
    const long scale = MAX_OF(decimal_scale(a), decimal_scale(b));
    int128 left = decimal_sign(a), right = decimal_sign(b);
    if (left == right && !(widen(a, scale - decimal_scale(a), &left) &&
                           widen(b, scale - decimal_scale(b), &right))) {
        Pair pair;
        if (!align(d, &pair, a, b, scale, scale))
            return false;
        left = mpz_cmp(pair.a, pair.b);
        right = 0;
    }
    *order = (left > right) - (left < right);
    return true;
}
