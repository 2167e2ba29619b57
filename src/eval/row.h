/* The row that describes a built-in, and what its function is given. */
#ifndef EVAL_ROW_H
#define EVAL_ROW_H

#include "number/arithmetic.h"
#include "value/value.h"

typedef struct Machine Machine;
typedef struct Builtin Builtin;

/* The arguments are lent. A method's receiver is the first. */
typedef struct {
    Machine *m;
    Context *cx;
    const Builtin *builtin;
    const Value *args;
    size_t count;
} Call;

typedef Value BuiltinFunction(const Call *call);

enum { ANY_COUNT = -1 };

typedef enum {
    BUILTIN_CONSTANT = 1 << 0,  /* used without brackets: a constant, or a property among methods */
    BUILTIN_ITERATES = 1 << 1,  /* takes a generator as it is, and not as a list */
    BUILTIN_NUMERIC = 1 << 2,   /* every argument must be a number */
    BUILTIN_ANALYTIC = 1 << 3,  /* or else complex, or an expression in an unknown */
    BUILTIN_GIVES_INT = 1 << 4, /* a whole result is an Int, even of a float */
    BUILTIN_QUOTES =
        1 << 5, /* evaluates its arguments itself; `args->pointer` is the call's node */
} BuiltinFlag;

/* One of the three functions is set. The last two imply BUILTIN_NUMERIC. */
struct Builtin {
    const char *name;
    const char *usage;
    int least, most; /* arguments */
    unsigned flags;
    BuiltinFunction *function;
    NumberUnary *unary;
    NumberBinary *binary;
    const char *help;             /* whole sentences, for :help and the manual */
    const char *example, *output; /* a program and what it prints, which the tests check */
    const char *aliases;          /* other names for it, with spaces between */
};

typedef struct {
    const char *name;
    const Builtin *rows; /* ending in an empty one */
    const char *help;    /* what its members have in common; may be NULL */
} BuiltinGroup;

#endif
