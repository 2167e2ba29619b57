#include "number/exact/product.h"

#include "base/memory.h"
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

typedef struct {
    const uint64_t *words;
    size_t count;
    mpz_t product;
} Words;

static void multiply_words(void *parts, size_t index, int cores)
{
    Words *part = (Words *)parts + index;
    mpz_init_set_ui(part->product, 1);
    if (part->count <= PRODUCT_LEAF_WORDS) {
        for (size_t i = 0; i < part->count; i++)
            mpz_mul_ui(part->product, part->product, part->words[i]);
        return;
    }
    const size_t half = part->count / 2;
    Words halves[] = {{part->words, .count = half},
                      {part->words + half, .count = part->count - half}};
    parallel_for(2, multiply_words, halves, part->count < PRODUCT_PARALLEL_LIMBS ? 1 : cores);
    (cores > 1 ? product_multiply : mpz_mul)(part->product, halves[0].product, halves[1].product);
    mpz_clears(halves[0].product, halves[1].product, NULL);
}

/* Multiplies neighbours while they fit a word, and returns how many words are left. */
static size_t pack_words(uint64_t *words, size_t count)
{
    size_t last = 0;
    for (size_t i = 1; i < count; i++) {
        uint64_t both = 0;
        if (__builtin_mul_overflow(words[last], words[i], &both))
            words[++last] = words[i];
        else
            words[last] = both;
    }
    return last + 1;
}

/* k! holds a prime once for each multiple up to k of each of its powers, and any k numbers in a row
 * have as many multiples. */
static void divide_by_factorial(uint64_t *row, uint64_t first, uint64_t k)
{
    bool *composite = memory_zeroed(k + 1, sizeof *composite);
    for (uint64_t prime = 2; prime <= k; prime++) {
        if (composite[prime])
            continue;
        for (uint64_t multiple = prime * prime; multiple <= k; multiple += prime)
            composite[multiple] = true;
        for (uint64_t power = prime; power <= k; power *= prime)
            for (uint64_t at = (power - first % power) % power, left = k / power; left > 0;
                 left--, at += power)
                row[at] /= prime;
    }
    free(composite);
}

void product_falling(mpz_ptr product, uint64_t n, uint32_t k, bool over_factorial)
{
    const uint64_t first = n - k + 1;
    uint64_t *row = memory_allocate(k * sizeof *row);
    for (uint32_t i = 0; i < k; i++)
        row[i] = first + i;
    if (over_factorial)
        divide_by_factorial(row, first, k);

    Words all = {row, .count = pack_words(row, k)};
    multiply_words(&all, 0, all.count < PRODUCT_PARALLEL_LIMBS ? 1 : parallel_cores());
    mpz_swap(product, all.product);
    mpz_clear(all.product);
    free(row);
}
