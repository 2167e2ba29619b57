#include "table/rows.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum { BLOCK_BYTES = 16 };

void rows_free(Rows *rows)
{
    free(rows->row.fields);
    buffer_free(&rows->quoted_row);
    buffer_free(&rows->unquoted);
}

RowStatus rows_await_line(Rows *rows)
{
    size_t length = 0;
    if (LIKELY(rows->next < rows->end))
        return ROW_READ;
    if (!rows->read)
        return ROW_END;
    if (!rows->read(rows->context, &rows->next, &length))
        return ROW_FAILED;
    rows->end = rows->next + length;
    return length > 0 ? ROW_READ : ROW_END;
}

static inline Field take_up_to(Rows *rows, const char *stop)
{
    const Field line = {rows->next, (size_t)(stop - rows->next)};
    rows->next = stop + (stop < rows->end);
    rows->lines_read++;
    return line;
}

Field rows_take_line(Rows *rows)
{
    const char *newline = memchr(rows->next, '\n', (size_t)(rows->end - rows->next));
    return take_up_to(rows, newline ? newline : rows->end);
}

const char *rows_find_mark(const Rows *rows, const char *at, const char *end)
{
    const char *mark = rows->separator.mark;
    const char *found = mark[1] ? memmem(at, (size_t)(end - at), mark, strlen(mark))
                                : memchr(at, *mark, (size_t)(end - at));
    return found ? found : end;
}

/* A bit for each byte of the block at `at` that is LF or one of the two given. */
static inline unsigned find_in_block(const char *at, const char *end, char one, char other)
{
#ifdef __SSE2__
    if (LIKELY(end - at >= BLOCK_BYTES)) {
        const __m128i block = _mm_loadu_si128((const void *)at);
        const __m128i given = _mm_or_si128(_mm_cmpeq_epi8(block, _mm_set1_epi8(one)),
                                           _mm_cmpeq_epi8(block, _mm_set1_epi8(other)));
        return (unsigned)_mm_movemask_epi8(
            _mm_or_si128(given, _mm_cmpeq_epi8(block, _mm_set1_epi8('\n'))));
    }
#endif
    unsigned found = 0;
    for (int i = 0; i < BLOCK_BYTES && i < end - at; i++)
        found |= (unsigned)(at[i] == '\n' || at[i] == one || at[i] == other) << i;
    return found;
}

static inline void split_at_blanks(Rows *rows)
{
    const char *start = rows->next, *end = rows->end;
    for (const char *block = start;; block += BLOCK_BYTES) {
        for (unsigned found = find_in_block(block, end, ' ', '\t'); found; found &= found - 1) {
            const char *stop = block + __builtin_ctz(found);
            if (stop > start)
                rows_add_field(rows, start, (size_t)(stop - start));
            start = stop + 1;
            if (*stop == '\n') {
                rows->row.whole = take_up_to(rows, stop);
                return;
            }
        }
        if (end - block <= BLOCK_BYTES)
            break;
    }
    if (end > start)
        rows_add_field(rows, start, (size_t)(end - start));
    rows->row.whole = take_up_to(rows, end);
}

/* Splits a line that ends in LF and has no quote. False, with nothing taken, for any other. */
static inline bool split_plain(Rows *rows)
{
    const char *start = rows->next, *end = rows->end, mark = *rows->separator.mark;
    for (const char *block = start;; block += BLOCK_BYTES) {
        for (unsigned found = find_in_block(block, end, mark, '"'); found; found &= found - 1) {
            const char *stop = block + __builtin_ctz(found);
            rows_add_field(rows, start, (size_t)(stop - start));
            start = stop + 1;
            if (*stop == mark)
                continue;
            if (*stop == '"')
                return false;
            rows->row.whole = take_up_to(rows, stop);
            return true;
        }
        if (end - block <= BLOCK_BYTES)
            return false;
    }
}

static void split_at_runs(Rows *rows)
{
    const Field line = rows->row.whole = rows_take_line(rows);
    const bool at_gaps = rows->separator.kind == SPLIT_AT_GAPS;
    for (size_t start = 0, at = 0; at <= line.length; at++) {
        const char *here = line.text + at;
        if (at < line.length && *here != '\t' &&
            !(at_gaps && at + 1 < line.length && here[0] == ' ' && here[1] == ' '))
            continue;
        const Field field = field_trimmed((Field){line.text + start, at - start});
        if (field.length > 0)
            rows_add_field(rows, field.text, field.length);
        start = at;
    }
}

/* Markdown puts stars or backquotes around a cell that is to stand out. */
static Field undecorated(Field cell)
{
    cell = field_trimmed(cell);
    while (cell.length > 2 && (*cell.text == '*' || *cell.text == '`') &&
           cell.text[cell.length - 1] == *cell.text)
        cell = (Field){cell.text + 1, cell.length - 2};
    return cell;
}

static void split_at_bars(Rows *rows)
{
    const Field line = field_trimmed(rows->row.whole = rows_take_line(rows));
    const size_t size = strlen(rows->separator.mark);
    const char *start = line.text, *end = start + line.length;
    const bool is_framed =
        start < end && start == rows->row.whole.text && rows_find_mark(rows, start, end) == start;
    for (const char *at = start += is_framed ? size : 0; start < end || !is_framed; at += size) {
        at = rows_find_mark(rows, at, end);
        if (at < end && at > start && at[-1] == '\\')
            continue;
        const Field cell = undecorated((Field){start, (size_t)(at - start)});
        rows_add_field(rows, cell.text, cell.length);
        if (at == end)
            break;
        start = at + size;
    }
}

OUT_OF_LINE static RowStatus split_any(Rows *rows)
{
    rows->row.count = 0;
    if (rows->separator.kind == SPLIT_AT_MARK) {
        rows->row.whole = rows_take_line(rows);
        return rows_split_quoted(rows);
    }
    (rows->separator.kind == SPLIT_AT_BARS ? split_at_bars : split_at_runs)(rows);
    return ROW_READ;
}

static inline bool is_empty(const Row *row)
{
    for (size_t i = 0; i < row->count; i++) {
        const Field *field = &row->fields[i];
        if (field->length > 0 && ((signed char)*field->text > ' ' || !field_is_blank(*field)))
            return false;
    }
    return true;
}

RowStatus rows_next(Rows *rows)
{
    const Separator *separator = &rows->separator;
    for (rows->row.after_gap = false;; rows->row.after_gap = true) {
        RowStatus status = rows_await_line(rows);
        if (status != ROW_READ)
            return status;
        rows->row.line = rows->lines_read + 1;
        rows->row.count = 0;
        if (separator->kind == SPLIT_AT_BLANKS)
            split_at_blanks(rows);
        else if (separator->kind != SPLIT_AT_MARK || separator->mark[1] || !split_plain(rows))
            status = split_any(rows);
        if (status != ROW_READ || !is_empty(&rows->row))
            return status;
    }
}
