#include "base/limits.h"
#include "typing/typing.h"

enum { STACK_PER_LEVEL = 256 };

const Type *typing_fail(Typer *t, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    context_vfail(t->m->cx, format, values);
    va_end(values);
    machine_locate(t->m, span);
    return NULL;
}

bool typing_accepts(const Type *wanted, const Type *given)
{
    if (wanted == given || given->kind == TYPE_NEVER || given->kind == TYPE_UNKNOWN)
        return true;
    switch (wanted->kind) {
    case TYPE_ANY:
    case TYPE_UNKNOWN:
        return given->kind != TYPE_VOID;
    case TYPE_NUMBER:
        return type_is_number(given);
    case TYPE_OPTIONAL:
        return typing_accepts(wanted->item, given->kind == TYPE_OPTIONAL ? given->item : given);
    case TYPE_LIST:
        return given->kind == TYPE_LIST && typing_accepts(wanted->item, given->item);
    case TYPE_DICT:
        return given->kind == TYPE_DICT && typing_accepts(wanted->key, given->key) &&
               typing_accepts(wanted->item, given->item);
    case TYPE_CLASS:
        return given->kind == TYPE_CLASS && type_descends_from(given, wanted);
    default:
        return false;
    }
}

bool typing_may_nest(Context *cx, const Type *type)
{
    if (type->depth >= LIMIT_NESTING)
        return context_fail(cx, "a type is nested deeper than the limit of %d", LIMIT_NESTING);
    const uintptr_t needed = (uintptr_t)type->depth * STACK_PER_LEVEL;
    return (uintptr_t)__builtin_frame_address(0) >= cx->stack_floor + needed ||
           context_fail_stack(cx);
}

const Type *typing_without_optionals(const Type *type)
{
    while (type && type->kind == TYPE_OPTIONAL)
        type = type->item;
    return type;
}
