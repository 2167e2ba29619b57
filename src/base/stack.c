#include "base/stack.h"

#include <pthread.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

#include "base/memory.h"

enum {
    LARGEST_RESERVE = 1 << 20,
    LEAST_RESERVE = 24 << 10,
    FIRST_STACK_GAP = 128 << 20, /* Linux maps nothing this close below the first stack's top */
    TOP_SLACK = 8 << 10,         /* the program's path, which is all that lies above its start */
    GUARD_BYTES = 64 << 10,
};

typedef struct {
    uintptr_t low, high;
} Bounds;

static bool holds(Bounds bounds, uintptr_t address)
{
    return address > bounds.low && address <= bounds.high;
}

/* For the first thread, pthread_getattr_np would read /proc, which takes longer than most runs. */
static Bounds first_stack(void)
{
    struct rlimit limit;
    const uintptr_t top = getauxval(AT_EXECFN);
    if (!top || getrlimit(RLIMIT_STACK, &limit) != 0)
        return (Bounds){0};
    return (Bounds){top + TOP_SLACK - MIN_OF(limit.rlim_cur, FIRST_STACK_GAP), top};
}

static Bounds thread_stack(void)
{
    pthread_attr_t attributes;
    void *low = NULL;
    size_t size = 0;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return (Bounds){0};
    pthread_attr_getstack(&attributes, &low, &size);
    pthread_attr_destroy(&attributes);
    return (Bounds){(uintptr_t)low, (uintptr_t)low + size};
}

/* A thread's stack never moves, so it is asked for once. A coroutine's cannot be known. */
static size_t room_below(uintptr_t here)
{
    static _Thread_local Bounds own;
    if (UNLIKELY(!own.high)) {
        own = first_stack();
        own = holds(own, here) ? own : thread_stack();
    }
    return holds(own, here) ? here - own.low : SIZE_MAX;
}

uintptr_t stack_find_floor(size_t allowed)
{
    const uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    const size_t known = room_below(here), room = MIN_OF(allowed, known);
    const size_t reserve = MAX_OF(MIN_OF(room / 2, LARGEST_RESERVE), LEAST_RESERVE);
    return here - room + reserve;
}

struct StackExtension {
    char *bytes;
    StackExtension *next;
    StackTask *task;
    void *state;
    volatile bool finished;
};

static StackExtension *new_extension(void)
{
    char *bytes = mmap(NULL, STACK_EXTENSION_BYTES, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK | MAP_NORESERVE, -1, 0);
    if (bytes == MAP_FAILED)
        return NULL;
    mprotect(bytes, GUARD_BYTES, PROT_NONE);
    StackExtension *extension = memory_zeroed(1, sizeof *extension);
    extension->bytes = bytes;
    return extension;
}

/* makecontext passes only ints, so the pointer comes in halves. */
static void run_task(unsigned high, unsigned low)
{
    const uintptr_t address = (uintptr_t)high << 32 | low;
    StackExtension *extension;
    memcpy(&extension, &address, sizeof address);
    extension->task(extension->state, (uintptr_t)extension->bytes + LARGEST_RESERVE,
                    &extension->next);
    extension->finished = true;
}

/* swapcontext would be shorter, but AddressSanitizer objects to it. */
static void switch_to(StackExtension *const extension)
{
    ucontext_t outer, inner;
    getcontext(&inner);
    inner.uc_stack = (stack_t){.ss_sp = extension->bytes, .ss_size = STACK_EXTENSION_BYTES};
    inner.uc_link = &outer;
    makecontext(&inner, (void (*)(void))run_task, 2, (unsigned)((uintptr_t)extension >> 32),
                (unsigned)(uintptr_t)extension);
    getcontext(&outer);
    if (!extension->finished)
        setcontext(&inner);
}

bool stack_extend(StackExtension **extension, StackTask *task, void *state)
{
    if (!*extension && !(*extension = new_extension()))
        return false;
    (*extension)->task = task;
    (*extension)->state = state;
    (*extension)->finished = false;
    switch_to(*extension);
    return true;
}

void stack_free_extensions(StackExtension *first)
{
    for (StackExtension *next = NULL; first; first = next) {
        next = first->next;
        munmap(first->bytes, STACK_EXTENSION_BYTES);
        free(first);
    }
}
