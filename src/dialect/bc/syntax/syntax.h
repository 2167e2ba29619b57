/*
 * What bc accepts.
 *
 * A unit is a definition, or a line of statements that is extended over any open braces. All of it
 * is read before any of it runs, and nothing runs if it holds an error. How much text an error
 * takes with it decides what a script prints afterwards, so that follows GNU bc closely.
 */
#ifndef DIALECT_BC_SYNTAX_SYNTAX_H
#define DIALECT_BC_SYNTAX_SYNTAX_H

#include "dialect/bc/bc.h"

/* No expression takes an assignment's mark at UNREACHED, for its target has already done so. */
enum { UNREACHED = -1, OR = 1, AND, NOT, RELATION, SUM, PRODUCT, POWER, SIGN };

typedef struct Unit {
    Parser *p;
    const Node *function; /* that is being defined */
    bool quits;

    /* The first error. Reading goes on after it, to find where the unit ends. */
    bool faulty;
    Failure failure;
    Span error_span;
    Buffer message;
    size_t resumed; /* the end of the token at which it last went on */
} Unit;

static inline Bc *bc_parsing(const Parser *p)
{
    return p->lexer.lexicon->state;
}

static inline Node *bc_make_native(Node *node, Native *run)
{
    node->kind = NODE_NATIVE;
    node->flags |= NODE_AS_WRITTEN;
    node->run = run;
    return node;
}

/* tokens.c */
Scanned bc_scan(Lexer *lexer, Token *token);

/* errors.c: the first two spoil the unit, but do not disturb the parse. */
void bc_object(Bc *bc, Span span, const char *message);
void bc_note_extension(Bc *bc, Span span, const char *what);
void bc_check_no_comparison(Parser *p, const Node *expression);

/* After a rule has failed: keeps the error, and makes the parser fit to go on. */
typedef struct {
    int brackets, operators, blocks, loops;
    Span opener;
    size_t start;
} Checkpoint;

Checkpoint bc_checkpoint(const Parser *p);
void bc_recover(Parser *p, const Checkpoint *checkpoint);

/* Drops tokens up to one that starts a statement, and says whether there is one. */
bool bc_skip_to_statement(Parser *p, bool stops_at_newline);

/* GNU bc overlooks an error within three tokens of the last, even if a new line has begun. */
void bc_forgive_start(Parser *p);

/* operands.c */
Rule bc_parse_operand, bc_parse_last, bc_parse_setting;
Rule bc_parse_value; /* an expression in a place where POSIX allows no comparison */
Node *bc_variable(Parser *p, Symbol *name, Span span);
Node *bc_array(Parser *p, const Symbol *name, Span span);

/* statements.c */
Rule bc_parse_if, bc_parse_while, bc_parse_for, bc_parse_jump, bc_parse_return;
Rule bc_parse_print, bc_parse_unmarked;
void bc_accept_newline(Parser *p);

/* units.c */
Rule bc_parse_unit, bc_parse_block, bc_parse_halt, bc_parse_quit, bc_parse_notice;

/* The statements up to a closing brace, which stays the current token. */
Rule bc_parse_statements;

/* functions.c */
Rule bc_parse_definition, bc_parse_builtin;
Node *bc_parse_call(Parser *p, Symbol *name, Span span); /* whose name has been taken */

#endif
