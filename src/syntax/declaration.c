/* Declarations of variables and functions. */
#include "base/text.h"
#include "syntax/parser.h"

Node *parser_declare(Parser *p, Symbol *name, Span span)
{
    Node *variable = tree_node(p->tree, NODE_GLOBAL, span);
    variable->symbol = name;
    name->left_by_loop &= p->blocks > 0 || p->skims;
    if (p->blocks > 0)
        scope_bind(&p->scope, variable);
    else if (name->variable.constant && !p->may_redeclare)
        return parser_fail(p, span, "'%s' is a constant, and cannot be declared again",
                           text_excerpt(name->name, name->length).text);
    return variable;
}

Node *parse_initial_value(Parser *p, Node *declaration, Symbol *name, Span span)
{
    /* The value comes first, so that it still sees an outer variable of the same name. */
    Node *value = NULL;
    if (parser_accept(p, "=") || parser_accept(p, "<-")) {
        value = parse_right_side(p, LEVEL_EXPRESSION);
        if (!value)
            return NULL;
    } else if (declaration->flags & NODE_CONSTANT) {
        return parser_fail_unexpected(p, "'=' and the constant's value");
    }
    if (!parser_add(declaration, parser_declare(p, name, span)))
        return NULL;
    parser_add(declaration, value);
    return parser_finish(p, declaration);
}

/* declaration = ( "let" | "var" ) name [ ":" type ] [ "=" expression ] */
Node *parse_declaration(Parser *p)
{
    const bool constant = parser_at(p, "let");
    Node *node = parser_statement(p, NODE_DECLARE);
    if (constant)
        node->flags |= NODE_CONSTANT;
    const Span span = p->token.span;
    Symbol *name = parser_expect_name(p, "a name");
    if (name && parser_accept(p, ":"))
        node->type = parse_type(p);
    return !name || p->failed ? NULL : parse_initial_value(p, node, name, span);
}

bool parser_add_parameter(Parser *p, Node *function, Symbol *name, Span span)
{
    for (const Node *earlier = function->child; earlier; earlier = earlier->next)
        if (earlier->symbol == name)
            return parser_fail(p, span, "two parameters have this name");
    Node *parameter = tree_node(p->tree, NODE_LOCAL, span);
    parameter->symbol = name;
    scope_bind(&p->scope, parameter);
    node_append(function, parameter);
    return true;
}

bool parser_start_function(Parser *p, Node *function)
{
    if (p->blocks > 0)
        return parser_fail(p, function->span, "functions are defined at the top level only");
    scope_reset(&p->scope);
    p->method_class = function->type;
    return !function->type ||
           parser_add_parameter(p, function, symbol_named(p->lexer.lexicon->symbols, "this"),
                                function->span);
}

/* It takes less stack than parsing the same blocks did. */
static void mark_result(Node *node)
{
    if (node->kind == NODE_BLOCK && node->child) {
        mark_result(node->last);
    } else if (node->kind == NODE_IF) {
        for (Node *part = node->child; part; part = part->next)
            if (part->kind == NODE_BLOCK)
                mark_result(part);
    } else if (!node_is_statement(node) && !(node->flags & NODE_SILENT)) {
        node->flags |= NODE_RESULT;
    }
}

static Node *parse_body(Parser *p, Node *function, Rule *body)
{
    p->in_function = true;
    if (!parser_add(function, body(p)))
        return NULL;
    p->in_function = false;
    mark_result(function->last);
    if (function->last->kind != NODE_BLOCK)
        function->last->flags |= NODE_RESULT;
    scope_localise_assigned(&p->scope);
    return parser_finish(p, function);
}

/* function = "fn" name "(" [ name { "," name } ] ")" block */
Node *parse_function(Parser *p)
{
    Node *node = parser_statement(p, NODE_FUNCTION);
    node->symbol =
        parser_start_function(p, node) ? parser_expect_name(p, "the function's name") : NULL;
    if (!node->symbol)
        return NULL;
    if (!parser_at(p, "("))
        return parser_fail_unexpected(p, "'('");
    Nest nest;
    parser_open(p, &nest, true);
    while (!parser_at(p, ")")) {
        const Span span = p->token.span;
        Symbol *name = parser_expect_name(p, "a parameter");
        if (!name || !parser_add_parameter(p, node, name, span))
            return NULL;
        if (!parser_accept(p, ","))
            break;
    }
    return parser_close(p, &nest, ")") ? parse_body(p, node, parse_block) : NULL;
}

/* short function = call "=" expression */
Node *parse_short_function(Parser *p, Node *call)
{
    Node *node = tree_node(p->tree, NODE_FUNCTION, call->span);
    node->flags = NODE_AS_WRITTEN;
    node->symbol = call->symbol;
    if (!parser_start_function(p, node))
        return NULL;
    for (const Node *argument = call->child; argument; argument = argument->next)
        if (!parser_add_parameter(p, node, argument->symbol, argument->span))
            return NULL;
    parser_advance(p);
    return parse_body(p, node, parse_expression);
}

/* return = "return" [ expression ] */
Node *parse_return(Parser *p)
{
    if (!p->in_function)
        return parser_fail(p, p->token.span, "'return' belongs inside a function");
    Node *node = parser_statement(p, NODE_RETURN);
    if (parser_ends_statement(&p->token) || parser_at(p, "}"))
        return node;
    return parser_add(node, parse_expression(p)) ? parser_finish(p, node) : NULL;
}

Node *parse_no_functions(Parser *p)
{
    return parser_fail(p, p->token.span, "functions and methods are not offered in %s",
                       p->lexer.lexicon->grammar->name);
}
