/* The short ways for fractions and their enclosures, against GMP's general ones. */
#include <stdlib.h>

#include "ball/ball.h"
#include "check.h"
#include "number/arithmetic.h"
#include "number/exact/fraction.h"

static gmp_randstate_t seeds;

static int64_t any_word(void)
{
    const uint64_t bits = gmp_urandomb_ui(seeds, gmp_urandomm_ui(seeds, 63) + 1);
    const int64_t size = gmp_urandomm_ui(seeds, 8) ? (int64_t)bits | 1 << gmp_urandomm_ui(seeds, 4)
                                                   : INT64_C(1) << bits % 63;
    return gmp_urandomm_ui(seeds, 2) ? size : -size;
}

static void set_ratio(mpq_t q, int64_t above, int64_t below)
{
    mpz_set_si(mpq_numref(q), above);
    mpz_set_si(mpq_denref(q), below);
    mpq_canonicalize(q);
}

static bool divides_rightly(Context *cx, int64_t above, int64_t below)
{
    mpq_t q;
    mpq_init(q);
    set_ratio(q, above, below);
    View view;
    const Number quick = number_divide(cx, number_small(above), number_small(below));
    const bool equal = mpq_equal(number_mpq(&quick, &view), q);
    const Number general = number_wrap_mpq(q);
    number_release(quick);
    number_release(general);
    return equal && quick.kind == general.kind;
}

static bool holds(const Ball *ball, mpq_srcptr q)
{
    mpfr_t low, high;
    ball_ends(low, high, ball);
    const bool inside =
        mpfr_cmp_q(low, q) <= 0 && mpfr_cmp_q(high, q) >= 0 && ball_is_accurate(ball, 120);
    mpfr_clears(low, high, (mpfr_ptr)NULL);
    return inside;
}

static bool encloses_rightly(int64_t above, int64_t below)
{
    mpq_t q;
    mpq_init(q);
    set_ratio(q, above, below);
    Ball ball;
    ball_init(&ball, 127);
    ball_ratio(&ball, above, (unsigned long)below);
    bool right = holds(&ball, q) && ball_is_exact(&ball) == (mpz_popcount(mpq_denref(q)) == 1);
    ball_scale(&ball, &ball, above, (unsigned long)below);
    mpq_mul(q, q, q);
    right = right && holds(&ball, q);
    ball_clear(&ball);
    mpq_clear(q);
    return right;
}

static void set_long_decimal(mpq_t q)
{
    mpz_rrandomb(mpq_numref(q), seeds, 3000);
    mpz_ui_pow_ui(mpq_denref(q), 5, 300 + gmp_urandomm_ui(seeds, 2000));
    mpz_mul_2exp(mpq_denref(q), mpq_denref(q), gmp_urandomm_ui(seeds, 2000));
    mpz_mul_ui(mpq_denref(q), mpq_denref(q), gmp_urandomm_ui(seeds, 8) ? 1 : 3);
    mpq_canonicalize(q);
}

static bool adds_rightly(bool cancels)
{
    mpq_t a, b, quick, general;
    mpq_inits(a, b, quick, general, NULL);
    set_long_decimal(a);
    set_long_decimal(b);
    if (cancels)
        mpq_sub(b, b, a);
    fraction_add(quick, a, b);
    mpq_add(general, a, b);
    bool equal = mpq_equal(quick, general);
    fraction_subtract(quick, general, a);
    equal = equal && mpq_equal(quick, b);
    mpq_clears(a, b, quick, general, NULL);
    return equal;
}

static void test_words(void)
{
    Context cx;
    context_init(&cx);
    for (int round = 0; round < 20000; round++) {
        const int64_t above = any_word(), below = any_word();
        expect(divides_rightly(&cx, above, below), "%ld / %ld", above, below);
        expect(encloses_rightly(above, labs(below)), "the enclosure of %ld / %ld", above,
               labs(below));
    }
    context_free(&cx);
}

static void test_long_decimals(void)
{
    for (int round = 0; round < 500; round++)
        expect(adds_rightly(round % 2), "the sum in round %d", round);
}

int main(void)
{
    gmp_randinit_default(seeds);
    run_test("quotients of words", test_words);
    run_test("sums of long decimals", test_long_decimals);
    gmp_randclear(seeds);
    return finish_tests();
}
