/*
 * Allocation that never returns NULL.
 *
 * GMP cannot recover from a failed allocation, so neither can its callers. Exhaustion is passed to
 * GMP's allocation hook, which leaves the host a single place to deal with it.
 */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stddef.h>
#include <stdlib.h>

#include "base/compiler.h"

_Noreturn void memory_exhausted(void);

enum { MEMORY_HUGE_BYTES = 4 << 20 };

/* Asks for huge pages, where the system has them: touching a large block costs more than using it.
 */
void memory_advise_huge(void *block);

static inline void *memory_checked(void *block, size_t size)
{
    if (UNLIKELY(!block))
        memory_exhausted();
    if (UNLIKELY(size >= MEMORY_HUGE_BYTES))
        memory_advise_huge(block);
    return block;
}

static inline void *memory_allocate(size_t size)
{
    return memory_checked(malloc(size), size);
}

void *memory_zeroed(size_t count, size_t size);
void *memory_resize(void *block, size_t size);

/* Returns `items` with room for at least `needed` of them, and updates `capacity`. */
void *memory_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* A NUL-terminated copy. */
char *memory_copy_text(const char *text, size_t length);

#endif
