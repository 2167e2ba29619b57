#include "number/real/walk.h"

#include "base/memory.h"

static void push(Walk *list, Real *real)
{
    if (UNLIKELY(list->count == list->capacity))
        list->nodes = memory_grow(list->nodes, &list->capacity, list->count + 1, sizeof(Real *));
    list->nodes[list->count++] = real;
}

void walk_from(Walk *walk, Real *root, WalkFilter *filter, long parameter)
{
    Walk path = {0};
    if ((!filter || filter(root, parameter)) && root->users++ == 0)
        push(&path, root);
    while (path.count > 0) {
        Real *real = path.nodes[path.count - 1];
        /* Until a node is listed, `waiting` is the operand that it goes to next. */
        if (real->waiting == real->count) {
            real->waiting = 0;
            push(walk, real);
            path.count--;
            continue;
        }
        Real *operand = real->operands[real->waiting++];
        if ((!filter || filter(operand, parameter)) && operand->users++ == 0)
            push(&path, operand);
    }
    free(path.nodes);
}

void walk_end(Walk *walk)
{
    for (size_t i = 0; i < walk->count; i++)
        walk->nodes[i]->users = walk->nodes[i]->waiting = 0;
    free(walk->nodes);
}

static uint32_t position_of(const Real *real)
{
    return real->users > 0 ? real->waiting : NOT_LISTED;
}

Listing walk_listing(Real *const *roots, uint32_t *positions, size_t count, WalkFilter *filter,
                     long parameter)
{
    Walk walk = {0};
    for (size_t i = 0; i < count; i++)
        walk_from(&walk, roots[i], filter, parameter);

    const Listing listing = {memory_zeroed(walk.count, sizeof(Listed)), walk.count};
    for (size_t at = 0; at < walk.count; at++) {
        Real *real = listing.items[at].node = walk.nodes[at];
        real->waiting = (uint32_t)at;
        for (size_t i = 0; i < real->count; i++)
            listing.items[at].operands[i] = position_of(real->operands[i]);
    }
    for (size_t i = 0; positions && i < count; i++)
        positions[i] = position_of(roots[i]);
    walk_end(&walk);
    return listing;
}
