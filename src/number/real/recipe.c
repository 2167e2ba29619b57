/* Making, bounding and freeing the nodes of a recipe. */
#include "base/memory.h"
#include "number/real/real.h"

enum {
    RECIPE_NODES = 100000,
    SPARE_BITS = 60,
    LOW_PRECISION = 127, /* MPFR is quickest just under a whole number of limbs */
    HIGHEST_EAGER_PRECISION = 1023,
    FREEZE_ATTEMPTS = 3,
};

static void drop_operands(Real *real, Real **doomed)
{
    for (size_t i = 0; i < COUNT_OF(real->operands); i++) {
        Real *operand = real->operands[i];
        real->operands[i] = NULL;
        if (operand && operand->owner == real)
            operand->owner = NULL;
        if (operand && --operand->references == 0) {
            operand->owner = *doomed;
            *doomed = operand;
        }
    }
}

/* Dead nodes are chained through `owner`, so a long recipe needs no recursion. */
static void destroy_all(Real *doomed)
{
    while (doomed) {
        Real *real = doomed;
        doomed = real->owner;
        drop_operands(real, &doomed);
        ball_clear(&real->ball);
        number_release(real->exact);
        free(real);
    }
}

void real_destroy(Real *real)
{
    real->owner = NULL;
    destroy_all(real);
}

void real_release(Real *real)
{
    if (real && --real->references == 0)
        real_destroy(real);
}

static mpfr_prec_t printing_precision(const Context *cx)
{
    return MAX_OF((cx->wanted_bits + SPARE_BITS) | 63, LOW_PRECISION);
}

/* Many digits are left until they are asked for: most reals are never printed. */
mpfr_prec_t real_starting_precision(const Context *cx)
{
    const mpfr_prec_t precision = printing_precision(cx);
    return precision <= HIGHEST_EAGER_PRECISION ? precision : LOW_PRECISION;
}

/* Drops the recipe, after a last chance to make the enclosure good for the digits now set. */
static bool freeze(Context *cx, Real *real)
{
    mpfr_prec_t precision = printing_precision(cx);
    for (int attempt = 0; attempt < FREEZE_ATTEMPTS; attempt++, precision *= 2) {
        if (!real_refine(cx, real, precision))
            return false;
        if (real->limited || ball_is_accurate(&real->ball, cx->wanted_bits + SPARE_BITS / 2))
            break;
    }
    Real *doomed = NULL;
    drop_operands(real, &doomed);
    destroy_all(doomed);
    real->step.kind = STEP_FROZEN;
    real->precision = PRECISION_FINAL;
    real->limited = !ball_is_exact(&real->ball);
    real->depth = real->size = 1;
    return true;
}

static void adopt(Real *real, Real *operand)
{
    if (!operand)
        return;
    real->limited |= operand->limited;
    real->depth = MAX_OF(real->depth, operand->depth + 1);
    if (!operand->owner) {
        operand->owner = real;
        real->size += operand->size;
    }
}

static Number make(Context *cx, Step step, Real *first, Real *second, Number exact)
{
    Real *real = memory_allocate(sizeof *real);
    *real = (Real){
        .references = 1,
        .step = step,
        .operands = {first, second},
        .exact = exact,
        .depth = 1,
        .size = 1,
    };
    adopt(real, first);
    adopt(real, second);
    const mpfr_prec_t precision = real_starting_precision(cx);
    ball_init(&real->ball, precision);
    if (real_compute(cx, real, precision) &&
        (MAX_OF(real->depth, real->size) <= RECIPE_NODES || freeze(cx, real)))
        return real_number(real);
    real_destroy(real);
    return number_failure();
}

Number real_leaf(Context *cx, BallExact *f, Number exact, Form form)
{
    const Number leaf = make(cx, (Step){STEP_EXACT, .exact = f}, NULL, NULL, exact);
    if (!number_failed(&leaf))
        leaf.real->form = form;
    return leaf;
}

Number real_from(Context *cx, Number x)
{
    if (number_is_real(&x) || number_failed(&x))
        return x;
    return real_leaf(cx, ball_rational, number_plain(x), FORM_RATIONAL);
}

Number real_constant(Context *cx, Real **cache, BallConstant *f)
{
    if (!*cache)
        *cache = make(cx, (Step){STEP_CONSTANT, .constant = f}, NULL, NULL, number_small(0)).real;
    const Number constant = real_number(*cache);
    return number_copy(&constant);
}

Number real_unary(Context *cx, BallUnary *f, Number x)
{
    x = real_from(cx, x);
    if (number_failed(&x))
        return x;
    return make(cx, (Step){STEP_UNARY, .unary = f}, x.real, NULL, number_small(0));
}

Number real_indexed(Context *cx, BallIndexed *f, Number x, long n)
{
    x = real_from(cx, x);
    if (number_failed(&x))
        return x;
    return make(cx, (Step){STEP_INDEXED, .indexed = f}, x.real, NULL, number_small(n));
}

Number real_binary(Context *cx, BallBinary *f, Number a, Number b)
{
    a = real_from(cx, a);
    b = real_from(cx, b);
    if (number_failed(&a) || number_failed(&b))
        return number_replace_both(a, b, number_failure());
    return make(cx, (Step){STEP_BINARY, .binary = f}, a.real, b.real, number_small(0));
}
