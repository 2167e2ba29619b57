/* Prefix and postfix operators, with indexing and members among the latter. */
#include "base/text.h"
#include "number/arithmetic.h"
#include "syntax/desk.h"

static Node *make_unary(Parser *p, Node *operand, const Operator *op, size_t start)
{
    Node *node = parser_wrap(p, operation_is_step(op->operation) ? NODE_STEP : NODE_UNARY, operand);
    node->op = op;
    node->span.start = start;
    node->flags = op->operation == OP_COMPLEMENT ? operand->flags & NODE_HEX_OR_BINARY : 0;
    return parser_finish(p, node);
}

static Node *make_step(Parser *p, Node *target, const Operator *op, size_t start)
{
    const bool stores = node_is_target(target) || !parser_has(p, SYNTAX_STEP_ANYTHING);
    if (stores && !parser_use_as_target(p, target))
        return NULL;
    Node *step = make_unary(p, target, op, start);
    if (step && stores)
        step->flags |= NODE_SILENT;
    if (step && (op->fixity == PREFIX || parser_has(p, SYNTAX_STEP_ANYTHING)))
        step->flags |= NODE_GIVES_NEW;
    return step;
}

/* The + or - that a ++ or -- is made of. */
static const Lexeme *half_of(const Parser *p, const Operator *step)
{
    return lexicon_mark(p->lexer.lexicon, step->spelling + 1);
}

/* Under --int the sign belongs to the literal, or -128 could not be an Int8. */
static bool fold_sign(Parser *p, Node *operand, size_t start)
{
    if (operand->kind != NODE_CAST || operand->flags != NODE_OPAQUE)
        return false;
    Node *literal = operand->child;
    tree_set_literal(p->tree, literal, number_negate(p->cx, value_copy(&literal->literal.value)));
    operand->span.start = start;
    return true;
}

/* new = ( "new" | "null" ) class */
static Node *parse_new(Parser *p, const Operator *op, size_t start)
{
    Node *node = parser_node(p, NODE_NEW);
    node->op = op;
    node->span.start = start;
    node->flags = NODE_OPAQUE;
    node->type = parse_type_name(p);
    if (node->type && node->type->kind != TYPE_CLASS)
        return parser_fail(p, parser_finish(p, node)->span, "'%s' takes a class", op->spelling);
    return node->type ? parser_finish(p, node) : NULL;
}

Node *parse_prefix(Parser *p, const Operator *op)
{
    const size_t start = p->token.span.start;
    parser_advance(p);
    if (op->operation == OP_NEW || op->operation == OP_NULL)
        return parse_new(p, op, start);
    Node *operand = parse_right_side(p, op->level);
    if (!operand || (op->operation == OP_NEGATE && fold_sign(p, operand, start)))
        return operand;
    if (!operation_is_step(op->operation))
        return make_unary(p, operand, op, start);
    if (node_is_target(operand) || !parser_has(p, SYNTAX_DESK))
        return make_step(p, operand, op, start);
    const Operator *sign = half_of(p, op)->prefix;
    operand = make_unary(p, operand, sign, start + 1);
    return operand ? make_unary(p, operand, sign, start) : NULL;
}

static bool is_step(Parser *p, const Node *left, const Operator *op)
{
    if (parser_has(p, SYNTAX_STEP_ANYTHING))
        return true;
    const Token next = parser_peek(p);
    const bool cannot_split =
        !half_of(p, op)->prefix || (!parser_has(p, SYNTAX_DESK) && parser_ends_statement(&next));
    if (cannot_split || (node_is_target(left) && (token_is_sign(&next) || next.after_newline ||
                                                  !token_starts_operand(&next))))
        return true;
    p->token.lexeme = half_of(p, op);
    p->lexer.at = --p->token.span.end;
    return false;
}

bool parser_takes_postfix(Parser *p, const Node *left, const Operator *op, int least)
{
    if (op->operation == OP_PERCENT)
        return percent_is_at(p, left, least);
    return !operation_is_step(op->operation) || is_step(p, left, op);
}

/* index = operand "[" expression "]" */
static Node *parse_index(Parser *p, Node *container)
{
    Node *node = parser_wrap(p, NODE_INDEX, container);
    Nest nest;
    if (!parser_open(p, &nest, true) || !parser_add(node, parse_expression(p)) ||
        !parser_close(p, &nest, "]"))
        return NULL;
    node_use_field_as(node->last, FIELD_EITHER);
    if (!parser_finish(p, node))
        return NULL;
    lookalike_check_index(p, node);
    return node;
}

/* member = operand "." name [ arguments ] */
static Node *parse_member(Parser *p, Node *container)
{
    parser_advance(p);
    const Span span = p->token.span;
    Symbol *name = NULL;
    if (text_is_letter(p->token.lexeme->spelling[0])) {
        name = symbol_named(p->lexer.lexicon->symbols, p->token.lexeme->spelling);
        parser_advance(p);
    } else {
        name = parser_expect_name(p, "a member's name");
    }
    if (!name)
        return NULL;
    if (!parser_at(p, "("))
        return parser_finish(p, parser_member(p, container, name, span));
    Node *call = parser_wrap(p, NODE_METHOD, container);
    call->symbol = name;
    return parse_arguments(p, call);
}

/* within = operand block */
static Node *parse_within(Parser *p, Node *record)
{
    Node *node = parser_wrap(p, NODE_WITHIN, record);
    node->flags = NODE_AS_WRITTEN | NODE_SILENT;
    const int loops = p->loops;
    p->loops = 0;
    p->records++;
    const bool parsed = parser_add(node, parse_block(p));
    p->records--;
    p->loops = loops;
    return parsed ? parser_finish(p, node) : NULL;
}

Node *parse_postfix(Parser *p, Node *left, const Operator *op)
{
    if (op->operation == OP_INDEX)
        return parse_index(p, left);
    if (op->operation == OP_MEMBER)
        return parse_member(p, left);
    if (op->operation == OP_WITHIN)
        return parse_within(p, left);
    const Span mark = p->token.span;
    parser_advance(p);
    if (!operation_is_step(op->operation))
        return make_unary(p, left, op, left->span.start);
    const bool alone = left->span.start == p->statement_start &&
                       (parser_ends_statement(&p->token) || parser_at(p, "}"));
    if (parser_has(p, SYNTAX_STEP_STATEMENT) && !alone)
        return parser_fail(p, mark, "in %s, %s is a statement and gives no value",
                           p->lexer.lexicon->grammar->name, op->spelling);
    return make_step(p, left, op, left->span.start);
}
