/* What an operator does, whatever its spelling. A dialect picks from these. */
#ifndef SYNTAX_OPERATION_H
#define SYNTAX_OPERATION_H

#include <stdbool.h>

typedef enum {
    OP_NONE,

    /* Binary, on numbers. */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_QUOTIENT, /* truncates */
    OP_REMAINDER,
    OP_FLOOR_QUOTIENT,
    OP_MODULO,
    OP_POWER,
    OP_BIT_AND,
    OP_BIT_OR,
    OP_BIT_XOR,
    OP_SHIFT_LEFT,
    OP_SHIFT_RIGHT,
    OP_ADD_PERCENT, /* 200 + 15% */
    OP_SUBTRACT_PERCENT,
    OP_LEFT_OVER, /* what the dialect's own division leaves; shared code never computes it */

    /* Binary, giving truth. */
    OP_LESS,
    OP_LESS_EQUAL,
    OP_GREATER,
    OP_GREATER_EQUAL,
    OP_EQUAL,
    OP_NOT_EQUAL,
    OP_IN,
    OP_AND_BOTH, /* both sides are evaluated */
    OP_OR_BOTH,

    OP_RANGE_LIST, /* the closed range, built as a list */
    OP_RANGE_LAZY, /* the same where only a loop will see it */

    /* Binary, and the right side may be skipped. */
    OP_AND,
    OP_OR,
    OP_COALESCE,
    OP_POWER_REDUCED, /* a power whose remainder is taken next */

    /* Unary. */
    OP_NEGATE,
    OP_PLUS,
    OP_COMPLEMENT,
    OP_NOT,
    OP_NOT_NOT, /* where !! is one mark */
    OP_SQUARE_ROOT,
    OP_FACTORIAL,
    OP_DOUBLE_FACTORIAL,
    OP_PERCENT,
    OP_DEGREES,
    OP_IDENTITY,
    OP_UNWRAP,
    OP_IS_NIL,
    OP_IS_NOT_NIL,
    OP_REVERSE,
    OP_SIZE, /* a string's is in bytes */

    /* With a type on the right. */
    OP_CONVERT,
    OP_TRY_CONVERT,
    OP_IS_A,
    OP_IS_EXACTLY,
    OP_ASCRIBE, /* only says what the type is */
    OP_TRY_CAST,
    OP_FORCE_CAST,

    /* Each with a syntax of its own. */
    OP_RANGE,
    OP_RANGE_OPEN,
    OP_CONDITIONAL,
    OP_INCREMENT,
    OP_DECREMENT,
    OP_SWAP,
    OP_INDEX,
    OP_MEMBER,
    OP_WITHIN, /* record { statements } */
    OP_NEW,
    OP_NULL,
} Operation;

static inline bool operation_is_arithmetic(Operation operation)
{
    return operation >= OP_ADD && operation <= OP_POWER;
}

static inline bool operation_is_division(Operation operation)
{
    return operation >= OP_DIVIDE && operation <= OP_MODULO;
}

static inline bool operation_is_bitwise(Operation operation)
{
    return operation >= OP_BIT_AND && operation <= OP_SHIFT_RIGHT;
}

static inline bool operation_is_shift(Operation operation)
{
    return operation == OP_SHIFT_LEFT || operation == OP_SHIFT_RIGHT;
}

static inline bool operation_is_ordering(Operation operation)
{
    return operation >= OP_LESS && operation <= OP_GREATER_EQUAL;
}

static inline bool operation_is_equality(Operation operation)
{
    return operation == OP_EQUAL || operation == OP_NOT_EQUAL;
}

static inline bool operation_takes_type(Operation operation)
{
    return operation >= OP_CONVERT && operation <= OP_FORCE_CAST;
}

static inline bool operation_is_step(Operation operation)
{
    return operation == OP_INCREMENT || operation == OP_DECREMENT;
}

#endif
