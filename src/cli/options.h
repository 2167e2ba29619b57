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
    OPTION_DIGITS,
    OPTION_PLACES,
    OPTION_BASE,
    OPTION_SCI,
    OPTION_ENG,
    OPTION_FRACTION,
    OPTION_GROUP,
    OPTION_INT,
    OPTION_DIALECT,
    OPTION_EXPLAIN,
    OPTION_COMPARE,
    OPTION_STRICT,
    OPTION_MAX_DIGITS,
    OPTION_MAX_FRACTION,
    OPTION_SUM,
    OPTION_STATS,
    OPTION_EACH,
    OPTION_END,
    OPTION_COLUMN,
    OPTION_SEPARATOR,
    OPTION_HEADER,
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
    const char *parameter; /* NULL if it takes no value */
    const char *help;
    const char *heading; /* of the section of --help that it starts */
} OptionRow;

extern const OptionRow option_rows[OPTION_COUNT];

typedef struct {
    OptionId id;
    const char *value;
    const char *argument; /* as it was given */
} GivenOption;

typedef struct {
    GivenOption *given; /* in order */
    size_t count;
    const char *values[OPTION_COUNT]; /* the last of each: "" for a flag, and NULL if absent */
    Buffer program;                   /* the other arguments, joined */
    bool has_program;
} Options;

/* options.c: errors are reported here. Free the options either way. */
bool options_parse(Options *options, int argc, char **argv);
void options_free(Options *options);

/* Reports a fault in one option, with the way out in case it was meant as an expression. */
bool options_fail(const GivenOption *option, const char *problem);

static inline bool options_have(const Options *options, OptionId id)
{
    return options->values[id] != NULL;
}

static inline bool options_read_rows(const Options *options)
{
    return options_have(options, OPTION_SUM) || options_have(options, OPTION_STATS) ||
           options_have(options, OPTION_EACH) || options_have(options, OPTION_END);
}

/* configure.c: applies the options that are settings of a calculator. `dialect` may be NULL. */
bool options_configure(const Options *options, Calx *calx, const char *dialect);
bool options_read_integer(const char *text, long *value);
double options_timeout(const Options *options); /* 0 for none, and negative if it is no duration */

/* usage.c */
void options_print_help(void);
void options_print_version(void);
void options_list_functions(Calx *calx);

#endif
