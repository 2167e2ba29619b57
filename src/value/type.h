/* Types, as programs name them. Each exists once in its table, so pointers compare them. */
#ifndef VALUE_TYPE_H
#define VALUE_TYPE_H

#include "base/buffer.h"
#include "value/value.h"

typedef enum {
    TYPE_ANY,
    TYPE_UNKNOWN, /* the result of a shared function in a typed dialect: checked when it runs */
    TYPE_NEVER,   /* the item of an empty list, and what nil is an optional of */
    TYPE_VOID,
    TYPE_NIL,
    TYPE_BOOL,
    TYPE_STRING,
    TYPE_RANGE,
    TYPE_DURATION,
    TYPE_DATE,
    TYPE_COMPLEX,
    TYPE_VARYING, /* an expression in an unknown, which no program can name */
    TYPE_TYPE,
    TYPE_INTEGER,
    TYPE_NUMBER,
    TYPE_INT,
    TYPE_RATIONAL,
    TYPE_REAL,
    TYPE_FIXED,  /* `detail` is a FixedType */
    TYPE_IEEE,   /* `detail` is a FloatType */
    TYPE_MARKED, /* a dialect's own number type; `detail` is the mark on its values */
    TYPE_LIST,   /* `item` is NULL where lists are untyped */
    TYPE_DICT,
    TYPE_OPTIONAL,
    TYPE_CLASS, /* `item` is the parent */
} TypeKind;

typedef struct Type Type;

struct Type {
    TypeKind kind;
    uint32_t detail;
    unsigned depth; /* of the types inside it */
    const Type *key, *item;
    const char *name; /* of a class or a marked type */

    /* Dictionaries from a class's member names. Statements add to them after the class is made. */
    struct Members {
        Value initial;
        Value types;
    } * members;

    Type *older;
};

typedef struct {
    Type *newest;
    const Type *simple[TYPE_CLASS];
} TypeTable;

void type_table_free(TypeTable *table);

const Type *type_simple(TypeTable *table, TypeKind kind);
const Type *type_with_detail(TypeTable *table, TypeKind kind, uint32_t detail);
const Type *type_marked(TypeTable *table, uint8_t mark, const char *name);
const Type *type_list(TypeTable *table, const Type *item);
const Type *type_dict(TypeTable *table, const Type *key, const Type *item);
const Type *type_optional(TypeTable *table, const Type *item);

/* Always a new type, which starts with its parent's members. `name` must outlive it. */
const Type *type_new_class(TypeTable *table, const char *name, const Type *parent);

/* The usual names of calx's own types, for completion and suggestions. It ends in NULL. */
extern const char *const type_names[];

/* One of calx's own types, in any letter case, or NULL. */
const Type *type_named(TypeTable *table, const char *name, size_t length);

const Type *type_of_value(TypeTable *table, const Value *value);
void type_append_name(Buffer *out, const Type *type);

/* Whether the value, as it is, belongs to the type. */
bool type_holds(const Type *type, const Value *value);

/* The same, but a place for a class may also hold the null reference. */
bool type_admits(const Type *type, const Value *value);
bool type_descends_from(const Type *class, const Type *ancestor);

static inline bool type_is_number(const Type *type)
{
    return type->kind >= TYPE_INTEGER && type->kind <= TYPE_MARKED;
}

static inline Value value_type(const Type *type)
{
    return (Value){.kind = VALUE_TYPE, .pointer = type};
}

#endif
