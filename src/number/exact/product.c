#include "number/exact/product.h"

#include "base/compiler.h"
#include "base/parallel.h"

typedef struct {
    mpz_t halves[2], products[2];
    mpz_srcptr other;
} Halves;

static void multiply_half(void *state, size_t index, UNUSED int cores)
{
    Halves *job = state;
    mpz_mul(job->products[index], job->halves[index], job->other);
}

void product_multiply(mpz_ptr product, mpz_srcptr a, mpz_srcptr b)
{
    const mpz_srcptr longer = mpz_size(a) < mpz_size(b) ? b : a, shorter = longer == a ? b : a;
    /* A square is left whole, for GMP squares a third faster than it multiplies. */
    if (mpz_size(shorter) < PRODUCT_PARALLEL_LIMBS || a == b || parallel_cores() < 2) {
        mpz_mul(product, a, b);
        return;
    }
    const mp_size_t size = (mp_size_t)mpz_size(longer), low = size / 2;
    Halves job = {.other = shorter};
    mpz_roinit_n(job.halves[0], mpz_limbs_read(longer), low);
    mpz_roinit_n(job.halves[1], mpz_limbs_read(longer) + low, size - low);
    mpz_inits(job.products[0], job.products[1], NULL);
    parallel_for(2, multiply_half, &job, 2);
    mpz_mul_2exp(product, job.products[1], (mp_bitcnt_t)low * GMP_NUMB_BITS);
    mpz_add(product, product, job.products[0]);
    if (mpz_sgn(longer) < 0)
        mpz_neg(product, product);
    mpz_clears(job.products[0], job.products[1], NULL);
}

typedef struct {
    unsigned long n;
    mpz_t square, middle;
} Factorial;

static void factorial_part(void *state, size_t index, UNUSED int cores)
{
    Factorial *job = state;
    const unsigned long half = job->n / 2;
    if (index == 0) {
        mpz_fac_ui(job->square, half);
        mpz_tdiv_q_2exp(job->square, job->square, mpz_scan1(job->square, 0));
        mpz_mul(job->square, job->square, job->square);
    } else {
        mpz_bin_uiui(job->middle, 2 * half, half);
        mpz_mul_ui(job->middle, job->middle, job->n % 2 ? job->n : 1);
    }
}

/* (2h)! = (h!)^2 binomial(2h, h), and h! holds h - popcount(h) twos, which are shifted in last. */
void product_factorial(mpz_ptr product, unsigned long n)
{
    if (n < PRODUCT_PARALLEL_FACTORIAL || parallel_cores() < 2) {
        mpz_fac_ui(product, n);
        return;
    }
    Factorial job = {.n = n};
    mpz_inits(job.square, job.middle, NULL);
    parallel_for(2, factorial_part, &job, 2);
    product_multiply(product, job.square, job.middle);
    mpz_mul_2exp(product, product, 2 * (n / 2 - (unsigned long)__builtin_popcountl(n / 2)));
    mpz_clears(job.square, job.middle, NULL);
}
