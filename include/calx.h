/*
 * libcalx calculates exactly where it can, and elsewhere prints only digits that it has proved.
 *
 *     Calx *calx = calx_new();
 *     if (calx_eval(calx, "2^100") == CALX_OK)
 *         puts(calx_result(calx));
 *     else
 *         puts(calx_error(calx)->text);
 *     calx_free(calx);
 *
 * Text. All text is UTF-8. The text that the library returns, or passes to a handler, belongs to
 * the calculator. It stays valid until your next call on that calculator. The calls that only read
 * a result do not count, so you can hold the result and all its details at once.
 *
 * Handlers. A handler is a function of yours that the library calls, to deliver output or to ask
 * for input. It may read the result, but it must not run anything on the calculator that called it.
 * It sees MPFR's exponent range as you left it, and so does the code after each call.
 *
 * Threads. Calculators share nothing, so each of your threads may have its own. For very large
 * numbers the library starts threads of its own, which end before the call returns. They never
 * call a handler, but they do call the functions that you gave to GMP's mp_set_memory_functions.
 * If those are not thread-safe, set CALX_THREADS to 0.
 *
 * Memory. The library never prints or exits. Like GMP, it cannot survive running out of memory. It
 * then calls GMP's allocation function, which aborts unless you have replaced it.
 *
 * Compatibility. Later releases only add to this header. New enumerators and new members of
 * structures go at the end.
 */
#ifndef CALX_H
#define CALX_H

#include <stdbool.h>
#include <stddef.h>

/* The release that this header belongs to. Release 1.2.3 would have the number 10203. */
#define CALX_VERSION "1.1.0"
#define CALX_VERSION_NUMBER 10100

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#pragma GCC visibility push(default)
#endif

/* A calculator, which has its own variables, functions and settings. */
typedef struct Calx Calx;

typedef enum {
    CALX_OK,
    CALX_ASSERTION_FAILED,
    CALX_ERROR,
    CALX_INCOMPLETE,  /* The text ended inside a bracket or a comment. */
    CALX_INTERRUPTED, /* calx_interrupt stopped the run. */
    CALX_EMPTY_FIELD, /* A field of data was empty where a number was needed. */
    CALX_BAD_FIELD,   /* A field of data was missing, or was not a number. */
    CALX_STOPPED      /* One of your handlers returned false. No message is sent for this. */
} CalxStatus;

/* An error or a warning. */
typedef struct {
    CalxStatus status; /* This is CALX_OK for a warning. */
    const char *text;

    /* If the message is about no program text, `source` is NULL and the rest is empty. */
    const char *source;          /* The name of the program text. */
    long line, column;           /* Both count from 1. Columns count characters. */
    const char *excerpt;         /* The line, cut if it is long, with no control characters. */
    size_t mark_start, mark_end; /* The bytes of the excerpt that are at fault. */
} CalxMessage;

/* Returns the release of the library that is running, which may be later than CALX_VERSION. */
const char *calx_version(void);

/* calx_new never returns NULL, and calx_free accepts it. */
Calx *calx_new(void);
void calx_free(Calx *calx);

/*
 * Loads the FLINT module, and returns false if it is not installed. You need not call this, for the
 * first calculation that needs the module loads it.
 */
bool calx_has_flint(Calx *calx);

/* ---- Running programs ---- */

/* Runs a program. Its variables and functions remain for later runs. */
CalxStatus calx_eval(Calx *calx, const char *program);

/* Runs a program of a given length. Messages refer to it by `name`. */
CalxStatus calx_run_text(Calx *calx, const char *name, const char *text, size_t length);

/*
 * Runs a program that arrives in pieces. The reader gives one or more whole lines each time, and a
 * length of zero at the end. Only the last line may lack its newline. The reader is not called
 * until every statement so far has run, and it returns false if it fails.
 */
typedef bool CalxReader(void *context, const char **text, size_t *length);
CalxStatus calx_run(Calx *calx, const char *name, CalxReader *read, void *context);

/*
 * Returns false if the text ends inside a bracket or a comment. With CALX_INTERACTIVE it also does
 * so if the text ends in an operator. Nothing is run.
 */
bool calx_is_complete(Calx *calx, const char *text, size_t length);

/* Sends the warnings that can only be given at the end of a script. */
void calx_finish(Calx *calx);

/*
 * calx_interrupt stops the current run, or the next if there is none. The run stops between two
 * steps, and so never inside one long call to GMP or MPFR. You may call it from a signal handler or
 * from another thread. calx_resume takes back a request that has not yet stopped anything.
 */
void calx_interrupt(Calx *calx);
void calx_resume(Calx *calx);

/* ---- Results and messages ---- */

/* Returns the last value of the last run as it was printed, or NULL if the run had no value. */
const char *calx_result(Calx *calx);

/*
 * Stores the double that is nearest to the last value itself, however that was printed. It returns
 * false, and stores nothing, if the value is not a real number or is too large for a double.
 */
bool calx_result_double(Calx *calx, double *value);

/* Says what went wrong in the last call that did not return CALX_OK. */
const CalxMessage *calx_error(const Calx *calx);

typedef enum {
    CALX_IS_NOTHING,
    CALX_IS_FALSE, /* In a dialect whose truth values are numbers, 0 is false and 1 is true. */
    CALX_IS_TRUE,
    CALX_IS_NUMBER,
    CALX_IS_ROUNDED_NUMBER, /* The printed digits are not the whole of the number. */
    CALX_IS_OTHER,
    CALX_IS_COMPLEX, /* A number whose imaginary part is not zero. */
    CALX_IS_ROUNDED_COMPLEX
} CalxKind;

typedef enum {
    CALX_DETAIL_TYPE,       /* The name of the value's type. */
    CALX_DETAIL_FRACTION,   /* A Rational in lowest terms, if that takes at most 40 digits. */
    CALX_DETAIL_BIT_PATTERN /* The bits of a fixed-width integer, in hex. */
} CalxDetail;

/* These describe the same value as calx_result. A detail that the value lacks is NULL. */
CalxKind calx_result_kind(const Calx *calx);
const char *calx_result_detail(Calx *calx, CalxDetail detail);

/* A writer returns false to stop the run. */
typedef bool CalxWriter(void *context, const char *text, size_t length);
typedef void CalxReporter(void *context, const CalxMessage *message);

/*
 * These set the handlers for each result (which comes with no newline), for the text that `print`
 * writes, and for errors and warnings. A new calculator has no handlers, and NULL removes one.
 */
void calx_on_result(Calx *calx, CalxWriter *write, void *context);
void calx_on_print(Calx *calx, CalxWriter *write, void *context);
void calx_on_message(Calx *calx, CalxReporter *report, void *context);

/* ---- Settings ---- */

/* Most of these match an option of the command, which calx(1) describes. A switch is 0 or 1. */
typedef enum {
    CALX_DIGITS,       /* The significant digits to print. Setting it turns CALX_PLACES off. */
    CALX_PLACES,       /* The places to print after the point. It reads as -1 while it is off. */
    CALX_BASE,         /* The base to print in, from 2 to 36. */
    CALX_NOTATION,     /* A CalxNotation. */
    CALX_FRACTION,     /* A switch to print exact values as fractions. */
    CALX_GROUP,        /* A switch to print digits in groups. */
    CALX_STRICT,       /* A switch that makes any unproved answer an error. */
    CALX_KEEP_GOING,   /* A switch to go on after an error. The run returns its worst status. */
    CALX_EXPLAIN,      /* A switch to give each statement fully bracketed, and not to run it. */
    CALX_INTERACTIVE,  /* A switch for prompts, which lets a name be declared again. */
    CALX_MAX_DIGITS,   /* The most digits that a number may have. */
    CALX_MAX_FRACTION, /* The most digits that an exact denominator may have. */
    CALX_DECIMAL_MARK, /* The decimal mark in data: '.', ',' or 0 if it is not known. */
    CALX_STACK_BYTES,  /* The most stack that one call may use. See below. */
    CALX_THREADS,      /* A switch that lets the library start threads. It is on at first. */
    CALX_GROUP_MARK,   /* The Unicode character that CALX_GROUP puts between groups. */
    CALX_COMPLEX,      /* A switch that lets real input have a complex result, as sqrt(-4) has. */
    CALX_COLUMNS,      /* The width that a plot may fill, up to 10000. It is 80 at first. */
    CALX_UNICODE       /* A switch to draw plots in Braille characters, and not in ASCII. */
} CalxOption;

typedef enum { CALX_AUTOMATIC, CALX_SCIENTIFIC, CALX_ENGINEERING } CalxNotation;

/*
 * A value that is out of range is an error, and changes nothing.
 *
 * The library finds the stack of the calling thread, and never goes beyond it. You need to set
 * CALX_STACK_BYTES only if you call from a stack of your own making, as a coroutine has.
 */
CalxStatus calx_set(Calx *calx, CalxOption option, long value);
long calx_get(const Calx *calx, CalxOption option);

/*
 * Prints every number in a result by a format such as "%.2f", which must take exactly one value.
 * It is copied, and never reaches C's printf. NULL stands for no format, which is the default.
 */
CalxStatus calx_set_format(Calx *calx, const char *spec);
const char *calx_format(const Calx *calx);

/* These undo CALX_DIGITS and CALX_PLACES, or every setting that says how results are printed. */
void calx_reset_precision(Calx *calx);
void calx_reset_printing(Calx *calx);

/*
 * Each dialect keeps its own variables and functions. When you change dialect, the variables that
 * hold numbers, strings or truth values are copied across. calx_dialect_name lists the dialects,
 * and returns NULL after the last.
 */
CalxStatus calx_set_dialect(Calx *calx, const char *name);
const char *calx_dialect(const Calx *calx);
const char *calx_dialect_name(size_t index);

/* Every integer literal gets this type, such as "Word32". The default is "Int". */
CalxStatus calx_set_literal_type(Calx *calx, const char *name);
const char *calx_literal_type(Calx *calx);

/*
 * Rounds every number but an integer to a binary format: "Float16", "BFloat16", "Float32",
 * "Float64", "Float128", or a precision in bits such as "200". NULL stands for no rounding, which
 * is the default.
 */
CalxStatus calx_set_float_type(Calx *calx, const char *name);
const char *calx_float_type(Calx *calx);

/* Makes the random numbers that follow depend only on `seed`. Otherwise the system seeds them. */
void calx_seed(Calx *calx, unsigned long seed);

/* ---- Variables ---- */

/*
 * These set a variable to a number, to the exact quotient of two numbers, or to a string. What you
 * pass is read as data and never as code, so it may come from anyone. After an error the variable
 * is as it was.
 */
CalxStatus calx_bind(Calx *calx, const char *name, const char *number);
CalxStatus calx_bind_fraction(Calx *calx, const char *name, const char *numerator,
                              const char *denominator);
CalxStatus calx_bind_string(Calx *calx, const char *name, const char *text, size_t length);

/* Makes a variable's value the result, with a string in quotes. It leaves `ans` alone. */
CalxStatus calx_show_variable(Calx *calx, const char *name);

/* Removes the variable and the function of that name. It is an error if there is neither. */
CalxStatus calx_forget(Calx *calx, const char *name);

/*
 * Returns program text for the latest value, from which a prompt can go on. That is "ans", unless
 * CALX_INTERACTIVE is on and a statement has assigned a variable since the last result.
 */
const char *calx_latest_name(Calx *calx);

/* ---- Rows of data ---- */

/*
 * A field reader gives the text of $1, $2 and so on, or of the whole row for the number 0. It
 * returns false if the row has no such field.
 */
typedef bool CalxFieldReader(void *context, size_t number, const char **text, size_t *length);
void calx_on_field(Calx *calx, CalxFieldReader *read, void *context);

typedef struct CalxProgram CalxProgram;
typedef struct CalxTally CalxTally;

/*
 * Parses a program once, so that it can run many times. It returns NULL after an error. Free the
 * program before its calculator.
 */
CalxProgram *calx_compile(Calx *calx, const char *name, const char *text, size_t length);
void calx_program_free(CalxProgram *program);

/*
 * Runs a compiled program. If `tally` is not NULL, the results go into it and not to the handler.
 * A run that fails adds nothing to the tally.
 */
CalxStatus calx_execute(CalxProgram *program, CalxTally *tally);

typedef enum {
    CALX_COUNT,
    CALX_SUM,
    CALX_MIN,
    CALX_MAX,
    CALX_MEAN,
    CALX_STDEV,
    CALX_MEDIAN
} CalxStatistic;

/*
 * A tally keeps exact statistics without keeping the numbers. One that is `sum_only` is faster, and
 * knows only the count, the sum and the mean. calx_tally_add reads one number as data.
 */
CalxTally *calx_tally_new(Calx *calx, bool sum_only);
void calx_tally_free(CalxTally *tally);
CalxStatus calx_tally_add(CalxTally *tally, const char *data, size_t length);

/*
 * Adds lines that each hold one plain number, much faster than calx_tally_add. It may stop at any
 * line, and returns how many bytes it took. Pass the line that it stopped at to calx_tally_add.
 */
size_t calx_tally_add_lines(CalxTally *tally, const char *text, size_t length, size_t *lines);

/* Makes a statistic the result, as a statement would. It is nil if there are too few numbers. */
CalxStatus calx_tally_report(CalxTally *tally, CalxStatistic statistic);

typedef enum {
    CALX_KEEP_EXTREMES = 1, /* This gives the minimum and the maximum. */
    CALX_KEEP_SQUARES = 2,  /* This gives the standard deviation. */
    CALX_KEEP_ITEMS = 4     /* This gives medians, percentiles and histograms, but takes memory. */
} CalxKeep;

/* Makes a tally that knows the count, the sum, the mean, and whatever the CalxKeep bits add. */
CalxTally *calx_tally_new_keeping(Calx *calx, unsigned keeps);

/* Chooses the group that numbers go into and statistics come from. Number your groups from 0. */
void calx_tally_select(CalxTally *tally, size_t group);

/* Works like calx_tally_add, but follows the decimal mark and the currency of that field. */
CalxStatus calx_tally_add_cell(CalxTally *tally, size_t field, const char *data, size_t length);

/*
 * These help to find rows that are totals. The first notes the sum of all groups so far, under a
 * small number that you choose. The second says whether something has been added since then, and
 * the cell equals it.
 */
void calx_tally_checkpoint(CalxTally *tally, size_t checkpoint);
bool calx_tally_matches(CalxTally *tally, size_t checkpoint, size_t field, const char *data,
                        size_t length);

/* Makes a percentile the result. `percent` is read as data, and must be from 0 to 100. */
CalxStatus calx_tally_report_percentile(CalxTally *tally, const char *percent);

/* Sets a variable to a statistic. */
CalxStatus calx_tally_bind(CalxTally *tally, CalxStatistic statistic, const char *name);

/* Visits the bins of a histogram in order. A bin includes `from`, but not `to`. */
typedef void CalxBinVisitor(void *context, const char *from, const char *to, size_t count);
CalxStatus calx_tally_each_bin(CalxTally *tally, CalxBinVisitor *visit, void *context);

/* ---- Finding out how to read a table ---- */

typedef enum {
    CALX_CELL_EMPTY = 1,      /* It is blank, or a word such as NA. */
    CALX_CELL_WITH_POINT = 2, /* It is a number if the decimal mark is a point. */
    CALX_CELL_WITH_COMMA = 4, /* It is a number if the decimal mark is a comma. */
    CALX_CELL_TWO_WAYS = 8,   /* It is a different number with each mark, as 1.200 is. */
    CALX_CELL_DURATION = 16,
    CALX_CELL_MONEY = 32
} CalxCell;

/* Returns the CalxCell bits that say what a cell could be. Other text has none of them. */
unsigned calx_classify_cell(const char *text, size_t length);

/* Sets the decimal mark of one field to '.', ',' or 0. CALX_DECIMAL_MARK overrides it. */
void calx_set_field_mark(Calx *calx, size_t field, char mark);

/* A field that a program mentions, either by name as in $price or by number as in $2. */
typedef struct {
    const char *name; /* This is NULL if the field is given by number. */
    size_t number;
    bool is_numeric; /* Some use of it needs a number. */
    bool is_certain; /* That use is reached on every row. */
} CalxField;

/*
 * Lists the fields that a program, or any function defined so far, may read. It returns NULL after
 * the last.
 */
const CalxField *calx_program_field(CalxProgram *program, size_t index);

/* Tells a program which field a name such as $price stands for. */
void calx_program_name_field(CalxProgram *program, const char *name, size_t number);

typedef enum { CALX_USE_READS = 1, CALX_USE_SETS = 2, CALX_USE_CALLS = 4 } CalxUse;

/*
 * Returns the CalxUse bits for how a program, or any function defined so far, uses a name. A
 * variable that already has a value counts as set.
 */
unsigned calx_program_uses(CalxProgram *program, const char *name);

/* ---- The dialect bc ---- */

/* What becomes of a program that uses more than POSIX defines. */
typedef enum { CALX_BC_ALLOW, CALX_BC_WARN, CALX_BC_REFUSE } CalxBcExtensions;

/*
 * Each of the next three functions first makes bc the dialect. This one also sets the length in
 * bytes at which lines of output are split. That is 70 at first, and 0 turns splitting off.
 */
void calx_bc_configure(Calx *calx, CalxBcExtensions extensions, long line_length);

/* Defines the functions s, c, a, l, e and j, and sets scale to 20. */
void calx_bc_load_library(Calx *calx);

/* Says where read() gets its lines. Without a reader, read() is an error. */
void calx_bc_on_read(Calx *calx, CalxReader *read, void *context);

/* Returns true if the last run ended at `halt` or `quit`, so that nothing more should run. */
bool calx_halted(const Calx *calx);

/* ---- Help and completion ---- */

/* A built-in function or constant. */
typedef struct {
    const char *name, *usage, *help, *group;
    const char *example, *output; /* A program that uses it, and what that program prints. */
    const char *aliases;          /* Its other names, with spaces between them. */
    const char *group_help;       /* What all the members of its group have in common. */
} CalxBuiltin;

/*
 * Lists the built-ins in order, starting with those of the current dialect, and returns NULL after
 * the last. A text that a built-in lacks is empty, and never NULL.
 */
const CalxBuiltin *calx_builtin(Calx *calx, size_t index);

typedef enum {
    CALX_NAME_VARIABLE,
    CALX_NAME_FUNCTION,
    CALX_NAME_TYPE,
    CALX_NAME_KEYWORD
} CalxNameKind;

/*
 * Visits every name that is not a built-in, in no particular order. For a function, `definition` is
 * the text that defined it. For the other kinds it is NULL.
 */
typedef void CalxNameVisitor(void *context, CalxNameKind kind, const char *name,
                             const char *definition);
void calx_each_name(Calx *calx, CalxNameVisitor *visit, void *context);

#if defined(__GNUC__)
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
