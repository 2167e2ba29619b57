/*
 * A real number: an enclosure, and the recipe that can make a tighter one.
 *
 * A new real is enclosed at once at a low precision, which answers most questions. The others go
 * to real_settle, which replays the recipe at rising precision. docs/reals.md has the whole
 * account.
 */
#ifndef NUMBER_REAL_REAL_H
#define NUMBER_REAL_REAL_H

#include "ball/ball.h"
#include "number/arithmetic.h"

/* What is known beyond the recipe, in terms of the rational `exact`. */
typedef enum {
    FORM_NONE,
    FORM_RATIONAL, /* exact */
    FORM_PI,       /* exact * pi */
    FORM_ROOT,     /* the square root of |exact|, which is irrational, with the sign of exact */
} Form;

/* How a real is computed from its operands. STEP_FROZEN has lost its recipe. */
typedef enum {
    STEP_FROZEN,
    STEP_CONSTANT,
    STEP_EXACT,
    STEP_UNARY,
    STEP_BINARY,
    STEP_INDEXED,
} StepKind;

typedef struct {
    StepKind kind;
    union {
        BallConstant *constant;
        BallExact *exact;
        BallUnary *unary;
        BallBinary *binary;
        BallIndexed *indexed; /* with `exact` as its integer */
    };
} Step;

/* The precision of an enclosure that no replay can improve. */
#define PRECISION_FINAL MPFR_PREC_MAX

struct Real {
    size_t references;
    Ball ball;
    mpfr_prec_t precision; /* at which the recipe was last run */
    Step step;
    Real *operands[2];
    Number exact;
    Form form;

    bool limited; /* some part of the recipe was dropped */
    long reach;   /* the largest binary exponent, up or down, in the recipe */

    /* Two lower bounds on the recipe's size. A shared part counts toward its `owner` alone. */
    uint32_t depth, size;
    Real *owner;

    uint32_t users, waiting; /* scratch for refine.c */
};

static inline Number real_number(Real *real)
{
    return (Number){.kind = NUMBER_REAL, .real = real};
}

/* recipe.c */
void real_destroy(Real *real);
void real_release(Real *real); /* takes NULL too */
mpfr_prec_t real_starting_precision(const Context *cx);
Number real_from(Context *cx, Number x);
Number real_constant(Context *cx, Real **cache, BallConstant *f);
Number real_leaf(Context *cx, BallExact *f, Number exact, Form form);
Number real_unary(Context *cx, BallUnary *f, Number x);
Number real_binary(Context *cx, BallBinary *f, Number a, Number b);
Number real_indexed(Context *cx, BallIndexed *f, Number x, long n);

/* refine.c: both fail on leaving the exponent range. */
bool real_compute(Context *cx, Real *real, mpfr_prec_t precision); /* this step alone */
bool real_refine(Context *cx, Real *real, mpfr_prec_t precision);

/* real.c: at least one operand is a real, and neither has a fixed width. */
NumberBinary real_add, real_subtract, real_multiply, real_divide, real_integer_power;
NumberUnary real_abs;
Number real_root(Context *cx, Number positive, long degree);

/* questions.c */
bool real_sign(Context *cx, Real *x, int *sign);
Number real_round(Context *cx, Number x, Rounding rounding);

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
