/* The FLINT module's number theory. Its callers check sizes and domains first. */
#ifndef FLINT_THEORY_H
#define FLINT_THEORY_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

/* The most digits in a part of a number that is searched for factors at all, and that is sieved. */
enum { FACTOR_SEARCH_DIGITS = 10000, FACTOR_SIEVE_DIGITS = 90 };

/* Primes are found in no order, and one may be found several times. */
typedef struct {
    void (*found)(void *state, mpz_srcptr prime, unsigned long exponent);
    void *state;
    const atomic_bool *stop;
    size_t unsplit_digits; /* after a failure, the length of the part that was given up */
} Factoring;

typedef struct Theory {
    /* For n above 0. False if it was stopped, or if a part is beyond the limits. */
    bool (*factor)(Factoring *job, mpz_srcptr n);

    /* Visits the primes from `first` to `last` in order, until `visit` returns false. */
    bool (*each_prime)(int64_t first, int64_t last, bool (*visit)(void *state, int64_t prime),
                       void *state);

    /* One square root modulo prime^exponent of a number that the prime does not divide, if any. */
    bool (*sqrt_modulo)(mpz_ptr root, mpz_srcptr square, mpz_srcptr prime, unsigned long exponent);
} Theory;

#endif
