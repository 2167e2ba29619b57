/* The library as a guest: it leaves the host's MPFR settings, allocator and threads alone. */
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include <mpfr.h>

#include "calx.h"
#include "check.h"

static bool gives(Calx *calx, const char *program, const char *wanted)
{
    return calx_eval(calx, program) == CALX_OK && strcmp(calx_result(calx), wanted) == 0;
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

enum { HOST_EMIN = -1073, HOST_EMAX = 1024 };

typedef enum { ON_RESULT, ON_PRINT, ON_MESSAGE, ON_READ, ON_FIELD, ON_BIN, HANDLER_COUNT } Handler;

static int calls[HANDLER_COUNT];

static bool note_call(Handler handler)
{
    expect(mpfr_get_emin() == HOST_EMIN && mpfr_get_emax() == HOST_EMAX,
           "handler %d saw the library's range", (int)handler);
    calls[handler]++;
    return true;
}

static bool take_result(void *calx, UNUSED const char *text, UNUSED size_t length)
{
    double value = 0;
    calx_result_double(calx, &value);
    calx_result_detail(calx, CALX_DETAIL_TYPE);
    return note_call(ON_RESULT);
}

static bool take_print(UNUSED void *context, UNUSED const char *text, UNUSED size_t length)
{
    return note_call(ON_PRINT);
}

static void take_message(UNUSED void *context, UNUSED const CalxMessage *message)
{
    note_call(ON_MESSAGE);
}

static bool give_program(UNUSED void *context, const char **text, size_t *length)
{
    *text = calls[ON_READ] == 0 ? "print($1); 2026-12-25; exp(-1e12)\n" : "";
    *length = strlen(*text);
    return note_call(ON_READ);
}

static bool give_field(UNUSED void *context, UNUSED size_t number, const char **text,
                       size_t *length)
{
    *text = "7";
    *length = 1;
    return note_call(ON_FIELD);
}

static void take_bin(UNUSED void *context, UNUSED const char *from, UNUSED const char *to,
                     UNUSED size_t count)
{
    note_call(ON_BIN);
}

static void call_every_handler(Calx *calx)
{
    calx_on_result(calx, take_result, calx);
    calx_on_print(calx, take_print, NULL);
    calx_on_message(calx, take_message, NULL);
    calx_on_field(calx, give_field, NULL);
    expect(calx_run(calx, "", give_program, NULL) == CALX_OK, "%s", calx_error(calx)->text);
    expect(strcmp(calx_result(calx), "5.5997978423038070054e-434294481904") == 0,
           "the library went on with the host's range");
    CalxTally *tally = calx_tally_new_keeping(calx, CALX_KEEP_ITEMS | CALX_KEEP_EXTREMES);
    calx_tally_add(tally, "1", 1);
    calx_tally_each_bin(tally, take_bin, NULL);
    calx_tally_free(tally);
}

static void handlers_see_the_hosts_range(void)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(HOST_EMIN);
    mpfr_set_emax(HOST_EMAX);
    Calx *calx = calx_new();
    call_every_handler(calx);
    calx_free(calx);
    for (int handler = 0; handler < HANDLER_COUNT; handler++)
        expect(calls[handler] > 0, "handler %d was not called", handler);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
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
    run_test("leaves MPFR as found", leaves_mpfr_as_found);
    run_test("handlers see the host's range", handlers_see_the_hosts_range);
    run_test("threads can be turned off", threads_can_be_turned_off);
    run_test("a calculator for each thread", a_calculator_for_each_thread);
    return finish_tests();
}
