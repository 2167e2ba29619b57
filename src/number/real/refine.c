/* Enclosing one step, and running a recipe again at a higher precision. */
#include "base/memory.h"
#include "base/parallel.h"
#include "number/real/walk.h"

enum {
    SURE_BITS = 16, /* enough to trust an enclosure's exponent */
    SHRUNK_PRECISION = 127,
    PARALLEL_PRECISION = 30000, /* above this, a step costs more than a thread */
    WINDOW = 64,                /* how far ahead to look for independent steps */
};

/* Just inside MPFR's range, which leaves room to scale any result for printing. */
static const long largest_exponent = (1L << 62) - (1L << 40);

/* A word over a word, not always in lowest terms. */
static bool as_word_ratio(const Number *exact, long *numerator, unsigned long *denominator)
{
    if (number_is_short(exact)) {
        *numerator = exact->small;
        *denominator = (unsigned long)powers_of_ten[exact->scale];
        return true;
    }
    if (exact->kind == NUMBER_RATIO) {
        *numerator = exact->numerator;
        *denominator = exact->word;
        return true;
    }
    if (exact->kind != NUMBER_FRACTION || !mpz_fits_slong_p(mpq_numref(exact->fraction->q)) ||
        !mpz_fits_ulong_p(mpq_denref(exact->fraction->q)))
        return false;
    *numerator = mpz_get_si(mpq_numref(exact->fraction->q));
    *denominator = mpz_get_ui(mpq_denref(exact->fraction->q));
    return true;
}

static void enclose_exact(Ball *result, const Number *exact)
{
    long numerator = 0;
    unsigned long denominator = 0;
    View view;
    if (as_word_ratio(exact, &numerator, &denominator))
        ball_ratio(result, numerator, denominator);
    else
        ball_rational(result, number_mpq(exact, &view));
}

void real_embedded_operands(const Real *real, const Ball *operand, Ball *embedded,
                            const Ball **both)
{
    enclose_exact(embedded, &real->exact);
    both[real->embedding == EMBEDS_SECOND] = embedded;
    both[real->embedding == EMBEDS_FIRST] = operand;
}

/* False unless the exact number is short. */
static bool scale_by_embedded(Ball *result, const Real *real, const Ball *operand)
{
    long above = 0;
    unsigned long below = 0;
    if (!as_word_ratio(&real->exact, &above, &below) || below > LONG_MAX)
        return false;
    if (real->step == STEP_DIVIDE)
        ball_scale(result, operand, above < 0 ? -(long)below : (long)below, unsigned_abs(above));
    else
        ball_scale(result, operand, above, below);
    return true;
}

void real_run_embedding(Ball *result, const Real *real, const Ball *operand)
{
    if (real_scales(real) && scale_by_embedded(result, real, operand))
        return;
    const Ball *both[2];
    Ball embedded;
    ball_init(&embedded, ball_precision(result));
    real_embedded_operands(real, operand, &embedded, both);
    step_enclose(result, (Action){.step = real->step}, both);
    ball_clear(&embedded);
}

static bool goes_to_flint(const Real *real, mpfr_prec_t precision)
{
    return action_needs_flint(real_action(real)) || step_prefers_flint(real->step, precision);
}

static void run_step(const Context *cx, Real *real)
{
    const Ball *balls[MOST_OPERANDS];
    if (real->embedding != EMBEDS_NONE) {
        real_run_embedding(&real->ball, real, &real->operands[0]->ball);
    } else if (real->step == STEP_RATIONAL) {
        enclose_exact(&real->ball, &real->exact);
    } else if (real->step == STEP_SIGNED_ROOT) {
        enclose_exact(&real->ball, &real->exact);
        ball_signed_root(&real->ball);
    } else if (real->step == STEP_DEFINED) {
        cx->flint->enclose_defined(&real->ball, real->defined, real->part);
    } else {
        for (size_t i = 0; i < real->count; i++)
            balls[i] = &real->operands[i]->ball;
        if (cx->flint && goes_to_flint(real, ball_precision(&real->ball)))
            cx->flint->enclose(&real->ball, real_action(real), balls, real->count);
        else
            step_enclose(&real->ball, real_action(real), balls);
    }
}

/* Leaving the range is certain only if the operands are. Otherwise it asks for more precision. */
OUT_OF_LINE static void escape(Real *real)
{
    ball_set_unbounded(&real->ball);
    real->ball.escaped = true;
    for (size_t i = 0; i < real->count; i++)
        real->ball.escaped &= ball_is_accurate(&real->operands[i]->ball, SURE_BITS);
}

/* Touches nothing but `real`, so threads can share a recipe. */
static void enclose(const Context *cx, Real *real, mpfr_prec_t precision)
{
    bool bounded = true;
    for (size_t i = 0; i < real->count; i++)
        bounded &= ball_is_bounded(&real->operands[i]->ball);

    Ball *ball = &real->ball;
    if (ball_precision(ball) != precision)
        ball_set_precision(ball, precision);
    if (bounded)
        run_step(cx, real);
    else
        ball_set_unbounded(ball);

    if (UNLIKELY(ball->escaped || (mpfr_regular_p(ball->middle) &&
                                   labs(mpfr_get_exp(ball->middle)) > largest_exponent)))
        escape(real);
    const bool cut_short = real->step == STEP_DEFINED && cx->interrupted;
    real->precision = ball_is_exact(ball)          ? PRECISION_FINAL
                      : ball->escaped || cut_short ? 0
                                                   : precision;
}

static bool within_range(Context *cx, const Real *real)
{
    return !real->ball.escaped ||
           context_fail(cx, "the result is too large, or too close to zero, for a Real: "
                            "the limit on its exponent is about 1.38e18");
}

bool real_compute(Context *cx, Real *real, mpfr_prec_t precision)
{
    if (UNLIKELY(real->step >= STEP_GAMMA && step_prefers_flint(real->step, precision)))
        context_flint(cx);
    enclose(cx, real, precision);
    return within_range(cx, real);
}

/* An operand that only this recipe refers to is not needed once its last user is done. */
static void shrink_spent_operands(const Real *real)
{
    for (size_t i = 0; i < real->count; i++) {
        Real *operand = real->operands[i];
        if (operand->users == operand->references && ++operand->waiting == operand->users) {
            ball_shrink(&operand->ball, SHRUNK_PRECISION);
            operand->precision = ball_is_exact(&operand->ball) ? PRECISION_FINAL : SHRUNK_PRECISION;
        }
    }
}

static int by_depth(const void *a, const void *b)
{
    const Real *left = *(Real *const *)a, *right = *(Real *const *)b;
    return (left->depth > right->depth) - (left->depth < right->depth);
}

typedef struct {
    const Context *cx;
    Real **nodes;
    mpfr_prec_t precision;
} Batch;

static void enclose_one(void *state, size_t index, UNUSED int cores)
{
    const Batch *batch = state;
    enclose(batch->cx, batch->nodes[index], batch->precision);
}

/* What the module has defined has caches, which threads must not share. */
static bool can_share(const Walk *stale)
{
    for (size_t at = 0; at < stale->count; at++)
        if (stale->nodes[at]->step == STEP_DEFINED)
            return false;
    return true;
}

/* Nodes of one depth cannot depend on each other, so they run as a batch. */
static bool run_stale(Context *cx, const Walk *stale, mpfr_prec_t precision, bool shrinks)
{
    const int cores = precision > PARALLEL_PRECISION && can_share(stale) ? parallel_cores() : 1;
    for (size_t at = 0; cores > 1 && at < stale->count; at += WINDOW)
        qsort(stale->nodes + at, MIN_OF(WINDOW, stale->count - at), sizeof(Real *), by_depth);

    for (size_t at = 0; at < stale->count;) {
        Batch batch = {cx, stale->nodes + at, precision};
        size_t count = 1;
        while (cores > 1 && at + count < stale->count &&
               batch.nodes[count]->depth == batch.nodes[0]->depth)
            count++;
        if (!context_poll(cx))
            return false;
        parallel_for(count, enclose_one, &batch, cores);
        for (; count > 0; count--, at++) {
            if (!within_range(cx, stale->nodes[at]))
                return false;
            if (shrinks)
                shrink_spent_operands(stale->nodes[at]);
        }
    }
    return context_poll(cx);
}

static bool is_stale(const Real *real, long precision)
{
    return real->precision < precision;
}

bool real_refine(Context *cx, Real *real, mpfr_prec_t precision)
{
    if (real->precision >= precision)
        return true;
    Walk stale = {0};
    walk_from(&stale, real, is_stale, precision);
    for (size_t i = 0; i < stale.count && !cx->flint_sought; i++)
        if (step_prefers_flint(stale.nodes[i]->step, precision))
            context_flint(cx);
    const bool done =
        run_stale(cx, &stale, precision, precision > SHRINK_PRECISION && !real->limited);
    walk_end(&stale);
    return done;
}
