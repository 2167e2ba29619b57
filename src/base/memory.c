#include "base/memory.h"

#include <gmp.h>
#include <stdint.h>
#include <string.h>
#ifdef __linux__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

/* Beyond this size, doubling would reserve more than a capped address space can spare. */
enum { GENTLE_GROWTH_BYTES = 64 << 20 };

_Noreturn void memory_exhausted(void)
{
    void *(*allocate)(size_t) = NULL;
    mp_get_memory_functions(&allocate, NULL, NULL);
    allocate(PTRDIFF_MAX);
    abort();
}

void memory_advise_huge(UNUSED void *block)
{
#ifdef MADV_HUGEPAGE
    /* Whole pages, for advice on part of a mapping would split it, and realloc could not move it.
     */
    const size_t offset = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)block - offset, offset + malloc_usable_size(block), MADV_HUGEPAGE);
#endif
}

void *memory_zeroed(size_t count, size_t size)
{
    return memory_checked(calloc(MAX_OF(count, 1), size), count * size);
}

void *memory_resize(void *block, size_t size)
{
    return memory_checked(realloc(block, MAX_OF(size, 1)), size);
}

void *memory_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items && needed <= *capacity)
        return items;
    const size_t step = *capacity * item_size < GENTLE_GROWTH_BYTES ? *capacity : *capacity / 4;
    *capacity = MAX_OF(needed, *capacity + MAX_OF(step, 4));
    return memory_resize(items, *capacity * item_size);
}

char *memory_copy_text(const char *text, size_t length)
{
    char *copy = memory_allocate(length + 1);
    memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}
