/* For every function on balls: a wide, low-precision enclosure holds MPFR's high-precision values.
 */
#include "ball/ball.h"
#include "check.h"
#include "flint/interface.h"
#include "number/context.h"

enum { ROUNDS = 1500, TRUE_PRECISION = 320 };

static int true_lgamma(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    int sign = 0;
    return mpfr_lgamma(result, &sign, x, rounding);
}

static const struct {
    const char *name;
    BallUnary *enclose;
    MpfrUnary *truth;
    int rounds;
} unaries[] = {
    {"negate", ball_negate, mpfr_neg, ROUNDS},  {"abs", ball_abs, mpfr_abs, ROUNDS},
    {"exp", ball_exp, mpfr_exp, 8 * ROUNDS},    {"ln", ball_ln, mpfr_log, 8 * ROUNDS},
    {"log2", ball_log2, mpfr_log2, ROUNDS},     {"log10", ball_log10, mpfr_log10, ROUNDS},
    {"sin", ball_sin, mpfr_sin, 8 * ROUNDS},    {"cos", ball_cos, mpfr_cos, 8 * ROUNDS},
    {"tan", ball_tan, mpfr_tan, ROUNDS},        {"asin", ball_asin, mpfr_asin, ROUNDS},
    {"acos", ball_acos, mpfr_acos, ROUNDS},     {"atan", ball_atan, mpfr_atan, 8 * ROUNDS},
    {"sinh", ball_sinh, mpfr_sinh, ROUNDS},     {"cosh", ball_cosh, mpfr_cosh, ROUNDS},
    {"tanh", ball_tanh, mpfr_tanh, ROUNDS},     {"asinh", ball_asinh, mpfr_asinh, ROUNDS},
    {"acosh", ball_acosh, mpfr_acosh, ROUNDS},  {"atanh", ball_atanh, mpfr_atanh, ROUNDS},
    {"gamma", ball_gamma, mpfr_gamma, ROUNDS},  {"lgamma", ball_lgamma, true_lgamma, ROUNDS},
    {"erf", ball_erf, mpfr_erf, ROUNDS / 3},    {"erfc", ball_erfc, mpfr_erfc, ROUNDS / 3},
    {"zeta", ball_zeta, mpfr_zeta, ROUNDS / 3},
};

static const struct {
    const char *name;
    BallBinary *enclose;
    int (*truth)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
} binaries[] = {
    {"add", ball_add, mpfr_add},
    {"subtract", ball_subtract, mpfr_sub},
    {"multiply", ball_multiply, mpfr_mul},
    {"divide", ball_divide, mpfr_div},
};

static mpfr_t point, other_point, truth;
static size_t chosen;

/* 127 bits is where the fixed-point functions have the least room, and 128 the first without them.
 */
static mpfr_prec_t some_precision(void)
{
    static const mpfr_prec_t precisions[] = {4, 12, 30, 64, 127, 127, 127, 128};
    return precisions[random_below(COUNT_OF(precisions))];
}

/* Anywhere, or close to a pole, a zero, an edge, or where a fixed-point function changes course. */
static void make_ball(Ball *ball)
{
    static const double places[] = {0,
                                    0,
                                    0,
                                    0,
                                    1,
                                    -1,
                                    -2,
                                    -3,
                                    2,
                                    0.75,
                                    1.5,
                                    0.414,
                                    64,
                                    -64,
                                    1.5707963267948966,
                                    3.141592653589793,
                                    0.6931471805599453,
                                    -2.717};
    const double place = places[random_below(COUNT_OF(places))];
    const long size =
        place == 0 ? (long)random_below(12) - 4 : -(long)random_below(random_below(2) ? 8 : 70);
    mpfr_set_ui(point, random_word(), MPFR_RNDN);
    mpfr_div_si(point, point, (long)(random_word() | UINT64_C(1) << 62), MPFR_RNDN);
    mpfr_mul_2si(point, point, size - 2, MPFR_RNDN);
    ball_init(ball, some_precision());
    mpfr_add_d(ball->middle, point, place, MPFR_RNDN);
    const Magnitude wide = magnitude_multiply(
        magnitude_of_integer(1 + random_below(1000)),
        magnitude_power_of_two(size - 9 - (long)random_below(random_below(3) ? 10 : 130)));
    ball->radius = random_below(3) ? wide : MAGNITUDE_ZERO;
}

/* An end of the ball for 0 and 1, else somewhere inside. */
static void pick_point(mpfr_t picked, const Ball *ball, uint64_t which)
{
    magnitude_get(picked, ball->radius);
    mpfr_mul_si(picked, picked,
                which > 1 ? (long)random_below(2048) - 1024
                : which   ? 1024
                          : -1024,
                MPFR_RNDN);
    mpfr_div_2ui(picked, picked, 10, MPFR_RNDN);
    mpfr_add(picked, ball->middle, picked, MPFR_RNDN);
}

static void expect_inside(const Ball *result, const char *name)
{
    MPFR_DECL_INIT(gap, 64);
    MPFR_DECL_INIT(radius, 64);
    magnitude_get(radius, result->radius);
    mpfr_sub(gap, truth, result->middle, MPFR_RNDZ);
    expect(mpfr_number_p(truth) && mpfr_cmpabs(gap, radius) <= 0,
           "%s at %.17g is out by %g, with a radius of %g", name, mpfr_get_d(point, MPFR_RNDN),
           mpfr_get_d(gap, MPFR_RNDN), mpfr_get_d(radius, MPFR_RNDN));
}

static void unary_function(void)
{
    int bounded = 0;
    for (int round = 0; round < unaries[chosen].rounds; round++) {
        Ball x, result;
        make_ball(&x);
        ball_init(&result, some_precision());
        unaries[chosen].enclose(&result, &x);
        bounded += ball_is_bounded(&result);
        for (uint64_t which = 0; which < (ball_is_exact(&x) ? 1 : 3) && ball_is_bounded(&result);
             which++) {
            pick_point(point, &x, which);
            unaries[chosen].truth(truth, point, MPFR_RNDN);
            expect_inside(&result, unaries[chosen].name);
        }
        ball_clear(&x);
        ball_clear(&result);
    }
    expect(bounded > unaries[chosen].rounds / 5, "only %d enclosures were bounded", bounded);
}

static void binary_function(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        Ball a, b, result;
        make_ball(&a);
        make_ball(&b);
        ball_init(&result, some_precision());
        binaries[chosen].enclose(&result, &a, &b);
        for (uint64_t which = 0; which < 9 && ball_is_bounded(&result); which++) {
            pick_point(point, &a, which / 3);
            pick_point(other_point, &b, which % 3);
            binaries[chosen].truth(truth, point, other_point, MPFR_RNDN);
            expect_inside(&result, binaries[chosen].name);
        }
        ball_clear(&a);
        ball_clear(&b);
        ball_clear(&result);
    }
}

static void powers_and_roots(void)
{
    for (int round = 0; round < 2 * ROUNDS; round++) {
        const bool is_root = round % 2;
        const long n = is_root ? 2 + (long)random_below(9) : (long)random_below(41) - 20;
        Ball x, result;
        make_ball(&x);
        ball_init(&result, some_precision());
        (is_root ? ball_root : ball_power)(&result, &x, n);
        for (uint64_t which = 0; which < 3 && ball_is_bounded(&result); which++) {
            pick_point(point, &x, which);
            if (is_root)
                mpfr_rootn_ui(truth, point, (unsigned long)n, MPFR_RNDN);
            else
                mpfr_pow_si(truth, point, n, MPFR_RNDN);
            expect_inside(&result, is_root ? "root" : "power");
        }
        ball_clear(&x);
        ball_clear(&result);
    }
}

static void fractions_and_their_roots(void)
{
    mpq_t q;
    mpq_init(q);
    for (int round = 0; round < ROUNDS; round++) {
        Ball result;
        ball_init(&result, some_precision());
        mpq_set_si(q, (long)random_word() | 1, (random_word() >> random_below(64)) | 1);
        mpq_canonicalize(q);
        ball_rational(&result, q);
        mpfr_set_q(truth, q, MPFR_RNDN);
        expect_inside(&result, "rational");
        ball_rational(&result, q);
        ball_signed_root(&result);
        mpfr_abs(truth, truth, MPFR_RNDN);
        mpfr_sqrt(truth, truth, MPFR_RNDN);
        mpfr_mul_si(truth, truth, mpq_sgn(q), MPFR_RNDN);
        expect_inside(&result, "signed root");
        ball_clear(&result);
    }
    mpq_clear(q);
}

/* Zeta is built from other functions, and must still be tight as well as right. */
static void tight_zeta(void)
{
    mpfr_set_prec(truth, 800);
    mpfr_set_prec(point, 800);
    for (int round = 0; round < 60; round++) {
        Ball x, result;
        make_ball(&x);
        ball_init(&result, 399 + (mpfr_prec_t)random_below(200));
        ball_zeta(&result, &x);
        for (uint64_t which = 0; which < 2 && ball_is_bounded(&result); which++) {
            pick_point(point, &x, which);
            mpfr_zeta(truth, point, MPFR_RNDN);
            expect_inside(&result, "zeta");
        }
        if (ball_is_exact(&x) && !mpfr_integer_p(x.middle))
            expect(ball_is_accurate(&result, 300), "zeta at %g is too wide",
                   mpfr_get_d(x.middle, MPFR_RNDN));
        ball_clear(&x);
        ball_clear(&result);
    }
}

static const Flint *flint;

/* All but the last operand are parameters, which are made positive and scaled by 2^`boost`. */
static const struct {
    Action action;
    size_t count;
    long boost;
} module_steps[] = {
    {{.step = STEP_LN}, 1, 0},
    {{.step = STEP_LOG2}, 1, 0},
    {{.step = STEP_LOG10}, 1, 0},
    {{.step = STEP_GAMMA}, 1, 0},
    {{.step = STEP_LGAMMA}, 1, 0},
    {{.step = STEP_ERF}, 1, 0},
    {{.step = STEP_ERFC}, 1, 0},
    {{.step = STEP_ZETA}, 1, 0},
    {{.step = STEP_DIGAMMA}, 1, 0},
    {{.step = STEP_ERFINV}, 1, 0},
    {{.step = STEP_ERFCINV}, 1, 0},
    {{.step = STEP_LAMBERTW}, 1, 0},
    {{STEP_LAMBERTW, .index = -1}, 1, 0},
    {{.step = STEP_EI}, 1, 0},
    {{.step = STEP_ELLIPK}, 1, 0},
    {{.step = STEP_ELLIPE}, 1, 0},
    {{.step = STEP_AGM}, 2, 0},
    {{.step = STEP_BESSELJ}, 2, 0},
    {{.step = STEP_BESSELY}, 2, 0},
    {{.step = STEP_BESSELI}, 2, 0},
    {{.step = STEP_BESSELK}, 2, 0},
    {{.step = STEP_GAMMAINC}, 2, 0},
    {{.step = STEP_GAMMAINC}, 2, 5},
    {{.step = STEP_BETAINC}, 3, 0},
    {{.step = STEP_BETAINC}, 3, 5},
};

/* MPFR's value where it has one, and else Arb's at one point, which tests/special.py vouches for.
 */
static bool find_truth(Action action, const Ball *operands, size_t count, uint64_t which)
{
    Ball points[MOST_ARGUMENTS + 1];
    for (size_t i = 0; i <= count; i++) {
        ball_init(&points[i], TRUE_PRECISION);
        points[i].radius = MAGNITUDE_ZERO;
        if (i < count)
            pick_point(points[i].middle, &operands[i], (which + i * random_below(3)) % 3);
    }
    Ball *value = &points[count];
    const Ball *const pointers[] = {&points[0], &points[1], &points[2]};
    if (action_needs_flint(action))
        flint->enclose(value, action, pointers, count);
    else
        step_enclose(value, action, pointers);
    mpfr_set(point, points[count - 1].middle, MPFR_RNDN);
    mpfr_set(truth, value->middle, MPFR_RNDN);
    const bool found = ball_is_accurate(value, TRUE_PRECISION / 2);
    for (size_t i = 0; i <= count; i++)
        ball_clear(&points[i]);
    return found;
}

static void module_step(void)
{
    const Action action = module_steps[chosen].action;
    const size_t count = module_steps[chosen].count;
    for (int round = 0; round < ROUNDS / 15; round++) {
        Ball x[MOST_ARGUMENTS], result;
        for (size_t i = 0; i < count; i++) {
            make_ball(&x[i]);
            if (i + 1 < count) {
                mpfr_abs(x[i].middle, x[i].middle, MPFR_RNDN);
                mpfr_mul_2si(x[i].middle, x[i].middle, module_steps[chosen].boost, MPFR_RNDN);
            }
        }
        ball_init(&result, some_precision());
        flint->enclose(&result, action, (const Ball *const[]){&x[0], &x[1], &x[2]}, count);
        for (uint64_t which = 0; which < 3 && ball_is_bounded(&result); which++)
            if (find_truth(action, x, count, which))
                expect_inside(&result, step_name(action.step));
        for (size_t i = 0; i < count; i++)
            ball_clear(&x[i]);
        ball_clear(&result);
    }
}

/* At this precision the logarithms of products of 2, 3 and 5 have series of their own. */
static void long_logarithms(void)
{
    enum { BITS = 100100 };
    mpfr_set_prec(truth, BITS + 64);
    for (unsigned long round = 0; round < 12; round++) {
        Ball x, result;
        ball_init(&x, 64);
        ball_init(&result, BITS);
        ball_set_long(&x, round % 6 == 5 ? 7 : 1);
        for (uint64_t left = round ? random_below(9) : 0; left > 0; left--)
            mpfr_mul_ui(x.middle, x.middle, random_below(2) ? 3 : 5, MPFR_RNDN);
        mpfr_mul_2si(x.middle, x.middle, round ? (long)random_below(60) - 30 : 1, MPFR_RNDN);
        flint->enclose(&result, (Action){.step = round % 4 == 3 ? STEP_LOG10 : STEP_LN},
                       (const Ball *const[]){&x}, 1);
        (round % 4 == 3 ? mpfr_log10 : mpfr_log)(truth, x.middle, MPFR_RNDN);
        mpfr_set(point, x.middle, MPFR_RNDN);
        expect_inside(&result, "a long logarithm");
        expect(ball_is_accurate(&result, BITS - 16), "a long logarithm is too wide");
        ball_clear(&x);
        ball_clear(&result);
    }
}

int main(void)
{
    exponent_range_widen();
    mpfr_inits2(TRUE_PRECISION, point, other_point, truth, (mpfr_ptr)NULL);
    for (chosen = 0; chosen < COUNT_OF(unaries); chosen++)
        run_test(unaries[chosen].name, unary_function);
    for (chosen = 0; chosen < COUNT_OF(binaries); chosen++)
        run_test(binaries[chosen].name, binary_function);
    run_test("powers and roots", powers_and_roots);
    run_test("fractions and their roots", fractions_and_their_roots);
    char problem[256];
    flint = flint_load(problem, sizeof problem);
    for (chosen = 0; flint && chosen < COUNT_OF(module_steps); chosen++)
        run_test(step_name(module_steps[chosen].action.step), module_step);
    if (flint) {
        run_test("long logarithms", long_logarithms);
        flint->free_caches();
    }
    run_test("tight zeta", tight_zeta);
    mpfr_clears(point, other_point, truth, (mpfr_ptr)NULL);
    mpfr_free_cache();
    return finish_tests();
}
