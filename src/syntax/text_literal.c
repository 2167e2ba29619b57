/* Strings, and the variables that some languages put inside them. */
#include "base/limits.h"
#include "base/text.h"
#include "syntax/parser.h"
#include "value/string.h"

static const char *text_at(const Parser *p, size_t offset)
{
    return lexer_text(&p->lexer, offset);
}

static bool starts_name(const char *text)
{
    return text_is_letter(*text) || *text == '_';
}

static bool starts_variable(const Parser *p, size_t at)
{
    const char *text = text_at(p, at);
    return parser_has(p, SYNTAX_SIGILS) && text[0] == '$' &&
           (starts_name(text + 1) || text[1] == '{' ||
            (p->in_function && text[1] == '.' && starts_name(text + 2)));
}

static Symbol *take_word(Parser *p, size_t *at, Span *span)
{
    span->start = *at;
    while (lexer_is_name_character(*text_at(p, *at)))
        ++*at;
    span->end = *at;
    return symbol_intern(p->lexer.lexicon->symbols, text_at(p, span->start), *at - span->start);
}

static Node *take_name(Parser *p, size_t *at)
{
    Span span;
    Symbol *name = take_word(p, at, &span);
    return parser_name(p, name, span);
}

/* index = "[" ( digits | "$" name ) "]" */
static Node *take_index(Parser *p, Node *container, size_t *at)
{
    Node *node = parser_wrap(p, NODE_INDEX, container);
    const size_t start = (*at)++;
    if (*text_at(p, *at) == '$') {
        ++*at;
        node_append(node, take_name(p, at));
    } else {
        int64_t index = 0;
        for (; text_is_digit(*text_at(p, *at)) && index < INT32_MAX; ++*at)
            index = 10 * index + (*text_at(p, *at) - '0');
        node_append(node, parser_literal(p, (Span){start + 1, *at}, number_small(index)));
    }
    if (*text_at(p, *at) != ']')
        return parser_fail(p, (Span){start, *at}, "an index in a string is a number or a variable");
    node->span.end = ++*at;
    return node;
}

/* variable = "$" ( path | "{" path "}" );  path = name { index | "." name } */
static Node *take_variable(Parser *p, size_t *at)
{
    const size_t start = (*at)++;
    const bool braced = *text_at(p, *at) == '{';
    *at += braced;
    /* In a method, $.name is short for $this.name. */
    Node *node =
        *text_at(p, *at) == '.'
            ? parser_name(p, symbol_named(p->lexer.lexicon->symbols, "this"), (Span){start, *at})
            : take_name(p, at);
    while (node) {
        const char *text = text_at(p, *at);
        if (node->height > LIMIT_NESTING)
            return parser_fail_nesting(p);
        if (text[0] == '[' && (text_is_digit(text[1]) || text[1] == '$')) {
            node = take_index(p, node, at);
        } else if (text[0] == '.' && starts_name(text + 1)) {
            Span span;
            ++*at;
            Symbol *member = take_word(p, at, &span);
            node = parser_member(p, node, member, span);
        } else {
            break;
        }
    }
    if (node && braced && *text_at(p, (*at)++) != '}')
        return parser_fail(p, (Span){start, *at}, "this ${ needs a variable and then a }");
    return node;
}

static Node *take_text(Parser *p, size_t *at, size_t end)
{
    Buffer text = {0};
    while (*at < end && !starts_variable(p, *at)) {
        if (!lex_string_character(p->cx, &p->lexer, at, &text)) {
            buffer_free(&text);
            return parser_fail_at(p, (Span){*at, *at + 2});
        }
    }
    return parser_literal(p, p->token.span, string_take(p->cx, &text));
}

/* A string with variables is the sum of its parts, starting with text so that the sum joins. */
Node *parse_string(Parser *p)
{
    const Span body = lex_string_body(&p->lexer, &p->token);
    const Operator *plus = lexicon_mark(p->lexer.lexicon, "+")->infix;
    size_t at = body.start;
    Node *whole = take_text(p, &at, body.end);
    while (whole && at < body.end) {
        Node *part = starts_variable(p, at) ? take_variable(p, &at) : take_text(p, &at, body.end);
        whole = part ? parser_join(p, whole, plus, part) : NULL;
    }
    if (!whole)
        return NULL;
    whole->span = p->token.span;
    if (whole->kind == NODE_CHAIN)
        whole->flags |= NODE_OPAQUE;
    parser_advance(p);
    return whole;
}
