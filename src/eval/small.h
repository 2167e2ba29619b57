/* Operators on two plain word-sized integers, which mean the same in every dialect. */
#ifndef EVAL_SMALL_H
#define EVAL_SMALL_H

#include "eval/machine.h"

static inline bool value_is_plain_small(const Value *value)
{
    return value->kind == NUMBER_SMALL && value->mark == 0;
}

static inline bool small_arithmetic(Operation operation, int64_t a, int64_t b, int64_t *result)
{
    switch (operation) {
    case OP_ADD:
        return !__builtin_add_overflow(a, b, result);
    case OP_SUBTRACT:
        return !__builtin_sub_overflow(a, b, result);
    case OP_MULTIPLY:
        return !__builtin_mul_overflow(a, b, result);
    case OP_QUOTIENT:
        *result = b > 0 ? a / b : 0;
        return b > 0;
    case OP_REMAINDER:
        *result = b > 0 ? a % b : 0;
        return b > 0;
    default:
        return false;
    }
}

/* Returns false, with `result` untouched, where the dialect's rule must decide. */
static inline bool small_binary(const Machine *m, Operation operation, const Value *a,
                                const Value *b, Value *result)
{
    if (!value_is_plain_small(a) || !value_is_plain_small(b))
        return false;
    int64_t number = 0;
    if (small_arithmetic(operation, a->small, b->small, &number))
        *result = number_small(number);
    else if (operation >= OP_LESS && operation <= OP_NOT_EQUAL)
        *result = machine_truth(
            m, operator_holds(operation, (a->small > b->small) - (a->small < b->small)));
    else
        return false;
    return true;
}

#endif
