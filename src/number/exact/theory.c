#include "number/exact/theory.h"

#include "base/memory.h"

enum { MOST_INTEGERS = 10000000, MOST_DIGITS_IN_ALL = 1000000000 };

void integers_add(Integers *row, Number item)
{
    if (row->count == row->capacity)
        row->items = memory_grow(row->items, &row->capacity, row->count + 1, sizeof *row->items);
    row->items[row->count++] = item;
}

static int compare(const void *a, const void *b)
{
    return number_exact_compare(a, b);
}

void integers_sort(Integers *row)
{
    if (row->count > 1)
        qsort(row->items, row->count, sizeof *row->items, compare);
}

void integers_free(Integers *row)
{
    while (row->count > 0)
        number_release(row->items[--row->count]);
    free(row->items);
    *row = (Integers){0};
}

bool integers_may_hold(Context *cx, double count, double bits, const char *what)
{
    if (count > MOST_INTEGERS)
        return context_fail(cx, "there are more %s than the limit of %d", what, MOST_INTEGERS);
    return count * bits <= MOST_DIGITS_IN_ALL * BITS_PER_DIGIT ||
           context_fail(cx, "the %s could have more digits in all than the limit of %d", what,
                        MOST_DIGITS_IN_ALL);
}
