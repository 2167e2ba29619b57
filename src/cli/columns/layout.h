/*
 * Which field is which. A row whose fields have shifted would give a wrong number and no error, so
 * the signs of that are checked here. Failures are reported.
 */
#ifndef CLI_COLUMNS_LAYOUT_H
#define CLI_COLUMNS_LAYOUT_H

#include "table/rows.h"

typedef struct {
    const char *column_name; /* or NULL */
    size_t column;           /* from 1; 0 if none was chosen */
    bool has_header;
    bool numbers_fields; /* some field is chosen by its place, so a shift would matter */

    /* The first row. */
    size_t width, tabs;
    bool has_gap, has_split_number;
    long first_line;
} Layout;

/* Takes the current row as the first, and finds the named column in it. */
bool layout_start(Layout *layout, const Table *table);

bool layout_check_row(const Layout *layout, const Table *table);

/* Whether the row needs no check. */
static inline bool layout_is_plain(const Layout *layout, const Table *table)
{
    return table->separator.length == 0 && table->count == layout->width && layout->tabs == 0;
}

/* Whether the row's label says that it totals the others. */
bool layout_is_total(const Table *table);

/* Excel may put a line such as `sep=;` first. Sets `skip` if this is one that agrees with -F. */
bool layout_check_separator_line(const Table *table, bool *skip);

/* Advice to add to a message about the row: the option that would help, if one can be guessed. */
const char *layout_advice(const Layout *layout, const Table *table, bool is_first_data);

#endif
