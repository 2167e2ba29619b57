#include "number/tally.h"

void tally_start(Tally *tally, unsigned parts)
{
    *tally = (Tally){.parts = parts};
    total_start_sum(&tally->sum);
    total_start_sum(&tally->squares);
}

void tally_free(Tally *tally)
{
    total_free(&tally->sum);
    total_free(&tally->squares);
    number_release(tally->least);
    number_release(tally->most);
}

static bool update_extreme(Context *cx, const Tally *tally, Number *extreme, const Number *x,
                           int direction)
{
    int order = direction;
    if (tally->count > 0 && !number_compare(cx, x, extreme, &order))
        return false;
    if (order == direction)
        *extreme = number_replace(*extreme, number_copy(x));
    return true;
}

bool tally_add(Context *cx, Tally *tally, Number x)
{
    bool added = !number_failed(&x);
    if (added && (tally->parts & TALLY_EXTREMES))
        added = update_extreme(cx, tally, &tally->least, &x, -1) &&
                update_extreme(cx, tally, &tally->most, &x, 1);
    x = number_plain(x);
    if (added && (tally->parts & TALLY_SQUARES))
        added =
            total_add(cx, &tally->squares, number_multiply(cx, number_copy(&x), number_copy(&x)));
    tally->count += added;
    if (number_is_short(&x))
        tally->short_sums[x.scale] += x.small;
    else if (added && (tally->parts & TALLY_SUM))
        return total_add(cx, &tally->sum, x);
    number_release(x);
    return added;
}

Number tally_sum(Context *cx, Tally *tally)
{
    Number sum = number_small(0);
    for (unsigned scale = 0; scale <= DECIMAL_MAX_SCALE; scale++)
        if (tally->short_sums[scale] != 0)
            sum = number_add(cx, sum,
                             number_multiply(cx, number_from_int128(tally->short_sums[scale]),
                                             number_decimal(1, scale)));
    return number_add(cx, total_result(cx, &tally->sum), sum);
}

Number tally_mean(Context *cx, Tally *tally)
{
    if (tally->count == 0)
        return number_fail(cx, "the mean of no items is undefined");
    return number_divide(cx, tally_sum(cx, tally), number_small(tally->count));
}

/* The one-pass formula cancels badly in floating point. Here cancellation costs no digits. */
Number tally_deviation(Context *cx, Tally *tally)
{
    if (tally->count < 2)
        return number_fail(cx, "a sample's standard deviation needs at least two numbers");
    const Number sum = tally_sum(cx, tally);
    const Number centre =
        number_divide(cx, number_multiply(cx, number_copy(&sum), sum), number_small(tally->count));
    const Number spread = number_subtract(cx, total_result(cx, &tally->squares), centre);
    return number_sqrt(cx, number_divide(cx, spread, number_small(tally->count - 1)));
}
