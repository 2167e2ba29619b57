/* Factoring, in the module. */
#ifndef FLINT_MODULE_FACTOR_H
#define FLINT_MODULE_FACTOR_H

#include "flint/module/module.h"
#include "flint/theory.h"

#if __FLINT_VERSION > 3 || (__FLINT_VERSION == 3 && __FLINT_VERSION_MINOR >= 2)
#define random_init flint_rand_init
#define random_clear flint_rand_clear
#else
#define random_init flint_randinit
#define random_clear flint_randclear
#endif

/* factor.c */
bool factor_completely(Factoring *job, mpz_srcptr n);

/*
 * sieve.c: a proper divisor of a composite number that is no perfect power and has no small factor.
 * False if it was stopped, or cannot run here.
 */
bool sieve_divisor(fmpz_t divisor, const fmpz_t n, const atomic_bool *stop);

static inline bool is_proper_divisor(const fmpz_t divisor, const fmpz_t n)
{
    return fmpz_cmp_ui(divisor, 1) > 0 && fmpz_cmp(divisor, n) < 0 && fmpz_divisible(n, divisor);
}

#endif
