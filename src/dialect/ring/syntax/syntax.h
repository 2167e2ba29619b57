/*
 * Ring's syntax. Its classes and functions have no closing word: each runs until the next begins,
 * and all of them come after the statements that use them.
 */
#ifndef DIALECT_RING_SYNTAX_SYNTAX_H
#define DIALECT_RING_SYNTAX_SYNTAX_H

#include "dialect/dialect.h"

/* operands.c */
Scanned ring_scan(Lexer *lexer, Token *token);
Rule ring_parse_operand, ring_parse_word, ring_parse_constant;

/* A name that the function's scope gets to see, even inside a record's braces. */
Node *ring_variable(Parser *p, Symbol *name, Span span);

/* statements.c */
Rule ring_parse_if, ring_parse_unmarked;
bool ring_at_other(Parser *p);

/* loops.c: the names of a loop's variable are NODE_MARKED. */
Rule ring_parse_for, ring_parse_while;

/* functions.c */
Rule ring_parse_function, ring_parse_return;
bool ring_finish_function(Parser *p, Node *function, Node *body);

/* classes.c: the second declines unless more attributes of the last class stand here. */
Rule ring_parse_class, ring_parse_more_attributes;

/* The class of that name, which is awaited if it has not been declared. */
const Type *ring_class_named(Lexicon *lexicon, Symbol *name);

static inline bool ring_starts_function(const Token *token)
{
    return token->lexeme->statement == ring_parse_function;
}

static inline bool ring_starts_definition(const Token *token)
{
    return ring_starts_function(token) || token->lexeme->statement == ring_parse_class;
}

static inline Node *ring_native(Parser *p, Native *run, Span span)
{
    Node *node = tree_node(p->tree, NODE_NATIVE, span);
    node->flags = NODE_AS_WRITTEN;
    node->run = run;
    return node;
}

#endif
