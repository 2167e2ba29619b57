/* What operators apply to: literals, names, calls and bracketed forms. */
#include "base/text.h"
#include "notation/literal.h"
#include "syntax/desk.h"
#include "value/string.h"

static ALWAYS_INLINE Node *make_literal(Parser *p, Span span, Value value)
{
    if (value_failed(&value))
        return parser_fail_at(p, span);
    Node *node = tree_node(p->tree, NODE_LITERAL, span);
    node->literal.text = span;
    tree_set_literal(p->tree, node, value);
    return node;
}

Node *parser_literal(Parser *p, Span span, Value value)
{
    return make_literal(p, span, value);
}

static ALWAYS_INLINE Node *take_literal(Parser *p, Value value)
{
    Node *node = make_literal(p, p->token.span, value);
    if (node)
        parser_advance(p);
    return node;
}

Node *parse_true(Parser *p)
{
    return take_literal(p, value_bool(true));
}

Node *parse_false(Parser *p)
{
    return take_literal(p, value_bool(false));
}

Node *parse_nil(Parser *p)
{
    return take_literal(p, value_nil());
}

OUT_OF_LINE static Node *give_literal_type(Parser *p, Node *literal)
{
    static const Operator conversion = {"as", LEFT, 0, OP_CONVERT};
    if (!number_is_int(&literal->literal.value) || (literal->flags & NODE_HAS_POINT))
        return literal;
    Node *cast = parser_wrap(p, NODE_CAST, literal);
    cast->flags = NODE_OPAQUE;
    cast->op = &conversion;
    cast->type = p->literal_type;
    return cast;
}

Node *parse_number(Parser *p)
{
    const bool is_literal = p->token.kind == TOKEN_NUMBER;
    unsigned flags = is_literal && p->token.has_point ? NODE_HAS_POINT : 0;
    Number value = p->token.number;
    if (!is_literal || !p->token.is_short) {
        value = p->skims ? number_small(0) : lex_number_value(p->cx, &p->lexer, &p->token);
        const char *text = lexer_text(&p->lexer, p->token.span.start);
        if (text[0] == '0' && (literal_prefix_base(text[1]) & (16 | 2)))
            flags |= NODE_HEX_OR_BINARY;
    }
    if (flags & NODE_HAS_POINT)
        value.mark = p->lexer.lexicon->grammar->point_mark;
    Node *literal = take_literal(p, value);
    if (!literal)
        return NULL;
    literal->flags = (uint16_t)flags;
    return p->literal_type && is_literal ? give_literal_type(p, literal) : literal;
}

Node *parser_name(Parser *p, Symbol *symbol, Span span)
{
    Node *node = tree_node(p->tree, p->records ? NODE_ATTRIBUTE : NODE_GLOBAL, span);
    node->symbol = symbol;
    symbol->reads += !p->skims;
    if (!p->records)
        scope_resolve(&p->scope, node);
    return node;
}

Node *parser_member(Parser *p, Node *container, Symbol *name, Span span)
{
    Node *node = parser_wrap(p, NODE_MEMBER, container);
    node->symbol = name;
    node->span.end = span.end;
    node_append(node, parser_literal(p, span, string_new(name->name, name->length)));
    return node;
}

/* name = word [ "(" items ")" ] */
static Node *parse_name(Parser *p)
{
    const Token name = p->token;
    parser_advance(p);
    if (name.kind == TOKEN_NAME && parser_at(p, "(")) {
        Node *call = tree_node(p->tree, NODE_CALL, name.span);
        call->symbol = name.symbol;
        return parse_arguments(p, call);
    }
    Node *node = parser_name(p, name.symbol, name.span);
    const bool is_variable = node->kind == NODE_LOCAL || name.symbol->static_type;
    if (name.kind == TOKEN_NAME && parser_has(p, SYNTAX_SIGILS) && is_variable)
        return parser_fail(p, name.span, "a variable is used with its sigil: write $%s",
                           text_excerpt(name.symbol->name, name.symbol->length).text);
    return node;
}

/* group = "(" expression [ generator ] ")" */
static Node *parse_group(Parser *p)
{
    const size_t start = p->token.span.start;
    const ScopeMark mark = scope_mark(&p->scope);
    Nest nest;
    if (!parser_open(p, &nest, true))
        return NULL;
    Node *inner = parse_expression(p);
    if (inner && parser_at(p, "for") && parser_has(p, SYNTAX_DESK))
        inner = parse_generator(p, inner, mark);
    if (!inner || !parser_close(p, &nest, ")"))
        return NULL;
    if (UNLIKELY(inner->flags & NODE_HAS_POINT))
        pasted_check_brackets(p, inner, (Span){start, p->previous_end});
    inner->flags |= NODE_GROUPED;
    inner->span = (Span){start, p->previous_end};
    return inner;
}

OUT_OF_LINE static Node *parse_marked_operand(Parser *p)
{
    const Lexeme *lexeme = p->token.lexeme;
    if (lexeme->prefix)
        return parse_prefix(p, lexeme->prefix);
    if (lexeme->operand)
        return lexeme->operand(p);
    if (parser_at(p, "["))
        return parse_items(p, parser_node(p, NODE_LIST), "]");
    if (parser_at(p, "{") && parser_has(p, SYNTAX_DICTIONARIES))
        return parse_items(p, parser_node(p, NODE_DICT), "}");
    if (p->token.kind == TOKEN_CURRENCY ||
        (p->token.kind == TOKEN_FIELD && pasted_field_is_money(p)))
        return parse_money(p);
    if (p->token.kind == TOKEN_ERROR && parser_has(p, SYNTAX_DESK) &&
        text_is_digit(*lexer_text(&p->lexer, p->token.span.start)))
        return parse_pasted_number(p);
    if (p->token.kind == TOKEN_STRING)
        return parse_string(p);
    if (p->token.kind == TOKEN_FIELD || p->token.kind == TOKEN_FIELD_MARK)
        return parse_field(p);
    return parser_fail_unexpected(p, "a value");
}

static ALWAYS_INLINE Node *parse_plain_number(Parser *p)
{
    Node *node = parser_node(p, NODE_LITERAL);
    node->literal.text = node->span;
    node->literal.value = p->token.number;
    if (p->token.has_point) {
        node->flags = NODE_HAS_POINT;
        node->literal.value.mark = p->lexer.lexicon->grammar->point_mark;
    }
    parser_advance(p);
    return node;
}

OUT_OF_LINE static Node *parse_other_operand(Parser *p)
{
    if (UNLIKELY(parser_has(p, SYNTAX_OWN_OPERANDS))) {
        Node *own = p->lexer.lexicon->grammar->parse_operand(p);
        if (own || p->failed)
            return own;
    }
    if (p->token.kind == TOKEN_NUMBER)
        return parser_has(p, SYNTAX_DESK) ? parse_pasted_number(p) : parse_number(p);
    if (p->token.kind == TOKEN_NAME || p->token.kind == TOKEN_SIGIL_NAME)
        return parse_name(p);
    return parser_at(p, "(") ? parse_group(p) : parse_marked_operand(p);
}

Node *parse_operand(Parser *p)
{
    const bool is_plain = p->token.kind == TOKEN_NUMBER && p->token.is_plain && !p->literal_type &&
                          !parser_has(p, SYNTAX_OWN_OPERANDS);
    Node *operand = is_plain ? parse_plain_number(p) : parse_other_operand(p);
    return UNLIKELY(p->cx->floats) && operand ? float_literal_round(p, operand) : operand;
}

const Type *parse_type_name(Parser *p)
{
    const Span span = p->token.span;
    Symbol *name = parser_expect_name(p, "a type");
    const Type *type = name ? lexicon_type(p->lexer.lexicon, name) : NULL;
    if (!name || type)
        return type;
    parser_fail(p, span, "unknown type '%s'", text_excerpt(name->name, name->length).text);
    if (!lexicon_suggest_type(p->lexer.lexicon, p->cx, name) && parser_has(p, SYNTAX_DESK) &&
        text_is_among_folded(name->name, name->length, "hex oct bin binary fraction percent"))
        context_advise(p->cx, "; to convert, write 'to %s'", name->name);
    else if (parser_has(p, SYNTAX_DESK) && strcmp(name->name, "a") == 0 &&
             p->token.kind == TOKEN_NAME)
        context_advise(p->cx, "; a conversion is written as in 0.5 to fraction");
    return NULL;
}

const Type *parse_type(Parser *p)
{
    const Grammar *grammar = p->lexer.lexicon->grammar;
    return grammar->parse_type ? grammar->parse_type(p) : parse_type_name(p);
}
