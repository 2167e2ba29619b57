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

void type_table_free(TypeTable *table)
{
    while (table->newest) {
        Type *type = table->newest;
        table->newest = type->older;
        if (type->members) {
            value_release(type->members->initial);
            value_release(type->members->types);
            free(type->members);
        }
        free(type);
    }
}

static Type *add(TypeTable *table, Type model)
{
    Type *type = memory_allocate(sizeof *type);
    *type = model;
    type->older = table->newest;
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

const Type *type_new_class(TypeTable *table, const char *name, const Type *parent)
{
    Type *class = add(table, (Type){.kind = TYPE_CLASS, .name = name, .item = parent});
    class->members = memory_allocate(sizeof *class->members);
    class->members->initial = parent ? value_copy(&parent->members->initial) : dict_new();
    class->members->types = parent ? value_copy(&parent->members->types) : dict_new();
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

static TypeKind kind_of_value(const Value *value)
{
    switch (object_unwrap(value)->kind) {
    case NUMBER_SMALL:
    case NUMBER_BIG:
        return TYPE_INT;
    case NUMBER_DECIMAL:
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
    const TypeKind kind = kind_of_value(value);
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

bool type_descends_from(const Type *class, const Type *ancestor)
{
    while (class && class != ancestor)
        class = class->item;
    return class != NULL;
}

bool type_admits(const Type *type, const Value *value)
{
    return (type->kind == TYPE_CLASS && value->kind == VALUE_NIL) || type_holds(type, value);
}

static bool holds_items(const Type *item, const Value *list)
{
    for (size_t i = 0; item && i < list_of(list)->count; i++)
        if (!type_admits(item, &list_of(list)->items[i]))
            return false;
    return true;
}

bool type_holds(const Type *type, const Value *value)
{
    switch (type->kind) {
    case TYPE_ANY:
    case TYPE_UNKNOWN:
        return true;
    case TYPE_NUMBER:
        return number_is_operand(value);
    case TYPE_IEEE:
        return number_is_float(value) && value->type == type->detail;
    case TYPE_INTEGER:
        return number_is_integer(value);
    case TYPE_FIXED:
        return number_is_fixed(value) && value->type == type->detail;
    case TYPE_MARKED:
        return value_is_number(value) && value->mark == type->detail;
    case TYPE_LIST:
        return value->kind == VALUE_LIST && holds_items(type->item, value);
    case TYPE_DICT:
        return value->kind == VALUE_DICT && holds_items(type->key, &dict_of(value)->keys) &&
               holds_items(type->item, &dict_of(value)->values);
    case TYPE_OPTIONAL:
        return value->kind == VALUE_NIL || type_holds(type->item, value);
    case TYPE_CLASS:
        return value->kind == VALUE_OBJECT && type_descends_from(object_of(value)->class, type);
    default:
        return type->kind == kind_of_value(value) && value->mark == 0;
    }
}
