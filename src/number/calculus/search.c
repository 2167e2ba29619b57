#include "number/calculus/search.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_END_EXPONENT = 100000, MOST_WORK = 6000000 };

bool search_begin(Search *search, Context *cx, const Number *unknown, const char *user)
{
    const Flint *flint = context_require_flint(cx, user);
    *search = (Search){.cx = cx,
                       .module = flint ? flint->calculus : NULL,
                       .unknown = unknown,
                       .most_work = MOST_WORK};
    return flint;
}

void search_end(Search *search)
{
    numbers_free(&search->known_zeros);
}

Curve *search_curve(const Search *search, const Number *outputs, size_t count)
{
    Flat flat;
    flatten(&flat, outputs, count);
    Curve *curve = search->module->curve_new(&flat.formula, &search->cx->interrupted);
    flat_free(&flat);
    return curve;
}

/* What rests on a value that has lost its recipe can be refined no further than that. */
Number search_define(const Search *search, Defined *defined, const Number *f)
{
    const Number x = real_defined(search->cx, defined, PART_WHOLE);
    if (!number_failed(&x) && real_has_recipe(f)) {
        x.real->limited = f->real->limited;
        x.real->working = f->real->working;
    }
    return context_poll(search->cx) ? x : number_replace(x, number_failure());
}

static bool is_moderate(const mpfr_t x)
{
    return mpfr_zero_p(x) || (mpfr_regular_p(x) && labs(mpfr_get_exp(x)) <= MOST_END_EXPONENT);
}

bool search_bound(Context *cx, mpq_t bound, const Number *x, int side, long precision)
{
    const Number real = real_from(cx, number_copy(x));
    bool done = !number_failed(&real) && real_refine(cx, real.real, precision);
    if (done) {
        mpfr_t low, high;
        ball_ends(low, high, &real.real->ball);
        done = is_moderate(side < 0 ? low : high) ||
               context_fail(cx, "an end of the interval is beyond the limits of 2^-%d and 2^%d",
                            MOST_END_EXPONENT, MOST_END_EXPONENT);
        mpfr_prec_round(low, precision, MPFR_RNDD);
        mpfr_prec_round(high, precision, MPFR_RNDU);
        if (done)
            mpfr_get_q(bound, side < 0 ? low : high);
        mpfr_clears(low, high, NULL);
    }
    number_release(real);
    return done;
}

void search_set_scaled(mpq_t q, long multiple, long exponent)
{
    mpq_set_si(q, multiple, 1);
    (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(q, q, unsigned_abs(exponent));
}

Number search_sample(Context *cx, Stretch stretch)
{
    if (stretch.low && stretch.high)
        return number_divide(cx,
                             number_add(cx, number_copy(stretch.low), number_copy(stretch.high)),
                             number_small(2));
    if (!stretch.low && !stretch.high)
        return number_small(0);
    return number_add(cx, number_copy(stretch.low ? stretch.low : stretch.high),
                      number_small(stretch.low ? 1 : -1));
}

Description search_describe(Context *cx, const Number *end, int side)
{
    if (!end)
        return side < 0 ? (Description){"-inf"} : (Description){"inf"};
    if (!number_is_real(end))
        return describe_number(cx, end);
    Description description;
    mpfr_snprintf(description.text, sizeof description.text, "%.12Rg", end->real->ball.middle);
    return description;
}
