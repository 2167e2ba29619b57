/*
 * Rows that hold quotes. Where they do not follow RFC 4180, as in 5" disk or "Big" box, they are
 * taken as text, provided that the row then has as many fields as the table.
 */
#include "table/rows.h"

static size_t mark_length(const Rows *rows)
{
    return rows->separator.mark[1] ? strlen(rows->separator.mark) : 1;
}

static bool at_mark(const Rows *rows, const char *at, const char *end)
{
    const size_t size = mark_length(rows);
    return *at == *rows->separator.mark &&
           (size == 1 || ((size_t)(end - at) >= size && !memcmp(at, rows->separator.mark, size)));
}

static const char *skip_spaces(const Rows *rows, const char *at, const char *end)
{
    while (at < end && (*at == ' ' || *at == '\t') && !at_mark(rows, at, end))
        at++;
    return at;
}

/* Just inside the field's opening quote, or NULL. Spreadsheets write ="007" to keep a cell text. */
static const char *after_opening(const Rows *rows, const char *at, const char *end)
{
    at = skip_spaces(rows, at, end);
    at += end - at > 1 && at[0] == '=' && at[1] == '"';
    return at < end && *at == '"' ? at + 1 : NULL;
}

/* The first quote that ends a field, or NULL. `strictly`, no other quote may come before it. */
static const char *find_closing(const Rows *rows, const char *at, const char *end, bool strictly)
{
    for (; (at = memchr(at, '"', (size_t)(end - at))); at++) {
        const char *after = skip_spaces(rows, at + 1, end);
        if (after == end || at_mark(rows, after, end))
            return at;
        if (strictly)
            break;
    }
    return NULL;
}

/* Splits the one line, and leaves inner quotes as they are. `strictly`, it fails at such a quote.
 */
static bool split_in_place(Rows *rows, Field line, bool strictly)
{
    const char *at = line.text, *end = at + line.length;
    const bool at_tabs = separator_is(&rows->separator, '\t');
    rows->row.count = 0;
    for (;; at += mark_length(rows)) {
        const char *inside = after_opening(rows, at, end);
        const char *limit = !strictly && at_tabs ? rows_find_mark(rows, at, end) : end;
        const char *closing = inside ? find_closing(rows, inside, limit, strictly) : NULL;
        if (inside && !closing && strictly)
            return false;
        const char *stop =
            closing ? skip_spaces(rows, closing + 1, end) : rows_find_mark(rows, at, end);
        if (closing)
            rows_add_field(rows, inside, (size_t)(closing - inside));
        else
            rows_add_field(rows, at, (size_t)(stop - at));
        if ((at = stop) == end)
            return true;
    }
}

static RowStatus fail_malformed(Rows *rows, const char *problem)
{
    rows->problem = problem;
    return ROW_MALFORMED;
}

static size_t count_fields(const Rows *rows, const char *at, const char *end)
{
    size_t count = 1;
    for (; (at = rows_find_mark(rows, at, end)) < end; at += mark_length(rows))
        count++;
    return count;
}

/* Among tabs, a line that is a whole row takes in no other that is one too. */
static bool is_stray_quote(const Rows *rows, RowStatus next_line)
{
    const Buffer *row = &rows->quoted_row;
    if (!separator_is(&rows->separator, '\t') || rows->lines_read > rows->row.line)
        return false;
    const size_t own = count_fields(rows, row->bytes, row->bytes + row->length);
    if (own < MAX_OF(rows->width, 2) || next_line != ROW_READ)
        return own >= MAX_OF(rows->width, 2);
    const char *newline = memchr(rows->next, '\n', (size_t)(rows->end - rows->next));
    return count_fields(rows, rows->next, newline ? newline : rows->end) >= own;
}

static RowStatus take_in_line(Rows *rows)
{
    const RowStatus status = rows_await_line(rows);
    if (status == ROW_FAILED)
        return status;
    if (status == ROW_END || is_stray_quote(rows, status))
        return fail_malformed(rows, "this quote is never closed");
    if (rows->quoted_row.length > LIMIT_QUOTED_ROW_BYTES)
        return fail_malformed(rows, "this quote is not closed within the limit of 100 MB");
    const Field line = rows_take_line(rows);
    buffer_put(&rows->quoted_row, '\n');
    buffer_append(&rows->quoted_row, line.text, line.length);
    return ROW_READ;
}

/* Reads from just after an opening quote to just after its closing one, over any number of lines.
 */
static RowStatus read_quoted(Rows *rows, size_t *at)
{
    const Buffer *row = &rows->quoted_row;
    for (;; ++*at) {
        const RowStatus status = *at < row->length ? ROW_READ : take_in_line(rows);
        if (status != ROW_READ)
            return status;
        if (row->bytes[*at] == '"' && (++*at == row->length || row->bytes[*at] != '"'))
            return ROW_READ;
        buffer_put(&rows->unquoted, row->bytes[*at]);
    }
}

/* Appends one field's text to `unquoted`, and leaves `*at` at the separator or the row's end. */
static RowStatus read_field(Rows *rows, size_t *at)
{
    const Buffer *row = &rows->quoted_row;
    const char *start = row->bytes + *at, *end = row->bytes + row->length;
    const char *inside = after_opening(rows, start, end);
    if (!inside) {
        const size_t length = (size_t)(rows_find_mark(rows, start, end) - start);
        buffer_append(&rows->unquoted, start, length);
        *at += length;
        return ROW_READ;
    }
    *at = (size_t)(inside - row->bytes);
    const RowStatus status = read_quoted(rows, at);
    if (status != ROW_READ)
        return status;
    end = row->bytes + row->length;
    const char *after = skip_spaces(rows, row->bytes + *at, end);
    *at = (size_t)(after - row->bytes);
    return after == end || at_mark(rows, after, end)
               ? ROW_READ
               : fail_malformed(rows, "text follows the closing quote");
}

/* A cell that a spreadsheet is to keep as text may be quoted twice, as "=""007""". */
static Field without_formula(Field cell)
{
    const bool is_formula =
        cell.length > 2 && !memcmp(cell.text, "=\"", 2) && cell.text[cell.length - 1] == '"';
    return is_formula ? (Field){cell.text + 2, cell.length - 3} : cell;
}

static RowStatus split_by_copying(Rows *rows)
{
    Row *row = &rows->row;
    row->count = rows->unquoted.length = 0;
    for (size_t at = 0; at <= rows->quoted_row.length; at += mark_length(rows)) {
        const size_t start = rows->unquoted.length;
        const RowStatus status = read_field(rows, &at);
        if (status != ROW_READ)
            return status;
        rows_add_field(rows, "", rows->unquoted.length - start);
    }
    const char *text = buffer_text(&rows->unquoted);
    for (size_t i = 0; i < row->count; i++) {
        const size_t length = row->fields[i].length;
        row->fields[i] = without_formula((Field){text, length});
        text += length;
    }
    return ROW_READ;
}

RowStatus rows_split_quoted(Rows *rows)
{
    Row *row = &rows->row;
    if (split_in_place(rows, row->whole, true))
        return ROW_READ;
    rows->quoted_row.length = 0;
    buffer_append(&rows->quoted_row, row->whole.text, row->whole.length);
    const bool is_remark = *row->whole.text == '#' && rows->width == 0;
    const RowStatus status = is_remark ? ROW_MALFORMED : split_by_copying(rows);
    const size_t count = row->count;
    row->whole = (Field){rows->quoted_row.bytes, rows->quoted_row.length};
    if (status != ROW_MALFORMED || rows->lines_read > row->line)
        return status;
    split_in_place(rows, row->whole, false);
    if (is_remark || row->count == rows->width || (rows->width == 0 && row->count > 1))
        return ROW_READ;
    row->count = MIN_OF(count, row->count);
    return status;
}
