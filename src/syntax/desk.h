/*
 * Sums as people write and paste them, for a grammar with SYNTAX_DESK.
 *
 * None of this has a reserved word or mark. Each form takes only text that could not otherwise be
 * parsed, or that would name a variable which does not exist.
 */
#ifndef SYNTAX_DESK_H
#define SYNTAX_DESK_H

#include "base/text.h"
#include "syntax/parser.h"

/* percent.c: whether the % at hand is a percent. `least` is the level that `left` is parsed at. */
bool percent_is_at(Parser *p, const Node *left, int least);
bool percent_is_sum(const Node *node);   /* 5%, -5% or 5% + 2% */
bool percent_is_share(const Node *node); /* 5% or -5%, with no brackets to make it a plain number */

/* pasted.c: a number that may be grouped, be a clock or have a suffix, and one with a currency
 * sign. */
Rule parse_pasted_number, parse_money;
bool pasted_field_is_money(const Parser *p);

/* Warnings for 7:30 * $20.00, and for the accountant's (1,250.00). */
void pasted_check_wage(Parser *p, const Node *left, const Node *right);
void pasted_check_brackets(Parser *p, const Node *inner, Span group);

/* time_literal.c */
bool time_clock_is_at(Parser *p);
Rule parse_clock;
Node *parse_time_suffix(Parser *p, Node *number); /* gives `number` if there is none */

/* An expression that a colon must follow, so that 1:30 in it need not be a duration. */
Node *parse_before_colon(Parser *p, int least);

/* words.c: `to`, `of` and `x`. */
bool words_start_form(const Parser *p, const Token *token);
Node *parse_form(Parser *p, Node *operand);
bool words_multiply(const Parser *p, const Token *token, const Node *left);
bool words_take_share(const Parser *p, const Token *token); /* `of` and then an operand */

/* lookalikes.c: warnings for text that has a value, but probably meant something else. */
void lookalike_check_number(Parser *p);
void lookalike_check_exponent(Parser *p, const Node *number);
void lookalike_check_index(Parser *p, const Node *index);
void lookalike_check_imaginary(Parser *p); /* at the second factor of an unwritten product */

/* float_pattern.c: Float32(0x3f800000) warns, and bits(0x3f800000, Float32) takes a pattern. */
void float_pattern_check(Parser *p, const Node *operand, const Type *type);
void float_pattern_check_call(Parser *p, Node *call);

/* float_literal.c: under --float, rounds a literal that has a point or an exponent. */
Node *float_literal_round(Parser *p, Node *operand);

/* advice.c: these add to the last failure what was probably meant. */
void advise_on_operator(Parser *p);
void advise_on_factor(Parser *p, const Node *factor);

/* advice_value.c: likewise, where no operand can start. */
void advise_on_value(Parser *p);
void advise_on_bad_token(Parser *p);
void advise_on_braces(Parser *p);

/* advice.c: fails, with advice, if `power` is a power of a function's name, as in sin^2. */
bool advise_against_function_power(Parser *p, const Node *power, Span span);

static inline Excerpt parser_excerpt(const Parser *p, size_t start, size_t end)
{
    return text_excerpt(lexer_text(&p->lexer, start), end - start);
}

static inline void parser_warn(const Parser *p, Span span, const char *message)
{
    if (p->warn && parser_has(p, SYNTAX_DESK))
        p->warn(p->warn_state, p->lexer.source, span, message);
}

static inline bool token_starts_operand(const Token *token)
{
    if (token->kind != TOKEN_LEXEME)
        return token->kind >= TOKEN_NAME && token->kind != TOKEN_SUPERSCRIPT;
    return token->lexeme->prefix || token->lexeme->operand || token_is(token, "(") ||
           token_is(token, "[");
}

static inline bool token_is_sign(const Token *token)
{
    return token_is(token, "+") || token_is(token, "-") || token_is(token, "++") ||
           token_is(token, "--");
}

/* The token after any that has been scanned. */
static inline Token parser_token_after(const Parser *p, const Token *token)
{
    Lexer ahead = p->lexer;
    Token next;
    ahead.at = token->span.end;
    lexer_next(&ahead, &next);
    return next;
}

static inline const Operator *parser_infix(const Parser *p, const char *spelling)
{
    return lexicon_mark(p->lexer.lexicon, spelling)->infix;
}

/* Whether a comma here would part the items of a call, a list or a dictionary. */
static inline bool parser_parts_items(const Parser *p)
{
    return p->brackets > 0 && p->item_brackets == p->brackets;
}

static inline bool parser_binds(const Parser *p, const Symbol *local)
{
    for (size_t i = 0; i < p->scope.binding_count; i++)
        if (p->scope.bindings[i].symbol == local)
            return true;
    return false;
}

/* Whether the name is, as far as the parser can know, one of the user's variables. */
static inline bool parser_knows_variable(const Parser *p, const Symbol *name)
{
    return parser_binds(p, name) || symbol_is_set(name) || name->variable.type;
}

/* A number as it was written, without the conversion that --int puts around it. */
static inline const Node *node_written(const Node *node)
{
    return node->kind == NODE_CAST && (node->flags & NODE_OPAQUE) ? node->child : node;
}

static inline bool node_is_number(const Node *node)
{
    node = node_written(node);
    return node->kind == NODE_LITERAL && value_is_number(&node->literal.value);
}

#endif
