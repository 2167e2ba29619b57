/* Blocks and control flow, in the braced style that most of the languages share. */
#include "base/text.h"
#include "syntax/parser.h"

Node *parser_statement(Parser *p, NodeKind kind)
{
    Node *node = parser_node(p, kind);
    node->flags = NODE_AS_WRITTEN;
    parser_advance(p);
    return node;
}

Node *parse_statement(Parser *p)
{
    p->statement_start = p->token.span.start;
    if (p->token.lexeme->statement)
        return p->token.lexeme->statement(p);
    Rule *unmarked = p->lexer.lexicon->grammar->parse_unmarked;
    Node *statement = unmarked ? unmarked(p) : NULL;
    return statement || p->failed ? statement : parse_level(p, LEVEL_STATEMENT);
}

bool parser_end_statement(Parser *p)
{
    if (parser_ends_statement(&p->token) || (p->blocks > 0 && parser_at(p, "}")))
        return true;
    const Lexeme *lexeme = p->token.lexeme;
    const bool at_word =
        p->token.kind == TOKEN_NAME || lexeme->statement ||
        (text_is_letter(lexeme->spelling[0]) && !lexeme->infix && !lexeme->operand);
    const bool follows_block = p->previous_end == p->block_end;
    return follows_block || p->token.after_newline || (at_word && parser_has(p, SYNTAX_RUN_ON)) ||
           parser_fail_unexpected(p, "an operator");
}

static bool at_any(const Parser *p, const char *const *spellings)
{
    while (*spellings && !parser_at(p, *spellings))
        spellings++;
    return *spellings != NULL;
}

/* The end is one of `closers` if there are any, and otherwise is what `at_end` says. */
static Node *parse_sequence(Parser *p, const char *const *closers, bool (*at_end)(Parser *p))
{
    Node *block = tree_node(p->tree, NODE_BLOCK, (Span){p->previous_end, p->previous_end});
    block->flags = NODE_AS_WRITTEN;
    const ScopeMark mark = scope_mark(&p->scope);
    p->blocks++;
    while (!(closers ? at_any(p, closers) : at_end(p))) {
        if (p->token.kind == TOKEN_NEWLINE || parser_at(p, ";"))
            parser_advance(p);
        else if (!parser_add(block, parse_statement(p)) || !parser_end_statement(p))
            return NULL;
    }
    p->blocks--;
    scope_leave(&p->scope, mark);
    return parser_finish(p, block);
}

Node *parse_statements(Parser *p, const char *const *closers)
{
    return parse_sequence(p, closers, NULL);
}

Node *parse_statements_until(Parser *p, bool (*at_end)(Parser *p))
{
    return parse_sequence(p, NULL, at_end);
}

/* block = "{" statements "}" */
Node *parse_block(Parser *p)
{
    static const char *const closers[] = {"}", NULL};
    parser_skip_newlines(p);
    if (!parser_at(p, "{"))
        return parser_fail_unexpected(p, "'{'");
    Nest nest;
    Node *block = parser_open(p, &nest, false) ? parse_statements(p, closers) : NULL;
    if (!block || !parser_close(p, &nest, "}"))
        return NULL;
    p->block_end = p->previous_end;
    return block;
}

/* branch = ( expression | declaration ) block */
static bool parse_branch(Parser *p, Node *statement)
{
    const ScopeMark mark = scope_mark(&p->scope);
    const bool binds =
        (parser_at(p, "var") || parser_at(p, "let")) && !parser_has(p, SYNTAX_SIGILS);
    p->blocks++;
    Node *condition = binds ? parse_declaration(p) : parse_expression(p);
    p->blocks--;
    if (condition && binds && !condition->child->next)
        return parser_fail_unexpected(p, "'='");
    if (!parser_add(statement, condition) || !parser_add(statement, parse_block(p)))
        return false;
    scope_leave(&p->scope, mark);
    return true;
}

/* Only inside a block may this wait for the next line. At the top, parse_else takes over. */
static bool accept_else(Parser *p)
{
    if (p->blocks > 0 && p->token.kind == TOKEN_NEWLINE) {
        const Token next = parser_peek_past_lines(p);
        if (token_is(&next, "else"))
            parser_skip_newlines(p);
    }
    return parser_accept(p, "else");
}

/* if = "if" branch { ( "else" "if" | "elseif" ) branch } [ "else" block ] */
Node *parse_if(Parser *p)
{
    Node *node = parser_statement(p, NODE_IF);
    while (parse_branch(p, node)) {
        if (parser_accept(p, "elseif"))
            continue;
        if (!accept_else(p))
            return parser_finish(p, node);
        if (!parser_accept(p, "if"))
            return parser_add(node, parse_block(p)) ? parser_finish(p, node) : NULL;
    }
    return NULL;
}

/* An `else` on a line of its own, after a top-level `if` that has already run. */
Node *parse_else(Parser *p)
{
    if (p->blocks > 0 || !p->follows_open_if)
        return parser_fail(p, p->token.span, "this 'else' follows no 'if'");
    Node *node = parser_statement(p, NODE_OTHERWISE);
    return parser_add(node, parser_at(p, "if") ? parse_if(p) : parse_block(p))
               ? parser_finish(p, node)
               : NULL;
}

Node *parser_loop_body(Parser *p, Node *loop, Rule *body)
{
    /* A range that is only looped over need not be built. */
    Node *sequence = loop->last;
    if (loop->kind == NODE_FOR && sequence->kind == NODE_CHAIN &&
        sequence->last->join == OP_RANGE_LIST)
        sequence->last->join = OP_RANGE_LAZY;
    p->loops++;
    const bool parsed = parser_add(loop, body(p));
    p->loops--;
    return parsed ? parser_finish(p, loop) : NULL;
}

/* while = "while" expression block */
Node *parse_while(Parser *p)
{
    Node *node = parser_statement(p, NODE_WHILE);
    return parser_add(node, parse_expression(p)) ? parser_loop_body(p, node, parse_block) : NULL;
}

/* for = "for" ( head | "(" head ")" ) block;  head = [ "var" ] name "in" expression */
Node *parse_for(Parser *p)
{
    Node *node = parser_statement(p, NODE_FOR);
    const ScopeMark mark = scope_mark(&p->scope);
    Nest nest;
    const bool bracketed = parser_at(p, "(");
    if (bracketed && !parser_open(p, &nest, true))
        return NULL;
    const bool declares = parser_accept(p, "var") || parser_has(p, SYNTAX_LOOP_DECLARES);
    const Span span = p->token.span;
    Symbol *name = parser_expect_name(p, "a variable");
    Node *sequence = name && parser_expect(p, "in") ? parse_expression(p) : NULL;
    if (!sequence || (bracketed && !parser_close(p, &nest, ")")))
        return NULL;

    Node *variable = parser_name(p, name, span);
    variable->flags = NODE_ASSIGNED;
    if (declares)
        scope_bind(&p->scope, variable);
    node_append(node, variable);
    node_append(node, sequence);
    const bool outlives = variable->kind == NODE_GLOBAL && !p->in_function && !p->skims;
    name->left_by_loop &= !outlives;
    node = parser_loop_body(p, node, parse_block);
    name->left_by_loop |= outlives;
    scope_leave(&p->scope, mark);
    return node;
}

/* jump = "break" | "continue", or under their other names "exit" | "loop" */
Node *parse_jump(Parser *p)
{
    if (p->loops == 0)
        return parser_fail(p, p->token.span, "'%s' belongs inside a loop",
                           p->token.lexeme->spelling);
    return parser_statement(p, parser_at(p, "break") || parser_at(p, "exit") ? NODE_BREAK
                                                                             : NODE_CONTINUE);
}

Node *parse_print_statement(Parser *p)
{
    Symbol *function = symbol_named(p->lexer.lexicon->symbols, p->token.lexeme->spelling);
    Node *call = parser_statement(p, NODE_CALL);
    call->symbol = function;
    return parser_add(call, parse_expression(p)) ? parser_finish(p, call) : NULL;
}
