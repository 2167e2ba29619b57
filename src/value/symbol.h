/*
 * Names. Each spelling has one Symbol, which is also the slot for its global variable, its function
 * and its type, so the tree refers to all three without any look-up.
 */
#ifndef VALUE_SYMBOL_H
#define VALUE_SYMBOL_H

#include "value/type.h"

typedef struct {
    Value value;      /* VALUE_NONE until it is set */
    const Type *type; /* if declared */
    bool constant;
} Variable;

typedef struct Symbol Symbol;

struct Symbol {
    Variable variable;
    const Type *type;

    /* Owned by the layers above. */
    struct Lexeme *keyword;
    struct Tree *function;
    const struct Builtin *builtin, *constant;
    const Type *static_type, *signature; /* of the variable, and of the function */
    bool left_by_loop;                   /* a finished loop was the last to set it */
    long reads;                          /* how often the program's text reads the variable */

    Symbol *next;
    size_t length;
    char name[];
};

typedef struct {
    Symbol **buckets;
    size_t bucket_count, count;
} SymbolTable;

Symbol *symbol_intern(SymbolTable *table, const char *name, size_t length);
Symbol *symbol_named(SymbolTable *table, const char *name);

/* Visits every symbol, in no order: start with NULL, and stop at NULL. */
Symbol *symbol_after(const SymbolTable *table, const Symbol *previous);
void symbol_table_free(SymbolTable *table);

static inline bool symbol_is_set(const Symbol *symbol)
{
    return symbol->variable.value.kind != VALUE_NONE;
}

#endif
