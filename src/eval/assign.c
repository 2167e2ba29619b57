/* Assignment and stepping. */
#include "eval/large.h"
#include "eval/place.h"
#include "eval/small.h"
#include "value/list.h"
#include "value/string.h"

enum { TALLEST_FORMULA = 8 };

OUT_OF_LINE static Value prepare(Machine *m, const Node *name, Value value)
{
    const Variable *variable = machine_variable(m, name);
    if (variable->constant)
        return value_replace(value, machine_fail(m, name->span,
                                                 "'%s' is a constant, and cannot be changed",
                                                 symbol_excerpt(name->symbol).text));
    if (variable->type)
        value = m->rules.coerce(m, value, variable->type);
    if (m->rules.own && !value_failed(&value))
        value = m->rules.own(m, value);
    return machine_check(m, value, name->span);
}

bool machine_store(Machine *m, const Node *name, Value value)
{
    Variable *variable = machine_variable(m, name);
    if (UNLIKELY(variable->constant || variable->type || m->rules.own) && !value_failed(&value)) {
        value = prepare(m, name, value);
        variable = machine_variable(m, name); /* a conversion may have run a method */
    }
    if (value_failed(&value))
        return false;
    const Value old = variable->value;
    variable->value = value;
    large_release(m, old);
    return true;
}

static Value combine(Machine *m, const Node *assignment, Value old, Value change)
{
    const Operation operation = assignment->last->join;
    if (small_binary(m, operation, &old, &change, &old) ||
        small_float(m, operation, &old, &change) || large_applies(m, operation, &old, change))
        return old;
    if (value_failed(&old) || value_failed(&change))
        return value_replace_both(old, change, value_failure());
    return machine_check(m, m->rules.compound(m, operation, old, change), assignment->span);
}

/* What is added in `x += more` or `x = x + more`, else NULL. */
static const Node *addition_to_self(const Node *assignment)
{
    const Node *target = assignment->child, *value = assignment->last;
    if (value->join == OP_ADD)
        return value;
    if (value->join != OP_NONE || value->kind != NODE_CHAIN || value->number != 2 ||
        value->last->join != OP_ADD)
        return NULL;
    const Node *first = value->child;
    const bool same = first->kind == target->kind && first->symbol == target->symbol &&
                      first->number == target->number;
    return same ? value->last : NULL;
}

/* A list or string that grows in a loop is extended where it is, and not copied each time. */
OUT_OF_LINE static Value grow_variable(Machine *m, const Node *assignment, const Node *addend)
{
    Value old = value_copy(&machine_variable(m, assignment->child)->value);
    const Value more = evaluate(m, addend);
    if (value_failed(&more))
        return value_replace(old, more);
    Variable *variable = machine_variable(m, assignment->child);
    if (more.kind != old.kind || variable->value.pointer != old.pointer || variable->constant) {
        const bool compound = addend == assignment->last;
        old = (compound ? m->rules.compound : m->rules.binary)(m, OP_ADD, old, more);
        old = machine_check(m, old, assignment->span);
        return machine_store(m, assignment->child, old) ? evaluate(m, assignment->child)
                                                        : value_failure();
    }
    /* With no other reference held, x += x too can grow in place. */
    const bool doubles = more.pointer == old.pointer;
    value_release(old);
    if (doubles)
        value_release(more);
    const bool grown = more.kind == VALUE_LIST
                           ? list_extend(m->cx, &variable->value, list_of(&more))
                           : string_extend(m->cx, &variable->value, string_of(&more));
    if (!doubles)
        value_release(more);
    return grown ? value_copy(&variable->value) : machine_locate(m, assignment->span);
}

OUT_OF_LINE static Value assign_to_place(Machine *m, const Node *assignment)
{
    Place place;
    Value value = value_failure();
    if (place_open(m, &place, assignment->child)) {
        const bool compound = assignment->last->join != OP_NONE;
        const Value old = compound ? place_read(m, &place) : value_none();
        value = value_failed(&old) ? old : evaluate(m, assignment->last);
        if (compound)
            value = combine(m, assignment, old, value);
        if (!place_write(m, &place, value_copy(&value)))
            value = value_replace(value, value_failure());
    }
    place_close(&place);
    return value;
}

/* Whether it is made of operators, items, variables and literals alone, and so changes nothing. */
static bool only_reads(const Node *node)
{
    if (node->kind <= NODE_LOCAL)
        return true;
    if ((node->kind != NODE_CHAIN && node->kind != NODE_INDEX) || node->height > TALLEST_FORMULA)
        return false;
    for (const Node *child = node->child; child; child = child->next)
        if (!only_reads(child))
            return false;
    return true;
}

/* A container may hold the list itself, and changes its depth. */
OUT_OF_LINE static Value write_to_place(Machine *m, const Node *target, Value value)
{
    Place place;
    const bool done = place_open(m, &place, target) && place_write(m, &place, value_copy(&value));
    place_close(&place);
    return done ? value : value_replace(value, value_failure());
}

/* Where a number is replaced and no code can move it meanwhile, it is found only once. */
OUT_OF_LINE static Value assign_to_item(Machine *m, const Node *assignment)
{
    Value *item = m->shares_operators ? small_item_to_write(m, assignment->child) : NULL;
    if (!item || !value_is_number(item) || m->cx->floats || !only_reads(assignment->last))
        return assign_to_place(m, assignment);
    Value value = evaluate(m, assignment->last);
    if (assignment->last->join != OP_NONE)
        value = combine(m, assignment, value_copy(item), value);
    if (!value_is_number(&value))
        return value_failed(&value) ? value : write_to_place(m, assignment->child, value);
    large_release(m, *item);
    *item = value;
    return value_copy(&value);
}

Value evaluate_assignment(Machine *m, const Node *node)
{
    const Node *target = node->child;
    if (!node_is_variable(target))
        return assign_to_item(m, node);
    const Value *current = &machine_variable(m, target)->value;
    if (UNLIKELY(current->kind == VALUE_LIST || current->kind == VALUE_STRING) &&
        addition_to_self(node))
        return grow_variable(m, node, addition_to_self(node));

    Value value;
    if (node->last->join == OP_NONE) {
        value = evaluate(m, node->last);
    } else {
        const Value old = current->kind == VALUE_NONE ? evaluate(m, target) : value_copy(current);
        value = value_failed(&old) ? old : combine(m, node, old, evaluate(m, node->last));
    }
    return machine_store(m, target, value) ? value_copy(&machine_variable(m, target)->value)
                                           : value_failure();
}

OUT_OF_LINE static Value step_place(Machine *m, const Node *node)
{
    Place place;
    const Value old = place_open(m, &place, node->child) ? place_read(m, &place) : value_failure();
    Value stepped = old;
    if (!value_failed(&old))
        stepped =
            machine_check(m, m->rules.unary(m, node->op->operation, value_copy(&old)), node->span);
    const bool stored = !value_failed(&stepped) && place_write(m, &place, value_copy(&stepped));
    place_close(&place);
    if (!stored)
        return value_replace_both(old, stepped, value_failure());
    return node->flags & NODE_GIVES_NEW ? value_replace(old, stepped) : value_replace(stepped, old);
}

Value evaluate_step(Machine *m, const Node *node)
{
    const Node *target = node->child;
    if (!node_is_variable(target) && !(node->flags & NODE_SILENT)) {
        const Value operand = evaluate(m, target);
        return value_failed(&operand)
                   ? operand
                   : machine_check(m, m->rules.unary(m, node->op->operation, operand), node->span);
    }
    const Value old = node_is_variable(target) ? machine_variable(m, target)->value : value_none();
    if (!small_step(m, node))
        return step_place(m, node);
    return node->flags & NODE_GIVES_NEW ? machine_variable(m, target)->value : old;
}
