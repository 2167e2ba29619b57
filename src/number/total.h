/*
 * A running sum or product.
 *
 * Adding terms one by one to a growing exact result takes quadratic time. A Total keeps partial
 * results of falling size and merges neighbours of like size, which makes a balanced tree.
 */
#ifndef NUMBER_TOTAL_H
#define NUMBER_TOTAL_H

#include "number/arithmetic.h"

enum { TOTAL_DEPTH = 48 };

typedef struct {
    NumberBinary *combine;
    size_t count;
    Number parts[TOTAL_DEPTH];
} Total;

void total_start_sum(Total *total);
void total_start_product(Total *total);
bool total_add(Context *cx, Total *total, Number term);

/* The result so far. The total can go on. */
Number total_result(Context *cx, Total *total);
void total_free(Total *total);

#endif
