#include "builtin/builtin.h"
#include "notation/data.h"
#include "number/real/real.h"
#include "value/string.h"

Value builtin_str(const Call *call)
{
    return print_to_string(call->m, call->args);
}

static Value num(const Call *call)
{
    if (value_is_number(call->args))
        return call_argument(call, 0);
    if (!call_require(call, 0, VALUE_STRING, "a String"))
        return value_failure();
    /* The text that `fraction` gives reads back too. */
    const String *text = string_of(call->args);
    const char *slash = memchr(text->bytes, '/', text->length);
    const size_t above = slash ? (size_t)(slash - text->bytes) : text->length;
    DataStyle style = {0};
    Number x = data_read(call->cx, text->bytes, above, &style);
    if (slash && !number_failed(&x))
        x = number_divide(call->cx, x,
                          data_read(call->cx, slash + 1, text->length - above - 1, &style));
    if (number_failed(&x))
        call->cx->failure = FAILURE_ERROR;
    return x;
}

static Value type(const Call *call)
{
    Machine *m = call->m;
    Buffer name = {0};
    m->rules.name_type(&name, m->rules.type_of(&m->types, call->args));
    return string_take(call->cx, &name);
}

static Value format_as(const Call *call, const Number *x, const Format *format)
{
    Buffer text = {0};
    if (format_number(call->cx, &text, x, format) != FORMAT_FAILED)
        return string_take(call->cx, &text);
    buffer_free(&text);
    return value_failure();
}

static Value in_base(const Call *call, long radix)
{
    Format format = *call->m->format;
    format.base = (int)radix;
    if (number_is_integer(call->args)) {
        format.places = NO_PLACES;
        format.notation = NOTATION_AUTOMATIC;
    }
    return format_as(call, call->args, &format);
}

static Value hex(const Call *call)
{
    return in_base(call, 16);
}

static Value oct(const Call *call)
{
    return in_base(call, 8);
}

static Value bin(const Call *call)
{
    return in_base(call, 2);
}

static Value base(const Call *call)
{
    long radix = 0;
    return number_to_long(&call->args[1], 2, 36, &radix)
               ? in_base(call, radix)
               : number_fail(call->cx, "a base is an integer from 2 to 36");
}

static Value fraction(const Call *call)
{
    if (!known_value(call->args))
        return number_fail(
            call->cx, "a Real has no exact fraction; round it first, as in fraction(round(x, 6))");
    Format format = *call->m->format;
    format.as_fraction = true;
    return format_as(call, known_value(call->args), &format);
}

const Builtin builtin_text[] = {
    BUILTIN("str", "(x)", 1, 1, 0, builtin_str, "x as it would be printed"),
    BUILTIN("num", "(text)", 1, 1, 0, num, "the number that the text spells, read as data"),
    BUILTIN("type", "(x)", 1, 1, 0, type, "the name of the type of x"),
    BUILTIN("hex", "(x)", 1, 1, BUILTIN_NUMERIC, hex, "x in base 16"),
    BUILTIN("oct", "(x)", 1, 1, BUILTIN_NUMERIC, oct, "x in base 8"),
    BUILTIN("bin", "(x)", 1, 1, BUILTIN_NUMERIC, bin, "x in base 2"),
    BUILTIN("base", "(x, n)", 2, 2, BUILTIN_NUMERIC, base, "x in base n, from 2 to 36"),
    BUILTIN("fraction", "(x)", 1, 1, BUILTIN_NUMERIC, fraction, "x in lowest terms, such as 3/4"),
    {0},
};
