/* What Cadence's literals are, and what its operators accept. */
#include "dialect/cadence/cadence.h"
#include "number/describe.h"
#include "number/fixed/fixed.h"

/* Operators take the number types themselves, and not their supertypes. */
static bool is_of(const Type *type, uint32_t sorts)
{
    return type->kind != TYPE_FAMILY && (cadence_sorts(type) & sorts);
}

static bool is_integer(const Type *type)
{
    return is_of(type, SORTS_INTEGER);
}

static bool is_number(const Type *type)
{
    return is_of(type, SORTS_INTEGER | SORTS_FIXED_POINT);
}

static bool is_signed(const Type *type)
{
    return is_of(type, SORTS_SIGNED);
}

/* `expected` may be NULL. */
static const Type *literal_type(Typer *t, const Value *value, bool has_point, const Type *expected)
{
    if (expected && is_number(expected) && is_integer(expected) != has_point)
        return expected;
    if (!has_point)
        return typing_simple(t, TYPE_INT);
    const uint32_t sorts = expected ? cadence_sorts(expected) & SORTS_FIXED_POINT : 0;
    const bool has_sign = number_exact_sign(value) < 0 || sorts == SORT_SIGNED_FIXED_POINT;
    return cadence_marked_type(t->types, has_sign ? MARK_FIX : MARK_UFIX);
}

static const Type *type_number(Typer *t, Value *value, int places, const Type *expected)
{
    Context *cx = t->m->cx;
    const Type *type = literal_type(t, value, places > 0, expected);
    if (places > FIXED_POINT_PLACES)
        *value = number_replace(*value,
                                number_fail(cx, "%s has only 8 places", typing_name(t, type).text));
    else if (type->kind == TYPE_FIXED && !fixed_holds(type->detail, value))
        *value = number_replace(
            *value, fixed_fail_overflow(cx, describe_number(cx, value).text, type->detail));
    else
        *value = cadence_convert(t->m, *value, type);
    return value_failed(value) ? NULL : type;
}

static const Type *join(Typer *t, const Type *a, const Type *b)
{
    if (type_accepts(a, b) || type_accepts(b, a))
        return type_accepts(a, b) ? a : b;
    if (a->kind == TYPE_OPTIONAL || b->kind == TYPE_OPTIONAL)
        return type_optional(t->types, join(t, a->kind == TYPE_OPTIONAL ? a->item : a,
                                            b->kind == TYPE_OPTIONAL ? b->item : b));
    if (a->kind == TYPE_LIST && b->kind == TYPE_LIST)
        return type_list(t->types, join(t, a->item, b->item));
    if (a->kind == TYPE_DICT && b->kind == TYPE_DICT && a->key == b->key)
        return type_dict(t->types, a->key, join(t, a->item, b->item));
    if (cadence_sorts(a) && cadence_sorts(b))
        return cadence_supertype(t->types, cadence_sorts(a) | cadence_sorts(b));
    return typing_simple(t, TYPE_ANY);
}

static bool are_comparable(const Type *a, const Type *b)
{
    a = typing_without_optionals(a);
    b = typing_without_optionals(b);
    if (a->kind == TYPE_NEVER || b->kind == TYPE_NEVER)
        return true;
    if (a->kind == b->kind && a->item)
        return a->key == b->key && are_comparable(a->item, b->item);
    return a == b && a->kind != TYPE_ANY && a->kind != TYPE_FAMILY;
}

static const Type *type_binary(Typer *t, Operation operation, const Type *left, const Type *right)
{
    const Type *boolean = typing_simple(t, TYPE_BOOL);
    if (operation == OP_COALESCE)
        return left->kind == TYPE_OPTIONAL ? join(t, left->item, right) : NULL;
    if (operation_is_equality(operation))
        return are_comparable(left, right) ? boolean : NULL;
    if (operation_is_shift(operation))
        return is_integer(left) && is_integer(right) ? left : NULL;
    if (left != right)
        return NULL;
    if (operation_is_ordering(operation))
        return is_number(left) || left == boolean || left->kind == TYPE_STRING ? boolean : NULL;
    return (operation_is_bitwise(operation) ? is_integer(left) : is_number(left)) ? left : NULL;
}

static const Type *type_unary(UNUSED Typer *t, Operation operation, const Type *operand)
{
    if (operation == OP_NEGATE)
        return is_signed(operand) ? operand : NULL;
    return operation == OP_UNWRAP && operand->kind == TYPE_OPTIONAL ? operand->item : operand;
}

static const Type *type_cast(Typer *t, Operation operation, UNUSED const Type *operand,
                             const Type *target)
{
    return operation == OP_TRY_CAST ? type_optional(t->types, target) : target;
}

static bool may_saturate(const Type *type, const char *method)
{
    if (cadence_mark_of(type) == MARK_UINT)
        return strcmp(method, "saturatingSubtract") == 0;
    const bool is_checked = cadence_mark_of(type) >= MARK_FIX ||
                            (type->kind == TYPE_FIXED && !fixed_wraps(type->detail));
    return is_checked && (is_signed(type) || strcmp(method, "saturatingDivide") != 0);
}

static const Type *type_builtin(Typer *t, const Builtin *builtin, const Type *first)
{
    BuiltinFunction *const f = builtin->function;
    if (builtin == cadence_functions)
        return typing_simple(t, TYPE_VOID);
    if (f == builtin_str)
        return cadence_sorts(first) ? typing_simple(t, TYPE_STRING) : NULL;
    if (f == builtin_len)
        return first->kind == TYPE_LIST || first->kind == TYPE_DICT || first->kind == TYPE_STRING
                   ? typing_simple(t, TYPE_INT)
                   : NULL;
    return !(builtin->flags & BUILTIN_CONSTANT) && may_saturate(first, builtin->name) ? first
                                                                                      : NULL;
}

const Typing cadence_typing = {
    .number = type_number,
    .binary = type_binary,
    .unary = type_unary,
    .cast = type_cast,
    .join = join,
    .builtin = type_builtin,
    .is_integer = is_integer,
};
