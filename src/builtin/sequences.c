#include "builtin/builtin.h"
#include "builtin/sort.h"
#include "eval/sequence.h"
#include "number/tally.h"
#include "value/dict.h"
#include "value/range.h"
#include "value/string.h"

/* Visits one sequence's items, or else the arguments themselves. */
static bool each_argument(const Call *call, Visitor *visit, void *state)
{
    const bool single = value_is_number(call->args) || call->args->kind == VALUE_BOOL;
    if (call->count == 1 && !single)
        return sequence_each(call->m, call->args, visit, state) != FLOW_FAILED;
    Flow flow = FLOW_NEXT;
    for (size_t i = 0; i < call->count && flow == FLOW_NEXT; i++)
        flow = visit(call->m, call_argument(call, i), state);
    return flow != FLOW_FAILED;
}

/* The range, if that is the only argument and has items. Such a range is never walked. */
static const Range *lone_range(const Call *call)
{
    const bool is_range = call->count == 1 && call->args->kind == VALUE_RANGE;
    return is_range && number_exact_sign(&range_of(call->args)->count) > 0 ? range_of(call->args)
                                                                           : NULL;
}

static bool require_number(Machine *m, const Value *item)
{
    if (value_is_number(item))
        return true;
    context_fail(m->cx, "expected numbers, but one item is %s", machine_type_of(m, item).text);
    value_release(*item);
    return false;
}

static Flow add_to_total(Machine *m, Value item, void *total)
{
    return require_number(m, &item) && total_add(m->cx, total, item) ? FLOW_NEXT : FLOW_FAILED;
}

static Value run_total(const Call *call, void (*start)(Total *))
{
    Total total;
    start(&total);
    const Value result = each_argument(call, add_to_total, &total) ? total_result(call->cx, &total)
                                                                   : value_failure();
    total_free(&total);
    return result;
}

static Value middle_of(Context *cx, Number a, Number b)
{
    return number_divide(cx, number_add(cx, number_plain(a), number_plain(b)), number_small(2));
}

static Value middle_of_range(Context *cx, const Range *range)
{
    return middle_of(cx, number_copy(&range->first), range_last(cx, range));
}

static Value sum(const Call *call)
{
    const Range *range = lone_range(call);
    if (!range)
        return run_total(call, total_start_sum);
    const Number exact =
        number_multiply(call->cx, middle_of_range(call->cx, range), number_copy(&range->count));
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

static Value prod(const Call *call)
{
    const Range *range = lone_range(call);
    return range && !range->type ? product_of_range(call, range)
                                 : run_total(call, total_start_product);
}

typedef struct {
    Value best;
    int direction;
} Extreme;

static Flow keep_extreme(Machine *m, Value item, void *state)
{
    Extreme *extreme = state;
    const bool first = extreme->best.kind == VALUE_NONE;
    int order = 0;
    const bool ordered = operator_order(m, &item, first ? &item : &extreme->best, &order);
    if (ordered && (first || order == extreme->direction))
        extreme->best = value_replace(extreme->best, item);
    else
        value_release(item);
    return ordered ? FLOW_NEXT : FLOW_FAILED;
}

static Value fail_empty(const Call *call)
{
    return number_fail(call->cx, "the %s of no items is undefined", call->builtin->name);
}

static Value find_extreme(const Call *call, int direction)
{
    const Range *range = lone_range(call);
    if (range)
        return number_exact_sign(&range->step) == direction
                   ? range_last(call->cx, range)
                   : range_item(call->cx, range, number_small(0));
    Extreme extreme = {value_none(), direction};
    if (!each_argument(call, keep_extreme, &extreme))
        return value_replace(extreme.best, value_failure());
    return extreme.best.kind == VALUE_NONE ? fail_empty(call) : extreme.best;
}

static Value min(const Call *call)
{
    return find_extreme(call, -1);
}

static Value max(const Call *call)
{
    return find_extreme(call, 1);
}

static Flow add_to_tally(Machine *m, Value item, void *tally)
{
    return require_number(m, &item) && tally_add(m->cx, tally, item) ? FLOW_NEXT : FLOW_FAILED;
}

static Value run_tally(const Call *call, unsigned parts, Number (*statistic)(Context *, Tally *))
{
    Tally tally;
    tally_start(&tally, parts);
    const Value result =
        each_argument(call, add_to_tally, &tally) ? statistic(call->cx, &tally) : value_failure();
    tally_free(&tally);
    return result;
}

static Value mean(const Call *call)
{
    return lone_range(call) ? middle_of_range(call->cx, lone_range(call))
                            : run_tally(call, TALLY_SUM, tally_mean);
}

/* The sample variance of n evenly spaced numbers is step^2 n (n + 1) / 12. */
static Value stdev(const Call *call)
{
    const Range *range = lone_range(call);
    Context *cx = call->cx;
    if (!range || (range->count.kind == NUMBER_SMALL && range->count.small < 2))
        return run_tally(call, TALLY_SUM | TALLY_SQUARES, tally_deviation);
    const Number next = number_add(cx, number_copy(&range->count), number_small(1));
    const Number pairs = number_multiply(cx, number_copy(&range->count), next);
    const Number root = number_sqrt(cx, number_divide(cx, pairs, number_small(12)));
    return number_multiply(cx, number_abs(cx, number_copy(&range->step)), root);
}

static Flow collect_number(Machine *m, Value item, void *list)
{
    return require_number(m, &item) && list_append(m->cx, list, item) ? FLOW_NEXT : FLOW_FAILED;
}

static Value median(const Call *call)
{
    if (lone_range(call))
        return middle_of_range(call->cx, lone_range(call));
    Value list = list_new(0);
    if (!each_argument(call, collect_number, &list) || !sort_list(call->m, &list))
        return value_replace(list, value_failure());
    const size_t count = list_of(&list)->count;
    if (count == 0)
        return value_replace(list, fail_empty(call));
    const Value *middle = &list_of(&list)->items[count / 2];
    return value_replace(
        list, count % 2 ? value_copy(middle)
                        : middle_of(call->cx, value_copy(middle - 1), value_copy(middle)));
}

static Flow count_item(UNUSED Machine *m, Value item, void *count)
{
    value_release(item);
    ++*(size_t *)count;
    return FLOW_NEXT;
}

Value builtin_len(const Call *call)
{
    const Value *sequence = object_unwrap(call->args);
    size_t count = 0;
    if (sequence->kind == VALUE_RANGE)
        return number_copy(&range_of(sequence)->count);
    if (sequence->kind == VALUE_LIST)
        count = list_of(sequence)->count;
    else if (sequence->kind == VALUE_DICT)
        count = dict_count(dict_of(sequence));
    else if (sequence->kind == VALUE_STRING)
        count = string_of(sequence)->characters;
    else if (sequence_each(call->m, sequence, count_item, &count) == FLOW_FAILED)
        return value_failure();
    return number_small((int64_t)count);
}

static Value list(const Call *call)
{
    return sequence_to_list(call->m, call->args);
}

static Value sort(const Call *call)
{
    Value items = list(call);
    return value_failed(&items) || sort_list(call->m, &items)
               ? items
               : value_replace(items, value_failure());
}

static Value reverse(const Call *call)
{
    return sequence_reversed(call->m, call->args);
}

static Flow stop_at_truth(Machine *m, Value item, void *wanted)
{
    bool truth = false;
    const bool decided = m->rules.test(m, &item, &truth);
    value_release(item);
    return !decided ? FLOW_FAILED : truth == *(const bool *)wanted ? FLOW_BREAK : FLOW_NEXT;
}

static Value search_truth(const Call *call, bool wanted)
{
    const Flow flow = sequence_each(call->m, call->args, stop_at_truth, &wanted);
    return flow == FLOW_FAILED ? value_failure() : value_bool((flow == FLOW_BREAK) == wanted);
}

static Value any(const Call *call)
{
    return search_truth(call, true);
}

static Value all(const Call *call)
{
    return search_truth(call, false);
}

#define STATISTIC(name, f, help) BUILTIN(name, "(items)", 1, ANY_COUNT, BUILTIN_ITERATES, f, help)
#define OF_SEQUENCE(name, f, help) BUILTIN(name, "(sequence)", 1, 1, BUILTIN_ITERATES, f, help)

const Builtin builtin_sequences[] = {
    STATISTIC("sum", sum, "the sum of a list, range, generator or several arguments"),
    STATISTIC("prod", prod, "the product"),
    STATISTIC("min", min, "the smallest item"),
    STATISTIC("max", max, "the largest item"),
    STATISTIC("mean", mean, "the average"),
    STATISTIC("median", median, "the middle item, or the mean of the middle two"),
    STATISTIC("stdev", stdev, "the standard deviation of a sample"),
    OF_SEQUENCE("len", builtin_len, "how many items, characters or keys there are"),
    OF_SEQUENCE("list", list, "the items, characters or keys as a list"),
    OF_SEQUENCE("sort", sort, "the numbers or strings as a list in rising order"),
    OF_SEQUENCE("reverse", reverse, "a list, or a string, from last to first"),
    OF_SEQUENCE("any", any, "whether some item is true"),
    OF_SEQUENCE("all", all, "whether every item is true"),
    {0},
};
