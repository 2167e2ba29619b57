/* A language: its grammar, its rules, and for a statically typed one its typing. */
#ifndef DIALECT_DIALECT_H
#define DIALECT_DIALECT_H

#include "builtin/builtin.h"
#include "typing/typing.h"

typedef struct {
    Grammar grammar;
    Rules rules;
    const Typing *typing;
    void (*prepare)(Machine *m); /* optional: sets up what a program finds ready */
} Dialect;

/* Each is `dialect_NAME` in NAME.c or NAME/NAME.c. The first is the default. */
#define EACH_DIALECT(X) X(calx) X(zing) X(ring) X(zaid) X(cadence) X(s2) X(bc)

#define DECLARE_DIALECT(name) extern const Dialect dialect_##name;
EACH_DIALECT(DECLARE_DIALECT)

/* NULL past the last. */
const Dialect *dialect_at(size_t index);

/*
 * Where `/` truncates integers, what a shared function such as sqrt gives is still divided exactly.
 */
static inline Operation dialect_division(Operation operation, const Value *a, const Value *b)
{
    const bool integers = number_is_integer(a) && number_is_integer(b);
    return operation == OP_QUOTIENT && !integers ? OP_DIVIDE : operation;
}

#endif
