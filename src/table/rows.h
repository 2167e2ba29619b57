/* Lines into rows of fields: at runs of blanks, or at a separator with the quoting of RFC 4180. */
#ifndef TABLE_ROWS_H
#define TABLE_ROWS_H

#include <stdbool.h>

#include "base/buffer.h"

typedef struct {
    const char *text;
    size_t length;
} Field;

typedef struct {
    bool (*read)(void *context, const char **text, size_t *length);
    void *context;
    Field separator;        /* empty for blanks */
    const char *next, *end; /* what is left of the lines last read */
    long lines_read;

    /* The current row, valid until the next. */
    long line; /* where it starts */
    Field whole;
    Field *fields;
    size_t count, capacity;
    Buffer quoted_row, unquoted;
    const char *problem;
} Table;

typedef enum {
    ROW_READ,
    ROW_MALFORMED, /* `problem` says how; the next row can still be read */
    ROW_END,
    ROW_FAILED,
} RowStatus;

/* Rows with nothing but empty fields are skipped. */
RowStatus table_next_row(Table *table);
void table_free(Table *table);

/* Without spaces of any kind at its ends. */
Field field_trimmed(Field field);

#endif
