#include "dialect/bc/rules/rules.h"
#include "eval/small.h"

static Value compare(Decimals *d, Operation operation, const Value *a, const Value *b)
{
    int order = 0;
    return decimal_compare(d, a, b, &order) ? number_small(operator_holds(operation, order))
                                            : value_failure();
}

static Operation on_integers(Operation operation)
{
    return operation == OP_DIVIDE      ? OP_QUOTIENT
           : operation == OP_LEFT_OVER ? OP_REMAINDER
                                       : operation;
}

Value bc_binary(Machine *m, Operation operation, Value a, Value b)
{
    static DecimalBinary *const operations[] = {
        [OP_ADD] = decimal_add,           [OP_SUBTRACT] = decimal_subtract,
        [OP_MULTIPLY] = decimal_multiply, [OP_DIVIDE] = decimal_divide,
        [OP_POWER] = decimal_power,       [OP_LEFT_OVER] = decimal_remainder,
    };
    Decimals *d = &bc_of(m)->decimals;
    if (small_binary(m, d->scale == 0 ? on_integers(operation) : operation, &a, &b, &a))
        return a;
    const Value result =
        operation < OP_LESS ? operations[operation](d, &a, &b) : compare(d, operation, &a, &b);
    return value_replace_both(a, b, result);
}

Value bc_unary(Machine *m, Operation operation, Value x)
{
    if (operation == OP_NOT)
        return value_replace(x, number_small(decimal_sign(&x) == 0));
    if (operation == OP_NEGATE)
        return bc_binary(m, OP_SUBTRACT, number_small(0), x);
    return bc_binary(m, OP_ADD, x, number_small(operation == OP_INCREMENT ? 1 : -1));
}

bool bc_test(UNUSED Machine *m, const Value *condition, bool *truth)
{
    *truth = decimal_sign(condition) != 0;
    return true;
}
