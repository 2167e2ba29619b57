/* Exponentials, logarithms and the hyperbolic functions. */
#include "number/real/domain.h"
#include "number/real/functions.h"

Number number_e(Context *cx)
{
    return real_constant(cx, &cx->e, STEP_E);
}

Number number_exp(Context *cx, Number x)
{
    return known_equals(&x, 1) ? number_replace(x, number_e(cx)) : domain_total(cx, STEP_EXP, x, 1);
}

/* False if there is no real logarithm to go on with. `result` then takes the place of x. */
static bool has_logarithm(Context *cx, Step step, Number x, Number *result)
{
    int sign = 0;
    if (number_is_off_line(&x))
        *result = domain_off_line(cx, step, x);
    else if (!number_sign(cx, &x, &sign))
        *result = number_replace(x, number_failure());
    else if (sign == 0)
        *result = number_replace(x, number_fail(cx, "the logarithm of zero is undefined"));
    else if (sign < 0)
        *result = domain_leave(cx, step, x, "the logarithm of a negative number is not real");
    return sign > 0;
}

/* The q of a real that was made as exp(q) from a rational. */
static const Number *exponent_of(const Number *x)
{
    if (!number_is_real(x) || x->real->step != STEP_EXP)
        return NULL;
    const Real *operand = x->real->operands[0];
    return operand->form == FORM_RATIONAL ? &operand->exact : NULL;
}

Number number_ln(Context *cx, Number x)
{
    Number result = number_failure();
    if (!has_logarithm(cx, STEP_LN, x, &result))
        return result;
    if (known_equals(&x, 1) || (number_is_real(&x) && x.real == cx->e))
        return number_replace(x, number_small(!known_equals(&x, 1)));
    if (exponent_of(&x))
        return number_replace(x, number_copy(exponent_of(&x)));
    return real_unary(cx, STEP_LN, x);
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

static Number logarithm_by(Context *cx, Number x, long base, Step step)
{
    const Number radix = number_small(base);
    Number result = number_failure();
    if (!has_logarithm(cx, step, x, &result))
        return result;
    if (exact_logarithm(cx, &x, &radix, &result))
        return number_replace(x, result);
    return real_unary(cx, step, x);
}

Number number_log2(Context *cx, Number x)
{
    return logarithm_by(cx, x, 2, STEP_LOG2);
}

Number number_log10(Context *cx, Number x)
{
    return logarithm_by(cx, x, 10, STEP_LOG10);
}

Number number_log(Context *cx, Number a, Number b)
{
    int sign = 0, base_sign = 1, against_one = 1;
    Number result = number_failure();
    if ((!number_is_off_line(&a) && !number_sign(cx, &a, &sign)) ||
        (!number_is_off_line(&b) &&
         !(number_sign(cx, &b, &base_sign) && domain_compare(cx, &b, 1, &against_one))))
        return number_replace_both(a, b, result);
    if (base_sign == 0 || against_one == 0 || (base_sign < 0 && !cx->complex))
        return number_replace_both(
            a, b, number_fail(cx, "a logarithm's base must be positive and not 1"));
    if (sign > 0 && base_sign > 0 && exact_logarithm(cx, &a, &b, &result))
        return number_replace_both(a, b, result);
    const Number above = number_ln(cx, a);
    return number_divide(cx, above, number_ln(cx, b));
}

Number number_sinh(Context *cx, Number x)
{
    return domain_total(cx, STEP_SINH, x, 0);
}

Number number_cosh(Context *cx, Number x)
{
    return domain_total(cx, STEP_COSH, x, 1);
}

Number number_tanh(Context *cx, Number x)
{
    return domain_total(cx, STEP_TANH, x, 0);
}

Number number_asinh(Context *cx, Number x)
{
    return domain_total(cx, STEP_ASINH, x, 0);
}

Number number_acosh(Context *cx, Number x)
{
    if (number_is_off_line(&x))
        return domain_off_line(cx, STEP_ACOSH, x);
    int order = 0;
    if (!domain_compare(cx, &x, 1, &order))
        return number_replace(x, number_failure());
    if (order > 0)
        return real_unary(cx, STEP_ACOSH, x);
    return order == 0 ? number_replace(x, number_small(0))
                      : domain_leave(cx, STEP_ACOSH, x, "acosh takes a number from 1 upward");
}

Number number_atanh(Context *cx, Number x)
{
    if (number_is_off_line(&x))
        return domain_off_line(cx, STEP_ATANH, x);
    int place = 0;
    if (!domain_unit_interval(cx, &x, &place))
        return number_replace(x, number_failure());
    static const char problem[] = "atanh takes a number strictly between -1 and 1";
    if (place != 0)
        return place == 2 ? domain_leave(cx, STEP_ATANH, x, problem)
                          : number_replace(x, number_fail(cx, problem));
    return domain_total(cx, STEP_ATANH, x, 0);
}
