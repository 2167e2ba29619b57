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
    TYPE_FAMILY,    /* a supertype of the number types whose sorts are among the bits of `detail` */
    TYPE_SIGNATURE, /* `key` is a parameter and `item` the rest; with no key, `item` is the result
                     */
    TYPE_CLASS,
} TypeKind;

typedef struct Type Type;

typedef struct TypeTable TypeTable;

/* The sorts of number that a type may hold, as bits. It is 0 for any other type. */
typedef uint32_t TypeSorts(const Type *type);

typedef struct Method {
    const char *name;      /* empty for code that gives a new record its members */
    const Type *signature; /* where the language declares one */
    struct Tree *function; /* NULL until it is defined. The layers above own it */
    struct Method *older;
} Method;

/* What a class has. Statements add to this after the class is made. */
typedef struct {
    const Type *parent;
    Value initial, types; /* dictionaries from the names of its members */
    Method *methods;      /* its own, and not those that it inherits */
    bool awaited;         /* the class has been named, and its declaration is yet to come */
} Members;

struct Type {
    TypeKind kind;
    uint32_t detail;
    unsigned depth; /* of the types inside it */
    uint32_t stamp; /* in the `type` of a list or a dictionary, it says what that was made as */
    const Type *key, *item;
    const char *name; /* of a class, a family or a marked type */
    Members *members;
    TypeSorts *sorts; /* of a family */

    const TypeTable *table;
    Type *older;
};

struct TypeTable {
    Type *newest;
    const Type *simple[TYPE_CLASS];
};

void type_table_free(TypeTable *table);

const Type *type_simple(TypeTable *table, TypeKind kind);
const Type *type_with_detail(TypeTable *table, TypeKind kind, uint32_t detail);
const Type *type_marked(TypeTable *table, uint8_t mark, const char *name);
const Type *type_list(TypeTable *table, const Type *item);
const Type *type_dict(TypeTable *table, const Type *key, const Type *item);
const Type *type_optional(TypeTable *table, const Type *item);
const Type *type_family(TypeTable *table, uint32_t sorts, const char *name, TypeSorts *sorts_of);
const Type *type_signature(TypeTable *table, const Type *parameter, const Type *rest);

/* Always a new type, which starts with its parent's members. `name` must outlive it. */
const Type *type_new_class(TypeTable *table, const char *name, const Type *parent);

/* The usual names of calx's own types, for completion and suggestions. It ends in NULL. */
extern const char *const type_names[];

/* One of calx's own types, in any letter case, or NULL. */
const Type *type_named(TypeTable *table, const char *name, size_t length);

TypeKind type_kind_of(const Value *value);
const Type *type_of_value(TypeTable *table, const Value *value);
void type_append_name(Buffer *out, const Type *type);

/* type_relations.c: whether every value of the given type belongs to the wanted one. */
bool type_accepts(const Type *wanted, const Type *given);

/* Whether the value, as it is, belongs to the type. */
bool type_holds(const Type *type, const Value *value);

/* The same, but a place for a class may also hold the null reference. */
bool type_admits(const Type *type, const Value *value);
bool type_descends_from(const Type *class, const Type *ancestor);

/* type_methods.c: `name` must outlive the class. */
Method *type_add_method(const Type *class, const char *name, const Type *signature);

/* The nearest method of that name in the class or its ancestors, or NULL. */
const Method *type_find_method(const Type *class, const char *name);

/* The code of the nearest that has been defined, or NULL. */
const struct Tree *type_find_code(const Type *class, const char *name);

static inline bool type_is_number(const Type *type)
{
    return type->kind >= TYPE_INTEGER && type->kind <= TYPE_MARKED;
}

static inline Value value_type(const Type *type)
{
    return (Value){.kind = VALUE_TYPE, .pointer = type};
}

#endif
