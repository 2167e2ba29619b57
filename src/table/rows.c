#include "table/rows.h"

#include "base/memory.h"
#include "base/text.h"

void table_free(Table *table)
{
    free(table->fields);
    buffer_free(&table->quoted_row);
    buffer_free(&table->unquoted);
}

static size_t space_at(const char *text, size_t length)
{
    uint32_t character = 0;
    const size_t size = text_decode(text, length, &character);
    return character == ' ' || character == '\t' || character == '\n' ||
                   text_is_wide_space(character)
               ? size
               : 0;
}

Field field_trimmed(Field field)
{
    const char *start = NULL, *end = field.text;
    for (size_t at = 0; at < field.length;) {
        const size_t space = space_at(field.text + at, field.length - at);
        if (space == 0) {
            start = start ? start : field.text + at;
            end = field.text + at + 1;
        }
        at += MAX_OF(space, 1);
    }
    return start ? (Field){start, (size_t)(end - start)} : (Field){field.text, 0};
}

static inline void add_field(Table *table, const char *text, size_t length)
{
    if (UNLIKELY(table->count == table->capacity))
        table->fields =
            memory_grow(table->fields, &table->capacity, table->count + 1, sizeof(Field));
    table->fields[table->count++] = (Field){text, length};
}

static RowStatus refill(Table *table)
{
    size_t length = 0;
    if (!table->read(table->context, &table->next, &length))
        return ROW_FAILED;
    table->end = table->next + length;
    return length > 0 ? ROW_READ : ROW_END;
}

static Field take_line(Table *table, const char *newline)
{
    const Field line = {table->next, (size_t)((newline ? newline : table->end) - table->next)};
    table->next = newline && newline < table->end ? newline + 1 : table->end;
    table->lines_read++;
    return line;
}

static Field find_line(Table *table)
{
    return take_line(table, memchr(table->next, '\n', (size_t)(table->end - table->next)));
}

static inline void split_at_blanks(Table *table)
{
    const char *at = table->next, *end = table->end;
    for (;; at++) {
        const char *start = at;
        while (at < end && ((unsigned char)*at > ' ' || (*at != ' ' && *at != '\t' && *at != '\n')))
            at++;
        if (at > start)
            add_field(table, start, (size_t)(at - start));
        if (at == end || *at == '\n')
            break;
    }
    table->whole = take_line(table, at);
}

static bool at_separator(const Table *table, const char *at, const char *end)
{
    const Field *separator = &table->separator;
    return *at == *separator->text &&
           (separator->length == 1 || ((size_t)(end - at) >= separator->length &&
                                       memcmp(at, separator->text, separator->length) == 0));
}

static const char *field_end(const Table *table, const char *at, const char *end)
{
    while (at < end && !at_separator(table, at, end))
        at++;
    return at;
}

static const char *skip_spaces(const Table *table, const char *at, const char *end)
{
    while (at < end && (*at == ' ' || *at == '\t') && !at_separator(table, at, end))
        at++;
    return at;
}

static RowStatus fail_malformed(Table *table, const char *problem)
{
    table->problem = problem;
    return ROW_MALFORMED;
}

/* Reads from just after an opening quote to just after its closing one, over any number of lines.
 */
static RowStatus read_quoted(Table *table, size_t *at)
{
    Buffer *row = &table->quoted_row;
    for (;; ++*at) {
        if (*at == row->length) {
            const RowStatus status = table->next < table->end ? ROW_READ : refill(table);
            if (status != ROW_READ)
                return status == ROW_END ? fail_malformed(table, "this quote is never closed")
                                         : status;
            const Field line = find_line(table);
            buffer_put(row, '\n');
            buffer_append(row, line.text, line.length);
        }
        if (row->bytes[*at] == '"' && (++*at == row->length || row->bytes[*at] != '"'))
            return ROW_READ;
        buffer_put(&table->unquoted, row->bytes[*at]);
    }
}

/* Appends one field's text to `unquoted`, and leaves `*at` at the separator or the row's end. */
static RowStatus read_field(Table *table, size_t *at)
{
    const Buffer *row = &table->quoted_row;
    const char *start = row->bytes + *at, *end = row->bytes + row->length;
    const char *first = skip_spaces(table, start, end);
    if (first == end || *first != '"') {
        const size_t length = (size_t)(field_end(table, start, end) - start);
        buffer_append(&table->unquoted, start, length);
        *at += length;
        return ROW_READ;
    }
    *at = (size_t)(first + 1 - row->bytes);
    const RowStatus status = read_quoted(table, at);
    if (status != ROW_READ)
        return status;
    end = row->bytes + row->length;
    const char *after = skip_spaces(table, row->bytes + *at, end);
    *at = (size_t)(after - row->bytes);
    return after == end || at_separator(table, after, end)
               ? ROW_READ
               : fail_malformed(
                     table, "text follows the closing quote; is the separator (-F) the right one?");
}

OUT_OF_LINE static RowStatus split_with_quotes(Table *table)
{
    Buffer *row = &table->quoted_row, *unquoted = &table->unquoted;
    row->length = unquoted->length = 0;
    buffer_append(row, table->whole.text, table->whole.length);
    for (size_t at = 0; at <= row->length; at += table->separator.length) {
        const size_t start = unquoted->length;
        const RowStatus status = read_field(table, &at);
        if (status != ROW_READ)
            return status;
        add_field(table, NULL, unquoted->length - start);
    }
    const char *text = buffer_text(unquoted);
    for (size_t i = 0; i < table->count; text += table->fields[i++].length)
        table->fields[i].text = text;
    table->whole = (Field){row->bytes, row->length};
    return ROW_READ;
}

static RowStatus split_at_separator(Table *table)
{
    table->whole = find_line(table);
    const char *at = table->whole.text, *end = at + table->whole.length;
    if (memchr(at, '"', table->whole.length))
        return split_with_quotes(table);
    for (;;) {
        const char *stop = field_end(table, at, end);
        add_field(table, at, (size_t)(stop - at));
        if (stop == end)
            return ROW_READ;
        at = stop + table->separator.length;
    }
}

static inline bool is_empty_row(const Table *table)
{
    for (size_t i = 0; i < table->count; i++) {
        const Field *field = &table->fields[i];
        if (field->length > 0 &&
            ((signed char)*field->text > ' ' || field_trimmed(*field).length > 0))
            return false;
    }
    return true;
}

RowStatus table_next_row(Table *table)
{
    for (;;) {
        RowStatus status = table->next < table->end ? ROW_READ : refill(table);
        if (status != ROW_READ)
            return status;
        table->line = table->lines_read + 1;
        table->count = 0;
        if (table->separator.length > 0)
            status = split_at_separator(table);
        else
            split_at_blanks(table);
        if (status != ROW_READ || !is_empty_row(table))
            return status;
    }
}
