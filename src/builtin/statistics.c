#include "builtin/desk.h"
#include "builtin/items.h"
#include "builtin/sort.h"
#include "number/tally.h"
#include "value/list.h"
#include "value/percentile.h"

typedef struct {
    Tally tally;
    ItemKind kind;
} Tallying;

static Flow refuse_item(Machine *m, Value item, const char *wanted)
{
    context_fail(m->cx, "expected %s, but one item is %s", wanted, machine_type_of(m, &item).text);
    value_release(item);
    return FLOW_FAILED;
}

static Flow add_to_tally(Machine *m, Value item, void *state)
{
    Tallying *t = state;
    if (UNLIKELY(number_is_complex(&item)) && (t->tally.parts & TALLY_SQUARES))
        return refuse_item(m, item, "real numbers");
    return items_take(m, &t->kind, &item) && tally_add(m->cx, &t->tally, item) ? FLOW_NEXT
                                                                               : FLOW_FAILED;
}

static Value run_tally(const Call *call, ItemKind kind, unsigned parts,
                       Number (*statistic)(Context *, Tally *))
{
    Tallying t = {.kind = kind};
    tally_start(&t.tally, parts);
    const Number result =
        items_visit(call, add_to_tally, &t) ? statistic(call->cx, &t.tally) : value_failure();
    tally_free(&t.tally);
    return items_result(t.kind, result);
}

Value builtin_mean(const Call *call)
{
    return items_range(call) ? items_middle_of_range(call->cx, items_range(call))
                             : run_tally(call, ITEMS_NONE, TALLY_SUM, tally_mean);
}

static const Range *range_of_several(const Call *call)
{
    const Range *range = items_range(call);
    return range && (range->count.kind != NUMBER_SMALL || range->count.small > 1) ? range : NULL;
}

/* The sample variance of n evenly spaced numbers is step^2 n (n + 1) / 12. */
static Number variance_of_range(Context *cx, const Range *range)
{
    const Number next = number_add(cx, number_copy(&range->count), number_small(1));
    const Number pairs = number_multiply(cx, number_copy(&range->count), next);
    const Number square = number_multiply(cx, number_copy(&range->step), number_copy(&range->step));
    return number_multiply(cx, square, number_divide(cx, pairs, number_small(12)));
}

Value builtin_stdev(const Call *call)
{
    const Range *range = range_of_several(call);
    return range ? number_sqrt(call->cx, variance_of_range(call->cx, range))
                 : run_tally(call, ITEMS_NONE, TALLY_SUM | TALLY_SQUARES, tally_deviation);
}

/* It takes no durations, for the square of one is not a duration. */
static Value variance(const Call *call)
{
    const Range *range = range_of_several(call);
    return range ? variance_of_range(call->cx, range)
                 : run_tally(call, ITEMS_NUMBERS, TALLY_SUM | TALLY_SQUARES, tally_variance);
}

typedef struct {
    Value list;
    ItemKind kind;
} Collection;

static Flow collect(Machine *m, Value item, void *state)
{
    Collection *c = state;
    if (number_is_off_line(&item))
        return refuse_item(m, item, "real numbers");
    return items_take(m, &c->kind, &item) && list_append(m->cx, &c->list, item) ? FLOW_NEXT
                                                                                : FLOW_FAILED;
}

static Number item_of_list(UNUSED Context *cx, const void *list, Number index)
{
    return value_copy(&((const List *)list)->items[index.small]);
}

static Number item_of_range(Context *cx, const void *items, Number index)
{
    const Range *range = items;
    if (number_exact_sign(&range->step) < 0)
        index =
            number_subtract(cx, number_copy(&range->count), number_add(cx, index, number_small(1)));
    return range_item(cx, range, index);
}

static Value find_percentile(const Call *call, const Number *percent)
{
    const Range *range = items_range(call);
    if (range)
        return number_plain(
            percentile_of(call->cx, item_of_range, range, number_copy(&range->count), percent));
    Collection c = {list_new(0), ITEMS_NONE};
    if (!items_visit(call, collect, &c) || !sort_list(call->m, &c.list))
        return value_replace(c.list, value_failure());
    const List *sorted = list_of(&c.list);
    const Number count = number_small((int64_t)sorted->count);
    const Number found = sorted->count > 0
                             ? percentile_of(call->cx, item_of_list, sorted, count, percent)
                             : items_fail_empty(call);
    return value_replace(c.list, items_result(c.kind, found));
}

Value builtin_median(const Call *call)
{
    const Number half = number_small(50);
    return find_percentile(call, &half);
}

/* A spreadsheet takes 0.9 for the 90th, which here would be nearly the smallest item. */
static void doubt_share(Context *cx, const Number *percent)
{
    const Number one = number_small(1);
    if (!number_is_real(percent) && number_exact_sign(percent) > 0 &&
        number_exact_compare(percent, &one) < 0)
        cx->doubt = "a percentile is from 0 to 100, so write 90 for the 90th, and not 0.9 or 90%";
}

static Value percentile(const Call *call)
{
    const Value *percent = &call->args[1];
    if (!value_is_number(percent))
        return number_fail(call->cx, "a percentile is a number from 0 to 100");
    Call items = *call;
    items.count = 1;
    const Value found = find_percentile(&items, percent);
    if (!value_failed(&found))
        doubt_share(call->cx, percent);
    return found;
}

#define STATISTIC(name, f, ...)                                                                    \
    BUILTIN(name, "(items)", 1, ANY_COUNT, BUILTIN_ITERATES, f, __VA_ARGS__)

const Builtin builtin_statistics[] = {
    STATISTIC("sum", builtin_sum, "Adds the items. The sum of no items is 0.",
              "sum(1..100); sum(1:30, 0:45)", "5050\n2:15"),
    STATISTIC("prod", builtin_prod, "Multiplies the items. The product of no items is 1.",
              "prod(2, 3, 7)", "42"),
    STATISTIC("min", builtin_min, "Gives the smallest item. Strings and dates have an order too.",
              "min(3, -1, 2)", "-1"),
    STATISTIC("max", builtin_max, "Gives the largest item.", "max([3, -1, 2])", "3"),
    STATISTIC("mean", builtin_mean,
              "Gives the average: the sum of the items, divided by their number.", "mean(1, 2, 6)",
              "3", .aliases = "avg average"),
    STATISTIC("median", builtin_median,
              "Gives the middle item in rising order, or the mean of the middle two.",
              "median(7, 1, 4, 100)", "5.5"),
    STATISTIC("variance", variance,
              "Gives the variance of a sample: the squared distances from the mean are added, and "
              "divided by one less than their number.",
              "variance(1, 3, 5)", "4"),
    STATISTIC("stdev", builtin_stdev,
              "Gives the standard deviation of a sample, which is the root of its variance.",
              "stdev(1, 3, 5)", "2"),
    BUILTIN("percentile", "(items, p)", 2, 2, BUILTIN_ITERATES, percentile,
            "Gives the value that p percent of the items lie below, for p from 0 to 100. Between "
            "two items it interpolates, as a spreadsheet does.",
            "percentile([1, 2, 3, 4], 75)", "3.25"),
    {0},
};
