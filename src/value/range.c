#include "value/range.h"

#include "base/memory.h"
#include "number/exact/integer.h"

static Number count_items(Context *cx, const Range *range, bool closed)
{
    Number last = number_copy(&range->end);
    if (!closed)
        last = number_subtract(cx, last, number_small(number_exact_sign(&range->step)));
    const Number span = number_subtract(cx, last, number_copy(&range->first));
    const Number count =
        number_add(cx, number_floor_quotient(cx, span, number_copy(&range->step)), number_small(1));
    if (number_failed(&count) || number_exact_sign(&count) > 0)
        return count;
    return number_replace(count, number_small(0));
}

Value range_new(Context *cx, Value first, Value end, Value step, bool closed, const char *spelling)
{
    const bool has_step = step.kind != VALUE_NONE;
    Range *range = memory_allocate(sizeof *range);
    *range = (Range){
        .references = 1,
        .type = number_is_fixed(&first) ? first.type
                : number_is_fixed(&end) ? end.type
                                        : 0,
        .spelling = spelling,
        .has_step = has_step,
    };
    range->first = number_plain(first);
    range->end = number_plain(end);
    range->step = has_step ? number_plain(step) : number_small(1);

    const Value value = {.kind = VALUE_RANGE, .object = range};
    if (!number_require_integer(cx, &range->first, "a range") ||
        !number_require_integer(cx, &range->end, "a range") ||
        !number_require_integer(cx, &range->step, "a range"))
        return value_replace(value, value_failure());
    if (number_exact_sign(&range->step) == 0)
        return value_replace(value, number_fail(cx, "a range's step cannot be zero"));
    range->count = count_items(cx, range, closed);
    /* An end that only bounds the range, as in Word8(0)..<256, need not fit. An item must. */
    if (range->type && !number_failed(&range->count) && number_exact_sign(&range->count) > 0) {
        const FixedType type = range->type;
        range->type = 0;
        const Number last = range_last(cx, range);
        if (!number_failed(&last) && fixed_holds(type, &range->first) && fixed_holds(type, &last))
            range->type = type;
        number_release(last);
    }
    return number_failed(&range->count) ? value_replace(value, value_failure()) : value;
}

void range_destroy(Range *range)
{
    number_release(range->first);
    number_release(range->step);
    number_release(range->count);
    number_release(range->end);
    free(range);
}

Value range_item(Context *cx, const Range *range, Number index)
{
    const Number offset = number_multiply(cx, number_plain(index), number_copy(&range->step));
    const Number item = number_add(cx, number_copy(&range->first), offset);
    return range->type ? fixed_convert(cx, item, range->type) : item;
}

Value range_last(Context *cx, const Range *range)
{
    return range_item(cx, range, number_subtract(cx, number_copy(&range->count), number_small(1)));
}

bool range_contains(Context *cx, const Range *range, const Number *x, bool *found)
{
    const Number offset =
        number_subtract(cx, number_plain(number_copy(x)), number_copy(&range->first));
    const Number index = number_divide(cx, offset, number_copy(&range->step));
    const Number nearest = number_round(cx, number_copy(&index), ROUND_HALF_AWAY);
    int order = 1;
    bool decided = !number_failed(&nearest);
    if (decided && number_exact_sign(&nearest) >= 0 &&
        number_exact_compare(&nearest, &range->count) < 0)
        decided = number_compare(cx, &index, &nearest, &order);
    *found = order == 0;
    number_release(index);
    number_release(nearest);
    return decided;
}

bool range_equal(const Range *a, const Range *b)
{
    const Number one = number_small(1);
    const int length = number_exact_compare(&a->count, &one);
    return number_exact_compare(&a->count, &b->count) == 0 &&
           (length < 0 || number_exact_compare(&a->first, &b->first) == 0) &&
           (length <= 0 || number_exact_compare(&a->step, &b->step) == 0);
}
