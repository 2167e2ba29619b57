/* Primes and factors. Above 2^64, a prime is a number that passes the Baillie-PSW test. */
#ifndef NUMBER_EXACT_PRIMES_H
#define NUMBER_EXACT_PRIMES_H

#include "number/exact/theory.h"

typedef struct {
    Number prime;
    unsigned long exponent;
} PrimePower;

typedef struct {
    PrimePower *powers;
    size_t count, capacity;
} Factors;

/* The factors of |n| in ascending order. After a failure there are none to free. */
bool factors_find(Context *cx, Factors *factors, const Number *n, const char *user);
void factors_free(Factors *factors);

NumberUnary number_totient, number_previous_prime;

/* The primes in order with repeats, after -1 if n is negative. */
bool primes_of(Context *cx, Integers *primes, const Number *n);

/* The positive divisors in order. */
bool primes_divisors(Context *cx, Integers *divisors, const Number *n);

/* The primes among `count` Ints from `first` onward, in ascending order. `step` is positive. */
bool primes_among(Context *cx, Integers *primes, const Number *first, const Number *step,
                  const Number *count);

#endif
