/* format(), against the C library's printf wherever a double is exact and no tie arises. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "calx.h"
#include "check.h"

/* The formats are made at random, which is the point. */
#pragma GCC diagnostic ignored "-Wformat-nonliteral"

enum { ROUNDS = 20000, ROOM = 2048, ALL_DIGITS = 1100 };

static Calx *calx;

/* The start of a conversion. Gives its precision, or -1. */
static int random_start(char *spec, size_t room, const char *flags)
{
    size_t at = 0;
    spec[at++] = '%';
    for (; *flags; flags++)
        if (random_below(4) == 0)
            spec[at++] = *flags;
    spec[at] = '\0';
    if (random_below(2))
        at += (size_t)snprintf(spec + at, room - at, "%d", 1 + (int)random_below(30));
    const int precision = random_below(3) ? (int)random_below(25) : -1;
    if (precision >= 0)
        snprintf(spec + at, room - at, ".%d", precision);
    return precision;
}

static void compare(const char *spec, const char *argument, const char *expected)
{
    char program[ROOM];
    snprintf(program, sizeof program, "format(\"%s\", %s)", spec, argument);
    const char *given = calx_eval(calx, program) == CALX_OK ? calx_result(calx) : "an error";
    expect(strcmp(given, expected) == 0, "%s gave '%s', not '%s'", program, given, expected);
}

static void test_integers(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        const char letter = "diuxXo"[random_below(6)];
        const long long size = (long long)(random_word() >> (1 + random_below(63))) - 1;
        const long long x = random_below(2) ? size : -size;
        char start[32], spec[40], argument[40], expected[ROOM];
        random_start(start, sizeof start, strchr("diu", letter) ? "-+ 0" : "-+ 0#");
        snprintf(spec, sizeof spec, "%sll%c", start, letter);
        snprintf(argument, sizeof argument, x < 0 ? "Int64(%lld)" : "%lld", x);
        snprintf(expected, sizeof expected, spec, x);
        compare(spec, argument, expected);
    }
}

/* Some have few bits, and some lie just under a power of ten, where rounding carries. */
static double random_double(void)
{
    const double whole = (double)(random_word() >> (11 + random_below(53)));
    const int range = random_below(8) ? 60 : 900;
    double x = ldexp(whole, (int)random_below(2 * (uint64_t)range) - range);
    if (random_below(8) == 0)
        x = nextafter(pow(10, (double)random_below(30) - 8), 0);
    return x != 0 && random_below(2) ? -x : x;
}

/* Whether the digits that are rounded away are a 5 and nothing more. */
static bool is_tie(double x, char letter, int precision)
{
    char all[ROOM];
    snprintf(all, sizeof all, letter == 'f' ? "%.*f" : "%.*e", ALL_DIGITS, x);
    const int places = precision < 0 ? 6 : precision;
    const char *rest = strchr(all, '.') + 1 + (letter == 'g' && places > 0 ? places - 1 : places);
    const char after = rest[1 + strspn(rest + 1, "0")];
    return *rest == '5' && (after == '\0' || after == 'e');
}

static void test_doubles(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        const size_t choice = random_below(6);
        const double x = random_double();
        char start[32], spec[40], argument[40], expected[ROOM];
        /* glibc drops the zeros of %#g where rounding carries into an exponent. */
        const int precision = random_start(start, sizeof start, choice % 3 == 2 ? "-+ 0" : "-+ 0#");
        if (is_tie(x, "feg"[choice % 3], precision))
            continue;
        snprintf(spec, sizeof spec, "%s%c", start, "fegFEG"[choice]);
        snprintf(argument, sizeof argument, "%a", x);
        snprintf(expected, sizeof expected, spec, x);
        compare(spec, argument, expected);
    }
}

static void test_strings(void)
{
    for (int round = 0; round < ROUNDS / 10; round++) {
        const char *text = &"the quick brown fox"[random_below(20)];
        char start[32], spec[40], argument[40], expected[ROOM];
        random_start(start, sizeof start, "-");
        snprintf(spec, sizeof spec, "<%ss>", start);
        snprintf(argument, sizeof argument, "'%s'", text);
        snprintf(expected, sizeof expected, spec, text);
        compare(spec, argument, expected);
    }
}

int main(void)
{
    calx = calx_new();
    run_test("integers", test_integers);
    run_test("doubles", test_doubles);
    run_test("strings", test_strings);
    calx_free(calx);
    return finish_tests();
}
