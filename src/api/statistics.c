/* Tallies of data, and of the values of a program. */
#include "api/calculator.h"
#include "base/memory.h"
#include "number/tally.h"
#include "value/list.h"

struct CalxTally {
    Calx *calx;
    Tally numbers;
    Value row; /* a list of the values of this row, which count only if it runs to its end */
};

CalxTally *calx_tally_new(Calx *calx, bool sum_only)
{
    CalxTally *tally = memory_allocate(sizeof *tally);
    tally->calx = calx;
    tally->row = list_new(0);
    tally_start(&tally->numbers, sum_only ? TALLY_SUM : TALLY_SUM | TALLY_EXTREMES | TALLY_SQUARES);
    return tally;
}

void calx_tally_free(CalxTally *tally)
{
    if (!tally)
        return;
    tally_free(&tally->numbers);
    value_release(tally->row);
    free(tally);
}

bool statistics_collect(CalxTally *tally, const Value *value)
{
    Calx *calx = tally->calx;
    if (!value_is_number(value))
        return context_fail(&calx->cx, "only numbers can be summed, not %s",
                            machine_type_of(calculator_machine(calx), value).text);
    return list_append(&calx->cx, &tally->row, value_copy(value));
}

CalxStatus statistics_close_row(CalxTally *tally, CalxStatus status)
{
    List *row = list_for_writing(&tally->row);
    for (size_t i = 0; i < row->count; i++) {
        if (status == CALX_OK)
            status = messages_conclude(tally->calx,
                                       tally_add(&tally->calx->cx, &tally->numbers, row->items[i]));
        else
            value_release(row->items[i]);
    }
    row->count = 0;
    return status;
}

OUT_OF_LINE static CalxStatus add_any(CalxTally *tally, const char *data, size_t length)
{
    Calx *calx = tally->calx;
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    const bool added =
        tally_add(&calx->cx, &tally->numbers, data_read(&calx->cx, data, length, &calx->data));
    return calculator_leave(calx, before, messages_conclude(calx, added));
}

CalxStatus calx_tally_add(CalxTally *tally, const char *data, size_t length)
{
    ShortData found;
    if (tally->numbers.parts != TALLY_SUM || length == 0 ||
        data_scan_short(data, data + length, &tally->calx->data, &found) != data + length)
        return add_any(tally, data, length);
    tally_add_short(&tally->numbers, found.mantissa, found.scale);
    return CALX_OK;
}

size_t calx_tally_add_lines(CalxTally *tally, const char *text, size_t length, size_t *lines)
{
    const DataStyle style = tally->calx->data;
    const char *at = text, *end = text + length;
    const int64_t before = tally->numbers.count;
    for (ShortData found; tally->numbers.parts == TALLY_SUM;) {
        const char *stop = data_scan_short(at, end, &style, &found);
        if (!stop || stop == end || *stop != '\n')
            break;
        tally_add_short(&tally->numbers, found.mantissa, found.scale);
        at = stop + 1;
    }
    *lines = (size_t)(tally->numbers.count - before);
    return (size_t)(at - text);
}

static Value statistic_of(Context *cx, Tally *numbers, CalxStatistic statistic)
{
    if (statistic == CALX_COUNT)
        return number_small(numbers->count);
    if (statistic == CALX_SUM)
        return tally_sum(cx, numbers);
    if (numbers->count < (statistic == CALX_STDEV ? 2 : 1))
        return value_nil();
    if (statistic == CALX_MEAN)
        return tally_mean(cx, numbers);
    if (numbers->parts == TALLY_SUM)
        return number_fail(cx, "this tally keeps only the sum");
    return statistic == CALX_STDEV
               ? tally_deviation(cx, numbers)
               : number_copy(statistic == CALX_MIN ? &numbers->least : &numbers->most);
}

CalxStatus calx_tally_report(CalxTally *tally, CalxStatistic statistic)
{
    Calx *calx = tally->calx;
    Machine *m = calculator_machine(calx);
    const ExponentRange before = calculator_enter(calx, m);
    const Value value = statistic_of(&calx->cx, &tally->numbers, statistic);
    const Format format = calx->format;
    if (statistic == CALX_COUNT)
        calx->format.places = NO_PLACES;
    const bool shown = !value_failed(&value) && results_deliver(calx, &value, false);
    calx->format = format;
    machine_set_ans(m, value);
    return calculator_leave(calx, before, messages_conclude(calx, shown));
}
