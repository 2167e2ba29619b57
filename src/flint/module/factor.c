/*
 * Factoring by FLINT's methods in turn: trial division, elliptic curves, and the quadratic sieve.
 * Its own fmpz_factor has no limit, cannot be stopped, and writes a file in the current folder.
 */
#include "flint/module/factor.h"

enum { TRIAL_BOUND = 1 << 15, SIEVE_FROM_DIGITS = 30, CURVES_AT_ONCE = 8, SECOND_STAGE_RATIO = 50 };

/* Each round is likely to find a factor five digits longer than the one before, from ten digits. */
typedef struct {
    ulong bound, curves;
    size_t least_digits; /* below which the sieve is quicker */
    size_t most_digits;  /* above which the round takes more than some seconds */
} Round;

static const Round rounds[] = {
    {200, 8, 0, 3000},
    {2000, 24, 50, 1000},
    {11000, 96, 66, 200},
    {50000, 304, 78, FACTOR_SIEVE_DIGITS},
};

static void report_word(Factoring *job, mp_limb_t prime, ulong exponent)
{
    mpz_t z;
    job->found(job->state, mpz_roinit_n(z, &prime, 1), exponent);
}

static void report(Factoring *job, const fmpz_t prime, ulong exponent)
{
    mpz_t z;
    flint_mpz_init_set_readonly(z, prime);
    job->found(job->state, z, exponent);
    flint_mpz_clear_readonly(z);
}

static bool factor_word(Factoring *job, ulong n, ulong exponent)
{
    n_factor_t factors;
    n_factor_init(&factors);
    if (n > 1)
        n_factor(&factors, n, 1);
    for (int i = 0; i < factors.num; i++)
        report_word(job, factors.p[i], exponent * (ulong)factors.exp[i]);
    return true;
}

static size_t digits_of(const fmpz_t n)
{
    const size_t at_most = fmpz_sizeinbase(n, 10);
    fmpz_t least;
    fmpz_init_set_ui(least, 10);
    fmpz_pow_ui(least, least, at_most - 1);
    const bool is_shorter = fmpz_cmp(n, least) < 0;
    fmpz_clear(least);
    return at_most - is_shorter;
}

static bool try_curves(fmpz_t divisor, const fmpz_t n, const Round *round, flint_rand_t random,
                       const atomic_bool *stop)
{
    for (ulong tried = 0; tried < round->curves && !*stop; tried += CURVES_AT_ONCE) {
        /* FLINT writes into the limbs of its result, so that must be a fresh one. */
        fmpz_zero(divisor);
        if (fmpz_factor_ecm(divisor, CURVES_AT_ONCE, round->bound,
                            round->bound * SECOND_STAGE_RATIO, random, n) &&
            is_proper_divisor(divisor, n))
            return true;
    }
    return false;
}

static bool find_divisor(fmpz_t divisor, const fmpz_t n, size_t digits, const atomic_bool *stop)
{
    flint_rand_t random;
    random_init(random);
    bool found = false;
    for (const Round *round = rounds; !found && round < rounds + COUNT_OF(rounds); round++)
        found = digits >= round->least_digits && digits <= round->most_digits &&
                try_curves(divisor, n, round, random, stop);
    if (digits <= FACTOR_SIEVE_DIGITS) {
        found = found || (digits >= SIEVE_FROM_DIGITS && sieve_divisor(divisor, n, stop));
        /* Curves find any factor in the end. Their bound grows slowly, as a small one is quick. */
        for (Round more = rounds[0]; !found && !*stop; more.bound += more.bound / 16)
            found = try_curves(divisor, n, &more, random, stop);
    }
    random_clear(random);
    return found;
}

static bool factor_part(Factoring *job, const fmpz_t n, ulong exponent);

static bool split(Factoring *job, const fmpz_t n, ulong exponent)
{
    const size_t digits = digits_of(n);
    job->unsplit_digits = digits;
    if (digits > FACTOR_SEARCH_DIGITS)
        return false;
    if (fmpz_is_probabprime_BPSW(n)) {
        report(job, n, exponent);
        return true;
    }
    fmpz_t divisor, rest;
    fmpz_init(divisor);
    fmpz_init(rest);
    bool done = find_divisor(divisor, n, digits, job->stop);
    if (done) {
        const ulong times = (ulong)fmpz_remove(rest, n, divisor);
        done = factor_part(job, divisor, exponent * times) && factor_part(job, rest, exponent);
    }
    fmpz_clear(divisor);
    fmpz_clear(rest);
    return done;
}

static bool factor_part(Factoring *job, const fmpz_t n, ulong exponent)
{
    if (fmpz_abs_fits_ui(n))
        return factor_word(job, fmpz_get_ui(n), exponent);
    fmpz_t root;
    fmpz_init(root);
    const ulong power = (ulong)fmpz_is_perfect_power(root, n);
    const bool done = !*job->stop && (power > 1 ? factor_part(job, root, exponent * power)
                                                : split(job, n, exponent));
    fmpz_clear(root);
    return done;
}

/* It goes on for as long as it finds primes, which takes factorials and the like apart. */
static void divide_out_small_primes(Factoring *job, mpz_ptr n)
{
    n_primes_t primes;
    n_primes_init(primes);
    for (mp_limb_t prime = n_primes_next(primes), bound = TRIAL_BOUND;
         prime < bound && mpz_size(n) > 1 && !*job->stop; prime = n_primes_next(primes)) {
        if (!mpz_divisible_ui_p(n, prime))
            continue;
        mpz_t z;
        report_word(job, prime, mpz_remove(n, n, mpz_roinit_n(z, &prime, 1)));
        bound = MAX_OF(bound, 4 * prime);
    }
    n_primes_clear(primes);
}

bool factor_completely(Factoring *job, mpz_srcptr n)
{
    module_enter();
    if (mpz_fits_ulong_p(n))
        return factor_word(job, mpz_get_ui(n), 1);
    mpz_t rest;
    mpz_init_set(rest, n);
    divide_out_small_primes(job, rest);
    fmpz_t part;
    fmpz_init(part);
    fmpz_set_mpz(part, rest);
    mpz_clear(rest);
    const bool done = factor_part(job, part, 1);
    fmpz_clear(part);
    return done;
}
