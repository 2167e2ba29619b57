/*
 * Ring's classes. The attributes become a method with no name, which each `new` runs.
 *
 * Ring gives a class every line up to the next definition. Here statements may also follow a class,
 * so a line belongs to it only where that is plain from the layout.
 */
#include "dialect/ring/rules/rules.h"
#include "dialect/ring/syntax/syntax.h"
#include "value/string.h"

const Type *ring_class_named(Lexicon *lexicon, Symbol *name)
{
    if (!name->type) {
        name->type = type_new_class(lexicon->types, name->name, NULL);
        name->type->members->awaited = true;
    }
    return name->type;
}

/* Whether an attribute may start with this token, which `lexer` has just passed. */
static bool starts_attribute(Lexer lexer, const Token *token)
{
    Token next;
    if (token->kind != TOKEN_NAME || token_is_name(token, "endclass"))
        return false;
    lexer_next(&lexer, &next);
    return next.kind == TOKEN_NAME || parser_ends_statement(&next) || token_is(&next, "=") ||
           ring_starts_definition(&next);
}

static int nesting_of(const Token *token)
{
    return token->lexeme->nesting + (token_is(token, "(") || token_is(token, "[")) -
           (token_is(token, ")") || token_is(token, "]"));
}

/* Whether only attributes and classes stand between here and a method, or the program's end. */
static bool has_only_definitions(const Parser *p)
{
    Lexer ahead = p->lexer;
    Token token;
    int depth = 0;
    for (bool starts_line = true;; starts_line = token.kind == TOKEN_NEWLINE) {
        lexer_next(&ahead, &token);
        if (token.kind == TOKEN_END)
            return p->has_functions || p->looked_ahead;
        if (ring_starts_function(&token) || token_is_name(&token, "endclass"))
            return true;
        const bool is_checked =
            depth == 0 && token.kind != TOKEN_NEWLINE && !ring_starts_definition(&token);
        if (is_checked && (token.lexeme->statement || token_is(&token, ";") ||
                           (starts_line && !starts_attribute(ahead, &token))))
            return false;
        depth += nesting_of(&token);
    }
}

typedef struct {
    size_t indent;
    bool takes_all;
} Layout;

/* Steps to the next line if it holds more attributes. */
static bool take_next_line(Parser *p, Layout *layout)
{
    if (p->token.kind != TOKEN_NEWLINE)
        return false;
    const Token first = parser_peek_past_lines(p);
    Lexer ahead = p->lexer;
    ahead.at = first.span.end;
    if (!starts_attribute(ahead, &first))
        return false;
    if (!layout->takes_all && parser_indent(p, first.span.start) <= layout->indent) {
        layout->takes_all = has_only_definitions(p);
        if (!layout->takes_all)
            return false;
    }
    parser_skip_newlines(p);
    return true;
}

/* attribute = name [ "=" expression ] */
static Node *parse_attribute(Parser *p)
{
    Node *node = ring_native(p, ring_set_attribute, p->token.span);
    node->symbol = parser_expect_name(p, "an attribute");
    Node *value = parser_accept(p, "=") ? parse_expression(p)
                                        : parser_literal(p, (Span){0}, string_new("", 0));
    return parser_add(node, value) ? parser_finish(p, node) : NULL;
}

static bool at_attribute(const Parser *p)
{
    return p->token.kind == TOKEN_NAME && !token_is_name(&p->token, "endclass");
}

static Node *parse_attributes(Parser *p, Node *class, Layout layout)
{
    if (!at_attribute(p) && !take_next_line(p, &layout)) {
        class->kind = NODE_CLASS;
        return parser_finish(p, class);
    }
    class->symbol = symbol_named(p->lexer.lexicon->symbols, "");
    if (!parser_start_function(p, class))
        return NULL;
    p->in_function = true;
    Node *body = parser_node(p, NODE_BLOCK);
    body->flags = NODE_AS_WRITTEN;
    while (body && (at_attribute(p) || take_next_line(p, &layout)))
        body = parser_add(body, parse_attribute(p)) ? body : NULL;
    return ring_finish_function(p, class, parser_finish(p, body)) ? class : NULL;
}

static const Type *declare(Parser *p, Symbol *name, const Type *parent)
{
    if (!p->skims && name->type && name->type->members->awaited) {
        name->type->members->awaited = false;
        name->type->members->parent = parent;
        return name->type;
    }
    const Type *class = type_new_class(p->lexer.lexicon->types, name->name, parent);
    if (!p->skims && !(p->keeps_earlier && name->type))
        name->type = class;
    return class;
}

/* class = "class" name [ "from" name ] { attribute } */
static Node *parse_class(Parser *p)
{
    const Layout layout = {parser_indent(p, p->token.span.start), false};
    Node *node = parser_statement(p, NODE_FUNCTION);
    Symbol *name = parser_expect_name(p, "the class's name");
    Symbol *from = name && parser_accept_word(p, "from") ? parser_expect_name(p, "a class") : NULL;
    if (!name || p->failed)
        return NULL;
    const Type *parent = from ? ring_class_named(p->lexer.lexicon, from) : NULL;
    if (name->type && name->type->members->awaited && type_descends_from(parent, name->type))
        return parser_fail(p, parser_finish(p, node)->span, "a class cannot descend from itself");
    node->type = declare(p, name, parent);
    return parse_attributes(p, node, layout);
}

/* A method needs a tree and a scope of its own, which here are not the statement's. */
static Node *parse_class_in_block(Parser *p)
{
    Node *statement = parser_node(p, NODE_BLOCK);
    statement->flags = NODE_OPAQUE;
    Tree tree = {.source = p->tree->source};
    Parser inner = *p;
    inner.tree = &tree;
    inner.scope = (Scope){0};
    inner.blocks = inner.loops = inner.records = 0;
    tree.root = parse_class(&inner);
    tree.slot_count = inner.scope.slot_count;
    if (tree.root && tree.root->kind == NODE_FUNCTION)
        tree_define(&tree);
    tree_free(&tree);
    parser_free(&inner);
    p->lexer = inner.lexer;
    p->token = inner.token;
    p->previous_end = inner.previous_end;
    return inner.failed ? parser_fail_at(p, inner.error_span) : parser_finish(p, statement);
}

Node *ring_parse_class(Parser *p)
{
    if (p->in_function)
        return parser_fail(p, p->token.span, "a class cannot be declared inside a function");
    return p->blocks > 0 ? parse_class_in_block(p) : parse_class(p);
}

/* A line of new names can mean nothing else. At a prompt, each indented line arrives alone. */
static bool at_more_attributes(Parser *p)
{
    if (!starts_attribute(p->lexer, &p->token))
        return false;
    const Token next = parser_peek(p);
    return (p->joins_lines && parser_indent(p, p->token.span.start) > 0) ||
           (!symbol_is_set(p->token.symbol) && !token_is(&next, "="));
}

Node *ring_parse_more_attributes(Parser *p)
{
    if (!at_more_attributes(p))
        return NULL;
    Node *class = parser_node(p, NODE_FUNCTION);
    class->flags = NODE_AS_WRITTEN;
    class->type = p->follows_class;
    return parse_attributes(p, class, (Layout){parser_indent(p, p->token.span.start), false});
}
