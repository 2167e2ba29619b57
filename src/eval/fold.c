/* Constant integer parts of code that repeats, such as 2^64 or 10^9 + 7, are worked out once. */
#include "eval/large.h"

static bool is_integer_literal(const Node *node)
{
    return node->kind == NODE_LITERAL && number_is_int(&node->literal.value) &&
           node->literal.value.mark == 0;
}

/* This cannot fail, warn or take long, so it does not matter whether the code would have run. */
static bool combine(Machine *m, Operation operation, const Value *a, const Value *b, Value *result)
{
    if (operation == OP_DIVIDE || operation > OP_SHIFT_RIGHT)
        return false;
    const Value left = value_copy(a), right = value_copy(b);
    *result = large_binary(m, operation, left, right);
    if (result->kind == VALUE_NONE)
        value_replace_both(left, right, *result);
    return result->kind != VALUE_NONE;
}

static void become_literal(Tree *tree, Node *node, Value value)
{
    node->kind = NODE_LITERAL;
    node->child = NULL;
    node->literal.text = node->span;
    tree_set_literal(tree, node, value);
}

/* A chain groups to the left, so the constants that it starts with can be merged. */
static void fold_chain(Machine *m, Tree *tree, Node *chain, Node *first)
{
    Value value;
    while (
        first->next && is_integer_literal(first) && is_integer_literal(first->next) &&
        combine(m, first->next->join, &first->literal.value, &first->next->literal.value, &value)) {
        first->span.end = first->next->span.end;
        first->next = first->next->next;
        chain->number--;
        become_literal(tree, first, value);
    }
    if (is_integer_literal(first) && !first->next)
        become_literal(tree, chain, value_copy(&first->literal.value));
}

static void fold_negation(Machine *m, Tree *tree, Node *node, const Node *operand)
{
    const Value zero = number_small(0);
    Value value;
    if (is_integer_literal(operand) &&
        combine(m, OP_SUBTRACT, &zero, &operand->literal.value, &value))
        become_literal(tree, node, value);
}

static void fold(Machine *m, Tree *tree, Node *node)
{
    Node *first = node->child;
    if (!first || (uintptr_t)__builtin_frame_address(0) < m->cx->stack_floor)
        return;
    for (Node *child = first; child; child = child->next)
        fold(m, tree, child);
    if (node->kind == NODE_CHAIN)
        fold_chain(m, tree, node, first);
    else if (node->kind == NODE_UNARY && node->op->operation == OP_NEGATE)
        fold_negation(m, tree, node, first);
}

void fold_constants(Machine *m, Tree *tree)
{
    if (machine_has_plain_integers(m))
        fold(m, tree, tree->root);
}
