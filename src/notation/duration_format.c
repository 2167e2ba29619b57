/* Printing durations. The seconds are rounded once, as a whole, so that no field can show 60. */
#include "notation/digits.h"
#include "notation/duration.h"
#include "notation/radix.h"
#include "number/arithmetic.h"

static Formatted append_with_unit(Context *cx, Buffer *out, Number count, const char *unit,
                                  const Format *format)
{
    const Formatted result =
        number_failed(&count) ? FORMAT_FAILED : format_number(cx, out, &count, format);
    buffer_printf(out, " %s", unit);
    number_release(count);
    return result;
}

/* Rounds as format_number would, but never above the units, for the clock shows those. */
static bool round_seconds(Context *cx, Digits *digits, const Number *seconds, const Format *format)
{
    enum { ENDING_DIGITS = 40 };
    if (format->places != NO_PLACES)
        return digits_to_places(cx, digits, seconds, 10, format->places);
    const bool ends = !format->digits_asked && !number_is_real(seconds) &&
                      digits_significant(cx, digits, seconds, 10, ENDING_DIGITS) && digits->exact;
    if (!ends && !digits_significant(cx, digits, seconds, 10, format->digits))
        return false;
    return digits->exponent <= 0 || digits_to_places(cx, digits, seconds, 10, 0);
}

/* Initialises `whole`, and leaves only the fraction's digits. */
static void take_whole_seconds(mpz_t whole, Digits *digits)
{
    const size_t places = (size_t)-digits->exponent;
    const size_t count = digits->text.length > places ? digits->text.length - places : 0;
    Buffer text = {0};
    buffer_put(&text, '0');
    buffer_append(&text, digits->text.bytes, count);
    mpz_init_set_str(whole, buffer_text(&text), 10);
    buffer_free(&text);
    buffer_drop(&digits->text, count);
}

static void append_clock(Buffer *out, mpz_t whole, Digits *fraction)
{
    const unsigned long rest = mpz_fdiv_q_ui(whole, whole, SECONDS_PER_HOUR);
    buffer_add(out, fraction->negative ? "-" : "");
    radix_append(out, whole, 10);
    buffer_printf(out, ":%02lu", rest / SECONDS_PER_MINUTE);
    Buffer *digits = &fraction->text;
    while (fraction->exact && digits->length > 0 && digits->bytes[digits->length - 1] == '0')
        digits->length--;
    if (rest % SECONDS_PER_MINUTE != 0 || digits->length > 0 || !fraction->exact)
        buffer_printf(out, ":%02lu", rest % SECONDS_PER_MINUTE);
    if (digits->length > 0)
        buffer_printf(out, ".%s", buffer_text(digits));
}

static Formatted append_short(Context *cx, Buffer *out, const Number *seconds, bool in_milliseconds,
                              const Format *format)
{
    const Number count =
        number_multiply(cx, number_copy(seconds), number_small(in_milliseconds ? 1000 : 1));
    return append_with_unit(cx, out, count, in_milliseconds ? "ms" : "s", format);
}

Formatted duration_format(Context *cx, Buffer *out, const Number *seconds, const Format *format)
{
    Format decimal = *format;
    decimal.base = 10;
    decimal.as_fraction = false;
    Digits digits = {0};
    int sign = 0;
    Formatted result = FORMAT_FAILED;
    if (number_sign(cx, seconds, &sign) && round_seconds(cx, &digits, seconds, format)) {
        mpz_t whole;
        take_whole_seconds(whole, &digits);
        result = digits.exact ? FORMAT_EXACT : FORMAT_ROUNDED;
        if (mpz_cmp_ui(whole, SECONDS_PER_MINUTE) >= 0)
            append_clock(out, whole, &digits);
        else
            result = append_short(cx, out, seconds, sign != 0 && mpz_sgn(whole) == 0, &decimal);
        mpz_clear(whole);
    }
    buffer_free(&digits.text);
    return result;
}
