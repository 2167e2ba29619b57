#include "cli/columns/columns.h"

#include "cli/columns/layout.h"
#include "cli/encoding.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/report.h"

typedef struct {
    Calx *calx;
    const Options *options;
    Table table;
    Layout layout;
    Buffer separator, column_name;
    CalxProgram *each;
    CalxTally *tally;
    bool in_row;
    long rows, empty_cells, first_empty_line, first_false_line;
} Columns;

static bool give_field(void *context, size_t number, const char **text, size_t *length)
{
    const Table *table = context;
    if (number > table->count)
        return false;
    const Field field = number ? table->fields[number - 1] : table->whole;
    *text = field.text;
    *length = field.length;
    return true;
}

static void report_in_row(void *context, const CalxMessage *message)
{
    Columns *columns = context;
    if (!columns->in_row) {
        report_message(message, NULL, NULL);
        return;
    }
    if (message->status == CALX_EMPTY_FIELD && columns->tally) {
        if (columns->empty_cells++ == 0)
            columns->first_empty_line = columns->table.line;
        return;
    }
    Buffer lead = {0};
    buffer_printf(&lead, columns->each ? "input line %ld" : "line %ld", columns->table.line);
    if (!columns->each)
        buffer_printf(&lead, ", field %zu", MAX_OF(columns->layout.column, 1));
    buffer_add(&lead, ": ");
    const bool is_data = message->status == CALX_BAD_FIELD || message->status == CALX_EMPTY_FIELD;
    const bool advised = strstr(message->text, "--") != NULL;
    report_message(message, buffer_text(&lead),
                   is_data && !advised
                       ? layout_advice(&columns->layout, &columns->table, columns->rows == 1)
                       : NULL);
    buffer_free(&lead);
}

static bool has_digit(Field field)
{
    for (size_t i = 0; i < field.length; i++)
        if (text_is_digit(field.text[i]))
            return true;
    return false;
}

/* Blanks may stand between a number and its sign or currency, and empty fields may trail it. */
OUT_OF_LINE static const Field *only_field(const Columns *columns)
{
    const Table *table = &columns->table;
    const bool at_blanks = table->separator.length == 0;
    size_t others = 0;
    for (size_t i = !at_blanks; i < table->count; i++)
        others +=
            at_blanks ? has_digit(table->fields[i]) : field_trimmed(table->fields[i]).length > 0;
    if (at_blanks && others == 1) {
        others = 0;
        for (size_t i = 0; i < table->count; i++)
            others += !has_digit(table->fields[i]) &&
                      text_count_characters(table->fields[i].text, table->fields[i].length) > 1;
    } else if (at_blanks) {
        others = 1;
    }
    if (others == 0)
        return at_blanks ? &table->whole : table->fields;
    report_error("line %ld has %zu fields; choose one with -c%s%s", table->line, table->count,
                 columns->rows == 1 && !columns->layout.has_header
                     ? ", and if this line holds names, use --header"
                     : "",
                 at_blanks ? "; if the blanks belong to one number, give another separator with -F"
                           : "");
    return NULL;
}

static const Field *chosen_field(const Columns *columns)
{
    const Table *table = &columns->table;
    const size_t column = columns->layout.column;
    if (column == 0)
        return table->count == 1 ? table->fields : only_field(columns);
    if (column <= table->count)
        return &table->fields[column - 1];
    report_error("line %ld has no field %zu, only %zu%s", table->line, column, table->count,
                 layout_advice(&columns->layout, table, columns->rows == 1));
    return NULL;
}

/* A single column of plain numbers needs no splitting. */
static void take_plain_lines(Columns *columns)
{
    Table *table = &columns->table;
    size_t lines = 0;
    table->next += calx_tally_add_lines(columns->tally, table->next,
                                        (size_t)(table->end - table->next), &lines);
    table->lines_read += (long)lines;
    columns->rows += (long)lines;
}

static CalxStatus take_row(Columns *columns)
{
    const Table *table = &columns->table;
    columns->rows++;
    const bool is_usual = layout_is_plain(&columns->layout, table);
    if (!is_usual && !layout_check_row(&columns->layout, table))
        return CALX_ERROR;
    if (columns->tally && columns->rows > 1 && table->count > 1 && layout_is_total(table))
        report_warning("line %ld looks like a total, and is counted as data", table->line);
    if (columns->each) {
        const CalxStatus status = calx_execute(columns->each, columns->tally);
        if (!columns->first_false_line && calx_result_kind(columns->calx) == CALX_IS_FALSE)
            columns->first_false_line = table->line;
        return status;
    }
    if (!columns->tally)
        return CALX_OK;
    const Field *field = chosen_field(columns);
    const CalxStatus status =
        field ? calx_tally_add(columns->tally, field->text, field->length) : CALX_ERROR;
    if (status == CALX_OK && is_usual && table->count == 1)
        take_plain_lines(columns);
    return status;
}

static RowStatus next_row(Table *table)
{
    const RowStatus status = table_next_row(table);
    if (status == ROW_MALFORMED)
        report_error("line %ld, field %zu: %s", table->line, table->count + 1, table->problem);
    return status;
}

/* Leaves the first row of data as the current one. */
static RowStatus read_heading(Columns *columns)
{
    Table *table = &columns->table;
    RowStatus status = next_row(table);
    bool skip = false;
    if (status == ROW_READ && !layout_check_separator_line(table, &skip))
        return ROW_FAILED;
    if (skip)
        status = next_row(table);
    if (status == ROW_END && columns->layout.column_name)
        report_error("the input is empty, so no column is named '%s'",
                     report_quote(columns->layout.column_name).text);
    if (status != ROW_READ)
        return status == ROW_END && !columns->layout.column_name ? status : ROW_FAILED;
    if (!layout_start(&columns->layout, table))
        return ROW_FAILED;
    return columns->layout.has_header ? next_row(table) : status;
}

/* Returns whether to go on to the totals. */
static bool take_rows(Columns *columns, ExitStatus *worst)
{
    const bool keep_going = options_have(columns->options, OPTION_KEEP_GOING);
    for (RowStatus row = read_heading(columns); row != ROW_END; row = next_row(&columns->table)) {
        const CalxStatus status = row == ROW_READ     ? take_row(columns)
                                  : row == ROW_FAILED ? CALX_STOPPED
                                                      : CALX_ERROR;
        if (status == CALX_OK || (status == CALX_EMPTY_FIELD && columns->tally))
            continue;
        *worst = exit_status_worse(*worst, exit_status_of(status));
        if (!keep_going || status == CALX_STOPPED)
            return false;
    }
    return true;
}

static bool print_statistic(void *name, const char *text, size_t length)
{
    return output_printf("%s\t", *(const char **)name) && output_line(text, length);
}

static CalxStatus report_totals(Columns *columns)
{
    static const char *const names[] = {"count", "sum", "min", "max", "mean", "stdev"};
    if (columns->empty_cells > 0)
        report_warning("%ld empty cell%s left out%s, the first on line %ld", columns->empty_cells,
                       columns->empty_cells == 1 ? " was" : "s were",
                       columns->each ? ", with all of the row" : "", columns->first_empty_line);
    if (options_have(columns->options, OPTION_SUM))
        return calx_tally_report(columns->tally, CALX_SUM);
    if (!columns->tally)
        return CALX_OK;
    if (options_have(columns->options, OPTION_TEST))
        return calx_tally_report(columns->tally, CALX_STDEV);
    CalxStatus status = CALX_OK;
    for (CalxStatistic statistic = CALX_COUNT; statistic <= CALX_STDEV && status == CALX_OK;
         statistic++) {
        const char *name = names[statistic];
        calx_on_result(columns->calx, print_statistic, &name);
        status = calx_tally_report(columns->tally, statistic);
    }
    calx_on_result(columns->calx, output_result, NULL);
    return status;
}

static bool choose_separator(Columns *columns, const char *text)
{
    if (!text)
        return true;
    if (strcmp(text, "\\t") == 0 || strcmp(text, "tab") == 0)
        text = "\t";
    Buffer *separator = &columns->separator;
    if (!encoding_mend(separator, text, strlen(text)))
        return false;
    columns->table.separator = (Field){separator->bytes, separator->length};
    return (text_count_characters(separator->bytes, separator->length) == 1 &&
            !strchr("\"\n", *separator->bytes)) ||
           report_error("-F: the separator is one character other than a quote or a line end, or "
                        "\\t for a tab");
}

static bool choose_column(Columns *columns, const char *text)
{
    long number = 0;
    if (!text)
        return true;
    if (options_read_integer(text, &number)) {
        columns->layout.column = (size_t)number;
        return number > 0 || report_error("-c: fields are numbered from 1");
    }
    const bool mended = encoding_mend(&columns->column_name, text, strlen(text));
    columns->layout.column_name = buffer_text(&columns->column_name);
    columns->layout.has_header = true;
    return mended && (*text || report_error("-c: the column's name is empty"));
}

/* Leaves `*program` NULL if the option is absent. */
static bool compile(Columns *columns, OptionId id, const char *name, CalxProgram **program)
{
    const char *given = columns->options->values[id];
    Buffer text = {0};
    if (given && encoding_mend(&text, given, strlen(given)))
        *program = calx_compile(columns->calx, name, text.bytes, text.length);
    buffer_free(&text);
    return !given || *program;
}

static ExitStatus run(Columns *columns, CalxProgram *end)
{
    ExitStatus worst = EXIT_TRUE;
    calx_on_field(columns->calx, give_field, &columns->table);
    columns->in_row = true;
    const bool whole = take_rows(columns, &worst);
    columns->in_row = false;
    if (whole && !end && columns->first_false_line && options_have(columns->options, OPTION_TEST) &&
        calx_result_kind(columns->calx) == CALX_IS_TRUE)
        report_warning("--test judges only the last row, and line %ld was false; to test every "
                       "row, use assert",
                       columns->first_false_line);
    calx_on_field(columns->calx, NULL, NULL);
    CalxStatus status = whole ? report_totals(columns) : CALX_OK;
    if (whole && end && status == CALX_OK)
        status = calx_execute(end, NULL);
    return exit_status_worse(worst, exit_status_of(status));
}

ExitStatus columns_run(Calx *calx, const Options *options, CalxReader *read, void *context)
{
    Columns columns = {
        .calx = calx,
        .options = options,
        .table = {.read = read, .context = context},
        .layout = {.has_header = options_have(options, OPTION_HEADER),
                   .numbers_fields =
                       options_have(options, OPTION_COLUMN) || options_have(options, OPTION_EACH)},
    };
    if (options_have(options, OPTION_SUM) || options_have(options, OPTION_STATS))
        columns.tally = calx_tally_new(calx, options_have(options, OPTION_SUM));
    calx_on_message(calx, report_in_row, &columns);
    CalxProgram *end = NULL;
    const bool ready = choose_separator(&columns, options->values[OPTION_SEPARATOR]) &&
                       choose_column(&columns, options->values[OPTION_COLUMN]) &&
                       compile(&columns, OPTION_EACH, "--each", &columns.each) &&
                       compile(&columns, OPTION_END, "--end", &end);
    const ExitStatus status = ready ? run(&columns, end) : EXIT_ERROR;
    calx_on_message(calx, report_plainly, NULL);
    calx_program_free(columns.each);
    calx_program_free(end);
    calx_tally_free(columns.tally);
    table_free(&columns.table);
    buffer_free(&columns.separator);
    buffer_free(&columns.column_name);
    return status;
}

ExitStatus columns_run_files(Calx *calx, const Options *options, bool *passed)
{
    Input input;
    input_open(&input, "-");
    input.lines.is_table = true;
    const ExitStatus status = columns_run(calx, options, input_read, &input);
    input_close(&input);
    const char *each = options->values[OPTION_EACH];
    *passed = status == EXIT_TRUE && each && strstr(each, "assert");
    return status;
}
