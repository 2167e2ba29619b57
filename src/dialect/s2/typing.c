/* S2's types, and what its operators accept. */
#include "dialect/s2/s2.h"

static const struct {
    const char *name;
    TypeKind kind;
} primitives[] = {{"int", TYPE_INT}, {"string", TYPE_STRING}, {"bool", TYPE_BOOL}};

const Type *s2_find_type(TypeTable *types, const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(primitives); i++)
        if (text_equals(name, length, primitives[i].name))
            return type_simple(types, primitives[i].kind);
    return NULL;
}

/* NULL for a type that is not primitive. */
static const char *primitive_name(const Type *type)
{
    for (size_t i = 0; i < COUNT_OF(primitives); i++)
        if (primitives[i].kind == type->kind)
            return primitives[i].name;
    return NULL;
}

void s2_name_type(Buffer *out, const Type *type)
{
    if (primitive_name(type)) {
        buffer_add(out, primitive_name(type));
    } else if (type->kind == TYPE_LIST && type->item) {
        s2_name_type(out, type->item);
        buffer_add(out, "[]");
    } else {
        type_append_name(out, type);
    }
}

static bool is_integer(const Type *type)
{
    return type->kind == TYPE_INT;
}

static bool becomes_text(const Type *type)
{
    const Method *method = type->kind == TYPE_CLASS ? type_find_method(type, "as_string") : NULL;
    return method ? !method->signature->key && method->signature->item->kind == TYPE_STRING
                  : primitive_name(type) != NULL;
}

static void advise(Typer *t, const Type *a, const Type *b)
{
    const Type *other = !a || a->kind == TYPE_STRING ? b : b->kind == TYPE_STRING ? a : NULL;
    if (other && other->kind == TYPE_CLASS && !becomes_text(other))
        context_advise(t->m->cx, "; the class needs a function as_string() : string");
}

static bool coerces(const Type *wanted, const Type *given)
{
    return wanted->kind == TYPE_STRING && becomes_text(given);
}

static const Type *type_binary(Typer *t, Operation operation, const Type *left, const Type *right)
{
    if (operation == OP_ADD && (coerces(left, right) || coerces(right, left)))
        return typing_simple(t, TYPE_STRING);
    if (left != right ||
        !(operation_is_equality(operation) ? primitive_name(left) != NULL : is_integer(left)))
        return NULL;
    if (operation == OP_RANGE_LIST)
        return type_list(t->types, left);
    return operation_is_arithmetic(operation) ? left : typing_simple(t, TYPE_BOOL);
}

static const Type *type_unary(Typer *t, Operation operation, const Type *operand)
{
    if (operation == OP_IS_NIL || operation == OP_IS_NOT_NIL)
        return operand->kind == TYPE_CLASS ? typing_simple(t, TYPE_BOOL) : NULL;
    if (operation != OP_REVERSE && operation != OP_SIZE)
        return is_integer(operand) ? operand : NULL;
    if (operand->kind != TYPE_LIST && operand->kind != TYPE_STRING)
        return NULL;
    return operation == OP_SIZE ? typing_simple(t, TYPE_INT) : operand;
}

static const Type *type_cast(Typer *t, Operation operation, const Type *operand, const Type *target)
{
    if (operand->kind != TYPE_CLASS || target->kind != TYPE_CLASS)
        return NULL;
    return operation == OP_TRY_CAST ? target : typing_simple(t, TYPE_BOOL);
}

static const Type *type_builtin(Typer *t, const Builtin *builtin, const Type *first)
{
    if (builtin->function == builtin_len)
        return first->kind == TYPE_STRING ? typing_simple(t, TYPE_INT) : NULL;
    return becomes_text(first) || first->kind == TYPE_UNKNOWN ? typing_simple(t, TYPE_VOID) : NULL;
}

const Typing s2_typing = {
    .binary = type_binary,
    .unary = type_unary,
    .cast = type_cast,
    .builtin = type_builtin,
    .is_integer = is_integer,
    .coerces = coerces,
    .advise = advise,
    .branches_match = true,
};
