/* What bc's own constructs do. The comments name the children of each one's node. */
#ifndef DIALECT_BC_RULES_RULES_H
#define DIALECT_BC_RULES_RULES_H

#include "dialect/bc/bc.h"

/* operators.c */
Value bc_binary(Machine *m, Operation operation, Value a, Value b);
Value bc_unary(Machine *m, Operation operation, Value x);
bool bc_test(Machine *m, const Value *condition, bool *truth);

/* constants.c: a constant is a plain literal until its tree first runs under another ibase. */
bool bc_follow_base(Bc *bc, Node *root);

/* storage.c */
Native bc_run_element; /* subscript; `symbol` is the array */
Native bc_run_setting; /* none; `number` is the Setting */
Native bc_run_store;   /* an element or setting, and the value unless `op` is a step */
Value bc_new_array(Machine *m);

/* calls.c */
Native bc_run_unit; /* statements */
Native bc_run_call; /* arguments */
Native bc_run_halt;

/* output.c */
Native bc_run_print; /* strings and expressions */
Formatted bc_print_result(Machine *m, Buffer *out, const Value *value, bool quoted);

/* input.c */
BuiltinFunction bc_read;

#endif
