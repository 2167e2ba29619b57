#include "number/exact/continued.h"

#include "number/real/real.h"

/* A term of a typical number takes 3.4 bits. */
enum { BITS_PER_TERM = 4, SPARE_BITS = 64 };

/* Euclid's algorithm: what is left of a number, and the term last taken from it. */
typedef struct {
    mpz_t above, below, term;
} Expansion;

static void expansion_init(Expansion *e, const Number *exact)
{
    View view;
    const mpq_srcptr q = number_mpq(exact, &view);
    mpz_init_set(e->above, mpq_numref(q));
    mpz_init_set(e->below, mpq_denref(q));
    mpz_init(e->term);
}

static bool expansion_next(Expansion *e)
{
    if (mpz_sgn(e->below) == 0)
        return false;
    mpz_fdiv_qr(e->term, e->above, e->above, e->below);
    mpz_swap(e->above, e->below);
    return true;
}

static void expansion_clear(Expansion *e)
{
    mpz_clears(e->above, e->below, e->term, NULL);
}

/* The last two convergents. */
typedef struct {
    mpq_t last, before;
} Convergents;

static void convergents_init(Convergents *c)
{
    mpq_inits(c->last, c->before, NULL);
    mpq_set_ui(c->last, 1, 0);
}

static void convergents_add(Convergents *c, mpz_srcptr term)
{
    mpz_addmul(mpq_numref(c->before), mpq_numref(c->last), term);
    mpz_addmul(mpq_denref(c->before), mpq_denref(c->last), term);
    mpq_swap(c->last, c->before);
}

static Number convergents_finish(Convergents *c)
{
    mpq_clear(c->before);
    return number_wrap_mpq(c->last);
}

/* Two exact numbers, 2^-`bits` either side of a point, that x lies strictly between. */
static bool bracket(Context *cx, const Number *x, long bits, Number ends[2])
{
    mpz_t middle;
    mpz_init(middle);
    const bool found = real_round_scaled(cx, x->real, 2, bits, middle, NULL);
    for (size_t i = 0; found && i < 2; i++) {
        mpq_t end;
        mpq_init(end);
        (i == 0 ? mpz_sub_ui : mpz_add_ui)(mpq_numref(end), middle, 1);
        mpq_div_2exp(end, end, (mp_bitcnt_t)bits);
        ends[i] = number_wrap_mpq(end);
    }
    mpz_clear(middle);
    return found;
}

static bool exact_terms(Context *cx, Integers *terms, const Number *x, size_t most)
{
    Expansion e;
    expansion_init(&e, x);
    while (terms->count < most && context_poll(cx) && expansion_next(&e))
        integers_add(terms, number_from_mpz(e.term));
    expansion_clear(&e);
    return context_poll(cx);
}

/* Takes the terms that both ends share. If they are too few, gives a fraction where they part. */
static Number shared_terms(Context *cx, Integers *terms, const Number ends[2], size_t most)
{
    Expansion low, high;
    Convergents parting;
    expansion_init(&low, &ends[0]);
    expansion_init(&high, &ends[1]);
    convergents_init(&parting);
    while (terms->count < most && context_poll(cx) && expansion_next(&low) &&
           expansion_next(&high)) {
        const int order = mpz_cmp(low.term, high.term);
        convergents_add(&parting, order > 0 ? low.term : high.term);
        if (order != 0)
            break;
        integers_add(terms, number_from_mpz(low.term));
    }
    expansion_clear(&low);
    expansion_clear(&high);
    number_release(ends[0]);
    number_release(ends[1]);
    return convergents_finish(&parting);
}

/* Any number lies this near to fractions of half as many bits, but hardly to a shorter one. */
static bool may_be_equal(const Number *fraction, long bits)
{
    View view;
    return 2 * (long)mpz_sizeinbase(mpq_denref(number_mpq(fraction, &view)), 2) + SPARE_BITS / 2 <
           bits;
}

static bool real_terms(Context *cx, Integers *terms, const Number *x, size_t most)
{
    for (long bits = BITS_PER_TERM * (long)most + SPARE_BITS;; bits *= 2) {
        Number ends[2];
        if (!context_allows_bits(cx, (double)bits) || !bracket(cx, x, bits, ends))
            return false;
        const Number parting = shared_terms(cx, terms, ends, most);
        int order = 1;
        bool going = context_poll(cx) && (terms->count == most || !may_be_equal(&parting, bits) ||
                                          number_compare(cx, x, &parting, &order));
        const bool is_enough = terms->count == most;
        if (!is_enough)
            integers_free(terms);
        going = going && (order != 0 || exact_terms(cx, terms, &parting, most));
        number_release(parting);
        if (!going || is_enough || order == 0)
            return going;
    }
}

bool continued_terms(Context *cx, Integers *terms, const Number *x, size_t most)
{
    const Number *exact = known_value(x);
    return exact ? exact_terms(cx, terms, exact, most) : real_terms(cx, terms, x, most);
}

/*
 * The best is the last convergent that fits, or the last step that fits toward the next. That step
 * is closer if it goes more than half the way, as measured by what is left of the number.
 */
static Number exact_best_fraction(Context *cx, const Number *x, mpz_srcptr largest)
{
    Expansion e;
    Convergents c;
    mpz_t fitting, reach;
    expansion_init(&e, x);
    convergents_init(&c);
    mpz_inits(fitting, reach, NULL);
    expansion_next(&e);
    convergents_add(&c, e.term);
    while (context_poll(cx) && expansion_next(&e)) {
        mpz_sub(fitting, largest, mpq_denref(c.before));
        mpz_fdiv_q(fitting, fitting, mpq_denref(c.last));
        if (mpz_cmp(e.term, fitting) <= 0) {
            convergents_add(&c, e.term);
            continue;
        }
        /* With t = term + below / above, it is closer if (2 fitting - t) last + before > 0. */
        mpz_mul_2exp(reach, fitting, 1);
        mpz_sub(reach, reach, e.term);
        mpz_mul(reach, reach, mpq_denref(c.last));
        mpz_add(reach, reach, mpq_denref(c.before));
        mpz_mul(reach, reach, e.above);
        mpz_submul(reach, e.below, mpq_denref(c.last));
        if (mpz_sgn(reach) > 0)
            convergents_add(&c, fitting);
        break;
    }
    mpz_clears(fitting, reach, NULL);
    expansion_clear(&e);
    const Number best = convergents_finish(&c);
    return context_poll(cx) ? best : number_replace(best, number_failure());
}

/* The bracket is narrower than the gap between candidates, so it leaves at most two. */
static Number real_best_fraction(Context *cx, const Number *x, mpz_srcptr largest)
{
    Number ends[2];
    if (!bracket(cx, x, 2 * (long)mpz_sizeinbase(largest, 2) + SPARE_BITS, ends))
        return number_failure();
    const Number low = number_replace(ends[0], exact_best_fraction(cx, &ends[0], largest));
    const Number high = number_replace(ends[1], exact_best_fraction(cx, &ends[1], largest));
    if (number_failed(&high) || number_exact_compare(&low, &high) == 0)
        return number_replace(low, high);
    const Number middle =
        number_divide(cx, number_add(cx, number_copy(&low), number_copy(&high)), number_small(2));
    int order = 0;
    const Number best = number_failed(&middle) || !number_compare(cx, x, &middle, &order)
                            ? number_failure()
                        : order == 0 ? exact_best_fraction(cx, &middle, largest)
                                     : number_copy(order < 0 ? &low : &high);
    return number_replace(middle, number_replace_both(low, high, best));
}

Number number_best_fraction(Context *cx, Number x, Number largest)
{
    x = number_plain(x);
    largest = number_whole(cx, largest);
    if (number_failed(&x) || number_failed(&largest))
        return number_replace_both(x, largest, number_failure());
    if (!number_is_integer(&largest) || number_exact_sign(&largest) <= 0)
        return number_replace_both(
            x, largest, number_fail(cx, "the largest denominator must be a positive integer"));
    View view;
    const mpz_srcptr limit = number_mpz(&largest, &view);
    const Number *exact = known_value(&x);
    return number_replace_both(x, largest,
                               exact ? exact_best_fraction(cx, exact, limit)
                                     : real_best_fraction(cx, &x, limit));
}
