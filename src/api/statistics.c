/* What a tally has to tell. */
#include "api/tally.h"
#include "builtin/sort.h"
#include "value/list.h"
#include "value/percentile.h"
#include "value/time.h"

Value statistics_value(const CalxTally *tally, Number x)
{
    return tally->of_durations ? duration_new(x) : x;
}

bool statistics_sort(CalxTally *tally)
{
    Group *group = tally->current;
    if (!(tally->keeps & CALX_KEEP_ITEMS))
        return context_fail(&tally->calx->cx, "this tally does not keep its numbers");
    group->is_sorted =
        group->is_sorted || sort_list(calculator_machine(tally->calx), &group->items);
    return group->is_sorted;
}

static Number sorted_item(UNUSED Context *cx, const void *items, Number index)
{
    return number_copy(&((const List *)items)->items[index.small]);
}

static Value percentile(CalxTally *tally, const Number *percent)
{
    const Group *group = tally->current;
    if (number_failed(percent))
        return value_failure();
    if (group->numbers.count == 0)
        return value_nil();
    if (!statistics_sort(tally))
        return value_failure();
    const List *items = list_of(&group->items);
    return statistics_value(tally, percentile_of(&tally->calx->cx, sorted_item, items,
                                                 number_small((int64_t)items->count), percent));
}

static Number number_of(Context *cx, Tally *numbers, CalxStatistic statistic)
{
    if (statistic == CALX_SUM)
        return tally_sum(cx, numbers);
    if (statistic == CALX_MEAN)
        return tally_mean(cx, numbers);
    if (!(numbers->parts & (statistic == CALX_STDEV ? TALLY_SQUARES : TALLY_EXTREMES)))
        return number_fail(cx, "this tally does not keep what that statistic needs");
    return statistic == CALX_STDEV
               ? tally_deviation(cx, numbers)
               : number_copy(statistic == CALX_MIN ? &numbers->least : &numbers->most);
}

static Value statistic_of(CalxTally *tally, CalxStatistic statistic)
{
    Tally *numbers = &tally->current->numbers;
    const Number half = number_small(50);
    if (statistic == CALX_COUNT)
        return number_small(numbers->count);
    if (statistic == CALX_MEDIAN)
        return percentile(tally, &half);
    if (statistic != CALX_SUM && numbers->count < (statistic == CALX_STDEV ? 2 : 1))
        return value_nil();
    return statistics_value(tally, number_of(&tally->calx->cx, numbers, statistic));
}

static CalxStatus deliver(Calx *calx, Value value)
{
    const bool shown = !value_failed(&value) && results_deliver(calx, &value, false);
    machine_set_ans(calculator_machine(calx), value);
    return messages_conclude(calx, shown);
}

CalxStatus calx_tally_report(CalxTally *tally, CalxStatistic statistic)
{
    Calx *calx = tally->calx;
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    const Value value = statistic_of(tally, statistic);
    const Format format = calx->format;
    if (statistic == CALX_COUNT)
        calx->format.places = NO_PLACES;
    const CalxStatus status = deliver(calx, value);
    calx->format = format;
    return calculator_leave(calx, before, status);
}

CalxStatus calx_tally_report_percentile(CalxTally *tally, const char *percent)
{
    Calx *calx = tally->calx;
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    DataStyle style = {.mark = DECIMAL_MARK_POINT};
    const Number rank = data_read(&calx->cx, percent, strlen(percent), &style);
    const CalxStatus status = deliver(calx, percentile(tally, &rank));
    number_release(rank);
    return calculator_leave(calx, before, status);
}

CalxStatus calx_tally_bind(CalxTally *tally, CalxStatistic statistic, const char *name)
{
    Calx *calx = tally->calx;
    Machine *m = calculator_machine(calx);
    const ExponentRange before = calculator_enter(calx, m);
    Variable *variable = &symbol_named(&m->symbols, name)->variable;
    const Value value =
        variable->constant || variable->type
            ? number_fail(&calx->cx, "'%s' is declared, and cannot take a statistic",
                          text_excerpt(name, strlen(name)).text)
            : machine_adopt(m, statistic_of(tally, statistic));
    if (!value_failed(&value))
        variable->value = value_replace(variable->value, value);
    return calculator_leave(calx, before, messages_conclude(calx, !value_failed(&value)));
}
