#include "notation/format.h"

#include "base/text.h"
#include "notation/digits.h"
#include "notation/radix.h"
#include "notation/shortest.h"
#include "number/fixed/fixed.h"
#include "number/real/real.h"

enum { ENDING_DIGITS = 40, SMALLEST_PLAIN_EXPONENT = -7 };

static bool allows_count(Context *cx, long count, long least, const char *what)
{
    if (count < least)
        return context_fail(cx, "the %s must be at least %ld", what, least);
    return count <= cx->max_digits ||
           context_fail(cx, "more %s than the limit of %ld (--max-digits)", what, cx->max_digits);
}

/* A smaller base never lowers it, for `base` and `hex` can still ask for as many digits. */
static void want_accuracy(Context *cx, const Format *format)
{
    /* With places, the whole part takes digits too, and its size is not yet known. */
    const long count =
        format->places == NO_PLACES ? format->digits : format->places + DEFAULT_DIGITS / 2;
    cx->wanted_bits = (long)((double)count * estimate_log2_of(MAX_OF(format->base, 10))) + 1;
}

bool format_set_digits(Context *cx, Format *format, long digits)
{
    if (!allows_count(cx, digits, 1, "digits"))
        return false;
    format->digits = digits;
    format->digits_asked = true;
    format->places = NO_PLACES;
    want_accuracy(cx, format);
    return true;
}

bool format_set_places(Context *cx, Format *format, long places)
{
    if (!allows_count(cx, places, 0, "places"))
        return false;
    format->places = places;
    want_accuracy(cx, format);
    return true;
}

void format_set_base(Context *cx, Format *format, int base)
{
    format->base = base;
    want_accuracy(cx, format);
}

void format_reset_precision(Context *cx, Format *format)
{
    format->digits = DEFAULT_DIGITS;
    format->digits_asked = false;
    format->places = NO_PLACES;
    want_accuracy(cx, format);
}

static const char *prefix_of(int base)
{
    return base == 16 ? "0x" : base == 8 ? "0o" : base == 2 ? "0b" : "";
}

static void start_number(Buffer *out, bool negative, int base)
{
    if (negative)
        buffer_put(out, '-');
    buffer_add(out, prefix_of(base));
}

/* Groups the digits from `start` to the end of the buffer. */
static void group_digits(Buffer *out, size_t start, const Format *format)
{
    if (!format->grouped)
        return;
    const size_t size = format->base == 2 || format->base == 16 ? 4 : 3;
    const size_t marks = (out->length - start - 1) / size;
    Buffer mark = {0};
    text_encode(&mark, format->group_mark ? format->group_mark : '_');
    char *from = buffer_reserve(out, marks * mark.length);
    for (char *to = from + marks * mark.length; to > from;) {
        from -= size;
        to -= size;
        memmove(to, from, size);
        to -= mark.length;
        memcpy(to, mark.bytes, mark.length);
    }
    out->length += marks * mark.length;
    buffer_free(&mark);
}

static void append_integer(Buffer *out, mpz_srcptr z, size_t width, const Format *format)
{
    start_number(out, mpz_sgn(z) < 0, format->base);
    const size_t start = out->length;
    if (width > 0)
        buffer_repeat(out, '0', width - mpz_sizeinbase(z, format->base));
    radix_append(out, z, format->base);
    group_digits(out, start, format);
}

static void append_bit_pattern(Buffer *out, const Number *x, const Format *format)
{
    const unsigned digit_bits = (unsigned)__builtin_ctz((unsigned)format->base);
    mpz_t bits;
    fixed_pattern(bits, x);
    append_integer(out, bits, (fixed_width(x->type) + digit_bits - 1) / digit_bits, format);
    mpz_clear(bits);
}

static void append_ratio(Buffer *out, const Number *exact, const Format *format)
{
    View view;
    const mpq_srcptr q = number_mpq(exact, &view);
    append_integer(out, mpq_numref(q), 0, format);
    if (mpz_cmp_ui(mpq_denref(q), 1) == 0)
        return;
    buffer_put(out, '/');
    append_integer(out, mpq_denref(q), 0, format);
}

/* Lays the digits out as if the last one stood at base^`exponent`. */
static void append_positional(Buffer *out, const Digits *digits, long exponent,
                              const Format *format)
{
    const size_t length = digits->text.length;
    const size_t places = exponent < 0 ? (size_t)-exponent : 0;
    const size_t whole = length > places ? length - places : 0;
    start_number(out, digits->negative, format->base);
    const size_t start = out->length;
    buffer_append(out, digits->text.bytes, whole);
    buffer_repeat(out, '0', whole == 0 ? 1 : (size_t)MAX_OF(exponent, 0));
    group_digits(out, start, format);
    if (places == 0)
        return;
    buffer_put(out, '.');
    buffer_repeat(out, '0', places - (length - whole));
    buffer_append(out, digits->text.bytes + whole, length - whole);
}

static long shown_exponent(const Digits *digits, const Format *format)
{
    const long leading = digits_leading_exponent(digits);
    return format->notation == NOTATION_ENGINEERING ? leading - (leading % 3 + 3) % 3 : leading;
}

/* Where e is a digit, the exponent is binary after p, as in C, or of the base after @, as in GMP.
 */
static void append_scientific(Buffer *out, const Digits *digits, const Format *format)
{
    const long exponent = shown_exponent(digits, format);
    append_positional(out, digits, digits->exponent - exponent, format);
    if (*prefix_of(format->base))
        buffer_printf(out, "p%+ld", exponent * __builtin_ctz((unsigned)format->base));
    else
        buffer_printf(out, "%c%+ld", format->base == 10 ? 'e' : '@', exponent);
}

static bool wants_exponent(const Format *format)
{
    return format->notation == NOTATION_SCIENTIFIC || format->notation == NOTATION_ENGINEERING;
}

/* With an exponent, the places are those of the mantissa. */
static bool round_mantissa(Context *cx, Digits *digits, const Number *x, const Format *format)
{
    /* The size of the whole part is read from the longest rounding that could be needed. */
    const long most_whole = format->notation == NOTATION_ENGINEERING ? 3 : 1;
    if (!digits_significant(cx, digits, x, format->base, format->places + most_whole))
        return false;
    long whole = digits_leading_exponent(digits) - shown_exponent(digits, format) + 1;
    if (whole < most_whole &&
        !digits_significant(cx, digits, x, format->base, format->places + whole))
        return false;
    /* A carry, or the value zero, leaves the text too short or too long by some zeros. */
    digits_trim_zeros(digits);
    const long zeros = format->places + digits->exponent - shown_exponent(digits, format);
    buffer_repeat(&digits->text, '0', (size_t)zeros);
    digits->exponent -= zeros;
    return true;
}

/* Whether an exact number's digits come to an end soon enough to be printed in full. */
static bool ends_soon(Context *cx, Digits *digits, const Number *x, const Format *format)
{
    View view;
    const bool all = format->notation == NOTATION_PLAIN && !format->digits_asked;
    if (all)
        digits_to_places(cx, digits, x, format->base,
                         (long)mpz_sizeinbase(mpq_denref(number_mpq(x, &view)), 2));
    else
        digits_significant(cx, digits, x, format->base, ENDING_DIGITS);
    digits_trim_zeros(digits);
    return digits->exact && (!format->digits_asked || (long)digits->text.length <= format->digits);
}

static bool append_significant(Context *cx, Buffer *out, Digits *digits, const Number *x,
                               const Format *format)
{
    const bool shortest = number_is_float(x) && !format->digits_asked;
    if (shortest)
        shortest_digits(digits, x, format->base);
    const bool in_full = shortest || (!number_is_real(x) && ends_soon(cx, digits, x, format));
    if (!in_full && !digits_significant(cx, digits, x, format->base, format->digits))
        return false;
    if (digits->exact)
        digits_trim_zeros(digits);
    const long leading = digits_leading_exponent(digits);
    const bool tiny = leading < 0 && (double)leading * estimate_log2_of(format->base) <
                                         (SMALLEST_PLAIN_EXPONENT - 0.5) * BITS_PER_DIGIT;
    const bool wide = shortest ? (double)leading * estimate_log2_of(format->base) >
                                     float_precision(x->type) + BITS_PER_DIGIT
                               : !in_full && leading >= format->digits;
    /* Even plain notation gives way where it would show zeros that are not right digits. */
    const bool plain = format->notation == NOTATION_PLAIN && leading > -cx->max_digits;
    if (wants_exponent(format) || wide || (tiny && !plain))
        append_scientific(out, digits, format);
    else
        append_positional(out, digits, digits->exponent, format);
    return true;
}

static bool append_places(Context *cx, Buffer *out, Digits *digits, const Number *x,
                          const Format *format)
{
    if (wants_exponent(format)) {
        if (!round_mantissa(cx, digits, x, format))
            return false;
        append_scientific(out, digits, format);
    } else {
        if (!digits_to_places(cx, digits, x, format->base, format->places))
            return false;
        append_positional(out, digits, digits->exponent, format);
    }
    return true;
}

/* The common case: a word-sized number with nothing to round. */
static bool append_short(Buffer *out, const Number *x, const Format *format)
{
    if (!number_is_short(x) || format->base != 10 || format->grouped || wants_exponent(format))
        return false;
    const uint64_t size = unsigned_abs(x->small);
    const int beyond_plain = x->scale + SMALLEST_PLAIN_EXPONENT;
    const bool tiny = beyond_plain > 0 && size < (uint64_t)powers_of_ten[beyond_plain];
    if (format->places != NO_PLACES ? format->places < x->scale
                                    : x->scale > 0 && (format->digits_asked || tiny))
        return false;
    if (format->as_fraction && (x->scale > 0 || format->places != NO_PLACES))
        return false;
    if (x->small < 0)
        buffer_put(out, '-');
    radix_append_word(out, size, x->scale + 1U);
    if (x->scale == 0 && format->places <= 0)
        return true;
    char *point = buffer_reserve(out, 1) - x->scale;
    memmove(point + 1, point, x->scale);
    *point = '.';
    out->length++;
    if (format->places > x->scale)
        buffer_repeat(out, '0', (size_t)format->places - x->scale);
    return true;
}

static bool rest_is(Buffer *out, size_t start, const char *prefix, const char *text)
{
    const char *written = buffer_text(out) + start;
    return strncmp(written, prefix, strlen(prefix)) == 0 &&
           strcmp(written + strlen(prefix), text) == 0;
}

/* 3+4i, -i or 2i. A star keeps the i from being read as a digit, or as part of a divisor. */
static Formatted append_complex(Context *cx, Buffer *out, const Complex *z, const Format *format)
{
    const size_t start = out->length;
    const Formatted re =
        known_equals(&z->re, 0) ? FORMAT_EXACT : format_number(cx, out, &z->re, format);
    if (rest_is(out, start, prefix_of(format->base), "0"))
        out->length = start;

    Buffer text = {0};
    const Formatted im = re == FORMAT_FAILED ? re : format_number(cx, &text, &z->im, format);
    const bool negative = *buffer_text(&text) == '-';
    buffer_add(out, negative ? "-" : out->length > start ? "+" : "");
    if (!rest_is(&text, negative, "", "1") || format->base != 10) {
        buffer_add(out, text.bytes + negative);
        buffer_add(out, format->base != 10 || strchr(text.bytes, '/') ? "*" : "");
    }
    buffer_put(out, 'i');
    buffer_free(&text);
    return im == FORMAT_FAILED ? im : MAX_OF(re, im);
}

OUT_OF_LINE static Formatted append_general(Context *cx, Buffer *out, const Number *x,
                                            const Format *format)
{
    if (number_is_complex(x))
        return append_complex(cx, out, x->complex, format);
    if (number_varies(x)) {
        context_fail(cx, "an unknown has no value to print");
        return FORMAT_FAILED;
    }
    const bool bare = format->places == NO_PLACES && !wants_exponent(format);
    if (bare && number_is_fixed(x) && *prefix_of(format->base)) {
        append_bit_pattern(out, x, format);
        return FORMAT_EXACT;
    }
    if (!number_is_real(x) && (format->as_fraction || (bare && number_is_integer(x)))) {
        append_ratio(out, x, format);
        return FORMAT_EXACT;
    }
    Digits digits = {0};
    const bool done = format->places == NO_PLACES ? append_significant(cx, out, &digits, x, format)
                                                  : append_places(cx, out, &digits, x, format);
    buffer_free(&digits.text);
    return !done ? FORMAT_FAILED : digits.exact ? FORMAT_EXACT : FORMAT_ROUNDED;
}

Formatted format_number(Context *cx, Buffer *out, const Number *x, const Format *format)
{
    return append_short(out, x, format) ? FORMAT_EXACT : append_general(cx, out, x, format);
}
