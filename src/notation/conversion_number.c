/* Numbers under a conversion. The layout is C's, but halves round away from zero, as everywhere. */
#include "base/text.h"
#include "notation/conversion.h"
#include "notation/digits.h"
#include "notation/radix.h"
#include "number/describe.h"
#include "number/fixed/fixed.h"
#include "number/real/real.h"

enum { USUAL_PRECISION = 6, SMALLEST_PLAIN_EXPONENT = -4 };

/* The text of one number, and where in it the padding would go. */
typedef struct {
    Context *cx;
    Buffer *out;
    Conversion conversion;
    size_t digits_start;
} Layout;

static void start_number(Layout *layout, bool negative, const char *prefix)
{
    if (negative)
        buffer_put(layout->out, '-');
    else if (layout->conversion.positive_sign)
        buffer_put(layout->out, layout->conversion.positive_sign);
    buffer_add(layout->out, prefix);
    layout->digits_start = layout->out->length;
}

/* The digit that stands for 10^`power`. */
static char digit_at(const Digits *digits, long power)
{
    const long index = digits_leading_exponent(digits) - power;
    return (char)(index >= 0 && index < (long)digits->text.length ? digits->text.bytes[index]
                                                                  : '0');
}

static void append_whole(Layout *layout, const Digits *digits, long count)
{
    for (long power = count - 1; power >= 0; power--) {
        buffer_put(layout->out, digit_at(digits, power));
        if (layout->conversion.grouped && power > 0 && power % 3 == 0)
            buffer_put(layout->out, ',');
    }
}

static void append_fixed(Layout *layout, const Digits *digits, long places)
{
    append_whole(layout, digits, MAX_OF(digits_leading_exponent(digits), 0) + 1);
    if (places > 0 || layout->conversion.alternate)
        buffer_put(layout->out, '.');
    for (long place = 1; place <= places; place++)
        buffer_put(layout->out, digit_at(digits, -place));
}

static void append_scientific(Layout *layout, Digits *digits, long places)
{
    const long exponent = digits_leading_exponent(digits);
    digits->exponent -= exponent;
    append_fixed(layout, digits, places);
    buffer_printf(layout->out, "e%+03ld", exponent);
}

static void append_general(Layout *layout, Digits *digits, long count)
{
    const long exponent = digits_leading_exponent(digits);
    digits_trim_zeros(digits);
    const long shown = layout->conversion.alternate ? count : (long)digits->text.length;
    if (exponent < SMALLEST_PLAIN_EXPONENT || exponent >= count)
        append_scientific(layout, digits, shown - 1);
    else
        append_fixed(layout, digits, shown - 1 - exponent);
}

static bool append_rounded(Layout *layout, Digits *digits, const Number *x)
{
    const char letter = text_lower(layout->conversion.letter);
    const long asked = layout->conversion.precision;
    const long precision = asked < 0 ? USUAL_PRECISION : asked;
    const long count = letter == 'e' ? precision + 1 : MAX_OF(precision, 1);
    int sign = 0;
    if (!(letter == 'f' ? digits_to_places(layout->cx, digits, x, 10, precision)
                        : digits_significant(layout->cx, digits, x, 10, count)) ||
        !number_sign(layout->cx, x, &sign))
        return false;
    start_number(layout, sign < 0, "");
    if (letter == 'f')
        append_fixed(layout, digits, precision);
    else if (letter == 'e')
        append_scientific(layout, digits, precision);
    else
        append_general(layout, digits, count);
    return true;
}

/* Outside base 10 a fixed width gives its bits, as in C. */
static bool read_integer(const Layout *layout, mpz_t z, const Number *x, int base)
{
    View view;
    const char letter = layout->conversion.letter;
    if (number_is_off_line(x))
        return context_fail(layout->cx, "%%%c takes an integer, not a complex number", letter);
    if (number_is_real(x))
        real_prove_integer(layout->cx, x->real);
    const mpq_srcptr q = known_value(x) ? number_mpq(known_value(x), &view) : NULL;
    if (!q || mpz_cmp_ui(mpq_denref(q), 1) != 0)
        return context_fail(layout->cx, "%%%c takes an integer, not %s; round it, or use %%f",
                            letter, describe_number(layout->cx, x).text);
    mpz_set(z, mpq_numref(q));
    if (number_is_fixed(x) && (base != 10 || letter == 'u'))
        mpz_fdiv_r_2exp(z, z, fixed_width(x->type));
    return letter != 'u' || mpz_sgn(z) >= 0 ||
           context_fail(layout->cx, "%%u takes a negative number only in a fixed width");
}

static bool append_integer(Layout *layout, Digits *digits, const Number *x)
{
    Conversion *conversion = &layout->conversion;
    const char letter = text_lower(conversion->letter);
    const int base = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
    mpz_t z;
    mpz_init(z);
    if (!read_integer(layout, z, x, base)) {
        mpz_clear(z);
        return false;
    }
    const int sign = mpz_sgn(z);
    if (sign != 0)
        radix_append(&digits->text, z, base);
    mpz_clear(z);
    digits->exact = true;

    const bool marked = conversion->alternate && sign != 0;
    if (base != 10 || letter == 'u')
        conversion->positive_sign = '\0';
    conversion->grouped &= base == 10;
    conversion->zeros &= conversion->precision < 0;
    start_number(layout, sign < 0, marked && base == 16 ? "0x" : marked && base == 2 ? "0b" : "");
    const long least = (long)digits->text.length + (conversion->alternate && base == 8);
    append_whole(layout, digits,
                 MAX_OF(least, conversion->precision < 0 ? 1 : conversion->precision));
    return true;
}

static void make_capital(Buffer *out, size_t start)
{
    for (size_t at = start; at < out->length; at++)
        if (text_is_letter(out->bytes[at]))
            out->bytes[at] = (char)(out->bytes[at] - 'a' + 'A');
}

/* Each part takes the conversion, and the whole takes the width. */
static Formatted append_complex(Context *cx, Buffer *out, const Complex *z, Conversion whole)
{
    const size_t start = out->length;
    Conversion part = whole;
    part.width = CONVERSION_UNSET;
    const Formatted re = conversion_format(cx, out, &z->re, &part);
    if (re == FORMAT_FAILED)
        return re;
    part.positive_sign = '+';
    const Formatted im = conversion_format(cx, out, &z->im, &part);
    buffer_put(out, 'i');
    whole.zeros = false;
    conversion_pad(out, start, start, &whole);
    return im == FORMAT_EXACT ? re : im;
}

Formatted conversion_format(Context *cx, Buffer *out, const Number *x, const Conversion *conversion)
{
    if (number_is_complex(x) && strchr("fegd", text_lower(conversion->letter)))
        return append_complex(cx, out, x->complex, *conversion);
    Layout layout = {cx, out, *conversion, 0};
    const size_t start = out->length;
    Digits digits = {0};
    const bool done = strchr("feg", text_lower(conversion->letter))
                          ? append_rounded(&layout, &digits, x)
                          : append_integer(&layout, &digits, x);
    buffer_free(&digits.text);
    if (!done)
        return FORMAT_FAILED;
    if (conversion->letter != text_lower(conversion->letter))
        make_capital(out, start);
    conversion_pad(out, start, layout.digits_start, &layout.conversion);
    return digits.exact ? FORMAT_EXACT : FORMAT_ROUNDED;
}
