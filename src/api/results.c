/* Values and printed text, on their way to the host. */
#include <float.h>

#include <mpfr.h>

#include "api/calculator.h"
#include "eval/printf.h"
#include "number/float/ieee.h"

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
    Machine *m = calculator_machine(calx);
    const char *spec = quoted ? NULL : calx->result_spec;
    calx->printed = spec ? printf_result(m, &calx->text, &calx->last, spec, strlen(spec))
                         : print_value(m, &calx->text, &calx->last, quoted);
    buffer_text(&calx->text);
    if (calx->printed == FORMAT_FAILED)
        results_forget(calx);
    return calx->printed != FORMAT_FAILED;
}

bool results_deliver(Calx *calx, const Value *value, bool quoted)
{
    calx->last = value_replace(calx->last, value_copy(value));
    for (size_t i = 0; i < DETAIL_COUNT; i++)
        calx->details[i].length = 0;
    return print_last(calx, quoted) &&
           host_write(calx, &calx->results, calx->text.bytes, calx->text.length);
}

static bool take_result(void *state, const Value *value)
{
    Calx *calx = state;
    calx->assigned.length = 0;
    return calx->collector ? statistics_collect(calx->collector, value)
                           : results_deliver(calx, value, false);
}

static bool take_print(void *state, const char *text, size_t length)
{
    Calx *calx = state;
    return host_write(calx, &calx->prints, text, length);
}

Host results_host(Calx *calx)
{
    return (Host){.state = calx,
                  .result = take_result,
                  .write = take_print,
                  .field = fields_read,
                  .warn = messages_warn};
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
    if (number_is_complex(last))
        return calx->printed == FORMAT_ROUNDED ? CALX_IS_ROUNDED_COMPLEX : CALX_IS_COMPLEX;
    if (value_is_number(last) || last->kind == VALUE_SCALED || last->kind == VALUE_SCALED_BIG)
        return calx->printed == FORMAT_ROUNDED ? CALX_IS_ROUNDED_NUMBER : CALX_IS_NUMBER;
    return last->kind == VALUE_NONE ? CALX_IS_NOTHING : CALX_IS_OTHER;
}

static bool is_short_fraction(const Value *value)
{
    if (!number_is_fraction(value))
        return value->kind == NUMBER_DECIMAL;
    View view;
    const mpq_srcptr q = number_mpq(value, &view);
    return mpz_sizeinbase(mpq_numref(q), 10) + mpz_sizeinbase(mpq_denref(q), 10) <=
           SHORT_FRACTION_DIGITS;
}

static void write_detail(Calx *calx, CalxDetail detail, Buffer *out)
{
    const Value *last = &calx->last;
    Format format = format_default();
    format.as_fraction = true;
    format.base = detail == CALX_DETAIL_BIT_PATTERN ? 16 : 10;
    if (detail == CALX_DETAIL_TYPE)
        buffer_add(out, machine_type_of(calculator_machine(calx), last).text);
    else if (detail == CALX_DETAIL_FRACTION ? is_short_fraction(last) : number_is_fixed(last))
        format_number(&calx->cx, out, last, &format);
}

/* Each detail has a buffer of its own, and is written once, so that its text stays put. */
const char *calx_result_detail(Calx *calx, CalxDetail detail)
{
    if ((size_t)detail >= DETAIL_COUNT || calx->last.kind == VALUE_NONE)
        return NULL;
    Buffer *text = &calx->details[detail];
    if (text->length == 0) {
        const ExponentRange before = host_pause(calx);
        write_detail(calx, detail, text);
        host_resume(calx, before);
    }
    return text->length > 0 ? buffer_text(text) : NULL;
}

bool calx_result_double(Calx *calx, double *value)
{
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    const Value shared = machine_share(calculator_machine(calx), value_copy(&calx->last));
    MPFR_DECL_INIT(nearest, DBL_MANT_DIG);
    const bool fits = value_is_number(&shared) && !number_is_complex(&shared) &&
                      ieee_nearest(&calx->cx, nearest, &shared, FLOAT64);
    if (fits)
        *value = mpfr_get_d(nearest, MPFR_RNDN);
    value_release(shared);
    calculator_leave(calx, before, CALX_OK);
    return fits;
}
