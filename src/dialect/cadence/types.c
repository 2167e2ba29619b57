/* Cadence's types and supertypes. */
#include "dialect/cadence/cadence.h"
#include "number/fixed/fixed.h"

static const char *const mark_names[] = {NULL, "UInt", "Fix64", "UFix64"};

/* Each stands before those that hold it. */
static const struct {
    const char *name;
    uint32_t sorts;
} supertypes[] = {
    {"SignedInteger", SORT_SIGNED_INTEGER},
    {"SignedFixedPoint", SORT_SIGNED_FIXED_POINT},
    {"Integer", SORTS_INTEGER},
    {"FixedPoint", SORTS_FIXED_POINT},
    {"SignedNumber", SORTS_SIGNED},
    {"Number", SORTS_INTEGER | SORTS_FIXED_POINT},
};

const char *cadence_mark_name(Mark mark)
{
    return mark_names[mark];
}

uint32_t cadence_sorts(const Type *type)
{
    static const uint32_t by_mark[] = {0, SORT_UNSIGNED_INTEGER, SORT_SIGNED_FIXED_POINT,
                                       SORT_UNSIGNED_FIXED_POINT};
    switch (type->kind) {
    case TYPE_FAMILY:
        return type->detail;
    case TYPE_INT:
        return SORT_SIGNED_INTEGER;
    case TYPE_FIXED:
        return fixed_is_signed(type->detail) ? SORT_SIGNED_INTEGER : SORT_UNSIGNED_INTEGER;
    default:
        return by_mark[cadence_mark_of(type)];
    }
}

const Type *cadence_supertype(TypeTable *types, uint32_t sorts)
{
    size_t i = 0;
    while (i + 1 < COUNT_OF(supertypes) && (sorts & ~supertypes[i].sorts))
        i++;
    return type_family(types, supertypes[i].sorts, supertypes[i].name, cadence_sorts);
}

const Type *cadence_marked_type(TypeTable *types, Mark mark)
{
    return type_marked(types, (uint8_t)mark, mark_names[mark]);
}

const Type *cadence_find_type(TypeTable *types, const char *name, size_t length)
{
    for (Mark mark = MARK_UINT; mark <= MARK_UFIX; mark++)
        if (text_equals(name, length, mark_names[mark]))
            return cadence_marked_type(types, mark);
    for (size_t i = 0; i < COUNT_OF(supertypes); i++)
        if (text_equals(name, length, supertypes[i].name))
            return cadence_supertype(types, supertypes[i].sorts);
    if (text_equals(name, length, "AnyStruct"))
        return type_simple(types, TYPE_ANY);
    const FixedType fixed = fixed_type_named(name, length);
    const unsigned width = fixed_width(fixed);
    const bool is_fixed = width >= 8 && width <= 256 && (width & (width - 1)) == 0 &&
                          name[0] != 'S' && text_equals(name, length, fixed_name(fixed).text);
    const bool shared = is_fixed || text_equals(name, length, "Int") ||
                        text_equals(name, length, "Bool") || text_equals(name, length, "String");
    return shared ? type_named(types, name, length) : NULL;
}

const Type *cadence_type_of(TypeTable *types, const Value *value)
{
    return value->mark ? cadence_marked_type(types, value->mark) : type_of_value(types, value);
}
