/*
 * Something that can be assigned: a root, and the keys that lead from it to an item.
 *
 * The keys are all evaluated first. No code runs while an item is being replaced, so no pointer
 * into a container can go stale.
 */
#ifndef EVAL_PLACE_H
#define EVAL_PLACE_H

#include "eval/machine.h"

typedef struct {
    Value key;
    const Node *access; /* NULL for the member that a bare name in record { ... } stands for */
} PlaceStep;

typedef struct {
    const Node *target;
    const Node *variable; /* NULL if the root is `record` */
    Value record;
    PlaceStep *steps;
    size_t count;
    PlaceStep usual_steps[6];
} Place;

/* Close the place whether or not it could be opened. */
bool place_open(Machine *m, Place *place, const Node *target);
void place_close(Place *place);

Value place_read(Machine *m, const Place *place);

/* Whether one is an item of the other, at any depth. Both must have been read without failure. */
bool place_nests(Machine *m, const Place *a, const Place *b);

/* On failure nothing has changed. */
bool place_write(Machine *m, Place *place, Value value);

#endif
