/* Reading an item or a member. */
#include "eval/slice.h"
#include "eval/small.h"
#include "number/describe.h"
#include "value/dict.h"
#include "value/range.h"
#include "value/string.h"

static bool check_index(Machine *m, const Value *index, const Number *count)
{
    if (!number_is_integer(index))
        return context_fail(
            m->cx, "an index must be an integer, not %s%s", machine_type_of(m, index).text,
            index->kind == VALUE_DURATION ? "; a slice takes a range, as in a[10..<20]" : "");
    const Number first = number_small(m->rules.first_index);
    if (number_exact_compare(index, &first) >= 0 &&
        number_exact_compare(index, count) < first.small)
        return true;
    return context_fail(m->cx,
                        "index %s is out of range: the length is %s, and the first index is %d",
                        describe_number(m->cx, index).text, describe_number(m->cx, count).text,
                        m->rules.first_index);
}

static Value whole_index(Machine *m, const Value *index)
{
    return LIKELY(index->kind == NUMBER_SMALL) ? *index : number_whole(m->cx, value_copy(index));
}

bool access_position(Machine *m, const Value *index, size_t count, size_t *position)
{
    *position = (size_t)index->word - (size_t)m->rules.first_index;
    if (LIKELY(index->kind == NUMBER_SMALL && *position < count))
        return true;
    const Number size = number_small((int64_t)count);
    long number = 0;
    const Value whole = whole_index(m, index);
    const bool found =
        check_index(m, &whole, &size) && number_to_long(&whole, 0, INT64_MAX, &number);
    value_release(whole);
    if (found)
        *position = (size_t)(number - m->rules.first_index);
    return found;
}

static Value read_range_item(Machine *m, const Range *range, Value index)
{
    return check_index(m, &index, &range->count) ? range_item(m->cx, range, index)
                                                 : value_replace(index, value_failure());
}

static Value read_key(Machine *m, const Value *dict, const Value *key)
{
    if (!dict_accepts_key(m->cx, key))
        return value_failure();
    const Value *item = dict_find(dict_of(dict), key);
    return item ? value_copy(item) : value_nil();
}

static Value read_index(Machine *m, const Value *container, const Value *index)
{
    size_t position = 0;
    switch (container->kind) {
    case VALUE_LIST:
        return access_position(m, index, list_of(container)->count, &position)
                   ? value_copy(&list_of(container)->items[position])
                   : value_failure();
    case VALUE_STRING:
        return access_position(m, index, string_of(container)->characters, &position)
                   ? string_character(container, position)
                   : value_failure();
    case VALUE_RANGE:
        return read_range_item(m, range_of(container), whole_index(m, index));
    case VALUE_DICT:
        return read_key(m, container, index);
    default:
        return number_fail(m->cx, "%s has no items to index", machine_type_of(m, container).text);
    }
}

static Value read_member(Machine *m, const Value *container, const Value *key)
{
    const String *name = string_of(key);
    if (container->kind == VALUE_DICT && m->rules.dot_reads_keys)
        return read_key(m, container, key);
    if (object_is_record(container)) {
        const Value *member = dict_find(dict_of(&object_of(container)->contents), key);
        if (member)
            return value_copy(member);
    } else {
        const Builtin *property = names_find(m->rules.methods, name->bytes, name->length, true);
        if (property)
            return call_builtin(m, property, container, 1);
    }
    return number_fail(m->cx, "%s has no member '%s'", machine_type_of(m, container).text,
                       text_excerpt(name->bytes, name->length).text);
}

Value access_item(Machine *m, const Value *container, const Value *key, const Node *access)
{
    if (UNLIKELY(m->rules.index) && access && access->kind == NODE_INDEX) {
        const Value item = m->rules.index(m, container, key);
        if (item.kind != VALUE_NONE)
            return item;
    }
    if (!access || access->kind != NODE_INDEX)
        return read_member(m, container, key);
    if (UNLIKELY(slice_applies(container, key)) && (m->lexicon.grammar->syntax & SYNTAX_DESK))
        return slice_read(m, container, key, access);
    return read_index(m, object_unwrap(container), key);
}

OUT_OF_LINE static Value evaluate_any_access(Machine *m, const Node *node)
{
    const Value container = evaluate(m, node->child);
    const Value key = value_failed(&container) ? container : evaluate(m, node->last);
    const Value item = value_failed(&key) ? key : access_item(m, &container, &key, node);
    return machine_check(m, value_replace_both(container, key, item), node->span);
}

Value evaluate_access(Machine *m, const Node *node)
{
    const Value *item = node->kind == NODE_INDEX && !m->cx->floats ? small_item(m, node) : NULL;
    return item ? value_copy(item) : evaluate_any_access(m, node);
}

const Value *access_attribute(const Machine *m, const Symbol *name)
{
    const Value key = string_new(name->name, name->length);
    const Value *member = dict_find(dict_of(&object_of(m->record)->contents), &key);
    value_release(key);
    return member;
}
