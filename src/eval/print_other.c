#include "eval/print.h"
#include "number/real/real.h"
#include "value/list.h"
#include "value/string.h"

static Formatted print_nested(Machine *m, Buffer *out, const Value *list, ItemPrinter *print,
                              const void *state)
{
    Formatted result = FORMAT_EXACT;
    buffer_put(out, '[');
    for (size_t i = 0; i < list_of(list)->count && result != FORMAT_FAILED; i++) {
        const Value *item = &list_of(list)->items[i];
        buffer_add(out, i > 0 ? ", " : "");
        if (!print_may_go_on(m, out))
            return FORMAT_FAILED;
        result =
            print_both(result, item->kind == VALUE_LIST ? print_nested(m, out, item, print, state)
                                                        : print(m, out, item, true, state));
    }
    buffer_put(out, ']');
    return result;
}

Formatted print_each(Machine *m, Buffer *out, const Value *value, ItemPrinter *print,
                     const void *state)
{
    if (value->kind != VALUE_LIST)
        return print(m, out, value, false, state);
    return print_may_start(m, value) ? print_nested(m, out, value, print, state) : FORMAT_FAILED;
}

Format print_format_in_base(const Machine *m, const Number *x, int base)
{
    Format format = *m->format;
    format.base = base;
    if (number_is_integer(x)) {
        format.places = NO_PLACES;
        format.notation = NOTATION_AUTOMATIC;
    }
    return format;
}

Formatted print_fraction(Machine *m, Buffer *out, const Number *x)
{
    if (!known_value(x)) {
        context_fail(m->cx,
                     "a Real has no exact fraction; for a near one, write fraction(x, 1000)");
        return FORMAT_FAILED;
    }
    Format format = *m->format;
    format.as_fraction = true;
    return format_number(m->cx, out, known_value(x), &format);
}

Value print_take(Context *cx, Buffer *text, Formatted printed)
{
    if (printed != FORMAT_FAILED)
        return string_take(cx, text);
    buffer_free(text);
    return value_failure();
}
