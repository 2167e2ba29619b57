/* A row of fields, and what it looks like. */
#ifndef TABLE_ROW_H
#define TABLE_ROW_H

#include "table/field.h"

typedef struct {
    long line; /* where it starts */
    Field whole;
    Field *fields;
    size_t count;
    bool after_gap; /* an empty line stands before it */
} Row;

/* The copy owns its text, and has room for one more field. */
Row row_copy(const Row *row);
void row_free(Row *copy);

size_t row_filled_width(const Row *row); /* up to the last field that holds something */
size_t row_filled_count(const Row *row);

static inline bool row_is_numeric_at(const Row *row, size_t index)
{
    return field_starts_numeric(row->fields[index]);
}

/* A line that only draws the table, as |---|---| and +====+ do. */
bool row_is_rule(const Row *row);
bool row_is_comment(const Row *row);

#endif
