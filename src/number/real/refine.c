/* Running a recipe again at a higher precision: each stale node once, and without recursion. */
#include "base/memory.h"
#include "base/parallel.h"
#include "number/real/real.h"

enum {
    SURE_BITS = 16,          /* enough to trust an enclosure's exponent */
    SHRINK_PRECISION = 2048, /* above this, inner enclosures are not worth their memory */
    SHRUNK_PRECISION = 127,
    PARALLEL_PRECISION = 30000, /* above this, a step costs more than a thread */
    WINDOW = 64,                /* how far ahead to look for independent steps */
};

/* Just inside MPFR's range, which leaves room to scale any result for printing. */
static const long largest_exponent = (1L << 62) - (1L << 40);

typedef struct {
    Real **nodes;
    size_t count, capacity;
} Nodes;

static void run_step(Real *real)
{
    Real *const *operands = real->operands;
    View view;
    switch (real->step.kind) {
    case STEP_CONSTANT:
        real->step.constant(&real->ball);
        break;
    case STEP_EXACT:
        real->step.exact(&real->ball, number_mpq(&real->exact, &view));
        break;
    case STEP_UNARY:
        real->step.unary(&real->ball, &operands[0]->ball);
        break;
    case STEP_BINARY:
        real->step.binary(&real->ball, &operands[0]->ball, &operands[1]->ball);
        break;
    case STEP_INDEXED:
        real->step.indexed(&real->ball, &operands[0]->ball, real->exact.small);
        break;
    case STEP_FROZEN:
        break;
    }
}

/* Touches nothing but `real`, so threads can share a recipe. */
static void enclose(Real *real, mpfr_prec_t precision)
{
    bool bounded = true, sure = true;
    real->reach = 0;
    for (size_t i = 0; i < COUNT_OF(real->operands) && real->operands[i]; i++) {
        bounded &= ball_is_bounded(&real->operands[i]->ball);
        sure &= ball_is_accurate(&real->operands[i]->ball, SURE_BITS);
        real->reach = MAX_OF(real->reach, real->operands[i]->reach);
    }
    Ball *ball = &real->ball;
    if (ball_precision(ball) != precision)
        mpfr_set_prec(ball->middle, precision);
    if (bounded)
        run_step(real);
    else
        ball_set_unbounded(ball);

    const long size = mpfr_regular_p(ball->middle) ? labs(mpfr_get_exp(ball->middle)) : 0;
    if (ball->escaped || size > largest_exponent) {
        ball_set_unbounded(ball);
        ball->escaped = sure;
    } else if (ball_is_accurate(ball, SURE_BITS)) {
        real->reach = MAX_OF(real->reach, size);
    }
    real->precision = ball_is_exact(ball) ? PRECISION_FINAL : ball->escaped ? 0 : precision;
}

static bool within_range(Context *cx, const Real *real)
{
    return !real->ball.escaped ||
           context_fail(cx, "the result is too large, or too close to zero, for a Real: "
                            "the limit on its exponent is about 1.38e18");
}

bool real_compute(Context *cx, Real *real, mpfr_prec_t precision)
{
    enclose(real, precision);
    return within_range(cx, real);
}

static void push(Nodes *list, Real *real)
{
    list->nodes = memory_grow(list->nodes, &list->capacity, list->count + 1, sizeof(Real *));
    list->nodes[list->count++] = real;
}

/* Lists the stale nodes, operands first, and counts for each how many of the others use it. */
static void list_stale(Nodes *stale, Real *root, mpfr_prec_t precision)
{
    Nodes path = {0};
    push(&path, root);
    while (path.count > 0) {
        Real *real = path.nodes[path.count - 1];
        /* Until a node is listed, `waiting` is the operand that it goes to next. */
        if (real->waiting == COUNT_OF(real->operands)) {
            real->waiting = 0;
            push(stale, real);
            path.count--;
            continue;
        }
        Real *operand = real->operands[real->waiting++];
        if (operand && operand->precision < precision && operand->users++ == 0)
            push(&path, operand);
    }
    free(path.nodes);
    for (size_t i = 0; i < stale->count; i++)
        stale->nodes[i]->waiting = stale->nodes[i]->users;
}

/* An operand that only this recipe refers to is not needed once its last user is done. */
static void shrink_spent_operands(const Real *real)
{
    for (size_t i = 0; i < COUNT_OF(real->operands) && real->operands[i]; i++) {
        Real *operand = real->operands[i];
        if (operand->users == operand->references && --operand->waiting == 0) {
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
    Real **nodes;
    mpfr_prec_t precision;
} Batch;

static void enclose_one(void *state, size_t index, UNUSED int cores)
{
    const Batch *batch = state;
    enclose(batch->nodes[index], batch->precision);
}

/* Nodes of one depth cannot depend on each other, so they run as a batch. */
static bool run_stale(Context *cx, const Nodes *stale, mpfr_prec_t precision)
{
    const int cores = precision > PARALLEL_PRECISION ? parallel_cores() : 1;
    for (size_t at = 0; cores > 1 && at < stale->count; at += WINDOW)
        qsort(stale->nodes + at, MIN_OF(WINDOW, stale->count - at), sizeof(Real *), by_depth);

    for (size_t at = 0; at < stale->count;) {
        Batch batch = {stale->nodes + at, precision};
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
            if (precision > SHRINK_PRECISION)
                shrink_spent_operands(stale->nodes[at]);
        }
    }
    return true;
}

bool real_refine(Context *cx, Real *real, mpfr_prec_t precision)
{
    if (real->precision >= precision)
        return true;
    Nodes stale = {0};
    list_stale(&stale, real, precision);
    const bool done = run_stale(cx, &stale, precision);
    for (size_t i = 0; i < stale.count; i++)
        stale.nodes[i]->users = stale.nodes[i]->waiting = 0;
    free(stale.nodes);
    return done;
}
