/* Durations in a program: 10:31, 90s and 1h30min. */
#include "notation/duration.h"
#include "number/arithmetic.h"
#include "syntax/desk.h"
#include "value/time.h"

static size_t text_left(const Parser *p, size_t start)
{
    return p->lexer.source->text.length - start;
}

static size_t clock_length(const Parser *p, size_t start)
{
    const char *text = lexer_text(&p->lexer, start);
    const size_t length = duration_clock_length(text, text_left(p, start));
    const bool goes_on = text[length] == '.' && text_is_digit(text[length + 1]);
    return goes_on || text_is_letter(text[length]) ? 0 : length;
}

Node *parse_before_colon(Parser *p, int least)
{
    const Colons outer = p->colons;
    p->colons = (Colons){p->brackets, outer.brackets == p->brackets ? outer.due + 1 : 1};
    Node *node = parse_right_side(p, least);
    p->colons = outer;
    return node;
}

static int bracket_step(const Token *token)
{
    if (token_is(token, "(") || token_is(token, "[") || token_is(token, "{"))
        return 1;
    return token_is(token, ")") || token_is(token, "]") || token_is(token, "}") ? -1 : 0;
}

static bool ends_expression(const Token *token)
{
    return parser_ends_statement(token) || token_is(token, ",") || token->lexeme->statement ||
           bracket_step(token) < 0;
}

/* Whether the rest of the expression has the colons that are due, apart from those in clocks. */
static bool has_other_colons(const Parser *p)
{
    int due = p->colons.due, depth = 0;
    Token token = p->token;
    for (; token.kind != TOKEN_END && token.kind != TOKEN_ERROR;
         token = parser_token_after(p, &token)) {
        if (depth == 0 && ends_expression(&token))
            break;
        depth += bracket_step(&token);
        if (depth == 0)
            due += token_is(&token, "?") - token_is(&token, ":");
        if (due == 0)
            return true;
        if (token.kind == TOKEN_NUMBER)
            token.span.end =
                MAX_OF(token.span.end, token.span.start + clock_length(p, token.span.start));
    }
    return false;
}

bool time_clock_is_at(Parser *p)
{
    if (*lexer_text(&p->lexer, p->token.span.end) != ':' || !clock_length(p, p->token.span.start))
        return false;
    return p->colons.brackets != p->brackets || p->colons.due == 0 || has_other_colons(p);
}

static Node *duration_literal(Parser *p, Span span)
{
    const char *text = lexer_text(&p->lexer, span.start);
    return parser_literal(p, span, duration_new(duration_read(p->cx, text, span.end - span.start)));
}

/* Steps over text that the lexer would take for several tokens. */
static Node *take_duration(Parser *p, size_t start, size_t length)
{
    p->lexer.at = p->token.span.end = start + length;
    parser_advance(p);
    p->follows_number = false;
    return duration_literal(p, (Span){start, start + length});
}

Node *parse_clock(Parser *p)
{
    return take_duration(p, p->token.span.start, clock_length(p, p->token.span.start));
}

/* Whether the name would belong to what follows it, as in 3h^2 or 5 min(a, b). */
static bool is_claimed(const Parser *p)
{
    const Token next = parser_token_after(p, &p->token);
    const Operator *infix = next.lexeme->infix;
    if (token_is(&next, "%"))
        return next.span.start == p->token.span.end &&
               !text_is_digit(*lexer_text(&p->lexer, next.span.end));
    return next.kind == TOKEN_SUPERSCRIPT || token_is(&next, "(") || next.lexeme->postfix ||
           (infix && infix->level > parser_infix(p, "*")->level && infix->operation != OP_IS_A);
}

/* The name may yet become a variable, so the choice is left until the node runs. */
static Node *parse_measure(Parser *p, Node *number, Node *duration)
{
    Node *node = parser_wrap(p, NODE_MEASURE, number);
    node->flags = NODE_OPAQUE;
    node_append(node, parser_name(p, p->token.symbol, p->token.span));
    parser_advance(p);
    return parser_add(node, duration) ? parser_finish(p, node) : NULL;
}

static Node *scaled_unit(Parser *p, const Node *number, const TimeUnit *unit)
{
    const Number count = number_plain(value_copy(&node_written(number)->literal.value));
    return parser_literal(p, (Span){number->span.start, p->token.span.end},
                          duration_new(number_multiply(p->cx, count, time_unit_seconds(unit))));
}

Node *parse_time_suffix(Parser *p, Node *number)
{
    const Symbol *name = p->token.symbol;
    const size_t start = number->span.start;
    if (!node_is_number(number) || p->token.after_newline)
        return number;
    const char *text = lexer_text(&p->lexer, start);
    const size_t length = duration_parts_length(text, text_left(p, start));
    if (start + length > p->token.span.end && !lexer_is_name_character(text[length]))
        return take_duration(p, start, length);
    const TimeUnit *unit = time_unit_named(name->name, name->length);
    const bool is_duration = unit || start + length == p->token.span.end;
    if (!is_duration || parser_knows_variable(p, name) || is_claimed(p))
        return number;
    return parse_measure(p, number,
                         unit ? scaled_unit(p, number, unit)
                              : duration_literal(p, (Span){start, start + length}));
}
