/*
 * GNU bc. Its numbers are in number/, what it accepts in syntax/, and what that means in rules/.
 *
 * Every name is global. A call moves the outer values of its parameters and autos aside, and puts
 * them back when it ends, which is dynamic scope. The array a[] is a variable with that spelling.
 */
#ifndef DIALECT_BC_BC_H
#define DIALECT_BC_BC_H

#include "base/stack.h"
#include "dialect/bc/number/decimal.h"
#include "dialect/dialect.h"

enum { BC_LINE_LENGTH = 70, BC_LAST_SUBSCRIPT = 16777215, BC_LIMIT_CALLS = 1000000 };

/* What becomes of a program that uses more than POSIX defines. */
typedef enum { EXTENSIONS_ALLOWED, EXTENSIONS_WARN, EXTENSIONS_REFUSED } Extensions;

typedef enum { SETTING_SCALE, SETTING_IBASE, SETTING_OBASE, SETTING_HISTORY } Setting;

/* The `number` of a parameter or an auto. */
typedef enum { LOCAL_NUMBER, LOCAL_ARRAY, LOCAL_REFERENCE } LocalKind;

typedef struct {
    Machine *m;
    Extensions extensions;
    bool forgives;     /* the next unit, if its first token is wrong */
    struct Unit *unit; /* while one is being parsed */

    Decimals decimals;
    long ibase, obase, history;
    long call_base; /* ibase as it was when the innermost call began */
    Node *running;  /* the unit at the top level */
    StackExtension *stacks, **next_stack;
    int stacks_in_use;

    size_t column, line_length;
    Buffer text;

    SourceReader *read;
    void *read_state; /* freed with the rest */
    Buffer input;
    size_t input_used;
    struct Generator *generator;
} Bc;

static inline Bc *bc_of(const Machine *m)
{
    return m->lexicon.state;
}

/* rules/builtins.c */
extern const Builtin bc_functions[], bc_library[];
void bc_load_library(Bc *bc);

#endif
