/* Angles. At multiples of 30 and 45 degrees the squares of these functions are rational. */
#include "number/real/domain.h"
#include "number/real/functions.h"

typedef struct {
    long twelfths;               /* of pi */
    long numerator, denominator; /* of the function's square */
} Angle;

static const Angle sines[] = {{0, 0, 1}, {2, 1, 4}, {3, 1, 2}, {4, 3, 4}, {6, 1, 1}};
static const Angle tangents[] = {{0, 0, 1}, {2, 1, 3}, {3, 1, 1}, {4, 3, 1}};

static Number ratio(Context *cx, long numerator, long denominator)
{
    return number_divide(cx, number_small(numerator), number_small(denominator));
}

Number number_pi(Context *cx)
{
    return known_pi_multiple(cx, number_small(1));
}

static Number twelfths_of_pi(Context *cx, long twelfths)
{
    return number_multiply(cx, ratio(cx, twelfths, 12), number_pi(cx));
}

Number number_degrees(Context *cx, Number x)
{
    return number_multiply(cx, number_divide(cx, number_plain(x), number_small(180)),
                           number_pi(cx));
}

/* Whether x is a whole number of twelfths of pi; if so, stores how many, from 0 to 23. */
static bool in_twelfths(const Number *x, long *twelfths)
{
    *twelfths = 0;
    if (!number_is_real(x) || x->real->form != FORM_PI)
        return known_equals(x, 0);
    View view;
    const mpq_srcptr multiple = number_mpq(&x->real->exact, &view);
    const unsigned long parts =
        mpz_fits_ulong_p(mpq_denref(multiple)) ? mpz_get_ui(mpq_denref(multiple)) : 0;
    if (parts == 0 || 12 % parts != 0)
        return false;
    *twelfths = (long)(mpz_fdiv_ui(mpq_numref(multiple), 24) * (12 / parts) % 24);
    return true;
}

/* `twelfths` is from 0 to 11, and the table holds the first quadrant. */
static bool look_up(Context *cx, const Angle *table, size_t count, long twelfths, bool negative,
                    Number *result)
{
    for (size_t i = 0; i < count; i++) {
        if (table[i].twelfths == MIN_OF(twelfths, 12 - twelfths)) {
            mpq_t square;
            mpq_init(square);
            mpq_set_si(square, negative ? -table[i].numerator : table[i].numerator,
                       (unsigned long)table[i].denominator);
            *result = known_root(cx, number_wrap_mpq(square));
            return true;
        }
    }
    return false;
}

static bool can_reduce(Context *cx, const Number *angle)
{
    if (!number_is_real(angle) || (double)ball_smallest(&angle->real->ball).exponent <=
                                      (double)cx->max_digits * BITS_PER_DIGIT)
        return true;
    return context_fail(cx, "an angle this large needs more than %ld digits of pi (--max-digits)",
                        cx->max_digits);
}

static Number wave(Context *cx, Number x, Step step, long phase)
{
    if (number_is_off_line(&x))
        return domain_off_line(cx, step, x);
    long twelfths = 0;
    Number result = number_failure();
    if (!can_reduce(cx, &x))
        return number_replace(x, result);
    if (in_twelfths(&x, &twelfths)) {
        twelfths = (twelfths + phase) % 24;
        if (look_up(cx, sines, COUNT_OF(sines), twelfths % 12, twelfths >= 12, &result))
            return number_replace(x, result);
    }
    return real_unary(cx, step, x);
}

Number number_sin(Context *cx, Number x)
{
    return wave(cx, x, STEP_SIN, 0);
}

Number number_cos(Context *cx, Number x)
{
    return wave(cx, x, STEP_COS, 6);
}

Number number_tan(Context *cx, Number x)
{
    if (number_is_off_line(&x))
        return domain_off_line(cx, STEP_TAN, x);
    long twelfths = 0;
    Number result = number_failure();
    if (!can_reduce(cx, &x))
        return number_replace(x, result);
    if (in_twelfths(&x, &twelfths) &&
        look_up(cx, tangents, COUNT_OF(tangents), twelfths % 12, twelfths % 12 > 6, &result))
        return number_replace(x, result);

    /* A bounded enclosure shows that there is no pole, and so does a rational angle. */
    result = real_unary(cx, STEP_TAN, number_copy(&x));
    if (number_failed(&result) || ball_is_bounded(&result.real->ball) || known_value(&x))
        return number_replace(x, result);
    const Number cosine = number_cos(cx, x);
    int sign = 0;
    if (!number_sign(cx, &cosine, &sign))
        return number_replace_both(cosine, result, number_failure());
    if (sign == 0)
        return number_replace_both(cosine, result,
                                   number_fail(cx, "tan is undefined at odd multiples of pi/2"));
    return number_replace(cosine, result);
}

/* Whether x is in the table; if so, stores its angle in twelfths of pi, with the sign of x. */
static bool find_angle(const Angle *table, size_t count, const Number *x, long *twelfths)
{
    /* Any entry is an Int, a half or a root, which spares most arguments the squaring. */
    const Number *exact = known_value(x);
    if (exact && !number_is_fixed(exact) &&
        (!number_is_short(exact) || unsigned_abs(exact->small) > 5))
        return false;
    mpq_t square;
    mpq_init(square);
    bool found = false;
    if (known_signed_square(square, x)) {
        const long sign = mpq_sgn(square);
        for (size_t i = 0; i < count && !found; i++) {
            found = mpq_cmp_si(square, sign < 0 ? -table[i].numerator : table[i].numerator,
                               (unsigned long)table[i].denominator) == 0;
            *twelfths = sign * table[i].twelfths;
        }
    }
    mpq_clear(square);
    return found;
}

static Number inverse_wave(Context *cx, Number x, Step step)
{
    const bool cosine = step == STEP_ACOS;
    if (number_is_off_line(&x))
        return domain_off_line(cx, step, x);
    int place = 0;
    if (!domain_unit_interval(cx, &x, &place))
        return number_replace(x, number_failure());
    if (place == 2)
        return domain_leave(cx, step, x,
                            cosine ? "acos takes a number from -1 to 1"
                                   : "asin takes a number from -1 to 1");

    long twelfths = 6L * place;
    if (place != 0 || find_angle(sines, COUNT_OF(sines), &x, &twelfths))
        return number_replace(x, twelfths_of_pi(cx, cosine ? 6 - twelfths : twelfths));
    return real_unary(cx, step, x);
}

Number number_asin(Context *cx, Number x)
{
    return inverse_wave(cx, x, STEP_ASIN);
}

Number number_acos(Context *cx, Number x)
{
    return inverse_wave(cx, x, STEP_ACOS);
}

Number number_atan(Context *cx, Number x)
{
    if (number_is_off_line(&x))
        return domain_off_line(cx, STEP_ATAN, x);
    long twelfths = 0;
    if (!number_failed(&x) && find_angle(tangents, COUNT_OF(tangents), &x, &twelfths))
        return number_replace(x, twelfths_of_pi(cx, twelfths));
    return real_unary(cx, STEP_ATAN, x);
}

/* The half-angle formula asks for no sign, and fails only on the negative axis. */
static Number varying_angle(Context *cx, Number y, Number x)
{
    const Number size = number_hypot(cx, number_copy(&x), number_copy(&y));
    return number_multiply(cx, number_small(2),
                           number_atan(cx, number_divide(cx, y, number_add(cx, size, x))));
}

/* Right of the axis the sign of y does not matter, so it is not asked for. */
Number number_atan2(Context *cx, Number a, Number b)
{
    const Number y = number_plain(a), x = number_plain(b);
    if ((number_varies(&x) || number_varies(&y)) && !number_is_complex(&x) &&
        !number_is_complex(&y))
        return varying_angle(cx, y, x);
    if (number_is_complex(&x) || number_is_complex(&y))
        return number_replace_both(
            x, y,
            number_fail(cx, "atan2 takes real numbers; arg(z) is the angle of a complex one"));
    int x_sign = 0, y_sign = 0;
    if (!number_sign(cx, &x, &x_sign) || (x_sign <= 0 && !number_sign(cx, &y, &y_sign)))
        return number_replace_both(x, y, number_failure());
    if (x_sign == 0)
        return number_replace_both(x, y,
                                   y_sign ? twelfths_of_pi(cx, 6L * y_sign)
                                          : number_fail(cx, "atan2(0, 0) is undefined"));
    if (x_sign < 0 && y_sign == 0)
        return number_replace_both(x, y, number_pi(cx));
    const Number angle = number_atan(cx, number_divide(cx, y, x));
    return x_sign > 0 ? angle : number_add(cx, angle, twelfths_of_pi(cx, 12L * y_sign));
}
