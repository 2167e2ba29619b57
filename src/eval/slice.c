#include "eval/slice.h"

#include "eval/sequence.h"
#include "number/describe.h"
#include "value/list.h"
#include "value/string.h"

typedef struct {
    const Value *whole;
    const Node *access;
    Value part;
} Slice;

static Flow take_item(Machine *m, Value index, void *state)
{
    Slice *slice = state;
    const Value item = value_replace(index, access_item(m, slice->whole, &index, slice->access));
    if (value_failed(&item))
        return FLOW_FAILED;
    if (slice->part.kind == VALUE_LIST)
        return list_append(m->cx, &slice->part, item) ? FLOW_NEXT : FLOW_FAILED;
    const bool taken = string_extend(m->cx, &slice->part, string_of(&item));
    value_release(item);
    return taken ? FLOW_NEXT : FLOW_FAILED;
}

/* A slice of a range is the only one that could be longer than any list. */
static bool may_take(Context *cx, const Value *whole, const Range *indices)
{
    return whole->kind != VALUE_RANGE ||
           list_may_hold(cx, indices->count.kind == NUMBER_SMALL ? indices->count.word : SIZE_MAX);
}

static Value read_slice(Machine *m, const Value *whole, const Value *indices, const Node *access)
{
    if (!may_take(m->cx, whole, range_of(indices)))
        return value_failure();
    Slice slice = {whole, access, whole->kind == VALUE_STRING ? string_new("", 0) : list_new(0)};
    return sequence_each(m, indices, take_item, &slice) == FLOW_FAILED
               ? value_replace(slice.part, value_failure())
               : slice.part;
}

static bool check_field(Context *cx, const Number *n, const Number *low, const Number *count)
{
    if (number_exact_sign(low) < 0)
        return context_fail(cx, "bits count from 0, so there is no bit %s",
                            describe_number(cx, low).text);
    if (!number_is_fixed(n))
        return true;
    const Number end = number_add(cx, number_copy(low), number_copy(count));
    long within = 0;
    const bool fits = number_to_long(&end, 0, fixed_width(n->type), &within);
    number_release(end);
    return fits || context_fail(cx, "%s has only the bits 0 to %u", fixed_name(n->type).text,
                                fixed_width(n->type) - 1);
}

static Number read_field(Context *cx, const Number *n, const Number *low, const Number *count)
{
    if (!check_field(cx, n, low, count))
        return number_failure();
    const Number above =
        number_shift_right(cx, number_plain(number_copy(n)), number_plain(number_copy(low)));
    return number_modulo(cx, above, number_shift_left(cx, number_small(1), number_copy(count)));
}

static Value read_bits(Machine *m, const Number *n, const Value *index)
{
    const Number one = number_small(1);
    if (number_is_integer(index))
        return read_field(m->cx, n, index, &one);
    if (index->kind != VALUE_RANGE)
        return number_fail(m->cx, "a bit's position must be an integer, not %s",
                           machine_type_of(m, index).text);
    const Range *range = range_of(index);
    if (number_exact_compare(&range->step, &one) != 0 ||
        number_exact_compare(&range->first, &range->end) > 0)
        return number_fail(m->cx, "a bit field runs from its lowest bit up, as in n[8..15]");
    return read_field(m->cx, n, &range->first, &range->count);
}

bool slice_applies(const Value *container, const Value *index)
{
    const bool is_sequence = container->kind == VALUE_LIST || container->kind == VALUE_STRING ||
                             container->kind == VALUE_RANGE;
    return is_sequence ? index->kind == VALUE_RANGE : number_is_integer(container);
}

Value slice_read(Machine *m, const Value *container, const Value *index, const Node *access)
{
    if (!number_is_integer(container))
        return read_slice(m, container, index, access);
    const Value whole = number_whole(m->cx, value_copy(index));
    return value_replace(whole, read_bits(m, container, &whole));
}
