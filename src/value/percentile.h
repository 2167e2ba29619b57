/* Percentiles, interpolated between neighbours as a spreadsheet's PERCENTILE does. */
#ifndef VALUE_PERCENTILE_H
#define VALUE_PERCENTILE_H

#include "number/number.h"

/* Gives the number at an index, counting from 0 in rising order. */
typedef Number SortedItem(Context *cx, const void *items, Number index);

/* For at least one item. Fails unless `percent` is from 0 to 100. */
Number percentile_of(Context *cx, SortedItem *item, const void *items, Number count,
                     const Number *percent);

#endif
