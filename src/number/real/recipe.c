/* Making and freeing the nodes of a recipe. */
#include "base/memory.h"
#include "number/real/freeze.h"

enum {
    SPARE_BITS = 60,
    LOW_PRECISION = 127, /* MPFR is quickest just under a whole number of limbs */
    HIGHEST_EAGER_PRECISION = 1023,
    SHORT_DEPTH = 16, /* sharing a part this short does not make a loop lose digits */
};

static void drop_parts(Real *real, Real **doomed)
{
    for (; real->count > 0; real->count--) {
        Real *operand = real->operands[real->count - 1];
        if (operand->owner == real)
            operand->owner = NULL;
        if (--operand->references == 0) {
            operand->owner = *doomed;
            *doomed = operand;
        }
    }
    if (real->step == STEP_DEFINED)
        defined_release(real->defined);
    else
        number_release(real->exact);
}

/* Dead nodes are chained through `owner`, so a long recipe needs no recursion. */
static void destroy_all(Real *doomed)
{
    while (doomed) {
        Real *real = doomed;
        doomed = real->owner;
        drop_parts(real, &doomed);
        ball_clear(&real->ball);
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

void real_drop_recipe(Real *real, Step leaf)
{
    Real *doomed = NULL;
    drop_parts(real, &doomed);
    destroy_all(doomed);
    real->exact = number_small(0);
    real->step = (uint8_t)leaf;
    real->part = PART_WHOLE;
    real->form = FORM_NONE;
    real->embedding = EMBEDS_NONE;
    real->depth = real->size = 1;
    real->braided = false;
}

void real_become(Context *cx, Real *x, Number rational)
{
    real_drop_recipe(x, STEP_RATIONAL);
    x->exact = rational;
    x->form = FORM_RATIONAL;
    x->limited = false;
    x->working = x->keeps = 0;
    real_compute(cx, x, ball_precision(&x->ball));
}

mpfr_prec_t real_printing_precision(const Context *cx)
{
    return MAX_OF((cx->wanted_bits + SPARE_BITS) | 63, LOW_PRECISION);
}

/* Many digits are left until they are asked for: most reals are never printed. */
mpfr_prec_t real_starting_precision(const Context *cx)
{
    const mpfr_prec_t precision = real_printing_precision(cx);
    return precision <= HIGHEST_EAGER_PRECISION ? precision : LOW_PRECISION;
}

static ALWAYS_INLINE Real *new_node(Step step, Number exact, size_t count)
{
    Real *real = memory_allocate(sizeof *real + count * sizeof(Real *));
    real->references = 1;
    real->exact = exact;
    real->step = (uint8_t)step;
    real->part = PART_WHOLE;
    real->form = FORM_NONE;
    real->embedding = EMBEDS_NONE;
    real->count = (uint8_t)count;
    real->varies = real->searched = real->limited = real->braided = false;
    real->working = real->keeps = real->users = real->waiting = 0;
    real->depth = real->size = 1;
    real->owner = NULL;
    return real;
}

static ALWAYS_INLINE void adopt(Real *real, Real *operand)
{
    if (operand->depth >= real->depth) {
        real->depth = operand->depth + 1;
        real->keeps = operand->keeps ? operand->keeps : real->keeps;
    }
    real->varies |= operand->varies;
    real->searched |= operand->searched;
    real->limited |= operand->limited;
    real->working = MAX_OF(real->working, operand->working);
    real->braided |= operand->braided;
    if (!operand->owner) {
        operand->owner = real;
        real->size += operand->size;
    } else {
        real->braided |= operand->limited || operand->depth > SHORT_DEPTH;
    }
}

/* Encloses a node whose operands are in place. */
static Number finish(Context *cx, Real *real)
{
    bool done = true;
    for (size_t i = 0; i < real->count; i++) {
        done = done && (LIKELY(!freeze_is_due(real->operands[i])) || freeze(cx, real->operands[i]));
        adopt(real, real->operands[i]);
    }
    const mpfr_prec_t precision = MAX_OF(real_starting_precision(cx), real->working);
    ball_init(&real->ball, precision);
    real->precision = PRECISION_FINAL;
    if (done && (real->varies || ((!real->limited || freeze_prepare_operands(cx, real)) &&
                                  real_compute(cx, real, precision))))
        return real_number(real);
    real_destroy(real);
    return number_failure();
}

Number real_leaf(Context *cx, Step step, Number exact, Form form)
{
    Real *real = new_node(step, exact, 0);
    real->form = (uint8_t)form;
    return finish(cx, real);
}

Number real_from(Context *cx, Number x)
{
    if (number_is_real(&x) || number_failed(&x) || number_is_off_line(&x))
        return x;
    return real_leaf(cx, STEP_RATIONAL, number_plain(x), FORM_RATIONAL);
}

Number real_constant(Context *cx, Real **cache, Step step)
{
    if (!*cache)
        *cache = real_leaf(cx, step, number_small(0), FORM_NONE).real;
    return real_copy(*cache);
}

Number real_defined(Context *cx, Defined *defined, Part part)
{
    Real *real = new_node(STEP_DEFINED, number_small(0), 0);
    real->defined = defined;
    real->part = (uint8_t)part;
    return finish(cx, real);
}

Number real_unknown(Context *cx)
{
    Real *real = new_node(STEP_UNKNOWN, number_small(0), 0);
    real->varies = true;
    return finish(cx, real);
}

Number real_apply(Context *cx, Action action, Number *operands, size_t count)
{
    bool ready = true;
    for (size_t i = 0; i < count; i++) {
        operands[i] = real_from(cx, operands[i]);
        ready &= !number_failed(&operands[i]);
    }
    if (UNLIKELY(!ready)) {
        while (count > 0)
            number_release(operands[--count]);
        return number_failure();
    }
    Real *real = new_node(action.step, number_small(action.index), count);
    real->part = (uint8_t)action.part;
    for (size_t i = 0; i < count; i++)
        real->operands[i] = operands[i].real;
    return finish(cx, real);
}

Number real_unary(Context *cx, Step step, Number x)
{
    return real_apply(cx, (Action){.step = step}, &x, 1);
}

Number real_indexed(Context *cx, Step step, Number x, long index)
{
    return real_apply(cx, (Action){.step = step, .index = index}, &x, 1);
}

Number real_binary(Context *cx, Step step, Number a, Number b)
{
    const bool first = real_has_recipe(&b);
    if (!step_is_arithmetic(step) || real_has_recipe(&a) == first || number_failed(first ? &a : &b))
        return real_apply(cx, (Action){.step = step}, (Number[]){a, b}, 2);
    Real *real = new_node(step, first ? a : b, 1);
    real->embedding = first ? EMBEDS_FIRST : EMBEDS_SECOND;
    real->operands[0] = first ? b.real : a.real;
    return finish(cx, real);
}
