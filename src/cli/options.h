/* The command line. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "base/buffer.h"
#include "calx.h"

typedef enum {
    OPTION_EXPRESSION,
    OPTION_FILE,
    OPTION_VAR,
    OPTION_TEST,
    OPTION_KEEP_GOING,
    OPTION_TIMEOUT,
    OPTION_SEED,
    OPTION_DIGITS, /* From here to OPTION_COMPLEX, bc has no use for them. */
    OPTION_PLACES,
    OPTION_BASE,
    OPTION_SCI,
    OPTION_ENG,
    OPTION_FRACTION,
    OPTION_GROUP,
    OPTION_FORMAT,
    OPTION_INT,
    OPTION_FLOAT,
    OPTION_COMPLEX,
    OPTION_DIALECT,
    OPTION_MATHLIB,
    OPTION_EXPLAIN,
    OPTION_COMPARE,
    OPTION_STRICT,
    OPTION_MAX_DIGITS,
    OPTION_MAX_FRACTION,
    OPTION_SUM, /* From here to OPTION_ANY, each makes calx read a table. */
    OPTION_STATS,
    OPTION_COUNT_ROWS,
    OPTION_MEAN,
    OPTION_MIN,
    OPTION_MAX,
    OPTION_MEDIAN,
    OPTION_PERCENTILE,
    OPTION_HISTOGRAM,
    OPTION_EACH,
    OPTION_END,
    OPTION_ALL,
    OPTION_ANY,
    OPTION_COLUMN, /* From here to OPTION_ENCODING, each needs a table. */
    OPTION_BY,
    OPTION_JSON,
    OPTION_SEPARATOR,
    OPTION_HEADER,
    OPTION_SKIP,
    OPTION_KEEP_TOTALS,
    OPTION_ENCODING,
    OPTION_DECIMAL_COMMA,
    OPTION_DECIMAL_POINT,
    OPTION_COLOR,
    OPTION_NO_INIT,
    OPTION_LIST_FUNCTIONS,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT,
} OptionId;

typedef struct {
    char letter;
    const char *name;      /* NULL if it has only a letter */
    const char *parameter; /* NULL if it takes no value, and in square brackets if it need not */
    const char *help;
    const char *heading; /* of the section of --help that it starts */
} OptionRow;

extern const OptionRow option_rows[OPTION_COUNT];

static inline bool option_is_optional(const OptionRow *row)
{
    return row->parameter && row->parameter[0] == '[';
}

typedef struct {
    OptionId id;
    const char *value;
    const char *argument; /* as it was given */
} GivenOption;

typedef struct {
    GivenOption *given; /* in order */
    size_t count;
    const char *values[OPTION_COUNT]; /* the last of each: "" for a flag, and NULL if absent */
    const char **arguments;           /* those that are not options */
    size_t argument_count;
    const char **files; /* the arguments that have been found to name tables */
    size_t file_count;
    Buffer program; /* the other arguments, joined */
    bool has_program;
} Options;

/* options.c: errors are reported here. Free the options either way. */
bool options_parse(Options *options, int argc, char **argv);
void options_free(Options *options);
void options_add_to_program(Options *options, const char *argument);
bool options_is_color_choice(const char *text);

/* Reports a fault in one option, with the way out in case it was meant as an expression. */
bool options_fail(const GivenOption *option, const char *problem);

static inline bool options_have(const Options *options, OptionId id)
{
    return options->values[id] != NULL;
}

/* combinations.c */
bool options_check(const Options *options);
bool options_read_rows(const Options *options);
void options_warn_of_ignored(const Options *options, const Calx *calx);

/* configure.c: applies the options that are settings of a calculator. `dialect` may be NULL. */
bool options_configure(const Options *options, Calx *calx, const char *dialect);
bool options_read_integer(const char *text, long *value);
bool options_read_base(const char *text, long *value); /* a number, or a name such as hex */
bool options_read_character(const char *text, long *value);
double options_timeout(const Options *options); /* 0 for none, and negative if it is no duration */

/* usage.c */
void options_print_help(void);
void options_print_version(void);
void options_list_functions(Calx *calx);

#endif
