/* Expressions that make containers and records. */
#include "eval/machine.h"
#include "value/dict.h"
#include "value/range.h"

static Value evaluate_item(Machine *m, const Node *node)
{
    const Value item = evaluate(m, node);
    return m->rules.own && !value_failed(&item) ? m->rules.own(m, item) : item;
}

/* Typing has said what a collection is made as. */
static Value stamped(Value collection, const Node *node)
{
    collection.type = node->type ? node->type->stamp : 0;
    return collection;
}

Value evaluate_list(Machine *m, const Node *node)
{
    const Node *first = node->child;
    if (first && first->kind == NODE_GENERATOR && !(first->flags & NODE_GROUPED))
        return evaluate(m, first);
    Value list = list_new(node->number);
    for (const Node *item = first; item; item = item->next)
        if (!list_append(m->cx, &list, evaluate_item(m, item)))
            return value_replace(list, machine_locate(m, item->span));
    return machine_check(m, machine_adopt(m, stamped(list, node)), node->span);
}

Value evaluate_dict(Machine *m, const Node *node)
{
    Value dict = dict_new();
    for (const Node *entry = node->child; entry; entry = entry->next->next) {
        const Value key = evaluate(m, entry);
        const bool stored = !value_failed(&key) && dict_accepts_key(m->cx, &key) &&
                            dict_set(m->cx, &dict, &key, evaluate_item(m, entry->next));
        value_release(key);
        if (!stored)
            return value_replace(dict, machine_locate(m, entry->span));
    }
    return stamped(dict, node);
}

/* A mark says that a whole number is not of the dialect's integer type. */
static Value evaluate_bound(Machine *m, const Node *node)
{
    Value bound = evaluate(m, node);
    if (value_is_number(&bound) && !number_is_integer(&bound))
        bound = machine_check(m, number_whole(m->cx, bound), node->span);
    if (value_failed(&bound) || (number_is_integer(&bound) && bound.mark == 0))
        return bound;
    return value_replace(bound, machine_fail(m, node->span, "a range takes integers (Int), not %s",
                                             machine_type_of(m, &bound).text));
}

Value evaluate_range(Machine *m, const Node *node)
{
    Value parts[] = {value_none(), value_none(), value_none()};
    size_t count = 0;
    for (const Node *part = node->child; part; part = part->next) {
        parts[count] = evaluate_bound(m, part);
        if (value_failed(&parts[count++]))
            return value_replace_both(parts[0], parts[1], value_failure());
    }
    const bool closed = node->op->operation == OP_RANGE;
    return machine_check(
        m, range_new(m->cx, parts[0], parts[1], parts[2], closed, node->op->spelling), node->span);
}

Value evaluate_new(Machine *m, const Node *node)
{
    if (node->op->operation == OP_NULL)
        return value_nil();
    const Dict *initial = dict_of(&node->type->members->initial);
    Value members = dict_new();
    for (size_t i = 0; i < dict_count(initial); i++)
        if (!dict_set(m->cx, &members, dict_key(initial, i),
                      machine_adopt(m, value_copy(dict_value(initial, i)))))
            return value_replace(members, machine_locate(m, node->span));
    return object_new(&m->heap, node->type, members);
}

Value evaluate_within(Machine *m, const Node *node)
{
    const Value record = evaluate(m, node->child);
    if (value_failed(&record))
        return record;
    if (!object_is_record(&record))
        return value_replace(record,
                             machine_fail(m, node->child->span, "braces follow a record, not %s",
                                          machine_type_of(m, &record).text));
    const Value *outer = m->record;
    m->record = &record;
    const Flow flow = execute(m, node->last);
    m->record = outer;
    return flow == FLOW_FAILED ? value_replace(record, value_failure()) : record;
}
