#include "cli/compare.h"

#include "base/memory.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/report.h"
#include "table/encoding.h"

/* One long bracketing should not push every result off the screen. */
enum { WIDEST_COLUMN = 40 };

/* Each // takes several trials to judge. */
enum { MOST_SLASHES = 20 };

typedef struct {
    Buffer bracketed, outcome;
    size_t statements;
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

static bool add_statement(void *context, const char *text, size_t length)
{
    Row *row = context;
    row->statements++;
    return add_to_cell(&row->bracketed, text, length);
}

/* Each run has a calculator of its own, so that none can disturb another. */
static Calx *new_calculator(const Options *options, const char *dialect, bool explains)
{
    Calx *calx = calx_new();
    options_configure(options, calx, dialect);
    calx_set(calx, CALX_EXPLAIN, explains);
    return calx;
}

static bool run_once(Calx *calx, const Buffer *program)
{
    const CalxStatus status = calx_run_text(calx, "", program->bytes, program->length);
    calx_free(calx);
    return status == CALX_OK;
}

static void fill_bracketed(const Options *options, const char *dialect, const Buffer *program,
                           Row *row)
{
    Calx *calx = new_calculator(options, dialect, true);
    calx_on_result(calx, add_statement, row);
    if (!run_once(calx, program))
        row->bracketed.length = row->statements = 0;
    if (row->bracketed.length == 0)
        buffer_put(&row->bracketed, '-');
}

static bool fill_outcome(const Options *options, const char *dialect, const Buffer *program,
                         Buffer *cell)
{
    Calx *calx = new_calculator(options, dialect, false);
    calx_on_result(calx, add_to_cell, cell);
    calx_on_print(calx, add_to_cell, cell);
    calx_on_message(calx, note_message, cell);
    const bool ran = run_once(calx, program);
    if (strspn(buffer_text(cell), " ;") == cell->length) {
        cell->length = 0;
        buffer_add(cell, "(prints nothing)");
    }
    return ran;
}

/* Whether the dialect's messages are the same with `more` after the text as without. */
static bool is_ignored(const Options *options, const char *dialect, const char *text, size_t length,
                       const char *more)
{
    Buffer program = {0}, messages[2] = {{0}};
    buffer_append(&program, text, length);
    for (size_t i = 0; i < COUNT_OF(messages); i++) {
        Calx *calx = new_calculator(options, dialect, true);
        calx_on_message(calx, note_message, &messages[i]);
        buffer_add(&program, i > 0 ? more : "");
        run_once(calx, &program);
    }
    const bool same = strcmp(buffer_text(&messages[0]), buffer_text(&messages[1])) == 0;
    buffer_free(&program);
    buffer_free(&messages[0]);
    buffer_free(&messages[1]);
    return same;
}

/* A // begins a comment if it hides a character that is an error in every dialect. */
static bool has_slash_comment(const Options *options, const char *dialect, const Buffer *program)
{
    const char *at = program->bytes;
    for (int i = 0; i < MOST_SLASHES && (at = strstr(at, "//")); i++, at += 2) {
        const size_t length = (size_t)(at - program->bytes);
        if (is_ignored(options, dialect, program->bytes, length, "//\1") &&
            !is_ignored(options, dialect, program->bytes, length, "\1"))
            return true;
    }
    return false;
}

static bool fill_row(const Options *options, const char *dialect, const Buffer *program, Row *row)
{
    fill_bracketed(options, dialect, program, row);
    const bool ran = fill_outcome(options, dialect, program, &row->outcome);
    if (row->statements > 1)
        buffer_printf(&row->outcome, "  (read as %zu statements)", row->statements);
    if (has_slash_comment(options, dialect, program))
        buffer_add(&row->outcome, "  (// began a comment)");
    return ran;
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
    size_t count = 0;
    while (calx_dialect_name(count))
        count++;
    Row *rows = memory_zeroed(count, sizeof *rows);
    const bool gathered = gather_program(options, &program);
    bool some_ran = false;
    buffer_text(&program);
    for (size_t i = 0; gathered && i < count; i++)
        some_ran |= fill_row(options, calx_dialect_name(i), &program, &rows[i]);
    if (gathered)
        print_rows(rows, count);
    if (gathered && !some_ran)
        report_error("no dialect can run this");
    free(rows);
    buffer_free(&program);
    return some_ran ? EXIT_TRUE : EXIT_ERROR;
}
