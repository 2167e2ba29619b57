/* What the module's files on roots and integrals share. */
#ifndef FLINT_MODULE_CURVE_H
#define FLINT_MODULE_CURVE_H

#include "flint/calculus.h"
#include "flint/module/module.h"

/* An interval by its ends, which may be infinite. Unlike a ball it can end exactly at a domain's
 * edge. */
typedef struct {
    arf_t low, high;
} Range;

struct Curve {
    size_t references;
    Formula formula; /* whose terms have no `ball` */
    const atomic_bool *stop;
    acb_ptr values; /* of each term */
    mag_ptr least;  /* for least.c */
    Range *ranges;
    slong precision; /* of the terms that do not vary */
};

/* curve.c */
Curve *curve_new(const Formula *formula, const atomic_bool *stop);
Curve *curve_copy(Curve *curve);
void curve_release(Curve *curve);
void curve_prepare(Curve *curve, slong precision);
acb_srcptr curve_output(const Curve *curve, size_t output);

/* The first output at x. If `analytic` is asked for and cannot be shown, it is indeterminate. */
void curve_value(acb_t result, Curve *curve, const acb_t x, bool analytic, slong precision);

/* The same on the real line, where a value that is not real is indeterminate. */
void curve_real_value(arb_t result, Curve *curve, const arb_t x, slong precision);

/* least.c: after a term has been run over a complex ball. It may mend a value that is not finite.
 */
void least_follow(Curve *curve, size_t at);

/* shape.c: how a step depends on its last operand, while the others are fixed. */
typedef struct {
    int direction;      /* 1 or -1 if it is monotone throughout its domain */
    bool is_even;       /* then the direction is that for positive numbers */
    double from, to;    /* the real domain, beyond which lies a branch cut */
    double least, most; /* its values */
} Shape;

Shape shape_of(Action action);
bool shape_is_analytic(Action action, const acb_srcptr *operands, size_t count);

/* range.c */
void range_init(Range *range);
void range_clear(Range *range);
void range_set_whole(Range *range);
void range_from_ball(Range *range, const arb_t x, slong precision);
void range_to_ball(arb_t result, const Range *range, slong precision);
void range_intersect(Range *x, const Range *other);
Proved range_side(const Range *range);
void range_arithmetic(Range *result, Step step, const Range *a, const Range *b, slong precision);

/* range_steps.c: holds the output at each point of x where it is defined. Valid until the next
 * call. */
const Range *curve_range(Curve *curve, size_t output, const Range *x, slong precision);

/* defined.c: each kind of defined number starts with this. */
typedef struct Definition Definition;
struct Definition {
    Defined shared;
    void (*refine)(Definition *definition, slong precision); /* which improves `value` */
    void (*clear)(Definition *definition);
    Curve *curve;            /* or NULL */
    qqbar_struct *algebraic; /* if it is known to be */
    acb_t value;
    slong precision;
};

/* Zeroes `size` bytes, and shares the curve. */
void *definition_new(size_t size, Curve *curve, void (*refine)(Definition *, slong));
void defined_enclose(arb_t result, Defined *defined, Part part, slong precision);

extern const FlintCalculus module_calculus;

/* root.c */
Bounds curve_bounds(Curve *curve, mpq_srcptr from, mpq_srcptr to, long precision);
Verdict root_examine(Curve *curve, mpq_srcptr from, mpq_srcptr to, long precision);
Defined *root_define(Curve *curve, mpq_srcptr from, mpq_srcptr to);

/* algebraic.c and simple_roots.c */
bool algebraic_roots(const Formula *formula, bool complex_too, const RootSink *sink,
                     const atomic_bool *stop);
bool simple_roots(Curve *curve, const RootSink *sink);

/* integral.c */
Defined *integral_define(Curve *curve, EndKind low, EndKind high);

/*
 * improper.c: the integral over the `length` that starts at the output `end`, or from `length` out
 * to infinity if that is INFINITE_END. A negative length goes to the left. The error is an
 * estimate.
 */
enum { INFINITE_END = 0 };
void improper_integral(arb_t result, Curve *curve, size_t end, const arf_t length,
                       const mag_t scale, slong precision);

#endif
