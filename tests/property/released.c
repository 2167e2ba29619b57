/*
 * A client of release 1.0.0. It is compiled with that release's own header, so it fails if a
 * number, a member or a parameter has moved since. Neither it nor the header may be brought up to
 * date.
 */
#include <stdio.h>
#include <string.h>

#include "../data/released/calx.h"
#include "check.h"

typedef struct {
    char text[256];
} Log;

static bool is(const char *text, const char *wanted)
{
    return text && strcmp(text, wanted) == 0;
}

static bool gives(Calx *calx, const char *program, const char *wanted)
{
    return calx_eval(calx, program) == CALX_OK && is(calx_result(calx), wanted);
}

static bool log_text(void *context, const char *text, size_t length)
{
    Log *log = context;
    const size_t used = strlen(log->text);
    snprintf(log->text + used, sizeof log->text - used, "%.*s|", (int)length, text);
    return !is(text, "stop");
}

static void log_message(void *context, const CalxMessage *message)
{
    const char *kind = message->status == CALX_OK ? "warning" : "error";
    log_text(context, kind, strlen(kind));
}

static bool read_lines(void *context, const char **text, size_t *length)
{
    const char **rest = context;
    *text = *rest;
    *length = **rest ? strcspn(*rest, "\n") + 1 : 0;
    *rest += *length;
    return true;
}

static void running(void)
{
    Calx *calx = calx_new();
    Log log = {0};
    calx_on_result(calx, log_text, &log);
    calx_on_print(calx, log_text, &log);
    calx_on_message(calx, log_message, &log);
    const char *program = "x = (1 +\n2)\nprint(x)\nscale = 2; 2^64\n";
    expect(calx_run(calx, "lines", read_lines, &program) == CALX_OK, "calx_run");
    calx_finish(calx);
    expect(is(log.text, "3\n|18446744073709551616|warning|"), "the handlers saw %s", log.text);
    expect(calx_eval(calx, "\"stop\"; 1") == CALX_STOPPED, "a handler could not stop the run");
    calx_interrupt(calx);
    expect(calx_eval(calx, "1") == CALX_INTERRUPTED, "calx_interrupt");
    calx_interrupt(calx);
    calx_resume(calx);
    expect(gives(calx, "x", "3") && strncmp(calx_version(), "1.", 2) == 0, "calx_resume");
    calx_free(calx);
}

static void failing(void)
{
    Calx *calx = calx_new();
    expect(calx_run_text(calx, "sums", "1\n2 + nope;;;", 10) == CALX_ERROR, "no error");
    const CalxMessage *error = calx_error(calx);
    expect(error->status == CALX_ERROR && strstr(error->text, "nope") &&
               is(error->source, "sums") && error->line == 2 && error->column == 5 &&
               is(error->excerpt, "2 + nope") && error->mark_start == 4 && error->mark_end == 8,
           "the message");
    expect(calx_eval(calx, "assert(false)") == CALX_ASSERTION_FAILED, "assert");
    expect(calx_eval(calx, "[1,") == CALX_INCOMPLETE && calx_eval(calx, "1 +") == CALX_ERROR,
           "unfinished text");
    expect(!calx_is_complete(calx, "(", 1) && calx_is_complete(calx, "1 +", 3), "calx_is_complete");
    expect(calx_bind(calx, "x", " ") == CALX_EMPTY_FIELD &&
               calx_bind(calx, "x", "1+1") == CALX_BAD_FIELD,
           "bad data");
    calx_free(calx);
}

static void results(void)
{
    static const struct {
        const char *program;
        CalxKind kind;
    } kinds[] = {{"x = 1", CALX_IS_NOTHING}, {"1 > 2", CALX_IS_FALSE},
                 {"1 < 2", CALX_IS_TRUE},    {"0.5", CALX_IS_NUMBER},
                 {"[1]", CALX_IS_OTHER},     {"1/3", CALX_IS_ROUNDED_NUMBER}};
    Calx *calx = calx_new();
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        expect(calx_eval(calx, kinds[i].program) == CALX_OK &&
                   calx_result_kind(calx) == kinds[i].kind,
               "%s", kinds[i].program);
    expect(is(calx_result_detail(calx, CALX_DETAIL_FRACTION), "1/3"), "the fraction");
    expect(calx_set_literal_type(calx, "Word8") == CALX_OK &&
               is(calx_literal_type(calx), "Word8") && gives(calx, "0 - 1", "255"),
           "the type of literals");
    expect(is(calx_result_detail(calx, CALX_DETAIL_TYPE), "Word8"), "the type");
    expect(is(calx_result_detail(calx, CALX_DETAIL_BIT_PATTERN), "0xff"), "the bits");
    expect(calx_set_dialect(calx, "ring") == CALX_OK && is(calx_dialect(calx), "ring") &&
               is(calx_dialect_name(0), "calx"),
           "dialects");
    calx_free(calx);
}

static void settings(void)
{
    static const struct {
        CalxOption option;
        long value;
        const char *program, *wanted; /* NULL for an error */
    } cases[] = {
        {CALX_DIGITS, 3, "pi", "3.14"},
        {CALX_PLACES, 2, "5", "5.00"},
        {CALX_BASE, 16, "255", "0xff"},
        {CALX_NOTATION, CALX_SCIENTIFIC, "15000", "1.5e+4"},
        {CALX_NOTATION, CALX_ENGINEERING, "15000", "15e+3"},
        {CALX_FRACTION, 1, "0.75", "3/4"},
        {CALX_GROUP, 1, "15000", "15_000"},
        {CALX_STRICT, 1, "1 == 1", "true"},
        {CALX_KEEP_GOING, 1, "1/0\n2", NULL},
        {CALX_EXPLAIN, 1, "1 + 2 * 3", "(1 + (2 * 3))"},
        {CALX_INTERACTIVE, 1, "let c = 1; let c = 2; c", "2"},
        {CALX_MAX_DIGITS, 25, "2^100", NULL},
        {CALX_MAX_FRACTION, 25, "type(2^-100)", "Real"},
        {CALX_DECIMAL_MARK, ',', "1.5", "1.5"},
        {CALX_STACK_BYTES, 1 << 18, "g(n) = n > 0 ? g(n - 1) + 1 : 0; g(9000)", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Calx *calx = calx_new();
        expect(calx_set(calx, cases[i].option, cases[i].value) == CALX_OK &&
                   calx_get(calx, cases[i].option) == cases[i].value,
               "setting %zu", i);
        expect(cases[i].wanted ? gives(calx, cases[i].program, cases[i].wanted)
                               : calx_eval(calx, cases[i].program) == CALX_ERROR,
               "%s", cases[i].program);
        calx_free(calx);
    }
}

static bool read_field(UNUSED void *context, size_t number, const char **text, size_t *length)
{
    *text = "1.5";
    *length = 3;
    return number == 1;
}

static void rows(void)
{
    static const char *const wanted[] = {[CALX_COUNT] = "3", [CALX_SUM] = "15", [CALX_MIN] = "3",
                                         [CALX_MAX] = "7",   [CALX_MEAN] = "5", [CALX_STDEV] = "2"};
    Calx *calx = calx_new();
    calx_on_field(calx, read_field, NULL);
    CalxProgram *program = calx_compile(calx, "row", "$1 * 2", 6);
    CalxTally *tally = calx_tally_new(calx, false);
    expect(calx_execute(program, tally) == CALX_OK && calx_tally_add(tally, "5", 1) == CALX_OK,
           "adding");
    size_t lines = 0;
    if (calx_tally_add_lines(tally, "7\n", 2, &lines) == 0)
        calx_tally_add(tally, "7", 1);
    for (CalxStatistic i = CALX_COUNT; i <= CALX_STDEV; i++)
        expect(calx_tally_report(tally, i) == CALX_OK && is(calx_result(calx), wanted[i]),
               "statistic %d", i);
    calx_tally_free(tally);
    calx_program_free(program);
    calx_free(calx);
}

static void note_name(void *context, CalxNameKind kind, const char *name, const char *definition)
{
    static const char *const wanted[] = {[CALX_NAME_VARIABLE] = "x",
                                         [CALX_NAME_FUNCTION] = "f",
                                         [CALX_NAME_TYPE] = "UInt8",
                                         [CALX_NAME_KEYWORD] = "while"};
    if (is(name, wanted[kind]) && (kind != CALX_NAME_FUNCTION || is(definition, "f(n) = n")))
        ++*(int *)context;
}

static void names(void)
{
    Calx *calx = calx_new();
    int found = 0;
    expect(calx_bind(calx, "x", "$1,234.50") == CALX_OK && calx_eval(calx, "f(n) = n") == CALX_OK,
           "defining");
    calx_each_name(calx, note_name, &found);
    expect(found == 4, "%d kinds of name were visited", found);
    expect(calx_show_variable(calx, "x") == CALX_OK && is(calx_result(calx), "1234.5"), "showing");
    const CalxBuiltin *row = NULL;
    for (size_t i = 0; (row = calx_builtin(calx, i)) && !is(row->name, "sqrt");)
        i++;
    expect(row && is(row->usage, "sqrt(x)") && strstr(row->help, "root") &&
               is(row->group, "powers"),
           "sqrt");
    calx_free(calx);
}

int main(void)
{
    run_test("running", running);
    run_test("failing", failing);
    run_test("results", results);
    run_test("settings", settings);
    run_test("rows", rows);
    run_test("names", names);
    return finish_tests();
}
