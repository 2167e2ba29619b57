/*
 * libcalx: exact arithmetic, and reals whose every printed digit is right.
 *
 *     Calx *calx = calx_new();
 *     if (calx_eval(calx, "2^100") == CALX_OK)
 *         puts(calx_result(calx));
 *     else
 *         puts(calx_error(calx)->text);
 *     calx_free(calx);
 *
 * All text is UTF-8. Text that the library returns or passes to a handler is valid until the next
 * call on that calculator, apart from the calls that only read a result. Calculators share nothing,
 * so each thread may have its own. A handler must not run anything on the calculator that called
 * it.
 *
 * The library never prints or exits. Like GMP it cannot survive running out of memory: it then
 * calls GMP's allocation function, which a host can replace with mp_set_memory_functions.
 *
 * Later releases only add: functions, enumerators, and members at the end of CalxMessage and
 * CalxBuiltin.
 */
#ifndef CALX_H
#define CALX_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#pragma GCC visibility push(default)
#endif

typedef struct Calx Calx;

typedef enum {
    CALX_OK,
    CALX_ASSERTION_FAILED,
    CALX_ERROR,
    CALX_INCOMPLETE,  /* the text ended inside a bracket or comment */
    CALX_INTERRUPTED, /* by calx_interrupt */
    CALX_EMPTY_FIELD, /* data held nothing where a number was needed */
    CALX_BAD_FIELD,   /* data held something else, or had no such field */
    CALX_STOPPED      /* a reader or handler returned false; no message is sent */
} CalxStatus;

typedef struct {
    CalxStatus status; /* CALX_OK for a warning */
    const char *text;

    /* Where it is. `source` is NULL, and the rest is empty, if it is about no program text. */
    const char *source;
    long line, column;           /* from 1, in characters */
    const char *excerpt;         /* the line, cut if long, and with no control characters */
    size_t mark_start, mark_end; /* the span, in bytes of the excerpt */
} CalxMessage;

const char *calx_version(void);
Calx *calx_new(void);
void calx_free(Calx *calx);

/* ---- Running programs ---- */

CalxStatus calx_eval(Calx *calx, const char *program);

/* `name` is what messages call the text. */
CalxStatus calx_run_text(Calx *calx, const char *name, const char *text, size_t length);

/*
 * Gives one or more whole lines, or a length of zero at the end. Only the last line may lack its
 * newline. It is called only when every statement so far has run.
 */
typedef bool CalxReader(void *context, const char **text, size_t *length);
CalxStatus calx_run(Calx *calx, const char *name, CalxReader *read, void *context);

/* False if the text ends inside a bracket or comment. Nothing is run. */
bool calx_is_complete(Calx *calx, const char *text, size_t length);

/* Sends the warnings that can only be given at the end of a script. */
void calx_finish(Calx *calx);

/*
 * Makes the current or next run stop at its next step, which is never inside one long GMP or MPFR
 * call. It is safe in a signal handler or another thread. calx_resume takes back an unused request.
 */
void calx_interrupt(Calx *calx);
void calx_resume(Calx *calx);

/* ---- Results and messages ---- */

/* The last value of the last run, as printed, or NULL if it had none. */
const char *calx_result(Calx *calx);

/* What went wrong in the last call that did not return CALX_OK. */
const CalxMessage *calx_error(const Calx *calx);

typedef enum {
    CALX_IS_NOTHING,
    CALX_IS_FALSE, /* in a dialect whose truth values are numbers, 0 and 1 count as these */
    CALX_IS_TRUE,
    CALX_IS_NUMBER,
    CALX_IS_ROUNDED_NUMBER,
    CALX_IS_OTHER
} CalxKind;

typedef enum {
    CALX_DETAIL_TYPE,
    CALX_DETAIL_FRACTION,   /* of a Rational with at most 40 digits */
    CALX_DETAIL_BIT_PATTERN /* of a fixed width, in hex */
} CalxDetail;

/* Both are about the same value as calx_result. A detail that it lacks is NULL. */
CalxKind calx_result_kind(const Calx *calx);
const char *calx_result_detail(Calx *calx, CalxDetail detail);

typedef bool CalxWriter(void *context, const char *text, size_t length);
typedef void CalxReporter(void *context, const CalxMessage *message);

/* Each takes NULL too, and starts so. */
void calx_on_result(Calx *calx, CalxWriter *write, void *context); /* each value, with no newline */
void calx_on_print(Calx *calx, CalxWriter *write, void *context);  /* what `print` writes */
void calx_on_message(Calx *calx, CalxReporter *report, void *context);

/* ---- Settings ---- */

typedef enum {
    CALX_DIGITS, /* the later of these two wins */
    CALX_PLACES, /* reads as -1 while digits are in force */
    CALX_BASE,
    CALX_NOTATION, /* a CalxNotation */
    CALX_FRACTION, /* this and the next five are 0 or 1 */
    CALX_GROUP,
    CALX_STRICT,
    CALX_KEEP_GOING,  /* after an error, go on with the next line; the run gives the worst status */
    CALX_EXPLAIN,     /* each statement's result is its text, fully bracketed, and nothing runs */
    CALX_INTERACTIVE, /* a name may be declared again */
    CALX_MAX_DIGITS,
    CALX_MAX_FRACTION,
    CALX_DECIMAL_MARK, /* of data: '.', ',' or 0 for neither */
    CALX_STACK_BYTES   /* how much stack a call may use; at first, most of the process's limit */
} CalxOption;

typedef enum { CALX_AUTOMATIC, CALX_SCIENTIFIC, CALX_ENGINEERING } CalxNotation;

CalxStatus calx_set(Calx *calx, CalxOption option, long value);
long calx_get(const Calx *calx, CalxOption option);

/* Each dialect has its own names. Numbers, strings and truth values are carried over. */
CalxStatus calx_set_dialect(Calx *calx, const char *name);
const char *calx_dialect(const Calx *calx);
const char *calx_dialect_name(size_t index); /* NULL past the last */

/* The type of every integer literal, such as "Word32". "Int" is the default. */
CalxStatus calx_set_literal_type(Calx *calx, const char *name);
const char *calx_literal_type(Calx *calx);

/* Sets a variable to a number that is read as data, and never as code. */
CalxStatus calx_bind(Calx *calx, const char *name, const char *number);

/* ---- Rows of data ---- */

/* Gives the text of $1, $2, ... or of the whole row for 0. False if there is no such field. */
typedef bool CalxFieldReader(void *context, size_t number, const char **text, size_t *length);
void calx_on_field(Calx *calx, CalxFieldReader *read, void *context);

typedef struct CalxProgram CalxProgram;
typedef struct CalxTally CalxTally;

/* A program that is parsed once and run often; NULL after an error. Free it before its Calx. */
CalxProgram *calx_compile(Calx *calx, const char *name, const char *text, size_t length);
void calx_program_free(CalxProgram *program);

/* If `tally` is not NULL, the values go into it, unless the run fails, and not to the handler. */
CalxStatus calx_execute(CalxProgram *program, CalxTally *tally);

typedef enum { CALX_COUNT, CALX_SUM, CALX_MIN, CALX_MAX, CALX_MEAN, CALX_STDEV } CalxStatistic;

/* Exact statistics in flat memory. One that is `sum_only` has the count, sum and mean. */
CalxTally *calx_tally_new(Calx *calx, bool sum_only);
void calx_tally_free(CalxTally *tally);
CalxStatus calx_tally_add(CalxTally *tally, const char *data, size_t length);

/*
 * A faster way in for lines that each hold one plain number. It may stop at any line, and returns
 * how many bytes it took. What is left goes through calx_tally_add.
 */
size_t calx_tally_add_lines(CalxTally *tally, const char *text, size_t length, size_t *lines);

/* Makes the statistic a result, as a statement would. It is nil if there are too few numbers. */
CalxStatus calx_tally_report(CalxTally *tally, CalxStatistic statistic);

/* ---- Help and completion ---- */

typedef struct {
    const char *name, *usage, *help, *group;
} CalxBuiltin;

/* The built-ins in order, those of the current dialect first. NULL past the last. */
const CalxBuiltin *calx_builtin(Calx *calx, size_t index);

typedef enum {
    CALX_NAME_VARIABLE,
    CALX_NAME_FUNCTION,
    CALX_NAME_TYPE,
    CALX_NAME_KEYWORD
} CalxNameKind;

/* Visits every name but the built-ins, in no order. `definition` is a function's text, else NULL.
 */
typedef void CalxNameVisitor(void *context, CalxNameKind kind, const char *name,
                             const char *definition);
void calx_each_name(Calx *calx, CalxNameVisitor *visit, void *context);

/* Makes a variable's value the result, with a string in quotes, and leaves `ans` alone. */
CalxStatus calx_show_variable(Calx *calx, const char *name);

#if defined(__GNUC__)
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
