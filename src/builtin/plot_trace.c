#include "builtin/plot_trace.h"

#include "base/memory.h"

enum { HALVINGS = 30, NEAR_FRACTION = 1024, DOTS_DOWN = 64 };

/* The scale ignores this share of the width on each side of a pole, and at most the second in all.
 */
static const double pole_reach = 0.05, all_poles_reach = 0.2;

static Point point_at(const Tracer *tracer, double x)
{
    Point point = {.x = x};
    point.defined = x >= 0 && x <= 1 && tracer->value_at(tracer->state, x, &point.y);
    point.joined = point.defined;
    return point;
}

/* In a `direction` of 1 the greater value is the higher, and in one of -1 the lesser. */
static bool is_higher(const Point *a, const Point *b, int direction)
{
    return a->defined && (!b->defined || a->y * direction > b->y * direction);
}

static Point higher_side(const Tracer *tracer, double x, double distance, int direction)
{
    const Point left = point_at(tracer, x - distance), right = point_at(tracer, x + distance);
    return is_higher(&left, &right, direction) ? left : right;
}

static Point climb(const Tracer *tracer, Point top, int direction)
{
    double distance = 1 / (double)tracer->steps;
    for (int i = 0; i < HALVINGS; i++) {
        distance /= 2;
        const Point side = higher_side(tracer, top.x, distance, direction);
        if (is_higher(&side, &top, direction))
            top = side;
    }
    return top;
}

/* A peak levels off. Even a logarithm gains more in the last thousandth than in all before it. */
static bool is_pole(const Tracer *tracer, const Point *top, int direction)
{
    const double step = 1 / (double)tracer->steps;
    const Point far = higher_side(tracer, top->x, step, direction);
    const Point near = higher_side(tracer, top->x, step / NEAR_FRACTION, direction);
    if (!far.defined || !is_higher(&near, &far, direction))
        return top->y * direction >= CHART_LARGEST && far.y * direction < CHART_LARGEST;
    return near.y * direction >= CHART_LARGEST ||
           (top->y - near.y) * direction > (near.y - far.y) * direction;
}

static bool is_summit(const Curve *curve, size_t at, int direction)
{
    const Point none = {0}, *point = &curve->points[at];
    const Point *before = at > 0 ? point - 1 : &none;
    const Point *after = at + 1 < curve->count ? point + 1 : &none;
    return is_higher(point, before, direction) && !is_higher(after, point, direction);
}

/* Moves each summit to its true top, or breaks the curve at its pole. Returns how many poles. */
static size_t explore_summits(const Tracer *tracer, Curve *curve, double *poles)
{
    size_t count = 0;
    for (size_t i = 0; i < curve->count; i++) {
        for (int direction = -1; direction <= 1; direction += 2) {
            if (!is_summit(curve, i, direction))
                continue;
            Point *point = &curve->points[i];
            const Point top = climb(tracer, *point, direction);
            if (is_pole(tracer, &top, direction)) {
                poles[count++] = top.x;
                point[top.x > point->x && i + 1 < curve->count].joined = false;
            } else {
                *point = (Point){top.x, top.y, true, point->joined};
            }
        }
    }
    return count;
}

static Extent extent_between_poles(const Curve *curve, const double *poles, size_t count)
{
    const double reach = MIN_OF(pole_reach, all_poles_reach / (double)MAX_OF(count, 1));
    Extent all = EXTENT_EMPTY, clear = EXTENT_EMPTY;
    for (const Point *point = curve->points; point < curve->points + curve->count; point++) {
        size_t passed = 0;
        while (passed < count && __builtin_fabs(point->x - poles[passed]) > reach)
            passed++;
        if (point->defined)
            extent_include(passed == count ? &clear : &all, point->y);
    }
    return clear.low <= clear.high ? clear : all;
}

static double rise(const Point *a, const Point *b)
{
    return __builtin_fabs(a->y - b->y);
}

/* Follows the steeper half. A slope then shrinks, and a jump does not. */
static bool is_unbroken(const Tracer *tracer, Point left, Point right, double unseen)
{
    const double enough = MAX_OF(rise(&left, &right) * 0.6, unseen);
    for (int i = 0; i < HALVINGS && rise(&left, &right) > enough; i++) {
        const Point middle = point_at(tracer, (left.x + right.x) / 2);
        if (!middle.defined)
            return false;
        *(rise(&left, &middle) > rise(&middle, &right) ? &right : &left) = middle;
    }
    return rise(&left, &right) <= enough;
}

void trace_curve(const Tracer *tracer, Curve *curve, Extent *extent)
{
    curve->count = tracer->steps + 1;
    curve->points = memory_zeroed(curve->count, sizeof *curve->points);
    for (size_t i = 0; i < curve->count; i++)
        curve->points[i] = point_at(tracer, (double)i / (double)tracer->steps);

    double *poles = memory_zeroed(2 * curve->count, sizeof *poles);
    const Extent own = extent_between_poles(curve, poles, explore_summits(tracer, curve, poles));
    free(poles);
    *extent = (Extent){MIN_OF(extent->low, own.low), MAX_OF(extent->high, own.high)};

    curve->points[0].joined = false;
    for (Point *point = curve->points + 1; point < curve->points + curve->count; point++)
        point->joined = point->joined && point[-1].defined &&
                        is_unbroken(tracer, point[-1], *point, (own.high - own.low) / DOTS_DOWN);
}
