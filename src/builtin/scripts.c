#include "builtin/desk.h"
#include "number/exact/integer.h"
#include "value/string.h"

Value builtin_print(const Call *call)
{
    return print_line(call->m, call->args, call->count, false, "\n");
}

static Value print_formatted(const Call *call)
{
    const Value text = builtin_format(call);
    return value_failed(&text) ? text
                               : value_replace(text, print_line(call->m, &text, 1, false, ""));
}

static Value assert_true(const Call *call)
{
    bool truth = false;
    if (!call->m->rules.test(call->m, call->args, &truth))
        return value_failure();
    if (truth)
        return value_none();
    const Value reason = call->count > 1 ? print_to_string(call->m, &call->args[1]) : value_none();
    if (value_failed(&reason))
        return reason;
    context_fail(call->cx, "assertion failed");
    if (reason.kind == VALUE_STRING) {
        Buffer visible = {0};
        const String *text = string_of(&reason);
        text_append_visible(&visible, text->bytes, MIN_OF(text->length, sizeof call->cx->message));
        context_advise(call->cx, ": %s", buffer_text(&visible));
        buffer_free(&visible);
    }
    call->cx->failure = FAILURE_ASSERTION;
    return value_replace(reason, value_failure());
}

static Number plain_argument(const Call *call, size_t index, Number otherwise)
{
    return index < call->count ? number_plain(call_argument(call, index)) : otherwise;
}

/* Whether |a - b| is within one of the three bounds. Trying each spares comparing the bounds. */
static bool is_close(const Call *call, const Number *gap, bool *close)
{
    Context *cx = call->cx;
    const Number zero = number_small(0);
    *close = false;
    for (size_t i = 0; i < 3 && !*close; i++) {
        const Number bound =
            i == 2 ? plain_argument(call, 3, zero)
                   : number_multiply(cx, plain_argument(call, 2, number_decimal(1, 9)),
                                     number_abs(cx, plain_argument(call, i, zero)));
        int order = 0;
        const bool decided = number_compare(cx, gap, &bound, &order);
        number_release(bound);
        if (!decided)
            return false;
        *close = order <= 0;
    }
    return true;
}

static Value approx(const Call *call)
{
    Context *cx = call->cx;
    for (size_t i = 2; i < call->count; i++) {
        int sign = 0;
        if (!number_sign(cx, &call->args[i], &sign))
            return value_failure();
        if (sign < 0)
            return number_fail(cx, "a tolerance cannot be negative");
    }
    const Number gap = number_abs(cx, number_subtract(cx, number_plain(call_argument(call, 0)),
                                                      number_plain(call_argument(call, 1))));
    bool close = false;
    return number_replace(gap, is_close(call, &gap, &close) ? value_bool(close) : value_failure());
}

static Value set_precision(const Call *call, bool (*set)(Context *, Format *, long))
{
    long count = 0;
    if (!number_require_integer(call->cx, call->args, call->builtin->name))
        return value_failure();
    if (!number_to_long(call->args, INT64_MIN, INT64_MAX, &count))
        count = number_exact_sign(call->args) * INT64_MAX;
    return set(call->cx, call->m->format, count) ? value_none() : value_failure();
}

static Value digits(const Call *call)
{
    return set_precision(call, format_set_digits);
}

Value builtin_places(const Call *call)
{
    return set_precision(call, format_set_places);
}

const Builtin builtin_scripts[] = {
    BUILTIN("print", "(...)", 0, ANY_COUNT, 0, builtin_print,
            "Prints its arguments on one line, with spaces between them.",
            "print(\"total:\", 2 + 3)", "total: 5"),
    BUILTIN("printf", "(spec, ...)", 1, ANY_COUNT, 0, print_formatted,
            "Prints the text that format gives. It adds no newline, so end the spec in \\n.",
            "printf(\"%s costs %.2f\\n\", \"tea\", 2.5)", "tea costs 2.50"),
    BUILTIN("assert", "(condition[, message])", 1, 2, 0, assert_true,
            "Stops the program with the message and status 1, unless the condition is true.",
            "assert(2 + 2 == 4, \"bad sum\"); \"fine\"", "fine"),
    BUILTIN("approx", "(a, b[, relative[, absolute]])", 2, 4, BUILTIN_ANALYTIC, approx,
            "Tells whether a and b differ by no more than relative times the larger, or by no more "
            "than absolute. These are 1e-9 and 0 unless given.",
            "approx(pi, 3.1416); approx(pi, 3.1416, 1e-4)", "false\ntrue"),
    BUILTIN("digits", "(n)", 1, 1, BUILTIN_NUMERIC, digits,
            "Prints n significant digits from here on, as the option -d does.", "digits(5); 200/3",
            "66.667"),
    BUILTIN("places", "(n)", 1, 1, BUILTIN_NUMERIC, builtin_places,
            "Prints exactly n places after the point from here on, as the option -p does.",
            "places(2); 200/3; 5", "66.67\n5.00"),
    {0},
};
