/* Ring's lists: copying them, their pairs, and loops over their items. */
#include "base/limits.h"
#include "dialect/ring/rules/rules.h"
#include "eval/sequence.h"
#include "value/list.h"
#include "value/string.h"

static Value own_within(Machine *m, Value x, int depth);

static Value box(Machine *m, Value list, int depth)
{
    if (!context_has_stack(m->cx))
        return value_replace(list, value_failure());
    if (depth == LIMIT_NESTING)
        return value_replace(
            list, number_fail(m->cx, "data is nested deeper than the limit of %d", LIMIT_NESTING));
    for (size_t i = 0; i < list_of(&list)->count; i++) {
        if (!object_is_list(&list_of(&list)->items[i]))
            continue;
        Value *item = &list_for_writing(&list)->items[i];
        *item = own_within(m, *item, depth + 1);
        if (value_failed(item))
            return value_replace(list, value_failure());
    }
    return object_new(&m->heap, NULL, list);
}

static Value own_within(Machine *m, Value x, int depth)
{
    if (!object_is_list(&x) || x.mark == MARK_REFERENCE || *x.references == 1)
        return x;
    return value_replace(x, box(m, value_copy(object_unwrap(&x)), depth));
}

Value ring_own(Machine *m, Value x)
{
    return own_within(m, x, 0);
}

Value ring_adopt(Machine *m, Value x)
{
    if (x.kind == VALUE_BOOL)
        return number_small(x.small);
    return x.kind == VALUE_LIST ? box(m, x, 0) : x;
}

static bool is_pair_for(const Value *item, const String *key)
{
    if (!object_is_list(item) || list_of(object_unwrap(item))->count != 2)
        return false;
    const Value *first = list_of(object_unwrap(item))->items;
    if (first->kind != VALUE_STRING || string_of(first)->length != key->length)
        return false;
    size_t same = 0;
    while (same < key->length &&
           text_lower(string_of(first)->bytes[same]) == text_lower(key->bytes[same]))
        same++;
    return same == key->length;
}

static Value *add_pair(Machine *m, const Value *list, const Value *key)
{
    Value pair = list_new(2);
    if (!list_append(m->cx, &pair, value_copy(key)) ||
        !list_append(m->cx, &pair, string_new("", 0))) {
        value_release(pair);
        return NULL;
    }
    pair = ring_adopt(m, pair);
    return list_append(m->cx, &object_of(list)->contents, pair) ? &object_of(&pair)->contents
                                                                : NULL;
}

Value *ring_entry(Machine *m, const Value *list, const Value *key, bool adds)
{
    if (key->kind != VALUE_STRING)
        return NULL;
    const List *items = list_of(object_unwrap(list));
    for (size_t i = 0; i < items->count; i++)
        if (is_pair_for(&items->items[i], string_of(key)))
            return &object_of(&items->items[i])->contents;
    return adds ? add_pair(m, list, key) : NULL;
}

/* A key that no pair has gives NULL. */
Value ring_index(Machine *m, const Value *container, const Value *key)
{
    if (!object_is_list(container) || key->kind != VALUE_STRING)
        return value_none();
    const Value *pair = ring_entry(m, container, key, false);
    return pair ? value_copy(&list_of(pair)->items[1]) : string_new("", 0);
}

static void set_hidden(Machine *m, const Node *local, Value value)
{
    Variable *variable = machine_variable(m, local);
    variable->value = value_replace(variable->value, value);
}

Value ring_start_loop(Machine *m, const Node *node)
{
    const Node *list = node->child->next, *length = list->next, *place = length->next;
    Value items = evaluate(m, node->child);
    if (!value_failed(&items) && !object_is_list(&items))
        items = value_replace(items, machine_adopt(m, sequence_to_list(m, &items)));
    if (value_failed(&items))
        return machine_locate(m, node->span);
    set_hidden(m, list, items);
    set_hidden(m, length, number_small((int64_t)list_of(object_unwrap(&items))->count));
    set_hidden(m, place, number_small(0));
    return value_none();
}

/* The variable itself gets a copy of the item, for the code that is outside the loop's text. */
Value ring_test_loop(Machine *m, const Node *node)
{
    const Node *list = node->child->next, *length = list->next;
    int64_t *place = &machine_variable(m, length->next)->value.small;
    const bool goes_on = *place < machine_variable(m, length)->value.small;
    *place += goes_on;
    const List *items = list_of(object_unwrap(&machine_variable(m, list)->value));
    if (*place > 0 && !machine_store(m, node->child, value_copy(&items->items[*place - 1])))
        return value_failure();
    if (!goes_on)
        set_hidden(m, list, value_none());
    return value_bool(goes_on);
}
