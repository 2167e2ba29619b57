/* Ring's functions and methods. */
#include "dialect/ring/rules/rules.h"
#include "dialect/ring/syntax/syntax.h"
#include "value/string.h"

static bool add_parameter(Parser *p, Node *function)
{
    const Span span = p->token.span;
    Symbol *name = parser_expect_name(p, "a parameter");
    return name && parser_add_parameter(p, function, name, span);
}

/* On one line, the body of a function with no parameters may start with a name too. */
static bool at_parameter(Parser *p)
{
    if (p->token.kind != TOKEN_NAME || token_is_name(&p->token, "return"))
        return false;
    const Token next = parser_peek(p);
    return token_is(&next, "{") ||
           !(next.lexeme->assigning || next.lexeme->postfix || token_is(&next, "("));
}

/* parameters = names | "(" names ")";  names = [ name { "," name } ] */
static bool parse_parameters(Parser *p, Node *function)
{
    Nest nest;
    const bool bracketed = parser_at(p, "(");
    if (bracketed && !parser_open(p, &nest, true))
        return false;
    for (bool more = at_parameter(p); more; more = parser_accept(p, ","))
        if (!add_parameter(p, function))
            return false;
    return !bracketed || parser_close(p, &nest, ")");
}

static Node *no_result(Parser *p)
{
    Value null = string_new("", 0);
    null.mark = MARK_NO_RESULT;
    return parser_literal(p, (Span){0}, null);
}

static bool at_body_end(Parser *p)
{
    parser_skip_newlines(p);
    return p->token.kind == TOKEN_END || ring_starts_definition(&p->token) || parser_at(p, "end") ||
           token_is_name(&p->token, "endfunc") || token_is_name(&p->token, "endclass");
}

/* return = "return" [ expression ] */
Node *ring_parse_return(Parser *p)
{
    if (p->records > 0)
        return parser_fail(p, p->token.span, "'return' cannot leave an object's braces");
    Node *node = parser_statement(p, NODE_RETURN);
    const Lexeme *next = p->token.lexeme;
    const bool is_bare = parser_ends_statement(&p->token) || at_body_end(p) ||
                         (p->token.kind == TOKEN_LEXEME && !next->prefix && !next->operand &&
                          !parser_at(p, "(") && !parser_at(p, "["));
    return parser_add(node, is_bare ? no_result(p) : parse_expression(p)) ? parser_finish(p, node)
                                                                          : NULL;
}

static void localise_loop_variables(Scope *scope)
{
    for (size_t i = 0; i < scope->name_count; i++) {
        Node *name = scope->names[i];
        if (name->kind != NODE_GLOBAL || !(name->flags & NODE_MARKED))
            continue;
        scope_bind(scope, name);
        scope_capture(scope, (ScopeMark){0}, scope_mark(scope), name);
    }
}

/* Only parameters and loop variables are surely local. Other names are looked up as they run. */
static void resolve_names(Parser *p)
{
    localise_loop_variables(&p->scope);
    const size_t sure_slots = p->scope.slot_count;
    scope_localise_assigned(&p->scope);
    for (size_t i = 0; i < p->scope.name_count; i++) {
        Node *name = p->scope.names[i];
        if (name->kind == NODE_LOCAL && name->number >= sure_slots) {
            Node *local = tree_node(p->tree, NODE_LOCAL, name->span);
            local->symbol = name->symbol;
            local->number = name->number;
            name->child = local;
            name->kind = NODE_ATTRIBUTE;
        } else if (name->kind == NODE_GLOBAL &&
                   (p->method_class || !(name->flags & NODE_UNBRACED))) {
            name->kind = NODE_ATTRIBUTE;
        }
    }
}

bool ring_finish_function(Parser *p, Node *function, Node *body)
{
    if (body) {
        Node *last = tree_node(p->tree, NODE_RETURN, (Span){0});
        node_append(last, no_result(p));
        node_append(body, last);
        node_append(function, body);
        resolve_names(p);
    }
    p->in_function = false;
    p->method_class = NULL;
    return body && parser_finish(p, function);
}

/* At a prompt, a body that starts below its head is typed on until `end` or an empty line. */
static bool is_unfinished(const Parser *p, bool starts_below)
{
    const Buffer *text = &p->lexer.source->text;
    return p->joins_lines && starts_below && p->token.kind == TOKEN_END && p->skims &&
           strcmp(text->bytes + text->length - 2, "\n\n") != 0;
}

/* body = block | statements [ "end" ] */
static Node *parse_body(Parser *p)
{
    const Token first = parser_peek_past_lines(p);
    if (token_is(&first, "{"))
        return parse_block(p);
    const bool starts_below = p->token.kind == TOKEN_NEWLINE || p->token.kind == TOKEN_END;
    Node *body = parse_statements_until(p, at_body_end);
    if (body && is_unfinished(p, starts_below)) {
        parser_fail(p, p->token.span, "this function has no 'end'");
        p->cx->failure = FAILURE_INCOMPLETE;
        return NULL;
    }
    if (body && !parser_accept(p, "end"))
        parser_accept_word(p, "endfunc");
    p->block_end = p->previous_end;
    return body;
}

/* The rest of a faulty function must not run as if it stood at the top level. */
static Node *skip_body(Parser *p, size_t start)
{
    Lexer ahead = p->lexer;
    Token token;
    ahead.at = start;
    int depth = 0;
    for (lexer_next(&ahead, &token);
         depth >= 0 && token.kind != TOKEN_END && !ring_starts_definition(&token);
         lexer_next(&ahead, &token)) {
        depth += token.lexeme->nesting - token_is_name(&token, "endfunc");
        if (token.kind != TOKEN_NEWLINE)
            p->previous_end = MAX_OF(p->previous_end, token.span.end);
    }
    return NULL;
}

static void note_in_program(Parser *p, const Node *function)
{
    Symbol *name = function->symbol;
    if (strcmp(name->name, "main") == 0)
        p->entry = name;
    if (name->builtin && !name->function && p->warn)
        p->warn(p->warn_state, p->lexer.source, function->span,
                "earlier calls went to the built-in function of this name; define it sooner");
}

/* function = "func" name parameters body.  After a class it is a method. */
Node *ring_parse_function(Parser *p)
{
    Node *node = parser_statement(p, NODE_FUNCTION);
    const size_t start = p->previous_end;
    node->type = p->follows_class;
    if (!parser_start_function(p, node))
        return NULL;
    p->in_function = p->has_functions = true;
    node->symbol = parser_expect_name(p, "the function's name");
    const bool has_head = node->symbol && parse_parameters(p, node);
    const bool is_braced = parser_at(p, "{");
    if (!ring_finish_function(p, node, has_head ? parse_body(p) : NULL))
        return is_braced ? NULL : skip_body(p, start);
    if (!node->type && !p->joins_lines)
        note_in_program(p, node);
    return node;
}
