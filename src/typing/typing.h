/*
 * The pass that types a statement before it runs, for the dialects that need one.
 *
 * It owns the walk, the variables and the flow of expected types. What an operator accepts is the
 * dialect's to say. It gives literals their types in place, so the evaluator needs no help from it.
 */
#ifndef TYPING_TYPING_H
#define TYPING_TYPING_H

#include "eval/machine.h"

typedef struct Typer Typer;

/* A hook returns NULL to refuse. It need leave a message only where noted. */
typedef struct {
    /* Optional. Gives a literal with that many written places its type and value, or leaves a
     * message. */
    const Type *(*number)(Typer *t, Value *value, int places, const Type *expected);

    const Type *(*binary)(Typer *t, Operation operation, const Type *left, const Type *right);
    const Type *(*unary)(Typer *t, Operation operation, const Type *operand);
    const Type *(*cast)(Typer *t, Operation operation, const Type *operand, const Type *target);

    /* Optional: the type that covers two unrelated branches of a conditional, or items of a list.
     */
    const Type *(*join)(Typer *t, const Type *a, const Type *b);

    /* A call of one of the dialect's own functions, methods or properties, by its first operand. */
    const Type *(*builtin)(Typer *t, const Builtin *builtin, const Type *first);

    bool (*is_integer)(const Type *type);

    /* Optional: conversions that assignment makes, beyond type_accepts. */
    bool (*coerces)(const Type *wanted, const Type *given);

    /* Optional: adds to the message that refused two types together. `a` may be NULL. */
    void (*advise)(Typer *t, const Type *a, const Type *b);

    bool branches_match; /* those of a conditional have one type, and not just a common one */
} Typing;

typedef struct {
    const Type *type;
    bool constant;
} Declared;

struct Typer {
    Machine *m;
    TypeTable *types;
    const Typing *rules;
    Tree *tree;
    Declared *locals;
    bool may_redeclare;
};

/* statements.c: on failure the machine has the message and its place. */
bool typing_check(Machine *m, const Typing *rules, Tree *tree, bool may_redeclare);
bool typing_statement(Typer *t, Node *node);
const Type *typing_assignment(Typer *t, Node *node);
const Type *typing_target(Typer *t, Node *target);

/* expressions.c: `expected` may be NULL, and is only a hint for literals. */
const Type *typing_expression(Typer *t, Node *node, const Type *expected);
bool typing_require(Typer *t, Node *node, const Type *wanted);
const Type *typing_variable(Typer *t, const Node *name);

/* access.c */
const Type *typing_access(Typer *t, Node *node, bool is_target);

/* The class that lacks the member which `target` would set, if there is one. */
const Type *typing_class_without(Typer *t, Node *target);
const Type *typing_call(Typer *t, Node *node);

/* functions.c: a function's parameters have their types, and its body has the signature. */
bool typing_function(Typer *t, Node *function);

/* Checks a call's arguments, from `first` on, and gives the result's type. */
const Type *typing_arguments(Typer *t, const Node *call, Node *first, const Type *signature);

/* relations.c */
PRINTF_LIKE(3, 4) const Type *typing_fail(Typer *t, Span span, const char *format, ...);

/* Whether a type may be built on this one. What walks a type then needs no check of its own. */
bool typing_may_nest(Context *cx, const Type *type);
const Type *typing_advise(Typer *t, const Type *a, const Type *b); /* gives NULL */
const Type *typing_without_optionals(const Type *type);

static inline const Type *typing_simple(Typer *t, TypeKind kind)
{
    return type_simple(t->types, kind);
}

static inline Excerpt typing_name(const Typer *t, const Type *type)
{
    return machine_type_name(t->m, type);
}

#endif
