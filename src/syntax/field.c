/* $1 and $price, and whether each is read as a number or as text. */
#include "base/text.h"
#include "notation/conversion.h"
#include "syntax/parser.h"
#include "value/string.h"

void node_use_field_as(Node *node, FieldUse use)
{
    if (node->kind == NODE_FIELD)
        node->use = use;
}

static Node *parse_numbered_field(Parser *p)
{
    Node *node = parser_node(p, NODE_FIELD);
    node->number = (size_t)p->token.number.small;
    node->use = FIELD_NUMBER;
    parser_advance(p);
    return node;
}

/* The name is taken as it is written, whatever the language makes of letter case or of a $. */
static Value take_column_name(Parser *p)
{
    const size_t start = p->lexer.at;
    if (*lexer_text(&p->lexer, start) != '"') {
        lexer_take_name(&p->lexer);
        p->token.span.end = p->lexer.at;
        return string_new(lexer_text(&p->lexer, start), p->lexer.at - start);
    }
    parser_advance(p);
    if (p->token.kind != TOKEN_STRING)
        return number_fail(p->cx, "this string is never closed");
    const Span body = lex_string_body(&p->lexer, &p->token);
    Buffer name = {0};
    for (size_t at = body.start; at < body.end;) {
        if (!lex_string_character(p->cx, &p->lexer, &at, &name)) {
            buffer_free(&name);
            return value_failure();
        }
    }
    return string_take(p->cx, &name);
}

/* column = "$" ( name | string ) */
static Node *parse_named_field(Parser *p)
{
    Node *node = parser_node(p, NODE_FIELD);
    const Value name = take_column_name(p);
    if (!parser_add(node, parser_literal(p, p->token.span, name)))
        return NULL;
    parser_advance(p);
    node->flags = NODE_OPAQUE;
    node->number = FIELD_UNBOUND;
    node->use = FIELD_NUMBER;
    return parser_finish(p, node);
}

Node *parse_field(Parser *p)
{
    return p->token.kind == TOKEN_FIELD ? parse_numbered_field(p) : parse_named_field(p);
}

/* The newer functions are left alone where a program has defined its own. */
static FieldUse use_in_call(const Symbol *function)
{
    const char *name = function->name;
    if (strcmp(name, "str") == 0 || strcmp(name, "len") == 0)
        return FIELD_TEXT;
    if (!function->function &&
        text_is_among_folded(name, function->length, "date weekday ord split replace"))
        return FIELD_TEXT;
    return strcmp(name, "print") == 0 ? FIELD_EITHER : FIELD_NUMBER;
}

static Node *skip_star(Node *argument, long count)
{
    return argument && count == CONVERSION_STAR ? argument->next : argument;
}

/* A field is text where a literal format has %s for it. A bad format fails when it runs. */
static void use_as_formatted(Context *cx, const Node *spec)
{
    const String *text = string_of(&spec->literal.value);
    const char *at = text->bytes, *end = at + text->length;
    for (Node *argument = spec->next; argument && (at = memchr(at, '%', (size_t)(end - at)));) {
        Conversion conversion;
        at = conversion_read(cx, at + 1, end, &conversion);
        if (!at)
            return;
        argument = skip_star(skip_star(argument, conversion.width), conversion.precision);
        if (argument && conversion.letter == 's')
            node_use_field_as(argument, FIELD_TEXT);
        argument = argument && conversion.letter != '%' ? argument->next : argument;
    }
}

void field_choose_uses(Parser *p, Node *call)
{
    const Symbol *name = call->symbol;
    bool has_field = false;
    for (Node *argument = call->child; argument; argument = argument->next) {
        if (argument->kind == NODE_FIELD) {
            argument->use = use_in_call(name);
            has_field = true;
        }
    }
    if (has_field && !name->function && call->child->kind == NODE_LITERAL &&
        call->child->literal.value.kind == VALUE_STRING &&
        text_is_among_folded(name->name, name->length, "format printf"))
        use_as_formatted(p->cx, call->child);
}
