/* Finding the shape of a function from its values: where it peaks, jumps, ends or has a pole. */
#ifndef BUILTIN_PLOT_TRACE_H
#define BUILTIN_PLOT_TRACE_H

#include "builtin/chart.h"

/* The function runs from x = 0 to 1 here, and a sample lies at k / `steps`. */
typedef struct {
    bool (*value_at)(void *state, double x, double *y); /* false where it is undefined */
    void *state;
    size_t steps; /* a power of two, so that every x is exact */
} Tracer;

/* Fills in the points, and widens `extent` to those of them that are not beside a pole. */
void trace_curve(const Tracer *tracer, Curve *curve, Extent *extent);

#endif
