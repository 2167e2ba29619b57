#include "base/memory.h"

#include <gmp.h>
#include <stdint.h>
#include <string.h>

/* Beyond this size, doubling would reserve more than a capped address space can spare. */
enum { GENTLE_GROWTH_BYTES = 64 << 20 };

_Noreturn void memory_exhausted(void)
{
    void *(*allocate)(size_t) = NULL;
    mp_get_memory_functions(&allocate, NULL, NULL);
    allocate(PTRDIFF_MAX);
    abort();
}

void *memory_zeroed(size_t count, size_t size)
{
    void *block = calloc(MAX_OF(count, 1), size);
    if (!block)
        memory_exhausted();
    return block;
}

void *memory_resize(void *block, size_t size)
{
    void *resized = realloc(block, MAX_OF(size, 1));
    if (!resized)
        memory_exhausted();
    return resized;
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
