#include "eval/printf.h"

#include <limits.h>

#include "eval/print.h"
#include "notation/conversion.h"
#include "value/string.h"

typedef struct {
    Machine *m;
    Buffer *out;
    const Value *next, *end;
} Printing;

static const Value *take_value(Printing *printing)
{
    if (printing->next < printing->end)
        return printing->next++;
    context_fail(printing->m->cx, "the format needs more arguments than it was given");
    return NULL;
}

static bool take_star(Printing *printing, long *count)
{
    const Value *value = take_value(printing);
    if (value && !number_is_integer(value))
        return context_fail(printing->m->cx, "a * in a format takes an integer");
    if (value && !number_to_long(value, -LONG_MAX, LONG_MAX, count))
        *count = LONG_MAX;
    return value != NULL;
}

/* As in C, a negative width aligns to the left, and a negative precision is none. */
static bool fill_stars(Printing *printing, Conversion *conversion)
{
    if (conversion->width == CONVERSION_STAR) {
        if (!take_star(printing, &conversion->width))
            return false;
        conversion->left |= conversion->width < 0;
        conversion->width = (long)unsigned_abs(conversion->width);
    }
    return conversion->precision != CONVERSION_STAR || take_star(printing, &conversion->precision);
}

static void keep_characters(Buffer *out, size_t start, long count)
{
    for (size_t at = start; at < out->length; at++)
        if (!text_continues_character(out->bytes[at]) && count-- == 0)
            out->length = at;
}

static Formatted append_text(Printing *printing, const Value *value, Conversion conversion)
{
    Buffer *out = printing->out;
    const size_t start = out->length;
    const Value text = conversion.letter == 'c' && value_is_number(value)
                           ? string_of_code(printing->m->cx, value)
                           : value_copy(value);
    const Formatted result =
        value_failed(&text) ? FORMAT_FAILED : print_value(printing->m, out, &text, false);
    value_release(text);
    if (conversion.precision >= 0)
        keep_characters(out, start, conversion.precision);
    conversion.zeros = false;
    conversion_pad(out, start, start, &conversion);
    return result;
}

static Formatted append_conversion(Printing *printing, Conversion *conversion)
{
    Machine *m = printing->m;
    if (conversion->letter == '%') {
        buffer_put(printing->out, '%');
        return FORMAT_EXACT;
    }
    if (!fill_stars(printing, conversion) || !conversion_is_within_limits(m->cx, conversion))
        return FORMAT_FAILED;
    const Value *value = take_value(printing);
    if (!value)
        return FORMAT_FAILED;
    if (conversion->letter == 's' || conversion->letter == 'c')
        return append_text(printing, value, *conversion);
    if (value_is_number(value) || number_is_complex(value))
        return conversion_format(m->cx, printing->out, value, conversion);
    context_fail(m->cx, "%%%c takes a number, not %s; %%s takes anything", conversion->letter,
                 machine_type_of(m, value).text);
    return FORMAT_FAILED;
}

Formatted printf_append(Machine *m, Buffer *out, const char *spec, size_t length,
                        const Value *values, size_t count)
{
    Printing printing = {m, out, values, values + count};
    Formatted result = FORMAT_EXACT;
    const char *end = spec + length;
    for (const char *mark = NULL; (mark = memchr(spec, '%', (size_t)(end - spec)));) {
        buffer_append(out, spec, (size_t)(mark - spec));
        Conversion conversion;
        spec = conversion_read(m->cx, mark + 1, end, &conversion);
        result =
            spec ? print_both(result, append_conversion(&printing, &conversion)) : FORMAT_FAILED;
        if (!spec || result == FORMAT_FAILED || !string_may_hold(m->cx, out->length) ||
            !context_poll(m->cx))
            return FORMAT_FAILED;
    }
    buffer_append(out, spec, (size_t)(end - spec));
    if (printing.next == printing.end)
        return result;
    context_fail(m->cx, "the format has no conversion, such as %%d, for its last argument");
    return FORMAT_FAILED;
}

bool printf_check_result_spec(Context *cx, const char *spec, size_t length)
{
    size_t count = 0;
    for (const char *end = spec + length; (spec = memchr(spec, '%', (size_t)(end - spec)));) {
        Conversion conversion;
        spec = conversion_read(cx, spec + 1, end, &conversion);
        if (!spec || !conversion_is_within_limits(cx, &conversion))
            return false;
        count += (size_t)(conversion.letter != '%') + (conversion.width == CONVERSION_STAR) +
                 (conversion.precision == CONVERSION_STAR);
    }
    return count == 1 || context_fail(cx, "the format needs exactly one conversion, such as %%.2f");
}

typedef struct {
    const char *text;
    size_t length;
} Spec;

static Formatted print_by_spec(Machine *m, Buffer *out, const Value *item, bool quoted,
                               const void *state)
{
    const Spec *spec = state;
    return number_is_operand(item) ? printf_append(m, out, spec->text, spec->length, item, 1)
                                   : print_value(m, out, item, quoted);
}

Formatted printf_result(Machine *m, Buffer *out, const Value *value, const char *spec,
                        size_t length)
{
    return print_each(m, out, value, print_by_spec, &(Spec){spec, length});
}
