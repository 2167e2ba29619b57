/* Assignment and swap, and what else a `=` can be. */
#include "syntax/parser.h"

static Node *root_of(Node *node)
{
    while (node_is_access(node))
        node = node->child;
    return node;
}

bool node_is_target(const Node *node)
{
    /* A member of any expression may be set, for that expression may give a record. */
    while (node->kind == NODE_INDEX)
        node = node->child;
    return node_is_variable(node) || node->kind == NODE_ATTRIBUTE || node->kind == NODE_MEMBER;
}

bool parser_use_as_target(Parser *p, Node *node)
{
    if (!node_is_target(node))
        return parser_fail(p, node->span, "only a variable, or an item of one, can be changed");
    root_of(node)->flags |= NODE_ASSIGNED;
    return true;
}

static bool at_closing_equals(Parser *p, const Node *left)
{
    if (!parser_has(p, SYNTAX_DESK) || !parser_at(p, "=") || left->span.start != p->statement_start)
        return false;
    /* After a variable it is more likely an assignment whose value has gone missing. */
    if (left->kind == NODE_LOCAL || (left->kind == NODE_GLOBAL && symbol_is_set(left->symbol)))
        return false;
    const Token next = parser_peek(p);
    return parser_ends_statement(&next);
}

static bool is_function_head(const Parser *p, const Node *left)
{
    if (!parser_has(p, SYNTAX_DESK) || !parser_at(p, "=") || left->kind != NODE_CALL ||
        left->span.start != p->statement_start || (left->flags & NODE_GROUPED))
        return false;
    for (const Node *argument = left->child; argument; argument = argument->next)
        if (!node_is_variable(argument))
            return false;
    return true;
}

static bool has_unknown(const Parser *p, const Node *sum)
{
    for (size_t i = 0; i < p->scope.name_count && sum->kind == NODE_CHAIN; i++) {
        const Node *name = p->scope.names[i];
        if (name->kind == NODE_GLOBAL && !symbol_is_set(name->symbol))
            return parser_has(p, SYNTAX_DESK) && p->blocks == 0;
    }
    return false;
}

/* swap = target "<->" target */
static Node *parse_swap(Parser *p, Node *first)
{
    Node *node = parser_wrap(p, NODE_SWAP, first);
    node->flags = NODE_AS_WRITTEN;
    if (first->span.start != p->statement_start)
        return parser_fail(p, p->token.span, "a swap is a statement of its own");
    parser_advance(p);
    if (!parser_add(node, parse_right_side(p, LEVEL_EXPRESSION)) ||
        !parser_use_as_target(p, node->last))
        return NULL;
    return parser_finish(p, node);
}

/* assignment = target ( "=" | compound ) value */
Node *parse_assignment(Parser *p, Node *target, const Operator *op)
{
    if (at_closing_equals(p, target)) {
        parser_advance(p);
        return target;
    }
    if (is_function_head(p, target))
        return parse_short_function(p, target);
    if (op->operation == OP_NONE && !node_is_target(target))
        return parser_fail(p, p->token.span,
                           "only a variable can be assigned to; to compare, write ==%s",
                           has_unknown(p, target) ? ", and for an equation, write solve(...)" : "");
    if (!parser_use_as_target(p, target))
        return NULL;
    if (op->operation == OP_SWAP)
        return parse_swap(p, target);

    Node *node = parser_wrap(p, NODE_ASSIGN, target);
    node->op = op;
    node->flags = NODE_SILENT;
    parser_advance(p);
    const bool chains = op->level > LEVEL_STATEMENT || parser_has(p, SYNTAX_CHAINED_ASSIGNMENT);
    Node *value = parse_right_side(p, chains ? op->level : LEVEL_EXPRESSION);
    if (!parser_add(node, value))
        return NULL;
    value->join = (uint8_t)op->operation;
    node_refine_percent(value);
    if (value->flags & NODE_HEX_OR_BINARY)
        pitfall_check_power(p, op, value);
    if (op->operation == OP_NONE && target->kind == NODE_GLOBAL)
        target->symbol->reads -= !p->skims;
    if (target->kind == NODE_GLOBAL)
        target->symbol->left_by_loop &= p->in_function || p->skims;
    return parser_finish(p, node);
}
