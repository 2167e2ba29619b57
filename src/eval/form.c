#include "eval/form.h"

#include "base/spelling.h"
#include "eval/print.h"
#include "eval/suggest.h"
#include "notation/duration.h"
#include "notation/size.h"
#include "number/real/functions.h"
#include "value/time.h"

typedef struct Form Form;
typedef Formatted Shower(Machine *m, Buffer *out, const Number *x, const Form *form);

struct Form {
    const char *name;
    Shower *show;
    int detail; /* a base or a Notation */
    const SizeUnit *size;
    const TimeUnit *time; /* such a form is given the seconds of a duration */
};

static Formatted show_in_base(Machine *m, Buffer *out, const Number *x, const Form *form)
{
    const Format format = print_format_in_base(m, x, form->detail);
    return format_number(m->cx, out, x, &format);
}

/* A fraction before a suffix would read back as a division by it. */
static Format decimal_format(const Machine *m)
{
    Format format = *m->format;
    format.base = 10;
    format.as_fraction = false;
    return format;
}

static Formatted show_in_notation(Machine *m, Buffer *out, const Number *x, const Form *form)
{
    Format format = decimal_format(m);
    format.notation = (Notation)form->detail;
    return format_number(m->cx, out, x, &format);
}

static Formatted show_fraction(Machine *m, Buffer *out, const Number *x, UNUSED const Form *form)
{
    return print_fraction(m, out, x);
}

static Formatted show_factors(Machine *m, Buffer *out, const Number *x, UNUSED const Form *form)
{
    return form_append_factors(m, out, x);
}

static Formatted show_multiple(Machine *m, Buffer *out, const Number *x, Number unit,
                               const char *gap, const char *suffix)
{
    const Format format = decimal_format(m);
    const Number count = number_divide(m->cx, number_plain(number_copy(x)), unit);
    const Formatted result =
        number_failed(&count) ? FORMAT_FAILED : format_number(m->cx, out, &count, &format);
    buffer_printf(out, "%s%s", gap, suffix);
    number_release(count);
    return result;
}

static Formatted show_percent(Machine *m, Buffer *out, const Number *x, UNUSED const Form *form)
{
    return show_multiple(m, out, x, number_decimal(1, 2), "", "%");
}

static Formatted show_degrees(Machine *m, Buffer *out, const Number *x, UNUSED const Form *form)
{
    return show_multiple(m, out, x, number_degrees(m->cx, number_small(1)), " ", "deg");
}

static Formatted show_size(Machine *m, Buffer *out, const Number *x, const Form *form)
{
    return show_multiple(m, out, x, number_small(form->size->bytes), " ", form->size->name);
}

/* Less than a KiB has no suffix, for there is none that would read back. */
static Formatted show_best_size(Machine *m, Buffer *out, const Number *x, UNUSED const Form *form)
{
    const Number size = number_abs(m->cx, number_plain(number_copy(x)));
    const SizeUnit *best = NULL;
    bool decided = !number_failed(&size);
    for (int i = 0, order = 0; i < SIZE_BINARY_UNITS && decided && order >= 0; i++) {
        const Number unit = number_small(size_units[i].bytes);
        decided = number_compare(m->cx, &size, &unit, &order);
        best = order >= 0 ? &size_units[i] : best;
    }
    number_release(size);
    if (!decided)
        return FORMAT_FAILED;
    return best ? show_size(m, out, x, &(Form){.size = best})
                : show_multiple(m, out, x, number_small(1), "", "");
}

static Formatted show_time(Machine *m, Buffer *out, const Number *seconds, const Form *form)
{
    const Number unit = time_unit_seconds(form->time);
    const bool is_one = number_is_short(seconds) && number_exact_compare(seconds, &unit) == 0;
    return show_multiple(m, out, seconds, unit, " ",
                         is_one ? form->time->name : form->time->plural);
}

static const Form forms[] = {
    {"hex", show_in_base, .detail = 16},
    {"hexadecimal", show_in_base, .detail = 16},
    {"oct", show_in_base, .detail = 8},
    {"octal", show_in_base, .detail = 8},
    {"bin", show_in_base, .detail = 2},
    {"binary", show_in_base, .detail = 2},
    {"base", .show = show_in_base},
    {"dec", show_in_notation, .detail = NOTATION_PLAIN},
    {"decimal", show_in_notation, .detail = NOTATION_PLAIN},
    {"sci", show_in_notation, .detail = NOTATION_SCIENTIFIC},
    {"eng", show_in_notation, .detail = NOTATION_ENGINEERING},
    {"fraction", .show = show_fraction},
    {"percent", .show = show_percent},
    {"factors", .show = show_factors},
    {"deg", .show = show_degrees},
    {"degrees", .show = show_degrees},
    {"size", .show = show_best_size},
};

/* Its `show` is NULL if there is none. */
static Form find_form(const Symbol *name)
{
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        if (text_equals_folded(name->name, name->length, forms[i].name))
            return forms[i];
    const SizeUnit *size = size_unit_named(name->name, name->length);
    const TimeUnit *time = time_unit_meant(name->name, name->length);
    return (Form){name->name, size ? show_size : time ? show_time : NULL, 0, size, time};
}

bool form_is_named(const Symbol *name)
{
    return find_form(name).show != NULL;
}

static const Hint hints[] = {
    {"rad radian radians", "an angle such as 90 deg is in radians already"},
    {"char ascii", "write chr(n)"},
    {"money currency", "write format(\"%'.2f\", x)"},
    {"date", "for a Unix time, write date(\"1970-01-01\") + seconds div 86400"},
    {"b bytes", "a size such as 4 KiB is in bytes already"},
    {"bits", "write bits(n) for an integer, or bits(x, Float32) for a float"},
    {"float double float16 float32 float64",
     "write Float32(x) to round, or tobits(x, Float32) for the pattern"},
};

static bool fail_unknown(Machine *m, const Node *name)
{
    const Symbol *symbol = name->symbol;
    const SizeUnit *size = size_unit_like(symbol->name, symbol->length);
    Spelling search = {.typed = symbol->name, .length = symbol->length, .cautious = true};
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        spelling_consider(&search, forms[i].name);
    machine_fail(m, name->span, "unknown form '%s'", symbol_excerpt(symbol).text);
    if (size || search.nearest)
        context_advise(m->cx, "; did you mean '%s'?", size ? size->name : search.nearest);
    else if (!suggest_hint(m->cx, symbol, hints, COUNT_OF(hints)))
        context_advise(m->cx, "; use hex, oct, bin, dec, base N, fraction, percent, sci, eng, "
                              "factors, deg, size, a size such as KiB, or a time such as min");
    return false;
}

static bool read_base(Machine *m, const Node *node, Form *form)
{
    const Value base = evaluate(m, node);
    long radix = 0;
    if (!value_failed(&base) && !number_to_long(&base, 2, 36, &radix))
        machine_fail(m, node->span, "a base is an integer from 2 to 36");
    value_release(base);
    form->detail = (int)radix;
    return radix >= 2 && radix <= 36;
}

static bool choose_form(Machine *m, const Node *name, Form *form)
{
    *form = find_form(name->symbol);
    if (!form->show)
        return fail_unknown(m, name);
    return !name->next || read_base(m, name->next, form);
}

static Formatted show_item(Machine *m, Buffer *out, const Value *item, UNUSED bool quoted,
                           const void *state)
{
    const Form *form = state;
    if (number_is_complex(item) && (form->show == show_in_base || form->show == show_in_notation))
        return form->show(m, out, item, form);
    if (form->time ? item->kind == VALUE_DURATION : value_is_number(item))
        return form->show(m, out, form->time ? duration_seconds(item) : item, form);
    context_fail(m->cx, "'to %s' takes %s, not %s", form->name,
                 form->time                ? "a duration, such as 90s or 3 days"
                 : number_is_complex(item) ? "a real number"
                                           : "a number",
                 machine_type_of(m, item).text);
    if (item->kind == VALUE_DURATION)
        context_advise(m->cx, "; for decimal hours, write 'to h'");
    return FORMAT_FAILED;
}

static Value show(Machine *m, const Node *node, const Value *value)
{
    Form form;
    if (value_failed(value) || !choose_form(m, node->child->next, &form))
        return value_failure();
    Buffer text = {0};
    const Formatted shown = print_each(m, &text, value, show_item, &form);
    return machine_check(m, print_take(m->cx, &text, shown), node->span);
}

Value evaluate_form(Machine *m, const Node *node)
{
    const Value value = evaluate(m, node->child);
    return value_replace(value, show(m, node, &value));
}

Flow execute_form(Machine *m, const Node *statement)
{
    const Value value = evaluate(m, statement->child);
    const Value text = show(m, statement, &value);
    const bool done = !value_failed(&text) && m->host.result(m->host.state, &text);
    value_release(text);
    machine_set_ans(m, done ? value : value_replace(value, value_failure()));
    return done ? FLOW_NEXT : FLOW_FAILED;
}
