/* --float against the machine's own arithmetic, and its short ways against the general ones. */
#include <string.h>

#include "ball/ball.h"
#include "check.h"
#include "number/float/extended.h"
#include "number/float/quick.h"
#include "number/real/functions.h"

enum { ROUNDS = 20000, FUNCTION_ROUNDS = 600 };

static Context cx;
static NumberBinary *const operators[] = {number_add, number_subtract, number_multiply,
                                          number_divide};

/* Any bits, or few of them, so that ties and both ends of the range come up. */
static uint64_t some_bits(unsigned fraction_bits, unsigned exponent_bits)
{
    const uint64_t all = (UINT64_C(1) << fraction_bits) - 1,
                   top = (UINT64_C(1) << exponent_bits) - 2;
    const uint64_t fractions[] = {random_word() & all, random_word() << random_below(64) & all,
                                  random_below(3), all - random_below(3)};
    const uint64_t exponents[] = {random_below(top + 1), top / 2 - 30 + random_below(60),
                                  top / 2 - 2 + random_below(4), random_below(3),
                                  top - random_below(2)};
    return (random_below(2) << exponent_bits | exponents[random_below(COUNT_OF(exponents))])
               << fraction_bits |
           fractions[random_below(COUNT_OF(fractions))];
}

static double some_value(void)
{
    const uint64_t wide = some_bits(52, 11);
    const uint32_t narrow = (uint32_t)some_bits(23, 8);
    double as_double = 0;
    float as_float = 0;
    memcpy(&as_double, &wide, sizeof wide);
    memcpy(&as_float, &narrow, sizeof narrow);
    return cx.floats == FLOAT64 ? as_double : as_float;
}

static double machine(FloatOperation operation, double x, double y)
{
    const float a = (float)x, b = (float)y;
    const double wide[] = {x + y, x - y, x * y, x / y};
    const float narrow[] = {a + b, a - b, a * b, a / b};
    return cx.floats == FLOAT64 ? wide[operation] : narrow[operation];
}

static bool is_value(Number x, double value)
{
    return __builtin_isfinite(value) ? x.kind == NUMBER_FLOAT && x.floating == value
                                     : number_failed(&x);
}

static void arithmetic(void)
{
    for (int round = 0; round < 4 * ROUNDS; round++) {
        const FloatOperation operation = (FloatOperation)(round % 4);
        const double x = some_value(), y = some_value(), truth = machine(operation, x, y);
        const Number a = float_of_double(x, cx.floats), b = float_of_double(y, cx.floats);
        expect(is_value(operators[operation](&cx, a, b), truth), "operator %d on %a and %a",
               operation, x, y);
        const Number exact = operators[operation](&cx, float_exact(a), float_exact(b));
        expect(is_value(float_round(&cx, exact), truth), "rounding operator %d on %a and %a",
               operation, x, y);
    }
}

static Number some_operand(void)
{
    if (random_below(4) == 0)
        return number_small((int64_t)random_word() >> random_below(64));
    const double modest = (double)((int64_t)random_word() >> (40 + random_below(24))) / 4096;
    return float_round(&cx, float_of_double(random_below(3) ? modest : some_value(), FLOAT64));
}

static void quick_operators(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        const FloatOperation operation = (FloatOperation)(round % 4);
        const Number a = some_operand(), b = some_operand();
        Number quick;
        int order = 0;
        if (float_quick_arithmetic(&cx, operation, &a, &b, &quick))
            expect(is_value(float_round_unless_integer(&cx, operators[operation](&cx, a, b)),
                            quick.floating),
                   "operator %d gave %a", operation, quick.floating);
        if (float_quick_compare(&cx, &a, &b, &order))
            expect(order == number_exact_compare(&a, &b), "an order is wrong");
    }
}

static void quick_functions(void)
{
    static NumberUnary *const functions[] = {number_sqrt, number_abs,   number_sin,  number_cos,
                                             number_tan,  number_exp,   number_ln,   number_log2,
                                             number_asin, number_log10, number_acos, number_atan,
                                             number_sinh, number_cosh,  number_tanh};
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        int taken = 0;
        for (int round = 0; round < FUNCTION_ROUNDS; round++) {
            const Number x = some_operand();
            Number quick;
            if (number_failed(&x) || !float_quick_function(&cx, functions[i], &x, &quick))
                continue;
            const Number general = functions[i](&cx, number_plain(x));
            expect(number_is_float(&x) || !number_is_integer(&general), "an Int became a float");
            expect(is_value(float_round(&cx, general), quick.floating), "function %zu gave %a", i,
                   quick.floating);
            taken++;
        }
        expect(taken > FUNCTION_ROUNDS / 20, "function %zu was quick only %d times", i, taken);
    }
}

static void quick_powers(void)
{
    for (int round = 0; round < 4 * FUNCTION_ROUNDS; round++) {
        const Number x = some_operand();
        const Number y =
            float_round(&cx, number_decimal((int64_t)random_below(121) - 60, random_below(2) != 0));
        Number quick;
        if (!number_failed(&x) && float_quick_power(&cx, &x, &y, &quick))
            expect(is_value(float_round(&cx, number_power(&cx, number_plain(x), number_plain(y))),
                            quick.floating),
                   "a power of %a gave %a", y.floating, quick.floating);
    }
}

/* Anywhere, or beside a multiple of pi/4 or of ln(2)/2, or beside 1. */
static double some_hard_value(void)
{
    static const double units[] = {0.7853981633974483, 0.34657359027997264, 1};
    const double offset = (double)(int64_t)random_word() *
                          float_power_of_two(-58 - (long)random_below(random_below(2) ? 8 : 60));
    return units[random_below(COUNT_OF(units))] *
               (double)((int64_t)random_word() >> (43 + random_below(21))) +
           offset;
}

static void extended_functions(void)
{
    static Extended *const functions[] = {extended_sin, extended_cos, extended_exp, extended_ln};
    static MpfrUnary *const truths[] = {mpfr_sin, mpfr_cos, mpfr_exp, mpfr_log};
    MPFR_DECL_INIT(truth, 53);
    for (size_t round = 0; round < (size_t)10 * ROUNDS; round++) {
        const double x = some_hard_value();
        double value = 0;
        mpfr_set_d(truth, x, MPFR_RNDN);
        truths[round % 4](truth, truth, MPFR_RNDN);
        expect(!functions[round % 4](x, &value) || value == mpfr_get_d(truth, MPFR_RNDN),
               "function %zu of %a gave %a", round % 4, x, value);
    }
}

int main(void)
{
    static const FloatType types[] = {FLOAT64, FLOAT32, FLOAT16, BFLOAT16};
    exponent_range_widen();
    context_init(&cx);
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        cx.floats = types[i];
        if (cx.floats == FLOAT64 || cx.floats == FLOAT32)
            run_test("arithmetic", arithmetic);
        if (cx.floats == FLOAT64)
            run_test("quick operators", quick_operators);
        run_test("quick functions", quick_functions);
        run_test("quick powers", quick_powers);
    }
    run_test("extended functions", extended_functions);
    context_free(&cx);
    mpfr_free_cache();
    return finish_tests();
}
