/* $1, $2, ...: the fields of the row that the host is at. */
#include "api/fields.h"

#include "base/memory.h"
#include "notation/data_short.h"
#include "notation/duration.h"
#include "value/string.h"
#include "value/time.h"

enum { LEAST_MONEY = 10, MOST_STYLES = 1 << 20 };

void calx_on_field(Calx *calx, CalxFieldReader *read, void *context)
{
    calx->read_field = read;
    calx->field_context = context;
}

void fields_free(Calx *calx)
{
    free(calx->field_styles);
}

DataStyle *fields_new_style(Calx *calx, size_t field)
{
    if (field >= MOST_STYLES)
        return &calx->data;
    calx->field_styles = memory_resize(calx->field_styles, (field + 1) * sizeof(DataStyle));
    while (calx->field_style_count <= field)
        calx->field_styles[calx->field_style_count++] = (DataStyle){.mark = calx->data.mark};
    return &calx->field_styles[field];
}

void calx_set_field_mark(Calx *calx, size_t field, char mark)
{
    if (calx->data.mark != DECIMAL_MARK_UNKNOWN || field >= MOST_STYLES)
        return;
    DataStyle *style = fields_style(calx, field);
    style->mark = mark == '.'   ? DECIMAL_MARK_POINT
                  : mark == ',' ? DECIMAL_MARK_COMMA
                                : DECIMAL_MARK_UNKNOWN;
    style->is_inferred = true;
    style->saw_decimal_comma = style->saw_doubtful_point = false;
}

static bool is_duration(const char **text, size_t *length)
{
    while (*length > 0 && (**text == ' ' || **text == '\t')) {
        ++*text;
        --*length;
    }
    while (*length > 0 && ((*text)[*length - 1] == ' ' || (*text)[*length - 1] == '\t'))
        --*length;
    return duration_is_spelled(*text, *length);
}

unsigned calx_classify_cell(const char *text, size_t length)
{
    const DataLook look = data_look(text, length);
    if (look.is_missing)
        return CALX_CELL_EMPTY;
    if (!look.with_point && !look.with_comma)
        return is_duration(&text, &length) ? CALX_CELL_DURATION : 0;
    return (look.with_point ? CALX_CELL_WITH_POINT : 0U) |
           (look.with_comma ? CALX_CELL_WITH_COMMA : 0U) |
           (look.two_ways ? CALX_CELL_TWO_WAYS : 0U) | (look.is_money ? CALX_CELL_MONEY : 0U);
}

Value fields_parse(Calx *calx, const char *text, size_t length, DataStyle *style)
{
    const Number x = data_read(&calx->cx, text, length, style);
    if (!number_failed(&x) || !is_duration(&text, &length))
        return x;
    return duration_new(duration_read(&calx->cx, text, length));
}

/* A host's text is not trusted to be UTF-8, which every String must be. */
OUT_OF_LINE static Value mended_text(Context *cx, const char *text, size_t length)
{
    Buffer valid = {0};
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        at += text_decode(text + at, length - at, &character);
        text_encode(&valid, character);
    }
    return string_take(cx, &valid);
}

static Value field_text(Context *cx, const char *text, size_t length)
{
    unsigned char seen = 0;
    for (size_t at = 0; at < length; at++)
        seen |= (unsigned char)text[at];
    if (seen >= 0x80)
        return mended_text(cx, text, length);
    return string_may_hold(cx, length) ? string_new(text, length) : value_failure();
}

/* Where there are no rows, $12 is money. One digit is more likely a field or a shell's argument. */
static Value read_without_row(Context *cx, size_t number)
{
    if (number == FIELD_UNBOUND)
        return number_fail(cx, "a $ before a name stands for a column, and has a value only in "
                               "--each; to pass in a shell variable, use -v NAME=VALUE");
    if (number >= LEAST_MONEY)
        return number_small((int64_t)number);
    return number_fail(cx,
                       "$%zu is a field of a row, and has a value only in --each; for money, "
                       "write $%zu.00 or %zu",
                       number, number, number);
}

static Value fail_absent(Context *cx, size_t number)
{
    context_fail(cx, "the row has no field %zu", number);
    cx->failure = FAILURE_BAD_FIELD;
    return value_failure();
}

Value fields_read(void *state, size_t number, FieldUse use)
{
    Calx *calx = state;
    Context *cx = &calx->cx;
    const char *text = NULL;
    size_t length = 0;
    if (UNLIKELY(!calx->read_field || number == FIELD_UNBOUND))
        return read_without_row(cx, number);
    /* A row of several fields is text, even where its blanks could be a number's grouping. */
    if (number == 0 && host_read_field(calx, 2, &text, &length))
        use = FIELD_TEXT;
    if (!host_read_field(calx, number, &text, &length))
        return fail_absent(cx, number);
    if (use == FIELD_TEXT || (use == FIELD_EITHER && !fields_is_plain_integer(text, length)))
        return field_text(cx, text, length);
    DataStyle *style = fields_style(calx, number);
    ShortData found;
    if (data_read_short(text, length, style, &found))
        return number_decimal(found.mantissa, found.scale);
    const Value x = fields_parse(calx, text, length, style);
    if (value_failed(&x) && use == FIELD_OPTIONAL && cx->failure == FAILURE_EMPTY_FIELD)
        return value_nil();
    if (value_failed(&x))
        context_advise(cx, " (field %zu)", number);
    return x;
}
