#include "cli/compare.h"

#include "base/memory.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/report.h"
#include "table/encoding.h"

/* One long bracketing should not push every result off the screen. */
enum { WIDEST_COLUMN = 40 };

typedef struct {
    Buffer bracketed, outcome;
} Row;

static bool add_to_cell(void *context, const char *text, size_t length)
{
    Buffer *cell = context;
    while (length > 0) {
        const char *end = memchr(text, '\n', length);
        const size_t size = end ? (size_t)(end - text) : length;
        buffer_add(cell, cell->length > 0 && size > 0 ? "; " : "");
        text_append_visible(cell, text, size);
        text += size + (end != NULL);
        length -= size + (end != NULL);
    }
    return true;
}

static void note_message(void *cell, const CalxMessage *message)
{
    Buffer text = {0};
    buffer_printf(&text, "%s: %s", message->status == CALX_OK ? "warning" : "error", message->text);
    add_to_cell(cell, text.bytes, text.length);
    buffer_free(&text);
}

/* Each run has a calculator of its own, so explaining cannot disturb running. */
static CalxStatus fill_cell(const Options *options, const char *dialect, const Buffer *program,
                            Buffer *cell, bool explains)
{
    Calx *calx = calx_new();
    options_configure(options, calx, dialect);
    calx_set(calx, CALX_EXPLAIN, explains);
    calx_on_result(calx, add_to_cell, cell);
    calx_on_print(calx, add_to_cell, cell);
    calx_on_message(calx, explains ? NULL : note_message, cell);
    const CalxStatus status = calx_run_text(calx, "", program->bytes, program->length);
    calx_free(calx);
    return status;
}

static bool append_file(Buffer *program, const char *path)
{
    Input input;
    const char *text = NULL;
    size_t length = 0;
    bool read = input_open(&input, path);
    while (read && (read = input_read(&input, &text, &length)) && length > 0)
        buffer_append(program, text, length);
    input_close(&input);
    return read;
}

static bool gather_program(const Options *options, Buffer *program)
{
    for (size_t i = 0; i < options->count; i++) {
        const GivenOption *option = &options->given[i];
        if (option->id != OPTION_FILE && option->id != OPTION_EXPRESSION)
            continue;
        if (option->id == OPTION_EXPRESSION)
            encoding_append_argument(program, option->value);
        else if (!append_file(program, option->value))
            return false;
        buffer_put(program, '\n');
    }
    if (options->has_program)
        encoding_append(program, options->program.bytes, options->program.length, ' ');
    return options->has_program || program->length > 0 || append_file(program, "-");
}

static void print_rows(Row *rows, size_t count)
{
    size_t width = 0;
    for (size_t i = 0; i < count; i++)
        width =
            MAX_OF(width, MIN_OF(text_columns(rows[i].bracketed.bytes, rows[i].bracketed.length),
                                 WIDEST_COLUMN));
    for (size_t i = 0; i < count; i++) {
        Buffer *bracketed = &rows[i].bracketed;
        buffer_repeat(bracketed, ' ',
                      width - MIN_OF(width, text_columns(bracketed->bytes, bracketed->length)));
        output_printf("%-8s %s  %s\n", calx_dialect_name(i), buffer_text(bracketed),
                      buffer_text(&rows[i].outcome));
        buffer_free(bracketed);
        buffer_free(&rows[i].outcome);
    }
}

ExitStatus compare_dialects(const Options *options)
{
    Buffer program = {0};
    buffer_text(&program);
    size_t count = 0;
    while (calx_dialect_name(count))
        count++;
    Row *rows = memory_zeroed(count, sizeof *rows);
    const bool gathered = gather_program(options, &program);
    bool some_ran = false;
    for (size_t i = 0; gathered && i < count; i++) {
        if (fill_cell(options, calx_dialect_name(i), &program, &rows[i].bracketed, true) !=
            CALX_OK) {
            rows[i].bracketed.length = 0;
            buffer_put(&rows[i].bracketed, '-');
        }
        some_ran |=
            fill_cell(options, calx_dialect_name(i), &program, &rows[i].outcome, false) == CALX_OK;
    }
    if (gathered)
        print_rows(rows, count);
    if (gathered && !some_ran)
        report_error("no dialect can run this");
    free(rows);
    buffer_free(&program);
    return some_ran ? EXIT_TRUE : EXIT_ERROR;
}
