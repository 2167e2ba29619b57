/* S2's types, variables and classes, as they are written. */
#include "dialect/s2/s2.h"
#include "value/dict.h"
#include "value/string.h"

/* type = name { "[" "]" } */
const Type *s2_parse_type(Parser *p)
{
    const Type *type = parse_type_name(p);
    while (type && parser_accept(p, "[")) {
        if (typing_may_nest(p->cx, type) ? !parser_expect(p, "]")
                                         : !parser_fail_at(p, p->token.span))
            return NULL;
        type = type_list(p->lexer.lexicon->types, type);
    }
    return type;
}

/* typed = type [ "$" ] name.  Sets `name` and returns the type. */
const Type *s2_parse_typed_name(Parser *p, Token *name)
{
    const Type *type = parse_type(p);
    if (p->token.kind == TOKEN_SIGIL_NAME || text_is_letter(p->token.lexeme->spelling[0])) {
        if (p->token.kind == TOKEN_LEXEME)
            p->token.symbol = symbol_named(p->lexer.lexicon->symbols, p->token.lexeme->spelling);
        p->token.kind = TOKEN_NAME;
    }
    *name = p->token;
    return type && parser_expect_name(p, "a name") ? type : NULL;
}

/* variable = "var" typed */
static const Type *parse_variable(Parser *p, Token *name)
{
    return parser_expect(p, "var") ? s2_parse_typed_name(p, name) : NULL;
}

static Node *default_value(Parser *p, const Type *type)
{
    const Value value = type->kind == TYPE_INT      ? number_small(0)
                        : type->kind == TYPE_STRING ? string_new("", 0)
                        : type->kind == TYPE_BOOL   ? value_bool(false)
                        : type->kind == TYPE_LIST   ? list_new(0)
                                                    : value_nil();
    Node *node = parser_literal(p, (Span){p->previous_end, p->previous_end}, value);
    node->flags = NODE_IS_DEFAULT;
    return node;
}

/* declaration = variable [ "=" expression ] */
Node *s2_parse_var(Parser *p)
{
    Node *node = parser_node(p, NODE_DECLARE);
    node->flags = NODE_AS_WRITTEN;
    Token name;
    node->type = parse_variable(p, &name);
    if (!node->type || !parse_initial_value(p, node, name.symbol, name.span))
        return NULL;
    if (!node->child->next)
        node_append(node, default_value(p, node->type));
    return node;
}

/* foreach = "foreach" variable "(" expression ")" block */
Node *s2_parse_foreach(Parser *p)
{
    Node *loop = parser_statement(p, NODE_FOR);
    Token name;
    loop->type = parse_variable(p, &name);
    if (loop->type && !parser_at(p, "("))
        return parser_fail_unexpected(p, "'('");
    Node *sequence = loop->type ? parse_operand(p) : NULL;
    if (!sequence)
        return NULL;
    const ScopeMark mark = scope_mark(&p->scope);
    Node *variable = parser_name(p, name.symbol, name.span);
    scope_bind(&p->scope, variable);
    node_append(loop, variable);
    node_append(loop, sequence);
    loop = parser_loop_body(p, loop, parse_block);
    scope_leave(&p->scope, mark);
    return loop;
}

static bool parse_member(Parser *p, Node *class)
{
    if (parser_at(p, "function"))
        return s2_declare_method(p, class->type);
    Token name;
    const Type *type = parse_variable(p, &name);
    if (type && parser_at(p, "="))
        return parser_fail(p, p->token.span, "a class's variables cannot be given a first value");
    if (!type || !parser_add_member(p, class, name.symbol, name.span, default_value(p, type)))
        return false;
    const Value key = string_new(name.symbol->name, name.symbol->length);
    dict_set(p->cx, &class->type->members->types, &key, value_type(type));
    value_release(key);
    return true;
}

Node *s2_parse_class(Parser *p)
{
    return parse_class_body(p, parse_class_head(p, "extends"), parse_member);
}
