/*
 * Plain word-sized integers, whose commonest operators mean the same in every dialect.
 *
 * The attempts here have no effect unless they succeed, and where they give up the general code
 * starts afresh. So they can only change how fast a program runs.
 */
#ifndef EVAL_SMALL_H
#define EVAL_SMALL_H

#include "eval/machine.h"
#include "number/float/quick.h"

static inline bool value_is_plain_small(const Value *value)
{
    return value->kind == NUMBER_SMALL && value->mark == 0;
}

/* Comparisons, and not a switch: an indirect jump for each operator is slower. */
static ALWAYS_INLINE bool small_arithmetic(Operation operation, int64_t a, int64_t b,
                                           int64_t *result)
{
    if (operation == OP_ADD)
        return !__builtin_add_overflow(a, b, result);
    if (operation == OP_MULTIPLY)
        return !__builtin_mul_overflow(a, b, result);
    if (operation == OP_SUBTRACT)
        return !__builtin_sub_overflow(a, b, result);
    const bool truncates = operation == OP_REMAINDER || operation == OP_QUOTIENT;
    const bool floors = operation == OP_MODULO || operation == OP_FLOOR_QUOTIENT;
    if (b <= 0 || !(truncates || (floors && a >= 0)))
        return false;
    *result = operation == OP_REMAINDER || operation == OP_MODULO ? a % b : a / b;
    return true;
}

/* The other operators, where the rules leave them alone. */
bool small_other(const Machine *m, Operation operation, int64_t a, int64_t b, int64_t *result);

static ALWAYS_INLINE bool small_operation(const Machine *m, Operation operation, int64_t a,
                                          int64_t b, int64_t *result)
{
    if (LIKELY(small_arithmetic(operation, a, b, result)))
        return true;
    /* If the call saw `result`, the caller could not keep it in a register. */
    int64_t other = 0;
    const bool is_small = small_other(m, operation, a, b, &other);
    *result = other;
    return is_small;
}

static inline bool small_compares(Operation operation)
{
    return operation >= OP_LESS && operation <= OP_NOT_EQUAL;
}

static inline bool small_holds(Operation comparison, int64_t a, int64_t b)
{
    return operator_holds(comparison, (a > b) - (a < b));
}

static inline bool small_binary(const Machine *m, Operation operation, const Value *a,
                                const Value *b, Value *result)
{
    if (!value_is_plain_small(a) || !value_is_plain_small(b))
        return false;
    int64_t number = 0;
    if (small_compares(operation))
        *result = machine_truth(m, small_holds(operation, a->small, b->small));
    else if (small_operation(m, operation, a->small, b->small, &number))
        *result = number_small(number);
    else
        return false;
    return true;
}

/* Under Float64, arithmetic on two words is the machine's. The result replaces `*left`. */
static ALWAYS_INLINE bool small_float(const Machine *m, Operation operation, Value *left,
                                      const Value *right)
{
    return UNLIKELY(m->cx->floats) && m->shares_operators && operation >= OP_ADD &&
           operation <= OP_DIVIDE &&
           float_quick_arithmetic(m->cx, (FloatOperation)(operation - OP_ADD), left, right, left);
}

/* A chain, or an item of a list. */
bool small_nested(Machine *m, const Node *node, int64_t *result);

/* The item that a NODE_INDEX such as a[i][j + 1] stands for, or NULL. It is only lent. */
const Value *small_item(Machine *m, const Node *access);

/* The same, if nothing else shares it and it can be changed with no more ado. */
Value *small_item_to_write(Machine *m, const Node *target);

/* For an assignment to such an item, where neither the old value nor the new is on the heap. */
bool small_item_assignment(Machine *m, const Node *statement);

static ALWAYS_INLINE bool small_operand(Machine *m, const Node *node, int64_t *result)
{
    if (UNLIKELY(node->kind > NODE_LOCAL)) {
        int64_t nested = 0;
        const bool is_small = (node->kind == NODE_CHAIN || node->kind == NODE_INDEX) &&
                              small_nested(m, node, &nested);
        *result = nested;
        return is_small;
    }
    const Value *value =
        node->kind == NODE_LITERAL ? &node->literal.value : &machine_variable(m, node)->value;
    *result = value->small;
    return LIKELY(value_is_plain_small(value));
}

/* The value of a chain's operands before `end`, which may be NULL. */
static ALWAYS_INLINE bool small_chain(Machine *m, const Node *chain, const Node *end,
                                      int64_t *result)
{
    int64_t left = 0, right = 0;
    if (!small_operand(m, chain->child, &left))
        return false;
    for (const Node *operand = chain->child->next; operand != end; operand = operand->next)
        if (!small_operand(m, operand, &right) ||
            !small_operation(m, operand->join, left, right, &left))
            return false;
    *result = left;
    return true;
}

/* These two are evaluate and evaluate_effect, by a shorter way where there is one. */
static ALWAYS_INLINE Value small_or_value(Machine *m, const Node *node)
{
    int64_t number = 0;
    if (node->kind == NODE_CHAIN ? small_chain(m, node, NULL, &number)
                                 : node->kind <= NODE_LOCAL && small_operand(m, node, &number))
        return number_small(number);
    return evaluate(m, node);
}

static ALWAYS_INLINE Value small_or_effect(Machine *m, const Node *node)
{
    if (node->kind == NODE_NATIVE)
        return machine_has_stack(m, node) ? node->run(m, node) : value_failure();
    return node->kind <= NODE_CHAIN ? small_or_value(m, node) : evaluate_effect(m, node);
}

static ALWAYS_INLINE bool small_condition(Machine *m, const Node *node, bool *truth)
{
    int64_t left = 0, right = 0;
    if (node->kind != NODE_CHAIN || !small_compares(node->last->join) ||
        !small_chain(m, node, node->last, &left) || !small_operand(m, node->last, &right))
        return false;
    *truth = small_holds(node->last->join, left, right);
    return true;
}

/* A variable that holds a small integer can take another, whatever its declared type. */
static inline bool small_can_change(const Variable *variable)
{
    return LIKELY(value_is_plain_small(&variable->value) && !variable->constant);
}

static ALWAYS_INLINE bool small_assignment(Machine *m, const Node *statement)
{
    if (statement->kind != NODE_ASSIGN)
        return false;
    if (UNLIKELY(!node_is_variable(statement->child)))
        return small_item_assignment(m, statement);
    const Node *value = statement->last;
    Variable *variable = machine_variable(m, statement->child);
    int64_t number = 0;
    if (!small_can_change(variable) ||
        !(value->kind == NODE_CHAIN ? small_chain(m, value, NULL, &number)
                                    : small_operand(m, value, &number)) ||
        (value->join != OP_NONE &&
         !small_operation(m, value->join, variable->value.small, number, &number)))
        return false;
    variable->value.small = number;
    return true;
}

/* For a step whose value is not wanted. */
static inline bool small_step(Machine *m, const Node *node)
{
    if (node->kind != NODE_STEP || !node_is_variable(node->child))
        return false;
    Variable *variable = machine_variable(m, node->child);
    if (!small_can_change(variable) || unsigned_abs(variable->value.small) >= INT64_MAX)
        return false;
    variable->value.small += node->op->operation == OP_INCREMENT ? 1 : -1;
    return true;
}

#endif
