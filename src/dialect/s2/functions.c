/*
 * S2's functions and methods, as they are written. Each parameter and each result passes through a
 * declaration that is not in the text, so it is checked and converted as any variable is.
 */
#include "base/limits.h"
#include "dialect/s2/s2.h"

static Symbol *symbol_for(const Lexer *lexer, const char *name)
{
    return symbol_named(lexer->lexicon->symbols, name);
}

/* $.member is short for $this.member. */
Scanned s2_scan(Lexer *lexer, Token *token)
{
    const char *text = lexer_text(lexer, lexer->at);
    if (text[0] != '$' || text[1] != '.' || !(text_is_letter(text[2]) || text[2] == '_'))
        return SCAN_DECLINED;
    token->kind = TOKEN_SIGIL_NAME;
    token->symbol = symbol_for(lexer, "this");
    lexer->at++;
    return SCAN_TOKEN;
}

/* inherited = "$super" "->" name arguments */
Node *s2_parse_operand(Parser *p)
{
    if (p->token.kind != TOKEN_SIGIL_NAME)
        return NULL;
    if (!p->method_class && p->token.span.end == p->token.span.start + 1)
        return parser_fail(p, p->token.span, "'$.' belongs inside a method");
    if (!p->method_class || strcmp(p->token.symbol->name, "super") != 0)
        return NULL;
    Node *receiver = parser_name(p, symbol_for(&p->lexer, "this"), p->token.span);
    receiver->flags |= NODE_OPAQUE;
    return parse_inherited_call(p, receiver);
}

/* Reads the parameters from here on, and the result's type. They go to `function`, if any. */
static const Type *parse_rest_of_signature(Parser *p, Node *function, const Nest *nest, int count)
{
    TypeTable *types = p->lexer.lexicon->types;
    if (!nest || parser_at(p, ")")) {
        if (nest && !parser_close(p, nest, ")"))
            return NULL;
        p->result_type = parser_accept(p, ":") ? parse_type(p) : type_simple(types, TYPE_VOID);
        return p->result_type ? type_signature(types, NULL, p->result_type) : NULL;
    }
    if (count == LIMIT_NESTING || !context_has_stack(p->cx)) {
        parser_fail_nesting(p);
        return NULL;
    }
    Token name;
    const Type *type = count == 0 || parser_expect(p, ",") ? s2_parse_typed_name(p, &name) : NULL;
    if (!type || (function && !parser_add_parameter(p, function, name.symbol, name.span)))
        return NULL;
    if (function)
        function->last->type = type;
    const Type *rest = parse_rest_of_signature(p, function, nest, count + 1);
    return rest ? type_signature(types, type, rest) : NULL;
}

/* signature = [ "(" [ typed { "," typed } ] ")" ] [ ":" type ] */
static const Type *parse_signature(Parser *p, Node *function)
{
    Nest nest;
    if (!parser_at(p, "("))
        return parse_rest_of_signature(p, function, NULL, 0);
    return parser_open(p, &nest, true) ? parse_rest_of_signature(p, function, &nest, 0) : NULL;
}

/* A method may be named by a keyword, as `print` often is. */
static Symbol *expect_method_name(Parser *p)
{
    if (!text_is_letter(p->token.lexeme->spelling[0]))
        return parser_expect_name(p, "the method's name");
    Symbol *name = symbol_for(&p->lexer, p->token.lexeme->spelling);
    parser_advance(p);
    return name;
}

/* method = "function" name signature */
bool s2_declare_method(Parser *p, const Type *class)
{
    parser_advance(p);
    const Span span = p->token.span;
    const Symbol *name = expect_method_name(p);
    const Type *signature = name ? parse_signature(p, NULL) : NULL;
    if (!signature)
        return false;
    if (parser_at(p, "{"))
        return parser_fail(
            p, p->token.span,
            "a method's body goes after its class, as in function Class::name() { }");
    const Method *earlier = type_find_method(class, name->name);
    if (earlier && earlier->signature != signature)
        return parser_fail(p, span, "this method was declared with other types");
    return type_add_method(class, name->name, signature);
}

static Node *local_at(Parser *p, Symbol *name, size_t slot, Span span)
{
    Node *local = tree_node(p->tree, NODE_LOCAL, span);
    local->symbol = name;
    local->number = slot;
    return local;
}

static Node *declaration_of(Parser *p, Node *local, const Type *type, Node *value)
{
    Node *node = tree_node(p->tree, NODE_DECLARE, value->span);
    node->flags = NODE_AS_WRITTEN;
    node->type = type;
    node_append(node, local);
    node_append(node, value);
    return node;
}

static void declare_parameters(Parser *p, const Node *function, Node *body)
{
    for (const Node *name = function->child; name; name = name->next) {
        Node *declaration =
            declaration_of(p, local_at(p, name->symbol, name->number, name->span), name->type,
                           local_at(p, name->symbol, name->number, name->span));
        declaration->next = body->child;
        body->child = declaration;
    }
}

/* head = [ class "::" ] name */
static bool parse_head(Parser *p, Node *function)
{
    const Token next = parser_peek(p);
    if (token_is(&next, "::")) {
        const Span span = p->token.span;
        function->type = parse_type_name(p);
        if (!function->type)
            return false;
        if (function->type->kind != TYPE_CLASS)
            return parser_fail(p, span, "only a class has methods");
        parser_advance(p);
    }
    function->symbol =
        function->type ? expect_method_name(p) : parser_expect_name(p, "the function's name");
    if (!function->symbol || !parser_start_function(p, function))
        return false;
    if (function->type)
        function->child->type = function->type;
    return true;
}

/* A function with no body may be called by those that are defined before it is. */
static Node *declare_function(Parser *p, Node *function, const Type *signature)
{
    Symbol *name = function->symbol;
    if (name->signature && name->signature != signature && !p->may_redeclare)
        return parser_fail(p, function->span, "this function was declared with other types");
    if (!p->skims)
        name->signature = signature;
    Node *nothing = tree_node(p->tree, NODE_BLOCK, function->span);
    nothing->flags = NODE_OPAQUE;
    return parser_finish(p, nothing);
}

/* function = "function" head signature ( block | ";" ) */
Node *s2_parse_function(Parser *p)
{
    Node *node = parser_statement(p, NODE_FUNCTION);
    const Type *signature = parse_head(p, node) ? parse_signature(p, node) : NULL;
    if (!signature)
        return NULL;
    if (!node->type && parser_at(p, ";"))
        return declare_function(p, node, signature);
    p->in_function = true;
    Node *body = parse_block(p);
    p->in_function = false;
    p->method_class = NULL;
    if (!body)
        return NULL;
    declare_parameters(p, node, body);
    body->type = signature;
    node_append(node, body);
    return parser_finish(p, node);
}

static Node *return_as_result(Parser *p, const Node *written)
{
    Symbol *name = symbol_for(&p->lexer, "return");
    const size_t slot = p->scope.slot_count++;
    const Span start = {written->span.start, written->span.start};
    Node *block = tree_node(p->tree, NODE_BLOCK, written->span);
    Node *result = tree_node(p->tree, NODE_RETURN, start);
    block->flags = NODE_AS_WRITTEN;
    node_append(block,
                declaration_of(p, local_at(p, name, slot, start), p->result_type, written->child));
    node_append(result, local_at(p, name, slot, start));
    node_append(block, result);
    return block;
}

/* `return` is not reserved. */
Node *s2_parse_unmarked(Parser *p)
{
    Node *node = token_is_name(&p->token, "return") ? parse_return(p) : NULL;
    if (!node)
        return NULL;
    const bool is_void = p->result_type->kind == TYPE_VOID;
    if (is_void != !node->child)
        return parser_fail(p, node->span,
                           is_void ? "this function declares no result, so it returns none"
                                   : "this function must return a value");
    return is_void ? node : return_as_result(p, node);
}
