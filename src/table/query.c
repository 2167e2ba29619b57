#include "table/query.h"

bool query_has_needs(const Query *query)
{
    for (size_t i = 0; i < query->want_count; i++)
        if (query->wants[i].is_needed)
            return true;
    return false;
}

bool query_has_names(const Query *query)
{
    for (size_t i = 0; i < query->want_count; i++)
        if (query->wants[i].number == 0)
            return true;
    return false;
}

bool query_finds_number(const Query *query, const Row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (field_has_digit(row->fields[i]) && (query_kind(query, row->fields[i]) & CELL_NUMBER))
            return true;
    return false;
}

/* Blanks may stand between a number and its sign or unit, and empty fields may trail it. */
const Field *query_only_field(const Query *query, const Separator *separator, const Row *row)
{
    if (row->count == 1 || separator->kind != SPLIT_AT_BLANKS)
        return row_filled_width(row) <= 1 ? row->fields : NULL;
    size_t with_digits = 0;
    for (size_t i = 0; i < row->count; i++)
        with_digits += field_has_digit(row->fields[i]);
    const unsigned kind = query_kind(query, row->whole);
    return (with_digits <= 1 && kind) || (kind & (CELL_DURATION | CELL_MONEY)) ? &row->whole : NULL;
}

PRINTF_LIKE(3, 0)
static void say(const Query *query, bool is_error, const char *format, va_list values)
{
    Buffer text = {0};
    buffer_vprintf(&text, format, values);
    query->say(query->context, is_error, buffer_text(&text));
    buffer_free(&text);
}

bool query_fail(const Query *query, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    say(query, true, format, values);
    va_end(values);
    return false;
}

void query_warn(const Query *query, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    say(query, false, format, values);
    va_end(values);
}
