/* `to`, `of` and `x`. They are ordinary names, and operators only where a name could not stand. */
#include "syntax/desk.h"

/* A % that stands apart and ends the sum is neither a percent of a variable nor a remainder. */
static bool is_percent_form(const Parser *p, const Token *to, const Token *next)
{
    if (!token_is(next, "%") || next->span.start == to->span.end)
        return false;
    const Token after = parser_token_after(p, next);
    return parser_ends_statement(&after) || token_is(&after, ")");
}

bool words_start_form(const Parser *p, const Token *token)
{
    if (!token_is_name(token, "to") || !parser_has(p, SYNTAX_DESK))
        return false;
    const Token next = parser_token_after(p, token);
    return next.kind == TOKEN_NAME || is_percent_form(p, token, &next);
}

/* form = operand "to" ( "base" operand | name | "%" ) */
Node *parse_form(Parser *p, Node *operand)
{
    Node *node = parser_wrap(p, NODE_FORM, operand);
    node->flags = NODE_AS_WRITTEN;
    parser_advance(p);
    Node *name = parser_node(p, NODE_GLOBAL);
    name->symbol =
        parser_at(p, "%") ? symbol_named(p->lexer.lexicon->symbols, "percent") : p->token.symbol;
    node_append(node, name);
    const bool takes_base = token_is_name(&p->token, "base");
    parser_advance(p);
    if (takes_base && !parser_add(node, parse_right_side(p, parser_infix(p, "^")->level)))
        return NULL;
    if (p->token.lexeme->infix || token_is_name(&p->token, "to"))
        return parser_fail(p, p->token.span, "a conversion comes last, as in 255 + 1 to hex");
    return parser_finish(p, node);
}

/* Whether what follows the word could not follow a variable or a function of that name. */
static bool operand_follows(const Parser *p, const Token *word)
{
    const Token next = parser_token_after(p, word);
    if (token_is(&next, "("))
        return next.span.start > word->span.end && !word->symbol->function;
    if (next.kind == TOKEN_LEXEME)
        return token_is(&next, "√");
    return token_starts_operand(&next) && !words_start_form(p, &next);
}

bool words_take_share(const Parser *p, const Token *token)
{
    return token_is_name(token, "of") && operand_follows(p, token);
}

/* 15% or 3/4, at the right edge of the node. In `3 of 4` the word would mean a division. */
static bool ends_in_share(const Node *node)
{
    while (node->kind == NODE_UNARY && node->op->fixity == PREFIX)
        node = node->child;
    if (node->kind != NODE_CHAIN)
        return percent_is_sum(node);
    if (node->last->join == OP_DIVIDE)
        return node_is_number(node->last);
    return percent_is_sum(node) || (node->last->join == OP_MULTIPLY && percent_is_sum(node->last));
}

/* `left` may be NULL, to ask about `x` alone. */
bool words_multiply(const Parser *p, const Token *token, const Node *left)
{
    if (!parser_has(p, SYNTAX_DESK))
        return false;
    if (token_is_name(token, "x"))
        return *lexer_text(&p->lexer, token->span.start - 1) == ' ' &&
               !parser_knows_variable(p, token->symbol) && operand_follows(p, token);
    return left && words_take_share(p, token) && ends_in_share(left);
}
