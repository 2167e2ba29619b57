/* $1, $2, ...: the fields of the row that the host is at. */
#include "api/calculator.h"
#include "value/string.h"

void calx_on_field(Calx *calx, CalxFieldReader *read, void *context)
{
    calx->read_field = read;
    calx->field_context = context;
}

/* A host's text is not trusted to be UTF-8, which every String must be. */
static Value field_text(Context *cx, const char *text, size_t length)
{
    Buffer valid = {0};
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        at += text_decode(text + at, length - at, &character);
        text_encode(&valid, character);
    }
    return string_take(cx, &valid);
}

/* 7 is, but 007, 1e1 and 7.10 may be names, which reading them as numbers would merge. */
static bool is_plain_integer(const char *text, size_t length)
{
    const size_t start = length > 0 && *text == '-';
    const size_t digits = text_leading_digits(text + start, length - start);
    return digits > 0 && start + digits == length && (text[start] != '0' || length == 1);
}

Value fields_read(void *state, size_t number, FieldUse use)
{
    Calx *calx = state;
    Context *cx = &calx->cx;
    const char *text = NULL;
    size_t length = 0;
    if (!calx->read_field)
        return number_fail(cx, "$%zu is a field of a row, and has a value only in --each", number);
    /* A row of several fields is text, even where its blanks could be a number's grouping. */
    if (number == 0 && calx->read_field(calx->field_context, 2, &text, &length))
        use = FIELD_TEXT;
    if (!calx->read_field(calx->field_context, number, &text, &length)) {
        context_fail(cx, "the row has no field %zu", number);
        cx->failure = FAILURE_BAD_FIELD;
        return value_failure();
    }
    if (use == FIELD_TEXT || (use == FIELD_EITHER && !is_plain_integer(text, length)))
        return field_text(cx, text, length);
    const Number x = data_read(cx, text, length, &calx->data);
    if (number_failed(&x) && use == FIELD_OPTIONAL && cx->failure == FAILURE_EMPTY_FIELD)
        return value_nil();
    if (number_failed(&x))
        context_advise(cx, " (field %zu)", number);
    return x;
}
