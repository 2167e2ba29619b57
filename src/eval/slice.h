/* Indexing that takes a part: a slice of a sequence, or bits of an integer. */
#ifndef EVAL_SLICE_H
#define EVAL_SLICE_H

#include "eval/machine.h"

bool slice_applies(const Value *container, const Value *index);
Value slice_read(Machine *m, const Value *container, const Value *index, const Node *access);

#endif
