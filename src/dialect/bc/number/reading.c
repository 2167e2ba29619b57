/* From digits in any input base to a decimal. */
#include "base/text.h"
#include "dialect/bc/number/decimal.h"

/* The digits on each side of the point, with none too large for the base. */
typedef struct {
    Buffer whole, fraction;
    int lone; /* the face value of the integer part's one digit */
} Parts;

static void split(Parts *parts, const char *text, size_t length, long base, bool skips_zeros)
{
    Buffer *side = &parts->whole;
    for (size_t i = 0; i < length; i++) {
        const int digit = text_digit_value(text[i]);
        if (text[i] == '.')
            side = &parts->fraction;
        const bool leads = side == &parts->whole && side->length == 0;
        if (digit == TEXT_NOT_A_DIGIT || (leads && digit == 0 && skips_zeros))
            continue;
        parts->lone = leads ? digit : parts->lone;
        buffer_put(side, "0123456789abcdefghijklmnopqrstuvwxyz"[MIN_OF(digit, base - 1)]);
    }
}

static void convert(mpz_ptr z, Buffer *digits, long base)
{
    mpz_set_str(z, digits->length ? buffer_text(digits) : "0", (int)base);
}

/* A fraction keeps as many decimal places as it had digits. */
static bool append_fraction(Decimals *d, mpz_ptr digits, Buffer *fraction, long base)
{
    const long places = (long)fraction->length;
    convert(d->left, fraction, base);
    if (base != 10) {
        if (!decimal_shift(d, d->left, d->left, places))
            return false;
        mpz_ui_pow_ui(d->right, (unsigned long)base, fraction->length);
        mpz_tdiv_q(d->left, d->left, d->right);
    }
    if (!decimal_shift(d, digits, digits, places))
        return false;
    mpz_add(digits, digits, d->left);
    return true;
}

/* Frees the parts. */
static Value join(Decimals *d, Parts *parts, long base, bool at_face_value)
{
    const long scale = (long)parts->fraction.length;
    mpz_t digits;
    mpz_init_set_si(digits, parts->lone);
    if (parts->whole.length != 1 || !at_face_value)
        convert(digits, &parts->whole, base);
    const bool fits = scale == 0 || append_fraction(d, digits, &parts->fraction, base);
    buffer_free(&parts->whole);
    buffer_free(&parts->fraction);
    return fits ? decimal_take(d, digits, scale) : (mpz_clear(digits), value_failure());
}

/* Most numbers are short, and all their digits belong to the base. */
static inline bool read_word(const char *text, size_t length, long base, Value *value)
{
    int64_t digits = 0;
    long scale = 0;
    if (length > (base <= 10 ? DECIMAL_MAX_SCALE : 12))
        return false;
    for (size_t i = 0; i < length; i++) {
        const int digit = text_digit_value(text[i]);
        if (digit < base)
            digits = digits * base + digit;
        else if (text[i] == '.' && base == 10)
            scale = (long)(length - i - 1);
        else
            return false;
    }
    *value = decimal_word(digits, scale);
    return true;
}

Value decimal_read_constant(Decimals *d, const char *text, size_t length, long base)
{
    Value value;
    if (read_word(text, length, base, &value))
        return value;
    Parts parts = {0};
    split(&parts, text, length, base, true);
    return join(d, &parts, base, base != 10 || parts.fraction.length == 0);
}

Value decimal_read_data(Decimals *d, const char *text, size_t length, long base)
{
    Value value;
    if (read_word(text, length, base, &value))
        return value;
    Parts parts = {0};
    split(&parts, text, length, base, false);
    return join(d, &parts, base, true);
}
