/* Choosing round values to mark on an axis, and writing them. */
#include "builtin/chart.h"

#include <stdio.h>

#include "number/arithmetic.h"

/* A value that misses a tick by less than this many steps is on it. */
static const double slack = 1e-3;

static double size_of(Extent extent)
{
    return MAX_OF(__builtin_fabs(extent.low), __builtin_fabs(extent.high));
}

bool extent_is_flat(Extent extent)
{
    return extent.high - extent.low <= size_of(extent) / CHART_FINEST;
}

static int64_t round_down(double steps)
{
    const int64_t whole = (int64_t)(steps + slack);
    return whole - ((double)whole > steps + slack);
}

static int64_t round_up(double steps)
{
    return -round_down(-steps);
}

static void lengthen_step(Axis *axis)
{
    axis->step *= axis->multiple == 2 ? 2.5 : 2;
    axis->power += axis->multiple == 5;
    axis->multiple = axis->multiple == 1 ? 2 : axis->multiple == 2 ? 5 : 1;
}

static Axis step_from(double least)
{
    Axis axis = {.multiple = 1, .step = 1};
    for (; axis.step > least; axis.power--)
        axis.step /= 10;
    while (axis.step < least * (1 - slack))
        lengthen_step(&axis);
    return axis;
}

Axis axis_around(Extent extent, int most_steps)
{
    if (extent_is_flat(extent)) {
        const double margin = size_of(extent) > 0 ? size_of(extent) / 2 : 1;
        extent = (Extent){extent.low - margin, extent.high + margin};
    }
    for (Axis axis = step_from((extent.high - extent.low) / most_steps);; lengthen_step(&axis)) {
        axis.first = round_down(extent.low / axis.step);
        axis.last = round_up(extent.high / axis.step);
        if (axis.last - axis.first <= most_steps)
            return axis;
    }
}

Axis axis_within(Extent extent, double least_step)
{
    Axis axis = step_from(least_step);
    axis.first = round_up(extent.low / axis.step);
    axis.last = round_down(extent.high / axis.step);
    return axis;
}

Label axis_label(Context *cx, const Axis *axis, int64_t tick)
{
    const double size = size_of((Extent){(double)axis->first, (double)axis->last}) * axis->step;
    Format format = format_default();
    if (tick != 0 && ((size > 2e6 && axis->power > 2) || size < 2e-4))
        format.notation = NOTATION_SCIENTIFIC;
    const Number value =
        number_multiply(cx, number_small(tick * axis->multiple),
                        number_power(cx, number_small(10), number_small(axis->power)));
    Buffer text = {0};
    if (!number_failed(&value))
        format_number(cx, &text, &value, &format);
    Label label;
    snprintf(label.text, sizeof label.text, "%s", buffer_text(&text));
    label.length = (int)strlen(label.text);
    buffer_free(&text);
    number_release(value);
    return label;
}
