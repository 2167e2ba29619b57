/*
 * Showing that there is no root just beside a point. Either the expression keeps away from zero
 * there, or it and its first derivatives are exactly zero at the point, and the next one keeps
 * away.
 */
#include "number/calculus/search.h"

enum {
    NEAR_BITS = 64,      /* the stretch shrinks to this before anything is proved at the point, */
    NEAREST_BITS = 4096, /* and to this afterwards */
    MOST_MULTIPLICITY = 12,
    MOST_DERIVATIVE_STEPS = 20000,
    FARTHEST_BITS = 1024,
};

typedef struct {
    Search *search;
    const Number *point;
    int side;
    mpq_srcptr room;
    mpq_ptr clear;
} Approach;

/* Sets `near` just behind the point, and `clear` 2^-bits of the room ahead of it. */
static bool mark_out(const Approach *approach, mpq_t near, long bits, long *precision)
{
    Context *cx = approach->search->cx;
    mpq_t reach;
    mpq_init(reach);
    const long exponent = search_exponent(approach->room) - bits;
    search_set_scaled(reach, approach->side, exponent);
    bool done = search_bound(cx, near, approach->point, 1, NEAR_BITS);
    *precision = 2L * NEAR_BITS + 2 * MAX_OF(MAX_OF(search_exponent(near), 0) - exponent, 0);
    done = done && search_bound(cx, near, approach->point, -approach->side, *precision) &&
           search_bound(cx, approach->clear, approach->point, approach->side, *precision);
    mpq_add(approach->clear, approach->clear, reach);
    mpq_clear(reach);
    return done;
}

static Beside keeps_away(const Approach *approach, const Number *g, long least_bits, long most_bits)
{
    const Search *search = approach->search;
    Curve *curve = search_curve(search, g, 1);
    mpq_t near;
    mpq_init(near);
    Beside beside = BESIDE_UNDECIDED;
    for (long bits = least_bits, precision = 0; beside == BESIDE_UNDECIDED && bits <= most_bits;
         bits *= 2) {
        const bool rightward = approach->side > 0;
        if (!mark_out(approach, near, bits, &precision))
            beside = BESIDE_FAILED;
        else if (search->module
                     ->bounds(curve, rightward ? near : approach->clear,
                              rightward ? approach->clear : near, precision)
                     .sign != PROVED_NOTHING)
            beside = BESIDE_CLEAR;
    }
    mpq_clear(near);
    search->module->curve_release(curve);
    return beside;
}

static Beside by_derivatives(const Approach *approach, const Number *g, int order)
{
    Search *search = approach->search;
    Beside beside = keeps_away(approach, g, 2, NEAR_BITS);
    if (beside != BESIDE_UNDECIDED)
        return beside;
    const Zero zero = guess_is_zero(search, g, approach->point);
    if (zero != ZERO_PROVED) {
        beside =
            zero == ZERO_UNPROVED ? beside : keeps_away(approach, g, 2L * NEAR_BITS, NEAREST_BITS);
        return beside == BESIDE_UNDECIDED && zero == ZERO_UNDEFINED && order == 0 ? BESIDE_UNDEFINED
                                                                                  : beside;
    }
    if (order == MOST_MULTIPLICITY || !number_varies(g) || g->real->size > MOST_DERIVATIVE_STEPS)
        return BESIDE_UNDECIDED;
    const Number slope = expression_slope(search->cx, g, search->unknown, search->unknown);
    beside = number_failed(&slope) ? BESIDE_FAILED : by_derivatives(approach, &slope, order + 1);
    number_release(slope);
    return beside;
}

/* Beside a point where g is undefined, `clear` is set to the edge of a very short stretch in doubt.
 */
Beside beside_point(Search *search, const Number *g, const Number *point, int side, mpq_srcptr room,
                    mpq_t clear)
{
    const Approach approach = {search, point, side, room, clear};
    const Beside beside = by_derivatives(&approach, g, 0);
    mpq_t near;
    mpq_init(near);
    long precision = 0;
    const bool marked =
        beside != BESIDE_UNDEFINED || mark_out(&approach, near, NEAR_BITS, &precision);
    mpq_clear(near);
    return marked && context_poll(search->cx) ? beside : BESIDE_FAILED;
}

bool beside_infinity(Search *search, const Number *g, int side, mpq_srcptr beyond, mpq_t clear)
{
    Curve *curve = search_curve(search, g, 1);
    bool found = false;
    for (long bits = 2; !found && bits <= FARTHEST_BITS; bits *= 2) {
        search_set_scaled(clear, side, bits + MAX_OF(search_exponent(beyond), 0));
        found =
            search->module
                ->bounds(curve, side > 0 ? clear : NULL, side > 0 ? NULL : clear, 2L * NEAR_BITS)
                .sign != PROVED_NOTHING;
    }
    search->module->curve_release(curve);
    return found;
}
