#include "value/type.h"

#include "base/memory.h"
#include "base/text.h"
#include "number/fixed/fixed.h"
#include "value/dict.h"
#include "value/object.h"

static const char *const kind_names[] = {
    [TYPE_ANY] = "AnyStruct",     [TYPE_UNKNOWN] = "Number",
    [TYPE_NEVER] = "Never",       [TYPE_VOID] = "Void",
    [TYPE_NIL] = "Nil",           [TYPE_BOOL] = "Bool",
    [TYPE_STRING] = "String",     [TYPE_RANGE] = "Range",
    [TYPE_TYPE] = "Type",         [TYPE_INTEGER] = "Integer",
    [TYPE_NUMBER] = "Number",     [TYPE_INT] = "Int",
    [TYPE_RATIONAL] = "Rational", [TYPE_REAL] = "Real",
    [TYPE_LIST] = "List",         [TYPE_DICT] = "Dict",
    [TYPE_DURATION] = "Duration", [TYPE_DATE] = "Date",
    [TYPE_COMPLEX] = "Complex",   [TYPE_VARYING] = "an unknown",
};

const char *const type_names[] = {
    "Int",     "Rational", "Real",     "Integer", "Number",  "Bool",     "String",   "List",
    "Dict",    "Range",    "Nil",      "Float16", "Float32", "Float64",  "Int8",     "Int16",
    "Int32",   "Int64",    "Int128",   "Int256",  "UInt8",   "UInt16",   "UInt32",   "UInt64",
    "UInt128", "UInt256",  "Word8",    "Word16",  "Word32",  "Word64",   "SWord8",   "SWord16",
    "SWord32", "SWord64",  "Duration", "Date",    "Complex", "BFloat16", "Float128", NULL,
};

static void free_members(Members *members)
{
    while (members->methods) {
        Method *method = members->methods;
        members->methods = method->older;
        free(method);
    }
    value_release(members->initial);
    value_release(members->types);
    free(members);
}

void type_table_free(TypeTable *table)
{
    while (table->newest) {
        Type *type = table->newest;
        table->newest = type->older;
        if (type->members)
            free_members(type->members);
        free(type);
    }
}

static Type *add(TypeTable *table, Type model)
{
    Type *type = memory_allocate(sizeof *type);
    *type = model;
    type->table = table;
    type->older = table->newest;
    type->stamp = type->older ? type->older->stamp + 1 : 1;
    table->newest = type;
    return type;
}

static const Type *intern(TypeTable *table, Type model)
{
    for (const Type *type = table->newest; type; type = type->older)
        if (type->kind == model.kind && type->detail == model.detail && type->key == model.key &&
            type->item == model.item)
            return type;
    if (model.item)
        model.depth = MAX_OF(model.item->depth, model.key ? model.key->depth : 0) + 1;
    return add(table, model);
}

const Type *type_simple(TypeTable *table, TypeKind kind)
{
    if (!table->simple[kind])
        table->simple[kind] = add(table, (Type){.kind = kind});
    return table->simple[kind];
}

const Type *type_with_detail(TypeTable *table, TypeKind kind, uint32_t detail)
{
    return intern(table, (Type){.kind = kind, .detail = detail});
}

const Type *type_marked(TypeTable *table, uint8_t mark, const char *name)
{
    return intern(table, (Type){.kind = TYPE_MARKED, .detail = mark, .name = name});
}

const Type *type_list(TypeTable *table, const Type *item)
{
    return intern(table, (Type){.kind = TYPE_LIST, .item = item});
}

const Type *type_dict(TypeTable *table, const Type *key, const Type *item)
{
    return intern(table, (Type){.kind = TYPE_DICT, .key = key, .item = item});
}

const Type *type_optional(TypeTable *table, const Type *item)
{
    return intern(table, (Type){.kind = TYPE_OPTIONAL, .item = item});
}

const Type *type_family(TypeTable *table, uint32_t sorts, const char *name, TypeSorts *sorts_of)
{
    return intern(table,
                  (Type){.kind = TYPE_FAMILY, .detail = sorts, .name = name, .sorts = sorts_of});
}

const Type *type_signature(TypeTable *table, const Type *parameter, const Type *rest)
{
    return intern(table, (Type){.kind = TYPE_SIGNATURE, .key = parameter, .item = rest});
}

const Type *type_new_class(TypeTable *table, const char *name, const Type *parent)
{
    Type *class = add(table, (Type){.kind = TYPE_CLASS, .name = name});
    class->members = memory_allocate(sizeof *class->members);
    *class->members = (Members){
        .parent = parent,
        .initial = parent ? value_copy(&parent->members->initial) : dict_new(),
        .types = parent ? value_copy(&parent->members->types) : dict_new(),
    };
    return class;
}

const Type *type_named(TypeTable *table, const char *name, size_t length)
{
    const FixedType fixed = fixed_type_named(name, length);
    if (fixed)
        return type_with_detail(table, TYPE_FIXED, fixed);
    const FloatType floating = float_type_named(name, length);
    if (floating)
        return type_with_detail(table, TYPE_IEEE, floating);
    for (TypeKind kind = TYPE_NIL; kind <= TYPE_DICT; kind++)
        if (kind != TYPE_TYPE && kind_names[kind] &&
            text_equals_folded(name, length, kind_names[kind]))
            return type_simple(table, kind);
    return NULL;
}

TypeKind type_kind_of(const Value *value)
{
    switch (object_unwrap(value)->kind) {
    case NUMBER_SMALL:
    case NUMBER_BIG:
        return TYPE_INT;
    case NUMBER_DECIMAL:
    case NUMBER_RATIO:
    case NUMBER_FRACTION:
    case VALUE_SCALED:
    case VALUE_SCALED_BIG:
        return TYPE_RATIONAL;
    case NUMBER_WORD:
    case NUMBER_WIDE:
        return TYPE_FIXED;
    case NUMBER_REAL:
        return TYPE_REAL;
    case NUMBER_FLOAT:
    case NUMBER_LONG_FLOAT:
        return TYPE_IEEE;
    case NUMBER_COMPLEX:
        return TYPE_COMPLEX;
    case NUMBER_VARYING:
        return TYPE_VARYING;
    case VALUE_NIL:
        return TYPE_NIL;
    case VALUE_BOOL:
        return TYPE_BOOL;
    case VALUE_TYPE:
        return TYPE_TYPE;
    case VALUE_STRING:
        return TYPE_STRING;
    case VALUE_LIST:
    case VALUE_GENERATOR:
        return TYPE_LIST;
    case VALUE_DICT:
        return TYPE_DICT;
    case VALUE_RANGE:
        return TYPE_RANGE;
    case VALUE_DURATION:
        return TYPE_DURATION;
    case VALUE_DATE:
        return TYPE_DATE;
    case VALUE_OBJECT:
        return TYPE_CLASS;
    default:
        return TYPE_VOID;
    }
}

const Type *type_of_value(TypeTable *table, const Value *value)
{
    const TypeKind kind = type_kind_of(value);
    if (kind == TYPE_CLASS)
        return object_of(value)->class;
    return kind == TYPE_FIXED || kind == TYPE_IEEE ? type_with_detail(table, kind, value->type)
                                                   : type_simple(table, kind);
}

void type_append_name(Buffer *out, const Type *type)
{
    if (type->name) {
        buffer_add(out, type->name);
    } else if (type->kind == TYPE_FIXED) {
        buffer_add(out, fixed_name(type->detail).text);
    } else if (type->kind == TYPE_IEEE) {
        buffer_printf(out, "%s%s",
                      text_is_digit(*float_name(type->detail).text) ? "Float of precision " : "",
                      float_name(type->detail).text);
    } else if (!type->item) {
        buffer_add(out, kind_names[type->kind]);
    } else if (type->kind == TYPE_OPTIONAL) {
        type_append_name(out, type->item);
        buffer_put(out, '?');
    } else {
        buffer_put(out, type->key ? '{' : '[');
        if (type->key) {
            type_append_name(out, type->key);
            buffer_add(out, ": ");
        }
        type_append_name(out, type->item);
        buffer_put(out, type->key ? '}' : ']');
    }
}
