/* The state of a run over one or more tables, which the files of this folder share. */
#ifndef CLI_COLUMNS_JOB_H
#define CLI_COLUMNS_JOB_H

#include "cli/columns/plan.h"
#include "cli/status.h"
#include "table/keys.h"
#include "table/table.h"

/* The numbers of one chosen column, or the values of --each. */
typedef struct {
    CalxTally *tally;
    size_t column; /* in the current table; 0 for a program's values or a count of rows */
    char *name;
} Series;

enum { MOST_CHECKPOINTS = 128, MOST_HELD = 32, AFTER_FIRST_ROW = MOST_CHECKPOINTS + MOST_HELD + 1 };

typedef struct {
    Row row;
    Excerpt label;
    LabelKind kind;
    size_t checkpoint;
} Held;

/* What is needed to tell whether a row is the total of others. */
typedef struct {
    bool is_kept;
    CalxTally **sums; /* for each needed column: a series' tally, or one of the ledger's own */
    bool owns_sums;
    size_t sum_count;
    size_t marked;        /* how many totals so far have left a checkpoint */
    Held held[MOST_HELD]; /* rows that may yet prove to be the totals of those below them */
    size_t held_count;
    long left_out, counted;
    bool has_closing; /* balance */

    /* How many rows had been counted when each of these was last seen, or 0. */
    long at_total, at_statistic, at_unlabelled, at_counted_statistic;
    long statistic_line;

    bool has_first_row; /* so its checkpoint is set */
    long watched_line;  /* of the second row of data and then of the last, or 0 */
} Ledger;

typedef struct {
    Calx *calx;
    const Options *options;
    Plan plan;
    bool streams; /* rows must be answered as they arrive */

    Series *series;
    size_t series_count;
    Keys keys;
    Buffer used; /* a byte for each key: whether a row that was counted had it */

    const char *file; /* NULL for standard input */
    Table table;
    size_t key_column;
    Ledger ledger;
    Tick empty_cells;
    bool takes_lines;

    const Row *row; /* the one that is being taken, or NULL */
    size_t field;
    bool is_quiet; /* about errors, which another reading of the same cell reports */
    long rows;
    Buffer first_false; /* where a row was first false under --test */
    bool is_decided;    /* by a row, under --all or --any */
} Job;

/* rows.c: counts a row, or runs the program on it. */
CalxStatus job_take_row(Job *job, const Row *row);
bool job_find_group(Job *job, const Row *row, size_t *group);

/* Takes the rows of the open table. Returns whether to go on. */
bool job_take_table(Job *job, ExitStatus *worst);

/* messages.c: each names the file, if there is one. */
CalxReporter job_report;
void job_say(void *job, bool is_error, const char *text);
void job_append_place(const Job *job, const Row *row, Buffer *out);
void job_warn_of_empty_cells(const Job *job);

/* totals.c: rows with a label such as Total come here in place of job_take_row. */
void totals_start(Job *job);
CalxStatus totals_take(Job *job, const Row *row, const Label *label);
void totals_note_row(Job *job, const Row *row); /* where the ledger owns its sums */
bool totals_sums_rows_since(const Job *job, const Row *row, size_t checkpoint);
void totals_set_checkpoint(const Ledger *ledger, size_t checkpoint);
bool totals_sums_rows_above(const Job *job, const Row *row);
void totals_mark(Job *job);     /* that a total stands here */
bool totals_may_warn(Job *job); /* of one more row that is left out */
CalxStatus totals_finish(Job *job);
void totals_free(Ledger *ledger);

/* summaries.c: each says whether the row is left out. */
bool summaries_drop_labelled(Job *job, const Row *row, const Label *label);
bool summaries_drop_unlabelled(Job *job, const Row *row);
void summaries_drop_balance(Job *job, const Row *row, const Excerpt *label);
void summaries_finish(const Job *job);

/* outer_rows.c: the first and the last row may be totals under any name. */
void outer_rows_start(Job *job);
bool outer_rows_drop(Job *job, const Row *row); /* for the watched line */
void outer_rows_finish(const Job *job);

/* results.c */
CalxStatus results_print(Job *job);

/* histogram.c: appends the drawing, or the JSON list. */
CalxStatus histogram_append(Buffer *out, CalxTally *tally, bool as_json);

/* escape.c: text from the data can never forge a field, a row or a control sequence. */
void escape_field(Buffer *out, Field text);
void escape_json_string(Buffer *out, Field text);
void escape_json_value(Buffer *out, Field printed); /* a number if JSON can read it as one */

#endif
