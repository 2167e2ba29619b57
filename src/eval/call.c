/* Calls: of the user's functions, of built-ins, and of types. */
#include "base/limits.h"
#include "base/memory.h"
#include "eval/sequence.h"
#include "value/string.h"

enum { USUAL_ARGUMENTS = 4 };

static Value fail_count(Machine *m, const Node *call, size_t least, long most, const char *usage)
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

static Value run_function(Machine *m, const Tree *function, size_t base)
{
    while (m->top < base + function->slot_count)
        machine_push(m, value_none());
    const size_t outer_base = m->base;
    const Source *outer_source = m->source;
    m->base = base;
    m->source = function->source;
    m->calls++;
    const Flow flow = execute(m, function->root->last);
    m->calls--;
    m->base = outer_base;
    m->source = outer_source;
    return flow == FLOW_RETURN ? m->returned : flow == FLOW_FAILED ? value_failure() : value_none();
}

static Value call_function(Machine *m, const Node *call, const Tree *function)
{
    const size_t parameters = function->root->number - 1;
    if (call->number != parameters)
        return fail_count(m, call, parameters, (long)parameters, NULL);
    if (m->calls == LIMIT_CALLS)
        return machine_fail(m, call->span, "calls are nested deeper than the limit of %d",
                            LIMIT_CALLS);
    if (!machine_has_stack(m, call) || !context_poll(m->cx))
        return machine_locate(m, call->span);

    const size_t base = m->top;
    Value result = value_none();
    for (const Node *argument = call->child; argument && !value_failed(&result);
         argument = argument->next) {
        result = evaluate(m, argument);
        machine_push(m, result);
    }
    if (!value_failed(&result))
        result = run_function(m, function, base);
    machine_pop_to(m, base);
    return result;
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

OUT_OF_LINE static Value call_with_arguments(Machine *m, const Node *call, const Builtin *builtin)
{
    const size_t receivers = call->kind == NODE_METHOD, given = call->number - receivers;
    if (given < (size_t)builtin->least ||
        (builtin->most != ANY_COUNT && given > (size_t)builtin->most))
        return fail_count(m, call, (size_t)builtin->least, builtin->most, builtin->usage);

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

static Value call_type(Machine *m, const Node *call, const Type *type)
{
    if (call->number != 1)
        return fail_count(m, call, 1, 1, NULL);
    const Value x = evaluate(m, call->child);
    return value_failed(&x) ? x : machine_check(m, m->rules.convert(m, x, type), call->span);
}

static Value name_static_type(Machine *m, const Node *call)
{
    const Value operand = evaluate(m, call->child);
    if (value_failed(&operand))
        return operand;
    Buffer name = {0};
    m->rules.name_type(&name, call->type);
    return value_replace(operand, string_take(m->cx, &name));
}

static Value call_method(Machine *m, const Node *call)
{
    const Symbol *name = call->symbol;
    const Builtin *method = names_find(m->rules.methods, name->name, name->length, false);
    if (method)
        return call_with_arguments(m, call, method);
    return machine_fail(m, call->span, "there is no method '%s', and methods cannot be defined",
                        symbol_excerpt(name).text);
}

OUT_OF_LINE static Value call_other(Machine *m, const Node *call)
{
    Symbol *name = call->symbol;
    if (call->kind == NODE_METHOD)
        return call_method(m, call);
    if (call->flags & NODE_NAMES_TYPE)
        return name_static_type(m, call);
    const Builtin *builtin = names_builtin(m, name, false);
    if (builtin)
        return call_with_arguments(m, call, builtin);
    if (lexicon_type(&m->lexicon, name))
        return call_type(m, call, name->type);
    context_fail(m->cx, "unknown function '%s'", symbol_excerpt(name).text);
    names_suggest(m, name, true);
    return machine_locate(m, call->span);
}

Value evaluate_call(Machine *m, const Node *node)
{
    const Tree *function = node->kind == NODE_CALL ? node->symbol->function : NULL;
    return function ? call_function(m, node, function) : call_other(m, node);
}
