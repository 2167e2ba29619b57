/* The word-sized paths against plain GMP, around 2^31, 2^63 and 2^64. Everything goes through text.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

#include "calx.h"
#include "check.h"

enum { ROUNDS = 4000 };

static Calx *calx;

static void near_an_edge(mpz_t z)
{
    static const unsigned edges[] = {0, 3, 31, 32, 59, 62, 63, 64};
    mpz_set_ui(z, 0);
    if (random_below(4) == 0)
        mpz_set_ui(z, random_word() >> random_below(64));
    else if (random_below(8) == 0)
        mpz_ui_pow_ui(z, 10, 16 + random_below(5));
    else
        mpz_setbit(z, edges[random_below(COUNT_OF(edges))]);
    mpz_add_ui(z, z, random_below(5));
    mpz_sub_ui(z, z, 2);
    if (random_below(2))
        mpz_neg(z, z);
}

/* Sets `q` to a number with up to 20 places, and writes it as a decimal literal. */
static void make_operand(mpq_t q, char *text, size_t size, bool with_places)
{
    const int places = with_places && random_below(3) ? (int)random_below(21) : 0;
    mpz_t whole, part;
    mpz_inits(whole, part, NULL);
    near_an_edge(mpq_numref(q));
    mpz_ui_pow_ui(mpq_denref(q), 10, (unsigned)places);
    mpz_abs(whole, mpq_numref(q));
    mpz_tdiv_qr(whole, part, whole, mpq_denref(q));
    gmp_snprintf(text, size, places ? "%s%Zd.%0*Zd" : "%s%Zd", mpq_sgn(q) < 0 ? "-" : "", whole,
                 places, part);
    mpq_canonicalize(q);
    mpz_clears(whole, part, NULL);
}

static void expect_text(const char *program, const char *wanted)
{
    const char *given = calx_eval(calx, program) == CALX_OK ? calx_result(calx) : "error";
    expect(strcmp(given, wanted) == 0, "%s gave %s, not %s", program, given, wanted);
}

static void whole_division(mpq_t result, const mpq_t a, const mpq_t b, bool floors, bool gives_rest)
{
    mpq_div(result, a, b);
    (floors ? mpz_fdiv_q : mpz_tdiv_q)(mpq_numref(result), mpq_numref(result), mpq_denref(result));
    mpz_set_ui(mpq_denref(result), 1);
    if (gives_rest) {
        mpq_mul(result, result, b);
        mpq_sub(result, a, result);
    }
}

static bool compute(mpq_t result, size_t operation, const mpq_t a, const mpq_t b)
{
    static void (*const fields[])(mpq_ptr, mpq_srcptr, mpq_srcptr) = {mpq_add, mpq_sub, mpq_mul,
                                                                      mpq_div};
    static void (*const bits[])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {mpz_and, mpz_ior, mpz_xor};
    mpq_set_ui(result, 0, 1);
    if (operation >= 3 && operation < 8 && mpq_sgn(b) == 0)
        return false;
    if (operation < 4)
        fields[operation](result, a, b);
    else if (operation < 8)
        whole_division(result, a, b, operation >= 6, operation % 2);
    else
        bits[operation - 8](mpq_numref(result), mpq_numref(a), mpq_numref(b));
    return true;
}

/* An expression, an assignment in a block and a condition each have a path of their own. */
static void check_operators(bool with_places)
{
    static const char *const operators[] = {"+",   "-",   "*", "/", "//", "%",
                                            "div", "mod", "&", "|", "xor"};
    mpq_t a, b, result;
    mpq_inits(a, b, result, NULL);
    char left[64], right[64], program[512], wanted[256];
    for (int round = 0; round < ROUNDS; round++) {
        make_operand(a, left, sizeof left, with_places);
        make_operand(b, right, sizeof right, with_places);
        snprintf(program, sizeof program, "a = %s; b = %s; [a < b, a == b, a >= b ? 1 : 0]", left,
                 right);
        snprintf(wanted, sizeof wanted, "[%s, %s, %d]", mpq_cmp(a, b) < 0 ? "true" : "false",
                 mpq_equal(a, b) ? "true" : "false", mpq_cmp(a, b) >= 0);
        expect_text(program, wanted);
        for (size_t i = 0; i < (with_places ? 8 : COUNT_OF(operators)); i++) {
            const bool defined = compute(result, i, a, b);
            gmp_snprintf(wanted, sizeof wanted, defined ? "[%Qd, %Qd]" : "error", result, result);
            snprintf(program, sizeof program, "c = 0; if true { c = a %s b }; [(%s) %s (%s), c]",
                     operators[i], left, operators[i], right);
            expect_text(program, wanted);
        }
    }
    mpq_clears(a, b, result, NULL);
}

static void integer_operators(void)
{
    check_operators(false);
}

static void decimal_operators(void)
{
    check_operators(true);
}

static void shifts_powers_and_steps(void)
{
    mpz_t a, up, down, power, next, before, flipped;
    mpz_inits(a, up, down, power, next, before, flipped, NULL);
    char program[512], wanted[4096];
    for (int round = 0; round < ROUNDS; round++) {
        const unsigned long count = random_below(70);
        near_an_edge(a);
        mpz_mul_2exp(up, a, count);
        mpz_fdiv_q_2exp(down, a, count);
        mpz_pow_ui(power, a, count);
        mpz_add_ui(next, a, 1);
        mpz_sub_ui(before, a, 1);
        mpz_com(flipped, a);
        gmp_snprintf(program, sizeof program,
                     "a = %Zd; n = %lu; b = c = d = a; b++; c--; if true { d += 1 }; [a << n, a >> "
                     "n, a^n, b, c, d, ~a, -a - 1]",
                     a, count);
        gmp_snprintf(wanted, sizeof wanted, "[%Zd, %Zd, %Zd, %Zd, %Zd, %Zd, %Zd, %Zd]", up, down,
                     power, next, before, next, flipped, flipped);
        expect_text(program, wanted);
    }
    mpz_clears(a, up, down, power, next, before, flipped, NULL);
}

static void sums_of_data(void)
{
    mpq_t term, sum;
    mpq_inits(term, sum, NULL);
    CalxTally *tally = calx_tally_new(calx, true);
    char text[80], wanted[256];
    for (int round = 0; round < ROUNDS; round++) {
        make_operand(term, text, sizeof text - 1, true);
        mpq_add(sum, sum, term);
        const size_t length = strlen(text);
        size_t lines = 0;
        text[length] = '\n';
        if (round % 2 || calx_tally_add_lines(tally, text, length + 1, &lines) == 0)
            calx_tally_add(tally, text, length);
        gmp_snprintf(wanted, sizeof wanted, "%Qd", sum);
        expect(calx_tally_report(tally, CALX_SUM) == CALX_OK &&
                   strcmp(calx_result(calx), wanted) == 0,
               "the sum is not %s", wanted);
    }
    calx_tally_free(tally);
    mpq_clears(term, sum, NULL);
}

int main(void)
{
    calx = calx_new();
    calx_set(calx, CALX_FRACTION, true);
    run_test("integer operators", integer_operators);
    run_test("decimal operators", decimal_operators);
    run_test("shifts, powers and steps", shifts_powers_and_steps);
    run_test("sums of data", sums_of_data);
    calx_free(calx);
    return finish_tests();
}
