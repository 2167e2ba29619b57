/*
 * S2: statically typed, with integers only, and Perl's sigils and remainder. An array is held by
 * reference, as a record is, so it is an Object.
 */
#ifndef DIALECT_S2_S2_H
#define DIALECT_S2_S2_H

#include "dialect/dialect.h"

/* declarations.c */
const Type *s2_parse_type(Parser *p);
const Type *s2_parse_typed_name(Parser *p, Token *name);
Rule s2_parse_var, s2_parse_foreach, s2_parse_class;

/* functions.c */
Rule s2_parse_function, s2_parse_unmarked, s2_parse_operand;
bool s2_declare_method(Parser *p, const Type *class);
Scanned s2_scan(Lexer *lexer, Token *token);

/* rules.c */
Value s2_binary(Machine *m, Operation operation, Value a, Value b);
Value s2_unary(Machine *m, Operation operation, Value x);
Value s2_coerce(Machine *m, Value x, const Type *type);
Value s2_adopt(Machine *m, Value x);
extern const Builtin s2_functions[], s2_methods[];

/* typing.c */
const Type *s2_find_type(TypeTable *types, const char *name, size_t length);
void s2_name_type(Buffer *out, const Type *type);
extern const Typing s2_typing;

#endif
