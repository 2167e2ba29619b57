#include "notation/literal.h"

#include <string.h>

#include "base/text.h"
#include "number/arithmetic.h"

/* Up to here a tiny literal is built exactly, so that even as a Real its value is known. */
enum { EXACT_TINY_EXPONENT = 100000 };

int literal_prefix_base(char letter)
{
    const char lower = text_lower(letter);
    return lower == 'x' ? 16 : lower == 'o' ? 8 : lower == 'b' ? 2 : 0;
}

static Number read_integer(Context *cx, const char *digits, int base)
{
    digits += strspn(digits, "0");
    if (!context_allows_bits(cx, ((double)strlen(digits) - 1) * estimate_log2_of(base)))
        return number_failure();
    mpz_t z;
    mpz_init(z);
    if (*digits)
        mpz_set_str(z, digits, base);
    return number_take_mpz(cx, z);
}

static Number read_exponent(Context *cx, const char *exponent)
{
    const Number size = read_integer(cx, exponent + strspn(exponent, "+-"), 10);
    return *exponent == '-' ? number_negate(cx, size) : size;
}

static Number divide_exactly(Context *cx, Number mantissa, unsigned long radix, unsigned long count)
{
    View view;
    mpq_t q;
    mpq_init(q);
    mpz_set(mpq_numref(q), number_mpz(&mantissa, &view));
    mpz_ui_pow_ui(mpq_denref(q), radix, count);
    mpq_canonicalize(q);
    return number_replace(mantissa, number_take_mpq(cx, q));
}

Number literal_convert(Context *cx, char *digits, int base, const char *exponent)
{
    long places = 0;
    char *point = strchr(digits, '.');
    if (point) {
        places = (long)strlen(point + 1);
        memmove(point, point + 1, (size_t)places + 1);
    }
    const Number mantissa = read_integer(cx, digits, base);
    if (number_failed(&mantissa) || number_exact_sign(&mantissa) == 0)
        return mantissa;

    const long radix = base == 10 ? 10 : 2;
    const long shift = base == 10 ? places : places * __builtin_ctz((unsigned)base);
    const Number power = number_subtract(cx, read_exponent(cx, exponent), number_small(shift));
    long count = 0;
    if (number_to_long(&power, -shift - EXACT_TINY_EXPONENT, -1, &count))
        return divide_exactly(cx, mantissa, (unsigned long)radix, (unsigned long)-count);
    return number_multiply(cx, mantissa, number_power(cx, number_small(radix), power));
}
