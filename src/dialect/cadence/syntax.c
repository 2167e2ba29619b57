/* Cadence's types as they are written, and expressions that go on over several lines. */
#include "dialect/cadence/cadence.h"

/* collection = "[" type "]" | "{" type ":" type "}" */
static const Type *parse_collection_type(Parser *p)
{
    TypeTable *types = p->lexer.lexicon->types;
    const bool is_list = parser_at(p, "[");
    Nest nest;
    const Type *first = parser_open(p, &nest, true) ? parse_type(p) : NULL;
    const Type *item = is_list || !first ? first : parser_expect(p, ":") ? parse_type(p) : NULL;
    if (!item || !parser_close(p, &nest, is_list ? "]" : "}"))
        return NULL;
    return is_list ? type_list(types, item) : type_dict(types, first, item);
}

/* type = ( name | collection ) { "?" }, where each ? touches what it follows */
const Type *cadence_parse_type(Parser *p)
{
    const Type *type =
        parser_at(p, "[") || parser_at(p, "{") ? parse_collection_type(p) : parse_type_name(p);
    while (type && (parser_at(p, "?") || parser_at(p, "??")) &&
           p->token.span.start == p->previous_end) {
        for (size_t i = 0; i < p->token.lexeme->length; i++) {
            if (!typing_may_nest(p->cx, type)) {
                parser_fail_at(p, p->token.span);
                return NULL;
            }
            type = type_optional(p->lexer.lexicon->types, type);
        }
        parser_advance(p);
    }
    return type;
}

/* A minus sign starts a statement, as in the chapter's first example. */
static bool continues_expression(const Token *token)
{
    const Lexeme *lexeme = token->lexeme;
    return (lexeme->infix && !lexeme->prefix) || lexeme->assigning || token_is(token, ".") ||
           token_is(token, ":");
}

/*
 * A newline ends a statement unless an operator comes next. A writer may be waiting for an answer,
 * so only a statement that gives none waits for a line that has not yet arrived.
 */
Scanned cadence_scan(Lexer *lexer, Token *token)
{
    if (lexer->skips_newlines || *lexer_text(lexer, lexer->at) != '\n')
        return SCAN_DECLINED;
    Source arrived = *lexer->source;
    Lexer ahead = *lexer;
    arrived.read = NULL;
    ahead.source = lexer->syntax & SYNTAX_AWAITS_LINE ? lexer->source : &arrived;
    ahead.skips_newlines = true;
    Token next;
    lexer_next(&ahead, &next);
    lexer->at = next.span.start;
    if (continues_expression(&next))
        return SCAN_SKIPPED;
    token->kind = TOKEN_NEWLINE;
    token->after_newline = true;
    return SCAN_TOKEN;
}

static void warn_of_indented_minus(Parser *p, const Node *statement)
{
    const size_t at = p->lexer.at;
    if (p->warn && p->token.kind == TOKEN_NEWLINE && *lexer_text(&p->lexer, at) == '-' &&
        parser_indent(p, at) > parser_indent(p, statement->span.start))
        p->warn(
            p->warn_state, p->lexer.source, (Span){at, at + 1},
            "this minus starts a new statement; to subtract, put it at the end of the line above");
}

static Node *parse_over_lines(Parser *p, Rule *rule, bool awaits)
{
    p->lexer.syntax |= awaits ? SYNTAX_AWAITS_LINE : 0;
    Node *statement = rule(p);
    p->lexer.syntax &= ~(unsigned)SYNTAX_AWAITS_LINE;
    if (statement)
        warn_of_indented_minus(p, statement);
    return statement;
}

Node *cadence_parse_declaration(Parser *p)
{
    return parse_over_lines(p, parse_declaration, true);
}

static Node *parse_expression_statement(Parser *p)
{
    return parse_level(p, LEVEL_STATEMENT);
}

Node *cadence_parse_unmarked(Parser *p)
{
    const bool assigns = p->token.kind == TOKEN_NAME && parser_peek(p).lexeme->assigning;
    return parse_over_lines(p, parse_expression_statement, assigns || p->blocks > 0);
}
