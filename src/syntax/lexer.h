/*
 * From text to tokens. The lexer's whole state is an offset, so the parser looks ahead by scanning
 * and stepping back. A token owns nothing: long numbers and strings are converted when used.
 */
#ifndef SYNTAX_LEXER_H
#define SYNTAX_LEXER_H

#include "syntax/lexicon.h"
#include "syntax/source.h"

typedef enum {
    TOKEN_END,
    TOKEN_NEWLINE,
    TOKEN_ERROR, /* `problem` says what is wrong */
    TOKEN_LEXEME,
    TOKEN_NAME,
    TOKEN_SIGIL_NAME,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_FIELD,
    TOKEN_FIELD_MARK, /* the $ before a column's name */
    TOKEN_CURRENCY,
    TOKEN_SUPERSCRIPT,
} TokenKind;

typedef struct Token {
    TokenKind kind;
    bool after_newline;
    bool unfinished; /* an error that more text could mend */
    bool has_point;
    bool is_short; /* `number` holds the value */
    bool is_plain; /* a short number that is no part of a longer notation, and has no suffix */
    Span span;
    const Lexeme *lexeme; /* never NULL: a blank one unless this is a TOKEN_LEXEME */
    union {
        Symbol *symbol;
        Number number;
        const char *problem;
    };
} Token;

typedef struct Lexer {
    Lexicon *lexicon;
    unsigned syntax;
    Source *source;
    size_t at;
    bool skips_newlines;
} Lexer;

/* lexer.c */
void lexer_next(Lexer *lexer, Token *token);
void lexer_fail(Lexer *lexer, Token *token, size_t end, const char *problem);
bool lexer_is_name_character(char c);
Symbol *lexer_take_name(Lexer *lexer); /* even if it is a keyword */

/* The size of the backslash and line end at `offset`, or 0. Reads the next line if there is one. */
size_t lexer_continuation(Lexer *lexer, size_t offset);

static inline const char *lexer_text(const Lexer *lexer, size_t offset)
{
    return lexer->source->text.bytes + offset;
}

/* Whether there is a byte at `offset`, once more has been read if need be. */
static inline bool lexer_has(Lexer *lexer, size_t offset)
{
    return offset < lexer->source->text.length || source_read_more(lexer->source);
}

/* lex_number.c */
void lex_number(Lexer *lexer, Token *token);
bool lex_superscript(Lexer *lexer, Token *token);
Number lex_number_value(Context *cx, const Lexer *lexer, const Token *token);

/* Steps over a size suffix and gives its bytes, or gives 1. */
int64_t lex_size_suffix(Lexer *lexer);

/* lex_string.c */
bool lex_string(Lexer *lexer, Token *token);

/* The span between a string token's quotes. */
Span lex_string_body(const Lexer *lexer, const Token *token);

/* Appends the character or escape at `*offset` and moves past it. On failure `*offset` stays. */
bool lex_string_character(Context *cx, const Lexer *lexer, size_t *offset, Buffer *out);

#endif
