/* Advice for a name that has no value, added to the last failure. See also names_suggest. */
#ifndef EVAL_SUGGEST_H
#define EVAL_SUGGEST_H

#include "eval/machine.h"

/* Takes into account what the name follows, as in 5 hours or 255 in hex. */
void suggest_for_variable(Machine *m, const Node *name);

#endif
