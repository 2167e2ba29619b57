/*
 * Cadence. Typing settles every operand's type, so at run time only the three number types that
 * calx lacks need rules. Their values are exact numbers with a mark. An optional is nil or its
 * value.
 */
#ifndef DIALECT_CADENCE_CADENCE_H
#define DIALECT_CADENCE_CADENCE_H

#include "dialect/dialect.h"

typedef enum { MARK_NONE, MARK_UINT, MARK_FIX, MARK_UFIX } Mark;

enum { FIXED_POINT_PLACES = 8 };

/* Every number type is of one sort, and a supertype is a set of them. */
enum {
    SORT_SIGNED_INTEGER = 1,
    SORT_UNSIGNED_INTEGER = 2,
    SORT_SIGNED_FIXED_POINT = 4,
    SORT_UNSIGNED_FIXED_POINT = 8,
    SORTS_INTEGER = SORT_SIGNED_INTEGER | SORT_UNSIGNED_INTEGER,
    SORTS_FIXED_POINT = SORT_SIGNED_FIXED_POINT | SORT_UNSIGNED_FIXED_POINT,
    SORTS_SIGNED = SORT_SIGNED_INTEGER | SORT_SIGNED_FIXED_POINT,
};

/* types.c */
const char *cadence_mark_name(Mark mark);
const Type *cadence_marked_type(TypeTable *types, Mark mark);
const Type *cadence_find_type(TypeTable *types, const char *name, size_t length);
const Type *cadence_type_of(TypeTable *types, const Value *value);
TypeSorts cadence_sorts;

/* The least supertype that holds these sorts. */
const Type *cadence_supertype(TypeTable *types, uint32_t sorts);

static inline Mark cadence_mark_of(const Type *type)
{
    return type->kind == TYPE_MARKED ? (Mark)type->detail : MARK_NONE;
}

/* syntax.c */
const Type *cadence_parse_type(Parser *p);
Scanned cadence_scan(Lexer *lexer, Token *token);
Rule cadence_parse_declaration, cadence_parse_unmarked;

/* rules.c */
Value cadence_binary(Machine *m, Operation operation, Value a, Value b);
Value cadence_unary(Machine *m, Operation operation, Value x);
Value cadence_convert(Machine *m, Value x, const Type *type);
Formatted cadence_print(Machine *m, Buffer *out, const Value *value, bool quoted);
extern const Builtin cadence_functions[], cadence_methods[];

/* typing.c */
extern const Typing cadence_typing;

#endif
