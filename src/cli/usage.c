/* The table of options, and the help that is drawn from it. */
#include <gmp.h>
#include <mpfr.h>

#include "cli/options.h"
#include "cli/output.h"

const OptionRow option_rows[OPTION_COUNT] = {
    [OPTION_EXPRESSION] = {'e', NULL, "PROGRAM", "run PROGRAM; -e and -f repeat, in order",
                           "Running"},
    [OPTION_FILE] = {'f', NULL, "FILE", "run the program in FILE, or on standard input for -",
                     NULL},
    [OPTION_VAR] = {'v', "var", "NAME=NUMBER", "set a variable to a number that is read as data",
                    NULL},
    [OPTION_TEST] = {'t', "test", NULL, "print nothing; the last value, a Bool, is the status",
                     NULL},
    [OPTION_KEEP_GOING] = {'k', "keep-going", NULL, "after an error, go on with the next line",
                           NULL},
    [OPTION_TIMEOUT] = {0, "timeout", "SECONDS", "stop with an error after that long", NULL},
    [OPTION_DIGITS] = {'d', "digits", "N", "print N significant digits (default 20)", "Printing"},
    [OPTION_PLACES] = {'p', "places", "N", "print exactly N places after the point", NULL},
    [OPTION_BASE] = {'b', "base", "N", "print in base N, from 2 to 36", NULL},
    [OPTION_SCI] = {0, "sci", NULL, "scientific notation: 1.5e+4", NULL},
    [OPTION_ENG] = {0, "eng", NULL, "engineering notation: 15e+3", NULL},
    [OPTION_FRACTION] = {0, "fraction", NULL, "exact values as fractions: 1/3", NULL},
    [OPTION_GROUP] = {0, "group", NULL, "digits in groups: 1_000_000", NULL},
    [OPTION_INT] = {0, "int", "TYPE", "give integer literals a type, such as Word32", "Language"},
    [OPTION_DIALECT] = {0, "dialect", "NAME", "calx, zing, ring, zaid, cadence or s2", NULL},
    [OPTION_EXPLAIN] = {0, "explain", NULL, "print the program fully bracketed; do not run it",
                        NULL},
    [OPTION_COMPARE] = {0, "compare", NULL, "run one expression under every dialect", NULL},
    [OPTION_STRICT] = {0, "strict", NULL, "fail where reals would be taken as equal unproved",
                       NULL},
    [OPTION_MAX_DIGITS] = {0, "max-digits", "N", "the most digits in a number (100000000)", NULL},
    [OPTION_MAX_FRACTION] = {0, "max-fraction", "N",
                             "the most digits in an exact denominator (10000)", NULL},
    [OPTION_SUM] = {0, "sum", NULL, "print the exact sum", "Columns of data on standard input"},
    [OPTION_STATS] = {0, "stats", NULL, "print count, sum, min, max, mean and stdev", NULL},
    [OPTION_EACH] = {0, "each", "PROGRAM", "run PROGRAM for each row, with fields $1, $2, ...",
                     NULL},
    [OPTION_END] = {0, "end", "PROGRAM", "run PROGRAM after the last row", NULL},
    [OPTION_COLUMN] = {'c', "column", "N|NAME", "the field for --sum and --stats", NULL},
    [OPTION_SEPARATOR] = {'F', "separator", "CHAR",
                          "what parts the fields (default: runs of blanks)", NULL},
    [OPTION_HEADER] = {0, "header", NULL, "the first row holds names", NULL},
    [OPTION_DECIMAL_COMMA] = {0, "decimal-comma", NULL, "in data, 1.234,5 is 1234.5", NULL},
    [OPTION_DECIMAL_POINT] = {0, "decimal-point", NULL, "in data, 1,234.5 is 1234.5", NULL},
    [OPTION_COLOR] = {0, "color", "WHEN", "auto, always or never", "Other"},
    [OPTION_NO_INIT] = {0, "no-init", NULL, "skip the prompt's start-up file", NULL},
    [OPTION_LIST_FUNCTIONS] = {0, "list-functions", NULL,
                               "list the built-ins as a table, for other tools", NULL},
    [OPTION_HELP] = {'h', "help", NULL, "show this help", NULL},
    [OPTION_VERSION] = {0, "version", NULL, "show the version", NULL},
};

static void print_row(const OptionRow *row)
{
    Buffer form = {0};
    if (row->letter)
        buffer_printf(&form, "-%c%s", row->letter, row->name ? ", " : "");
    if (row->name)
        buffer_printf(&form, "%s--%s", row->letter ? "" : "    ", row->name);
    if (row->parameter)
        buffer_printf(&form, " %s", row->parameter);
    if (row->heading)
        output_printf("\n%s:\n", row->heading);
    output_printf("  %-23s %s\n", buffer_text(&form), row->help);
    buffer_free(&form);
}

void options_print_help(void)
{
    output_printf("Usage: calx [OPTION]... [PROGRAM]...\n"
                  "An arbitrary-precision calculator: exact where it can be, and right in every\n"
                  "digit where it cannot. With no program it reads standard input, or on a\n"
                  "terminal shows a prompt.\n\n"
                  "  calx '2^100'    calx -d 50 pi    calx -t -v x=\"$x\" 'x < 0.75'\n");
    for (size_t i = 0; i < OPTION_COUNT; i++)
        print_row(&option_rows[i]);
    output_printf("\nPut -- before a program that starts with a minus and a letter: calx -- -pi\n"
                  "Exit status: 0 for success, 1 for a false --test or a failed assert, and 2 for\n"
                  "any error. The manual is calx(1).\n");
}

void options_print_version(void)
{
    output_printf("calx %s\nGMP %s, MPFR %s\n", calx_version(), gmp_version, mpfr_get_version());
}

static void add_field(Buffer *line, const char *text)
{
    buffer_add(line, line->length > 0 ? "\t" : "");
    for (; *text; text++) {
        if (*text == '\n' || *text == '\t' || *text == '\\')
            buffer_add(line, *text == '\n' ? "\\n" : *text == '\t' ? "\\t" : "\\\\");
        else
            buffer_put(line, *text);
    }
}

void options_list_functions(Calx *calx)
{
    output_printf("group\tusage\taliases\thelp\texample\toutput\tgroup_help\n");
    Buffer line = {0};
    const CalxBuiltin *row = NULL;
    for (size_t i = 0; (row = calx_builtin(calx, i)); i++) {
        const char *const fields[] = {row->group,   row->usage,  row->aliases,   row->help,
                                      row->example, row->output, row->group_help};
        line.length = 0;
        for (size_t field = 0; field < COUNT_OF(fields); field++)
            add_field(&line, fields[field]);
        output_line(line.bytes, line.length);
    }
    buffer_free(&line);
}
