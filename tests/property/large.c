/* The threaded and large-number paths against plain GMP and MPFR, on both sides of each threshold.
 */
#include <stdlib.h>
#include <string.h>

#include "ball/ball.h"
#include "calx.h"
#include "check.h"
#include "notation/radix.h"
#include "number/context.h"
#include "number/exact/product.h"
#include "number/fixed/wrapping_power.h"

static gmp_randstate_t generator;

static void check_digits(const mpz_t z, int base)
{
    Buffer given = {0};
    radix_append(&given, z, base);
    char *wanted = mpz_get_str(NULL, base, z);
    expect(strcmp(buffer_text(&given), wanted) == 0, "%zu digits in base %d differ", strlen(wanted),
           base);
    free(wanted);
    buffer_free(&given);
}

static void conversion(void)
{
    static const int bases[] = {10, 10, 7, 36, 16};
    mpz_t z, part;
    mpz_inits(z, part, NULL);
    for (unsigned round = 0; round < 25; round++) {
        const int base = bases[round % COUNT_OF(bases)];
        const unsigned long count = RADIX_PARALLEL_DIGITS * (1 + round / 20) - 2 + round / 5;
        mpz_ui_pow_ui(z, (unsigned)base, count);
        check_digits(z, base);
        mpz_sub_ui(z, z, 1);
        check_digits(z, base);
        /* Runs of nines, and then of zeros, that end beside the split. */
        mpz_ui_pow_ui(part, (unsigned)base, count / 2 - 1 + round % 3);
        mpz_sub(z, z, part);
        check_digits(z, base);
        mpz_addmul_ui(z, part, 2);
        check_digits(z, base);
        mpz_urandomm(z, generator, z);
        check_digits(z, base);
    }
    mpz_clears(z, part, NULL);
}

static void products(void)
{
    mpz_t a, b, given, wanted;
    mpz_inits(a, b, given, wanted, NULL);
    for (unsigned round = 0; round < 12; round++) {
        mpz_rrandomb(a, generator, 64UL * (PRODUCT_PARALLEL_LIMBS - 1 + round % 3));
        mpz_rrandomb(b, generator, 64UL * PRODUCT_PARALLEL_LIMBS + random_below(1000000));
        mpz_mul_si(a, a, round & 1 ? -1 : 1);
        mpz_mul_si(b, b, round & 2 ? -1 : 1);
        product_multiply(given, round & 4 ? a : b, round & 4 ? b : a);
        mpz_mul(wanted, a, b);
        expect(mpz_cmp(given, wanted) == 0, "product %u differs", round);

        const unsigned long n =
            round < 10 ? PRODUCT_PARALLEL_FACTORIAL - 2 + round : 262134 + round;
        product_factorial(given, n);
        mpz_fac_ui(wanted, n);
        expect(mpz_cmp(given, wanted) == 0, "%lu! differs", n);
    }
    mpz_clears(a, b, given, wanted, NULL);
}

static void falling_products(void)
{
    mpz_t found, wanted, factorial;
    mpz_inits(found, wanted, factorial, NULL);
    for (int round = 0; round < 60; round++) {
        const uint32_t k = 1 + (uint32_t)random_below(round ? 3000 : 3 * PRODUCT_PARALLEL_LIMBS);
        const uint64_t n = k + (random_word() >> (1 + random_below(63)));
        mpz_set_ui(found, n);
        mpz_bin_ui(wanted, found, k);
        product_falling(found, n, k, true);
        expect(mpz_cmp(found, wanted) == 0, "%lu over %u", n, k);
        mpz_fac_ui(factorial, k);
        mpz_mul(wanted, wanted, factorial);
        product_falling(found, n, k, false);
        expect(mpz_cmp(found, wanted) == 0, "%u factors down from %lu", k, n);
    }
    mpz_clears(found, wanted, factorial, NULL);
}

static void wrapping_powers(void)
{
    mpz_t base, exponent, modulus, given, wanted;
    mpz_inits(base, exponent, modulus, given, wanted, NULL);
    for (unsigned round = 0; round < 1500; round++) {
        const unsigned steps = round < 1490 ? 1 + round % 5 : 7 + round % 10;
        const unsigned width = WRAPPING_SQUARED_BITS * steps - 3 + (unsigned)random_below(8);
        (round & 1 ? mpz_rrandomb : mpz_urandomb)(base, generator, 1 + random_below(width));
        mpz_mul_si(base, base, round & 2 ? -1 : 1);
        const uint64_t bits =
            round & 4 ? WRAPPING_SQUARED_BITS - 1 + random_below(6) : random_below(2UL * width);
        (round & 8 ? mpz_rrandomb : mpz_urandomb)(exponent, generator, bits);
        mpz_ui_pow_ui(modulus, 2, width);
        mpz_powm(wanted, base, exponent, modulus);
        wrapping_power(given, base, exponent, width);
        expect(mpz_cmp(given, wanted) == 0, "%Zd^%Zd at %u bits", base, exponent, width);

        mpz_set_ui(base, random_word());
        mpz_set_ui(exponent, random_word() >> random_below(64));
        mpz_powm(wanted, base, exponent, modulus);
        expect(wrapping_word_power(mpz_get_ui(base), mpz_get_ui(exponent)) == mpz_get_ui(wanted),
               "%Zd^%Zd in a word", base, exponent);
    }
    mpz_clears(base, exponent, modulus, given, wanted, NULL);
}

static void constants(void)
{
    static const mpfr_prec_t precisions[] = {1999,  2000,  2001,  2047,  5000,
                                             18000, 19500, 93800, 94000, 200000};
    for (size_t i = 0; i < 2 * COUNT_OF(precisions); i++) {
        const mpfr_prec_t precision = precisions[i / 2];
        Ball ball;
        mpfr_t gap;
        ball_init(&ball, precision);
        mpfr_init2(gap, precision + 200);
        mpfr_set_ui(gap, 1, MPFR_RNDN);
        (i % 2 ? ball_e : ball_pi)(&ball);
        if (i % 2)
            mpfr_exp(gap, gap, MPFR_RNDN);
        else
            mpfr_const_pi(gap, MPFR_RNDN);
        mpfr_sub(gap, gap, ball.middle, MPFR_RNDN);
        expect(magnitude_less(magnitude_of(gap), ball.radius) &&
                   ball_is_accurate(&ball, precision - 4),
               "%s at %ld bits", i % 2 ? "e" : "pi", precision);
        mpfr_clear(gap);
        ball_clear(&ball);
    }
}

/* A recipe with independent parts and a shared one. */
static void recipes(void)
{
    static const long digit_counts[] = {8990, 9040, 30000};
    for (size_t i = 0; i < COUNT_OF(digit_counts); i++) {
        mpfr_t x, sum, term;
        mpfr_inits2(4 * digit_counts[i], x, sum, term, (mpfr_ptr)NULL);
        mpfr_set_ui(x, 3, MPFR_RNDN);
        mpfr_log(x, x, MPFR_RNDN);
        mpfr_sin(sum, x, MPFR_RNDN);
        mpfr_atan(term, x, MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
        mpfr_const_pi(term, MPFR_RNDN);
        mpfr_fma(sum, term, x, sum, MPFR_RNDN);
        mpfr_exp_t exponent = 0;
        char *wanted = mpfr_get_str(NULL, &exponent, 10, (size_t)digit_counts[i], sum, MPFR_RNDN);

        Calx *calx = calx_new();
        calx_set(calx, CALX_DIGITS, digit_counts[i]);
        const char *given = calx_eval(calx, "x = ln(3); sin(x) + atan(x) + pi * x") == CALX_OK
                                ? calx_result(calx)
                                : "0.";
        expect(given[0] == wanted[0] && strcmp(given + 2, wanted + 1) == 0, "%ld digits differ",
               digit_counts[i]);
        calx_free(calx);
        mpfr_free_str(wanted);
        mpfr_clears(x, sum, term, (mpfr_ptr)NULL);
    }
}

static void expect_program(const char *program, const mpq_t wanted)
{
    Calx *calx = calx_new();
    calx_set(calx, CALX_FRACTION, true);
    char *text = mpq_get_str(NULL, 10, wanted);
    expect(calx_eval(calx, program) == CALX_OK && strcmp(calx_result(calx), text) == 0,
           "%s differs", program);
    free(text);
    calx_free(calx);
}

static void balanced_totals(void)
{
    mpq_t wanted, term;
    mpq_inits(wanted, term, NULL);
    for (unsigned long k = 1; k <= 20000; k++) {
        mpq_set_ui(term, 1, k);
        mpq_add(wanted, wanted, term);
    }
    expect_program("sum(1/k for k in 1..20000)", wanted);
    mpq_set_ui(wanted, 1, 1);
    mpz_fac_ui(mpq_numref(wanted), 200000);
    expect_program("prod(1..200000)", wanted);
    /* Exact in order, though the last three alone would pass --max-fraction. */
    mpq_set_ui(wanted, 1000, 1);
    expect_program("prod(10^27003, 1e-9000, 1e-9000, 1e-9000)", wanted);
    mpq_clears(wanted, term, NULL);
}

int main(void)
{
    exponent_range_widen();
    gmp_randinit_default(generator);
    run_test("conversion", conversion);
    run_test("products", products);
    run_test("falling products", falling_products);
    run_test("wrapping powers", wrapping_powers);
    run_test("constants", constants);
    run_test("recipes", recipes);
    run_test("balanced totals", balanced_totals);
    gmp_randclear(generator);
    mpfr_free_cache();
    return finish_tests();
}
