/* Ring's `if`, and the statements that start with a word which is not reserved. */
#include "dialect/ring/syntax/syntax.h"

/* `other` is `else`, except where it is used as a variable. */
bool ring_at_other(Parser *p)
{
    if (!token_is_name(&p->token, "other") || (!p->in_function && symbol_is_set(p->token.symbol)))
        return false;
    const Token next = parser_peek(p);
    const Lexeme *after = next.lexeme;
    return !after->infix && !after->postfix && !after->assigning && !token_is(&next, "(");
}

static bool at_branch_end(Parser *p)
{
    return parser_at(p, "but") || parser_at(p, "elseif") || parser_at(p, "else") ||
           parser_at(p, "ok") || parser_at(p, "end") || ring_at_other(p);
}

/* if = "if" expression statements { "but" expression statements } [ "else" statements ] "ok" */
Node *ring_parse_if(Parser *p)
{
    Node *node = parser_node(p, NODE_IF);
    node->flags = NODE_AS_WRITTEN;
    Nest nest;
    if (!parser_open(p, &nest, false))
        return NULL;
    do {
        if (!parser_add(node, parse_expression(p)) ||
            !parser_add(node, parse_statements_until(p, at_branch_end)))
            return NULL;
    } while (parser_accept(p, "but") || parser_accept(p, "elseif"));
    if ((parser_accept(p, "else") || parser_accept_word(p, "other")) &&
        !parser_add(node, parse_statements_until(p, at_branch_end)))
        return NULL;
    return parser_close(p, &nest, parser_at(p, "end") ? "end" : "ok") ? parser_finish(p, node)
                                                                      : NULL;
}

Node *ring_parse_unmarked(Parser *p)
{
    if (p->in_function)
        return token_is_name(&p->token, "return") ? ring_parse_return(p) : NULL;
    if (!p->follows_class || p->blocks > 0)
        return NULL;
    if (parser_at(p, "end") || token_is_name(&p->token, "endclass"))
        return parser_statement(p, NODE_BLOCK);
    return ring_parse_more_attributes(p);
}
