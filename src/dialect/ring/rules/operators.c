/* What Ring's operators do with each mix of types. */
#include "dialect/ring/rules/rules.h"
#include "eval/sequence.h"
#include "notation/data.h"
#include "value/list.h"
#include "value/range.h"
#include "value/string.h"

/* The empty string is zero, but one of only spaces is no number. */
static Number read_number(Context *cx, const String *string)
{
    static const char spaces[] = " \t\r\n";
    const char *text = string->bytes + strspn(string->bytes, spaces);
    const char *unsigned_text = text + (*text == '-' || *text == '+');
    const bool hex = unsigned_text[0] == '0' && text_lower(unsigned_text[1]) == 'x';
    const size_t length = strspn(text, hex ? "+-0123456789abcdefABCDEFxX" : "+-0123456789.eE");
    const char *end = text + length + strspn(text + length, spaces);
    DataStyle style = {.mark = DECIMAL_MARK_POINT};
    const Number x = length > 0 && end == string->bytes + string->length
                         ? data_read(cx, text, length, &style)
                         : number_failure();
    if (string->length == 0)
        return number_small(0);
    return number_failed(&x) ? number_fail(cx, "invalid numeric string \"%s\"",
                                           text_excerpt(string->bytes, string->length).text)
                             : x;
}

static Value to_number(Machine *m, Value x)
{
    return x.kind == VALUE_STRING ? value_replace(x, read_number(m->cx, string_of(&x))) : x;
}

static bool is_scalar(const Value *value)
{
    return value_is_number(value) || value->kind == VALUE_STRING;
}

bool ring_test(Machine *m, const Value *condition, bool *truth)
{
    const Value *plain = object_unwrap(condition);
    int sign = 0;
    if (value_is_number(plain) && !number_sign(m->cx, plain, &sign))
        return false;
    *truth = value_is_number(plain)        ? sign != 0
             : plain->kind == VALUE_STRING ? string_of(plain)->length > 0
             : plain->kind == VALUE_LIST   ? list_of(plain)->count > 0
                                           : plain->kind != VALUE_NIL;
    return true;
}

static Value append(Machine *m, Value list, Value item)
{
    const bool appended = list_append(m->cx, &object_of(&list)->contents, ring_own(m, item));
    return appended ? list : value_replace(list, value_failure());
}

static Value compare_equal(Machine *m, Operation operation, Value a, Value b)
{
    if (value_is_number(&a) != value_is_number(&b)) {
        a = to_number(m, a);
        b = to_number(m, b);
    }
    bool equal = false;
    const bool decided = value_equal(m->cx, &a, &b, &equal);
    return value_replace_both(
        a, b, decided ? number_small(equal == (operation == OP_EQUAL)) : value_failure());
}

static bool is_letter(const Value *value)
{
    return value->kind == VALUE_STRING && string_of(value)->length == 1;
}

static Value letters_between(Machine *m, Value a, Value b)
{
    const char last = string_of(&b)->bytes[0];
    Value list = list_new(0);
    for (char letter = string_of(&a)->bytes[0];;
         letter = (char)(letter < last ? letter + 1 : letter - 1))
        if (!list_append(m->cx, &list, string_new(&letter, 1)) || letter == last)
            return value_replace_both(a, b, ring_adopt(m, list));
}

static Value numbers_between(Machine *m, Operation operation, Value a, Value b)
{
    int order = 0;
    if (!number_compare(m->cx, &a, &b, &order))
        return value_replace_both(a, b, value_failure());
    const Value range = range_new(m->cx, a, b, number_small(order > 0 ? -1 : 1), true, "..");
    if (operation == OP_RANGE_LAZY || value_failed(&range))
        return range;
    return value_replace(range, machine_adopt(m, sequence_to_list(m, &range)));
}

static Value join(Machine *m, Value a, Value b)
{
    a = value_replace(a, print_to_string(m, &a));
    b = value_failed(&a) ? b : value_replace(b, print_to_string(m, &b));
    return value_failed(&a) || value_failed(&b) ? value_replace_both(a, b, value_failure())
                                                : operator_binary(m, OP_ADD, a, b);
}

static bool is_range(Operation operation)
{
    return operation == OP_RANGE_LIST || operation == OP_RANGE_LAZY;
}

static Value to_operand(Machine *m, Operation operation, Value x)
{
    x = to_number(m, x);
    const bool truncates =
        operation_is_bitwise(operation) || operation == OP_COMPLEMENT || is_range(operation);
    return truncates && value_is_number(&x) ? number_round(m->cx, x, ROUND_TO_ZERO) : x;
}

static Value calculate(Machine *m, Operation operation, Value a, Value b)
{
    a = to_operand(m, operation, a);
    b = value_failed(&a) ? b : to_operand(m, operation, b);
    if (value_failed(&a) || value_failed(&b))
        return value_replace_both(a, b, value_failure());
    return is_range(operation) ? numbers_between(m, operation, a, b)
                               : operator_binary(m, operation, a, b);
}

Value ring_binary(Machine *m, Operation operation, Value a, Value b)
{
    if (operation_is_equality(operation))
        return compare_equal(m, operation, a, b);
    if (operation == OP_ADD && object_is_list(&a))
        return append(m, a, b);
    if ((object_is_record(&a) || object_is_record(&b)) && !is_range(operation))
        return ring_overload(m, operation, a, b);
    if (!is_scalar(&a) || !is_scalar(&b))
        return operator_refuse(m, operation, a, b);
    if (is_range(operation) && is_letter(&a) && is_letter(&b))
        return letters_between(m, a, b);
    const bool is_newline = is_letter(&b) && string_of(&b)->bytes[0] == '\n';
    return operation == OP_ADD && (a.kind == VALUE_STRING || is_newline)
               ? join(m, a, b)
               : calculate(m, operation, a, b);
}

/* += takes strings and numbers, and the other compound forms take numbers alone. */
Value ring_compound(Machine *m, Operation operation, Value a, Value b)
{
    const bool allowed = operation == OP_ADD ? is_scalar(&a) && is_scalar(&b)
                                             : value_is_number(&a) && value_is_number(&b);
    return allowed ? ring_binary(m, operation, a, b) : operator_refuse(m, operation, a, b);
}

Value ring_unary(Machine *m, Operation operation, Value x)
{
    if (operation != OP_NEGATE && operation != OP_COMPLEMENT)
        return operator_unary(m, operation, x);
    if (object_is_record(&x))
        return ring_overload(m, operation, x, value_none());
    x = to_operand(m, operation, x);
    return value_failed(&x) ? x : operator_unary(m, operation, x);
}
