#include "number/exact/primes.h"

#include "base/memory.h"
#include "flint/interface.h"
#include "flint/theory.h"
#include "number/exact/integer.h"

enum { LONGEST_RANGE = 500000000, LONGEST_SIEVED_STEP = 100 };

/* Keeps the primes in order. Most arrive so, and so the search starts from the end. */
static void add_factor(void *state, mpz_srcptr z, unsigned long exponent)
{
    Factors *factors = state;
    const Number prime = number_from_mpz(z);
    size_t at = factors->count;
    int order = 1;
    while (at > 0 && (order = number_exact_compare(&factors->powers[at - 1].prime, &prime)) > 0)
        at--;
    if (order == 0) {
        factors->powers[at - 1].exponent += exponent;
        number_release(prime);
        return;
    }
    factors->powers =
        memory_grow(factors->powers, &factors->capacity, factors->count + 1, sizeof(PrimePower));
    for (size_t i = factors->count++; i > at; i--)
        factors->powers[i] = factors->powers[i - 1];
    factors->powers[at] = (PrimePower){prime, exponent};
}

static bool fail_unsplit(Context *cx, const char *user, size_t digits)
{
    if (digits > FACTOR_SEARCH_DIGITS)
        return context_fail(cx,
                            "%s is left with %zu digits after small primes, and the limit is %d",
                            user, digits, FACTOR_SEARCH_DIGITS);
    return context_fail(cx,
                        "%s is left with a composite part of %zu digits that shows no small "
                        "factor, and the limit for such a part is %d",
                        user, digits, FACTOR_SIEVE_DIGITS);
}

bool factors_find(Context *cx, Factors *factors, const Number *n, const char *user)
{
    *factors = (Factors){0};
    if (!number_require_integer(cx, n, user))
        return false;
    if (number_exact_sign(n) == 0)
        return context_fail(cx, "%s does not take 0, which every number divides", user);
    const Flint *flint = context_require_flint(cx, user);
    if (!flint)
        return false;
    View view;
    const mpz_srcptr z = number_mpz(n, &view);
    mpz_t size;
    Factoring job = {add_factor, factors, .stop = &cx->interrupted};
    if (flint->theory->factor(&job, mpz_roinit_n(size, mpz_limbs_read(z), (mp_size_t)mpz_size(z))))
        return true;
    factors_free(factors);
    return context_poll(cx) && fail_unsplit(cx, user, job.unsplit_digits);
}

void factors_free(Factors *factors)
{
    while (factors->count > 0)
        number_release(factors->powers[--factors->count].prime);
    free(factors->powers);
    *factors = (Factors){0};
}

bool primes_of(Context *cx, Integers *primes, const Number *n)
{
    Factors factors;
    if (!factors_find(cx, &factors, n, "factor"))
        return false;
    double count = 0;
    for (size_t i = 0; i < factors.count; i++)
        count += (double)factors.powers[i].exponent;
    const bool allowed = integers_may_hold(cx, count, 0, "factors");
    if (number_exact_sign(n) < 0)
        integers_add(primes, number_small(-1));
    for (size_t i = 0; allowed && i < factors.count; i++)
        for (unsigned long left = factors.powers[i].exponent; left > 0; left--)
            integers_add(primes, number_copy(&factors.powers[i].prime));
    factors_free(&factors);
    return allowed;
}

/* Each new divisor is the prime times the one that stands as far back as the row was long. */
static bool multiply_divisors(Context *cx, Integers *divisors, const PrimePower *power)
{
    for (size_t i = 0, more = divisors->count * power->exponent; i < more; i++) {
        const Number next =
            number_multiply(cx, number_copy(&divisors->items[i]), number_copy(&power->prime));
        integers_add(divisors, next);
        if (number_failed(&next) || !context_poll(cx))
            return false;
    }
    return true;
}

bool primes_divisors(Context *cx, Integers *divisors, const Number *n)
{
    Factors factors;
    if (!factors_find(cx, &factors, n, "divisors"))
        return false;
    double count = 1;
    for (size_t i = 0; i < factors.count; i++)
        count *= (double)factors.powers[i].exponent + 1;
    View view;
    bool done = integers_may_hold(cx, count, estimate_log2(number_mpz(n, &view)), "divisors");
    integers_add(divisors, number_small(1));
    for (size_t i = 0; done && i < factors.count; i++)
        done = multiply_divisors(cx, divisors, &factors.powers[i]);
    factors_free(&factors);
    if (done)
        integers_sort(divisors);
    return done;
}

Number number_totient(Context *cx, Number x)
{
    if (number_is_integer(&x) && number_exact_sign(&x) <= 0)
        return number_replace(x, number_fail(cx, "totient takes a positive integer"));
    Factors factors;
    if (!factors_find(cx, &factors, &x, "totient"))
        return number_replace(x, number_failure());
    x = number_plain(x);
    for (size_t i = 0; i < factors.count; i++) {
        const Number share =
            number_quotient(cx, number_copy(&x), number_copy(&factors.powers[i].prime));
        x = number_subtract(cx, x, share);
    }
    factors_free(&factors);
    return x;
}

Number number_previous_prime(Context *cx, Number x)
{
    if (!number_require_integer(cx, &x, "prevprime"))
        return number_replace(x, number_failure());
    x = number_plain(x);
    const Number two = number_small(2);
    if (number_exact_compare(&x, &two) <= 0)
        return number_replace(x, number_fail(cx, "there is no prime below 2"));
    do
        x = context_poll(cx) ? number_subtract(cx, x, number_small(1))
                             : number_replace(x, number_failure());
    while (!number_failed(&x) && !number_is_prime(&x));
    return x;
}

typedef struct {
    Context *cx;
    Integers *primes;
    int64_t first, step;
} Sieving;

static bool keep_if_in_step(void *state, int64_t prime)
{
    const Sieving *job = state;
    if (job->step == 1 || (prime - job->first) % job->step == 0)
        integers_add(job->primes, number_small(prime));
    return context_poll(job->cx);
}

static bool test_each(Context *cx, Integers *primes, const Number *first, const Number *step,
                      long count)
{
    Number item = number_copy(first);
    for (; count > 0 && !number_failed(&item) && context_poll(cx); count--) {
        if (number_is_prime(&item))
            integers_add(primes, number_copy(&item));
        item = number_add(cx, item, number_copy(step));
    }
    number_release(item);
    return count == 0;
}

bool primes_among(Context *cx, Integers *primes, const Number *first, const Number *step,
                  const Number *count)
{
    long length = 0, from = 0, by = 0;
    if (!number_to_long(count, 0, LONGEST_RANGE, &length))
        return context_fail(cx, "the range has more numbers than the limit of %d for primes",
                            LONGEST_RANGE);
    const bool is_dense = number_to_long(first, INT64_MIN / 2, INT64_MAX / 2, &from) &&
                          number_to_long(step, 1, LONGEST_SIEVED_STEP, &by);
    const Flint *flint = is_dense ? context_flint(cx) : NULL;
    return flint ? flint->theory->each_prime(from, from + (length - 1) * by, keep_if_in_step,
                                             &(Sieving){cx, primes, from, by})
                 : test_each(cx, primes, first, step, length);
}
