#include "number/fixed/wrapping_power.h"

#include <stddef.h>

/*
 * Multiplies `result` by (1 + x)^n, where 2^WRAPPING_SQUARED_BITS divides x, so that the binomial
 * series soon vanishes. Horner's rule sums it as a fraction over terms!. That has fewer than
 * `terms` factors of two, so as many spare bits let them be divided out.
 */
static void multiply_by_series(mpz_ptr result, mpz_srcptr x, mpz_srcptr n, mpz_srcptr modulus)
{
    const mp_bitcnt_t width = mpz_scan1(modulus, 0), terms = width / WRAPPING_SQUARED_BITS;
    mpz_t numerator, denominator, factor;
    mpz_init_set_ui(numerator, 1);
    mpz_init_set_ui(denominator, 1);
    mpz_init(factor);
    /* (n - j + 1) * x, as j falls. */
    mpz_sub_ui(factor, n, terms);
    mpz_mul(factor, factor, x);
    for (unsigned long j = terms; j > 0; j--) {
        mpz_add(factor, factor, x);
        mpz_fdiv_r_2exp(factor, factor, width + terms);
        mpz_mul_ui(denominator, denominator, j);
        mpz_mul(numerator, numerator, factor);
        mpz_add(numerator, numerator, denominator);
        mpz_fdiv_r_2exp(numerator, numerator, width + terms);
    }
    const mp_bitcnt_t twos = mpz_scan1(denominator, 0);
    mpz_fdiv_q_2exp(numerator, numerator, twos);
    mpz_fdiv_q_2exp(denominator, denominator, twos);
    mpz_invert(factor, denominator, modulus);
    mpz_mul(factor, factor, numerator);
    mpz_mul(result, result, factor);
    mpz_fdiv_r_2exp(result, result, width);
    mpz_clears(numerator, denominator, factor, NULL);
}

/* Each squaring of an odd number adds a low zero bit to its distance from one. */
static void odd_power(mpz_ptr result, mpz_srcptr base, mpz_srcptr exponent, mpz_srcptr modulus)
{
    mpz_t low, high, x;
    mpz_inits(low, high, x, NULL);
    mpz_fdiv_r_2exp(low, exponent, WRAPPING_SQUARED_BITS);
    mpz_fdiv_q_2exp(high, exponent, WRAPPING_SQUARED_BITS);
    mpz_powm(result, base, low, modulus);
    if (mpz_sgn(high) > 0) {
        mpz_setbit(x, WRAPPING_SQUARED_BITS);
        mpz_powm(x, base, x, modulus);
        mpz_sub_ui(x, x, 1);
        multiply_by_series(result, x, high, modulus);
    }
    mpz_clears(low, high, x, NULL);
}

void wrapping_power(mpz_ptr result, mpz_srcptr base, mpz_srcptr exponent, unsigned width)
{
    mpz_t reduced, modulus;
    mpz_inits(reduced, modulus, NULL);
    mpz_setbit(modulus, width);
    /* The order of an odd base divides 2^width, and an even one reaches zero within width steps. */
    if (mpz_odd_p(base)) {
        mpz_fdiv_r_2exp(reduced, exponent, width);
        odd_power(result, base, reduced, modulus);
    } else {
        mpz_powm_ui(result, base, mpz_cmp_ui(exponent, width) < 0 ? mpz_get_ui(exponent) : width,
                    modulus);
    }
    mpz_clears(reduced, modulus, NULL);
}

uint64_t wrapping_word_power(uint64_t base, uint64_t exponent)
{
    uint64_t result = 1;
    for (; exponent > 0; exponent >>= 1, base *= base)
        if (exponent & 1)
            result *= base;
    return result;
}
