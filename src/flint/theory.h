/* The FLINT module's number theory. Its callers check sizes and domains first. */
#ifndef FLINT_THEORY_H
#define FLINT_THEORY_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

typedef struct Theory {
    /* One square root of `square`, which is above 0 and below the prime. False if it has none. */
    bool (*sqrt_modulo)(mpz_ptr root, mpz_srcptr square, mpz_srcptr prime);
} Theory;

#endif
