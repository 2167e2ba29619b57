/* What S2 does with values. */
#include "dialect/s2/s2.h"
#include "value/list.h"
#include "value/string.h"

Value s2_adopt(Machine *m, Value x)
{
    if (x.kind != VALUE_LIST)
        return x;
    if (!context_has_stack(m->cx))
        return value_replace(x, value_failure());
    for (size_t i = 0; value_depth(&x) > 1 && i < list_of(&x)->count; i++) {
        Value *item = &list_for_writing(&x)->items[i];
        *item = s2_adopt(m, *item);
        if (value_failed(item))
            return value_replace(x, value_failure());
    }
    return object_new(&m->heap, NULL, x);
}

static Value unwrap(Value x)
{
    return object_is_list(&x) ? value_replace(x, value_copy(object_unwrap(&x))) : x;
}

static Value call_as_string(Machine *m, const Value *record)
{
    if (record->kind == VALUE_NIL)
        return number_fail(m->cx, "cannot call 'as_string' on null");
    const Tree *method = type_find_code(object_of(record)->class, "as_string");
    if (!method)
        return number_fail(m->cx, "the class %s has not defined the method 'as_string'",
                           machine_type_of(m, record).text);
    const Value text = call_method_with(m, method, record, NULL, 0);
    return text.kind == VALUE_STRING || value_failed(&text)
               ? text
               : value_replace(text, number_fail(m->cx, "'as_string' did not return a string"));
}

static Value to_text(Machine *m, Value x)
{
    const bool is_object = x.kind == VALUE_NIL || object_is_record(&x);
    return value_replace(x, is_object ? call_as_string(m, &x) : print_to_string(m, &x));
}

Value s2_binary(Machine *m, Operation operation, Value a, Value b)
{
    if (operation == OP_ADD && (a.kind == VALUE_STRING || b.kind == VALUE_STRING)) {
        a = to_text(m, a);
        b = value_failed(&a) ? b : to_text(m, b);
        if (value_failed(&a) || value_failed(&b))
            return value_replace_both(a, b, value_failure());
    }
    operation = dialect_division(operation, &a, &b);
    return s2_adopt(m, operator_binary(m, operation, unwrap(a), unwrap(b)));
}

Value s2_unary(Machine *m, Operation operation, Value x)
{
    return s2_adopt(m, operator_unary(m, operation, unwrap(x)));
}

Value s2_coerce(Machine *m, Value x, const Type *type)
{
    return type->kind == TYPE_STRING ? to_text(m, x)
                                     : s2_adopt(m, convert_for_variable(m, x, type));
}

static Value print_text(const Call *call)
{
    Value x = call_argument(call, 0);
    if (x.kind == VALUE_NIL || object_is_record(&x))
        x = to_text(call->m, x);
    const char *after = strcmp(call->builtin->name, "println") == 0 ? "\n" : "";
    return value_failed(&x) ? x : value_replace(x, print_line(call->m, &x, 1, false, after));
}

const Builtin s2_functions[] = {
    BUILTIN("print", " x", 1, 1, 0, print_text, "Prints x, with no newline after it.",
            "print 1; println 2;", "12"),
    BUILTIN("println", " x", 1, 1, 0, print_text, "Prints x and a newline.", "println 1 + 2;", "3"),
    {0},
};

const Builtin s2_methods[] = {
    BUILTIN("length", "()", 0, 0, 0, builtin_len, "Gives the number of characters in a string.",
            "\"abc\"->length();", "3"),
    {0},
};
