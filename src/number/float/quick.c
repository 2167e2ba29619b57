/* One enclosure nearly always decides the rounding, and needs no recipe. */
#include "number/float/quick.h"

#include "ball/ball.h"
#include "number/float/extended.h"
#include "number/real/functions.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

/* No power up to the largest can leave MPFR's range of exponents. */
enum { PRECISION = 127, LARGEST_POWER = 1 << 20 };

static const struct {
    NumberUnary *function;
    BallUnary *enclose;
    Extended *extended;
} functions[] = {
    {number_sin, ball_sin, extended_sin}, {number_cos, ball_cos, extended_cos},
    {number_exp, ball_exp, extended_exp}, {number_ln, ball_ln, extended_ln},
    {number_tan, ball_tan, NULL},         {number_atan, ball_atan, NULL},
    {number_asin, ball_asin, NULL},       {number_acos, ball_acos, NULL},
    {number_sinh, ball_sinh, NULL},       {number_cosh, ball_cosh, NULL},
    {number_tanh, ball_tanh, NULL},       {number_log2, ball_log2, NULL},
    {number_log10, ball_log10, NULL},
};

/* At this precision a ball holds its own limbs, and so needs no clearing. */
static void ball_of_double(Ball *ball, double value)
{
    ball_init(ball, PRECISION);
    mpfr_set_d(ball->middle, value, MPFR_RNDN);
    ball->radius = MAGNITUDE_ZERO;
}

/* False unless every point rounds alike, to a number of full precision. */
static bool round_ball(const Ball *ball, FloatType type, double *value)
{
    const mpfr_prec_t precision = float_precision(type);
    if (!ball_is_bounded(ball) || !mpfr_regular_p(ball->middle) ||
        labs(mpfr_get_exp(ball->middle)) >= float_exponent_limit(type) - 3)
        return false;
    if (!ball_is_exact(ball) &&
        !mpfr_can_round(ball->middle, ball_accuracy(ball), MPFR_RNDN, MPFR_RNDN, precision))
        return false;
    Ball rounded;
    ball_init(&rounded, precision);
    mpfr_set(rounded.middle, ball->middle, MPFR_RNDN);
    *value = mpfr_get_d(rounded.middle, MPFR_RNDN);
    return true;
}

static bool square_root(double x, FloatType type, double *root)
{
    if (x <= 0)
        return false;
#ifdef __SSE2__
    if (type == FLOAT64) {
        *root = _mm_cvtsd_f64(_mm_sqrt_pd(_mm_set_sd(x)));
        return true;
    }
#endif
    Ball square, image;
    ball_of_double(&square, x);
    ball_init(&image, PRECISION);
    ball_root(&image, &square, 2);
    return round_ball(&image, type, root);
}

static bool apply(NumberUnary *f, double x, FloatType type, double *value)
{
    if (f == number_sqrt)
        return square_root(x, type, value);
    size_t row = 0;
    while (row < COUNT_OF(functions) && functions[row].function != f)
        row++;
    if (row == COUNT_OF(functions))
        return false;
    if (type == FLOAT64 && functions[row].extended && functions[row].extended(x, value))
        return true;
    Ball operand, image;
    ball_of_double(&operand, x);
    ball_init(&image, PRECISION);
    functions[row].enclose(&image, &operand);
    return round_ball(&image, type, value);
}

static bool is_whole(double x)
{
    return __builtin_fabs(x) > (double)(INT64_MAX / 2) || x == (double)(int64_t)x;
}

bool float_quick_function(const Context *cx, NumberUnary *f, const Number *x, Number *result)
{
    double operand = 0, value = 0;
    if (!float_fits_double(cx->floats) || !float_as_double(cx, x, &operand))
        return false;
    if (f == number_abs && x->kind == NUMBER_FLOAT)
        value = __builtin_fabs(operand);
    else if (!apply(f, operand, cx->floats, &value) || (x->kind == NUMBER_SMALL && is_whole(value)))
        return false;
    *result = float_of_double(value, cx->floats);
    return true;
}

bool float_quick_power(const Context *cx, const Number *base, const Number *exponent,
                       Number *result)
{
    double x = 0, y = 0, value = 0;
    if (!float_fits_double(cx->floats) || !float_as_double(cx, base, &x) ||
        !float_as_double(cx, exponent, &y) || x == 0 || (x < 0 && !is_whole(y)) ||
        __builtin_fabs(y) > LARGEST_POWER)
        return false;
    Ball operand, image;
    ball_of_double(&operand, x);
    ball_init(&image, PRECISION);
    if (is_whole(y)) {
        ball_power(&image, &operand, (long)y);
    } else {
        ball_ln(&image, &operand);
        ball_of_double(&operand, y);
        ball_multiply(&operand, &operand, &image);
        ball_exp(&image, &operand);
    }
    if (!round_ball(&image, cx->floats, &value))
        return false;
    *result = float_of_double(value, cx->floats);
    return true;
}
