/* A number as a product of prime powers: 2^3 * 3^2 * 5. */
#include "eval/form.h"
#include "number/exact/primes.h"
#include "number/real/real.h"

/* The product so far is the text from `start`. */
static bool append_factors(Context *cx, Buffer *out, size_t start, mpz_srcptr z, bool inverted)
{
    const Format plain = format_default();
    const Number n = number_from_mpz(z);
    Factors factors;
    const bool found = factors_find(cx, &factors, &n, "'to factors'");
    number_release(n);
    if (!found)
        return false;
    for (size_t i = 0; i < factors.count; i++) {
        const PrimePower *power = &factors.powers[i];
        buffer_add(out, out->length > start ? " * " : "");
        format_number(cx, out, &power->prime, &plain);
        if (power->exponent > 1 || inverted)
            buffer_printf(out, "^%s%lu", inverted ? "-" : "", power->exponent);
    }
    factors_free(&factors);
    return true;
}

Formatted form_append_factors(Machine *m, Buffer *out, const Number *x)
{
    if (number_is_real(x))
        real_prove_integer(m->cx, x->real);
    if (!known_value(x)) {
        context_fail(m->cx, "only an integer or a fraction has prime factors");
        return FORMAT_FAILED;
    }
    View view;
    const mpq_srcptr q = number_mpq(known_value(x), &view);
    const size_t start = out->length;
    buffer_add(out, mpq_sgn(q) < 0 ? "-1" : "");
    if (mpq_sgn(q) != 0 && !(append_factors(m->cx, out, start, mpq_numref(q), false) &&
                             append_factors(m->cx, out, start, mpq_denref(q), true)))
        return FORMAT_FAILED;
    if (out->length == start)
        buffer_put(out, mpq_sgn(q) ? '1' : '0');
    return FORMAT_EXACT;
}
