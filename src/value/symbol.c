#include "value/symbol.h"

#include "base/memory.h"
#include "base/text.h"

enum { FIRST_BUCKET_COUNT = 64 };

static size_t bucket_of(const SymbolTable *table, const char *name, size_t length)
{
    return text_hash(name, length) & (table->bucket_count - 1);
}

static void insert(SymbolTable *table, Symbol *symbol)
{
    Symbol **bucket = &table->buckets[bucket_of(table, symbol->name, symbol->length)];
    symbol->next = *bucket;
    *bucket = symbol;
}

static void grow(SymbolTable *table)
{
    const SymbolTable old = *table;
    table->bucket_count = MAX_OF(2 * old.bucket_count, FIRST_BUCKET_COUNT);
    table->buckets = memory_zeroed(table->bucket_count, sizeof(Symbol *));
    for (size_t i = 0; i < old.bucket_count; i++) {
        for (Symbol *symbol = old.buckets[i], *next = NULL; symbol; symbol = next) {
            next = symbol->next;
            insert(table, symbol);
        }
    }
    free(old.buckets);
}

Symbol *symbol_intern(SymbolTable *table, const char *name, size_t length)
{
    if (table->count == table->bucket_count)
        grow(table);
    Symbol *symbol = table->buckets[bucket_of(table, name, length)];
    for (; symbol; symbol = symbol->next)
        if (symbol->length == length && memcmp(symbol->name, name, length) == 0)
            return symbol;

    symbol = memory_zeroed(1, sizeof *symbol + length + 1);
    symbol->variable.value = value_none();
    symbol->length = length;
    memcpy(symbol->name, name, length);
    insert(table, symbol);
    table->count++;
    return symbol;
}

Symbol *symbol_named(SymbolTable *table, const char *name)
{
    return symbol_intern(table, name, strlen(name));
}

Symbol *symbol_after(const SymbolTable *table, const Symbol *previous)
{
    if (previous && previous->next)
        return previous->next;
    size_t bucket = previous ? bucket_of(table, previous->name, previous->length) + 1 : 0;
    while (bucket < table->bucket_count && !table->buckets[bucket])
        bucket++;
    return bucket < table->bucket_count ? table->buckets[bucket] : NULL;
}

void symbol_table_free(SymbolTable *table)
{
    for (Symbol *symbol = symbol_after(table, NULL), *next = NULL; symbol; symbol = next) {
        next = symbol_after(table, symbol);
        value_release(symbol->variable.value);
        free(symbol);
    }
    free(table->buckets);
}
