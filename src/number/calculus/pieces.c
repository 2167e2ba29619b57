/*
 * Cutting an interval into pieces. The expression is rebuilt term by term, and at each edge of a
 * step the work forks: once for each stretch between the roots of the edge's guard, and once for
 * each root. A single point goes the same way, since nothing varies there.
 */
#include "number/calculus/search.h"
#include "number/real/functions.h"

enum { MOST_PIECES = 10000, BOUNDS_PRECISION = 128 };

typedef struct {
    Search *search;
    Visitor *visitor;
    const Expression *expression;
    Numbers values;

    /* At a point that is the root of a guard, the operand that is known for that reason. */
    const Number *point;
    size_t known;
    const Number *known_value;
} Cutter;

typedef struct {
    size_t at, edge;
    int side; /* of the last edge */
    bool has_levels;
    long least, most; /* the whole numbers that the operand may still cross */
} Position;

static bool go_on(Cutter *cutter, Position position, Stretch stretch);

static bool visit_undefined(const Cutter *cutter, Stretch stretch)
{
    return cutter->point || cutter->visitor->piece(cutter->visitor, NULL, stretch);
}

static bool visit_point(const Cutter *outer, const Number *x, size_t known, const Number *value)
{
    Cutter cutter = {
        outer->search, outer->visitor, outer->expression, expression_start(outer->expression, x), x,
        known,         value};
    const bool done = go_on(&cutter, (Position){0}, (Stretch){x, x});
    numbers_free(&cutter.values);
    return done;
}

static bool visit_root(const Cutter *cutter, size_t at, const Edge *edge, const Number *x)
{
    if (!edge->is_defined || !cutter->visitor->point)
        return true;
    const Term *term = &cutter->expression->terms[at];
    const Number value =
        expression_at(cutter->search->cx, &edge->value, cutter->search->unknown, x);
    const bool is_choice = term->action.step == STEP_MIN || term->action.step == STEP_MAX;
    const bool done =
        !number_failed(&value) &&
        visit_point(cutter, x, is_choice ? at : term->operands[edge->operand], &value);
    number_release(value);
    return done;
}

static bool side_on(const Cutter *cutter, const Number *guard, Stretch stretch, int *side)
{
    Context *cx = cutter->search->cx;
    const Number sample = number_varies(guard) ? search_sample(cx, stretch) : number_small(0);
    const Number value = number_failed(&sample)
                             ? sample
                             : expression_at(cx, guard, cutter->search->unknown, &sample);
    const bool decided = number_sign(cx, &value, side);
    number_release(sample);
    number_release(value);
    return decided;
}

/* Two steps can have a value beyond their edge: (-2)^x is 4 at 2, and agm(-1, -2) is real. */
static bool may_leave_out(const Cutter *cutter, const Term *term, Stretch stretch)
{
    Context *cx = cutter->search->cx;
    if (term->action.step == STEP_AGM)
        return context_fail(cx, "with an unknown, the arguments of agm must not be negative");
    return term->action.step != STEP_RAISE || !cutter->visitor->point ||
           !number_varies(&cutter->values.items[term->operands[1]]) ||
           context_doubt(cx,
                         "the part between %s and %s is undecided: a negative number to an unknown "
                         "power has a value only at scattered points",
                         search_describe(cx, stretch.low, -1).text,
                         search_describe(cx, stretch.high, 1).text);
}

static long middle_level(Position position)
{
    return position.least + (position.most - position.least) / 2;
}

/* Goes on beyond an edge, on a stretch where its guard has one sign. */
static bool pass_edge(Cutter *cutter, Position position, const Edge *edge, int side,
                      Stretch stretch)
{
    if (side == 0 ? !edge->is_defined : side == -edge->domain)
        return may_leave_out(cutter, &cutter->expression->terms[position.at], stretch) &&
               visit_undefined(cutter, stretch);
    if (position.has_levels && side < 0)
        position.most = middle_level(position) - 1;
    else if (position.has_levels)
        position.least = middle_level(position) + 1;
    position.side = side;
    position.edge++;
    return go_on(cutter, position, stretch);
}

static bool fail_too_many(Context *cx)
{
    return context_fail(cx,
                        "the expression has more corners, jumps and poles than the limit of %d; "
                        "give a shorter interval",
                        MOST_PIECES);
}

static bool fork_at(Cutter *cutter, Position position, const Edge *edge, Stretch stretch)
{
    Search *search = cutter->search;
    Numbers roots = {0};
    const Found found = number_failed(&edge->guard) ? FOUND_FAILURE
                        : number_varies(&edge->guard)
                            ? roots_of_smooth(search, &edge->guard, stretch, &roots)
                            : FOUND_ROOTS;
    search->pieces += roots.count;
    bool done =
        found != FOUND_FAILURE && (search->pieces <= MOST_PIECES || fail_too_many(search->cx));
    if (found == FOUND_EVERYWHERE)
        numbers_free(&roots);
    for (size_t i = 0; done && i <= roots.count; i++) {
        const Stretch part = {i > 0 ? &roots.items[i - 1] : stretch.low,
                              i < roots.count ? &roots.items[i] : stretch.high};
        int side = 0;
        done = (found == FOUND_EVERYWHERE || side_on(cutter, &edge->guard, part, &side)) &&
               pass_edge(cutter, position, edge, side, part) &&
               (i == roots.count || visit_root(cutter, position.at, edge, part.high));
    }
    numbers_free(&roots);
    number_release(edge->guard);
    number_release(edge->value);
    return done;
}

static bool has_poles_at_levels(Step step)
{
    return step == STEP_GAMMA || step == STEP_LGAMMA || step == STEP_DIGAMMA;
}

static bool find_levels(const Cutter *cutter, Position *position, const Number *x, Stretch stretch,
                        bool only_poles)
{
    const Search *search = cutter->search;
    mpq_t from, to;
    mpq_inits(from, to, NULL);
    Curve *curve = search_curve(search, x, 1);
    bool done =
        (!stretch.low || search_bound(search->cx, from, stretch.low, -1, BOUNDS_PRECISION)) &&
        (!stretch.high || search_bound(search->cx, to, stretch.high, 1, BOUNDS_PRECISION));
    Bounds bounds = search->module->bounds(curve, stretch.low ? from : NULL,
                                           stretch.high ? to : NULL, BOUNDS_PRECISION);
    search->module->curve_release(curve);
    mpq_clears(from, to, NULL);
    if (only_poles)
        bounds = (Bounds){.low = MIN_OF(bounds.low, 1), .high = MIN_OF(bounds.high, 0)};

    /* Bounds may be loose, and a level that is never reached costs little. */
    const double largest = 1e15;
    if (!done || bounds.low < -largest || bounds.high > largest)
        return done && fail_too_many(search->cx);
    *position = (Position){position->at, .has_levels = true, (long)bounds.low - 1,
                           (long)bounds.high + !only_poles};
    return true;
}

static Edge level_edge(Context *cx, const Number *x, long level, Step step)
{
    return (Edge){number_subtract(cx, number_copy(x), number_small(level)),
                  .value = number_small(level), .is_defined = step == STEP_FLOOR};
}

static bool visit_result(const Cutter *cutter, Stretch stretch)
{
    const Number *result = &cutter->values.items[cutter->expression->output];
    return cutter->point ? cutter->visitor->point(cutter->visitor, result, cutter->point)
                         : cutter->visitor->piece(cutter->visitor, result, stretch);
}

static bool go_on(Cutter *cutter, Position position, Stretch stretch)
{
    Context *cx = cutter->search->cx;
    if (!context_has_stack(cx))
        return false;
    for (; position.at < cutter->expression->count; position = (Position){.at = position.at + 1}) {
        const Term *term = &cutter->expression->terms[position.at];
        const Number *x = &cutter->values.items[term->operands[0]];
        const Step step = term->action.step;
        Edge edge;
        bool is_pole = false;
        if (!term->varies || term->count == 0)
            continue;
        if (cutter->known_value && cutter->known == position.at) {
            numbers_set(&cutter->values, position.at, number_copy(cutter->known_value));
            continue;
        }
        if ((step == STEP_FLOOR || has_poles_at_levels(step)) && number_varies(x) &&
            !position.has_levels && !find_levels(cutter, &position, x, stretch, step != STEP_FLOOR))
            return false;
        if (position.has_levels && position.least <= position.most) {
            edge = level_edge(cx, x, middle_level(position), step);
            return fork_at(cutter, position, &edge, stretch);
        }
        if (edge_of(cx, term, &cutter->values, position.edge, &edge))
            return fork_at(cutter, position, &edge, stretch);
        if (has_poles_at_levels(step) && !number_varies(x) &&
            (!number_is_gamma_pole(cx, x, &is_pole) || is_pole))
            return is_pole && visit_undefined(cutter, stretch);
        if (!numbers_set(&cutter->values, position.at,
                         position.has_levels
                             ? edge_level_branch(cx, term, &cutter->values, position.most)
                             : edge_branch(cx, term, &cutter->values, position.side)))
            return false;
    }
    return visit_result(cutter, stretch);
}

static bool has_one_unknown(Context *cx, const Expression *expression)
{
    return !expression->has_other_unknown ||
           context_fail(cx, "this cannot be done while another unknown has no value; only "
                            "derivatives, and integrals of polynomials, can be nested");
}

bool pieces_visit(Search *search, const Number *f, Stretch stretch, Visitor *visitor)
{
    Expression expression;
    expression_init(&expression, f, search->unknown);
    Cutter cutter = {search, visitor, &expression,
                     .values = expression_start(&expression, search->unknown)};
    const bool done =
        has_one_unknown(search->cx, &expression) && go_on(&cutter, (Position){0}, stretch);
    numbers_free(&cutter.values);
    expression_free(&expression);
    return done;
}

bool pieces_visit_point(Search *search, const Number *f, const Number *x, Visitor *visitor)
{
    Expression expression;
    expression_init(&expression, f, search->unknown);
    const bool done =
        has_one_unknown(search->cx, &expression) &&
        visit_point(&(Cutter){search, visitor, .expression = &expression}, x, 0, NULL);
    expression_free(&expression);
    return done;
}
