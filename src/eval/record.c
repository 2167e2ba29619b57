/*
 * Names whose meaning is found as they run: in a record's braces, and in functions that may also
 * set global variables. Such a name is a local that has a value, else a member, else a global.
 */
#include "eval/machine.h"

static bool is_set(Machine *m, const Node *name)
{
    return name && machine_variable(m, name)->value.kind != VALUE_NONE;
}

static bool may_be_member(Machine *m, const Node *name)
{
    return m->record && !is_set(m, name->child);
}

const Node *record_variable(Machine *m, const Node *name)
{
    const Node *local = name->child;
    return local && (is_set(m, local) || !is_set(m, name)) ? local : name;
}

/* In braces a new name makes a member, and so does any name if the class lists none. */
bool record_takes(Machine *m, const Node *name)
{
    if (!may_be_member(m, name))
        return false;
    return access_attribute(m, name->symbol) ||
           (!(name->flags & NODE_UNBRACED) &&
            (!is_set(m, name) || !type_find_method(object_of(m->record)->class, "")));
}

Value evaluate_attribute(Machine *m, const Node *name)
{
    const Value *member = may_be_member(m, name) ? access_attribute(m, name->symbol) : NULL;
    const Value *value = member ? member : &machine_variable(m, record_variable(m, name))->value;
    return value->kind != VALUE_NONE ? value_copy(value) : names_resolve_unset(m, name);
}
