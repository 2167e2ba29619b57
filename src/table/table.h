/*
 * A table as it comes. Its layout is worked out from a bounded sample, and then its rows of data
 * are given one at a time, without the titles, rules and notes around them. Nothing that could be
 * data is dropped or read from the wrong place without a word. All words go through the query's
 * `say`.
 */
#ifndef TABLE_TABLE_H
#define TABLE_TABLE_H

#include "table/labels.h"
#include "table/layout.h"

/* What the cells of one column have shown of its decimal mark. */
typedef struct {
    size_t column;
    char mark; /* or 0 */
    bool is_settled;
    const char *reason;
    bool saw_point, saw_comma, saw_whole;
    Excerpt doubtful; /* the first cell that reads two ways */
    long doubtful_line;
    unsigned doubtful_kind;
} Mark;

typedef struct {
    long count, first_line;
} Tick;

static inline void tick(Tick *tick, long line)
{
    if (tick->count++ == 0)
        tick->first_line = line;
}

typedef struct {
    const Query *query;
    Layout layout;
    Rows rows;
    Buffer sample;
    bool is_separator_named; /* by a sep= line */
    const Row *model;        /* a sound row of data from the sample, or NULL */

    bool has_flags; /* letters after the values, as Eurostat writes them */

    size_t *needs;                            /* the needed columns, from 0 */
    size_t need_count, reach, required_reach; /* the last column that is wanted, and required */
    size_t plain_width;                       /* of a row that needs no second look */
    bool may_run_on; /* a wider row needs none either, if it has the `shape` of the model */
    uint64_t shape;  /* a bit for each field that starts with a digit */
    Mark *marks;
    size_t mark_count, unsettled;
    LabelSieve sieve;
    bool *holds_no_labels;  /* for each column: nearly all its rows say Total, so it marks none */
    size_t currency_column; /* from 1, while it has shown at most one currency */
    Buffer currency;

    bool in_footer, in_other_table, was_shifted, was_split, was_comment_counted;
    long data_rows;
    Tick notes;
} Table;

typedef struct {
    LineReader *read;
    bool (*is_ready)(void *context); /* NULL to wait for a whole sample, however slowly it comes */
    void *context;
} TableSource;

/* False after an error. Close the table either way. */
bool table_open(Table *table, const Query *query, const TableSource *source);
void table_close(Table *table);

/* The row is `rows.row`. A malformed one has been reported. */
RowStatus table_next(Table *table);

/* Whether a field labels the row as a total, a balance or the like. */
bool table_find_label(const Table *table, const Row *row, Label *label);

/* Whether the rows start with dates, and this one does not. */
bool table_misses_date(const Table *table, const Row *row);

/* Gives the warnings that sum up the table. */
void table_finish(const Table *table);

/* Appends, in lines, what was found and assumed. */
void table_explain(const Table *table, Buffer *out);

/* What to add to a message about a cell of this row that is no number. It may be empty. */
const char *table_advice(const Table *table, const Row *row);

/* The rest is shared among the files of this folder. */

typedef enum { VERDICT_DATA, VERDICT_SKIP, VERDICT_ERROR } Verdict;

/* survey.c */
void survey_rows(Table *table);

/* subheadings.c: counts the further lines of the header, and notes them as left out. */
size_t subheadings_count(Table *table);
bool subheadings_start_with_numbers(
    const Layout *layout); /* which are years, or count the columns */

/* judge.c: for a row that is not plainly data. */
Verdict judge_row(Table *table);

/* shifts.c: whether the wanted fields of the current row are in their places, or can be put there.
 */
bool shifts_mend(Table *table);
bool shifts_rows_trail(const Table *table); /* with separators that the header lacks */
bool shifts_are_harmless(const Table *table, const Row *row, size_t width);
bool shifts_fail_width(const Table *table, const char *reason);
void shifts_warn_unless_harmless(Table *table, const char *cause);

/* ragged.c: shifts_mend for blanks. */
bool ragged_mend(Table *table);

/* marks.c: each is false after an error. */
bool marks_survey(Table *table);
bool marks_follow(Table *table);
void marks_finish(const Table *table);

/* cautions.c: sums that are right for the column, but may not be what is meant. */
bool cautions_survey(Table *table); /* false after an error */
void cautions_follow_currency(Table *table);

#endif
