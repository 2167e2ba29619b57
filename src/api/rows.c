/* Data: fields, programs that run for each row, and tallies. */
#include "api/calculator.h"
#include "base/memory.h"
#include "number/tally.h"
#include "value/list.h"
#include "value/string.h"

struct CalxProgram {
    Calx *calx;
    Machine *machine;
    Tree **statements;
    size_t count, capacity;
};

struct CalxTally {
    Calx *calx;
    Tally numbers;
    Value row; /* a list of the values of this row, which count only if it runs to its end */
};

void calx_on_field(Calx *calx, CalxFieldReader *read, void *context)
{
    calx->read_field = read;
    calx->field_context = context;
}

/* A host's text is not trusted to be UTF-8, which every String must be. */
static Value field_text(Context *cx, const char *text, size_t length)
{
    Buffer valid = {0};
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        at += text_decode(text + at, length - at, &character);
        text_encode(&valid, character);
    }
    return string_take(cx, &valid);
}

/* 7 is, but 007, 1e1 and 7.10 may be names, which reading them as numbers would merge. */
static bool is_plain_integer(const char *text, size_t length)
{
    const size_t start = length > 0 && *text == '-';
    size_t digits = 0;
    while (start + digits < length && text_is_digit(text[start + digits]))
        digits++;
    return digits > 0 && start + digits == length && (text[start] != '0' || length == 1);
}

Value rows_field(void *state, size_t number, FieldUse use)
{
    Calx *calx = state;
    Context *cx = &calx->cx;
    const char *text = NULL;
    size_t length = 0;
    if (!calx->read_field)
        return number_fail(cx, "$%zu is a field of a row, and has a value only in --each", number);
    /* A row of several fields is text, even where its blanks could be a number's grouping. */
    if (number == 0 && calx->read_field(calx->field_context, 2, &text, &length))
        use = FIELD_TEXT;
    if (!calx->read_field(calx->field_context, number, &text, &length)) {
        context_fail(cx, "the row has no field %zu", number);
        cx->failure = FAILURE_BAD_FIELD;
        return value_failure();
    }
    if (use == FIELD_TEXT || (use == FIELD_EITHER && !is_plain_integer(text, length)))
        return field_text(cx, text, length);
    const Number x = data_read(cx, text, length, &calx->data);
    if (number_failed(&x) && use == FIELD_OPTIONAL && cx->failure == FAILURE_EMPTY_FIELD)
        return value_nil();
    if (number_failed(&x))
        context_advise(cx, " (field %zu)", number);
    return x;
}

static CalxStatus compile(CalxProgram *program, Parser *p)
{
    Calx *calx = program->calx;
    Machine *m = program->machine;
    while (parser_next(p)) {
        if (!run_check_types(calx, p->tree))
            return messages_fail(calx, m->error_source, m->error_span);
        if (p->tree->root->kind == NODE_FUNCTION) {
            machine_run(m, p->tree);
            continue;
        }
        program->statements = memory_grow(program->statements, &program->capacity,
                                          program->count + 1, sizeof(Tree *));
        program->statements[program->count++] = tree_detach(p->tree);
    }
    return p->failed ? messages_fail(calx, p->lexer.source, p->error_span) : CALX_OK;
}

CalxProgram *calx_compile(Calx *calx, const char *name, const char *text, size_t length)
{
    CalxProgram *program = memory_allocate(sizeof *program);
    *program = (CalxProgram){.calx = calx, .machine = calculator_machine(calx)};
    const ExponentRange before = calculator_enter(calx, program->machine);
    Source source;
    Tree tree = {0};
    Parser parser;
    source_open_text(&source, name, text, length);
    run_start_parser(calx, &parser, &source, &tree);
    const CalxStatus status = compile(program, &parser);
    parser_free(&parser);
    tree_free(&tree);
    source_close(&source);
    if (calculator_leave(calx, before, status) == CALX_OK)
        return program;
    calx_program_free(program);
    return NULL;
}

void calx_program_free(CalxProgram *program)
{
    if (!program)
        return;
    while (program->count > 0)
        tree_delete(program->statements[--program->count]);
    free(program->statements);
    free(program);
}

static CalxStatus close_row(CalxTally *tally, CalxStatus status)
{
    List *row = list_for_writing(&tally->row);
    for (size_t i = 0; i < row->count; i++) {
        if (status == CALX_OK)
            status = messages_conclude(tally->calx,
                                       tally_add(&tally->calx->cx, &tally->numbers, row->items[i]));
        else
            value_release(row->items[i]);
    }
    row->count = 0;
    return status;
}

CalxStatus calx_execute(CalxProgram *program, CalxTally *tally)
{
    Calx *calx = program->calx;
    Machine *m = program->machine;
    if (m != calculator_machine(calx))
        return messages_conclude(
            calx, context_fail(&calx->cx, "the program was compiled under another dialect"));
    const ExponentRange before = calculator_enter(calx, m);
    CalxStatus status = CALX_OK;
    calx->collector = tally;
    results_forget(calx);
    for (size_t i = 0; i < program->count && status == CALX_OK; i++)
        if (!machine_run(m, program->statements[i]))
            status = messages_fail(calx, m->error_source, m->error_span);
    calx->collector = NULL;
    if (tally)
        status = close_row(tally, status);
    return calculator_leave(calx, before, status);
}

CalxTally *calx_tally_new(Calx *calx, bool sum_only)
{
    CalxTally *tally = memory_allocate(sizeof *tally);
    tally->calx = calx;
    tally->row = list_new(0);
    tally_start(&tally->numbers, sum_only ? TALLY_SUM : TALLY_SUM | TALLY_EXTREMES | TALLY_SQUARES);
    return tally;
}

void calx_tally_free(CalxTally *tally)
{
    if (!tally)
        return;
    tally_free(&tally->numbers);
    value_release(tally->row);
    free(tally);
}

bool rows_collect(CalxTally *tally, const Value *value)
{
    Calx *calx = tally->calx;
    if (!value_is_number(value))
        return context_fail(&calx->cx, "only numbers can be summed, not %s",
                            machine_type_of(calculator_machine(calx), value).text);
    return list_append(&calx->cx, &tally->row, value_copy(value));
}

OUT_OF_LINE static CalxStatus add_any(CalxTally *tally, const char *data, size_t length)
{
    Calx *calx = tally->calx;
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    const bool added =
        tally_add(&calx->cx, &tally->numbers, data_read(&calx->cx, data, length, &calx->data));
    return calculator_leave(calx, before, messages_conclude(calx, added));
}

CalxStatus calx_tally_add(CalxTally *tally, const char *data, size_t length)
{
    ShortData found;
    if (tally->numbers.parts != TALLY_SUM || length == 0 ||
        data_scan_short(data, data + length, &tally->calx->data, &found) != data + length)
        return add_any(tally, data, length);
    tally_add_short(&tally->numbers, found.mantissa, found.scale);
    return CALX_OK;
}

size_t calx_tally_add_lines(CalxTally *tally, const char *text, size_t length, size_t *lines)
{
    const DataStyle style = tally->calx->data;
    const char *at = text, *end = text + length;
    const int64_t before = tally->numbers.count;
    for (ShortData found; tally->numbers.parts == TALLY_SUM;) {
        const char *stop = data_scan_short(at, end, &style, &found);
        if (!stop || stop == end || *stop != '\n')
            break;
        tally_add_short(&tally->numbers, found.mantissa, found.scale);
        at = stop + 1;
    }
    *lines = (size_t)(tally->numbers.count - before);
    return (size_t)(at - text);
}

static Value statistic_of(Context *cx, Tally *numbers, CalxStatistic statistic)
{
    if (statistic == CALX_COUNT)
        return number_small(numbers->count);
    if (statistic == CALX_SUM)
        return tally_sum(cx, numbers);
    if (numbers->count < (statistic == CALX_STDEV ? 2 : 1))
        return value_nil();
    if (statistic == CALX_MEAN)
        return tally_mean(cx, numbers);
    if (numbers->parts == TALLY_SUM)
        return number_fail(cx, "this tally keeps only the sum");
    return statistic == CALX_STDEV
               ? tally_deviation(cx, numbers)
               : number_copy(statistic == CALX_MIN ? &numbers->least : &numbers->most);
}

CalxStatus calx_tally_report(CalxTally *tally, CalxStatistic statistic)
{
    Calx *calx = tally->calx;
    Machine *m = calculator_machine(calx);
    const ExponentRange before = calculator_enter(calx, m);
    const Value value = statistic_of(&calx->cx, &tally->numbers, statistic);
    const Format format = calx->format;
    if (statistic == CALX_COUNT)
        calx->format.places = NO_PLACES;
    const bool shown = !value_failed(&value) && results_deliver(calx, &value, false);
    calx->format = format;
    machine_set_ans(m, value);
    return calculator_leave(calx, before, messages_conclude(calx, shown));
}
