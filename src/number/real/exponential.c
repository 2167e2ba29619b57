/* Exponentials, logarithms and the hyperbolic functions. */
#include "number/real/domain.h"
#include "number/real/functions.h"

Number number_e(Context *cx)
{
    return real_constant(cx, &cx->e, ball_e);
}

Number number_exp(Context *cx, Number x)
{
    return known_equals(&x, 1) ? number_replace(x, number_e(cx)) : domain_total(cx, ball_exp, x, 1);
}

static bool has_logarithm(Context *cx, const Number *x)
{
    int sign = 0;
    if (!number_sign(cx, x, &sign))
        return false;
    return sign > 0 || context_fail(cx, sign ? "the logarithm of a negative number is not real"
                                             : "the logarithm of zero is undefined");
}

/* The q of a real that was made as exp(q) from a rational. */
static const Number *exponent_of(const Number *x)
{
    if (!number_is_real(x) || x->real->step.kind != STEP_UNARY || x->real->step.unary != ball_exp)
        return NULL;
    const Real *operand = x->real->operands[0];
    return operand->form == FORM_RATIONAL ? &operand->exact : NULL;
}

Number number_ln(Context *cx, Number x)
{
    if (!has_logarithm(cx, &x))
        return number_replace(x, number_failure());
    if (known_equals(&x, 1) || (number_is_real(&x) && x.real == cx->e))
        return number_replace(x, number_small(!known_equals(&x, 1)));
    if (exponent_of(&x))
        return number_replace(x, number_copy(exponent_of(&x)));
    return real_unary(cx, ball_ln, x);
}

/*
 * Euclid's algorithm on the exponents, for integers above 1. If both are powers of one number,
 * dividing each out of the other ends at 1, and the counts are the logarithm's continued fraction.
 */
static bool integer_logarithm(mpq_t logarithm, mpz_srcptr x, mpz_srcptr base)
{
    mpz_t a, b;
    mpz_init_set(a, x);
    mpz_init_set(b, base);
    unsigned long top[2] = {0, 1}, bottom[2] = {1, 0};
    bool possible = true;
    while (possible && mpz_cmp_ui(b, 1) != 0) {
        const unsigned long count = mpz_remove(a, a, b);
        possible = mpz_cmp(a, b) < 0;
        const unsigned long next_top = count * top[1] + top[0];
        const unsigned long next_bottom = count * bottom[1] + bottom[0];
        top[0] = top[1];
        top[1] = next_top;
        bottom[0] = bottom[1];
        bottom[1] = next_bottom;
        mpz_swap(a, b);
    }
    mpz_clears(a, b, NULL);
    if (possible)
        mpq_set_ui(logarithm, top[1], bottom[1]);
    return possible;
}

/* For fractions above 1: the numerators and the denominators must give the same answer. */
static bool fraction_logarithm(mpq_t logarithm, mpq_srcptr x, mpq_srcptr base)
{
    const bool whole = mpz_cmp_ui(mpq_denref(x), 1) == 0;
    if (whole != (mpz_cmp_ui(mpq_denref(base), 1) == 0) ||
        !integer_logarithm(logarithm, mpq_numref(x), mpq_numref(base)))
        return false;
    mpq_t other;
    mpq_init(other);
    const bool agree = whole || (integer_logarithm(other, mpq_denref(x), mpq_denref(base)) &&
                                 mpq_equal(other, logarithm));
    mpq_clear(other);
    return agree;
}

/* Writes a positive x as rational^(1/degree) with rational > 1. Returns the degree, or 0. */
static int as_root_above_one(mpq_t rational, const Number *x)
{
    const bool is_root = number_is_real(x) && x->real->form == FORM_ROOT;
    const Number *exact = is_root ? &x->real->exact : known_value(x);
    if (!exact)
        return 0;
    View view;
    mpq_set(rational, number_mpq(exact, &view));
    const bool below_one = mpq_cmp_ui(rational, 1, 1) < 0;
    if (below_one)
        mpq_inv(rational, rational);
    return (is_root ? 2 : 1) * (below_one ? -1 : 1);
}

static bool exact_logarithm(Context *cx, const Number *x, const Number *base, Number *result)
{
    if (known_equals(x, 1)) {
        *result = number_small(0);
        return true;
    }
    mpq_t above, below, logarithm;
    mpq_inits(above, below, logarithm, NULL);
    const int x_degree = as_root_above_one(above, x), base_degree = as_root_above_one(below, base);
    const bool exact = x_degree && base_degree && fraction_logarithm(logarithm, above, below);
    mpq_clears(above, below, NULL);
    const Number ratio = number_wrap_mpq(logarithm);
    if (exact)
        *result = number_divide(cx, number_multiply(cx, ratio, number_small(base_degree)),
                                number_small(x_degree));
    else
        number_release(ratio);
    return exact;
}

static Number logarithm_by(Context *cx, Number x, long base, BallUnary *f)
{
    const Number radix = number_small(base);
    Number result = number_failure();
    if (!has_logarithm(cx, &x) || exact_logarithm(cx, &x, &radix, &result))
        return number_replace(x, result);
    return real_unary(cx, f, x);
}

Number number_log2(Context *cx, Number x)
{
    return logarithm_by(cx, x, 2, ball_log2);
}

Number number_log10(Context *cx, Number x)
{
    return logarithm_by(cx, x, 10, ball_log10);
}

Number number_log(Context *cx, Number a, Number b)
{
    int sign = 0, against_one = 0;
    Number result = number_failure();
    if (!has_logarithm(cx, &a) || !number_sign(cx, &b, &sign) ||
        !domain_compare(cx, &b, 1, &against_one))
        return number_replace_both(a, b, result);
    if (sign <= 0 || against_one == 0)
        return number_replace_both(
            a, b, number_fail(cx, "a logarithm's base must be positive and not 1"));
    if (exact_logarithm(cx, &a, &b, &result))
        return number_replace_both(a, b, result);
    const Number above = number_ln(cx, a);
    return number_divide(cx, above, number_ln(cx, b));
}

Number number_sinh(Context *cx, Number x)
{
    return domain_total(cx, ball_sinh, x, 0);
}

Number number_cosh(Context *cx, Number x)
{
    return domain_total(cx, ball_cosh, x, 1);
}

Number number_tanh(Context *cx, Number x)
{
    return domain_total(cx, ball_tanh, x, 0);
}

Number number_asinh(Context *cx, Number x)
{
    return domain_total(cx, ball_asinh, x, 0);
}

Number number_acosh(Context *cx, Number x)
{
    int order = 0;
    if (!domain_compare(cx, &x, 1, &order))
        return number_replace(x, number_failure());
    if (order > 0)
        return real_unary(cx, ball_acosh, x);
    return number_replace(x, order == 0 ? number_small(0)
                                        : number_fail(cx, "acosh takes a number from 1 upward"));
}

Number number_atanh(Context *cx, Number x)
{
    int place = 0;
    if (!domain_unit_interval(cx, &x, &place))
        return number_replace(x, number_failure());
    if (place != 0)
        return number_replace(x, number_fail(cx, "atanh takes a number strictly between -1 and 1"));
    return domain_total(cx, ball_atanh, x, 0);
}
