#include "eval/place.h"

#include "base/memory.h"
#include "eval/small.h"
#include "value/dict.h"
#include "value/string.h"

static const char not_changeable[] = "only a variable, or an item of one, can be changed";

static bool open_root(Machine *m, Place *place, const Node *root)
{
    if (root->kind == NODE_ATTRIBUTE && record_takes(m, root)) {
        place->record = value_copy(m->record);
        place->steps[place->count++] =
            (PlaceStep){string_new(root->symbol->name, root->symbol->length), NULL};
    } else if (node_is_variable(root) || root->kind == NODE_ATTRIBUTE) {
        place->variable = root->kind == NODE_ATTRIBUTE ? record_variable(m, root) : root;
    } else {
        place->record = evaluate(m, root);
        if (!value_failed(&place->record) && !object_is_record(&place->record) &&
            place->record.kind != VALUE_NIL)
            place->record =
                value_replace(place->record, machine_fail(m, root->span, "%s", not_changeable));
    }
    return !value_failed(&place->record);
}

static bool open_steps(Machine *m, Place *place, const Node *node)
{
    if (!node_is_access(node))
        return open_root(m, place, node);
    if (!machine_has_stack(m, node) || !open_steps(m, place, node->child))
        return false;
    const Value key = small_or_value(m, node->last);
    place->steps[place->count++] = (PlaceStep){key, node};
    return !value_failed(&key);
}

bool place_open(Machine *m, Place *place, const Node *target)
{
    place->target = target;
    place->variable = NULL;
    place->record = value_none();
    place->count = 0;
    place->steps = target->height < COUNT_OF(place->usual_steps)
                       ? place->usual_steps
                       : memory_allocate((target->height + 1) * sizeof *place->steps);
    return open_steps(m, place, target);
}

void place_close(Place *place)
{
    while (place->count > 0)
        value_release(place->steps[--place->count].key);
    if (place->steps != place->usual_steps)
        free(place->steps);
    value_release(place->record);
}

Value place_read(Machine *m, const Place *place)
{
    Value value = place->variable ? evaluate(m, place->variable) : value_copy(&place->record);
    for (size_t i = 0; i < place->count && !value_failed(&value); i++)
        value = value_replace(value,
                              access_item(m, &value, &place->steps[i].key, place->steps[i].access));
    return machine_check(m, value, place->target->span);
}

bool place_nests(Machine *m, const Place *a, const Place *b)
{
    if (a->count == b->count || !a->variable || !b->variable ||
        machine_variable(m, a->variable) != machine_variable(m, b->variable))
        return false;
    for (size_t i = 0; i < MIN_OF(a->count, b->count); i++)
        if (!dict_same_key(&a->steps[i].key, &b->steps[i].key))
            return false;
    return true;
}

/* One write: the steps still to take, and the value, which becomes the one that it replaced. */
typedef struct {
    Machine *m;
    const PlaceStep *step, *last;
    Value value;
} Write;

static bool write_into(Write *write, Value *container);

static bool write_item(Write *write, List *list, size_t position)
{
    Value *item = &list->items[position];
    const unsigned old_depth = value_depth(item);
    bool done = true;
    if (write->step++ == write->last) {
        const Value old = *item;
        *item = write->value;
        write->value = old;
    } else {
        done = write_into(write, item);
    }
    list_note_change(list, position, old_depth);
    return done;
}

static bool write_into_list(Write *write, Value *list)
{
    Machine *m = write->m;
    const size_t count = list_of(list)->count;
    const long past_end = (long)count + m->rules.first_index;
    long index = 0;
    if (m->rules.lists_grow && write->step == write->last &&
        number_to_long(&write->step->key, past_end, past_end, &index))
        return list_append(m->cx, list, value_copy(&write->value));
    size_t position = 0;
    if (!access_position(m, &write->step->key, count, &position))
        return false;
    return write_item(write, list_for_writing(list), position);
}

static bool write_into_dict(Write *write, Value *dict)
{
    Machine *m = write->m;
    const Value *key = &write->step->key;
    const bool is_last = write->step == write->last;
    size_t position = 0;
    if (!dict_accepts_key(m->cx, key))
        return false;
    if (is_last && m->rules.nil_removes && write->value.kind == VALUE_NIL) {
        dict_remove(dict, key);
        return true;
    }
    if (dict_position(dict_of(dict), key, &position))
        return write_item(write, list_for_writing(&dict_for_writing(dict)->values), position);
    return is_last ? dict_set(m->cx, dict, key, value_copy(&write->value))
                   : context_fail(m->cx, "a key or member on the way to this item is missing");
}

static bool write_into_object(Write *write, const Value *object)
{
    Machine *m = write->m;
    Value *entry = m->rules.entry
                       ? m->rules.entry(m, object, &write->step->key, write->step == write->last)
                       : NULL;
    return entry ? write_item(write, list_for_writing(entry), list_of(entry)->count - 1)
                 : write_into_list(write, &object_of(object)->contents);
}

static bool write_by_kind(Write *write, Value *container)
{
    Machine *m = write->m;
    const bool by_member = !write->step->access || write->step->access->kind == NODE_MEMBER;
    if (!context_has_stack(m->cx))
        return false;
    if (object_is_record(container) && by_member)
        return write_into_dict(write, &object_of(container)->contents);
    if (container->kind == VALUE_DICT && (!by_member || m->rules.dot_reads_keys))
        return write_into_dict(write, container);
    if (object_unwrap(container)->kind == VALUE_LIST && !by_member)
        return object_is_list(container) ? write_into_object(write, container)
                                         : write_into_list(write, container);
    return context_fail(m->cx, "cannot change %s of %s", by_member ? "a member" : "an item",
                        machine_type_of(m, container).text);
}

/* A container that is copied for writing keeps the stamp of its type. */
static bool write_into(Write *write, Value *container)
{
    const uint32_t stamp = container->type;
    const bool done = write_by_kind(write, container);
    container->type = stamp;
    return done;
}

/* NULL after a failure. */
static Value *root_for_writing(Machine *m, Place *place)
{
    if (!place->variable)
        return &place->record;
    Variable *variable = machine_variable(m, place->variable);
    if (variable->value.kind == VALUE_NONE) {
        const Value builtin = names_resolve_unset(m, place->variable);
        if (!value_failed(&builtin))
            context_fail(m->cx, "%s", not_changeable);
        value_release(builtin);
        return NULL;
    }
    if (!variable->constant || m->rules.constant_items_change)
        return &variable->value;
    context_fail(m->cx, "'%s' is a constant", symbol_excerpt(place->variable->symbol).text);
    return NULL;
}

bool place_write(Machine *m, Place *place, Value value)
{
    if (place->count == 0)
        return machine_store(m, place->variable, value);
    const Type *type = place->target->type;
    if (type && !value_failed(&value))
        value = m->rules.coerce(m, value, type);
    if (m->rules.own && !value_failed(&value))
        value = m->rules.own(m, value);
    Value *root = value_failed(&value) ? NULL : root_for_writing(m, place);
    Write write = {m, place->steps, place->steps + place->count - 1, value};
    const bool done =
        root && value_may_nest(m->cx, &value, place->count) && write_into(&write, root);
    value_release(write.value);
    if (!done)
        machine_locate(m, place->target->span);
    return done;
}
