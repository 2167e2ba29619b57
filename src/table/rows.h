/* Lines into rows of fields: at blanks, or at a separator with the quoting of RFC 4180. */
#ifndef TABLE_ROWS_H
#define TABLE_ROWS_H

#include "base/memory.h"
#include "table/row.h"

enum { LIMIT_QUOTED_ROW_BYTES = 100000000 };

typedef enum {
    SPLIT_AT_BLANKS,
    SPLIT_AT_GAPS,     /* two blanks or more, so a field may hold single ones */
    SPLIT_AT_TAB_RUNS, /* where tabs align the fields, and none is empty */
    SPLIT_AT_BARS,     /* of a drawn table, whose frame and padding are dropped */
    SPLIT_AT_MARK,
} SplitKind;

typedef struct {
    SplitKind kind;
    char mark[5]; /* one character, for the last two kinds */
} Separator;

static inline bool separator_is(const Separator *separator, char mark)
{
    return separator->mark[0] == mark;
}

/* Gives whole lines, or a length of zero at the end. */
typedef bool LineReader(void *context, const char **text, size_t *length);

typedef struct {
    LineReader *read; /* may be NULL */
    void *context;
    Separator separator;
    size_t width;           /* of the table, if known; it settles doubtful quotes */
    const char *next, *end; /* what is left of the lines last read */
    long lines_read;

    Row row; /* valid until the next */
    size_t capacity;
    Buffer quoted_row, unquoted;
    const char *problem;
} Rows;

typedef enum {
    ROW_READ,
    ROW_MALFORMED, /* `problem` says how; the next row can still be read */
    ROW_END,
    ROW_FAILED,
} RowStatus;

/* Rows with nothing but empty fields are skipped. */
RowStatus rows_next(Rows *rows);
void rows_free(Rows *rows);

static inline void rows_add_field(Rows *rows, const char *text, size_t length)
{
    Row *row = &rows->row;
    if (UNLIKELY(row->count == rows->capacity))
        row->fields = memory_grow(row->fields, &rows->capacity, row->count + 1, sizeof(Field));
    row->fields[row->count++] = (Field){text, length};
}

/* These serve quoted.c. The first gives ROW_READ if a line waits at `next`. */
RowStatus rows_await_line(Rows *rows);
Field rows_take_line(Rows *rows);
const char *rows_find_mark(const Rows *rows, const char *at, const char *end);

/* quoted.c: splits the line in `row.whole`, and the later ones that its quotes take in. */
RowStatus rows_split_quoted(Rows *rows);

#endif
