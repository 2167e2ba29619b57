/*
 * The roots of a smooth expression, from left to right. Each step is proved to hold no root or
 * exactly one, and its length doubles or halves as that succeeds. Steps that keep shrinking are
 * near a multiple root, which is then guessed, proved and stepped over.
 */
#include "number/calculus/search.h"
#include "number/real/survey.h"

enum {
    BASE_PRECISION = 64,
    MOST_LOST_BITS = 16384,
    PATIENCE = 48, /* failed steps between guesses */
    GUESS_BITS = 192,
};

typedef struct {
    Search *search;
    const Number *g;
    Curve *curve;
    Numbers *roots;
    mpq_t at, step;
    long lost, failures;
    Survey cost;
} March;

static bool fail_undecided(const March *march, mpq_srcptr from, mpq_srcptr to)
{
    MPFR_DECL_INIT(low, BASE_PRECISION);
    MPFR_DECL_INIT(high, BASE_PRECISION);
    mpfr_set_q(low, from, MPFR_RNDD);
    mpfr_set_q(high, to, MPFR_RNDU);
    Description part;
    mpfr_snprintf(part.text, sizeof part.text, "%.10RDg and %.10RUg", low, high);
    if (march->roots->count >= MOST_ROOTS)
        return context_fail(march->search->cx,
                            "there are more roots than the limit of %d, so the part between %s is "
                            "undecided; give a shorter interval",
                            MOST_ROOTS, part.text);
    return context_fail(march->search->cx,
                        "the part between %s cannot be decided within the limit on the work; if "
                        "the curve only touches zero there, solve for its derivative",
                        part.text);
}

static bool record_simple_root(March *march, mpq_srcptr to)
{
    Search *search = march->search;
    const Number root =
        search_define(search, search->module->root(march->curve, march->at, to), march->g);
    return numbers_add(march->roots, root);
}

static bool march_to(March *march, mpq_srcptr end);

/* Goes up to a proved root, and on from just beyond it. */
static bool step_over(March *march, const Number *root, mpq_srcptr end)
{
    mpq_t room, before, after;
    mpq_inits(room, before, after, NULL);
    mpq_sub(room, end, march->at);
    const bool apart =
        beside_point(march->search, march->g, root, -1, room, before) == BESIDE_CLEAR &&
        beside_point(march->search, march->g, root, 1, room, after) == BESIDE_CLEAR;
    const bool done =
        (apart || (context_poll(march->search->cx) && fail_undecided(march, march->at, end))) &&
        march_to(march, before) && numbers_add(march->roots, number_copy(root));
    mpq_set(march->at, after);
    march->lost = 0;
    mpq_clears(room, before, after, NULL);
    return done;
}

/* Looks ahead in ever longer windows. */
static bool try_guesses(March *march, mpq_srcptr end)
{
    mpq_t ahead;
    mpq_init(ahead);
    Number root = number_failure();
    bool found = false;
    for (mp_bitcnt_t bits = 2; !found && bits < 24; bits += 3) {
        mpq_mul_2exp(ahead, march->step, bits);
        mpq_add(ahead, ahead, march->at);
        found = guess_root(march->search, march->g, march->at,
                           mpq_cmp(ahead, end) < 0 ? ahead : end, true, &root);
        march->search->work += 500;
        if (mpq_cmp(ahead, end) >= 0)
            break;
    }
    mpq_clear(ahead);
    const bool done = !found || step_over(march, &root, end);
    number_release(root);
    return done;
}

static bool take_step(March *march, mpq_srcptr to, mpq_srcptr end)
{
    Search *search = march->search;
    const long precision = BASE_PRECISION + march->lost +
                           MAX_OF(search_exponent(to) - search_exponent(march->step), 0);
    const double limbs = (double)precision / BASE_PRECISION;
    search->work +=
        (4 + march->cost.sums + march->cost.products / 10 + 2 * march->cost.slow * limbs) * limbs *
        (1 + limbs / 8);
    const Verdict verdict = search->module->examine(march->curve, march->at, to, precision);
    if (verdict == VERDICT_ONE_ROOT && !record_simple_root(march, to))
        return false;
    if (verdict == VERDICT_ONE_ROOT || verdict == VERDICT_NO_ROOT) {
        mpq_set(march->at, to);
        mpq_mul_2exp(march->step, march->step, 1);
        march->lost -= march->lost > 0;
        march->failures = verdict == VERDICT_ONE_ROOT ? 0 : march->failures;
        return true;
    }
    mpq_div_2exp(march->step, march->step, 1);
    if (verdict == VERDICT_TOO_COARSE)
        march->lost = MIN_OF(march->lost + march->lost / 8 + 16, MOST_LOST_BITS);
    return ++march->failures % PATIENCE != 0 || try_guesses(march, end);
}

static bool march_to(March *march, mpq_srcptr end)
{
    Context *cx = march->search->cx;
    mpq_t to;
    mpq_init(to);
    bool going = context_has_stack(cx);
    while (going && mpq_cmp(march->at, end) < 0) {
        mpq_add(to, march->at, march->step);
        going =
            context_poll(cx) &&
            ((march->search->work < march->search->most_work && march->roots->count < MOST_ROOTS) ||
             fail_undecided(march, march->at, end)) &&
            take_step(march, mpq_cmp(to, end) < 0 ? to : end, end);
    }
    mpq_clear(to);
    return going;
}

/* The length of the stretch, or some length if it has none. */
static bool measure(Context *cx, Stretch stretch, mpq_t room)
{
    mpq_set_ui(room, 1, 1);
    if (!stretch.low || !stretch.high)
        return true;
    const Number length = number_subtract(cx, number_copy(stretch.high), number_copy(stretch.low));
    int sign = 0;
    const bool done = (!number_is_real(&length) || real_locate(cx, length.real, &sign)) &&
                      search_bound(cx, room, &length, -1, BASE_PRECISION);
    number_release(length);
    return done;
}

static bool clear_end(const March *march, Stretch stretch, int side, mpq_srcptr room, mpq_t clear)
{
    Context *cx = march->search->cx;
    const Number *end = side > 0 ? stretch.low : stretch.high,
                 *other = side > 0 ? stretch.high : stretch.low;
    mpq_t beyond;
    mpq_init(beyond);
    const Beside beside =
        end ? beside_point(march->search, march->g, end, side, room, clear)
        : other && !search_bound(cx, beyond, other, side, BASE_PRECISION) ? BESIDE_FAILED
        : beside_infinity(march->search, march->g, -side, beyond, clear)  ? BESIDE_CLEAR
                                                                          : BESIDE_UNDECIDED;
    mpq_clear(beyond);
    const Description place = search_describe(cx, end, -side);
    if (!end && beside == BESIDE_UNDECIDED)
        return context_fail(
            cx, "the corners and poles toward %s cannot be found; use a finite limit", place.text);
    if (beside == BESIDE_UNDEFINED)
        return context_doubt(cx,
                             "the expression is undefined at %s, and a root within 2^%ld of that "
                             "could not be ruled out",
                             place.text, search_exponent(room) - 64);
    return beside == BESIDE_CLEAR ||
           (beside == BESIDE_UNDECIDED &&
            context_fail(cx,
                         "the part just %s %s cannot be decided; move that end of the interval, or "
                         "simplify the expression",
                         side > 0 ? "above" : "below", place.text));
}

/* A root of a simple form replaces the one that only its expression defines. */
static bool polish(const March *march, size_t index)
{
    Search *search = march->search;
    Number *root = &march->roots->items[index], exact;
    if (!number_is_real(root) || root->real->step != STEP_DEFINED)
        return true;
    mpq_t low, high;
    mpq_inits(low, high, NULL);
    const bool done = search_bound(search->cx, low, root, -1, GUESS_BITS) &&
                      search_bound(search->cx, high, root, 1, GUESS_BITS);
    if (done && guess_root(search, march->g, low, high, false, &exact))
        numbers_set(march->roots, index, exact);
    else if (numbers_add(&search->known_zeros, number_copy(march->g)))
        numbers_add(&search->known_zeros, number_copy(root));
    mpq_clears(low, high, NULL);
    return done;
}

bool march_through(Search *search, const Number *g, Stretch stretch, Numbers *roots)
{
    const Number slope = expression_slope(search->cx, g, search->unknown, search->unknown);
    if (number_failed(&slope))
        return false;
    March march = {search, g, search_curve(search, (const Number[]){*g, slope}, 2), .roots = roots,
                   .cost = survey_recipe(g->real)};
    mpq_t room, end;
    mpq_inits(room, end, march.at, march.step, NULL);
    const size_t first = roots->count;
    bool done = measure(search->cx, stretch, room) &&
                clear_end(&march, stretch, 1, room, march.at) &&
                clear_end(&march, stretch, -1, room, end);

    /* An odd length keeps the steps from ending on round numbers, where roots like to be. */
    search_set_scaled(march.step, 761, search_exponent(room) - 10);
    done = done && march_to(&march, end);
    for (size_t index = first; done && index < roots->count; index++)
        done = polish(&march, index);
    mpq_clears(room, end, march.at, march.step, NULL);
    search->module->curve_release(march.curve);
    number_release(slope);
    return done;
}
