/* Running a unit, and calls. A function's children are its parameters, its autos and its body. */
#include "dialect/bc/rules/rules.h"
#include "eval/small.h"

enum {
    CALL_STACK_BYTES = 1 << 20, /* enough for the most deeply nested body */
    MOST_STACKS = 32,
};

Value bc_run_unit(Machine *m, const Node *node)
{
    Bc *bc = bc_of(m);
    bc->running = m->tree->root;
    if (!bc_follow_base(bc, bc->running))
        return value_failure();
    for (const Node *statement = node->child; statement; statement = statement->next)
        if (execute(m, statement) == FLOW_FAILED)
            return value_failure();
    return value_none();
}

Value bc_run_halt(Machine *m, const Node *node)
{
    m->halted = true;
    return machine_fail(m, node->span, "the program has ended");
}

/* Swaps each name's value with the one that waits for it among the machine's locals. */
static inline Variable *exchange(const Node *names, Variable *waiting)
{
    for (const Node *name = names->child; name; name = name->next, waiting++) {
        const Value outer = name->symbol->variable.value;
        name->symbol->variable.value = waiting->value;
        waiting->value = outer;
    }
    return waiting;
}

static ALWAYS_INLINE Value run_body(Machine *m, const Tree *function, size_t base)
{
    Bc *bc = bc_of(m);
    const Node *parameters = function->root->child, *autos = parameters->next;
    const Source *outer_source = m->source;
    const long outer_base = bc->call_base;
    exchange(autos, exchange(parameters, m->locals + base));
    m->source = function->source;
    bc->call_base = bc->ibase;
    m->calls++;
    const bool is_ready = LIKELY(bc->ibase == 10) || bc_follow_base(bc, function->root);
    const Flow flow = is_ready ? execute(m, autos->next) : FLOW_FAILED;
    m->calls--;
    bc->call_base = outer_base;
    m->source = outer_source;
    exchange(autos, exchange(parameters, m->locals + base));
    if (flow == FLOW_RETURN && m->returned.kind != VALUE_NONE)
        return m->returned;
    return flow == FLOW_FAILED ? value_failure() : number_small(0);
}

typedef struct {
    Machine *m;
    const Tree *function;
    size_t base;
    Value result;
} DeepCall;

static void run_deep_call(void *state, uintptr_t floor, StackExtension **next)
{
    DeepCall *call = state;
    Context *cx = call->m->cx;
    Bc *bc = bc_of(call->m);
    const uintptr_t outer_floor = cx->stack_floor;
    StackExtension **const outer_next = bc->next_stack;
    cx->stack_floor = floor;
    bc->next_stack = next;
    bc->stacks_in_use++;
    call->result = run_body(call->m, call->function, call->base);
    bc->stacks_in_use--;
    bc->next_stack = outer_next;
    cx->stack_floor = outer_floor;
}

/* bc programs recurse far deeper than a thread's own stack allows. */
OUT_OF_LINE static Value run_on_next_stack(Machine *m, const Tree *function, size_t base)
{
    Bc *bc = bc_of(m);
    DeepCall call = {m, function, base, value_none()};
    if (bc->stacks_in_use == MOST_STACKS || !stack_extend(bc->next_stack, run_deep_call, &call))
        return number_fail(m->cx,
                           "calls and brackets together are nested deeper than the limit "
                           "of %d MB of stack, or than memory allows",
                           MOST_STACKS * (STACK_EXTENSION_BYTES >> 20));
    return call.result;
}

OUT_OF_LINE static bool fail_count(Machine *m, const Node *call, size_t wanted)
{
    return context_fail(m->cx, "%s takes %zu argument%s, not %zu",
                        symbol_excerpt(call->symbol).text, wanted, wanted == 1 ? "" : "s",
                        call->number);
}

OUT_OF_LINE static bool fail_kind(Machine *m, const Node *call, bool wants_array)
{
    return context_fail(m->cx, "%s is given %s", symbol_excerpt(call->symbol).text,
                        wants_array ? "a number where it takes an array"
                                    : "an array where it takes a number");
}

static bool bind_arguments(Machine *m, const Node *call, const Node *parameters, size_t base)
{
    if (call->number != parameters->number)
        return fail_count(m, call, parameters->number);
    for (const Node *parameter = parameters->child; parameter; parameter = parameter->next) {
        Value *argument = &m->locals[base++].value;
        if ((argument->kind == VALUE_OBJECT) != (parameter->number != LOCAL_NUMBER))
            return fail_kind(m, call, parameter->number != LOCAL_NUMBER);
        if (parameter->number == LOCAL_ARRAY)
            *argument = value_replace(
                *argument, object_new(&m->heap, NULL, value_copy(object_unwrap(argument))));
    }
    return true;
}

static inline Value call_function(Machine *m, const Node *call, size_t base)
{
    const Tree *function = call->symbol->function;
    const Node *parameters = function->root->child;
    if (m->calls == BC_LIMIT_CALLS)
        return number_fail(m->cx, "calls are nested deeper than the limit of %d", BC_LIMIT_CALLS);
    if (!context_poll(m->cx) || !bind_arguments(m, call, parameters, base))
        return value_failure();
    for (const Node *name = parameters->next->child; name; name = name->next)
        machine_push(m, name->number == LOCAL_NUMBER ? number_small(0) : bc_new_array(m));
    return (uintptr_t)__builtin_frame_address(0) >= m->cx->stack_floor + CALL_STACK_BYTES
               ? run_body(m, function, base)
               : run_on_next_stack(m, function, base);
}

OUT_OF_LINE static Value call_other(Machine *m, const Node *call, size_t base)
{
    const Symbol *name = call->symbol;
    const Builtin *builtin = name->builtin;
    if (!builtin)
        return number_fail(m->cx, "the function '%s' is not defined%s", symbol_excerpt(name).text,
                           names_find(bc_library, name->name, name->length, false)
                               ? "; the option -l defines it"
                               : "");
    Value arguments[2] = {0};
    bool ready =
        call->number == (size_t)builtin->least || fail_count(m, call, (size_t)builtin->least);
    for (size_t i = 0; ready && i < call->number; i++) {
        arguments[i] = m->locals[base + i].value;
        ready = arguments[i].kind != VALUE_OBJECT || fail_kind(m, call, false);
    }
    return ready ? builtin->function(&(Call){m, m->cx, builtin, arguments, call->number})
                 : value_failure();
}

/* The arguments have their effects even if the call then proves to be wrong. */
Value bc_run_call(Machine *m, const Node *node)
{
    const size_t base = m->top;
    Value result = value_none();
    for (const Node *argument = node->child; argument && !value_failed(&result);
         argument = argument->next) {
        result = small_or_value(m, argument);
        machine_push(m, result);
    }
    if (!value_failed(&result))
        result = node->symbol->function ? call_function(m, node, base) : call_other(m, node, base);
    machine_pop_to(m, base);
    return machine_check(m, result, node->span);
}
