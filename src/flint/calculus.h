/* The module's part in solving and integrating. */
#ifndef FLINT_CALCULUS_H
#define FLINT_CALCULUS_H

#include "flint/interface.h"

/* The module's own copy of a formula with one unknown. Its outputs are real on the real line. */
typedef struct Curve Curve;

typedef struct {
    double low, high; /* rounded outward */
    bool is_finite;   /* even if a double cannot hold them */
    Proved sign;      /* above or below zero throughout, or else PROVED_NOTHING */
} Bounds;

typedef enum {
    VERDICT_NO_ROOT,
    VERDICT_ONE_ROOT,
    VERDICT_TOO_WIDE,
    VERDICT_TOO_COARSE, /* rounding hides the sign */
} Verdict;

/* Where the roots of a polynomial go, each once. */
typedef struct {
    void *state;

    /* A factor of degree 1 or 2, constant term first, whose roots are left to the caller. */
    void (*factor)(void *state, const mpz_srcptr *coefficients, size_t degree);

    /* Takes the reference. A part is given only if it may be other than zero. */
    void (*root)(void *state, Defined *root, bool has_re, bool has_im);
} RootSink;

typedef enum {
    END_PROPER,
    END_SINGULAR,
    END_INFINITE,
    END_HALFWAY, /* nothing can be proved, so the estimate goes from here to the middle */
} EndKind;

typedef struct FlintCalculus {
    Curve *(*curve_new)(const Formula *formula, const atomic_bool *stop);
    void (*curve_release)(Curve *curve);

    /* Of the first output, wherever it is defined between the ends. A NULL end is infinite. */
    Bounds (*bounds)(Curve *curve, mpq_srcptr from, mpq_srcptr to, long precision);

    /* For these two, the outputs are a function that is smooth there, and its derivative. */
    Verdict (*examine)(Curve *curve, mpq_srcptr from, mpq_srcptr to, long precision);
    Defined *(*root)(Curve *curve, mpq_srcptr from, mpq_srcptr to); /* after VERDICT_ONE_ROOT */

    /*
     * The outputs are rational coefficients, constant term first. Of two conjugate roots it gives
     * only the upper, and that only if `complex_too`. False if that needs too high a degree.
     */
    bool (*algebraic_roots)(const Formula *formula, bool complex_too, const RootSink *sink,
                            const atomic_bool *stop);

    /*
     * The outputs are both parts of each coefficient. False unless the roots can be told apart.
     * With real coefficients, again, it gives the upper of two conjugates.
     */
    bool (*simple_roots)(Curve *curve, const RootSink *sink);

    /*
     * The outputs are a function that is smooth between two ends, and those ends in order. Unless
     * both are proper, the enclosure rests on an estimate. It is unbounded if that does not settle.
     */
    Defined *(*integral)(Curve *curve, EndKind low, EndKind high);
} FlintCalculus;

enum { MOST_COMPLEX_DEGREE = 200 };

#endif
