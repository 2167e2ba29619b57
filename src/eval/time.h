/* Arithmetic on durations and dates. */
#ifndef EVAL_TIME_H
#define EVAL_TIME_H

#include "eval/machine.h"
#include "value/time.h"

/* At least one operand is a duration or a date, and the operation is not a comparison. */
Value time_binary(Machine *m, Operation operation, Value a, Value b);

/* 3h: a duration, or a product if the user has a variable of that name. */
Value evaluate_measure(Machine *m, const Node *node);

#endif
