#include "eval/call_builtin.h"

#include "base/memory.h"
#include "eval/sequence.h"

enum { USUAL_ARGUMENTS = 4 };

Value call_fail_count(Machine *m, const Node *call, size_t least, long most, const char *usage)
{
    Context *cx = m->cx;
    context_fail(cx, "%s takes ", symbol_excerpt(call->symbol).text);
    if (most == ANY_COUNT)
        context_advise(cx, "at least ");
    else if ((size_t)most != least)
        context_advise(cx, "%zu to ", least);
    const size_t last = most == ANY_COUNT ? least : (size_t)most;
    context_advise(cx, "%zu argument%s, not %zu", last, last == 1 ? "" : "s",
                   call->number - (call->kind == NODE_METHOD));
    if (usage)
        context_advise(cx, ": %s", usage);
    for (const Node *argument = call->child; argument && argument->next;
         argument = argument->next) {
        if (argument->next->kind == NODE_LITERAL &&
            argument->next->span.start == argument->span.end + 1 &&
            text_is_digit(*source_at(m->source, argument->span.end - 1))) {
            context_advise(cx, "; a comma separates arguments, so write numbers as 1_000 or 1.9");
            break;
        }
    }
    return machine_locate(m, call->span);
}

bool call_require(const Call *call, size_t index, ValueKind kind, const char *description)
{
    return call->args[index].kind == kind ||
           context_fail(call->cx, "%s takes %s, not %s", call->builtin->name, description,
                        machine_type_of(call->m, &call->args[index]).text);
}

/* A function that hands its argument back must not hand back a dialect's type with it. */
static Number unmarked(const Number *x)
{
    Number copy = number_copy(x);
    copy.mark = 0;
    return copy;
}

Value call_builtin(Machine *m, const Builtin *builtin, const Value *args, size_t count)
{
    const bool numeric = !builtin->function || (builtin->flags & BUILTIN_NUMERIC);
    for (size_t i = 0; numeric && i < count; i++)
        if (!value_is_number(&args[i]))
            return number_fail(m->cx, "%s takes numbers, not %s%s", builtin->name,
                               machine_type_of(m, &args[i]).text,
                               args[i].kind == VALUE_STRING ? "; num(text) reads one" : "");
    if (builtin->function)
        return machine_adopt(m, builtin->function(&(Call){m, m->cx, builtin, args, count}));
    return count == 1 ? builtin->unary(m->cx, unmarked(&args[0]))
                      : builtin->binary(m->cx, unmarked(&args[0]), unmarked(&args[1]));
}

Value call_with_arguments(Machine *m, const Node *call, const Builtin *builtin)
{
    const size_t receivers = call->kind == NODE_METHOD, given = call->number - receivers;
    if (given < (size_t)builtin->least ||
        (builtin->most != ANY_COUNT && given > (size_t)builtin->most))
        return call_fail_count(m, call, (size_t)builtin->least, builtin->most, builtin->usage);

    Value usual[USUAL_ARGUMENTS] = {0};
    Value *args =
        call->number <= USUAL_ARGUMENTS ? usual : memory_zeroed(call->number, sizeof *args);
    size_t count = 0;
    bool ready = true;
    for (const Node *argument = call->child; argument && ready; argument = argument->next) {
        const bool lazy = argument->kind == NODE_GENERATOR && (builtin->flags & BUILTIN_ITERATES);
        args[count] = lazy ? sequence_generator(argument) : evaluate(m, argument);
        ready = !value_failed(&args[count++]);
    }
    const Value result = ready ? call_builtin(m, builtin, args, count) : value_failure();
    while (count > 0)
        value_release(args[--count]);
    if (args != usual)
        free(args);
    return machine_check(m, result, call->span);
}
