/*
 * What solving and integrating share.
 *
 * An interval is first cut wherever some step has a pole, a corner, a jump or an edge of its
 * domain. On each piece the expression is then smooth, or undefined throughout. The places to cut
 * are themselves roots of smooth expressions, so the same search finds both.
 */
#ifndef NUMBER_CALCULUS_SEARCH_H
#define NUMBER_CALCULUS_SEARCH_H

#include "flint/calculus.h"
#include "number/calculus/calculus.h"
#include "number/calculus/polynomial.h"
#include "number/describe.h"

enum { MOST_ROOTS = 10000 };

typedef struct {
    Context *cx;
    const FlintCalculus *module;
    const Number *unknown;
    bool may_march_to_infinity;
    double work, most_work; /* in steps at low precision, so that no clock decides */
    size_t pieces, unproved;
    Numbers known_zeros; /* in pairs: an expression, and a root that was defined by it */
} Search;

typedef enum { FOUND_ROOTS, FOUND_EVERYWHERE, FOUND_FAILURE } Found;

/* search.c */
bool search_begin(Search *search, Context *cx, const Number *unknown, const char *user);
void search_end(Search *search);
Curve *search_curve(const Search *search, const Number *outputs, size_t count);

/* A Real for what the module has defined from `f`. It takes the reference. */
Number search_define(const Search *search, Defined *defined, const Number *f);

/* A binary fraction just above (1) or below (-1) a number, to about that many bits. */
bool search_bound(Context *cx, mpq_t bound, const Number *x, int side, long precision);

/* The binary exponent of a fraction, to within one. */
static inline long search_exponent(mpq_srcptr q)
{
    return (long)mpz_sizeinbase(mpq_numref(q), 2) - (long)mpz_sizeinbase(mpq_denref(q), 2);
}

/* q = multiple 2^exponent */
void search_set_scaled(mpq_t q, long multiple, long exponent);

/* Some point inside the stretch. */
Number search_sample(Context *cx, Stretch stretch);

/* An end as a message shows it. `side` is -1 for a lower one. */
Description search_describe(Context *cx, const Number *end, int side);

/* roots.c: adds, in order, the roots inside a stretch on which g is smooth. */
Found roots_of_smooth(Search *search, const Number *g, Stretch stretch, Numbers *roots);

/* march.c: the same for any g, by intervals. */
bool march_through(Search *search, const Number *g, Stretch stretch, Numbers *roots);

/* beside.c: sets `clear` so that g has no root from just beside the point to there. */
typedef enum { BESIDE_CLEAR, BESIDE_UNDEFINED, BESIDE_UNDECIDED, BESIDE_FAILED } Beside;
Beside beside_point(Search *search, const Number *g, const Number *point, int side, mpq_srcptr room,
                    mpq_t clear);
bool beside_infinity(Search *search, const Number *g, int side, mpq_srcptr beyond, mpq_t clear);

/* guess.c */
typedef enum { ZERO_PROVED, ZERO_NOT, ZERO_UNPROVED, ZERO_UNDEFINED } Zero;
Zero guess_is_zero(Search *search, const Number *g, const Number *x);

/* Looks for a proved root of a simple form between two bounds. Unless `any`, only for a striking
 * one. */
bool guess_root(Search *search, const Number *g, mpq_srcptr low, mpq_srcptr high, bool any,
                Number *root);

/* pieces.c: visits from left to right. A branch is NULL where f is undefined. */
typedef struct Visitor Visitor;
struct Visitor {
    bool (*piece)(Visitor *visitor, const Number *branch, Stretch stretch);
    bool (*point)(Visitor *visitor, const Number *value,
                  const Number *x); /* optional; only where defined */
};

bool pieces_visit(Search *search, const Number *f, Stretch stretch, Visitor *visitor);
bool pieces_visit_point(Search *search, const Number *f, const Number *x, Visitor *visitor);

/* edges.c: where a step stops being smooth, apart from the whole numbers of floor and gamma. */
typedef struct {
    Number guard; /* which is zero there */
    size_t operand;
    Number value; /* of that operand there, if the step is defined */
    int domain;   /* the guard's sign where the step is defined, or 0 for both */
    bool is_defined;
} Edge;

/* False if the step has no edge of that number. The guard may be a failure. */
bool edge_of(Context *cx, const Term *term, const Numbers *values, size_t index, Edge *edge);

/* The step as a smooth expression, on the side of its last edge that is given. */
Number edge_branch(Context *cx, const Term *term, const Numbers *values, int side);

/* The same for floor and gamma, between a whole number and the next. For gamma, 0 stands for all
 * above. */
Number edge_level_branch(Context *cx, const Term *term, const Numbers *values, long below);

#endif
