#include "api/calculator.h"
#include "base/memory.h"
#include "eval/printf.h"

/* Half of what GMP can hold, so that a product of two such numbers still cannot abort it. */
static const long most_digits = 10000000000;

enum { USUAL_COLUMNS = 80, MOST_COLUMNS = 10000 };

static bool is_within(Context *cx, long value, long least, long most, const char *what)
{
    return (value >= least && value <= most) ||
           context_fail(cx, "%s must be from %ld to %ld", what, least, most);
}

static bool can_group_digits(long mark)
{
    if (mark < ' ' || mark > 0x10FFFF || (mark >= 0xD800 && mark <= 0xDFFF) ||
        text_is_control((uint32_t)mark))
        return false;
    return mark > 0x7F ||
           (text_digit_value((char)mark) == TEXT_NOT_A_DIGIT && !strchr(".+-/", (int)mark));
}

static bool is_valid(Context *cx, CalxOption option, long value)
{
    switch (option) {
    case CALX_BASE:
        return is_within(cx, value, 2, 36, "the base");
    case CALX_NOTATION:
        return is_within(cx, value, CALX_AUTOMATIC, CALX_ENGINEERING, "the notation");
    case CALX_MAX_DIGITS:
    case CALX_MAX_FRACTION:
        return is_within(cx, value, 1, most_digits, "a limit on digits");
    case CALX_DECIMAL_MARK:
        return value == 0 || value == '.' || value == ',' ||
               context_fail(cx, "the decimal mark must be a point or a comma");
    case CALX_STACK_BYTES:
        return is_within(cx, value, 1L << 16, 1L << 40, "the stack's size");
    case CALX_COLUMNS:
        return is_within(cx, value, 1, MOST_COLUMNS, "the width");
    case CALX_GROUP_MARK:
        return can_group_digits(value) ||
               context_fail(cx, "the mark between groups must not look like part of a number; try "
                                "_ , ' or a space");
    default:
        return true;
    }
}

static bool set(Calx *calx, CalxOption option, long value)
{
    Format *format = &calx->format;
    switch (option) {
    case CALX_DIGITS:
        return format_set_digits(&calx->cx, format, value);
    case CALX_PLACES:
        return format_set_places(&calx->cx, format, value);
    case CALX_BASE:
        format_set_base(&calx->cx, format, (int)value);
        return true;
    case CALX_NOTATION:
        format->notation = (Notation)value;
        return true;
    case CALX_FRACTION:
        format->as_fraction = value;
        return true;
    case CALX_GROUP:
        format->grouped = value;
        return true;
    case CALX_STRICT:
        calx->cx.strict = value;
        return true;
    case CALX_KEEP_GOING:
        calx->keep_going = value;
        return true;
    case CALX_EXPLAIN:
        calx->explain = value;
        return true;
    case CALX_INTERACTIVE:
        calx->interactive = value;
        return true;
    case CALX_MAX_DIGITS:
        calx->cx.max_digits = value;
        return true;
    case CALX_MAX_FRACTION:
        calx->cx.max_fraction = value;
        return true;
    case CALX_DECIMAL_MARK:
        calx->data = (DataStyle){.mark = value == '.' ? DECIMAL_MARK_POINT
                                         : value      ? DECIMAL_MARK_COMMA
                                                      : DECIMAL_MARK_UNKNOWN};
        return true;
    case CALX_STACK_BYTES:
        calx->stack_bytes = value;
        return true;
    case CALX_GROUP_MARK:
        format->group_mark = (uint32_t)value;
        return true;
    case CALX_THREADS:
        calx->uses_threads = value;
        return true;
    case CALX_COMPLEX:
        calx->cx.complex = value;
        return true;
    case CALX_COLUMNS:
        format->columns = (int)value;
        return true;
    case CALX_UNICODE:
        format->unicode = value;
        return true;
    }
    return context_fail(&calx->cx, "unknown option");
}

CalxStatus calx_set(Calx *calx, CalxOption option, long value)
{
    return messages_conclude(calx, is_valid(&calx->cx, option, value) && set(calx, option, value));
}

long calx_get(const Calx *calx, CalxOption option)
{
    const long values[] = {
        [CALX_DIGITS] = calx->format.digits,
        [CALX_PLACES] = calx->format.places,
        [CALX_BASE] = calx->format.base,
        [CALX_NOTATION] = calx->format.notation,
        [CALX_FRACTION] = calx->format.as_fraction,
        [CALX_GROUP] = calx->format.grouped,
        [CALX_STRICT] = calx->cx.strict,
        [CALX_KEEP_GOING] = calx->keep_going,
        [CALX_EXPLAIN] = calx->explain,
        [CALX_INTERACTIVE] = calx->interactive,
        [CALX_MAX_DIGITS] = calx->cx.max_digits,
        [CALX_MAX_FRACTION] = calx->cx.max_fraction,
        [CALX_DECIMAL_MARK] = "\0.,"[calx->data.mark],
        [CALX_STACK_BYTES] = calx->stack_bytes,
        [CALX_THREADS] = calx->uses_threads,
        [CALX_GROUP_MARK] = calx->format.group_mark ? calx->format.group_mark : '_',
        [CALX_COMPLEX] = calx->cx.complex,
        [CALX_COLUMNS] = calx->format.columns ? calx->format.columns : USUAL_COLUMNS,
        [CALX_UNICODE] = calx->format.unicode,
    };
    return (size_t)option < COUNT_OF(values) ? values[option] : 0;
}

void calx_seed(Calx *calx, unsigned long seed)
{
    calx->random = random_seeded(seed);
}

CalxStatus calx_set_format(Calx *calx, const char *spec)
{
    if (spec && !printf_check_result_spec(&calx->cx, spec, strlen(spec)))
        return messages_conclude(calx, false);
    char *copy = spec ? memory_copy_text(spec, strlen(spec)) : NULL;
    free(calx->result_spec);
    calx->result_spec = copy;
    return CALX_OK;
}

const char *calx_format(const Calx *calx)
{
    return calx->result_spec;
}

void calx_reset_precision(Calx *calx)
{
    format_reset_precision(&calx->cx, &calx->format);
}

void calx_reset_printing(Calx *calx)
{
    const Format before = calx->format;
    calx->format = format_default();
    calx->format.columns = before.columns;
    calx->format.unicode = before.unicode;
    calx_reset_precision(calx);
    calx_set_format(calx, NULL);
}
