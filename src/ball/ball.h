/*
 * Enclosures: a midpoint and a radius that together contain a true value.
 *
 * Each function writes, at the precision of `result`, a ball that holds f(t) for every t in its
 * operands. Where that cannot be shown, as beside a pole or the edge of a domain, the result is
 * unbounded, which asks for more precision and is never an error. Operands must be bounded, and
 * only the four arithmetic functions, ball_scale and ball_root let the result be an operand too.
 *
 * The proofs write m and r for an operand's midpoint and radius, and y for the result's midpoint.
 * MPFR rounds correctly, so y is within an ulp of f(m); ball_finish adds that ulp.
 */
#ifndef BALL_BALL_H
#define BALL_BALL_H

#include <gmp.h>

#include "ball/magnitude.h"

enum { BALL_INLINE_LIMBS = 3 };

/* A short midpoint lives in the ball itself, so a ball must not be copied by assignment. */
typedef struct {
    mpfr_t middle;
    Magnitude radius;
    bool escaped; /* unbounded because the midpoint left MPFR's exponent range */
    mp_limb_t limbs[BALL_INLINE_LIMBS];
} Ball;

/* Beyond 2 to this power, no precision reaches the units, and some of MPFR's steps overflow. */
#define BALL_VAST_EXPONENT (1L << 40)

typedef void BallConstant(Ball *result);
typedef void BallUnary(Ball *result, const Ball *x);
typedef void BallBinary(Ball *result, const Ball *a, const Ball *b);
typedef void BallIndexed(Ball *result, const Ball *x, long n);

typedef int MpfrUnary(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding);

/* ball.c */
void ball_init(Ball *ball, mpfr_prec_t precision);
void ball_clear(Ball *ball);
void ball_set_unbounded(Ball *ball);
void ball_set_precision(Ball *ball, mpfr_prec_t precision); /* which loses the value */
void ball_set(Ball *result, const Ball *x);
void ball_set_long(Ball *result, long value);

/* Ends an operation: `inexact` is MPFR's ternary value, `spread` bounds |f(t) - f(m)|. */
void ball_finish(Ball *result, int inexact, Magnitude spread);

/* Rounds the midpoint to a lower precision and gives its memory back. */
void ball_shrink(Ball *ball, mpfr_prec_t precision);

/* Initialises `low` and `high` to outer bounds. */
void ball_ends(mpfr_t low, mpfr_t high, const Ball *x);

/* For an f that is monotone wherever MPFR gives both ends a number. */
void ball_monotone(Ball *result, const Ball *x, MpfrUnary *f);

/* Bounds on |t| over the ball. */
Magnitude ball_largest(const Ball *x);
Magnitude ball_smallest(const Ball *x);

/* A bound on |f(m)|, from a midpoint that has yet to be finished. */
Magnitude ball_rounded_size(const Ball *result);

/* The radius is under 2^-bits of the midpoint for any `bits` up to this. It is 0 at the least. */
long ball_accuracy(const Ball *x);

static inline bool ball_is_accurate(const Ball *x, long bits)
{
    return ball_accuracy(x) >= bits;
}

static inline bool ball_is_bounded(const Ball *x)
{
    return !magnitude_is_infinite(x->radius);
}

static inline bool ball_is_exact(const Ball *x)
{
    return magnitude_is_zero(x->radius);
}

static inline mpfr_prec_t ball_precision(const Ball *x)
{
    return mpfr_get_prec(x->middle);
}

/* algebraic.c */
void ball_integer(Ball *result, mpz_srcptr z);
void ball_ratio(Ball *result, long numerator, unsigned long denominator);
void ball_rational(Ball *result, mpq_srcptr q);
void ball_signed_root(Ball *x); /* becomes the square root of |x|, with the sign of x */
BallUnary ball_negate, ball_abs;
BallBinary ball_add, ball_subtract, ball_multiply, ball_divide;
BallIndexed ball_power, ball_root;
void ball_scale(Ball *result, const Ball *x, long numerator, unsigned long denominator);

/* elementary.c */
BallUnary ball_exp, ball_ln, ball_log2, ball_log10;
BallUnary ball_sin, ball_cos, ball_tan, ball_asin, ball_acos, ball_atan;
BallUnary ball_sinh, ball_cosh, ball_tanh, ball_asinh, ball_acosh, ball_atanh;

/* special.c */
BallUnary ball_gamma, ball_lgamma, ball_erf, ball_erfc;
BallConstant ball_euler, ball_catalan;

/* zeta.c */
BallUnary ball_zeta;

/* series.c */
BallConstant ball_pi, ball_e;

#endif
