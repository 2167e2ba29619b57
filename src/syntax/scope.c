#include "syntax/scope.h"

#include "base/memory.h"

void scope_free(Scope *scope)
{
    free(scope->bindings);
    free(scope->names);
}

static void make_local(Node *name, size_t slot)
{
    name->kind = NODE_LOCAL;
    name->number = slot;
}

static void look_up(const Scope *scope, Node *name)
{
    for (size_t i = scope->binding_count; i-- > 0;) {
        if (scope->bindings[i].symbol == name->symbol) {
            make_local(name, scope->bindings[i].slot);
            return;
        }
    }
}

void scope_resolve(Scope *scope, Node *name)
{
    scope->names =
        memory_grow(scope->names, &scope->name_capacity, scope->name_count + 1, sizeof(Node *));
    scope->names[scope->name_count++] = name;
    look_up(scope, name);
}

void scope_bind(Scope *scope, Node *name)
{
    make_local(name, scope->slot_count++);
    scope->bindings = memory_grow(scope->bindings, &scope->binding_capacity,
                                  scope->binding_count + 1, sizeof(Binding));
    scope->bindings[scope->binding_count++] = (Binding){name->symbol, name->number};
}

void scope_capture(Scope *scope, ScopeMark from, ScopeMark to, const Node *variable)
{
    for (size_t i = from.names; i < to.names; i++) {
        Node *name = scope->names[i];
        const bool from_outside = name->kind == NODE_GLOBAL || name->number < from.slots;
        if (name->symbol == variable->symbol && from_outside)
            make_local(name, variable->number);
    }
}

void scope_localise_assigned(Scope *scope)
{
    scope->binding_count = 0;
    for (size_t i = 0; i < scope->name_count; i++) {
        Node *name = scope->names[i];
        if (name->kind == NODE_GLOBAL && (name->flags & NODE_ASSIGNED))
            look_up(scope, name);
        if (name->kind == NODE_GLOBAL && (name->flags & NODE_ASSIGNED))
            scope_bind(scope, name);
    }
    for (size_t i = 0; i < scope->name_count; i++)
        if (scope->names[i]->kind == NODE_GLOBAL)
            look_up(scope, scope->names[i]);
}
