/*
 * Resolving names to slots while parsing.
 *
 * A name is global unless a binding is in force. Two constructs reveal their locals only later: a
 * function, by what it assigns, and a generator, whose item stands before its `for`. So the names
 * are also listed as they come, and bound afterwards.
 */
#ifndef SYNTAX_SCOPE_H
#define SYNTAX_SCOPE_H

#include "syntax/tree.h"

typedef struct {
    const Symbol *symbol;
    size_t slot;
} Binding;

typedef struct {
    Binding *bindings;
    size_t binding_count, binding_capacity;
    Node **names;
    size_t name_count, name_capacity;
    size_t slot_count;
} Scope;

typedef struct {
    size_t bindings, names, slots;
} ScopeMark;

static inline void scope_reset(Scope *scope)
{
    scope->binding_count = scope->name_count = scope->slot_count = 0;
}

static inline ScopeMark scope_mark(const Scope *scope)
{
    return (ScopeMark){scope->binding_count, scope->name_count, scope->slot_count};
}

/* Ends the bindings made since the mark. */
static inline void scope_leave(Scope *scope, ScopeMark mark)
{
    scope->binding_count = mark.bindings;
}

void scope_free(Scope *scope);

/* Makes a NODE_GLOBAL local if a binding says so. */
void scope_resolve(Scope *scope, Node *name);

/* Gives the name a new slot, in force from here on. */
void scope_bind(Scope *scope, Node *name);

/* Points the names listed from `from` up to `to` at a variable that was bound after them. */
void scope_capture(Scope *scope, ScopeMark from, ScopeMark to, const Node *variable);

/* At the end of a function: every name that it assigns becomes local. */
void scope_localise_assigned(Scope *scope);

#endif
