#include "builtin/desk.h"
#include "eval/print.h"
#include "eval/printf.h"
#include "notation/data.h"
#include "number/exact/continued.h"
#include "value/string.h"

Value builtin_str(const Call *call)
{
    return print_to_string(call->m, call->args);
}

static Value num(const Call *call)
{
    if (number_is_operand(call->args))
        return call_argument(call, 0);
    if (!call_require(call, 0, VALUE_STRING, "a String"))
        return value_failure();
    /* The text that `fraction` gives reads back too. */
    const String *text = string_of(call->args);
    const char *slash = memchr(text->bytes, '/', text->length);
    const size_t above = slash ? (size_t)(slash - text->bytes) : text->length;
    DataStyle style = {.mark = call->m->data->mark};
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

static Value in_base(const Call *call, long radix)
{
    const Format format = print_format_in_base(call->m, call->args, (int)radix);
    Buffer text = {0};
    return print_take(call->cx, &text, format_number(call->cx, &text, call->args, &format));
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
    Number x = call_argument(call, 0);
    if (call->count == 2)
        x = number_best_fraction(call->cx, number_plain(x), number_plain(call_argument(call, 1)));
    if (number_failed(&x))
        return x;
    Buffer text = {0};
    return number_replace(x, print_take(call->cx, &text, print_fraction(call->m, &text, &x)));
}

Value builtin_format(const Call *call)
{
    if (!call_require(call, 0, VALUE_STRING, "a format first, such as \"%.2f\""))
        return value_failure();
    const String *spec = string_of(call->args);
    Buffer text = {0};
    return print_take(
        call->cx, &text,
        printf_append(call->m, &text, spec->bytes, spec->length, call->args + 1, call->count - 1));
}

const Builtin builtin_text[] = {
    BUILTIN("str", "(x)", 1, 1, 0, builtin_str, "Gives the text that x would print as.",
            "str(1/4) + \" kg\"", "0.25 kg"),
    BUILTIN("num", "(text)", 1, 1, 0, num,
            "Reads a number from text as it would from a table, so it takes currency signs, "
            "grouping and --decimal-comma. It also reads a fraction.",
            "num(\"1,234.50\"); num(\"3/4\")", "1234.5\n0.75"),
    BUILTIN("type", "(x)", 1, 1, 0, type, "Gives the name of the type of x.", "type(1/3)",
            "Rational"),
    BUILTIN("hex", "(x)", 1, 1, BUILTIN_NUMERIC, hex, "Writes x in base 16.", "hex(255)", "0xff"),
    BUILTIN("oct", "(x)", 1, 1, BUILTIN_NUMERIC, oct, "Writes x in base 8.", "oct(493)", "0o755"),
    BUILTIN("bin", "(x)", 1, 1, BUILTIN_NUMERIC, bin, "Writes x in base 2.", "bin(10)", "0b1010"),
    BUILTIN("base", "(x, n)", 2, 2, BUILTIN_NUMERIC, base,
            "Writes x in base n, which is from 2 to 36.", "base(100, 36)", "2s"),
    BUILTIN("fraction", "(x[, largest_denominator])", 1, 2, BUILTIN_NUMERIC, fraction,
            "Writes x as a fraction in lowest terms. Given a largest denominator, it writes the "
            "nearest fraction that keeps within it.",
            "fraction(0.75); fraction(pi, 1000)", "3/4\n355/113"),
    BUILTIN("format", "(spec, ...)", 1, ANY_COUNT, 0, builtin_format,
            "Gives the spec with each conversion, such as %d, %.2f or %s, replaced by the next "
            "argument, as in C. calx-language(7) lists the conversions.",
            "format(\"%05d|%'.2f\", 42, 1234.5)", "00042|1,234.50"),
    {0},
};
