#include "check.h"

#include <stdarg.h>
#include <stdio.h>

#include <gmp.h>

enum { SHOWN_FAULTS = 5 };

static long expectations, faults, passed, failed;

/* SplitMix64, from a fixed seed. */
uint64_t random_word(void)
{
    static uint64_t state = 2024;
    uint64_t z = state += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

void expect(bool holds, const char *format, ...)
{
    expectations++;
    if (holds || ++faults > SHOWN_FAULTS)
        return;
    va_list values;
    va_start(values, format);
    gmp_vprintf(format, values);
    va_end(values);
    putchar('\n');
}

void run_test(const char *name, void (*test)(void))
{
    expectations = faults = 0;
    test();
    if (faults == 0 && expectations > 0) {
        passed++;
        return;
    }
    failed++;
    printf("FAIL: %s: %ld of %ld\n", name, faults, expectations);
}

int finish_tests(void)
{
    printf("%ld passed, %ld failed\n", passed, failed);
    return failed > 0;
}
