/* Control flow, printing and expression statements. */
#include "base/limits.h"
#include "dialect/bc/rules/rules.h"
#include "dialect/bc/syntax/syntax.h"
#include "value/string.h"

void bc_accept_newline(Parser *p)
{
    if (p->token.kind != TOKEN_NEWLINE)
        return;
    bc_note_extension(bc_parsing(p), p->token.span, "a line break here");
    parser_advance(p);
}

static Node *as_block(Parser *p, Node *statement)
{
    if (!statement || statement->kind == NODE_BLOCK)
        return statement;
    Node *block = parser_wrap(p, NODE_BLOCK, statement);
    block->flags = NODE_AS_WRITTEN;
    return block;
}

/* body = [ newline ] statement */
static Node *parse_body(Parser *p)
{
    bc_accept_newline(p);
    if (++p->operators > LIMIT_NESTING || !context_has_stack(p->cx))
        return parser_fail_nesting(p);
    const bool is_missing = p->token.kind == TOKEN_END;
    Node *statement = parse_statement(p);
    if (is_missing)
        p->cx->failure = FAILURE_INCOMPLETE;
    p->operators--;
    return as_block(p, statement);
}

/* condition = "(" expression ")" */
static bool parse_condition(Parser *p, Node *statement)
{
    return parser_expect(p, "(") && parser_add(statement, parse_expression(p)) &&
           parser_expect(p, ")");
}

/* if = "if" condition body [ "else" body ].  A run of `else if` is one node. */
Node *bc_parse_if(Parser *p)
{
    Node *node = parser_statement(p, NODE_IF);
    while (parse_condition(p, node) && parser_add(node, parse_body(p))) {
        if (!parser_accept(p, "else"))
            return parser_finish(p, node);
        if (!parser_accept(p, "if"))
            return parser_add(node, parse_body(p)) ? parser_finish(p, node) : NULL;
    }
    return NULL;
}

/* while = "while" condition body */
Node *bc_parse_while(Parser *p)
{
    Node *node = parser_statement(p, NODE_WHILE);
    return parse_condition(p, node) ? parser_loop_body(p, node, parse_body) : NULL;
}

static bool parse_loop_part(Parser *p, Node *loop, Rule *expression, const char *closer)
{
    const Span here = {p->previous_end, p->previous_end};
    const bool is_missing = parser_at(p, closer);
    if (is_missing)
        bc_note_extension(bc_parsing(p), p->token.span, "a for with a part left out");
    if (!parser_add(loop, is_missing ? parser_literal(p, here, number_small(1)) : expression(p)))
        return false;
    loop->last->flags |= NODE_SILENT;
    return parser_expect(p, closer);
}

/* for = "for" "(" [ expression ] ";" [ expression ] ";" [ expression ] ")" body */
Node *bc_parse_for(Parser *p)
{
    Node *loop = parser_statement(p, NODE_LOOP);
    if (!parser_expect(p, "(") || !parse_loop_part(p, loop, bc_parse_value, ";") ||
        !parse_loop_part(p, loop, parse_expression, ";") ||
        !parse_loop_part(p, loop, bc_parse_value, ")"))
        return NULL;
    return parser_loop_body(p, loop, parse_body);
}

Node *bc_parse_jump(Parser *p)
{
    if (p->loops == 0)
        bc_object(bc_parsing(p), p->token.span, "this belongs inside a loop");
    return parser_statement(p, parser_at(p, "break") ? NODE_BREAK : NODE_CONTINUE);
}

static bool at_expression(const Parser *p)
{
    return p->token.kind == TOKEN_NUMBER || p->token.kind == TOKEN_NAME || parser_at(p, "(") ||
           p->token.lexeme->operand || p->token.lexeme->prefix;
}

/* return = "return" [ expression ] */
Node *bc_parse_return(Parser *p)
{
    Bc *bc = bc_parsing(p);
    const Node *function = bc->unit->function;
    if (!function)
        bc_object(bc, p->token.span, "'return' belongs inside a function");
    Node *node = parser_statement(p, NODE_RETURN);
    if (!at_expression(p))
        return node;
    if (!parser_add(node, bc_parse_value(p)))
        return NULL;
    if (function && (function->flags & NODE_SILENT))
        bc_object(bc, node->child->span, "a void function returns no value");
    if (!(node->child->flags & NODE_GROUPED))
        bc_note_extension(bc, node->child->span, "a returned value without brackets");
    return parser_finish(p, node);
}

/* An escape that has no meaning is left out whole. */
static void unescape(Buffer *out, const char *text, size_t length)
{
    static const char letters[] = "abfnrtq\\", meanings[] = "\a\b\f\n\r\t\"\\";
    for (size_t i = 0; i < length; i++) {
        const char *letter = NULL;
        if (text[i] != '\\')
            buffer_put(out, text[i]);
        else if (++i < length && (letter = memchr(letters, text[i], sizeof letters - 1)))
            buffer_put(out, meanings[letter - letters]);
    }
}

static Node *take_string(Parser *p, bool has_escapes)
{
    const Span span = p->token.span;
    Buffer text = {0};
    (has_escapes ? unescape : buffer_append)(&text, lexer_text(&p->lexer, span.start + 1),
                                             span.end - span.start - 2);
    parser_advance(p);
    return parser_literal(p, span, string_take(p->cx, &text));
}

/* print = "print" item { "," item };  item = string | expression */
Node *bc_parse_print(Parser *p)
{
    Node *node = bc_make_native(parser_statement(p, NODE_NATIVE), bc_run_print);
    do {
        if (!parser_add(node,
                        p->token.kind == TOKEN_STRING ? take_string(p, true) : parse_expression(p)))
            return NULL;
    } while (parser_accept(p, ","));
    return parser_finish(p, node);
}

/* What has only assignments under its signs and logical operators prints nothing. */
static bool is_silent(Context *cx, const Node *node)
{
    if ((node->flags & NODE_GROUPED) || !context_has_stack(cx))
        return false;
    if (node->kind != NODE_UNARY && node->kind != NODE_CHAIN)
        return node->kind == NODE_ASSIGN ||
               (node->kind == NODE_NATIVE && node->run == bc_run_store && node->child->next);
    for (const Node *operand = node->child; operand; operand = operand->next)
        if ((operand->join != OP_NONE && operand->join < OP_AND) || !is_silent(cx, operand))
            return false;
    return true;
}

Node *bc_parse_unmarked(Parser *p)
{
    if (p->token.kind == TOKEN_STRING) {
        Node *node = bc_make_native(parser_node(p, NODE_NATIVE), bc_run_print);
        return parser_add(node, take_string(p, false)) ? node : NULL;
    }
    Node *expression = bc_parse_value(p);
    if (expression && is_silent(p->cx, expression))
        expression->flags |= NODE_SILENT;
    else if (expression && expression->kind == NODE_ASSIGN) /* a block would take it for silent */
        return parser_wrap(p, NODE_CHAIN, expression);
    return expression;
}
