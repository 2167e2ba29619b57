/* A language's syntax, as data. The lexer and parser read this and know no language by name. */
#ifndef SYNTAX_GRAMMAR_H
#define SYNTAX_GRAMMAR_H

#include "syntax/operation.h"
#include "value/type.h"

typedef struct Parser Parser;
typedef struct Node Node;
struct Lexer;
struct Token;

typedef enum {
    PREFIX,
    POSTFIX,
    LEFT,
    RIGHT,
    NON_ASSOCIATIVE,
    CHAINING,  /* a < b < c is a < b and b < c */
    ASSIGNING, /* the operation is the compound one; level 0 allows it only as a statement */
} Fixity;

typedef struct {
    const char *spelling;
    Fixity fixity;
    int level; /* higher binds tighter */
    Operation operation;
} Operator;

typedef Node *Rule(Parser *p);

/* A reserved word or mark. It may start a statement, stand for an operand, or do neither. */
typedef struct {
    const char *spelling;
    Rule *statement;
    Rule *operand;
    int nesting; /* 1 if it opens a block as a brace would, and -1 if it closes one */
} Keyword;

typedef enum {
    SYNTAX_HASH_COMMENTS = 1 << 0,
    SYNTAX_SLASH_COMMENTS = 1 << 1,
    SYNTAX_BLOCK_COMMENTS = 1 << 2,
    SYNTAX_NESTED_COMMENTS = 1 << 3,
    SYNTAX_IGNORES_CASE = 1 << 4,
    SYNTAX_SIGILS = 1 << 5,       /* $name is a variable, also inside strings */
    SYNTAX_RAW_STRINGS = 1 << 6,  /* no escapes, and any number of lines */
    SYNTAX_LONG_STRINGS = 1 << 7, /* escapes, and any number of lines */
    SYNTAX_FREE_LINES = 1 << 8,   /* a newline ends a statement only if nothing else fits */
    SYNTAX_RUN_ON = 1 << 9,       /* a statement may follow another with no separator */
    SYNTAX_WHOLE_NUMBERS = 1 << 10,
    SYNTAX_NO_EXPONENTS = 1 << 11,
    SYNTAX_STEP_ANYTHING = 1 << 12,  /* 5++ is 6, and x++ gives the new value */
    SYNTAX_STEP_STATEMENT = 1 << 13, /* x++ is not an expression */
    SYNTAX_CHAINED_ASSIGNMENT = 1 << 14,
    SYNTAX_DICTIONARIES = 1 << 15,
    SYNTAX_AWAITS_LINE = 1 << 16,   /* set during a statement that may wait for the next line */
    SYNTAX_LOOP_DECLARES = 1 << 17, /* a loop variable is always local to its loop */
    /*
     * Mathematics as people write and paste it, with the checks for what that makes ambiguous:
     * 2pi, 15%, 4 KiB, superscripts, a closing =, f(x) = ..., generators and range steps.
     */
    SYNTAX_DESK = 1 << 18,
    SYNTAX_STRICT_LINES = 1 << 19, /* a line may not end in an operator */
    SYNTAX_OWN_TOKENS = 1 << 20,   /* the grammar has `scan` */
    SYNTAX_OWN_OPERANDS = 1 << 21, /* the grammar has `parse_operand` */
} Syntax;

typedef enum { SCAN_DECLINED, SCAN_SKIPPED, SCAN_TOKEN } Scanned;

typedef struct {
    const char *name;
    unsigned syntax;
    const Operator *operators; /* both tables end in an empty row */
    const Keyword *keywords;
    uint8_t point_mark; /* put on every literal that is written with a point or an exponent */

    /* The type with this name, or NULL. Classes are found without it. */
    const Type *(*find_type)(TypeTable *types, const char *name, size_t length);

    /* Optional: a type's whole syntax, where it is more than a name. */
    const Type *(*parse_type)(Parser *p);

    /* Optional: a statement that no keyword starts. Gives NULL, and no error, for any other. */
    Rule *parse_unmarked;

    /* These two have the first try at each token and operand. The second declines as above. */
    Scanned (*scan)(struct Lexer *lexer, struct Token *token);
    Rule *parse_operand;

    /*
     * Optional: all that is read before any of it runs, where that is not one statement. It takes
     * its own first token, and after an error it reads on to where the next unit starts.
     */
    Rule *parse_unit;
} Grammar;

#endif
