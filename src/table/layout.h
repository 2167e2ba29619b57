/*
 * How a table is laid out. The first lines are split at each likely separator, the header is looked
 * for in each result, and the one in which the wanted columns hold the most numbers is taken.
 */
#ifndef TABLE_LAYOUT_H
#define TABLE_LAYOUT_H

#include "table/query.h"

enum { SAMPLE_ROWS = 1000, SAMPLE_BYTES = 1 << 18 };

typedef struct {
    Field text;
    long lines_before;
} Sample;

typedef struct {
    Separator separator;
    bool is_resolved;
    bool has_labels; /* the rows start with a label that the header does not name */
    Row *rows;       /* the sample, without its rules */
    size_t row_count;
    size_t usual_count; /* the commonest number of fields */

    Row header;   /* it has no fields if there is none */
    size_t first; /* the row at which the data starts */
    size_t width;
    size_t *columns;       /* for each want, from 1 */
    size_t score, numbers; /* the rows that fit, and those of them that hold numbers */
} Layout;

/* layout.c */
void layout_start(Layout *layout, const Query *query, Separator separator, const Sample *sample);
void layout_free(Layout *layout);

/* The commonest number of fields in those rows. A tie goes to the larger, as titles are narrow. */
size_t layout_usual_count(const Layout *layout, size_t from, size_t to);

typedef enum { FIT_NONE, FIT_EMPTY, FIT_FULL } Fit;

/* Whether the row has the wanted columns, with numbers or nothing where numbers are wanted. */
Fit layout_fit(const Layout *layout, const Query *query, const Row *row);

/* Whether there is data, and all its rows have the same number of fields, above one. */
bool layout_is_regular(const Layout *layout);

static inline bool layout_at_blanks(const Layout *layout)
{
    return layout->separator.kind == SPLIT_AT_BLANKS;
}

/* header.c and header_names.c: each sets the header, the first row and the columns. */
void header_find(Layout *layout, const Query *query);
void header_find_by_names(Layout *layout, const Query *query);

/* Makes the row the header. */
void header_take(Layout *layout, size_t index, bool by_names);

/* Finds the wanted names in the header. If it `speaks`, it says what is wrong or doubtful. */
bool header_resolve(Layout *layout, const Query *query, bool speaks);

/* Appends the header's names, for a message. */
void header_list(const Row *header, Buffer *out);

/* separator.c: the best layout, which need not be resolved. It says nothing. */
void separator_choose(Layout *layout, const Query *query, const Sample *sample);

/* Speaks of another separator that fits as well. False after an error. */
bool separator_check_rivals(const Layout *layout, const Query *query, const Sample *sample);

/* Such as "commas". */
Excerpt separator_name(const Separator *separator);

#endif
