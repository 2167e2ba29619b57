/* What the C tests share: a seeded generator, and the count of checks. */
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include <stdbool.h>
#include <stdint.h>

#include "base/compiler.h"

uint64_t random_word(void);

static inline uint64_t random_below(uint64_t bound)
{
    return random_word() % bound;
}

/* The format is GMP's, so %Zd and %Qd work. */
void expect(bool holds, const char *format, ...);

/* Runs one test, which fails if any expectation in it does, or if it has none. */
void run_test(const char *name, void (*test)(void));
int finish_tests(void);

#endif
