/* Calls of the user's functions and of types, and the choice of what a call means. */
#include "base/limits.h"
#include "eval/call_builtin.h"
#include "eval/small.h"
#include "value/string.h"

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
        return call_fail_count(m, call, parameters, (long)parameters, NULL);
    if (m->calls == LIMIT_CALLS)
        return machine_fail(m, call->span, "calls are nested deeper than the limit of %d",
                            LIMIT_CALLS);
    if (!machine_has_stack(m, call) || !context_poll(m->cx))
        return machine_locate(m, call->span);

    const size_t base = m->top;
    Value result = value_none();
    for (const Node *argument = call->child; argument && !value_failed(&result);
         argument = argument->next) {
        result = small_or_value(m, argument);
        machine_push(m, result);
    }
    if (!value_failed(&result))
        result = run_function(m, function, base);
    machine_pop_to(m, base);
    return result;
}

static Value call_type(Machine *m, const Node *call, const Type *type)
{
    if (call->number != 1)
        return call_fail_count(m, call, 1, 1, NULL);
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
