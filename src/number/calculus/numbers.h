/* A growing array of numbers, which owns them. It starts zeroed. */
#ifndef NUMBER_CALCULUS_NUMBERS_H
#define NUMBER_CALCULUS_NUMBERS_H

#include "number/arithmetic.h"

typedef struct {
    Number *items;
    size_t count, capacity;
} Numbers;

Numbers numbers_of_zeros(size_t count);
void numbers_free(Numbers *numbers);

/* False, and nothing is added, if x is a failure. */
bool numbers_add(Numbers *numbers, Number x);

/* Replaces an item, even by a failure, and says whether it is none. */
static inline bool numbers_set(Numbers *numbers, size_t index, Number x)
{
    numbers->items[index] = number_replace(numbers->items[index], x);
    return !number_failed(&x);
}

static inline Number numbers_copy_of(const Numbers *numbers, size_t index)
{
    return number_copy(&numbers->items[index]);
}

/* Sorts by real and then by imaginary part, and keeps one of any that are equal. */
bool numbers_sort_distinct(Context *cx, Numbers *numbers);

#endif
