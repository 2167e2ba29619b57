/*
 * libFuzzer target. The first two bytes pick the options, and the rest is a file of data. Most
 * choices leave the separator, the header and the decimal mark to be found.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/columns/columns.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum { OPTION_BYTES = 2, MOST_OPTIONS = 16 };

static void give(Options *options, OptionId id, const char *value)
{
    if (!value)
        return;
    options->given[options->count++] = (GivenOption){id, value, "--"};
    options->values[id] = value;
}

static void choose_options(Options *options, unsigned reading, unsigned asking)
{
    static const char *const separators[] = {NULL, NULL, NULL, NULL, NULL, ",", "\t", "§"};
    static const char *const columns[] = {NULL, "1", "2", "Price", "Price,1", "é", NULL, NULL};
    static const char *const programs[] = {"print($0, str($3)); $1 * $2", "len($item) * $price",
                                           "t[$1] = (t[$1] ?? 0) + $2 * $3",
                                           "if $1 in t { t[$1] -= $price } else { t[$1] = 1 }"};
    static const OptionId figures[] = {OPTION_SUM, OPTION_STATS, OPTION_HISTOGRAM,
                                       OPTION_COUNT_ROWS};
    const unsigned column = reading >> 3 & 7;
    give(options, OPTION_SEPARATOR, separators[reading & 7]);
    give(options, OPTION_COLUMN, columns[column]);
    give(options, OPTION_EACH, column >= 6 ? programs[column - 6 + 2 * (asking >> 7)] : NULL);
    give(options, OPTION_DECIMAL_COMMA, reading >> 6 == 3 ? "" : NULL);
    give(options, figures[asking & 3], "");
    give(options, OPTION_HEADER, asking & 4 ? "" : NULL);
    give(options, OPTION_BY, asking & 8 ? "1" : NULL);
    give(options, OPTION_JSON, asking & 16 ? "" : NULL);
    give(options, OPTION_EXPLAIN, asking & 32 ? "" : NULL);
    give(options, OPTION_SKIP, asking & 64 ? "1" : NULL);
    give(options, OPTION_KEEP_GOING, "");
}

static void put_on_standard_input(const uint8_t *data, size_t size)
{
    static FILE *file;
    file = file ? file : tmpfile();
    if (!file || dup2(fileno(file), STDIN_FILENO) < 0 || ftruncate(STDIN_FILENO, 0) != 0 ||
        pwrite(STDIN_FILENO, data, size, 0) < 0 || lseek(STDIN_FILENO, 0, SEEK_SET) != 0)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < OPTION_BYTES)
        return 0;
    put_on_standard_input(data + OPTION_BYTES, size - OPTION_BYTES);
    GivenOption given[MOST_OPTIONS];
    Options options = {.given = given};
    choose_options(&options, data[0], data[1]);
    Calx *calx = calx_new();
    calx_set(calx, CALX_MAX_DIGITS, 300);
    calx_set(calx, CALX_DECIMAL_MARK, options_have(&options, OPTION_DECIMAL_COMMA) ? ',' : 0);
    calx_eval(calx, "t = {}");
    bool passed = false;
    columns_run_files(calx, &options, &passed);
    calx_free(calx);
    return 0;
}
