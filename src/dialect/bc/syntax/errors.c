/* Errors in a unit, and how reading goes on after them. */
#include "dialect/bc/syntax/syntax.h"

static void keep_error(Unit *unit, Span span, Failure failure, const char *message)
{
    if (!unit || unit->faulty)
        return;
    unit->faulty = true;
    unit->failure = failure;
    unit->error_span = span;
    buffer_add(&unit->message, message);
}

void bc_object(Bc *bc, Span span, const char *message)
{
    keep_error(bc->unit, span, FAILURE_ERROR, message);
}

void bc_note_extension(Bc *bc, Span span, const char *what)
{
    if (bc->extensions == EXTENSIONS_ALLOWED || !bc->unit)
        return;
    const Parser *p = bc->unit->p;
    Buffer message = {0};
    buffer_printf(&message, "POSIX bc does not have %s", what);
    if (bc->extensions == EXTENSIONS_REFUSED)
        bc_object(bc, span, buffer_text(&message));
    else if (p->warn)
        p->warn(p->warn_state, p->lexer.source, span, buffer_text(&message));
    buffer_free(&message);
}

/* Subscripts, arguments and assigned values have had their own check. */
static bool compares(Context *cx, const Node *node)
{
    if ((node->kind != NODE_CHAIN && node->kind != NODE_UNARY) || !context_has_stack(cx))
        return false;
    for (const Node *operand = node->child; operand; operand = operand->next)
        if (operation_is_ordering(operand->join) || operation_is_equality(operand->join) ||
            compares(cx, operand))
            return true;
    return false;
}

void bc_check_no_comparison(Parser *p, const Node *expression)
{
    if (UNLIKELY(bc_parsing(p)->extensions) && expression && compares(p->cx, expression))
        bc_note_extension(bc_parsing(p), expression->span, "a comparison outside a condition");
}

Checkpoint bc_checkpoint(const Parser *p)
{
    return (Checkpoint){p->brackets, p->operators, p->blocks,
                        p->loops,    p->opener,    p->token.span.start};
}

void bc_recover(Parser *p, const Checkpoint *checkpoint)
{
    Unit *unit = bc_parsing(p)->unit;
    if (p->failed)
        keep_error(unit, p->error_span, p->cx->failure, p->cx->message);
    p->failed = false;
    p->brackets = checkpoint->brackets;
    p->operators = checkpoint->operators;
    p->blocks = checkpoint->blocks;
    p->loops = checkpoint->loops;
    p->opener = checkpoint->opener;
    /* A limit can stop a statement at its first token, and would stop it there again. */
    if (p->token.span.start == checkpoint->start && !unit->quits && p->token.kind != TOKEN_NEWLINE)
        parser_advance(p);
}

static bool starts_statement(const Token *token)
{
    const Lexeme *lexeme = token->lexeme;
    return token->kind == TOKEN_NUMBER || token->kind == TOKEN_NAME ||
           token->kind == TOKEN_STRING || lexeme->statement || lexeme->operand || lexeme->prefix ||
           token_is(token, "(");
}

bool bc_skip_to_statement(Parser *p, bool stops_at_newline)
{
    for (; !bc_parsing(p)->unit->quits; parser_advance(p)) {
        bc_parsing(p)->unit->resumed = p->token.span.end;
        if (starts_statement(&p->token))
            return true;
        if (p->token.kind == TOKEN_ERROR) /* a comment that is never closed */
            p->lexer.at = p->lexer.source->text.length;
        if (p->token.kind == TOKEN_END || (stops_at_newline && p->token.kind == TOKEN_NEWLINE))
            break;
    }
    return false;
}

void bc_forgive_start(Parser *p)
{
    if (starts_statement(&p->token) || parser_ends_statement(&p->token) || parser_at(p, "define"))
        return;
    if (p->warn)
        p->warn(p->warn_state, p->lexer.source, p->token.span,
                "no statement starts like this, so it is passed over");
    bc_skip_to_statement(p, true);
}
