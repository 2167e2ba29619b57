/* The promises of calx.h that the command does not show. */
#include <pthread.h>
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
    run_test("a calculator for each thread", a_calculator_for_each_thread);
    return finish_tests();
}
