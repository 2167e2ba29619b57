/* The table of flint/theory.h. */
#include "flint/module/factor.h"

#include <flint/padic.h>

/* A sieve first needs the primes up to the square root, which only a long range repays. */
static bool is_worth_sieving(ulong first, ulong last)
{
    return last < UWORD(1) << 48 && last - first >= n_sqrt(last) / 16;
}

static bool each_prime(int64_t first, int64_t last, bool (*visit)(void *state, int64_t prime),
                       void *state)
{
    module_enter();
    if (last < MAX_OF(first, 2))
        return true;
    ulong prime = (ulong)MAX_OF(first, 2) - 1;
    const bool sieves = is_worth_sieving(prime, (ulong)last);
    n_primes_t sieve;
    n_primes_init(sieve);
    if (sieves)
        n_primes_jump_after(sieve, prime);
    do
        prime = sieves ? n_primes_next(sieve) : n_nextprime(prime, 1);
    while (prime <= (ulong)last && visit(state, (int64_t)prime));
    n_primes_clear(sieve);
    return prime > (ulong)last;
}

static bool sqrt_modulo(mpz_ptr root, mpz_srcptr square, mpz_srcptr prime, unsigned long exponent)
{
    module_enter();
    fmpz_t p, z;
    padic_ctx_t ring;
    padic_t x, y;
    fmpz_init(p);
    fmpz_init(z);
    fmpz_set_mpz(p, prime);
    fmpz_set_mpz(z, square);
    padic_ctx_init(ring, p, 0, 0, PADIC_TERSE);
    padic_init2(x, (slong)exponent);
    padic_init2(y, (slong)exponent);
    padic_set_fmpz(x, z, ring);
    const bool exists = padic_sqrt(y, x, ring);
    if (exists)
        padic_get_fmpz(z, y, ring);
    fmpz_get_mpz(root, z);
    padic_clear(x);
    padic_clear(y);
    padic_ctx_clear(ring);
    fmpz_clear(p);
    fmpz_clear(z);
    return exists;
}

const Theory module_theory = {
    .factor = factor_completely,
    .each_prime = each_prime,
    .sqrt_modulo = sqrt_modulo,
};
