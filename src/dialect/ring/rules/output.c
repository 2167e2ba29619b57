/* How Ring prints, and its own functions. */
#include "dialect/ring/rules/rules.h"
#include "value/dict.h"
#include "value/string.h"

enum { DEFAULT_DECIMALS = 2 };

/* Both ways of printing it are right, so for a real this is no cause for a warning or an error. */
static bool is_whole(Context *cx, const Number *x)
{
    if (!number_is_real(x))
        return number_is_integer(x);
    const char *doubt = cx->doubt;
    const Number nearest = number_round(cx, number_copy(x), ROUND_HALF_AWAY);
    int order = 1;
    const bool whole = number_compare(cx, x, &nearest, &order) && order == 0;
    number_release(nearest);
    cx->doubt = doubt;
    return whole;
}

/* A tie goes to the even digit, as it does in the C library that Ring prints with. */
static Formatted print_places(Context *cx, Buffer *out, const Number *x, const Format *format)
{
    if (number_is_real(x) || format->base != 10 || format->notation != NOTATION_AUTOMATIC ||
        format->as_fraction || number_is_float(x))
        return format_number(cx, out, x, format);
    const Number rounded =
        number_round_places(cx, number_copy(x), number_small(format->places), ROUND_HALF_EVEN);
    Formatted result =
        number_failed(&rounded) ? FORMAT_FAILED : format_number(cx, out, &rounded, format);
    if (result == FORMAT_EXACT && number_exact_compare(&rounded, x) != 0)
        result = FORMAT_ROUNDED;
    number_release(rounded);
    return result;
}

static Formatted print_number(Machine *m, Buffer *out, const Number *x)
{
    Format format = *m->format;
    if (is_whole(m->cx, x))
        format.places = number_is_real(x) ? 0 : NO_PLACES;
    else if (format.places == NO_PLACES && !format.digits_asked)
        format.places = DEFAULT_DECIMALS;
    return format.places != NO_PLACES ? print_places(m->cx, out, x, &format)
                                      : format_number(m->cx, out, x, &format);
}

/* The items or attributes that print a line each, else NULL. */
static const List *lines_of(const Value *value)
{
    if (object_is_record(value))
        return list_of(&dict_of(&object_of(value)->contents)->values);
    return object_is_list(value) ? list_of(object_unwrap(value)) : NULL;
}

Formatted ring_print(Machine *m, Buffer *out, const Value *value, UNUSED bool quoted)
{
    const List *lines = lines_of(value);
    if (!lines)
        return value_is_number(value) ? print_number(m, out, value)
                                      : print_shared(m, out, value, false);
    for (size_t i = 0; i < lines->count; i++) {
        buffer_add(out, i > 0 ? "\n" : "");
        if (object_is_record(value))
            buffer_printf(
                out, "%s: ", string_of(dict_key(dict_of(&object_of(value)->contents), i))->bytes);
        if (print_value(m, out, &lines->items[i], false) == FORMAT_FAILED)
            return FORMAT_FAILED;
    }
    return FORMAT_EXACT;
}

void ring_name_type(Buffer *out, const Type *type)
{
    buffer_add(out, type_is_number(type)        ? "NUMBER"
                    : type->kind == TYPE_STRING ? "STRING"
                    : type->kind == TYPE_CLASS  ? "OBJECT"
                                                : "LIST");
}

/* An append, or the call of a function or an operator that returned nothing. */
bool ring_is_effect(const Node *statement, const Value *value)
{
    if (value->kind == VALUE_STRING)
        return value->mark == MARK_NO_RESULT && string_of(value)->length == 0 &&
               !node_is_variable(statement);
    return object_is_list(value) && statement->kind == NODE_CHAIN &&
           statement->last->join == OP_ADD;
}

static Value see(const Call *call)
{
    const List *lines = lines_of(call->args);
    const size_t newlines = (size_t)(lines && lines->count > 0) + (call->builtin->name[0] == '?');
    return print_line(call->m, call->args, 1, false, &"\n\n"[2 - newlines]);
}

static Value reference(const Call *call)
{
    Value same = call_argument(call, 0);
    same.mark = object_is_list(&same) ? MARK_REFERENCE : 0;
    return same;
}

static Value null_pointer(UNUSED const Call *call)
{
    return value_nil();
}

static Value newline(UNUSED const Call *call)
{
    return string_new("\n", 1);
}

const Builtin ring_functions[] = {
    BUILTIN("?", " x", 1, 1, 0, see, "Prints x and a newline.", "? 1 + 2", "3"),
    BUILTIN("see", " x", 1, 1, 0, see, "Prints x, with no newline after it.", "see 1 see 2 + nl",
            "12"),
    BUILTIN("put", " x", 1, 1, 0, see, "Prints x, as see does.", "put 1 put 2 + nl", "12"),
    BUILTIN("nl", "", 0, 0, BUILTIN_CONSTANT, newline, "Is the string that holds a newline.",
            "len(nl)", "1"),
    BUILTIN("decimals", "(n)", 1, 1, BUILTIN_NUMERIC, builtin_places,
            "Sets how many places are printed of a number that is not whole.",
            "decimals(4) ? 2 / 3", "0.6667"),
    BUILTIN("ref", "(list)", 1, 1, 0, reference,
            "Gives the same list, which assignment will then not copy.",
            "a = [1] b = ref(a) ? a = b", "1"),
    BUILTIN("nullpointer", "()", 0, 0, 0, null_pointer,
            "Gives a pointer to nothing, which is false.", "not nullpointer()", "1"),
    {0},
};
