#include "number/tally.h"

#include "base/memory.h"

void tally_start(Tally *tally, unsigned parts)
{
    *tally = (Tally){.parts = parts};
}

static void free_total(Total *total)
{
    if (total)
        total_free(total);
    free(total);
}

void tally_free(Tally *tally)
{
    free_total(tally->sum);
    free_total(tally->squares);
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

static bool add_to_total(Context *cx, Total **total, Number term)
{
    if (!*total)
        total_start_sum(*total = memory_allocate(sizeof **total));
    return total_add(cx, *total, term);
}

static Number short_sum(Context *cx, const Tally *tally)
{
    return number_multiply(cx, number_from_int128(tally->short_sum),
                           number_decimal(1, tally->scale));
}

static Number short_squares(Context *cx, const Tally *tally)
{
    const Number unit = number_decimal(1, tally->scale);
    return number_multiply(cx, number_multiply(cx, number_from_int128(tally->short_squares), unit),
                           unit);
}

/* False, with nothing changed, if 128 bits cannot hold the sums. */
static bool add_short(Tally *tally, const Number *x)
{
    int128 sum = tally->short_sum, squares = tally->short_squares;
    const unsigned scale = MAX_OF(tally->scale, x->scale);
    const int128 term = (int128)x->small * powers_of_ten[scale - x->scale];
    const int128 factor = powers_of_ten[scale - tally->scale];
    if (factor > 1 &&
        !(fits_int64(sum) && fits_int64(squares) && (squares == 0 || fits_int64(factor * factor))))
        return false;
    if (__builtin_add_overflow(sum * factor, term, &sum))
        return false;
    if ((tally->parts & TALLY_SQUARES) &&
        (!fits_int64(term) ||
         __builtin_add_overflow(squares * factor * factor, term * term, &squares)))
        return false;
    tally->short_sum = sum;
    tally->short_squares = squares;
    tally->scale = scale;
    return true;
}

/* Moves the short sums into the totals, so that they can start again. */
static bool spill(Context *cx, Tally *tally)
{
    const bool spilled =
        (tally->short_sum == 0 || add_to_total(cx, &tally->sum, short_sum(cx, tally))) &&
        (tally->short_squares == 0 || add_to_total(cx, &tally->squares, short_squares(cx, tally)));
    tally->short_sum = tally->short_squares = 0;
    tally->scale = 0;
    return spilled;
}

static bool add_to_sums(Context *cx, Tally *tally, const Number *x)
{
    if (number_is_short(x))
        return add_short(tally, x) || (spill(cx, tally) && add_short(tally, x));
    return (!(tally->parts & TALLY_SQUARES) ||
            add_to_total(cx, &tally->squares,
                         number_multiply(cx, number_copy(x), number_copy(x)))) &&
           (!(tally->parts & TALLY_SUM) || add_to_total(cx, &tally->sum, number_copy(x)));
}

bool tally_add(Context *cx, Tally *tally, Number x)
{
    bool added = !number_failed(&x);
    if (added && (tally->parts & TALLY_EXTREMES))
        added = update_extreme(cx, tally, &tally->least, &x, -1) &&
                update_extreme(cx, tally, &tally->most, &x, 1);
    x = number_plain(x);
    added = added && add_to_sums(cx, tally, &x);
    tally->count += added;
    number_release(x);
    return added;
}

static Number with_total(Context *cx, Total *total, Number shorts)
{
    return total ? number_add(cx, total_result(cx, total), shorts) : shorts;
}

Number tally_sum(Context *cx, Tally *tally)
{
    return with_total(cx, tally->sum, short_sum(cx, tally));
}

Number tally_mean(Context *cx, Tally *tally)
{
    if (tally->count == 0)
        return number_fail(cx, "the mean of no items is undefined");
    return number_divide(cx, tally_sum(cx, tally), number_small(tally->count));
}

/* The one-pass formula cancels badly in floating point. Here cancellation costs no digits. */
Number tally_variance(Context *cx, Tally *tally)
{
    if (tally->count < 2)
        return number_fail(cx,
                           "a sample's variance or standard deviation needs at least two numbers");
    const Number sum = tally_sum(cx, tally);
    const Number centre =
        number_divide(cx, number_multiply(cx, number_copy(&sum), sum), number_small(tally->count));
    const Number squares = with_total(cx, tally->squares, short_squares(cx, tally));
    return number_divide(cx, number_subtract(cx, squares, centre), number_small(tally->count - 1));
}

Number tally_deviation(Context *cx, Tally *tally)
{
    return number_sqrt(cx, tally_variance(cx, tally));
}
