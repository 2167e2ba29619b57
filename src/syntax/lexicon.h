/* A grammar's tables, indexed by spelling so that one look-up finds all that a token can be. */
#ifndef SYNTAX_LEXICON_H
#define SYNTAX_LEXICON_H

#include "base/arena.h"
#include "syntax/grammar.h"
#include "value/symbol.h"

typedef struct Lexeme Lexeme;

struct Lexeme {
    uint64_t key;
    size_t length;
    const char *spelling;
    const Operator *prefix, *infix, *postfix, *assigning;
    Rule *statement, *operand;
    int nesting;
    bool foreign;    /* an operator elsewhere, and kept whole here for the message */
    Lexeme *shorter; /* the next mark with the same first byte */
};

typedef struct {
    const Grammar *grammar;
    SymbolTable *symbols; /* words are found through their symbols */
    TypeTable *types;
    Lexeme *marks[256];
    Arena arena;
    bool (*is_built_in)(const Symbol *name, bool as_constant); /* optional, and only for hints */
    void *state; /* the dialect's own, for its hooks */
} Lexicon;

/*
 * A spelling's first eight bytes as one word. The compiler works out a constant's key from the
 * unrolled loop, which it does not do for a short memcpy.
 */
static inline uint64_t lexeme_key(const char *spelling)
{
    uint64_t key = 0;
#pragma GCC unroll 8
    for (size_t i = 0; i < sizeof key; i++) {
        if (!spelling[i])
            break;
        key |= (uint64_t)(unsigned char)spelling[i] << 8 * i;
    }
    return key;
}

void lexicon_init(Lexicon *lexicon, const Grammar *grammar, SymbolTable *symbols, TypeTable *types);
void lexicon_free(Lexicon *lexicon);

/* The mark with exactly this spelling, or NULL. */
const Lexeme *lexicon_mark(const Lexicon *lexicon, const char *spelling);

/* The class or built-in type that a name stands for, or NULL. */
const Type *lexicon_type(const Lexicon *lexicon, Symbol *name);

/* Adds to the last failure the type that a name such as u8 or int64_t stands for, if it does. */
bool lexicon_suggest_type(const Lexicon *lexicon, Context *cx, const Symbol *name);

#endif
