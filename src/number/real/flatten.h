/* From recipes to a Formula, in which parts that are built alike become one term. */
#ifndef NUMBER_REAL_FLATTEN_H
#define NUMBER_REAL_FLATTEN_H

#include "base/arena.h"
#include "number/real/real.h"

typedef struct {
    Formula formula;
    Number *origins; /* for each term, the number that it is, on loan */
    Arena arena;
    uint32_t *slots; /* a hash table of positions plus one */
    size_t slot_count;
} Flat;

/* No output is complex. They must stay as they are, unrefined too, until the formula is freed. */
void flatten(Flat *flat, const Number *outputs, size_t count);
void flat_free(Flat *flat);

#endif
