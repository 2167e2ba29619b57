#include "value/random.h"

#include <time.h>
#include <unistd.h>

#include "base/memory.h"

static uint64_t system_seed(void)
{
    uint64_t seed = 0;
    return getentropy(&seed, sizeof seed) == 0 ? seed
                                               : (uint64_t)time(NULL) << 22 ^ (uint64_t)getpid();
}

/* SplitMix64. */
static uint64_t next_word(Random *random)
{
    if (!random->seeded)
        *random = random_seeded(system_seed());
    uint64_t word = random->state += UINT64_C(0x9E3779B97F4A7C15);
    word = (word ^ word >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    word = (word ^ word >> 27) * UINT64_C(0x94D049BB133111EB);
    return word ^ word >> 31;
}

/* Both draw as many bits as the bound has, and draw again if they pass it, which adds no bias. */
static Number small_below(Random *random, uint64_t bound)
{
    uint64_t word = 0;
    do
        word = next_word(random) >> __builtin_clzll(bound);
    while (word >= bound);
    return number_small((int64_t)word);
}

static Number big_below(Random *random, mpz_srcptr bound)
{
    const size_t bits = mpz_sizeinbase(bound, 2), count = (bits + 63) / 64;
    uint64_t *words = memory_allocate(count * sizeof *words);
    mpz_t z;
    mpz_init(z);
    do {
        for (size_t i = 0; i < count; i++)
            words[i] = next_word(random);
        mpz_import(z, count, -1, sizeof *words, 0, 0, words);
        mpz_fdiv_r_2exp(z, z, bits);
    } while (mpz_cmp(z, bound) >= 0);
    free(words);
    return number_wrap_mpz(z);
}

Number random_integer(Random *random, const Number *bound)
{
    View view;
    return bound->kind == NUMBER_SMALL ? small_below(random, bound->word)
                                       : big_below(random, number_mpz(bound, &view));
}
