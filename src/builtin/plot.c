/* plot: from its arguments to the points of a chart. */
#include <stdio.h>

#include "base/memory.h"
#include "builtin/plot_trace.h"
#include "builtin/unknown.h"
#include "eval/sequence.h"
#include "number/real/real.h"
#include "value/list.h"

enum { SAMPLES_PER_COLUMN = 3, ENOUGH_BITS = 50, LAST_PRECISION = 8192 };

/* A Real that is still not told from zero at the last precision is drawn there. */
static bool to_double(Context *cx, const Number *x, double *value)
{
    MPFR_DECL_INIT(near, 53);
    View view;
    if (known_value(x)) {
        mpfr_set_q(near, number_mpq(known_value(x), &view), MPFR_RNDN);
    } else {
        const Ball *ball = &x->real->ball;
        for (mpfr_prec_t bits = 128; !ball_is_accurate(ball, ENOUGH_BITS); bits *= 4) {
            if (ball_is_bounded(ball) &&
                (bits > LAST_PRECISION || ball_largest(ball).exponent < -LAST_PRECISION / 8))
                break;
            if (bits > LAST_PRECISION)
                return context_fail(cx, "a value could not be worked out well enough to plot");
            if (!real_refine(cx, x->real, bits))
                return false;
        }
        mpfr_mul_ui(near, ball->middle, ball_is_accurate(ball, 1), MPFR_RNDN);
    }
    const double size = __builtin_fabs(mpfr_get_d(near, MPFR_RNDN));
    *value = mpfr_sgn(near) * MIN_OF(MAX_OF(size, CHART_SMALLEST), CHART_LARGEST);
    return true;
}

/* One curve: an expression, or one item of the list that it gives. */
typedef struct {
    Machine *m;
    const Node *name, *expression;
    Number start, width;
    size_t item, items; /* the second is 0 until a list is seen */
    bool found, stopped;
} Sampling;

static Value evaluate_at(const Sampling *job, double share)
{
    Context *cx = job->m->cx;
    mpq_t q;
    mpq_init(q);
    mpq_set_d(q, share);
    const Number x = number_add(cx, number_copy(&job->start),
                                number_multiply(cx, number_copy(&job->width), number_wrap_mpq(q)));
    return number_failed(&x) || !context_poll(cx)
               ? number_replace(x, number_failure())
               : unknown_evaluate(job->m, job->name, x, job->expression);
}

static bool take_height(Sampling *job, const Value *value, double *y)
{
    if (value->kind == VALUE_LIST && job->item < list_of(value)->count) {
        job->items = list_of(value)->count;
        value = &list_of(value)->items[job->item];
    }
    if (value_is_number(value))
        return to_double(job->m->cx, value, y);
    if (value_failed(value))
        return false;
    job->stopped = !number_is_complex(value) || !job->m->cx->complex;
    machine_fail(job->m, job->expression->span, "plot takes real numbers, not %s%s",
                 machine_type_of(job->m, value).text,
                 number_is_complex(value) ? "; plot re(...), im(...) or abs(...)" : "");
    return false;
}

/* An ordinary error is a gap. Its message stays in the Context, in case there is nothing else. */
static bool value_at(void *state, double share, double *y)
{
    Sampling *job = state;
    if (job->stopped)
        return false;
    job->m->error_source = NULL;
    const Value value = evaluate_at(job, share);
    const bool defined = take_height(job, &value, y);
    value_release(value);
    const Failure failure = job->m->cx->failure;
    job->found |= defined;
    job->stopped |= !defined && (job->m->halted ||
                                 (failure != FAILURE_ERROR && failure != FAILURE_TOO_MANY_DIGITS));
    return defined;
}

static Curve *add_curve(Context *cx, Chart *chart)
{
    if (chart->count < MOST_CURVES)
        return &chart->curves[chart->count++];
    context_fail(cx, "there are more curves than the limit of %d", MOST_CURVES);
    return NULL;
}

static void name_curve(Curve *curve, const Machine *m, const Node *node, size_t item, size_t items)
{
    curve->name =
        text_excerpt(source_at(m->source, node->span.start), node->span.end - node->span.start);
    if (items > 0)
        snprintf(curve->name.text, sizeof curve->name.text, "item %zu", item);
}

static bool trace_expression(Chart *chart, Sampling job)
{
    Tracer tracer = {value_at, &job, 1};
    while (tracer.steps < SAMPLES_PER_COLUMN * (size_t)chart_columns(job.m->format))
        tracer.steps *= 2;
    do {
        Curve *curve = add_curve(job.m->cx, chart);
        if (!curve)
            return false;
        job.found = false;
        trace_curve(&tracer, curve, &chart->y);
        if (job.stopped || !job.found)
            return false;
        job.m->error_source = NULL;
        name_curve(curve, job.m, job.expression, job.item, job.items);
        for (Point *point = curve->points; point < curve->points + curve->count; point++)
            point->x = chart->x.low + point->x * (chart->x.high - chart->x.low);
    } while (++job.item < job.items);
    return true;
}

static bool require_drawable(Context *cx, Extent extent)
{
    const double size = MAX_OF(-extent.low, extent.high);
    return (size < CHART_LARGEST && (size == 0 || size > CHART_SMALLEST)) ||
           context_fail(cx, "plot takes sizes only from the limit of 1e-300 to that of 1e300; "
                            "scale the values, or plot their logarithm");
}

static bool find_end(const Call *call, const Node *argument, Number *end, double *near)
{
    *end = unknown_point(call, argument);
    if (number_varies(end))
        return context_fail(call->cx, "the ends of a plot cannot depend on an unknown");
    return !number_failed(end) && to_double(call->cx, end, near);
}

static bool require_interval(Context *cx, Extent x)
{
    if (x.low > x.high)
        return context_fail(cx, "plot takes the lower end of its interval first");
    return require_drawable(cx, x) &&
           (!extent_is_flat(x) ||
            context_fail(cx, "the ends of a plot must differ within their first 12 digits"));
}

/* The items of a written list are traced apart, so that a gap in one is no gap in the others. */
static bool chart_expressions(const Call *call, Chart *chart)
{
    Unknown unknown;
    Number start = number_small(0), end = start;
    bool going = unknown_find(call, &unknown) &&
                 find_end(call, unknown.rest, &start, &chart->x.low) &&
                 find_end(call, unknown.rest->next, &end, &chart->x.high) &&
                 require_interval(call->cx, chart->x);
    if (going) {
        end = number_subtract(call->cx, end, number_copy(&start));
        const bool several = unknown.expression->kind == NODE_LIST && unknown.expression->child;
        for (const Node *node = several ? unknown.expression->child : unknown.expression;
             going && node; node = several ? node->next : NULL)
            going = trace_expression(chart,
                                     (Sampling){call->m, unknown.name, node, start, .width = end});
    }
    number_release(start);
    number_release(end);
    return going;
}

static bool chart_numbers(const Call *call, Chart *chart, const List *list)
{
    Curve *curve = add_curve(call->cx, chart);
    if (!curve || list->count == 0)
        return curve && context_fail(call->cx, "there is nothing to plot in an empty list");
    snprintf(curve->name.text, sizeof curve->name.text, "item %zu", chart->count - 1);
    curve->points = memory_zeroed(list->count, sizeof *curve->points);
    for (size_t i = 0; i < list->count; i++) {
        Point *point = &curve->points[curve->count++];
        *point = (Point){.x = (double)i, .defined = true, .joined = i > 0};
        if (!value_is_number(&list->items[i]))
            return context_fail(call->cx, "plot takes real numbers, not %s",
                                machine_type_of(call->m, &list->items[i]).text);
        if (!context_poll(call->cx) || !to_double(call->cx, &list->items[i], &point->y))
            return false;
        extent_include(&chart->x, point->x);
        extent_include(&chart->y, point->y);
    }
    return true;
}

static bool chart_list(const Call *call, Chart *chart)
{
    Value value = evaluate(call->m, ((const Node *)call->args->pointer)->child);
    if (value.kind == VALUE_RANGE)
        value = value_replace(value, sequence_to_list(call->m, &value));
    if (value.kind != VALUE_LIST) {
        if (!value_failed(&value))
            context_fail(call->cx, "plot takes a list, not %s",
                         machine_type_of(call->m, &value).text);
        if (call->cx->failure == FAILURE_ERROR)
            context_advise(call->cx,
                           "; an expression needs an interval, as in plot(sin(x), 0, 10)");
        value_release(value);
        return false;
    }
    chart->counts = true;
    chart->x = (Extent){0, 1};
    const List *list = list_of(&value);
    size_t lists = 0;
    while (lists < list->count && list->items[lists].kind == VALUE_LIST)
        lists++;
    const bool several = lists > 0 && lists == list->count;
    bool going = several || chart_numbers(call, chart, list);
    for (size_t i = 0; several && going && i < lists; i++)
        going = chart_numbers(call, chart, list_of(&list->items[i]));
    value_release(value);
    return going;
}

static Value plot(const Call *call)
{
    if (call->count == 2)
        return number_fail(call->cx,
                           "plot takes both ends of an interval, as in plot(sin(x), 0, 10)");
    Chart chart = {.y = EXTENT_EMPTY};
    Buffer text = {0};
    bool done = (call->count == 1 ? chart_list : chart_expressions)(call, &chart) &&
                require_drawable(call->cx, chart.y);
    if (done) {
        chart_draw(call->cx, &text, &chart, call->m->format);
        done = call->m->host.write(call->m->host.state, text.bytes, text.length);
    }
    buffer_free(&text);
    while (chart.count > 0)
        free(chart.curves[--chart.count].points);
    return done ? value_none() : value_failure();
}

const Builtin builtin_plots[] = {
    BUILTIN(
        "plot", "(expression[, name], a, b)", 1, 4, BUILTIN_QUOTES, plot,
        "Draws an expression, or a list of them, as its unknown goes from a to b. Poles and "
        "places where it is undefined are gaps. Given only a list of numbers, or a list of such "
        "lists, it draws them against their positions.",
        "plot(sqrt(x), 0, 9)",
        "  3 ┤                                                                     ⣀⣀⣀⡤⠤\n"
        "    │                                                         ⢀⣀⣀⣠⠤⠤⠔⠒⠒⠊⠉⠉⠁\n"
        "2.5 ┤                                               ⢀⣀⣀⠤⠤⠴⠒⠒⠋⠉⠉\n"
        "    │                                      ⣀⣀⡠⠤⠤⠒⠒⠋⠉⠁\n"
        "  2 ┤                              ⣀⣀⠤⠤⠒⠒⠉⠉⠁\n"
        "    │                      ⢀⣀⡠⠤⠖⠒⠉⠉\n"
        "1.5 ┤                ⢀⣀⠤⠖⠒⠉⠉\n"
        "    │           ⣀⡠⠔⠒⠉⠁\n"
        "  1 ┤       ⣀⠤⠒⠋⠁\n"
        "    │   ⢀⡠⠖⠉\n"
        "0.5 ┤ ⢀⠴⠋\n"
        "    │⢠⠃\n"
        "  0 ┤⠎\n"
        "    └┬───────┬───────┬───────┬───────┬────────┬───────┬───────┬───────┬───────┬\n"
        "     0       1       2       3       4        5       6       7       8       9"),
    {0},
};
