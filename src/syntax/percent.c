/*
 * Telling a percent from a remainder. A % that touches its operand is a percent unless an operand
 * follows. A sign may start an operand or join two, so there the spacing and the rest of the sum
 * decide.
 */
#include "syntax/desk.h"

enum { FARTHEST_PERCENT = 32 };

static bool is_signed(const Node *node)
{
    return node->kind == NODE_UNARY &&
           (node->op->operation == OP_NEGATE || node->op->operation == OP_PLUS);
}

static bool is_percent_node(const Node *node)
{
    while (is_signed(node))
        node = node->child;
    return node->kind == NODE_UNARY && node->op->operation == OP_PERCENT;
}

bool percent_is_share(const Node *node)
{
    while (is_signed(node) && !(node->flags & NODE_GROUPED))
        node = node->child;
    return !(node->flags & NODE_GROUPED) && is_percent_node(node);
}

/* After any other term a percent is joined as a share, so the ends speak for the middle. */
bool percent_is_sum(const Node *node)
{
    while (node->kind == NODE_CHAIN && is_percent_node(node->last) &&
           (node->last->join == OP_ADD || node->last->join == OP_SUBTRACT))
        node = node->child;
    return is_percent_node(node);
}

static bool is_single_sign(const Token *token)
{
    return token_is(token, "+") || token_is(token, "-");
}

static bool is_spaced(const Parser *p, const Token *percent, const Token *sign)
{
    const char after = *lexer_text(&p->lexer, sign->span.end);
    return sign->span.start != percent->span.end || after == ' ' || after == '\t' || after == '\n';
}

/* The last token of the number, name, call or bracket that follows a sign. */
static Token end_of_operand(const Parser *p, const Token *sign)
{
    Token last = parser_token_after(p, sign);
    if (last.kind == TOKEN_CURRENCY || last.kind == TOKEN_FIELD_MARK ||
        (last.kind == TOKEN_NAME && *lexer_text(&p->lexer, last.span.end) == '('))
        last = parser_token_after(p, &last);
    for (long depth = token_is(&last, "("); depth > 0 && last.kind > TOKEN_ERROR;) {
        last = parser_token_after(p, &last);
        depth += token_is(&last, "(") - token_is(&last, ")");
    }
    return last;
}

static Token token_after_operand(const Parser *p, const Token *sign, bool *touches)
{
    const Token last = end_of_operand(p, sign);
    const Token next = last.kind > TOKEN_ERROR ? parser_token_after(p, &last) : last;
    *touches = next.span.start == last.span.end;
    return next;
}

static bool starts_no_operand(const Parser *p, const Token *token)
{
    return !token_starts_operand(token) || words_start_form(p, token) || words_take_share(p, token);
}

/* Whether the signs lead from percent to percent, as in 20%-7%-3%. */
static bool percent_follows(const Parser *p, Token sign, bool within_sum)
{
    for (int i = 0; i < FARTHEST_PERCENT; i++) {
        bool touches = false;
        const Token percent = token_after_operand(p, &sign, &touches);
        if (!touches || !token_is(&percent, "%"))
            return false;
        sign = parser_token_after(p, &percent);
        if (!is_single_sign(&sign))
            return starts_no_operand(p, &sign);
        if (within_sum || token_is(&sign, "+") || is_spaced(p, &percent, &sign))
            return true;
    }
    return true;
}

static bool is_term_level(const Parser *p, int level)
{
    return level == parser_infix(p, "+")->level || level == parser_infix(p, "*")->level;
}

static bool sum_goes_on(const Parser *p, const Token *sign)
{
    bool touches = false;
    const Operator *op = token_after_operand(p, sign, &touches).lexeme->infix;
    return op && is_term_level(p, op->level);
}

static bool is_percent_before_sign(Parser *p, const Token *sign, int least)
{
    if (is_spaced(p, &p->token, sign))
        return true;
    if (!is_single_sign(sign))
        return false;
    const bool within_sum = is_term_level(p, least - 1);
    if (percent_follows(p, *sign, within_sum) ||
        (token_is(sign, "+") && (within_sum || sum_goes_on(p, sign))))
        return true;
    if (within_sum)
        parser_warn(p, (Span){p->token.span.start, sign->span.end},
                    "this % is a remainder, by a negative number; for a percent, put spaces "
                    "around the -");
    return false;
}

bool percent_is_at(Parser *p, const Node *left, int least)
{
    const bool touches = p->token.span.start == p->previous_end;
    const Token next =
        touches || *lexer_text(&p->lexer, p->token.span.end + 1) == 'o' ? parser_peek(p) : p->token;
    if (!touches)
        return words_take_share(p, &next);
    if (token_is_sign(&next))
        return is_percent_before_sign(p, &next, least);
    if (starts_no_operand(p, &next) || words_multiply(p, &next, NULL))
        return true;
    if (node_is_number(left) && next.span.start != p->token.span.end &&
        (next.kind == TOKEN_NUMBER || token_is(&next, "(")))
        parser_warn(p, p->token.span,
                    "this % is a remainder; for a percent of something, write * or 'of' after it");
    return false;
}
