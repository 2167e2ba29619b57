/* `x to hex` and its kin: a value shown another way, as text that reads back in where it can. */
#ifndef EVAL_FORM_H
#define EVAL_FORM_H

#include "eval/machine.h"

/* Inside an expression it gives the text. As a statement it shows that, and `ans` is the value. */
Value evaluate_form(Machine *m, const Node *node);
Flow execute_form(Machine *m, const Node *statement);

bool form_is_named(const Symbol *name);

/* form_factors.c */
Formatted form_append_factors(Machine *m, Buffer *out, const Number *x);

#endif
