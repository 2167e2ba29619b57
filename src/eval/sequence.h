/* Going through a list, range, string, dictionary or generator, one item at a time. */
#ifndef EVAL_SEQUENCE_H
#define EVAL_SEQUENCE_H

#include "eval/machine.h"

/* Anything but FLOW_NEXT ends the walk, and is its result. */
typedef Flow Visitor(Machine *m, Value item, void *state);

/* A generator runs in the frame that it was written in, so it must not outlive the call. */
static inline Value sequence_generator(const Node *generator)
{
    return (Value){.kind = VALUE_GENERATOR, .pointer = generator};
}

Flow sequence_each(Machine *m, const Value *sequence, Visitor *visit, void *state);

/* The same for the value of an expression. */
Flow sequence_walk(Machine *m, const Node *expression, Visitor *visit, void *state);

Value sequence_to_list(Machine *m, const Value *sequence);
Value sequence_reversed(Machine *m, const Value *sequence);

#endif
