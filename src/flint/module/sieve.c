/*
 * FLINT's quadratic sieve.
 *
 * In FLINT 2.9, qsieve_factor keeps its relations in a file in the current folder, crashes if it
 * cannot, and reseeds rand(). So its stages are run from here, on a file that is only in memory and
 * goes with the process. FLINT 3 has other stages, and puts its file in /tmp.
 */
#include "flint/module/factor.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <flint/qsieve.h>

#if __FLINT_VERSION >= 3

bool sieve_divisor(fmpz_t divisor, const fmpz_t n, const atomic_bool *stop)
{
    if (*stop || access("/tmp", W_OK) != 0)
        return false;
    fmpz_factor_t factors;
    fmpz_factor_init(factors);
    qsieve_factor(factors, n);
    bool found = false;
    for (slong i = 0; !found && i < factors->num; i++) {
        fmpz_set(divisor, factors->p + i);
        found = is_proper_divisor(divisor, n);
    }
    fmpz_factor_clear(factors);
    return found;
}

#else

enum { ATTEMPTS = 8, PATH_SIZE = 32, DEPENDENCIES = 64, MOST_FILE_BYTES = 1 << 30 };

/* Returns a descriptor, or -1. FLINT opens the file again by its path, and checks nothing. */
static int open_memory_file(char *path)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur < MOST_FILE_BYTES)
        return -1;
#ifdef MFD_CLOEXEC
    const int file = memfd_create("relations", MFD_CLOEXEC);
#else
    const int file = -1;
#endif
    snprintf(path, PATH_SIZE, "/proc/self/fd/%d", file);
    return file;
}

/* Each set of relations that multiply to a square gives a divisor, which is proper half the time.
 */
static bool combine_relations(fmpz_t divisor, qs_t qs)
{
    const slong primes = qs->num_primes;
    qs->num_primes += (slong)qs->ks_primes;
    slong rows = qs->num_primes, columns = rows + qs->extra_rels;
    reduce_matrix(qs, &rows, &columns, qs->matrix);

    flint_rand_t random;
    random_init(random);
    uint64_t *sets = NULL;
    for (int i = 0; !sets && i < DEPENDENCIES; i++)
        sets = block_lanczos(random, rows, 0, columns, qs->matrix);
    random_clear(random);

    fmpz_t other;
    fmpz_init(other);
    bool found = false;
    for (slong set = 0; sets && !found && set < DEPENDENCIES; set++) {
        qsieve_square_root(divisor, other, qs, sets, columns, set, qs->kn);
        fmpz_sub(divisor, divisor, other);
        fmpz_gcd(divisor, divisor, qs->n);
        found = is_proper_divisor(divisor, qs->n);
    }
    fmpz_clear(other);
    flint_free(sets);
    qs->num_primes = primes;
    return found;
}

static bool may_have_enough(qs_t qs)
{
    qs->num_cycles = qs->edges + qs->components - qs->vertices;
    return qs->full_relation + qs->num_cycles >=
           qs->num_primes + qs->num_primes / 10 + (slong)qs->ks_primes + qs->extra_rels;
}

typedef enum { MET_DIVISOR = -1, TOO_FEW, ENOUGH } Collected;

/* The file stays open only if there are too few. */
static Collected collect_relations(qs_t qs, const atomic_bool *stop)
{
    unsigned char *interval = flint_malloc((size_t)qs->sieve_size + sizeof(ulong));
    Collected collected = TOO_FEW;
    do {
        qsieve_collect_relations(qs, interval);
        if (may_have_enough(qs)) {
            fclose(qs->siqs);
            collected = qsieve_process_relation(qs);
        }
    } while (collected == TOO_FEW && !*stop && qsieve_next_A(qs));
    flint_free(interval);
    return collected;
}

static bool run_stages(fmpz_t divisor, qs_t qs, const atomic_bool *stop)
{
    qs->second_prime = qs->small_primes;
    while (qs->second_prime < qs->num_primes && qs->factor_base[qs->second_prime].p <= BLOCK_SIZE)
        qs->second_prime++;
    qsieve_linalg_init(qs);
    pthread_mutex_init(&qs->mutex, NULL);
    const bool has_polynomials = qsieve_init_A(qs);
    const Collected collected = has_polynomials ? collect_relations(qs, stop) : TOO_FEW;
    if (collected == TOO_FEW)
        fclose(qs->siqs);
    fmpz_set_ui(divisor, qs->small_factor);
    const bool found =
        collected == MET_DIVISOR || (collected == ENOUGH && combine_relations(divisor, qs));
    pthread_mutex_destroy(&qs->mutex);
    qsieve_linalg_clear(qs);
    if (has_polynomials)
        qsieve_poly_clear(qs);
    return found;
}

/* Each attempt has a larger base of primes. Returns a prime that divides n, if it meets one. */
static ulong choose_primes(qs_t qs, ulong attempt)
{
    ulong met = qsieve_knuth_schroeppel(qs);
    if (met)
        return met;
    fmpz_mul_ui(qs->kn, qs->n, qs->k);
    qs->bits = fmpz_bits(qs->kn);
    met = qsieve_primes_init(qs);
    return met || attempt == 0
               ? met
               : qsieve_primes_increment(qs, attempt * (ulong)MAX_OF(qs->num_primes / 8, 100));
}

static bool try_sieve(fmpz_t divisor, const fmpz_t n, ulong attempt, const char *path,
                      const atomic_bool *stop)
{
    qs_t qs = {0};
    qsieve_init(qs, n);
    qs->fname = memcpy(flint_realloc(qs->fname, PATH_SIZE), path, PATH_SIZE);
    fmpz_set_ui(divisor, choose_primes(qs, attempt));
    const bool found =
        !fmpz_is_zero(divisor) || ((qs->siqs = fopen(path, "we")) && run_stages(divisor, qs, stop));
    qsieve_clear(qs);
    return found && is_proper_divisor(divisor, n);
}

bool sieve_divisor(fmpz_t divisor, const fmpz_t n, const atomic_bool *stop)
{
    char path[PATH_SIZE] = "";
    const int file = open_memory_file(path);
    if (file < 0)
        return false;
    bool found = false;
    for (ulong attempt = 0; !found && !*stop && attempt < ATTEMPTS; attempt++)
        found = try_sieve(divisor, n, attempt, path, stop);
    close(file);
    return found;
}

#endif
