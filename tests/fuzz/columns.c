/* libFuzzer target. The first byte picks the options, and the rest is a file of data. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/columns/columns.h"
#include "cli/input.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void choose_options(Options *options, unsigned flags)
{
    static const char *const separators[] = {NULL, ",", ";", "§"};
    static const char *const columns[] = {NULL, "2", "Price", NULL};
    options->values[OPTION_SEPARATOR] = separators[flags & 3];
    options->values[OPTION_COLUMN] = columns[flags >> 2 & 3];
    options->values[OPTION_EACH] = (flags >> 2 & 3) == 3 ? "print($0, str($3)); $1 * $2" : NULL;
    options->values[flags & 16 ? OPTION_STATS : OPTION_SUM] = "";
    options->values[OPTION_HEADER] = flags & 32 ? "" : NULL;
    options->values[OPTION_KEEP_GOING] = "";
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static FILE *file;
    file = file ? file : tmpfile();
    if (size < 1 || !file)
        return 0;
    const int descriptor = dup(fileno(file));
    if (ftruncate(descriptor, 0) != 0 || pwrite(descriptor, data + 1, size - 1, 0) < 0 ||
        lseek(descriptor, 0, SEEK_SET) != 0)
        abort();

    Options options = {0};
    choose_options(&options, data[0]);
    Calx *calx = calx_new();
    calx_set(calx, CALX_MAX_DIGITS, 300);
    calx_set(calx, CALX_DECIMAL_MARK, "\0\0.,"[data[0] >> 6]);
    Input input = {.descriptor = descriptor, .name = "fuzz"};
    columns_run(calx, &options, input_read, &input);
    input_close(&input);
    calx_free(calx);
    return 0;
}
