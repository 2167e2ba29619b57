/* Gamma, the error functions and zeta. */
#include "base/memory.h"
#include "number/exact/integer.h"
#include "number/real/domain.h"
#include "number/real/functions.h"

/* The tangent numbers take cubic time, so zeta further down goes on as a real. */
enum { EXACT_ZETA_DEPTH = 4000 };

bool number_is_gamma_pole(Context *cx, const Number *x, bool *is_pole)
{
    int order = 0;
    const Number half = number_decimal(5, 1);
    *is_pole = false;
    if (number_is_real(x) && mpfr_sgn(x->real->ball.middle) > 0 &&
        ball_is_accurate(&x->real->ball, 1))
        return true;
    if (!number_is_real(x) && number_exact_compare(x, &half) > 0)
        return true;
    const Number nearest = number_round(cx, number_copy(x), ROUND_HALF_AWAY);
    const bool decided = !number_failed(&nearest) && (number_exact_sign(&nearest) > 0 ||
                                                      number_compare(cx, x, &nearest, &order));
    *is_pole = decided && number_exact_sign(&nearest) <= 0 && order == 0;
    number_release(nearest);
    return decided;
}

static bool gamma_is_defined(Context *cx, const Number *x)
{
    bool is_pole = false;
    if (number_failed(x) || !number_is_gamma_pole(cx, x, &is_pole))
        return false;
    return !is_pole || context_fail(cx, "gamma is undefined at zero and the negative integers");
}

Number number_gamma(Context *cx, Number x)
{
    if (number_is_off_line(&x))
        return domain_off_line(cx, STEP_GAMMA, x);
    if (!gamma_is_defined(cx, &x))
        return number_replace(x, number_failure());
    if (!number_is_integer(&x))
        return real_unary(cx, STEP_GAMMA, x);
    return number_factorial(cx, number_subtract(cx, number_plain(x), number_small(1)));
}

Number number_lgamma(Context *cx, Number x)
{
    if (number_is_off_line(&x))
        return domain_off_line(cx, STEP_LGAMMA, x);
    if (!gamma_is_defined(cx, &x))
        return number_replace(x, number_failure());
    if (known_equals(&x, 1) || known_equals(&x, 2))
        return number_replace(x, number_small(0));
    return real_unary(cx, STEP_LGAMMA, x);
}

Number number_erf(Context *cx, Number x)
{
    return domain_total(cx, STEP_ERF, x, 0);
}

Number number_erfc(Context *cx, Number x)
{
    return domain_total(cx, STEP_ERFC, x, 1);
}

/* zeta(1 - 2n) = (-1)^n T(n) / (4^n (4^n - 1)), with T the tangent numbers 1, 2, 16, 272, ... */
static Number zeta_at_negative_odd(Context *cx, unsigned long n)
{
    mpz_t *tangent = memory_allocate(n * sizeof *tangent);
    mpz_init_set_ui(tangent[0], 1);
    for (unsigned long k = 1; k < n; k++) {
        mpz_init(tangent[k]);
        mpz_mul_ui(tangent[k], tangent[k - 1], k);
    }
    for (unsigned long k = 1; k < n; k++) {
        for (unsigned long j = k; j < n; j++) {
            mpz_mul_ui(tangent[j], tangent[j], j - k + 2);
            mpz_addmul_ui(tangent[j], tangent[j - 1], j - k);
        }
    }
    mpq_t q;
    mpq_init(q);
    mpz_mul_si(mpq_numref(q), tangent[n - 1], n % 2 ? -1 : 1);
    mpz_mul_2exp(mpq_denref(q), mpq_denref(q), 2 * n);
    mpz_sub_ui(mpq_denref(q), mpq_denref(q), 1);
    mpz_mul_2exp(mpq_denref(q), mpq_denref(q), 2 * n);
    mpq_canonicalize(q);
    for (unsigned long k = 0; k < n; k++)
        mpz_clear(tangent[k]);
    free(tangent);
    return number_take_mpq(cx, q);
}

Number number_zeta(Context *cx, Number x)
{
    if (number_is_off_line(&x))
        return domain_off_line(cx, STEP_ZETA, x);
    int order = 0;
    if (!domain_compare(cx, &x, 1, &order))
        return number_replace(x, number_failure());
    if (order == 0)
        return number_replace(x, number_fail(cx, "zeta has a pole at 1"));
    const Number *exact = known_value(&x);
    if (order > 0 || !exact || !number_is_integer(exact))
        return real_unary(cx, STEP_ZETA, x);

    View view;
    long s = 0;
    if (mpz_even_p(number_mpz(exact, &view)))
        return number_replace(x, known_equals(&x, 0) ? number_decimal(-5, 1) : number_small(0));
    if (number_to_long(exact, -EXACT_ZETA_DEPTH, -1, &s))
        return number_replace(x, zeta_at_negative_odd(cx, (unsigned long)(1 - s) / 2));
    return real_unary(cx, STEP_ZETA, x);
}
