/* A recipe replayed over Calcium's exact numbers is a proof. */
#include "flint/module/curve.h"

enum { MOST_EVEN_ZETA = 120, PRECISION_LIMIT = 4096, MOST_DEGREE = 120, MOST_DEGREE_IN_PARTS = 12 };

typedef void Exact(ca_t result, const ca_t x, ca_ctx_t cx);

/* (e^x + sign e^-x) / 2 */
static void hyperbolic(ca_t result, const ca_t x, int sign, ca_ctx_t cx)
{
    ca_t other;
    ca_init(other, cx);
    ca_exp(result, x, cx);
    ca_inv(other, result, cx);
    (sign < 0 ? ca_sub : ca_add)(result, result, other, cx);
    ca_div_ui(result, result, 2, cx);
    ca_clear(other, cx);
}

static void exact_sinh(ca_t result, const ca_t x, ca_ctx_t cx)
{
    hyperbolic(result, x, -1, cx);
}

static void exact_cosh(ca_t result, const ca_t x, ca_ctx_t cx)
{
    hyperbolic(result, x, 1, cx);
}

/* 1 - 2 / (e^2x + 1) */
static void exact_tanh(ca_t result, const ca_t x, ca_ctx_t cx)
{
    ca_exp(result, x, cx);
    ca_sqr(result, result, cx);
    ca_add_ui(result, result, 1, cx);
    ca_ui_div(result, 2, result, cx);
    ca_ui_sub(result, 1, result, cx);
}

/* ln(x + sqrt(x^2 + offset)) */
static void inverse_hyperbolic(ca_t result, const ca_t x, slong offset, ca_ctx_t cx)
{
    ca_sqr(result, x, cx);
    ca_add_si(result, result, offset, cx);
    ca_sqrt(result, result, cx);
    ca_add(result, result, x, cx);
    ca_log(result, result, cx);
}

static void exact_asinh(ca_t result, const ca_t x, ca_ctx_t cx)
{
    inverse_hyperbolic(result, x, 1, cx);
}

static void exact_acosh(ca_t result, const ca_t x, ca_ctx_t cx)
{
    inverse_hyperbolic(result, x, -1, cx);
}

/* ln(2 / (1 - x) - 1) / 2 */
static void exact_atanh(ca_t result, const ca_t x, ca_ctx_t cx)
{
    ca_ui_sub(result, 1, x, cx);
    ca_ui_div(result, 2, result, cx);
    ca_sub_ui(result, result, 1, cx);
    ca_log(result, result, cx);
    ca_div_ui(result, result, 2, cx);
}

static void logarithm(ca_t result, const ca_t x, ulong base, ca_ctx_t cx)
{
    ca_t unit;
    ca_init(unit, cx);
    ca_set_ui(unit, base, cx);
    ca_log(unit, unit, cx);
    ca_log(result, x, cx);
    ca_div(result, result, unit, cx);
    ca_clear(unit, cx);
}

static void exact_log2(ca_t result, const ca_t x, ca_ctx_t cx)
{
    logarithm(result, x, 2, cx);
}

static void exact_log10(ca_t result, const ca_t x, ca_ctx_t cx)
{
    logarithm(result, x, 10, cx);
}

static void exact_lgamma(ca_t result, const ca_t x, ca_ctx_t cx)
{
    ca_gamma(result, x, cx);
    ca_abs(result, result, cx);
    ca_log(result, result, cx);
}

/* For an even n, zeta(n) = |B(n)| (2 pi)^n / (2 n!). Calcium knows no other value of it. */
static void exact_zeta(ca_t result, const ca_t x, ca_ctx_t cx)
{
    fmpz_t n;
    fmpq_t ratio;
    fmpz_init(n);
    fmpq_init(ratio);
    ca_unknown(result, cx);
    if (ca_get_fmpz(n, x, cx) && fmpz_sgn(n) > 0 && fmpz_is_even(n) &&
        fmpz_cmp_si(n, MOST_EVEN_ZETA) <= 0) {
        const ulong even = fmpz_get_ui(n);
        bernoulli_fmpq_ui(ratio, even);
        fmpq_abs(ratio, ratio);
        fmpq_mul_2exp(ratio, ratio, even - 1);
        fmpz_fac_ui(n, even);
        fmpq_div_fmpz(ratio, ratio, n);
        ca_pi(result, cx);
        ca_pow_si_arithmetic(result, result, (slong)even, cx);
        ca_mul_fmpq(result, result, ratio, cx);
    }
    fmpq_clear(ratio);
    fmpz_clear(n);
}

static Exact *const unaries[STEP_COUNT] = {
    [STEP_NEGATE] = ca_neg,     [STEP_ABS] = ca_abs,          [STEP_EXP] = ca_exp,
    [STEP_LN] = ca_log,         [STEP_LOG2] = exact_log2,     [STEP_LOG10] = exact_log10,
    [STEP_SIN] = ca_sin,        [STEP_COS] = ca_cos,          [STEP_TAN] = ca_tan,
    [STEP_ASIN] = ca_asin,      [STEP_ACOS] = ca_acos,        [STEP_ATAN] = ca_atan,
    [STEP_SINH] = exact_sinh,   [STEP_COSH] = exact_cosh,     [STEP_TANH] = exact_tanh,
    [STEP_ASINH] = exact_asinh, [STEP_ACOSH] = exact_acosh,   [STEP_ATANH] = exact_atanh,
    [STEP_GAMMA] = ca_gamma,    [STEP_LGAMMA] = exact_lgamma, [STEP_ERF] = ca_erf,
    [STEP_ERFC] = ca_erfc,      [STEP_ZETA] = exact_zeta,
};

/* A part of an algebraic number has up to the square of its degree. */
static void set_algebraic(ca_t result, const qqbar_struct *number, Part part, ca_ctx_t cx)
{
    ca_unknown(result, cx);
    if (!number || qqbar_degree(number) > (part == PART_WHOLE ? MOST_DEGREE : MOST_DEGREE_IN_PARTS))
        return;
    qqbar_t value;
    qqbar_init(value);
    (part == PART_IMAGINARY ? qqbar_im : qqbar_re)(value, number);
    ca_set_qqbar(result, value, cx);
    qqbar_clear(value);
}

static void set_leaf(ca_t result, const Term *term, ca_ctx_t cx)
{
    const Step step = term->action.step;
    if (step == STEP_RATIONAL || step == STEP_SIGNED_ROOT) {
        fmpq_t size;
        fmpq_init(size);
        fmpq_set_mpq(size, term->exact);
        fmpq_abs(size, size);
        ca_set_fmpq(result, size, cx);
        fmpq_clear(size);
        if (step == STEP_SIGNED_ROOT)
            ca_sqrt(result, result, cx);
        ca_mul_si(result, result, mpq_sgn(term->exact), cx);
    } else if (step == STEP_DEFINED) {
        set_algebraic(result, ((const Definition *)term->defined)->algebraic, term->action.part,
                      cx);
    } else if (step == STEP_E) {
        ca_one(result, cx);
        ca_exp(result, result, cx);
    } else if (step == STEP_PI || step == STEP_EULER) {
        (step == STEP_PI ? ca_pi : ca_euler)(result, cx);
    } else {
        ca_unknown(result, cx);
    }
}

static void take_root(ca_t result, const ca_t positive, long degree, ca_ctx_t cx)
{
    fmpq_t exponent;
    fmpq_init(exponent);
    fmpq_set_si(exponent, 1, (ulong)degree);
    if (degree == 2)
        ca_sqrt(result, positive, cx);
    else
        ca_pow_fmpq(result, positive, exponent, cx);
    fmpq_clear(exponent);
}

static void set_term(ca_t result, const Term *term, ca_srcptr values, ca_ctx_t cx)
{
    const Step step = term->action.step;
    ca_srcptr a = values + term->operands[0], b = values + term->operands[1];
    if (term->count == 0)
        set_leaf(result, term, cx);
    else if (step_is_arithmetic(step))
        (step == STEP_ADD        ? ca_add
         : step == STEP_SUBTRACT ? ca_sub
         : step == STEP_MULTIPLY ? ca_mul
                                 : ca_div)(result, a, b, cx);
    else if (step == STEP_POWER)
        ca_pow_si_arithmetic(result, a, term->action.index, cx);
    else if (step == STEP_ROOT)
        take_root(result, a, term->action.index, cx);
    else if (unaries[step] && !action_needs_flint(term->action))
        unaries[step](result, a, cx);
    else
        ca_unknown(result, cx);
}

static Proved order_of(const ca_t difference, ca_ctx_t cx)
{
    if (CA_IS_SPECIAL(difference))
        return PROVED_NOTHING;
    const truth_t is_zero = ca_check_is_zero(difference, cx);
    if (is_zero != T_FALSE)
        return is_zero == T_TRUE ? PROVED_EQUAL : PROVED_NOTHING;

    /* The value is real, even where Calcium wrote it with complex parts. */
    acb_t value;
    acb_init(value);
    ca_get_acb(value, difference, 32, cx);
    const Proved side = convert_side(acb_realref(value));
    acb_clear(value);
    return side;
}

Proved prove(const Formula *formula)
{
    module_enter();
    const Proved by_arithmetic = identity_compare(formula);
    if (by_arithmetic != PROVED_NOTHING || !provable_by_size(formula))
        return by_arithmetic;

    ca_ctx_t cx;
    ca_ctx_init(cx);
    cx->options[CA_OPT_PREC_LIMIT] = PRECISION_LIMIT;
    const slong count = (slong)formula->count;
    ca_ptr values = _ca_vec_init(count + 1, cx);
    bool known = true;
    for (slong at = 0; known && at < count; at++) {
        set_term(values + at, &formula->terms[at], values, cx);
        known = !CA_IS_SPECIAL(values + at);
    }
    if (known)
        ca_sub(values + count, values + formula->outputs[0], values + formula->outputs[1], cx);
    const Proved proved = known ? order_of(values + count, cx) : PROVED_NOTHING;
    _ca_vec_clear(values, count + 1, cx);
    ca_ctx_clear(cx);
    return proved;
}
