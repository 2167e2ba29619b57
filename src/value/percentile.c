#include "value/percentile.h"

#include "number/arithmetic.h"

static bool require_percent(Context *cx, const Number *percent)
{
    const Number hundred = number_small(100);
    int sign = 0, order = 0;
    return number_sign(cx, percent, &sign) && number_compare(cx, percent, &hundred, &order) &&
           ((sign >= 0 && order <= 0) || context_fail(cx, "a percentile is from 0 to 100"));
}

Number percentile_of(Context *cx, SortedItem *item, const void *items, Number count,
                     const Number *percent)
{
    if (!require_percent(cx, percent))
        return number_replace(count, number_failure());
    const Number share = number_divide(cx, number_plain(number_copy(percent)), number_small(100));
    const Number rank = number_multiply(cx, share, number_subtract(cx, count, number_small(1)));
    const Number index = number_round(cx, number_copy(&rank), ROUND_DOWN);
    const Number beyond = number_subtract(cx, rank, number_copy(&index));
    int sign = 0;
    if (number_failed(&beyond) || !number_sign(cx, &beyond, &sign))
        return number_replace_both(index, beyond, number_failure());
    if (sign == 0)
        return number_replace(beyond, item(cx, items, index));
    const Number below = number_plain(item(cx, items, number_copy(&index)));
    const Number above = number_plain(item(cx, items, number_add(cx, index, number_small(1))));
    const Number gap = number_subtract(cx, above, number_copy(&below));
    return number_add(cx, below, number_multiply(cx, gap, beyond));
}
