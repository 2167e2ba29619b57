/* A row of integers, which is how number theory gives several results. */
#ifndef NUMBER_EXACT_THEORY_H
#define NUMBER_EXACT_THEORY_H

#include "number/arithmetic.h"

/* A zeroed one is empty. Its owner frees it, even after a function has failed to fill it. */
typedef struct {
    Number *items;
    size_t count, capacity;
} Integers;

void integers_add(Integers *row, Number item);
void integers_sort(Integers *row);
void integers_free(Integers *row);

/* Whether so many, of up to `bits` each, are within the limits. `what` names them. */
bool integers_may_hold(Context *cx, double count, double bits, const char *what);

#endif
