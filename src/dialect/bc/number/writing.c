/* From a decimal to its digits in any output base. */
#include "dialect/bc/number/decimal.h"
#include "notation/radix.h"

enum { LARGEST_LETTERED_BASE = 16, FEW_DIGITS = 16 };

/* Puts `count` copies of a byte before the text from `start` on. */
static void insert(Buffer *out, size_t start, char byte, size_t count)
{
    buffer_reserve(out, count);
    memmove(out->bytes + start + count, out->bytes + start, out->length - start);
    memset(out->bytes + start, byte, count);
    out->length += count;
}

static void pad(Buffer *out, size_t start, size_t width)
{
    if (out->length - start < width)
        insert(out, start, '0', width - (out->length - start));
}

static void write_in_tens(Buffer *out, const Value *x)
{
    const size_t start = out->length, scale = (size_t)decimal_scale(x);
    if (decimal_is_word(x))
        radix_append_word(out, unsigned_abs(x->small), 1);
    else
        radix_append(out, x->big->z, 10);
    if (scale == 0)
        return;
    pad(out, start, scale);
    insert(out, out->length - scale, '.', 1);
}

/* The least count of digits for which `power`, that power of the base, reaches `bound`. */
static size_t digits_to_reach(mpz_ptr power, mpz_srcptr bound, unsigned long base)
{
    const double estimate = estimate_log2(bound) / estimate_log2_of((double)base) - 1;
    size_t count = estimate > 0 ? (size_t)estimate : 0;
    for (mpz_ui_pow_ui(power, base, count); mpz_cmp(power, bound) < 0; count++)
        mpz_mul_ui(power, power, base);
    return count;
}

/* In a large base, each digit is a space and a decimal number of one width. */
typedef struct {
    Buffer *out;
    unsigned long base;
    unsigned width;
} Columns;

/* Writes `count` digits of z, which it spoils. */
static void write_columns(const Columns *columns, mpz_ptr z, size_t count)
{
    if (count <= FEW_DIGITS) {
        unsigned long digits[FEW_DIGITS] = {0};
        for (size_t i = count; i-- > 0;)
            digits[i] = mpz_tdiv_q_ui(z, z, columns->base);
        for (size_t i = 0; i < count; i++) {
            buffer_put(columns->out, ' ');
            radix_append_word(columns->out, digits[i], columns->width);
        }
        return;
    }
    mpz_t high, unit;
    mpz_inits(high, unit, NULL);
    mpz_ui_pow_ui(unit, columns->base, count / 2);
    mpz_tdiv_qr(high, z, z, unit);
    write_columns(columns, high, count - count / 2);
    write_columns(columns, z, count / 2);
    mpz_clears(high, unit, NULL);
}

static void write_digits(Buffer *out, mpz_ptr z, size_t count, unsigned long base)
{
    const size_t start = out->length;
    if (base > LARGEST_LETTERED_BASE) {
        Columns columns = {out, base, 0};
        for (unsigned long largest = base - 1; largest > 0; largest /= 10)
            columns.width++;
        write_columns(&columns, z, count);
        return;
    }
    radix_append(out, z, (int)base);
    pad(out, start, count);
    for (char *digit = out->bytes + start; digit < out->bytes + out->length; digit++)
        *digit = (char)(*digit >= 'a' ? *digit - 'a' + 'A' : *digit);
}

static void write_whole(Buffer *out, mpz_ptr whole, unsigned long base)
{
    mpz_t bound, power;
    mpz_inits(bound, power, NULL);
    mpz_add_ui(bound, whole, 1);
    const size_t count = base > LARGEST_LETTERED_BASE ? digits_to_reach(power, bound, base) : 1;
    mpz_clears(bound, power, NULL);
    write_digits(out, whole, count, base);
}

/* It gets the fewest digits that tell apart all fractions of its scale. */
static void write_fraction(Buffer *out, mpz_ptr fraction, mpz_srcptr unit, unsigned long base)
{
    mpz_t power;
    mpz_init(power);
    const size_t count = digits_to_reach(power, unit, base), point = out->length;
    mpz_mul(fraction, fraction, power);
    mpz_tdiv_q(fraction, fraction, unit);
    mpz_clear(power);
    if (base <= LARGEST_LETTERED_BASE)
        buffer_put(out, '.');
    write_digits(out, fraction, count, base);
    out->bytes[point] = '.';
}

static void write_in_base(Decimals *d, Buffer *out, const Value *x, unsigned long base)
{
    View view;
    const mpz_srcptr unit = decimals_power(d, decimal_scale(x));
    mpz_abs(d->left, decimal_digits(x, &view));
    mpz_tdiv_qr(d->left, d->right, d->left, unit);
    if (mpz_sgn(d->left) != 0)
        write_whole(out, d->left, base);
    if (decimal_scale(x) > 0)
        write_fraction(out, d->right, unit, base);
}

bool decimal_write(Decimals *d, Buffer *out, const Value *x, long base)
{
    if (decimal_sign(x) == 0) {
        buffer_put(out, '0');
        return true;
    }
    if (UNLIKELY(decimal_scale(x) > d->cx->max_digits))
        return context_allows_bits(d->cx, (double)decimal_scale(x) * BITS_PER_DIGIT);
    if (decimal_sign(x) < 0)
        buffer_put(out, '-');
    if (base == 10)
        write_in_tens(out, x);
    else
        write_in_base(d, out, x, (unsigned long)base);
    return true;
}
