/* Values as text. */
#include "eval/print.h"

#include "base/limits.h"
#include "notation/date.h"
#include "notation/duration.h"
#include "value/dict.h"
#include "value/range.h"
#include "value/string.h"
#include "value/time.h"

static char escape_letter(char c)
{
    return (char)(c == '"' || c == '\\' ? c
                  : c == '\n'           ? 'n'
                  : c == '\t'           ? 't'
                  : c == '\r'           ? 'r'
                                        : '\0');
}

static bool print_quoted(Context *cx, Buffer *out, const String *string)
{
    size_t escapes = 0;
    for (size_t at = 0; at < string->length; at++)
        escapes += escape_letter(string->bytes[at]) != '\0';
    if (!string_may_hold(cx, out->length + string->length + escapes))
        return false;
    buffer_put(out, '"');
    for (size_t start = 0, at = 0; at <= string->length; at++) {
        const char letter = escape_letter(string->bytes[at]);
        if (!letter && at < string->length)
            continue;
        if (at > start)
            text_append_visible(out, string->bytes + start, at - start);
        buffer_append(out, letter ? (const char[]){'\\', letter} : "\"", letter ? 2 : 1);
        start = at + 1;
    }
    return true;
}

/* `keys` may be NULL. A record's keys are names, and are not quoted. */
static Formatted print_items(Machine *m, Buffer *out, const List *keys, const List *items,
                             bool quote_keys)
{
    Formatted result = FORMAT_EXACT;
    buffer_put(out, keys ? '{' : '[');
    for (size_t i = 0; i < items->count && result != FORMAT_FAILED; i++) {
        buffer_add(out, i > 0 ? ", " : "");
        if (keys) {
            result = print_both(result, print_value(m, out, &keys->items[i], quote_keys));
            buffer_add(out, ": ");
        }
        result = print_both(result, print_value(m, out, &items->items[i], true));
    }
    buffer_put(out, keys ? '}' : ']');
    return result;
}

static Formatted print_dict(Machine *m, Buffer *out, const Dict *dict, bool quote_keys)
{
    return print_items(m, out, list_of(&dict->keys), list_of(&dict->values), quote_keys);
}

static Formatted print_range(Machine *m, Buffer *out, const Range *range)
{
    Format whole = format_default();
    whole.base = m->format->base;
    whole.grouped = m->format->grouped;
    whole.group_mark = m->format->group_mark;
    format_number(m->cx, out, &range->first, &whole);
    buffer_add(out, range->spelling);
    format_number(m->cx, out, &range->end, &whole);
    if (range->has_step) {
        buffer_add(out, " by ");
        format_number(m->cx, out, &range->step, &whole);
    }
    return FORMAT_EXACT;
}

Formatted print_shared(Machine *m, Buffer *out, const Value *value, bool quoted)
{
    if (value_is_number(value) || number_is_complex(value))
        return format_number(m->cx, out, value, m->format);
    switch (object_unwrap(value)->kind) {
    case NUMBER_VARYING:
        context_fail(m->cx, "an expression in an unknown has no value to print");
        return FORMAT_FAILED;
    case VALUE_LIST:
        return print_items(m, out, NULL, list_of(object_unwrap(value)), true);
    case VALUE_DICT:
        return print_dict(m, out, dict_of(value), true);
    case VALUE_RANGE:
        return print_range(m, out, range_of(value));
    case VALUE_OBJECT:
        buffer_printf(out, "%s ", object_of(value)->class->name);
        return print_dict(m, out, dict_of(&object_of(value)->contents), false);
    case VALUE_STRING:
        if (quoted)
            return print_quoted(m->cx, out, string_of(value)) ? FORMAT_EXACT : FORMAT_FAILED;
        buffer_append(out, string_of(value)->bytes, string_of(value)->length);
        break;
    case VALUE_DURATION:
        return duration_format(m->cx, out, duration_seconds(value), m->format);
    case VALUE_DATE:
        date_append(out, value->small);
        break;
    case VALUE_BOOL:
        buffer_add(out, value->small ? "true" : "false");
        break;
    case VALUE_TYPE:
        m->rules.name_type(out, value->pointer);
        break;
    default:
        buffer_add(out, m->rules.nil_name);
    }
    return FORMAT_EXACT;
}

/* Shared parts and cycles let small data stand for endless text, so it is measured first. */
static bool fits(Context *cx, const Value *value, int depth, long *items_left)
{
    if (value->kind == VALUE_OBJECT)
        value = &object_of(value)->contents;
    if (value->kind == VALUE_DICT)
        value = &dict_of(value)->values;
    if (value->kind != VALUE_LIST)
        return true;
    *items_left -= (long)list_of(value)->count;
    if (*items_left < 0)
        return context_fail(cx, "more items to print than the limit of %d", LIMIT_ITEMS);
    if (depth == LIMIT_NESTING)
        return context_fail(cx, "this holds itself, or is nested deeper than the limit of %d",
                            LIMIT_NESTING);
    bool within = context_has_stack(cx);
    for (size_t i = 0; within && i < list_of(value)->count; i++)
        within = fits(cx, &list_of(value)->items[i], depth + 1, items_left);
    return within;
}

bool print_may_start(Machine *m, const Value *value)
{
    long items_left = LIMIT_ITEMS;
    return m->print_depth > 0 || fits(m->cx, value, 0, &items_left);
}

bool print_may_go_on(Machine *m, const Buffer *out)
{
    return string_may_hold(m->cx, out->length) && context_poll(m->cx) && context_has_stack(m->cx);
}

Formatted print_value(Machine *m, Buffer *out, const Value *value, bool quoted)
{
    if ((value->kind & KIND_HEAP) && !(print_may_start(m, value) && print_may_go_on(m, out)))
        return FORMAT_FAILED;
    m->print_depth++;
    const Formatted result = m->rules.print(m, out, value, quoted);
    m->print_depth--;
    return result;
}

Value print_to_string(Machine *m, const Value *value)
{
    if (value->kind == VALUE_STRING)
        return value_copy(value);
    Buffer text = {0};
    return print_take(m->cx, &text, print_value(m, &text, value, false));
}

Value print_line(Machine *m, const Value *values, size_t count, bool quoted, const char *after)
{
    Buffer text = {0};
    bool done = true;
    for (size_t i = 0; i < count && done; i++) {
        buffer_add(&text, i > 0 ? " " : "");
        done = print_value(m, &text, &values[i], quoted) != FORMAT_FAILED;
    }
    buffer_add(&text, after);
    done = done && m->host.write(m->host.state, text.bytes, text.length);
    buffer_free(&text);
    return done ? value_none() : value_failure();
}
