/* Names inside a record's braces. */
#include "eval/machine.h"

Value evaluate_attribute(Machine *m, const Node *name)
{
    const Value *member = access_attribute(m, name->symbol);
    const Value *value = member ? member : &machine_variable(m, name)->value;
    return value->kind != VALUE_NONE ? value_copy(value) : names_resolve_unset(m, name);
}
