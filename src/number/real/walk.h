/* Going through a recipe: each node once, operands first, and without recursion. */
#ifndef NUMBER_REAL_WALK_H
#define NUMBER_REAL_WALK_H

#include "number/real/real.h"

/* Whether a node belongs in the walk. What only it leads to is left out with it. */
typedef bool WalkFilter(const Real *real, long parameter);

typedef struct {
    Real **nodes;
    size_t count, capacity;
} Walk;

/*
 * Adds to a walk, which starts zeroed. `filter` may be NULL. Until walk_end, each node's `users`
 * counts how often the walk came to it, and no other walk may meet these nodes.
 */
void walk_from(Walk *walk, Real *root, WalkFilter *filter, long parameter);
void walk_end(Walk *walk);

enum { NOT_LISTED = INT32_MAX };

typedef struct {
    Real *node;
    uint32_t operands[MOST_OPERANDS]; /* positions in the listing, or NOT_LISTED */
} Listed;

/* A walk that leaves no marks, so that anything may be computed while it is read. */
typedef struct {
    Listed *items; /* to be freed */
    size_t count;
} Listing;

/* `positions` is told where each root stands. It may be NULL. */
Listing walk_listing(Real *const *roots, uint32_t *positions, size_t count, WalkFilter *filter,
                     long parameter);

#endif
