/* The module's table, and FLINT's ties to the process: its memory and each thread's caches. */
#include "flint/module/curve.h"

#include <pthread.h>

enum { GUARD_BITS = 16 };

/* Both are set once, as the module is loaded. */
static pthread_key_t thread_key;
static struct {
    void *(*allocate)(size_t);
    void *(*zeroed)(size_t, size_t);
    void *(*resize)(void *, size_t);
    void (*release)(void *);
} earlier;

/* FLINT would print and abort. GMP's allocator is the one place where a host learns of this. */
static void *checked(void *block)
{
    if (block)
        return block;
    void *(*allocate)(size_t) = NULL;
    mp_get_memory_functions(&allocate, NULL, NULL);
    allocate(PTRDIFF_MAX);
    abort();
}

static void *allocate(size_t size)
{
    return checked(earlier.allocate(MAX_OF(size, 1)));
}

static void *zeroed(size_t count, size_t size)
{
    return checked(earlier.zeroed(MAX_OF(count, 1), MAX_OF(size, 1)));
}

static void *resize(void *block, size_t size)
{
    return checked(earlier.resize(block, MAX_OF(size, 1)));
}

static void end_thread(UNUSED void *mark)
{
    flint_cleanup();
}

__attribute__((constructor)) static void start(void)
{
    __flint_get_memory_functions(&earlier.allocate, &earlier.zeroed, &earlier.resize,
                                 &earlier.release);
    __flint_set_memory_functions(allocate, zeroed, resize, earlier.release);
    pthread_key_create(&thread_key, end_thread);
}

void module_enter(void)
{
    pthread_setspecific(thread_key, &thread_key);
}

static void enclose(Ball *result, Action action, const Ball *const *operands, size_t count)
{
    module_enter();
    arb_ptr values = _arb_vec_init((slong)count + 1);
    arb_srcptr pointers[MOST_OPERANDS] = {NULL};
    for (size_t i = 0; i < count; i++) {
        convert_from_ball(values + i, operands[i]);
        pointers[i] = values + i;
    }
    steps_real(values + count, action, pointers, count, ball_precision(result) + GUARD_BITS);
    convert_to_ball(result, values + count);
    _arb_vec_clear(values, (slong)count + 1);
}

static void enclose_defined(Ball *result, Defined *defined, Part part)
{
    module_enter();
    arb_t value;
    arb_init(value);
    defined_enclose(value, defined, part, ball_precision(result));
    convert_to_ball(result, value);
    arb_clear(value);
}

__attribute__((visibility("default"))) const Flint calx_flint_module = {
    .version = PACKAGE_VERSION,
    .size = sizeof(Flint),
    .enclose = enclose,
    .enclose_defined = enclose_defined,
    .prove = prove,
    .calculus = &module_calculus,
    .theory = &module_theory,
    .free_caches = flint_cleanup,
};
