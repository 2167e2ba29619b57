/* Statements. */
#include "eval/form.h"
#include "eval/sequence.h"
#include "eval/small.h"
#include "value/dict.h"

static Flow flow_unless_failed(bool done)
{
    return done ? FLOW_NEXT : FLOW_FAILED;
}

OUT_OF_LINE static Flow show_result(Machine *m, const Node *statement, Value value)
{
    if (m->rules.is_effect && m->rules.is_effect(statement, &value)) {
        value_release(value);
        return FLOW_NEXT;
    }
    const bool shown = m->host.result(m->host.state, &value);
    machine_check(m, shown ? value_nil() : value_failure(), statement->span);
    machine_set_ans(m, shown ? value : value_replace(value, value_failure()));
    return flow_unless_failed(shown);
}

OUT_OF_LINE static Flow execute_return(Machine *m, const Node *value)
{
    const Value returned = value ? small_or_effect(m, value) : value_none();
    if (value_failed(&returned))
        return FLOW_FAILED;
    m->returned = returned;
    return FLOW_RETURN;
}

OUT_OF_LINE static Flow execute_expression(Machine *m, const Node *statement)
{
    if (statement->flags & NODE_RESULT)
        return execute_return(m, statement);
    if (UNLIKELY(statement->kind == NODE_FORM) && m->calls == 0)
        return execute_form(m, statement);
    const Value value = statement->kind == NODE_ASSIGN ? evaluate_assignment(m, statement)
                                                       : small_or_effect(m, statement);
    if (value_failed(&value))
        return FLOW_FAILED;
    if (!(statement->flags & NODE_SILENT) && value.kind != VALUE_NONE &&
        (m->calls == 0 || m->rules.prints_in_calls))
        return show_result(m, statement, value);
    value_release(value);
    return FLOW_NEXT;
}

OUT_OF_LINE static bool declare(Machine *m, const Node *declaration, Value value)
{
    if (!value_failed(&value) && value.kind != VALUE_NONE && declaration->type)
        value =
            machine_check(m, m->rules.coerce(m, value, declaration->type), declaration->last->span);
    if (value_failed(&value))
        return false;
    Variable *variable = machine_variable(m, declaration->child);
    value_release(variable->value);
    *variable = (Variable){value, declaration->type, declaration->flags & NODE_CONSTANT};
    return true;
}

static Value initial_value(Machine *m, const Node *declaration)
{
    return declaration->child->next ? evaluate(m, declaration->last) : value_none();
}

OUT_OF_LINE static bool bind_unless_nil(Machine *m, const Node *condition, bool *truth)
{
    const Value value = initial_value(m, condition);
    *truth = value.kind != VALUE_NIL;
    return !*truth || declare(m, condition, value);
}

static ALWAYS_INLINE bool decide(Machine *m, const Node *condition, bool *truth)
{
    return small_condition(m, condition, truth) ||
           (condition->kind == NODE_DECLARE ? bind_unless_nil : evaluate_condition)(m, condition,
                                                                                    truth);
}

static ALWAYS_INLINE Flow execute_block(Machine *m, const Node *block)
{
    for (const Node *statement = block->child; statement; statement = statement->next) {
        const Flow flow =
            LIKELY(small_assignment(m, statement)) ? FLOW_NEXT : execute(m, statement);
        if (flow != FLOW_NEXT)
            return flow;
    }
    return FLOW_NEXT;
}

OUT_OF_LINE static Flow execute_statements(Machine *m, const Node *block)
{
    return execute_block(m, block);
}

OUT_OF_LINE static Flow execute_if(Machine *m, const Node *statement)
{
    const Node *part = statement->child;
    for (bool truth = false; part && part->next; part = part->next->next) {
        if (!decide(m, part, &truth))
            return FLOW_FAILED;
        if (truth) {
            part = part->next;
            break;
        }
    }
    const Flow flow = part ? execute_block(m, part) : FLOW_NEXT;
    m->branch_taken = part != NULL;
    return flow;
}

OUT_OF_LINE static Flow execute_while(Machine *m, const Node *loop)
{
    for (bool truth = false; context_poll(m->cx) && decide(m, loop->child, &truth);) {
        const Flow flow = truth ? execute_block(m, loop->last) : FLOW_BREAK;
        if (flow == FLOW_BREAK)
            return FLOW_NEXT;
        if (flow >= FLOW_RETURN)
            return flow;
    }
    return FLOW_FAILED;
}

OUT_OF_LINE static Flow execute_loop(Machine *m, const Node *loop)
{
    const Node *condition = loop->child->next, *step = condition->next;
    bool going = execute(m, loop->child) == FLOW_NEXT;
    for (bool truth = false; going && context_poll(m->cx) && decide(m, condition, &truth);) {
        const Flow flow = truth ? execute_block(m, loop->last) : FLOW_BREAK;
        if (flow == FLOW_BREAK)
            return FLOW_NEXT;
        if (flow >= FLOW_RETURN)
            return flow;
        going = small_step(m, step) || small_assignment(m, step) || execute(m, step) == FLOW_NEXT;
    }
    return FLOW_FAILED;
}

static inline Flow run_loop_body(Machine *m, Value item, void *state)
{
    const Node *loop = *(const Node **)state;
    Variable *variable = machine_variable(m, loop->child);
    if (LIKELY(value_is_plain_small(&item)) && small_can_change(variable))
        variable->value.small = item.small;
    else if (!machine_store(m, loop->child, item))
        return FLOW_FAILED;
    const Flow flow = execute_block(m, loop->last);
    return flow == FLOW_CONTINUE ? FLOW_NEXT : flow;
}

OUT_OF_LINE static Flow execute_for(Machine *m, const Node *loop)
{
    const Flow flow = sequence_walk(m, loop->child->next, run_loop_body, &loop);
    return flow == FLOW_BREAK ? FLOW_NEXT : flow;
}

OUT_OF_LINE static bool define_members(Machine *m, const Node *class)
{
    for (const Node *name = class->child; name; name = name->next->next)
        if (!dict_set(m->cx, &class->type->members->initial, &name->literal.value,
                      evaluate(m, name->next)))
            return false;
    return true;
}

OUT_OF_LINE static Flow fail_stack(Machine *m, const Node *statement)
{
    context_fail_stack(m->cx);
    machine_locate(m, statement->span);
    return FLOW_FAILED;
}

OUT_OF_LINE static Flow execute_rare(Machine *m, const Node *statement)
{
    switch (statement->kind) {
    case NODE_OTHERWISE:
        return m->branch_taken ? FLOW_NEXT : execute(m, statement->child);
    case NODE_WHILE:
        return execute_while(m, statement);
    case NODE_FOR:
        return execute_for(m, statement);
    case NODE_LOOP:
        return execute_loop(m, statement);
    case NODE_BREAK:
        return FLOW_BREAK;
    case NODE_CONTINUE:
        return FLOW_CONTINUE;
    case NODE_SWAP:
        return flow_unless_failed(execute_swap(m, statement));
    case NODE_DECLARE:
        return flow_unless_failed(declare(m, statement, initial_value(m, statement)));
    default:
        return flow_unless_failed(define_members(m, statement));
    }
}

/* It only jumps to the function for the statement, so that it has no registers to save. */
Flow execute(Machine *m, const Node *statement)
{
    if (!node_is_statement(statement))
        return execute_expression(m, statement);
    if (statement->kind == NODE_RETURN)
        return execute_return(m, statement->child);
    if (UNLIKELY((uintptr_t)__builtin_frame_address(0) < m->cx->stack_floor))
        return fail_stack(m, statement);
    if (statement->kind == NODE_IF)
        return execute_if(m, statement);
    return (statement->kind == NODE_BLOCK ? execute_statements : execute_rare)(m, statement);
}
