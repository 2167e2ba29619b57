/* The bins of a histogram. Their width is 1, 2 or 5 times a power of ten, so the edges are round.
 */
#include "api/tally.h"
#include "notation/duration.h"
#include "value/list.h"

enum { FEWEST_BINS = 4, MOST_BINS = 24 };

static bool is_below(Context *cx, const Number *a, Number b)
{
    int order = 0;
    const bool below = number_compare(cx, a, &b, &order) && order < 0;
    number_release(b);
    return below;
}

/* The steps are numbered in order, with 1 as step zero. */
static Number round_width(Context *cx, int64_t step)
{
    static const int64_t leads[] = {1, 2, 5};
    const int64_t lead = (step % 3 + 3) % 3;
    return number_multiply(cx, number_small(leads[lead]),
                           number_power(cx, number_small(10), number_small((step - lead) / 3)));
}

/* The first round width above a positive number, found by doubling and then by halving. */
static Number width_above(Context *cx, const Number *least)
{
    const int64_t farthest = 1 << 24;
    int64_t low = -1, high = 1;
    while (high < farthest && !is_below(cx, least, round_width(cx, high)))
        high *= 2;
    while (low > -farthest && is_below(cx, least, round_width(cx, low)))
        low *= 2;
    while (high - low > 1) {
        const int64_t middle = low + (high - low) / 2;
        *(is_below(cx, least, round_width(cx, middle)) ? &high : &low) = middle;
    }
    return round_width(cx, high);
}

static bool are_integers(const List *items)
{
    for (size_t i = 0; i < items->count; i++)
        if (!number_is_integer(&items->items[i]))
            return false;
    return true;
}

/* Durations are binned by minutes or hours where seconds would be too fine. */
static Number unit_for(const CalxTally *tally, const Number *share)
{
    Context *cx = &tally->calx->cx;
    if (!tally->of_durations || is_below(cx, share, number_small(SECONDS_PER_MINUTE / 2)))
        return number_small(1);
    return number_small(is_below(cx, share, number_small(SECONDS_PER_HOUR / 2)) ? SECONDS_PER_MINUTE
                                                                                : SECONDS_PER_HOUR);
}

static Number choose_width(const CalxTally *tally, const List *items)
{
    Context *cx = &tally->calx->cx;
    int64_t bins = FEWEST_BINS;
    for (size_t count = items->count; count > 1 && bins < MOST_BINS; count /= 2)
        bins += 2;
    const Number span =
        number_subtract(cx, number_plain(number_copy(&items->items[items->count - 1])),
                        number_plain(number_copy(items->items)));
    Number share = number_divide(cx, span, number_small(bins));
    int sign = 0;
    if (!number_sign(cx, &share, &sign))
        return number_replace(share, number_failure());
    if (sign == 0 || (are_integers(items) && is_below(cx, &share, number_small(1))))
        return number_replace(share, number_small(1));
    const Number unit = unit_for(tally, &share);
    share = number_divide(cx, share, unit);
    return number_replace(share, number_multiply(cx, width_above(cx, &share), unit));
}

/* An edge is printed in full, so that no two look alike. */
static bool print_edge(CalxTally *tally, Buffer *out, const Number *edge)
{
    Calx *calx = tally->calx;
    const Format format = calx->format;
    calx->format.places = NO_PLACES;
    const Value value = statistics_value(tally, number_copy(edge));
    out->length = 0;
    const bool printed = !value_failed(&value) &&
                         print_value(calculator_machine(calx), out, &value, false) != FORMAT_FAILED;
    value_release(value);
    calx->format = format;
    return printed;
}

static bool visit_bins(CalxTally *tally, CalxBinVisitor *visit, void *context)
{
    Context *cx = &tally->calx->cx;
    const List *items = list_of(&tally->current->items);
    const Number width = choose_width(tally, items);
    const Number first =
        number_divide(cx, number_plain(number_copy(items->items)), number_copy(&width));
    Number edge = number_multiply(cx, number_round(cx, first, ROUND_DOWN), number_copy(&width));
    Buffer from = {0}, to = {0};
    bool going = true;
    for (size_t next = 0, bins = 0; next < items->count && going; bins++) {
        going = bins <= MOST_BINS + 1 || context_fail(cx, "the numbers are too far apart to draw");
        going = going && print_edge(tally, &from, &edge);
        edge = number_add(cx, edge, number_copy(&width));
        const size_t start = next;
        while (going && next < items->count &&
               is_below(cx, &items->items[next], number_copy(&edge)))
            next++;
        if (!(going = going && print_edge(tally, &to, &edge)))
            break;
        const HostCall call = host_call_begin(tally->calx);
        visit(context, buffer_text(&from), buffer_text(&to), next - start);
        host_call_end(tally->calx, call);
    }
    buffer_free(&from);
    buffer_free(&to);
    number_release(edge);
    number_release(width);
    return going;
}

CalxStatus calx_tally_each_bin(CalxTally *tally, CalxBinVisitor *visit, void *context)
{
    Calx *calx = tally->calx;
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    const bool visited = tally->current->numbers.count == 0 ||
                         (statistics_sort(tally) && visit_bins(tally, visit, context));
    return calculator_leave(calx, before, messages_conclude(calx, visited));
}
