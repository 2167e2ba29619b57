/* Calls of built-in functions: counting, evaluating and checking their arguments. */
#ifndef EVAL_CALL_BUILTIN_H
#define EVAL_CALL_BUILTIN_H

#include "eval/machine.h"

Value call_with_arguments(Machine *m, const Node *call, const Builtin *builtin);

/* Fails because the call has too few or too many arguments. `usage` may be NULL. */
Value call_fail_count(Machine *m, const Node *call, size_t least, long most, const char *usage);

#endif
