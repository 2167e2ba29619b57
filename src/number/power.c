/* Powers and roots: exact where the result is rational and small enough, else real. */
#include "number/arithmetic.h"
#include "number/complex/complex.h"
#include "number/fixed/fixed.h"
#include "number/float/float.h"
#include "number/real/functions.h"
#include "number/real/real.h"

/* Beyond this degree, exp and ln are quicker than MPFR's root. */
enum { DIRECT_ROOT_DEGREE = 64 };

static bool small_power(const Number *base, int64_t exponent, Number *power)
{
    if (!number_is_short(base) || exponent < 0 || exponent > 63 ||
        base->scale * exponent > DECIMAL_MAX_SCALE)
        return false;
    int64_t result = 1;
    for (int64_t i = 0; i < exponent; i++)
        if (__builtin_mul_overflow(result, base->small, &result))
            return false;
    *power = number_decimal(result, (unsigned)(base->scale * exponent));
    return true;
}

static double power_bits(mpz_srcptr base, mpz_srcptr exponent)
{
    if (mpz_cmpabs_ui(base, 1) == 0)
        return 0;
    return mpz_size(exponent) > 1 ? 1e30 : estimate_log2(base) * (double)mpz_getlimbn(exponent, 0);
}

static Number exact_power(Context *cx, const Number *base, const Number *exponent)
{
    View left, right;
    const mpq_srcptr b = number_mpq(base, &left);
    const mpz_srcptr e = number_mpz(exponent, &right);
    if (mpq_sgn(b) == 0)
        return mpz_sgn(e) < 0 ? number_fail_zero_divisor(cx) : number_small(mpz_sgn(e) == 0);
    const mpz_srcptr top = mpz_sgn(e) < 0 ? mpq_denref(b) : mpq_numref(b);
    const mpz_srcptr bottom = mpz_sgn(e) < 0 ? mpq_numref(b) : mpq_denref(b);
    if (power_bits(bottom, e) > ((double)cx->max_fraction + 1) * BITS_PER_DIGIT)
        return real_integer_power(cx, real_from(cx, number_copy(base)), number_copy(exponent));
    if (!context_allows_bits(cx, power_bits(top, e)))
        return number_failure();

    /* Only 1 and -1 get here with an exponent beyond a word, and for them its parity is enough. */
    const unsigned long count = mpz_size(e) > 1 ? mpz_getlimbn(e, 0) % 2 : mpz_getlimbn(e, 0);
    mpq_t q;
    mpq_init(q);
    mpz_pow_ui(mpq_numref(q), top, count);
    mpz_pow_ui(mpq_denref(q), bottom, count);
    if (mpz_sgn(mpq_denref(q)) < 0) {
        mpz_neg(mpq_numref(q), mpq_numref(q));
        mpz_neg(mpq_denref(q), mpq_denref(q));
    }
    return number_take_mpq(cx, q);
}

static Number integer_power(Context *cx, Number base, Number exponent)
{
    if (number_failed(&base))
        return number_replace_both(base, exponent, base);
    if (number_is_real(&base))
        return real_integer_power(cx, base, exponent);
    return number_replace_both(base, exponent, exact_power(cx, &base, &exponent));
}

static bool integer_root(mpz_t root, mpz_srcptr positive, mpz_srcptr degree)
{
    if (mpz_cmp_ui(positive, 1) == 0) {
        mpz_set_ui(root, 1);
        return true;
    }
    if (mpz_cmp_ui(degree, mpz_sizeinbase(positive, 2)) >= 0)
        return false;
    if (mpz_cmp_ui(degree, 2) == 0 && !mpz_perfect_square_p(positive))
        return false;
    return mpz_root(root, positive, mpz_get_ui(degree)) != 0;
}

bool rational_root(mpq_t root, mpq_srcptr positive, mpz_srcptr degree)
{
    return integer_root(mpq_denref(root), mpq_denref(positive), degree) &&
           integer_root(mpq_numref(root), mpq_numref(positive), degree);
}

static bool find_exact_root(const Number *positive, mpz_srcptr degree, Number *root)
{
    const Number *exact = known_value(positive);
    if (!exact)
        return false;
    View view;
    mpq_t q;
    mpq_init(q);
    if (!rational_root(q, number_mpq(exact, &view), degree)) {
        mpq_clear(q);
        return false;
    }
    *root = number_wrap_mpq(q);
    return true;
}

/* A positive base to a power that is rational and not whole. */
static Number fractional_power(Context *cx, Number base, const Number *exponent)
{
    View view;
    const mpq_srcptr e = number_mpq(exponent, &view);
    Number root;
    if (find_exact_root(&base, mpq_denref(e), &root)) {
        if (number_is_real(&base))
            root = real_from(cx, root);
        number_release(base);
    } else if (mpz_cmp_ui(mpq_denref(e), DIRECT_ROOT_DEGREE) <= 0) {
        root = real_root(cx, base, mpz_get_si(mpq_denref(e)));
    } else {
        return number_exp(cx, number_multiply(cx, number_copy(exponent), number_ln(cx, base)));
    }
    return integer_power(cx, root, number_from_mpz(mpq_numref(e)));
}

static Number power_of_zero(Context *cx, const Number *exponent)
{
    int sign = 0;
    if (!number_sign(cx, exponent, &sign))
        return number_failure();
    return sign < 0 ? number_fail_zero_divisor(cx) : number_small(sign == 0);
}

static Number power_of_negative(Context *cx, const Number *base, const Number *exponent)
{
    if (number_is_real(exponent)) {
        const Number whole = number_round(cx, number_copy(exponent), ROUND_HALF_AWAY);
        int order = 0;
        if (!number_compare(cx, exponent, &whole, &order))
            return number_replace(whole, number_failure());
        if (order == 0)
            return integer_power(cx, number_copy(base), whole);
        number_release(whole);
    } else {
        View view;
        const mpq_srcptr e = number_mpq(exponent, &view);
        if (mpz_odd_p(mpq_denref(e))) {
            const Number size =
                fractional_power(cx, number_negate(cx, number_copy(base)), exponent);
            return mpz_odd_p(mpq_numref(e)) ? number_negate(cx, size) : size;
        }
    }
    if (cx->complex)
        return complex_power(cx, number_copy(base), number_copy(exponent));
    return complex_refuse(
        cx, "this power of a negative number is not real: the exponent needs an odd denominator");
}

static Number general_power(Context *cx, const Number *base, const Number *exponent)
{
    int sign = 0;
    if (!number_sign(cx, base, &sign))
        return number_failure();
    if (sign == 0)
        return power_of_zero(cx, exponent);
    if (sign < 0)
        return power_of_negative(cx, base, exponent);
    if (!number_is_real(exponent))
        return fractional_power(cx, number_copy(base), exponent);
    return number_exp(cx,
                      number_multiply(cx, number_copy(exponent), number_ln(cx, number_copy(base))));
}

/* The sign of an unknown cannot be asked for, so the step itself has to hold the domain. */
static Number varying_power(Context *cx, Number base, Number exponent)
{
    const Number *exact = known_value(&exponent);
    View view;
    const mpq_srcptr e = exact ? number_mpq(exact, &view) : NULL;
    if (!e || !mpz_fits_slong_p(mpq_denref(e)))
        return real_binary(cx, STEP_RAISE, base, exponent);
    const long degree = mpz_get_si(mpq_denref(e));
    const Number root = degree == 1 ? base : real_root(cx, base, degree);
    return number_replace(exponent, real_integer_power(cx, root, number_from_mpz(mpq_numref(e))));
}

Number number_power(Context *cx, Number a, Number b)
{
    Number power;
    if (b.kind == NUMBER_SMALL && small_power(&a, b.small, &power))
        return power;
    if (number_failed(&a) || number_failed(&b))
        return number_replace_both(a, b, number_failure());
    const bool off_line = number_is_off_line(&a) || number_is_off_line(&b);
    if (off_line && !number_is_complex(&a))
        a = number_plain(a);
    else if (number_is_fixed(&a))
        return fixed_power(cx, a, b);
    else if (!off_line && (number_is_float(&a) || number_is_float(&b)))
        return float_power(cx, a, b);
    b = number_plain(b);
    if (number_is_real(&a) && a.real == cx->e) {
        number_release(a);
        return number_exp(cx, b);
    }
    if (off_line)
        return number_is_complex(&a) || number_is_complex(&b) ? complex_power(cx, a, b)
                                                              : varying_power(cx, a, b);
    if (number_is_int(&b))
        return integer_power(cx, a, b);
    if (!known_rational(&b))
        return number_replace_both(a, b, general_power(cx, &a, &b));
    power = number_power(cx, real_from(cx, a), number_copy(known_rational(&b)));
    number_release(b);
    return power;
}

Number number_root(Context *cx, Number a, Number b)
{
    b = number_whole(cx, b);
    if (!number_is_integer(&b) || number_exact_sign(&b) == 0)
        return number_replace_both(a, b,
                                   number_fail(cx, "a root's degree must be an integer, not zero"));
    View view;
    int sign = 0;
    if (!number_is_off_line(&a) && !number_sign(cx, &a, &sign))
        return number_replace_both(a, b, number_failure());
    if (sign < 0 && mpz_even_p(number_mpz(&b, &view)) && !cx->complex)
        return number_replace_both(
            a, b, complex_refuse(cx, "an even root of a negative number is not real"));
    return number_power(cx, number_plain(a), number_divide(cx, number_small(1), number_plain(b)));
}

/* An even power of ten is a square, and with no trailing zero an odd one leaves none. */
static bool is_short_nonsquare(const Number *x)
{
    const mp_limb_t size = (mp_limb_t)x->small;
    return number_is_short(x) && x->small > 0 &&
           (x->scale % 2 != 0 || !mpn_perfect_square_p(&size, 1));
}

Number number_sqrt(Context *cx, Number x)
{
    if (is_short_nonsquare(&x))
        return real_leaf(cx, STEP_SIGNED_ROOT, number_plain(x), FORM_ROOT);
    const Number half = number_decimal(5, 1);
    int sign = 0;
    if (number_is_off_line(&x))
        return number_power(cx, x, half);
    if (!number_sign(cx, &x, &sign))
        return number_replace(x, number_failure());
    if (sign > 0)
        return fractional_power(cx, number_plain(x), &half);
    if (sign < 0 && cx->complex)
        return complex_power(cx, number_plain(x), half);
    return number_replace(
        x, sign ? complex_refuse(cx, "the square root of a negative number is not real")
                : number_small(0));
}

static Number squared_size(Context *cx, Number x)
{
    return number_is_complex(&x) ? complex_norm(cx, x)
                                 : number_power(cx, number_plain(x), number_small(2));
}

Number number_hypot(Context *cx, Number a, Number b)
{
    const Number first = squared_size(cx, a);
    return number_sqrt(cx, number_add(cx, first, squared_size(cx, b)));
}

Number number_power_reduced(Context *cx, Number base, Number exponent, Number modulus,
                            NumberBinary *reduce)
{
    const bool integers = number_is_int(&base) && number_is_integer(&exponent) &&
                          number_is_integer(&modulus) && number_exact_sign(&exponent) >= 0;
    if (!integers)
        return reduce(cx, number_power(cx, base, exponent), modulus);
    if (number_exact_sign(&modulus) == 0)
        return number_replace(exponent, reduce(cx, base, modulus));
    View views[3];
    const mpz_srcptr b = number_mpz(&base, &views[0]), e = number_mpz(&exponent, &views[1]);
    mpz_t stand_in;
    mpz_init(stand_in);
    /* Congruent to the power, and with its sign, so either kind of remainder comes out right. */
    mpz_abs(stand_in, b);
    mpz_powm(stand_in, stand_in, e, number_mpz(&modulus, &views[2]));
    if (mpz_sgn(b) < 0 && mpz_odd_p(e))
        mpz_neg(stand_in, stand_in);
    return number_replace_both(base, exponent, reduce(cx, number_wrap_mpz(stand_in), modulus));
}
