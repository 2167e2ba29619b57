#include "notation/digits.h"

#include "notation/radix.h"
#include "number/real/real.h"

static bool round_exact(mpz_t rounded, const Number *exact, int base, long shift)
{
    View view;
    const mpq_srcptr q = number_mpq(exact, &view);
    mpz_t scaled;
    mpz_init(scaled);
    mpz_ui_pow_ui(scaled, (unsigned long)base, unsigned_abs(shift));
    mpz_mul(scaled, scaled, shift < 0 ? mpq_denref(q) : mpq_numref(q));
    const bool nothing_lost = shift < 0
                                  ? round_ratio(rounded, mpq_numref(q), scaled, ROUND_HALF_AWAY)
                                  : round_ratio(rounded, scaled, mpq_denref(q), ROUND_HALF_AWAY);
    mpz_clear(scaled);
    return nothing_lost;
}

/* For a real, exactness is worth settling only where it would drop trailing zeros. */
static bool round_at(Context *cx, Digits *digits, const Number *x, int base, long shift, bool trims)
{
    mpz_t rounded;
    mpz_init(rounded);
    bool done = true;
    digits->exact = false;
    if (known_value(x))
        digits->exact = round_exact(rounded, known_value(x), base, shift);
    else
        done = real_round_scaled(cx, x->real, base, shift, rounded, trims ? &digits->exact : NULL);
    digits->text.length = 0;
    digits->exponent = -shift;
    digits->negative = mpz_sgn(rounded) < 0;
    if (done)
        radix_append(&digits->text, rounded, base);
    mpz_clear(rounded);
    return done;
}

bool digits_to_places(Context *cx, Digits *digits, const Number *x, int base, long places)
{
    return round_at(cx, digits, x, base, places, false);
}

static long floor_of(double x)
{
    return (long)x - (x < 0);
}

/* A double would lose the units of an exponent this large. */
static long huge_exponent(long binary_exponent, int base)
{
    MPFR_DECL_INIT(quotient, 127);
    mpfr_set_si(quotient, base, MPFR_RNDN);
    mpfr_log2(quotient, quotient, MPFR_RNDN);
    mpfr_si_div(quotient, binary_exponent - 2, quotient, MPFR_RNDN);
    return mpfr_get_si(quotient, MPFR_RNDD);
}

/* The exponent of the leading digit of a number that is not zero: never too high, rarely too low.
 */
static long estimate_exponent(const Number *x, int base)
{
    double above = 0, below = 0;
    if (known_value(x)) {
        View view;
        const mpq_srcptr q = number_mpq(known_value(x), &view);
        above = estimate_log2(mpq_numref(q));
        below = estimate_log2(mpq_denref(q));
    } else {
        const Magnitude smallest = ball_smallest(&x->real->ball);
        if (unsigned_abs(smallest.exponent) > UINT32_MAX)
            return huge_exponent(smallest.exponent, base);
        above = estimate_log2_of((double)smallest.mantissa) + (double)MAX_OF(smallest.exponent, 0);
        below = MAGNITUDE_BITS - (double)MIN_OF(smallest.exponent, 0);
    }
    const double margin = 1e-9 + 1e-14 * (above + below);
    return floor_of((above - below - margin) / estimate_log2_of(base));
}

static bool is_power_of_base(Digits *digits)
{
    const char *text = buffer_text(&digits->text);
    return text[0] == '1' && strspn(text + 1, "0") == digits->text.length - 1;
}

bool digits_significant(Context *cx, Digits *digits, const Number *x, int base, long count)
{
    int sign = 0;
    if (!(number_is_real(x) ? real_locate(cx, x->real, &sign) : number_sign(cx, x, &sign)))
        return false;
    if (sign == 0) {
        const Number zero = number_small(0);
        return round_at(cx, digits, &zero, base, 0, true);
    }
    for (long exponent = estimate_exponent(x, base);;) {
        if (!round_at(cx, digits, x, base, count - 1 - exponent, true))
            return false;
        const long extra = (long)digits->text.length - count;
        if (extra <= 0)
            return true;
        if (extra == 1 && is_power_of_base(digits)) {
            digits->text.length--;
            digits->exponent++;
            return true;
        }
        exponent += MAX_OF(extra - 1, 1);
    }
}

void digits_trim_zeros(Digits *digits)
{
    while (digits->text.length > 1 && digits->text.bytes[digits->text.length - 1] == '0') {
        digits->text.length--;
        digits->exponent++;
    }
}
