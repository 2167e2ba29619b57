/* Cadence's own numbers as a program runs, and its functions and methods. */
#include "dialect/cadence/cadence.h"
#include "number/describe.h"
#include "number/fixed/fixed.h"

/* A fixed-point type's smallest or largest value. */
static Number fixed_point_end(Context *cx, Mark mark, bool largest)
{
    const FixedType units = 64 | (mark == MARK_FIX ? FIXED_SIGNED : 0);
    const Number end = number_plain(largest ? fixed_largest(units) : fixed_smallest(units));
    return number_multiply(cx, end, number_decimal(1, FIXED_POINT_PLACES));
}

/* Truncates to the marked type, then checks its range or, if `saturates`, clamps to it. */
static Value fit(Context *cx, Number x, Mark mark, bool saturates)
{
    if (number_failed(&x))
        return x;
    const Number places = number_small(mark == MARK_UINT ? 0 : FIXED_POINT_PLACES);
    x = number_round_places(cx, number_plain(x), places, ROUND_TO_ZERO);
    if (number_failed(&x))
        return x;
    const int sign = number_exact_sign(&x);
    if (sign < 0 || (sign > 0 && mark != MARK_UINT)) {
        const Number end =
            mark == MARK_UINT ? number_small(0) : fixed_point_end(cx, mark, sign > 0);
        const bool beyond = number_exact_compare(&x, &end) == sign;
        if (beyond && !saturates)
            return number_replace_both(
                x, end,
                number_fail(cx, "overflow: %s does not fit in %s, which ends at %s",
                            describe_number(cx, &x).text, cadence_mark_name(mark),
                            describe_number(cx, &end).text));
        x = beyond ? number_replace(x, end) : number_replace(end, x);
    }
    x.mark = (uint8_t)mark;
    return x;
}

/* Cadence finds a remainder from the quotient, which must therefore fit. */
static bool quotient_fits(Context *cx, const Value *a, const Value *b)
{
    const Number quotient =
        fit(cx, number_divide(cx, value_copy(a), value_copy(b)), a->mark, false);
    number_release(quotient);
    return !number_failed(&quotient);
}

Value cadence_binary(Machine *m, Operation operation, Value a, Value b)
{
    if (operation_is_ordering(operation) && a.kind == VALUE_BOOL && b.kind == VALUE_BOOL)
        return value_bool(operator_holds(operation, (int)(a.small - b.small)));
    const Mark mark = a.mark == b.mark || operation_is_bitwise(operation) ? a.mark : MARK_NONE;
    if (operation == OP_REMAINDER && mark >= MARK_FIX && !quotient_fits(m->cx, &a, &b))
        return value_replace_both(a, b, value_failure());
    const bool divides_exactly = operation == OP_QUOTIENT && MAX_OF(a.mark, b.mark) >= MARK_FIX;
    const Value result =
        operator_binary(m, divides_exactly ? OP_DIVIDE : dialect_division(operation, &a, &b), a, b);
    return mark && value_is_number(&result) ? fit(m->cx, result, mark, false) : result;
}

Value cadence_unary(Machine *m, Operation operation, Value x)
{
    const Mark mark = operation == OP_NEGATE ? x.mark : MARK_NONE;
    const Value result = operator_unary(m, operation, x);
    return mark ? fit(m->cx, result, mark, false) : result;
}

Value cadence_convert(Machine *m, Value x, const Type *type)
{
    return cadence_mark_of(type) && value_is_number(&x)
               ? fit(m->cx, x, cadence_mark_of(type), false)
               : convert_value(m, x, type);
}

Formatted cadence_print(Machine *m, Buffer *out, const Value *value, bool quoted)
{
    if (value->mark < MARK_FIX || m->format->places != NO_PLACES)
        return print_shared(m, out, value, quoted);
    Format format = *m->format;
    format.places = FIXED_POINT_PLACES;
    return format_number(m->cx, out, value, &format);
}

static Value log_value(const Call *call)
{
    return print_line(call->m, call->args, 1, true, "\n");
}

static Value saturating(const Call *call, NumberBinary *exact)
{
    const Value *receiver = call->args;
    if (exact == number_quotient && receiver->mark)
        exact = number_divide;
    const Number result =
        exact(call->cx, number_plain(call_argument(call, 0)), number_plain(call_argument(call, 1)));
    return receiver->mark ? fit(call->cx, result, receiver->mark, true)
                          : fixed_saturate(call->cx, result, receiver->type);
}

static Value saturating_add(const Call *call)
{
    return saturating(call, number_add);
}

static Value saturating_subtract(const Call *call)
{
    return saturating(call, number_subtract);
}

static Value saturating_multiply(const Call *call)
{
    return saturating(call, number_multiply);
}

static Value saturating_divide(const Call *call)
{
    return saturating(call, number_quotient);
}

static Value type_end(const Call *call)
{
    const bool largest = strcmp(call->builtin->name, "max") == 0;
    const Mark mark =
        call->args->kind == VALUE_TYPE ? cadence_mark_of(call->args->pointer) : MARK_NONE;
    if (mark >= MARK_FIX)
        return fit(call->cx, fixed_point_end(call->cx, mark, largest), mark, false);
    return largest ? builtin_type_max(call) : builtin_type_min(call);
}

const Builtin cadence_functions[] = {
    BUILTIN("log", "(x)", 1, 1, 0, log_value, "Prints x, with a string in quotes.", "log(1 + 2)",
            "3"),
    {0},
};

const Builtin cadence_methods[] = {
    BUILTIN("saturatingAdd", "(x)", 1, 1, BUILTIN_NUMERIC, saturating_add,
            "Adds x, and stops at the end of the type's range.", "UInt8(250).saturatingAdd(9)",
            "255"),
    BUILTIN("saturatingSubtract", "(x)", 1, 1, BUILTIN_NUMERIC, saturating_subtract,
            "Subtracts x, and stops at the end of the type's range.",
            "UInt8(5).saturatingSubtract(9)", "0"),
    BUILTIN("saturatingMultiply", "(x)", 1, 1, BUILTIN_NUMERIC, saturating_multiply,
            "Multiplies by x, and stops at the end of the type's range.",
            "Int8(50).saturatingMultiply(3)", "127"),
    BUILTIN("saturatingDivide", "(x)", 1, 1, BUILTIN_NUMERIC, saturating_divide,
            "Divides by x, and stops at the end of the type's range.",
            "Int8.min.saturatingDivide(-1)", "127"),
    BUILTIN("toString", "()", 0, 0, BUILTIN_NUMERIC, builtin_str, "Gives a number as text.",
            "(1.5).toString()", "1.50000000"),
    BUILTIN("length", "", 0, 0, BUILTIN_CONSTANT, builtin_len,
            "Is the number of items or characters.", "[4, 5].length", "2"),
    BUILTIN("min", "", 0, 0, BUILTIN_CONSTANT, type_end, "Is a type's smallest value.", "Int8.min",
            "-128"),
    BUILTIN("max", "", 0, 0, BUILTIN_CONSTANT, type_end, "Is a type's largest value.", "Int8.max",
            "127"),
    {0},
};
