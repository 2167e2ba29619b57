/* What the caller wants of a table. The wanted columns guide the search for its layout. */
#ifndef TABLE_QUERY_H
#define TABLE_QUERY_H

#include "table/rows.h"

/* What a cell could be, as bits. Text has none. */
typedef enum {
    CELL_EMPTY = 1,
    CELL_WITH_POINT = 2, /* a number, if the decimal mark is a point */
    CELL_WITH_COMMA = 4,
    CELL_TWO_WAYS = 8, /* both, with different values */
    CELL_DURATION = 16,
    CELL_MONEY = 32,
    CELL_NUMBER = CELL_WITH_POINT | CELL_WITH_COMMA | CELL_DURATION,
} CellKind;

typedef struct {
    const char *name; /* or NULL; beside a number, it counts only where there is no such field */
    size_t number;    /* from 1, or 0 */
    bool is_numeric;  /* it may be read as a number */
    bool is_needed;   /* it will be, in every row */
    bool is_required; /* every row must have it */
} Want;

typedef struct Query {
    const struct Query *preferred; /* one to take instead if the table has its names, or NULL */
    Want *wants;
    size_t want_count;
    bool wants_only_field; /* no column was chosen, so field 1 must be alone in its row */
    bool is_program;       /* rows go to a program, which may have its own way with odd ones */
    bool adds_up;

    /* What the user has said, which wins over anything found. */
    const Separator *separator;
    bool has_header, has_mark;
    long skipped_lines;

    unsigned (*classify)(const char *text, size_t length);
    void *context;
    void (*say)(void *context, bool is_error, const char *text);
    void (*set_mark)(void *context, size_t column, char mark);
} Query;

static inline unsigned query_kind(const Query *query, Field cell)
{
    return query->classify(cell.text, cell.length);
}

bool query_has_needs(const Query *query);
bool query_has_names(const Query *query);
bool query_finds_number(const Query *query, const Row *row);

/* The cell that a row holds when no column was chosen, or NULL if it holds several. */
const Field *query_only_field(const Query *query, const Separator *separator, const Row *row);

PRINTF_LIKE(2, 3) bool query_fail(const Query *query, const char *format, ...);
PRINTF_LIKE(2, 3) void query_warn(const Query *query, const char *format, ...);

#endif
