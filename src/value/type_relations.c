/* Which types and values belong to a type. */
#include "number/fixed/fixed.h"
#include "value/dict.h"
#include "value/object.h"

bool type_descends_from(const Type *class, const Type *ancestor)
{
    while (class && class != ancestor)
        class = class->members->parent;
    return class != NULL;
}

bool type_accepts(const Type *wanted, const Type *given)
{
    if (wanted == given || given->kind == TYPE_NEVER || given->kind == TYPE_UNKNOWN)
        return true;
    switch (wanted->kind) {
    case TYPE_ANY:
    case TYPE_UNKNOWN:
        return given->kind != TYPE_VOID;
    case TYPE_NUMBER:
        return type_is_number(given) || given->kind == TYPE_FAMILY;
    case TYPE_FAMILY:
        return wanted->sorts(given) != 0 && (wanted->sorts(given) & ~wanted->detail) == 0;
    case TYPE_OPTIONAL:
        return type_accepts(wanted->item, given->kind == TYPE_OPTIONAL ? given->item : given);
    case TYPE_LIST:
        return given->kind == TYPE_LIST && type_accepts(wanted->item, given->item);
    case TYPE_DICT:
        return given->kind == TYPE_DICT && type_accepts(wanted->key, given->key) &&
               type_accepts(wanted->item, given->item);
    case TYPE_CLASS:
        return given->kind == TYPE_CLASS && type_descends_from(given, wanted);
    default:
        return false;
    }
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

/* A collection that was made for a wider type is not of this one, whatever it holds just now. */
static bool accepts_stamp(const Type *type, const Value *collection)
{
    const Type *made_as = collection->type && type->item ? type->table->newest : NULL;
    while (made_as && made_as->stamp != collection->type)
        made_as = made_as->older;
    return !made_as || type_accepts(type, made_as);
}

static bool family_holds(const Type *family, const Value *value)
{
    const Type own = {.kind = value->mark ? TYPE_MARKED : type_kind_of(value),
                      .detail = value->mark ? value->mark : value->type};
    return type_accepts(family, &own);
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
        value = object_unwrap(value);
        return value->kind == VALUE_LIST && accepts_stamp(type, value) &&
               holds_items(type->item, value);
    case TYPE_DICT:
        return value->kind == VALUE_DICT && accepts_stamp(type, value) &&
               holds_items(type->key, &dict_of(value)->keys) &&
               holds_items(type->item, &dict_of(value)->values);
    case TYPE_FAMILY:
        return family_holds(type, value);
    case TYPE_OPTIONAL:
        return value->kind == VALUE_NIL || type_holds(type->item, value);
    case TYPE_CLASS:
        return value->kind == VALUE_OBJECT && type_descends_from(object_of(value)->class, type);
    default:
        return type->kind == type_kind_of(value) && value->mark == 0;
    }
}
