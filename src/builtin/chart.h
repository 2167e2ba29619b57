/* Curves drawn as text, with labelled axes. */
#ifndef BUILTIN_CHART_H
#define BUILTIN_CHART_H

#include "base/text.h"
#include "notation/format.h"

enum { MOST_CURVES = 9 };

typedef struct {
    double x, y;
    bool defined;
    bool joined; /* to the point before */
} Point;

typedef struct {
    Point *points;
    size_t count;
    Excerpt name; /* for the key, where there are several */
} Curve;

/* The least and the greatest of some values. */
typedef struct {
    double low, high;
} Extent;

#define EXTENT_EMPTY ((Extent){__builtin_inf(), -__builtin_inf()})

static inline void extent_include(Extent *extent, double value)
{
    *extent = (Extent){MIN_OF(extent->low, value), MAX_OF(extent->high, value)};
}

/* Points beyond `y` are cut off. */
typedef struct {
    Curve curves[MOST_CURVES];
    size_t count;
    Extent x, y;
    bool counts; /* so that only whole x are labelled */
} Chart;

/* chart.c */
int chart_columns(const Format *format);
void chart_draw(Context *cx, Buffer *out, const Chart *chart, const Format *format);

/* chart_axis.c */

/* Sizes are kept within these, and an extent must be wider than its size over the last. */
#define CHART_LARGEST 1e300
#define CHART_SMALLEST 1e-300
#define CHART_FINEST 1e12

/* Round values, from `first` to `last` times a step of 1, 2 or 5 times a power of ten. */
typedef struct {
    int64_t first, last;
    int multiple, power;
    double step;
} Axis;

typedef struct {
    char text[32];
    int length;
} Label;

bool extent_is_flat(Extent extent);

/* The first covers the extent in at most so many steps. The second keeps within it. */
Axis axis_around(Extent extent, int most_steps);
Axis axis_within(Extent extent, double least_step);
Label axis_label(Context *cx, const Axis *axis, int64_t tick);

#endif
