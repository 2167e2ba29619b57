#include "eval/time.h"

#include "notation/date.h"
#include "notation/duration.h"

static bool is_sum(Operation operation)
{
    return operation == OP_ADD || operation == OP_SUBTRACT;
}

static Value refuse(Machine *m, Operation operation, Value a, Value b)
{
    const bool has_date = a.kind == VALUE_DATE || b.kind == VALUE_DATE;
    const bool has_number = value_is_number(&a) || value_is_number(&b);
    operator_refuse(m, operation, a, b);
    if (has_date)
        return value_failure();
    if (has_number && is_sum(operation))
        context_advise(m->cx, "; give the number a unit, as in 5min");
    else if (operation == OP_DIVIDE || operation == OP_MULTIPLY)
        context_advise(m->cx, "; divide a duration by 1h or 1s for a plain number, and write half "
                              "an hour as 1h/2");
    return value_failure();
}

static Value shift_date(Machine *m, Operation operation, Value date, Value by)
{
    const Number days = by.kind == VALUE_DURATION ? number_divide(m->cx, duration_take_seconds(by),
                                                                  number_small(SECONDS_PER_DAY))
                                                  : number_plain(by);
    if (!number_failed(&days) && !number_is_integer(&days))
        return number_replace(days, number_fail(m->cx, "a date moves only by whole days"));
    const Number moved =
        (operation == OP_ADD ? number_add : number_subtract)(m->cx, number_small(date.small), days);
    long number = 0;
    if (number_failed(&moved) || number_to_long(&moved, 1, DATE_LAST_DAY, &number))
        return number_failed(&moved) ? moved : value_date(number);
    return number_replace(
        moved, number_fail(m->cx, "a date must be within the years 1 to %d", DATE_LAST_YEAR));
}

static bool is_amount(const Value *value)
{
    return value_is_number(value) || value->kind == VALUE_DURATION;
}

static Value date_binary(Machine *m, Operation operation, Value a, Value b)
{
    if (operation == OP_SUBTRACT && a.kind == b.kind)
        return number_small(a.small - b.small);
    if (is_sum(operation) && a.kind == VALUE_DATE && is_amount(&b))
        return shift_date(m, operation, a, b);
    return operation == OP_ADD && is_amount(&a) ? shift_date(m, operation, b, a)
                                                : refuse(m, operation, a, b);
}

static Number amount_of(Value value)
{
    return value.kind == VALUE_DURATION ? duration_take_seconds(value) : number_plain(value);
}

static bool gives_duration(Operation operation, const Value *a, const Value *b)
{
    if (a->kind == b->kind)
        return is_sum(operation) || operation == OP_REMAINDER || operation == OP_MODULO;
    const bool scales_left =
        operation == OP_DIVIDE || operation == OP_ADD_PERCENT || operation == OP_SUBTRACT_PERCENT;
    return operation == OP_MULTIPLY || (scales_left && a->kind == VALUE_DURATION);
}

Value time_binary(Machine *m, Operation operation, Value a, Value b)
{
    if (a.kind == VALUE_DATE || b.kind == VALUE_DATE)
        return date_binary(m, operation, a, b);
    if (is_amount(&a) && is_amount(&b) && gives_duration(operation, &a, &b))
        return duration_new(operator_binary(m, operation, amount_of(a), amount_of(b)));
    return a.kind == b.kind && operation_is_division(operation)
               ? operator_binary(m, operation, amount_of(a), amount_of(b))
               : refuse(m, operation, a, b);
}

Value evaluate_measure(Machine *m, const Node *node)
{
    const Node *name = node->child->next;
    const Variable *variable = machine_variable(m, name);
    if (name->kind == NODE_GLOBAL && variable->value.kind == VALUE_NONE && !variable->type)
        return value_copy(&node->last->literal.value);
    if (!(node->flags & NODE_GROUPED) &&
        (operation_is_division(node->join) || node->join == OP_POWER) && node->joiner)
        return machine_fail(m, node->span,
                            "ambiguous: %s is a variable here, so write * or brackets",
                            symbol_excerpt(name->symbol).text);
    const Value count = evaluate(m, node->child);
    const Value factor = value_failed(&count) ? count : evaluate(m, name);
    return value_failed(&factor)
               ? value_replace(count, factor)
               : machine_check(m, m->rules.binary(m, OP_MULTIPLY, count, factor), node->span);
}
