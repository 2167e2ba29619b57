/*
 * The parser: one statement at a time, by precedence climbing over a Grammar's table.
 *
 * Rules return NULL after a failure, whose message is in the Context. The parser never reads beyond
 * the line that ends a statement, so a program can be fed to it by a process that waits for
 * answers.
 */
#ifndef SYNTAX_PARSER_H
#define SYNTAX_PARSER_H

#include "syntax/lexer.h"
#include "syntax/scope.h"
#include "syntax/tree.h"

/* Where parse_level starts: only a statement may be an assignment of level 0. */
enum { LEVEL_STATEMENT, LEVEL_EXPRESSION };

/* The number of a field that goes by name, until the table's header is known. */
#define FIELD_UNBOUND SIZE_MAX

typedef void ParserWarning(void *state, const Source *source, Span span, const char *message);

/* How many colons a conditional or a dictionary is waiting for, at this depth of brackets. */
typedef struct {
    int brackets, due;
} Colons;

struct Parser {
    Context *cx;
    Lexer lexer;
    Tree *tree;
    Token token;
    size_t previous_end, statement_start, top_start, block_end;

    ParserWarning *warn;
    void *warn_state;
    const Type *literal_type; /* of every integer literal, or NULL */
    bool may_redeclare;       /* constants too, as at a prompt */
    bool joins_lines;         /* a line that ends in an operator goes on, as at a prompt */
    bool skims;               /* only the shape matters, so long numbers are not converted */

    bool follows_number, failed;
    Span error_span;

    Span opener;             /* the innermost open bracket */
    int brackets, operators; /* how deep they are nested */
    int item_brackets;       /* the depth of the innermost brackets in which commas part items */
    Colons colons;
    int blocks, loops, records;
    bool in_function;
    const Type *method_class, *result_type; /* of that function, where it has them */
    Scope scope;

    uint32_t currency; /* the last currency sign, and the statement that it was in */
    size_t currency_statement;
    long currency_line;

    const Type *follows_class; /* the last statement declared this class, or a method of it */
    bool follows_open_if;      /* the last statement was an `if` that an `else` may go on from */

    /* For a language whose definitions may follow their use. */
    bool has_functions; /* one has been read */
    bool looked_ahead;  /* the rest of the text has been searched for definitions */
    bool keeps_earlier; /* this parser is doing that, and so replaces none */
    Symbol *entry;      /* a function to call when the text ends */
};

/* What an open bracket interrupted. */
typedef struct {
    Span opener;
    bool skipped_newlines;
} Nest;

/* parser.c */
void parser_init(Parser *p, Context *cx, Lexicon *lexicon, Source *source, Tree *tree);
void parser_free(Parser *p);

/* Fills the tree with the next statement. False at the end of the text, and if `failed`. */
bool parser_next(Parser *p);

/* After any failure: moves on to the next line. */
void parser_skip_line(Parser *p);

PRINTF_LIKE(3, 4) Node *parser_fail(Parser *p, Span span, const char *format, ...);
Node *parser_fail_at(Parser *p, Span span); /* with the message that the Context already has */
Node *parser_fail_nesting(Parser *p);
Token parser_peek(Parser *p);
bool parser_accept(Parser *p, const char *spelling);
bool parser_expect(Parser *p, const char *spelling);

/* A word that is special in one place, and an ordinary name elsewhere. */
bool token_is_name(const Token *token, const char *word);
bool parser_accept_word(Parser *p, const char *word);
Symbol *parser_expect_name(Parser *p, const char *what);
void parser_skip_newlines(Parser *p);
bool parser_ends_statement(const Token *token);

/* The first token from here on that is not a newline. */
Token parser_peek_past_lines(Parser *p);

/* The width of the blanks that start the line which holds `offset`. */
size_t parser_indent(const Parser *p, size_t offset);

/* These step over the opening and the closing token. */
bool parser_open(Parser *p, Nest *nest, bool skips_newlines);
bool parser_close(Parser *p, const Nest *nest, const char *closer);

/* Ends the node's span at the last token taken. Passes NULL through. */
Node *parser_finish(Parser *p, Node *node);

/* Appends the child, unless it is NULL. */
bool parser_add(Node *parent, Node *child);

static inline void parser_advance(Parser *p)
{
    p->previous_end = p->token.span.end;
    p->follows_number = p->token.kind == TOKEN_NUMBER;
    lexer_next(&p->lexer, &p->token);
}

static inline bool token_is(const Token *token, const char *spelling)
{
    return token->lexeme->key == lexeme_key(spelling);
}

static inline bool parser_at(const Parser *p, const char *spelling)
{
    return token_is(&p->token, spelling);
}

static inline bool parser_has(const Parser *p, Syntax feature)
{
    return p->lexer.syntax & feature;
}

/* A node that starts at the current token. */
static inline Node *parser_node(Parser *p, NodeKind kind)
{
    return tree_node(p->tree, kind, p->token.span);
}

/* A node that starts with `first`, which becomes its first child. */
static inline Node *parser_wrap(Parser *p, NodeKind kind, Node *first)
{
    Node *node = tree_node(p->tree, kind, first->span);
    node_append(node, first);
    return node;
}

/* expression.c */
Node *parse_level(Parser *p, int least);
Node *parse_right_side(Parser *p, int least); /* one operator deeper */
Node *parse_expression(Parser *p);
Node *parser_join(Parser *p, Node *left, const Operator *op, Node *right);

/* A percent that is added or subtracted is a share of the left side. */
void node_refine_percent(Node *operand);

/* affix.c */
Node *parse_prefix(Parser *p, const Operator *op);
Node *parse_postfix(Parser *p, Node *left, const Operator *op);

/* Whether the mark is postfix here. If not, it may have been split into two. */
bool parser_takes_postfix(Parser *p, const Node *left, const Operator *op, int least);

/* assignment.c */
Node *parse_assignment(Parser *p, Node *target, const Operator *op);
bool node_is_target(const Node *node);
bool parser_use_as_target(Parser *p, Node *node);

/* operand.c */
Node *parse_operand(Parser *p);
Node *parse_number(Parser *p);
Node *parser_literal(Parser *p, Span span, Value value);
Node *parser_name(Parser *p, Symbol *symbol, Span span);
Node *parser_member(Parser *p, Node *container, Symbol *name, Span span);
const Type *parse_type(Parser *p);
const Type *parse_type_name(Parser *p);
Rule parse_true, parse_false, parse_nil;

/* items.c */
Node *parse_items(Parser *p, Node *parent, const char *closer);
Node *parse_arguments(Parser *p, Node *call);

/* field.c */
Rule parse_field;
void node_use_field_as(Node *node, FieldUse use);
void field_choose_uses(Parser *p, Node *call); /* of the fields among its arguments */

/* text_literal.c */
Rule parse_string;

/* generator.c: `item` was parsed since `mark`, and the current token is `for`. */
Node *parse_generator(Parser *p, Node *item, ScopeMark mark);

/* statement.c */
Rule parse_statement, parse_block;
Rule parse_if, parse_else, parse_while, parse_for, parse_jump;

/* Statements up to one of `closers`, which ends in NULL. The closer stays the current token. */
Node *parse_statements(Parser *p, const char *const *closers);
Node *parse_statements_until(Parser *p, bool (*at_end)(Parser *p));
Node *parser_statement(Parser *p, NodeKind kind); /* starts at, and steps over, a keyword */
Node *parser_loop_body(Parser *p, Node *loop, Rule *body);
bool parser_end_statement(Parser *p);

/* Takes a statement word such as `println` and its operand as a call of that built-in. */
Rule parse_print_statement;

/* declaration.c */
Rule parse_declaration, parse_function, parse_return, parse_no_functions;
Node *parse_short_function(Parser *p, Node *call);

/* A function's scope starts here, with `this` in it if the function is a method. */
bool parser_start_function(Parser *p, Node *function);
bool parser_add_parameter(Parser *p, Node *function, Symbol *name, Span span);

/* The variable that a declaration makes: local inside any block, else global. */
Node *parser_declare(Parser *p, Symbol *name, Span span);

/* The rest of a declaration whose type, if any, has been read. */
Node *parse_initial_value(Parser *p, Node *declaration, Symbol *name, Span span);

/* class.c: `class Name`, then maybe `link Parent`. */
Node *parse_class_head(Parser *p, const char *link);

/* Optional members in braces, each read by `member`. Passes a NULL class through. */
Node *parse_class_body(Parser *p, Node *class, bool (*member)(Parser *p, Node *class));
bool parser_add_member(Parser *p, Node *class, const Symbol *name, Span span, Node *value);

/* At `super` in a method: the call of the parent class's method that follows. */
Node *parse_inherited_call(Parser *p, Node *receiver);

/* pitfalls.c: input that could mean two things, and the messages that say so. */
Node *parser_fail_unexpected(Parser *p, const char *expected);
bool pitfall_check_product(Parser *p, const Node *left, const Node *right);
bool pitfall_check_superscript(Parser *p, const Node *base);

/* At a comma between items. `doubtful` is set to the first that might be grouping thousands. */
bool pitfall_check_comma(Parser *p, const Node *item, Span *doubtful);
void pitfall_check_spacing(Parser *p, Span items, Span doubtful);
void pitfall_check_power(Parser *p, const Operator *op, const Node *power);

#endif
