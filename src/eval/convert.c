/* calx's own rules for giving a value another type. */
#include "eval/sequence.h"
#include "number/describe.h"
#include "number/fixed/fixed.h"
#include "number/float/ieee.h"
#include "number/real/real.h"

static Value refuse(Machine *m, const char *problem, Value x, const Type *type)
{
    context_fail(m->cx, "%s %s %s", machine_type_of(m, &x).text, problem,
                 machine_type_name(m, type).text);
    return value_replace(x, value_failure());
}

static Value convert_number(Machine *m, Number x, const Type *type)
{
    switch (type->kind) {
    case TYPE_FIXED:
        return fixed_convert(m->cx, x, type->detail);
    case TYPE_IEEE:
        return ieee_round(m->cx, x, type->detail);
    case TYPE_REAL:
        return real_from(m->cx, x);
    case TYPE_RATIONAL:
        x = number_whole(m->cx, x);
        if (known_value(&x))
            return number_replace(x, number_plain(number_copy(known_value(&x))));
        return number_replace(
            x, number_fail(m->cx,
                           "this Real is not known to be rational; round it, as in round(x, 10)"));
    case TYPE_INTEGER:
        return number_round(m->cx, x, ROUND_TO_ZERO);
    case TYPE_NUMBER:
        return x;
    default:
        return number_plain(number_round(m->cx, x, ROUND_TO_ZERO));
    }
}

Value convert_value(Machine *m, Value x, const Type *type)
{
    if (value_is_number(&x) && type_is_number(type))
        return convert_number(m, x, type);
    if (type_holds(type, &x) || (type->kind == TYPE_COMPLEX && number_is_operand(&x)))
        return x;
    if (type->kind == TYPE_STRING)
        return value_replace(x, print_to_string(m, &x));
    if (type->kind == TYPE_LIST)
        return value_replace(x, sequence_to_list(m, &x));
    const bool is_text = x.kind == VALUE_STRING;
    refuse(m, "cannot be converted to", x, type);
    if (is_text && type_is_number(type))
        context_advise(m->cx, "; num(text) reads a number");
    return value_failure();
}

/* A declared type converts, but never drops a fraction unasked. */
Value convert_for_variable(Machine *m, Value x, const Type *type)
{
    if (type_admits(type, &x) || (type->kind == TYPE_COMPLEX && number_is_operand(&x)))
        return x;
    if (!value_is_number(&x) || !type_is_number(type))
        return refuse(m, "cannot be stored as", x, type);
    const bool takes_integers =
        type->kind == TYPE_INT || type->kind == TYPE_INTEGER || type->kind == TYPE_FIXED;
    if (takes_integers)
        x = number_whole(m->cx, x);
    if (!takes_integers || number_is_integer(&x))
        return m->rules.convert(m, x, type);
    const Excerpt name = machine_type_name(m, type);
    return number_replace(x, number_fail(m->cx, "%s takes an integer, not %s; %s(...) truncates",
                                         name.text, describe_number(m->cx, &x).text, name.text));
}

static bool is_a(Machine *m, const Value *x, const Type *type)
{
    if (type->kind != TYPE_IEEE || !value_is_number(x) || number_is_real(x))
        return type_holds(type, x);
    /* Outside --float no value has such a type, so this asks whether the format could store it. */
    const Number stored = ieee_round(m->cx, number_copy(x), type->detail);
    const bool same = !number_failed(&stored) && number_exact_compare(&stored, x) == 0;
    number_release(stored);
    return same;
}

Value convert_cast(Machine *m, Operation operation, Value x, const Type *type)
{
    switch (operation) {
    case OP_CONVERT:
        return m->rules.convert(m, x, type);
    case OP_TRY_CONVERT:
        x = m->rules.convert(m, x, type);
        return value_failed(&x) && m->cx->failure != FAILURE_INTERRUPTED ? value_nil() : x;
    case OP_IS_A:
        return value_replace(x, machine_truth(m, is_a(m, &x, type)));
    case OP_IS_EXACTLY:
        return value_replace(x, machine_truth(m, m->rules.type_of(&m->types, &x) == type));
    case OP_TRY_CAST:
        if (type->kind == TYPE_CLASS && x.kind != VALUE_NIL && !object_is_record(&x))
            return refuse(m, "is not a record, and cannot be cast to", x, type);
        return type_holds(type, &x) ? x : value_replace(x, value_nil());
    default:
        return type_holds(type, &x) ? x : refuse(m, "cannot be cast to", x, type);
    }
}
