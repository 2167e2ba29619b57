/* The promises of calx.h that the command does not show. */
#include <float.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <mpfr.h>

#include "calx.h"
#include "check.h"

static bool gives(Calx *calx, const char *program, const char *wanted)
{
    return calx_eval(calx, program) == CALX_OK && strcmp(calx_result(calx), wanted) == 0;
}

static void errors_have_spans(void)
{
    Calx *calx = calx_new();
    expect(calx_eval(calx, "x = 2\n\"é\" + str(x / 0)") == CALX_ERROR, "no error");
    const CalxMessage *error = calx_error(calx);
    expect(error->line == 2 && error->column == 11, "at %ld:%ld", error->line, error->column);
    expect(error->mark_end - error->mark_start == 5 &&
               strncmp(error->excerpt + error->mark_start, "x / 0", 5) == 0,
           "the mark is wrong");
    expect(gives(calx, "x", "2"), "x was lost");
    expect(calx_eval(calx, "x = 3") == CALX_OK && !calx_result(calx), "an assignment has a result");
    expect(calx_eval(calx, "assert(false)") == CALX_ASSERTION_FAILED, "assert");
    expect(calx_eval(calx, "(1 +") == CALX_INCOMPLETE && calx_eval(calx, "1 +") == CALX_ERROR,
           "incomplete");
    expect(!calx_is_complete(calx, "[1,", 3) && calx_is_complete(calx, "1/0", 3),
           "calx_is_complete");
    expect(calx_set(calx, CALX_BASE, 37) == CALX_ERROR && calx_get(calx, CALX_BASE) == 10,
           "a bad base");
    calx_free(calx);
}

static void failures_lose_nothing(void)
{
    static const char *const failures[] = {"l += 1",   "l[5] = 1", "l[0] <-> c",
                                           "n += 200", "n++; n++", "l[0] <-> l[9]"};
    Calx *calx = calx_new();
    calx_eval(calx, "l = [1]; let c = 2; var n: UInt8 = 254");
    for (size_t i = 0; i < COUNT_OF(failures); i++)
        expect(calx_eval(calx, failures[i]) == CALX_ERROR, "%s", failures[i]);
    expect(gives(calx, "[l, c, n]", "[[1], 2, 255]"), "a value changed");
    calx_free(calx);
}

static bool interrupt_on_print(void *calx, UNUSED const char *text, UNUSED size_t length)
{
    calx_interrupt(calx);
    return true;
}

static void interrupts(void)
{
    Calx *calx = calx_new();
    calx_on_print(calx, interrupt_on_print, calx);
    expect(calx_eval(calx, "x = 1; while true { print(x) }") == CALX_INTERRUPTED,
           "not interrupted");
    expect(gives(calx, "x + 1", "2"), "the next run was disturbed");
    calx_free(calx);
}

static void leaves_mpfr_as_found(void)
{
    const mpfr_exp_t before = mpfr_get_emax();
    Calx *calx = calx_new();
    expect(gives(calx, "exp(-1e12)", "5.5997978423038070054e-434294481904"),
           "the range is too narrow");
    expect(mpfr_get_emax() == before, "the range was not restored");
    calx_free(calx);
}

static void details_can_be_held_together(void)
{
    Calx *calx = calx_new();
    calx_eval(calx, "Int8(-2)");
    const char *type = calx_result_detail(calx, CALX_DETAIL_TYPE);
    const char *pattern = calx_result_detail(calx, CALX_DETAIL_BIT_PATTERN);
    expect(!calx_result_detail(calx, CALX_DETAIL_FRACTION), "an integer has a fraction");
    expect(strcmp(calx_literal_type(calx), "Int") == 0, "the type of literals");
    expect(strcmp(type, "Int8") == 0 && strcmp(pattern, "0xfe") == 0, "%s and %s", type, pattern);
    calx_eval(calx, "0.75");
    expect(strcmp(calx_result_detail(calx, CALX_DETAIL_TYPE), "Rational") == 0, "a stale type");
    calx_free(calx);
}

static void results_as_doubles(void)
{
    static const struct {
        const char *program;
        double wanted;
    } cases[] = {
        {"0.1", 0.1},
        {"-1/3", -1.0 / 3},
        {"digits(3); pi", 0x1.921fb54442d18p+1},
        {"2^53 + 1", 0x1p53},
        {"2^53 + 3", 0x1p53 + 4},
        {"UInt8(200)", 200},
        {"2^-1074", 0x1p-1074},
        {"2^-1075", 0},
        {"2^-1075 + 2^-1200", 0x1p-1074},
        {"2^1024 - 2^970 - 1", DBL_MAX},
    };
    static const char *const refused[] = {"2^1024 - 2^970", "\"1\"", "true", "[1]", "x = 1"};
    Calx *calx = calx_new();
    double value = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect(calx_eval(calx, cases[i].program) == CALX_OK && calx_result_double(calx, &value) &&
                   value == cases[i].wanted,
               "%s gave %a", cases[i].program, value);
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        expect(calx_eval(calx, refused[i]) == CALX_OK && !calx_result_double(calx, &value), "%s",
               refused[i]);
    calx_free(calx);
}

static void binding_and_forgetting(void)
{
    Calx *calx = calx_new();
    expect(calx_bind_fraction(calx, "x", "-2", "6") == CALX_OK && gives(calx, "3x", "-1"),
           "a fraction");
    expect(calx_bind_fraction(calx, "x", "1", "0") == CALX_ERROR &&
               calx_bind_fraction(calx, "x", "1", "1+1") != CALX_OK &&
               calx_bind_string(calx, "x", "a\xff", 2) == CALX_ERROR && gives(calx, "3x", "-1"),
           "bad input changed x");
    expect(calx_bind_string(calx, "s", "\"é\0{x}", 7) == CALX_OK && gives(calx, "len(s)", "6"),
           "a string");
    expect(calx_bind_string(calx, "s", NULL, 0) == CALX_OK && gives(calx, "len(s)", "0"),
           "an empty string");
    calx_eval(calx, "let pi = 3; sqrt(n) = 0");
    expect(calx_bind_string(calx, "pi", "", 0) == CALX_ERROR, "a constant was bound");
    expect(calx_forget(calx, "pi") == CALX_OK && calx_forget(calx, "sqrt") == CALX_OK &&
               gives(calx, "pi > 3 ? sqrt(4) : 0", "2"),
           "the built-ins did not come back");
    expect(calx_forget(calx, "pi") == CALX_ERROR, "a built-in was forgotten");
    calx_free(calx);
}

static void versions_agree(void)
{
    char spelled[32];
    snprintf(spelled, sizeof spelled, "%d.%d.%d", CALX_VERSION_NUMBER / 10000,
             CALX_VERSION_NUMBER / 100 % 100, CALX_VERSION_NUMBER % 100);
    expect(strcmp(CALX_VERSION, calx_version()) == 0, "the package is %s", calx_version());
    expect(strcmp(CALX_VERSION, spelled) == 0, "the number says %s", spelled);
}

static pthread_t own_thread;
static atomic_int foreign_allocations;

static void *watched_allocate(size_t size)
{
    foreign_allocations += !pthread_equal(pthread_self(), own_thread);
    return malloc(size);
}

static void threads_can_be_turned_off(void)
{
    own_thread = pthread_self();
    mp_set_memory_functions(watched_allocate, NULL, NULL);
    Calx *calx = calx_new();
    expect(calx_get(calx, CALX_THREADS) == 1 && calx_set(calx, CALX_THREADS, 0) == CALX_OK,
           "the switch");
    expect(calx_eval(calx, "digits(100000); pi; 300000!") == CALX_OK, "the work failed");
    expect(foreign_allocations == 0, "another thread allocated");
    calx_free(calx);
    mp_set_memory_functions(NULL, NULL, NULL);
}

static void *work_alone(void *right)
{
    Calx *calx = calx_new();
    calx_set(calx, CALX_STACK_BYTES, 1 << 19);
    *(bool *)right = gives(calx, "digits(30); 4 * atan(exp(ln(1/2))) + 4 * atan(1/3)",
                           "3.14159265358979323846264338328") &&
                     calx_eval(calx, "f(n) = 1 + f(n); f(1)") == CALX_ERROR;
    calx_free(calx);
    return NULL;
}

static void a_calculator_for_each_thread(void)
{
    pthread_attr_t small_stack;
    pthread_attr_init(&small_stack);
    pthread_attr_setstacksize(&small_stack, 2 << 20);
    pthread_t threads[2];
    bool right[2] = {false, false};
    for (size_t i = 0; i < 2; i++)
        pthread_create(&threads[i], &small_stack, work_alone, &right[i]);
    for (size_t i = 0; i < 2; i++) {
        pthread_join(threads[i], NULL);
        expect(right[i], "thread %zu", i);
    }
    pthread_attr_destroy(&small_stack);
}

int main(void)
{
    run_test("errors have spans", errors_have_spans);
    run_test("failures lose nothing", failures_lose_nothing);
    run_test("interrupts", interrupts);
    run_test("leaves MPFR as found", leaves_mpfr_as_found);
    run_test("details can be held together", details_can_be_held_together);
    run_test("results as doubles", results_as_doubles);
    run_test("binding and forgetting", binding_and_forgetting);
    run_test("versions agree", versions_agree);
    run_test("threads can be turned off", threads_can_be_turned_off);
    run_test("a calculator for each thread", a_calculator_for_each_thread);
    return finish_tests();
}
