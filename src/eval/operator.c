/* calx's own rules for operators on values. */
#include "eval/sequence.h"
#include "eval/time.h"
#include "number/exact/integer.h"
#include "number/float/quick.h"
#include "number/real/functions.h"
#include "value/dict.h"
#include "value/range.h"
#include "value/string.h"

static Number percent(Context *cx, Number x)
{
    return number_divide(cx, number_plain(x), number_small(100));
}

static Number add_share(Context *cx, Number a, Number b)
{
    return number_multiply(cx, a, number_add(cx, number_small(1), b));
}

static Number subtract_share(Context *cx, Number a, Number b)
{
    return number_multiply(cx, a, number_subtract(cx, number_small(1), b));
}

static Number unchanged(UNUSED Context *cx, Number x)
{
    return x;
}

static Number increment(Context *cx, Number x)
{
    return number_add(cx, x, number_small(1));
}

static Number decrement(Context *cx, Number x)
{
    return number_subtract(cx, x, number_small(1));
}

static const struct {
    const char *verb;
    NumberBinary *binary;
    NumberUnary *unary;
    bool needs_integers; /* the others also take complex numbers and unknowns */
} operations[OP_NULL + 1] = {
    [OP_ADD] = {"add", .binary = number_add},
    [OP_SUBTRACT] = {"subtract", .binary = number_subtract},
    [OP_MULTIPLY] = {"multiply", .binary = number_multiply},
    [OP_DIVIDE] = {"divide", .binary = number_divide},
    [OP_QUOTIENT] = {"divide", .binary = number_quotient},
    [OP_REMAINDER] = {"take the remainder of", .binary = number_remainder},
    [OP_FLOOR_QUOTIENT] = {"divide", .binary = number_floor_quotient},
    [OP_MODULO] = {"take the remainder of", .binary = number_modulo},
    [OP_POWER] = {"make a power of", .binary = number_power},
    [OP_BIT_AND] = {"combine the bits of", .binary = number_and, .needs_integers = true},
    [OP_BIT_OR] = {"combine the bits of", .binary = number_or, .needs_integers = true},
    [OP_BIT_XOR] = {"combine the bits of", .binary = number_xor, .needs_integers = true},
    [OP_SHIFT_LEFT] = {"shift", .binary = number_shift_left, .needs_integers = true},
    [OP_SHIFT_RIGHT] = {"shift", .binary = number_shift_right, .needs_integers = true},
    [OP_ADD_PERCENT] = {"add", .binary = add_share},
    [OP_SUBTRACT_PERCENT] = {"subtract", .binary = subtract_share},
    [OP_IN] = {.verb = "apply 'in' to"},
    [OP_RANGE_LIST] = {.verb = "make a range of", .needs_integers = true},
    [OP_RANGE_LAZY] = {.verb = "make a range of", .needs_integers = true},
    [OP_NEGATE] = {"negate", .unary = number_negate},
    [OP_PLUS] = {"put a sign on", .unary = unchanged},
    [OP_COMPLEMENT] = {"flip the bits of", .unary = number_complement, .needs_integers = true},
    [OP_SQUARE_ROOT] = {"take the root of", .unary = number_sqrt},
    [OP_FACTORIAL] = {"take the factorial of", .unary = number_factorial, .needs_integers = true},
    [OP_DOUBLE_FACTORIAL] = {"take the factorial of", .unary = number_double_factorial,
                             .needs_integers = true},
    [OP_PERCENT] = {"take a percent of", .unary = percent},
    [OP_DEGREES] = {"make an angle of", .unary = number_degrees},
    [OP_IS_NIL] = {.verb = "test for null in"},
    [OP_IS_NOT_NIL] = {.verb = "test for null in"},
    [OP_REVERSE] = {.verb = "reverse"},
    [OP_SIZE] = {.verb = "take the size of"},
    [OP_INCREMENT] = {"increment", .unary = increment},
    [OP_DECREMENT] = {"decrement", .unary = decrement},
};

const char *operator_verb(Operation operation)
{
    if (operations[operation].verb)
        return operations[operation].verb;
    return operation_is_ordering(operation)   ? "order"
           : operation_is_equality(operation) ? "compare"
                                              : "combine";
}

Value operator_refuse(Machine *m, Operation operation, Value a, Value b)
{
    context_fail(m->cx, "cannot %s %s", operator_verb(operation), machine_type_of(m, &a).text);
    if (b.kind != VALUE_NONE)
        context_advise(m->cx, " and %s", machine_type_of(m, &b).text);
    return value_replace_both(a, b, value_failure());
}

bool operator_test(Machine *m, const Value *condition, bool *truth)
{
    *truth = condition->small != 0;
    return condition->kind == VALUE_BOOL ||
           context_fail(m->cx, "logic and conditions take a Bool, not %s%s",
                        machine_type_of(m, condition).text,
                        value_is_number(condition) ? "; compare it, as in x != 0" : "");
}

bool operator_order(Machine *m, const Value *a, const Value *b, int *order)
{
    if (number_is_operand(a) && number_is_operand(b))
        return number_compare(m->cx, a, b, order);
    if (a->kind == VALUE_DURATION && b->kind == VALUE_DURATION)
        return number_compare(m->cx, duration_seconds(a), duration_seconds(b), order);
    if (a->kind == VALUE_DATE && b->kind == VALUE_DATE) {
        *order = (a->small > b->small) - (a->small < b->small);
        return true;
    }
    if (a->kind != VALUE_STRING || b->kind != VALUE_STRING) {
        operator_refuse(m, OP_LESS, value_copy(a), value_copy(b));
        return false;
    }
    *order = string_compare(string_of(a), string_of(b));
    return true;
}

static bool are_equal(Machine *m, const Value *a, const Value *b, bool *equal)
{
    if (a->kind == b->kind || a->kind == VALUE_NIL || b->kind == VALUE_NIL ||
        (number_is_operand(a) && number_is_operand(b)))
        return value_equal(m->cx, a, b, equal);
    operator_refuse(m, OP_EQUAL, value_copy(a), value_copy(b));
    if (a->kind == VALUE_TYPE || b->kind == VALUE_TYPE)
        context_advise(m->cx, "; to test a type, write x isa T");
    return false;
}

static bool contains(Machine *m, const Value *whole, const Value *x, bool *found)
{
    *found = false;
    if (whole->kind == VALUE_LIST) {
        for (size_t i = 0; i < list_of(whole)->count && !*found; i++)
            if (!value_equal(m->cx, x, &list_of(whole)->items[i], found))
                return false;
    } else if (whole->kind == VALUE_RANGE && value_is_number(x)) {
        return range_contains(m->cx, range_of(whole), x, found);
    } else if (whole->kind == VALUE_DICT) {
        if (!dict_accepts_key(m->cx, x))
            return false;
        *found = dict_find(dict_of(whole), x) != NULL;
    } else if (whole->kind == VALUE_STRING && x->kind == VALUE_STRING) {
        *found = string_contains(string_of(whole), string_of(x));
    } else {
        operator_refuse(m, OP_IN, value_copy(x), value_copy(whole));
        return false;
    }
    return true;
}

static bool decide(Machine *m, Operation operation, const Value *a, const Value *b, bool *truth)
{
    bool other = false;
    int order = 0;
    if (operation == OP_IN)
        return contains(m, b, a, truth);
    if (operation == OP_AND_BOTH || operation == OP_OR_BOTH) {
        const bool decided = m->rules.test(m, a, truth) && m->rules.test(m, b, &other);
        *truth = operation == OP_AND_BOTH ? *truth && other : *truth || other;
        return decided;
    }
    const bool decided = operation_is_equality(operation) ? are_equal(m, a, b, &other)
                                                          : operator_order(m, a, b, &order);
    *truth = operator_holds(operation, operation_is_equality(operation) ? !other : order);
    return decided;
}

static Value make_range(Machine *m, Operation operation, Value a, Value b)
{
    const Value range = range_new(m->cx, a, b, value_none(), true, "..");
    if (operation == OP_RANGE_LAZY || value_failed(&range))
        return range;
    return value_replace(range, sequence_to_list(m, &range));
}

static Value join(Machine *m, Value a, Value b)
{
    const bool joined = a.kind == VALUE_LIST ? list_extend(m->cx, &a, list_of(&b))
                                             : string_extend(m->cx, &a, string_of(&b));
    return joined ? value_replace(b, a) : value_replace_both(a, b, value_failure());
}

/* In school, square brackets group as round ones do. In C, a character is a number. */
static const char *advice_beside_number(const Value *other)
{
    if (other->kind == VALUE_LIST && list_of(other)->count == 1)
        return "; square brackets make a list, and round ones group";
    if (other->kind != VALUE_STRING || string_of(other)->length != 1)
        return "";
    return text_is_letter(*string_of(other)->bytes) ? "; ord(text) gives a character's number" : "";
}

static Value refuse_with_advice(Machine *m, Operation operation, Value a, Value b)
{
    const bool are_strings = a.kind == VALUE_STRING && b.kind == VALUE_STRING;
    const char *advice = value_is_number(&a)                  ? advice_beside_number(&b)
                         : value_is_number(&b) || are_strings ? advice_beside_number(&a)
                                                              : "";
    operator_refuse(m, operation, a, b);
    if (m->lexicon.grammar->syntax & SYNTAX_DESK)
        context_advise(m->cx, "%s", advice);
    return value_failure();
}

static Number without_width(Number x)
{
    return number_is_fixed(&x) ? number_plain(x) : x;
}

static bool is_analytic(Operation operation, const Value *a, const Value *b)
{
    return !operations[operation].needs_integers && number_is_operand(a) && number_is_operand(b);
}

static bool is_quick_float(const Machine *m, Operation operation, const Value *a, const Value *b,
                           Value *result)
{
    int order = 0;
    if (operation >= OP_ADD && operation <= OP_DIVIDE)
        return float_quick_arithmetic(m->cx, (FloatOperation)(operation - OP_ADD), a, b, result);
    if (operation < OP_LESS || operation > OP_NOT_EQUAL ||
        !float_quick_compare(m->cx, a, b, &order))
        return false;
    *result = machine_truth(m, operator_holds(operation, order));
    return true;
}

Value operator_binary(Machine *m, Operation operation, Value a, Value b)
{
    Value quick;
    if (UNLIKELY(m->cx->floats) && is_quick_float(m, operation, &a, &b, &quick))
        return quick;
    const bool numbers = value_is_number(&a) && value_is_number(&b);
    if (numbers && UNLIKELY(operations[operation].needs_integers)) {
        a = number_whole(m->cx, a);
        b = number_whole(m->cx, b);
    }
    if (numbers && operations[operation].binary)
        return operations[operation].binary(m->cx, a, b);
    if (operation >= OP_LESS && operation <= OP_OR_BOTH) {
        bool truth = false;
        const bool decided = decide(m, operation, &a, &b, &truth);
        return value_replace_both(a, b, decided ? machine_truth(m, truth) : value_failure());
    }
    if (numbers)
        return make_range(m, operation, a, b);
    if (operations[operation].binary && is_analytic(operation, &a, &b))
        return operations[operation].binary(m->cx, without_width(a), without_width(b));
    if (operation == OP_ADD && a.kind == b.kind && (a.kind == VALUE_LIST || a.kind == VALUE_STRING))
        return join(m, a, b);
    if (value_is_time(&a) || value_is_time(&b))
        return time_binary(m, operation, a, b);
    return refuse_with_advice(m, operation, a, b);
}

Value operator_unary(Machine *m, Operation operation, Value x)
{
    bool truth = false;
    if (value_is_number(&x) && operations[operation].needs_integers)
        x = number_whole(m->cx, x);
    if (operations[operation].unary && (value_is_number(&x) || is_analytic(operation, &x, &x)))
        return operations[operation].unary(m->cx, x);
    if (x.kind == VALUE_DURATION && (operation == OP_NEGATE || operation == OP_PLUS))
        return duration_new(operations[operation].unary(m->cx, duration_take_seconds(x)));
    if (operation == OP_NOT || operation == OP_NOT_NOT)
        return value_replace(x, m->rules.test(m, &x, &truth)
                                    ? machine_truth(m, truth == (operation == OP_NOT_NOT))
                                    : value_failure());
    if (operation == OP_IS_NIL || operation == OP_IS_NOT_NIL)
        return value_replace(x,
                             machine_truth(m, (x.kind == VALUE_NIL) == (operation == OP_IS_NIL)));
    if (operation == OP_UNWRAP && x.kind == VALUE_NIL)
        return number_fail(m->cx, "cannot unwrap nil");
    if (operation == OP_UNWRAP || operation == OP_IDENTITY)
        return x;
    if (x.kind != VALUE_LIST && x.kind != VALUE_STRING)
        return operator_refuse(m, operation, x, value_none());
    if (operation == OP_SIZE)
        return value_replace(x,
                             number_small((int64_t)(x.kind == VALUE_LIST ? list_of(&x)->count
                                                                         : string_of(&x)->length)));
    return operation == OP_REVERSE ? value_replace(x, sequence_reversed(m, &x))
                                   : operator_refuse(m, operation, x, value_none());
}
