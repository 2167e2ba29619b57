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

const Type *typing_advise(Typer *t, const Type *a, const Type *b)
{
    if (t->rules->advise)
        t->rules->advise(t, a, b);
    return NULL;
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
