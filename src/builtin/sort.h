#ifndef BUILTIN_SORT_H
#define BUILTIN_SORT_H

#include "eval/machine.h"

/* A stable sort. Unlike qsort it can stop, because comparing two values can fail. */
bool sort_list(Machine *m, Value *list);

#endif
