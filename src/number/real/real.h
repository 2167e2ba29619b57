/*
 * A real number: an enclosure, and the recipe that can make a tighter one.
 *
 * A new real is enclosed at once at a low precision, which answers most questions. The others go
 * to real_settle, which replays the recipe at rising precision, and asks for a proof at a boundary.
 * docs/reals.md has the whole account.
 */
#ifndef NUMBER_REAL_REAL_H
#define NUMBER_REAL_REAL_H

#include "flint/interface.h"
#include "number/arithmetic.h"

/* What is known beyond the recipe, in terms of the rational `exact`. */
typedef enum {
    FORM_NONE,
    FORM_RATIONAL, /* exact */
    FORM_PI,       /* exact * pi */
    FORM_ROOT,     /* the square root of |exact|, which is irrational, with the sign of exact */
} Form;

/* Arithmetic with an exact number keeps that in `exact`, and so needs no node for it. */
typedef enum { EMBEDS_NONE, EMBEDS_FIRST, EMBEDS_SECOND } Embedding;

/* The precision of an enclosure that no replay can improve. */
#define PRECISION_FINAL MPFR_PREC_MAX

/* Above this, a replay keeps no inner enclosure that it is done with. */
enum { SHRINK_PRECISION = 2048 };

struct Real {
    size_t references;
    Ball ball;
    mpfr_prec_t precision; /* at which the recipe was last run */
    union {
        Number exact; /* a leaf's value, an embedded operand, or an index */
        Defined *defined;
    };
    uint8_t step, part, form, embedding;
    uint8_t count; /* of the operands */
    bool varies;   /* with an unknown, so it has no value and no enclosure */

    bool searched; /* it, or a long part of it, has been searched for the sake of trailing zeros */

    /* For freeze.c. */
    bool limited;     /* some part of the recipe was dropped */
    bool braided;     /* some long part is used twice, so enclosures overstate the error */
    uint32_t working; /* the precision of a limited real */
    uint32_t keeps;   /* the accuracy below which its errors are looked into */

    /* Two lower bounds on the recipe's size. A shared part counts toward its `owner` alone. */
    uint32_t depth, size;
    Real *owner;

    uint32_t users, waiting; /* scratch for walk.c */
    Real *operands[];
};

static inline Number real_number(Real *real)
{
    return (Number){.kind = real->varies ? NUMBER_VARYING : NUMBER_REAL, .real = real};
}

static inline Number real_copy(Real *real)
{
    real->references++;
    return real_number(real);
}

static inline bool real_has_recipe(const Number *x)
{
    return number_is_real(x) || number_varies(x);
}

static inline Action real_action(const Real *real)
{
    const bool indexed = real->count > 0 && real->embedding == EMBEDS_NONE;
    return (Action){real->step, real->part, indexed ? real->exact.small : 0};
}

/* Whether the step multiplies or divides by its embedded number. */
static inline bool real_scales(const Real *real)
{
    return real->embedding != EMBEDS_NONE &&
           (real->step == STEP_MULTIPLY ||
            (real->step == STEP_DIVIDE && real->embedding == EMBEDS_SECOND));
}

/* recipe.c. No operand is complex. */
void real_destroy(Real *real);
void real_release(Real *real); /* takes NULL too */
void real_drop_recipe(Real *real, Step leaf);
void real_become(Context *cx, Real *x, Number rational); /* which it has been proved to equal */
mpfr_prec_t real_printing_precision(const Context *cx);
mpfr_prec_t real_starting_precision(const Context *cx);
Number real_from(Context *cx, Number x);
Number real_constant(Context *cx, Real **cache, Step step);
Number real_leaf(Context *cx, Step step, Number exact, Form form);
Number real_defined(Context *cx, Defined *defined, Part part); /* takes the reference */
Number real_unknown(Context *cx);
Number real_unary(Context *cx, Step step, Number x);
Number real_indexed(Context *cx, Step step, Number x, long index);
Number real_binary(Context *cx, Step step, Number a, Number b);
Number real_apply(Context *cx, Action action, Number *operands, size_t count); /* takes them */

/* refine.c: both fail on leaving the exponent range. */
bool real_compute(Context *cx, Real *real, mpfr_prec_t precision); /* this step alone */
bool real_refine(Context *cx, Real *real, mpfr_prec_t precision);

/* For a step with an embedded number, and any enclosure in place of its other operand. */
void real_run_embedding(Ball *result, const Real *real, const Ball *operand);
void real_embedded_operands(const Real *real, const Ball *operand, Ball *embedded,
                            const Ball **both);

/* real.c: at least one operand has a recipe, and neither is complex or has a fixed width. */
NumberBinary real_add, real_subtract, real_multiply, real_divide, real_integer_power;
NumberUnary real_abs;
Number real_root(Context *cx, Number positive, long degree);

/* questions.c */
bool real_sign(Context *cx, Real *x, int *sign);
Number real_round(Context *cx, Number x, Rounding rounding);

/* As real_sign, but unless the sign is 0 the enclosure then excludes zero too. */
bool real_locate(Context *cx, Real *x, int *sign);

/* Whether x is proved to be the integer nearest to it. Its form then says so. It never fails. */
bool real_prove_integer(Context *cx, Real *x);

/*
 * `rounded` = x * base^shift, halves away from zero. If `equal` is given and the last digit is
 * zero, it says whether nothing was lost; otherwise it is false.
 */
bool real_round_scaled(Context *cx, Real *x, int base, long shift, mpz_t rounded, bool *equal);

/* known.c */
typedef enum { KNOWN_ADD, KNOWN_SUBTRACT, KNOWN_MULTIPLY, KNOWN_DIVIDE } KnownOperation;

/* The value of a real of FORM_RATIONAL, else NULL. */
const Number *known_rational(const Number *x);

/* The same, but an exact number is its own value. */
const Number *known_value(const Number *x);
bool known_equals(const Number *x, long value);

Number known_pi_multiple(Context *cx, Number multiple);
Number known_root(Context *cx, Number signed_square);

/* x |x|, into an initialised `square`, where that is known to be rational. */
bool known_signed_square(mpq_t square, const Number *x);

/* These return false where the forms do not give the answer. */
bool known_combine(Context *cx, KnownOperation operation, const Number *a, const Number *b,
                   Number *result);
bool known_power(Context *cx, const Number *x, long n, Number *result);
bool known_compare(const Number *a, const Number *b, int *order);

#endif
