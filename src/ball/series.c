/* Pi and e by binary splitting, which beats MPFR's own routines at high precision. */
#include "ball/ball.h"
#include "base/compiler.h"
#include "base/estimate.h"
#include "base/parallel.h"

enum { SERIES_PRECISION = 2000, PARALLEL_TERMS = 2000, GUARD_BITS = 64 };

/*
 * The terms from `first` up to `end` of the series whose k-th term is
 * a(k) p(1)...p(k) / (q(1)...q(k)). P and Q are the products of p and q, and T / Q is the sum.
 */
typedef struct Split Split;
typedef void Term(Split *split, unsigned long k);

struct Split {
    Term *term;
    unsigned long first, end;
    bool needs_p;
    mpz_t p, q, t;
    mp_bitcnt_t twos; /* Q is q * 2^twos: shifting is cheaper than multiplying */
};

static void split_init(Split *split, Term *term, unsigned long first, unsigned long end,
                       bool needs_p)
{
    *split = (Split){.term = term, .first = first, .end = end, .needs_p = needs_p};
    mpz_inits(split->p, split->q, split->t, NULL);
}

static void split_clear(Split *split)
{
    mpz_clears(split->p, split->q, split->t, NULL);
}

typedef struct {
    Split *whole;
    Split halves[2];
} Join;

static void sum_terms(Split *split, int cores);

static void sum_half(void *state, size_t index, int cores)
{
    sum_terms(&((Join *)state)->halves[index], cores);
}

/* T = Tl Qr + Pl Tr, Q = Ql Qr, P = Pl Pr: four products that do not depend on each other. */
static void multiply_halves(void *state, size_t index, UNUSED int cores)
{
    Join *join = state;
    Split *whole = join->whole, *left = &join->halves[0], *right = &join->halves[1];
    if (index == 0)
        mpz_mul(whole->t, left->t, right->q);
    else if (index == 1)
        mpz_mul(right->t, right->t, left->p);
    else if (index == 2)
        mpz_mul(whole->q, left->q, right->q);
    else if (whole->needs_p)
        mpz_mul(whole->p, left->p, right->p);
}

static void sum_terms(Split *split, int cores)
{
    const unsigned long count = split->end - split->first;
    if (count == 1) {
        split->term(split, split->first);
        split->twos = mpz_scan1(split->q, 0);
        mpz_tdiv_q_2exp(split->q, split->q, split->twos);
        return;
    }
    if (count < PARALLEL_TERMS)
        cores = 1;
    const unsigned long middle = split->first + count / 2;
    Join join = {.whole = split};
    split_init(&join.halves[0], split->term, split->first, middle, true);
    split_init(&join.halves[1], split->term, middle, split->end, split->needs_p);
    parallel_for(2, sum_half, &join, cores);
    parallel_for(4, multiply_halves, &join, cores);
    mpz_mul_2exp(split->t, split->t, join.halves[1].twos);
    mpz_add(split->t, split->t, join.halves[1].t);
    split->twos = join.halves[0].twos + join.halves[1].twos;
    split_clear(&join.halves[0]);
    split_clear(&join.halves[1]);
}

/* Encloses T and Q, at the precision of the two balls, for the first `terms` terms. */
static void sum_series(Ball *t, Ball *q, Term *term, unsigned long terms)
{
    Split split;
    split_init(&split, term, 0, terms, false);
    sum_terms(&split, terms < PARALLEL_TERMS ? 1 : parallel_cores());
    ball_integer(t, split.t);
    ball_finish(q, mpfr_set_z_2exp(q->middle, split.q, (mpfr_exp_t)split.twos, MPFR_RNDN),
                MAGNITUDE_ZERO);
    split_clear(&split);
}

/* Allows for a tail of the series of at most 2^-bits, by widening T by that much of Q. */
static void add_tail(Ball *t, const Ball *q, long bits)
{
    t->radius = magnitude_add(t->radius,
                              magnitude_multiply(ball_largest(q), magnitude_power_of_two(-bits)));
}

static void chudnovsky_term(Split *split, unsigned long k)
{
    mpz_set_ui(split->p, 1);
    mpz_set_ui(split->q, 1);
    if (k > 0) {
        mpz_set_si(split->p, -(long)(6 * k - 5));
        mpz_mul_ui(split->p, split->p, 2 * k - 1);
        mpz_mul_ui(split->p, split->p, 6 * k - 1);
        mpz_ui_pow_ui(split->q, k, 3);
        mpz_mul_ui(split->q, split->q, 10939058860032000); /* 640320^3 / 24 */
    }
    mpz_mul_ui(split->t, split->p, 13591409 + 545140134 * k);
}

typedef struct {
    Ball t, q, root;
} PiParts;

static void finish_pi_part(void *state, size_t index, UNUSED int cores)
{
    PiParts *parts = state;
    if (index == 0) {
        ball_divide(&parts->q, &parts->q, &parts->t);
        return;
    }
    mpq_t square;
    mpq_init(square);
    mpq_set_ui(square, 426880UL * 426880 * 10005, 1);
    ball_rational(&parts->root, square);
    ball_signed_root(&parts->root);
    mpq_clear(square);
}

/*
 * pi = 426880 sqrt(10005) Q / T. Each |p/q| is under 72 * 24 / 640320^3 < 2^-47 and a(k) is under
 * 2^63, so the terms alternate and fall, and the tail after n of them is under 2^(63 - 47n).
 */
void ball_pi(Ball *result)
{
    const mpfr_prec_t precision = ball_precision(result);
    if (precision < SERIES_PRECISION) {
        ball_finish(result, mpfr_const_pi(result->middle, MPFR_RNDN), MAGNITUDE_ZERO);
        return;
    }
    const long terms = (precision + GUARD_BITS) / 47 + 1;
    PiParts parts;
    ball_init(&parts.t, precision + GUARD_BITS);
    ball_init(&parts.q, precision + GUARD_BITS);
    ball_init(&parts.root, precision + GUARD_BITS);
    sum_series(&parts.t, &parts.q, chudnovsky_term, (unsigned long)terms);
    add_tail(&parts.t, &parts.q, 47 * terms - 63);
    parallel_for(2, finish_pi_part, &parts, terms < PARALLEL_TERMS ? 1 : parallel_cores());
    ball_multiply(result, &parts.q, &parts.root);
    ball_clear(&parts.t);
    ball_clear(&parts.q);
    ball_clear(&parts.root);
}

static void factorial_term(Split *split, unsigned long k)
{
    mpz_set_ui(split->p, 1);
    mpz_set_ui(split->q, MAX_OF(k, 1));
    mpz_set_ui(split->t, 1);
}

/* e is the sum of 1/k!. After n >= 2 terms Q is (n - 1)!, and the tail is under 2/n! <= 1/Q. */
void ball_e(Ball *result)
{
    const mpfr_prec_t precision = ball_precision(result);
    if (precision < SERIES_PRECISION) {
        mpfr_set_ui(result->middle, 1, MPFR_RNDN);
        ball_finish(result, mpfr_exp(result->middle, result->middle, MPFR_RNDN), MAGNITUDE_ZERO);
        return;
    }
    unsigned long terms = 2;
    while ((double)terms * (estimate_log2_of((double)terms) - 1.45) <
           (double)precision + GUARD_BITS)
        terms += terms / 128 + 1;
    Ball t, q;
    ball_init(&t, precision + GUARD_BITS);
    ball_init(&q, precision + GUARD_BITS);
    sum_series(&t, &q, factorial_term, terms);
    t.radius = magnitude_add(t.radius, magnitude_power_of_two(0));
    ball_divide(result, &t, &q);
    ball_clear(&t);
    ball_clear(&q);
}
