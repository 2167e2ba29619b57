/* tobits and frombits, against the machine's own floats. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "calx.h"
#include "check.h"

enum { ROUNDS = 10000, ROOM = 256 };

static Calx *calx;

static void expect_true(const char *program)
{
    expect(calx_eval(calx, program) == CALX_OK && calx_result_kind(calx) == CALX_IS_TRUE,
           "%s is not true", program);
}

static void expect_refusal(const char *type, uint64_t bits, const char *name)
{
    char program[ROOM];
    snprintf(program, sizeof program, "frombits(%" PRIu64 ", %s)", bits, type);
    expect(calx_eval(calx, program) != CALX_OK && strstr(calx_error(calx)->text, name),
           "%s does not name %s", program, name);
}

/* There is no negative zero to give its pattern back. */
static void check_pattern(const char *type, uint64_t bits, double x)
{
    if (!isfinite(x)) {
        expect_refusal(type, bits, isnan(x) ? "NaN" : x < 0 ? "-infinity" : " infinity");
        return;
    }
    char program[ROOM];
    snprintf(program, sizeof program,
             "frombits(%" PRIu64 ", %s) == %a and tobits(%a, %s) == %" PRIu64, bits, type, x, x,
             type, x == 0 ? 0 : bits);
    expect_true(program);
}

static double single_of(uint32_t bits)
{
    float x = 0;
    memcpy(&x, &bits, sizeof x);
    return x;
}

static double half_of(uint16_t bits)
{
#ifdef __FLT16_MAX__
    __extension__ _Float16 x = 0;
    memcpy(&x, &bits, sizeof x);
    return x;
#else
    /* Moved to the top of a single's fields, the bits are off only by the two biases. */
    const uint32_t moved = (uint32_t)(bits >> 15) << 31 | (uint32_t)(bits & 0x7FFF) << 13;
    return (bits & 0x7C00) == 0x7C00 ? single_of(moved | 0x7F800000) : ldexp(single_of(moved), 112);
#endif
}

static void test_every_half(void)
{
    for (uint32_t bits = 0; bits <= UINT16_MAX; bits++)
        check_pattern("Float16", bits, half_of((uint16_t)bits));
}

/* With long runs of zeros and ones, so that subnormals and infinities turn up. */
static uint64_t random_pattern(void)
{
    const uint64_t run = random_word() >> random_below(64);
    const uint64_t choices[] = {random_word(), run, ~run, run << random_below(64)};
    return choices[random_below(4)] ^ random_below(2) << 63;
}

static void test_wider_patterns(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        const uint64_t bits = random_pattern();
        double x = 0;
        memcpy(&x, &bits, sizeof x);
        check_pattern("Float64", bits, x);
        check_pattern("Float32", bits >> 32, single_of((uint32_t)(bits >> 32)));
        check_pattern("BFloat16", bits >> 48, single_of((uint32_t)(bits >> 48) << 16));
    }
}

static void test_rounding(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        const double size = ldexp((double)(random_word() >> 38 | 1), (int)random_below(280) - 180);
        const double x = random_below(2) ? size : -size;
        const float rounded = (float)x;
        uint32_t bits = 0;
        memcpy(&bits, &rounded, sizeof bits);
        char program[ROOM];
        snprintf(program, sizeof program, "tobits(%a, Float32) == %" PRIu32, x, bits);
        expect_true(program);
    }
}

/* A double's fields, widened, are those of the same value in Float128. */
static void test_quadruple(void)
{
    for (int round = 0; round < ROUNDS / 10; round++) {
        const uint64_t fraction = random_word() >> 12;
        const int power = (int)random_below(2000) - 1000;
        const double x = ldexp(1 + ldexp((double)fraction, -52), power);
        char program[ROOM];
        snprintf(program, sizeof program,
                 "n = %d << 112 | %" PRIu64 " << 60; "
                 "tobits(%a, Float128) == n and frombits(n, Float128) == %a",
                 power + 16383, fraction, x, x);
        expect_true(program);
    }
}

int main(void)
{
    calx = calx_new();
    run_test("every Float16", test_every_half);
    run_test("wider patterns", test_wider_patterns);
    run_test("rounding", test_rounding);
    run_test("Float128", test_quadruple);
    calx_free(calx);
    return finish_tests();
}
