#include "number/calculus/numbers.h"

#include <string.h>

#include "base/memory.h"
#include "number/complex/complex.h"

Numbers numbers_of_zeros(size_t count)
{
    return (Numbers){memory_zeroed(count, sizeof(Number)), count, count};
}

void numbers_free(Numbers *numbers)
{
    while (numbers->count > 0)
        number_release(numbers->items[--numbers->count]);
    free(numbers->items);
    *numbers = (Numbers){0};
}

bool numbers_add(Numbers *numbers, Number x)
{
    if (number_failed(&x))
        return false;
    numbers->items = memory_grow(numbers->items, &numbers->capacity, numbers->count + 1, sizeof x);
    numbers->items[numbers->count++] = x;
    return true;
}

/* A tie between the real parts of two complex numbers decides only their order, so it is no doubt.
 */
static bool compare(Context *cx, const Number *a, const Number *b, int *order)
{
    if (!number_is_complex(a) && !number_is_complex(b))
        return number_compare(cx, a, b, order);
    const char *doubt = cx->doubt;
    const bool strict = cx->strict;
    cx->strict = false;
    const bool decided = number_compare(cx, complex_re(a), complex_re(b), order);
    cx->strict = strict;
    cx->doubt = doubt;
    return decided && (*order != 0 || number_compare(cx, complex_im(a), complex_im(b), order));
}

/* Where x belongs among the first `count`, or `count` + 1 if it is there already. */
static bool find_place(Context *cx, const Number *items, size_t count, const Number *x,
                       size_t *place)
{
    size_t low = 0, high = count;
    while (low < high) {
        const size_t middle = high == count ? count - 1 : (low + high) / 2;
        int order = 0;
        if (!compare(cx, x, &items[middle], &order))
            return false;
        low = order == 0 ? count + 1 : order > 0 ? middle + 1 : low;
        high = order < 0 ? middle : high;
    }
    *place = low;
    return true;
}

bool numbers_sort_distinct(Context *cx, Numbers *numbers)
{
    Number *items = numbers->items;
    size_t kept = 0;
    for (size_t at = 0, place = 0; at < numbers->count; at++) {
        if (!find_place(cx, items, kept, &items[at], &place))
            return false;
        const Number x = items[at];
        items[at] = number_small(0);
        if (place > kept) {
            number_release(x);
            continue;
        }
        memmove(items + place + 1, items + place, (kept++ - place) * sizeof x);
        items[place] = x;
    }
    numbers->count = kept;
    return true;
}
