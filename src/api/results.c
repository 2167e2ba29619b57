/* Values and printed text, on their way to the host. */
#include "api/calculator.h"

enum { SHORT_FRACTION_DIGITS = 40 };

void calx_on_result(Calx *calx, CalxWriter *write, void *context)
{
    calx->results.write = write;
    calx->results.context = context;
}

void calx_on_print(Calx *calx, CalxWriter *write, void *context)
{
    calx->prints.write = write;
    calx->prints.context = context;
}

void results_forget(Calx *calx)
{
    calx->last = value_replace(calx->last, value_none());
}

static bool print_last(Calx *calx, bool quoted)
{
    calx->text.length = 0;
    calx->printed = print_value(calculator_machine(calx), &calx->text, &calx->last, quoted);
    buffer_text(&calx->text);
    if (calx->printed == FORMAT_FAILED)
        results_forget(calx);
    return calx->printed != FORMAT_FAILED;
}

bool results_deliver(Calx *calx, const Value *value, bool quoted)
{
    calx->last = value_replace(calx->last, value_copy(value));
    if (!print_last(calx, quoted))
        return false;
    return !calx->results.write ||
           calx->results.write(calx->results.context, calx->text.bytes, calx->text.length) ||
           context_fail_host(&calx->cx);
}

static bool take_result(void *state, const Value *value)
{
    Calx *calx = state;
    return calx->collector ? statistics_collect(calx->collector, value)
                           : results_deliver(calx, value, false);
}

static bool take_print(void *state, const char *text, size_t length)
{
    Calx *calx = state;
    return !calx->prints.write || calx->prints.write(calx->prints.context, text, length) ||
           context_fail_host(&calx->cx);
}

Host results_host(Calx *calx)
{
    return (Host){calx, take_result, take_print, fields_read, messages_warn};
}

const char *calx_result(Calx *calx)
{
    return calx->last.kind == VALUE_NONE ? NULL : calx->text.bytes;
}

CalxKind calx_result_kind(const Calx *calx)
{
    const Value *last = &calx->last;
    const bool numeric_truth = calculator_machine(calx)->rules.numeric_truth &&
                               last->kind == NUMBER_SMALL && last->word <= 1;
    if (last->kind == VALUE_BOOL || numeric_truth)
        return last->small ? CALX_IS_TRUE : CALX_IS_FALSE;
    if (value_is_number(last))
        return calx->printed == FORMAT_ROUNDED ? CALX_IS_ROUNDED_NUMBER : CALX_IS_NUMBER;
    return last->kind == VALUE_NONE ? CALX_IS_NOTHING : CALX_IS_OTHER;
}

static bool is_short_fraction(const Value *value)
{
    if (value->kind != NUMBER_FRACTION)
        return value->kind == NUMBER_DECIMAL;
    const mpq_srcptr q = value->fraction->q;
    return mpz_sizeinbase(mpq_numref(q), 10) + mpz_sizeinbase(mpq_denref(q), 10) <=
           SHORT_FRACTION_DIGITS;
}

const char *calx_result_detail(Calx *calx, CalxDetail detail)
{
    const Value *last = &calx->last;
    Format format = format_default();
    format.as_fraction = true;
    format.base = detail == CALX_DETAIL_BIT_PATTERN ? 16 : 10;
    calx->detail.length = 0;
    if (detail == CALX_DETAIL_TYPE && last->kind != VALUE_NONE)
        buffer_add(&calx->detail, machine_type_of(calculator_machine(calx), last).text);
    else if (detail == CALX_DETAIL_FRACTION
                 ? is_short_fraction(last)
                 : detail == CALX_DETAIL_BIT_PATTERN && number_is_fixed(last))
        format_number(&calx->cx, &calx->detail, last, &format);
    return calx->detail.length > 0 ? buffer_text(&calx->detail) : NULL;
}
