#include "eval/sequence.h"

#include "eval/small.h"
#include "value/dict.h"
#include "value/range.h"
#include "value/string.h"

static inline Flow visit_item(Machine *m, Value item, Visitor *visit, void *state)
{
    if (!value_failed(&item) && context_poll(m->cx))
        return visit(m, item, state);
    value_release(item);
    return FLOW_FAILED;
}

static Flow each_in_list(Machine *m, const Value *list, Visitor *visit, void *state)
{
    /* With a reference of its own, the walk is not disturbed by a change to the list. */
    const Value held = value_copy(list);
    Flow flow = FLOW_NEXT;
    for (size_t i = 0; flow == FLOW_NEXT && i < list_of(&held)->count; i++)
        flow = visit_item(m, value_copy(&list_of(&held)->items[i]), visit, state);
    value_release(held);
    return flow;
}

static Flow each_in_range(Machine *m, const Range *range, Visitor *visit, void *state)
{
    Flow flow = FLOW_NEXT;
    const int64_t count = range->count.kind == NUMBER_SMALL ? range->count.small : INT64_MAX;
    for (int64_t i = 0; flow == FLOW_NEXT && i < count; i++)
        flow = visit_item(m, range_item(m->cx, range, number_small(i)), visit, state);
    return flow;
}

static Flow each_in_string(Machine *m, const String *string, Visitor *visit, void *state)
{
    Flow flow = FLOW_NEXT;
    for (size_t at = 0, size = 0; flow == FLOW_NEXT && at < string->length; at += size) {
        uint32_t character = 0;
        size = text_decode(string->bytes + at, string->length - at, &character);
        flow = visit_item(m, string_new(string->bytes + at, size), visit, state);
    }
    return flow;
}

typedef struct {
    const Node *item, *clause;
    Visitor *visit;
    void *state;
} Generation;

static Flow generate(Machine *m, const Generation *generation, const Node *clause);

static Flow bind_and_go_on(Machine *m, Value item, void *state)
{
    const Generation *generation = state;
    Variable *variable = machine_variable(m, generation->clause->child);
    variable->value = value_replace(variable->value, item);
    return generate(m, generation, generation->clause->next);
}

OUT_OF_LINE static Flow run_clause(Machine *m, const Generation *outer, const Node *clause)
{
    Generation inner = {outer->item, clause, outer->visit, outer->state};
    return sequence_walk(m, clause->last, bind_and_go_on, &inner);
}

static Flow generate(Machine *m, const Generation *generation, const Node *clause)
{
    for (bool truth = false; clause; clause = clause->next) {
        if (clause->kind == NODE_FOR)
            return run_clause(m, generation, clause);
        if (!evaluate_condition(m, clause, &truth))
            return FLOW_FAILED;
        if (!truth)
            return FLOW_NEXT;
    }
    const Flow flow =
        visit_item(m, small_or_value(m, generation->item), generation->visit, generation->state);
    if (flow == FLOW_FAILED)
        machine_locate(m, generation->item->span);
    return flow;
}

Flow sequence_each(Machine *m, const Value *sequence, Visitor *visit, void *state)
{
    sequence = object_unwrap(sequence);
    switch (sequence->kind) {
    case VALUE_LIST:
        return each_in_list(m, sequence, visit, state);
    case VALUE_DICT:
        return each_in_list(m, &dict_of(sequence)->keys, visit, state);
    case VALUE_RANGE:
        if (range_is_small(range_of(sequence)))
            return sequence_count_through(m, range_of(sequence), visit, state);
        return each_in_range(m, range_of(sequence), visit, state);
    case VALUE_STRING:
        return each_in_string(m, string_of(sequence), visit, state);
    case VALUE_GENERATOR: {
        const Node *item = ((const Node *)sequence->pointer)->child;
        return generate(m, &(Generation){item, NULL, visit, state}, item->next);
    }
    default:
        context_fail(m->cx, "expected a list, a range or another sequence, not %s",
                     machine_type_of(m, sequence).text);
        return FLOW_FAILED;
    }
}

static Flow collect(Machine *m, Value item, void *list)
{
    return list_append(m->cx, list, item) ? FLOW_NEXT : FLOW_FAILED;
}

/* The number of items where that is known without going through them, else 0. */
static size_t known_length(const Value *sequence)
{
    if (sequence->kind == VALUE_STRING)
        return string_of(sequence)->characters;
    if (sequence->kind != VALUE_RANGE)
        return 0;
    const Number *count = &range_of(sequence)->count;
    return count->kind == NUMBER_SMALL ? (size_t)count->small : SIZE_MAX;
}

/* Makes `*list` of the items that `visit` collects, one for each in the sequence. */
static Value build_list(Machine *m, const Value *sequence, Value *list, Visitor *visit, void *state)
{
    if (value_failed(sequence) || !list_may_hold(m->cx, known_length(sequence)))
        return value_failure();
    *list = list_new(known_length(sequence));
    return sequence_each(m, sequence, visit, state) == FLOW_FAILED
               ? value_replace(*list, value_failure())
               : *list;
}

Value sequence_to_list(Machine *m, const Value *sequence)
{
    sequence = object_unwrap(sequence);
    if (sequence->kind == VALUE_LIST)
        return value_copy(sequence);
    Value list;
    const Node *generator = sequence->pointer;
    if (sequence->kind != VALUE_GENERATOR || generator->child->next != generator->last)
        return build_list(m, sequence, &list, collect, &list);
    /* With one clause there is an item for each of its own, so the limit can be checked first. */
    const Value source = evaluate(m, generator->last->last);
    if (generator->child->kind == NODE_LITERAL && source.kind == VALUE_RANGE)
        return value_replace(
            source, list_repeating(m->cx, &generator->child->literal.value, known_length(&source)));
    Generation generation = {generator->child, generator->last, collect, &list};
    return value_replace(source, build_list(m, &source, &list, bind_and_go_on, &generation));
}

Value sequence_reversed(Machine *m, const Value *sequence)
{
    if (sequence->kind == VALUE_STRING)
        return string_reversed(string_of(sequence));
    Value list = sequence_to_list(m, sequence);
    if (!value_failed(&list))
        list_reverse(&list);
    return list;
}
