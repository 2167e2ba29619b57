/*
 * Ring's rules. Strings turn into numbers where an operator needs them, and truth is 1 and 0.
 *
 * A Ring list has an identity, so it is an Object, which assignment copies. What `ref` gives is
 * marked, and a marked list is never copied.
 */
#ifndef DIALECT_RING_RULES_RULES_H
#define DIALECT_RING_RULES_RULES_H

#include "dialect/dialect.h"

enum {
    MARK_REFERENCE = 1,
    MARK_NO_RESULT, /* the NULL of a function that returns nothing */
};

/* operators.c */
Value ring_binary(Machine *m, Operation operation, Value a, Value b);
Value ring_compound(Machine *m, Operation operation, Value a, Value b);
Value ring_unary(Machine *m, Operation operation, Value x);
bool ring_test(Machine *m, const Value *condition, bool *truth);

/* lists.c */
Value ring_own(Machine *m, Value x);
Value ring_adopt(Machine *m, Value x);
Value ring_index(Machine *m, const Value *container, const Value *key);
Value *ring_entry(Machine *m, const Value *list, const Value *key, bool adds);

/*
 * A loop over a list has three hidden locals: the list, its first length, and the place reached.
 * They are the children of its start, after the sequence, and of its test, after the variable.
 */
Native ring_start_loop, ring_test_loop;

/* objects.c */
Native ring_new, ring_set_attribute, ring_self;
Value ring_overload(Machine *m, Operation operation, Value a, Value b);

/* ahead.c */
bool ring_look_ahead(Machine *m);
bool ring_find_function(Machine *m, Symbol *name);

/* output.c */
Formatted ring_print(Machine *m, Buffer *out, const Value *value, bool quoted);
void ring_name_type(Buffer *out, const Type *type);
bool ring_is_effect(const Node *statement, const Value *value);
extern const Builtin ring_functions[];

#endif
