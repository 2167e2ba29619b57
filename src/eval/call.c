/* Calls of the user's functions and of types, and the choice of what a call means. */
#include "base/limits.h"
#include "eval/call_builtin.h"
#include "eval/small.h"
#include "value/string.h"

static ALWAYS_INLINE Value run_function(Machine *m, const Tree *function, size_t base)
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

static ALWAYS_INLINE bool may_call(Machine *m)
{
    if (m->calls == LIMIT_CALLS)
        return context_fail(m->cx, "calls are nested deeper than the limit of %d", LIMIT_CALLS);
    return context_has_stack(m->cx) && context_poll(m->cx);
}

static ALWAYS_INLINE bool push_arguments(Machine *m, const Node *argument)
{
    for (; argument; argument = argument->next) {
        const Value value = small_or_value(m, argument);
        if (value_failed(&value))
            return false;
        machine_push(m, value);
    }
    return true;
}

static Value call_function(Machine *m, const Node *call, const Tree *function)
{
    const size_t parameters = function->root->number - 1, base = m->top;
    if (call->number != parameters)
        return call_fail_count(m, call, parameters, (long)parameters, NULL);
    if (!may_call(m))
        return machine_locate(m, call->span);
    const Value result =
        push_arguments(m, call->child) ? run_function(m, function, base) : value_failure();
    machine_pop_to(m, base);
    return result;
}

/* Runs a function whose arguments are in place, out of sight of the caller's record. */
static Value run_for(Machine *m, const Tree *function, const Value *record, size_t base)
{
    const Value *outer = m->record;
    m->record = m->rules.methods_see_members ? record : NULL;
    const Value result = may_call(m) ? run_function(m, function, base) : value_failure();
    m->record = outer;
    return result;
}

/* Without a record, this calls a plain function. */
Value call_method(Machine *m, const Tree *method, const Value *record, const Node *call)
{
    const bool has_receiver = call->kind == NODE_METHOD;
    const size_t parameters = method->root->number - 1 - (record != NULL), base = m->top;
    if (call->number - has_receiver != parameters)
        return call_fail_count(m, call, parameters, (long)parameters, NULL);
    if (record)
        machine_push(m, value_copy(record));
    const Value result = push_arguments(m, has_receiver ? call->child->next : call->child)
                             ? run_for(m, method, record, base)
                             : value_failure();
    machine_pop_to(m, base);
    return machine_check(m, result, call->span);
}

Value call_method_with(Machine *m, const Tree *method, const Value *record, const Value *args,
                       size_t count)
{
    const size_t parameters = method->root->number - 2, base = m->top;
    if (parameters != count)
        return number_fail(m->cx, "the method '%s' needs %zu parameters, but has %zu",
                           symbol_excerpt(method->root->symbol).text, count, parameters);
    machine_push(m, value_copy(record));
    for (size_t i = 0; i < count; i++)
        machine_push(m, value_copy(&args[i]));
    const Value result = run_for(m, method, record, base);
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

static Value call_on(Machine *m, const Value *receiver, const Node *call)
{
    const Excerpt name = symbol_excerpt(call->symbol);
    if (receiver->kind == VALUE_NIL)
        return machine_fail(m, call->span, "cannot call '%s' on %s", name.text, m->rules.nil_name);
    if (!object_is_record(receiver))
        return machine_fail(m, call->span, "%s has no method '%s'",
                            machine_type_of(m, receiver).text, name.text);
    const Type *class = call->type ? call->type : object_of(receiver)->class;
    const Tree *method = type_find_code(class, call->symbol->name);
    if (method)
        return call_method(m, method, receiver, call);
    return machine_fail(m, call->span, "the class %s has %s method '%s'",
                        text_excerpt(class->name, strlen(class->name)).text,
                        type_find_method(class, call->symbol->name) ? "not yet defined its" : "no",
                        name.text);
}

static Value call_member(Machine *m, const Node *call)
{
    const Symbol *name = call->symbol;
    const Builtin *builtin = names_find(m->rules.methods, name->name, name->length, false);
    if (builtin && !(call->flags & NODE_OF_CLASS))
        return call_with_arguments(m, call, builtin);
    const Value receiver = evaluate(m, call->child);
    return value_failed(&receiver) ? receiver
                                   : value_replace(receiver, call_on(m, &receiver, call));
}

static Value call_built_in(Machine *m, const Node *call)
{
    Symbol *name = call->symbol;
    if (call->flags & NODE_NAMES_TYPE)
        return name_static_type(m, call);
    const Builtin *builtin = names_builtin(m, name, false);
    if (builtin)
        return call_with_arguments(m, call, builtin);
    if (lexicon_type(&m->lexicon, name))
        return call_type(m, call, name->type);
    if (name->signature)
        return machine_fail(m, call->span, "the function '%s' is not yet defined",
                            symbol_excerpt(name).text);
    context_fail(m->cx, "unknown function '%s'", symbol_excerpt(name).text);
    names_suggest(m, name, true);
    return machine_locate(m, call->span);
}

OUT_OF_LINE static Value call_other(Machine *m, const Node *call)
{
    Symbol *name = call->symbol;
    if (call->kind == NODE_METHOD)
        return call_member(m, call);
    const Tree *method = m->record ? type_find_code(object_of(m->record)->class, name->name) : NULL;
    if (method)
        return call_method(m, method, m->record, call);
    if (m->rules.find_function && !name->function && !m->rules.find_function(m, name))
        return machine_locate(m, call->span);
    return name->function ? call_method(m, name->function, NULL, call) : call_built_in(m, call);
}

Value evaluate_call(Machine *m, const Node *node)
{
    const Tree *function = node->kind == NODE_CALL ? node->symbol->function : NULL;
    return function && !m->record ? call_function(m, node, function) : call_other(m, node);
}
