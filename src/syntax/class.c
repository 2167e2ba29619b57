/* Declarations of classes. The type is made while parsing, so that later text can name it. */
#include "syntax/parser.h"
#include "value/string.h"

Node *parse_class_head(Parser *p, const char *link)
{
    Node *node = parser_statement(p, NODE_CLASS);
    const Span span = p->token.span;
    Symbol *name = parser_expect_name(p, "the class's name");
    if (!name)
        return NULL;
    const Type *parent = parser_accept_word(p, link) ? parse_type_name(p) : NULL;
    if (p->failed)
        return NULL;
    if (parent && parent->kind != TYPE_CLASS)
        return parser_fail(p, span, "a class can only descend from a class");
    const Type *earlier = lexicon_type(p->lexer.lexicon, name);
    if (earlier && earlier->kind != TYPE_CLASS)
        return parser_fail(p, span, "this is the name of a built-in type");
    name->type = node->type = type_new_class(p->lexer.lexicon->types, name->name, parent);
    return parser_finish(p, node);
}

bool parser_add_member(Parser *p, Node *class, const Symbol *name, Span span, Node *value)
{
    if (!value)
        return false;
    node_append(class, parser_literal(p, span, string_new(name->name, name->length)));
    node_append(class, value);
    return true;
}

/* body = [ "{" { member } "}" ] */
Node *parse_class_body(Parser *p, Node *class, bool (*member)(Parser *p, Node *class))
{
    Nest nest;
    if (!class || !parser_at(p, "{"))
        return class;
    if (!parser_open(p, &nest, false))
        return NULL;
    while (!parser_at(p, "}")) {
        if (p->token.kind == TOKEN_NEWLINE || parser_at(p, ";"))
            parser_advance(p);
        else if (p->token.lexeme->statement == parse_no_functions)
            return parse_no_functions(p);
        else if (!member(p, class))
            return NULL;
    }
    if (!parser_close(p, &nest, "}"))
        return NULL;
    p->block_end = p->previous_end;
    return parser_finish(p, class);
}

Node *parse_inherited_call(Parser *p, Node *receiver)
{
    const Type *parent = p->method_class->members->parent;
    if (!parent)
        return parser_fail(p, p->token.span, "this class has no parent");
    parser_advance(p);
    const Operator *member = p->token.lexeme->postfix;
    if (!member || member->operation != OP_MEMBER)
        return parser_fail_unexpected(p, "the call of a method");
    Node *call = parse_postfix(p, receiver, member);
    if (call && call->kind == NODE_METHOD)
        call->type = parent;
    return call;
}
