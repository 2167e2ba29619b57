#include "base/arena.h"

#include "base/memory.h"

enum { FIRST_BLOCK = 4096, LARGEST_BLOCK = 1 << 20 };

struct ArenaBlock {
    ArenaBlock *older;
    size_t size;
    char bytes[];
};

static void start_block(Arena *arena, ArenaBlock *block)
{
    arena->newest = block;
    arena->next = block->bytes;
    arena->room = block->size;
}

void arena_extend(Arena *arena, size_t size)
{
    const size_t usual =
        arena->newest ? MIN_OF(2 * arena->newest->size, LARGEST_BLOCK) : FIRST_BLOCK;
    size = MAX_OF(size, usual);
    ArenaBlock *block = memory_allocate(sizeof *block + size);
    block->older = arena->newest;
    block->size = size;
    start_block(arena, block);
}

void arena_reset(Arena *arena)
{
    ArenaBlock *block = arena->newest;
    if (!block)
        return;
    while (block->older) {
        ArenaBlock *older = block->older;
        free(block);
        block = older;
    }
    start_block(arena, block);
}

void arena_free(Arena *arena)
{
    arena_reset(arena);
    free(arena->newest);
    *arena = (Arena){0};
}
