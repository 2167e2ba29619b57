/* A number as a product of prime powers: 2^3 * 3^2 * 5. */
#include "eval/form.h"
#include "number/real/real.h"
#include "value/list.h"

static void append_powers(Context *cx, Buffer *out, size_t start, const List *primes, long sign)
{
    const Format plain = format_default();
    for (size_t at = 0, end = 0; at < primes->count; at = end) {
        while (end < primes->count &&
               number_exact_compare(&primes->items[at], &primes->items[end]) == 0)
            end++;
        buffer_add(out, out->length > start ? " * " : "");
        format_number(cx, out, &primes->items[at], &plain);
        if (end - at > 1 || sign < 0)
            buffer_printf(out, "^%ld", sign * (long)(end - at));
    }
}

/* The built-in does the work, for it knows how to reach the library that factors. */
static bool append_factors(Machine *m, Buffer *out, size_t start, mpz_srcptr z, long sign)
{
    const Builtin *factor = names_builtin(m, symbol_named(&m->symbols, "factor"), false);
    const Number n = number_from_mpz(z);
    const Value primes = value_replace(n, factor ? call_builtin(m, factor, &n, 1)
                                                 : number_fail(m->cx, "factor is not available"));
    if (primes.kind == VALUE_LIST)
        append_powers(m->cx, out, start, list_of(&primes), sign);
    value_release(primes);
    return !value_failed(&primes);
}

Formatted form_append_factors(Machine *m, Buffer *out, const Number *x)
{
    if (!known_value(x)) {
        context_fail(m->cx, "only an integer or a fraction has prime factors");
        return FORMAT_FAILED;
    }
    View view;
    const mpq_srcptr q = number_mpq(known_value(x), &view);
    const size_t start = out->length;
    if (mpq_sgn(q) != 0 && !(append_factors(m, out, start, mpq_numref(q), 1) &&
                             append_factors(m, out, start, mpq_denref(q), -1)))
        return FORMAT_FAILED;
    if (out->length == start)
        buffer_put(out, mpq_sgn(q) ? '1' : '0');
    return FORMAT_EXACT;
}
