#include "builtin/items.h"

bool items_visit(const Call *call, Visitor *visit, void *state)
{
    const Value *first = call->args;
    const bool single =
        number_is_operand(first) || value_is_time(first) || first->kind == VALUE_BOOL;
    if (call->count == 1 && !single)
        return sequence_each(call->m, first, visit, state) != FLOW_FAILED;
    Flow flow = FLOW_NEXT;
    for (size_t i = 0; i < call->count && flow == FLOW_NEXT; i++)
        flow = visit(call->m, call_argument(call, i), state);
    return flow != FLOW_FAILED;
}

const Range *items_range(const Call *call)
{
    const bool is_range = call->count == 1 && call->args->kind == VALUE_RANGE;
    return is_range && number_exact_sign(&range_of(call->args)->count) > 0 ? range_of(call->args)
                                                                           : NULL;
}

bool items_take_other(Machine *m, ItemKind *kind, Value *item)
{
    if (*kind == ITEMS_NONE)
        *kind = item->kind == VALUE_DURATION ? ITEMS_DURATIONS : ITEMS_NUMBERS;
    if (*kind == ITEMS_DURATIONS ? item->kind == VALUE_DURATION : number_is_operand(item)) {
        *item = *kind == ITEMS_DURATIONS ? duration_take_seconds(*item) : *item;
        return true;
    }
    context_fail(m->cx, "expected %s, but one item is %s",
                 *kind == ITEMS_DURATIONS ? "durations" : "numbers", machine_type_of(m, item).text);
    value_release(*item);
    return false;
}

Value items_fail_empty(const Call *call)
{
    return number_fail(call->cx, "the %s of no items is undefined", call->builtin->name);
}

Number items_middle_of_range(Context *cx, const Range *range)
{
    const Number last = number_plain(range_last(cx, range));
    return number_divide(cx, number_add(cx, number_copy(&range->first), last), number_small(2));
}
