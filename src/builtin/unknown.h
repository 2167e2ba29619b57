/*
 * The built-ins whose arguments begin with EXPR[, NAME]: an expression, left unevaluated, and the
 * name in it that is unknown. Each has BUILTIN_QUOTES. Its other arguments are all there or all
 * left out in pairs, so the count tells whether a NAME is given.
 */
#ifndef BUILTIN_UNKNOWN_H
#define BUILTIN_UNKNOWN_H

#include "builtin/builtin.h"

typedef struct {
    const Node *expression;
    const Node *name;
    const Node *rest; /* the first of the other arguments, or NULL */
} Unknown;

/* Without a NAME, the unknown is the one name that has no value. */
bool unknown_find(const Call *call, Unknown *unknown);

/* Evaluates a node while the name stands for `value`. It then has its own meaning again. */
Value unknown_evaluate(Machine *m, const Node *name, Value value, const Node *node);

/* Evaluates an argument that must be a real number, or vary with an outer unknown. */
Number unknown_point(const Call *call, const Node *argument);

#endif
