/* Sums, products and extremes. */
#include "builtin/items.h"
#include "number/total.h"

typedef struct {
    Total total;
    ItemKind kind;
} Totalling;

static Flow add_to_total(Machine *m, Value item, void *state)
{
    Totalling *t = state;
    return items_take(m, &t->kind, &item) && total_add(m->cx, &t->total, item) ? FLOW_NEXT
                                                                               : FLOW_FAILED;
}

static Value run_total(const Call *call, void (*start)(Total *))
{
    Totalling t;
    t.kind = start == total_start_sum ? ITEMS_NONE : ITEMS_NUMBERS;
    start(&t.total);
    const Number result =
        items_visit(call, add_to_total, &t) ? total_result(call->cx, &t.total) : value_failure();
    total_free(&t.total);
    return items_result(t.kind, result);
}

Value builtin_sum(const Call *call)
{
    const Range *range = items_range(call);
    if (!range)
        return run_total(call, total_start_sum);
    const Number exact = number_multiply(call->cx, items_middle_of_range(call->cx, range),
                                         number_copy(&range->count));
    return range->type ? fixed_convert(call->cx, exact, range->type) : exact;
}

/* A product that is sure to pass the limit on digits is refused before it is begun. */
static Value product_of_range(const Call *call, const Range *range)
{
    const Number zero = number_small(0);
    bool has_zero = false;
    range_contains(call->cx, range, &zero, &has_zero);
    if (has_zero)
        return zero;
    /* At most two items share a size, so the product is at least the square of (count/2)!. */
    const double half = range->count.kind == NUMBER_SMALL ? (double)range->count.small / 2 : 1e30;
    if (half > 8 && !context_allows_bits(call->cx, 2 * half * (estimate_log2_of(half) - 1.5)))
        return value_failure();
    return run_total(call, total_start_product);
}

Value builtin_prod(const Call *call)
{
    const Range *range = items_range(call);
    return range && !range->type ? product_of_range(call, range)
                                 : run_total(call, total_start_product);
}

typedef struct {
    Value best;
    int direction;
} Extreme;

/* Which is the larger depends on the unknown, so the choice becomes part of the expression. */
static Flow keep_varying_extreme(Machine *m, Value item, Extreme *extreme)
{
    if (extreme->best.kind == VALUE_NONE)
        extreme->best = item;
    else if (number_is_operand(&item) && number_is_operand(&extreme->best))
        extreme->best = number_extreme(m->cx, number_plain(extreme->best), number_plain(item),
                                       extreme->direction);
    else
        extreme->best = operator_refuse(m, OP_LESS, extreme->best, item);
    return value_failed(&extreme->best) ? FLOW_FAILED : FLOW_NEXT;
}

static Flow keep_extreme(Machine *m, Value item, void *state)
{
    Extreme *extreme = state;
    const bool first = extreme->best.kind == VALUE_NONE;
    if (UNLIKELY(number_varies(&item) || number_varies(&extreme->best)))
        return keep_varying_extreme(m, item, extreme);
    int order = 0;
    const bool ordered = operator_order(m, &item, first ? &item : &extreme->best, &order);
    if (ordered && (first || order == extreme->direction))
        extreme->best = value_replace(extreme->best, item);
    else
        value_release(item);
    return ordered ? FLOW_NEXT : FLOW_FAILED;
}

static Value find_extreme(const Call *call, int direction)
{
    const Range *range = items_range(call);
    if (range)
        return number_exact_sign(&range->step) == direction
                   ? range_last(call->cx, range)
                   : range_item(call->cx, range, number_small(0));
    Extreme extreme = {value_none(), direction};
    if (!items_visit(call, keep_extreme, &extreme))
        return value_replace(extreme.best, value_failure());
    return extreme.best.kind == VALUE_NONE ? items_fail_empty(call) : extreme.best;
}

Value builtin_min(const Call *call)
{
    return find_extreme(call, -1);
}

Value builtin_max(const Call *call)
{
    return find_extreme(call, 1);
}
