/* Many small objects that die together. A zeroed Arena is empty. */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include <stddef.h>

#include "base/compiler.h"

typedef struct ArenaBlock ArenaBlock;

typedef struct {
    ArenaBlock *newest;
    char *next;
    size_t room;
} Arena;

void arena_extend(Arena *arena, size_t size);

/* Uninitialised, and aligned for pointers and 64-bit integers. */
static inline void *arena_allocate(Arena *arena, size_t size)
{
    size = (size + 7) & ~(size_t)7;
    if (UNLIKELY(size > arena->room))
        arena_extend(arena, size);
    void *object = arena->next;
    arena->next += size;
    arena->room -= size;
    return object;
}

/* Forgets every object but keeps the first block, so a stream of statements never allocates. */
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

#endif
