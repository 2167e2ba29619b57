/*
 * An expression in an unknown.
 *
 * Running a program while a name stands for real_unknown() gives a recipe with one leaf left free.
 * Here that is replayed over numbers, so whatever is exact about it stays so.
 */
#ifndef NUMBER_CALCULUS_EXPRESSION_H
#define NUMBER_CALCULUS_EXPRESSION_H

#include "number/calculus/numbers.h"
#include "number/real/flatten.h"

/* Parts that are built alike are one term. A term that varies only with another unknown is fixed.
 */
typedef struct {
    Term *terms; /* of which only the action, the operands and `varies` count */
    size_t count, output;
    Numbers values; /* of each term: exact where that is known */
    bool has_other_unknown;
    Flat flat;
} Expression;

/* expression.c. `f` is not complex. */
void expression_init(Expression *expression, const Number *f, const Number *unknown);
void expression_free(Expression *expression);

/* The function of numbers that a step stands for. It takes the operands. */
Number expression_apply(Context *cx, Action action, Number *operands, size_t count);
Number expression_apply_unary(Context *cx, Step step, Number x);

/* Runs a term that has operands, and takes those from `values`. */
Number expression_run(Context *cx, const Term *term, const Numbers *values);

/* Copies of the fixed terms' values, with `x` for the unknown and zero for the rest. */
Numbers expression_start(const Expression *expression, const Number *x);

/* The value of f where its unknown is x, which may be complex. */
Number expression_at(Context *cx, const Number *f, const Number *unknown, const Number *x);

/* slope.c: the derivative of f at x. If x is the unknown itself, that is again an expression. */
Number expression_slope(Context *cx, const Number *f, const Number *unknown, const Number *x);

/* slope_rules.c: the derivative of a smooth step by one operand, given its value `y`. */
Number slope_of_step(Context *cx, Action action, const Number *operands, const Number *y,
                     size_t by);

/* factors.c: expressions that between them are zero where f is, wherever f is defined. */
bool expression_factors(Context *cx, const Number *f, const Number *unknown, Numbers *factors);

#endif
