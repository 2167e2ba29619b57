/* What a language does with values, as data. A NULL function means calx's own rule. */
#ifndef EVAL_RULES_H
#define EVAL_RULES_H

#include "eval/row.h"
#include "notation/format.h"
#include "syntax/tree.h"

typedef struct {
    Value (*binary)(Machine *m, Operation operation, Value a, Value b);
    Value (*compound)(Machine *m, Operation operation, Value a, Value b); /* as `binary` if NULL */
    Value (*unary)(Machine *m, Operation operation, Value x);
    bool (*test)(Machine *m, const Value *condition, bool *truth);

    Value (*convert)(Machine *m, Value x, const Type *type); /* T(x) */
    Value (*coerce)(Machine *m, Value x, const Type *type);  /* into a variable of that type */

    /* Both are optional. One makes a value from shared code native; one runs before each store. */
    Value (*adopt)(Machine *m, Value x);
    Value (*own)(Machine *m, Value x);

    /* Optional: the opposite of `adopt`, for a value that leaves the dialect. */
    Value (*share)(Machine *m, Value x);

    /* Optional: the first try at container[key]. It declines with VALUE_NONE. */
    Value (*index)(Machine *m, const Value *container, const Value *key);

    /*
     * Optional: the same for writing, in a list held by reference. It gives the list whose last
     * item the key stands for, or NULL to decline. If `adds`, it makes one where there is none.
     */
    Value *(*entry)(Machine *m, const Value *list, const Value *key, bool adds);

    /* Optional: runs before a call of a name that has no definition, and may give it one. */
    bool (*find_function)(Machine *m, Symbol *name);

    Formatted (*print)(Machine *m, Buffer *out, const Value *value, bool quoted);
    void (*name_type)(Buffer *out, const Type *type);
    const Type *(*type_of)(TypeTable *types, const Value *value);

    /* Optional: whether an expression statement was only there to change something. */
    bool (*is_effect)(const Node *statement, const Value *value);

    /* Optional: frees the state that the dialect keeps in the lexicon. */
    void (*release)(Machine *m);

    const Builtin *functions; /* these hide the shared ones */
    const Builtin *methods;
    const char *nil_name;
    int first_index;
    bool numeric_truth;  /* true is 1 */
    bool reduces_powers; /* a^b % m on integers is what it is in calx, so a^b need not be built */
    bool dot_reads_keys; /* d.a is d["a"] */
    bool lists_grow;     /* assigning just past the end appends */
    bool constant_items_change; /* `let` fixes the variable, and not what it holds */
    bool prints_in_calls;       /* expression statements print inside functions too */
    bool and_keeps_false;       /* a false `and` gives the operand that was false */
    bool methods_see_members;   /* a method runs as if inside its record's braces */
    bool nil_removes;           /* assigning nil to a key removes it */
} Rules;

#endif
