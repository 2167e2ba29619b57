/* The promises of calx.h that the command does not show. */
#include <float.h>
#include <stdio.h>
#include <string.h>

#include "calx.h"
#include "check.h"

static bool gives(Calx *calx, const char *program, const char *wanted)
{
    return calx_eval(calx, program) == CALX_OK && strcmp(calx_result(calx), wanted) == 0;
}

static void errors_have_spans(void)
{
    Calx *calx = calx_new();
    expect(calx_eval(calx, "x = 2\n\"é\" + str(x / 0)") == CALX_ERROR, "no error");
    const CalxMessage *error = calx_error(calx);
    expect(error->line == 2 && error->column == 11, "at %ld:%ld", error->line, error->column);
    expect(error->mark_end - error->mark_start == 5 &&
               strncmp(error->excerpt + error->mark_start, "x / 0", 5) == 0,
           "the mark is wrong");
    expect(gives(calx, "x", "2"), "x was lost");
    expect(calx_eval(calx, "x = 3") == CALX_OK && !calx_result(calx), "an assignment has a result");
    expect(calx_eval(calx, "assert(false)") == CALX_ASSERTION_FAILED, "assert");
    expect(calx_eval(calx, "(1 +") == CALX_INCOMPLETE && calx_eval(calx, "1 +") == CALX_ERROR,
           "incomplete");
    expect(!calx_is_complete(calx, "[1,", 3) && calx_is_complete(calx, "1/0", 3),
           "calx_is_complete");
    expect(calx_set(calx, CALX_BASE, 37) == CALX_ERROR && calx_get(calx, CALX_BASE) == 10,
           "a bad base");
    calx_free(calx);
}

static void failures_lose_nothing(void)
{
    static const char *const failures[] = {"l += 1",   "l[5] = 1", "l[0] <-> c",
                                           "n += 200", "n++; n++", "l[0] <-> l[9]"};
    Calx *calx = calx_new();
    calx_eval(calx, "l = [1]; let c = 2; var n: UInt8 = 254");
    for (size_t i = 0; i < COUNT_OF(failures); i++)
        expect(calx_eval(calx, failures[i]) == CALX_ERROR, "%s", failures[i]);
    expect(gives(calx, "[l, c, n]", "[[1], 2, 255]"), "a value changed");
    calx_free(calx);
}

static bool interrupt_on_print(void *calx, UNUSED const char *text, UNUSED size_t length)
{
    calx_interrupt(calx);
    return true;
}

static void interrupts(void)
{
    Calx *calx = calx_new();
    calx_on_print(calx, interrupt_on_print, calx);
    expect(calx_eval(calx, "x = 1; while true { print(x) }") == CALX_INTERRUPTED,
           "not interrupted");
    expect(gives(calx, "x + 1", "2"), "the next run was disturbed");
    calx_free(calx);
}

static void details_can_be_held_together(void)
{
    Calx *calx = calx_new();
    calx_eval(calx, "Int8(-2)");
    const char *type = calx_result_detail(calx, CALX_DETAIL_TYPE);
    const char *pattern = calx_result_detail(calx, CALX_DETAIL_BIT_PATTERN);
    expect(!calx_result_detail(calx, CALX_DETAIL_FRACTION), "an integer has a fraction");
    expect(strcmp(calx_literal_type(calx), "Int") == 0, "the type of literals");
    expect(strcmp(type, "Int8") == 0 && strcmp(pattern, "0xfe") == 0, "%s and %s", type, pattern);
    calx_eval(calx, "0.75");
    expect(strcmp(calx_result_detail(calx, CALX_DETAIL_TYPE), "Rational") == 0, "a stale type");
    calx_free(calx);
}

static void results_as_doubles(void)
{
    static const struct {
        const char *program;
        double wanted;
    } cases[] = {
        {"0.1", 0.1},
        {"-1/3", -1.0 / 3},
        {"digits(3); pi", 0x1.921fb54442d18p+1},
        {"2^53 + 1", 0x1p53},
        {"2^53 + 3", 0x1p53 + 4},
        {"UInt8(200)", 200},
        {"2^-1074", 0x1p-1074},
        {"2^-1075", 0},
        {"2^-1075 + 2^-1200", 0x1p-1074},
        {"2^1024 - 2^970 - 1", DBL_MAX},
    };
    static const char *const refused[] = {"2^1024 - 2^970", "\"1\"", "true", "[1]", "x = 1"};
    Calx *calx = calx_new();
    double value = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect(calx_eval(calx, cases[i].program) == CALX_OK && calx_result_double(calx, &value) &&
                   value == cases[i].wanted,
               "%s gave %a", cases[i].program, value);
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        expect(calx_eval(calx, refused[i]) == CALX_OK && !calx_result_double(calx, &value), "%s",
               refused[i]);
    calx_free(calx);
}

static void binding_and_forgetting(void)
{
    Calx *calx = calx_new();
    expect(calx_bind_fraction(calx, "x", "-2", "6") == CALX_OK && gives(calx, "3x", "-1"),
           "a fraction");
    expect(calx_bind_fraction(calx, "x", "1", "0") == CALX_ERROR &&
               calx_bind_fraction(calx, "x", "1", "1+1") != CALX_OK &&
               calx_bind_string(calx, "x", "a\xff", 2) == CALX_ERROR && gives(calx, "3x", "-1"),
           "bad input changed x");
    expect(calx_bind_string(calx, "s", "\"é\0{x}", 7) == CALX_OK && gives(calx, "len(s)", "6"),
           "a string");
    expect(calx_bind_string(calx, "s", NULL, 0) == CALX_OK && gives(calx, "len(s)", "0"),
           "an empty string");
    calx_eval(calx, "let pi = 3; sqrt(n) = 0");
    expect(calx_bind_string(calx, "pi", "", 0) == CALX_ERROR, "a constant was bound");
    expect(calx_forget(calx, "pi") == CALX_OK && calx_forget(calx, "sqrt") == CALX_OK &&
               gives(calx, "pi > 3 ? sqrt(4) : 0", "2"),
           "the built-ins did not come back");
    expect(calx_forget(calx, "pi") == CALX_ERROR, "a built-in was forgotten");
    calx_free(calx);
}

static void versions_agree(void)
{
    char spelled[32];
    snprintf(spelled, sizeof spelled, "%d.%d.%d", CALX_VERSION_NUMBER / 10000,
             CALX_VERSION_NUMBER / 100 % 100, CALX_VERSION_NUMBER % 100);
    expect(strcmp(CALX_VERSION, calx_version()) == 0, "the package is %s", calx_version());
    expect(strcmp(CALX_VERSION, spelled) == 0, "the number says %s", spelled);
}

static void complex_results(void)
{
    Calx *calx = calx_new();
    double value = 0;
    expect(calx_eval(calx, "sqrt(-4)") == CALX_ERROR, "real input gave a complex result");
    calx_set(calx, CALX_COMPLEX, true);
    expect(gives(calx, "sqrt(-4)", "2i") && calx_result_kind(calx) == CALX_IS_COMPLEX, "2i");
    expect(!calx_result_double(calx, &value), "2i became %g", value);
    expect(calx_eval(calx, "sqrt(-2)") == CALX_OK &&
               calx_result_kind(calx) == CALX_IS_ROUNDED_COMPLEX,
           "a rounded part");
    expect(gives(calx, "ans^2", "-2") && calx_result_kind(calx) == CALX_IS_NUMBER, "a real square");
    calx_free(calx);
}

static void float_types(void)
{
    Calx *calx = calx_new();
    double value = 0;
    expect(!calx_float_type(calx) && calx_set_float_type(calx, "float32") == CALX_OK, "Float32");
    expect(calx_set_float_type(calx, "Float33") == CALX_ERROR &&
               strcmp(calx_float_type(calx), "Float32") == 0,
           "a bad type changed the setting");
    expect(calx_bind(calx, "x", "0.1") == CALX_OK && gives(calx, "x", "0.1") &&
               calx_result_double(calx, &value) && value == (double)0.1F,
           "x is %a", value);
    expect(calx_set_float_type(calx, NULL) == CALX_OK && gives(calx, "0.1 + 0.2 == 0.3", "true"),
           "the rounding stayed on");
    calx_free(calx);
}

static void a_reset_keeps_the_screen(void)
{
    Calx *calx = calx_new();
    calx_set(calx, CALX_COLUMNS, 40);
    calx_set(calx, CALX_UNICODE, true);
    calx_set(calx, CALX_BASE, 2);
    calx_reset_printing(calx);
    expect(calx_get(calx, CALX_BASE) == 10, "the base stayed");
    expect(calx_get(calx, CALX_COLUMNS) == 40 && calx_get(calx, CALX_UNICODE),
           "the screen was lost");
    calx_free(calx);
}

int main(void)
{
    run_test("errors have spans", errors_have_spans);
    run_test("failures lose nothing", failures_lose_nothing);
    run_test("interrupts", interrupts);
    run_test("details can be held together", details_can_be_held_together);
    run_test("results as doubles", results_as_doubles);
    run_test("binding and forgetting", binding_and_forgetting);
    run_test("versions agree", versions_agree);
    run_test("complex results", complex_results);
    run_test("float types", float_types);
    run_test("a reset keeps the screen", a_reset_keeps_the_screen);
    return finish_tests();
}
