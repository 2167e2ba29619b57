/* Digamma, Lambert's W, the exponential and elliptic integrals, and Bessel's functions. */
#include "number/real/arb_step.h"
#include "number/real/functions.h"

Number number_polygamma(Context *cx, Number x, long order)
{
    bool is_pole = false;
    const bool known =
        number_is_off_line(&x) || (!number_failed(&x) && number_is_gamma_pole(cx, &x, &is_pole));
    return arb_step(cx, (Action){STEP_DIGAMMA, .index = order}, &x, 1,
                    !known    ? DOMAIN_FAILED
                    : is_pole ? DOMAIN_SINGULAR
                              : DOMAIN_INSIDE,
                    "digamma is undefined at zero and the negative integers");
}

Number number_zeta_derivative(Context *cx, Number x, long order)
{
    if (order == 0)
        return number_zeta(cx, x);
    const Domain domain = domain_above(domain_side(cx, &x, 1));
    return arb_step(cx, (Action){STEP_ZETA, .index = order}, &x, 1,
                    domain == DOMAIN_OUTSIDE ? DOMAIN_INSIDE : domain, "zeta has a pole at 1");
}

/* The two real branches meet at -1/e. */
static int side_of_branch_point(Context *cx, const Number *x)
{
    const Number scaled = number_multiply(cx, number_plain(number_copy(x)), number_e(cx));
    const int side = domain_side(cx, &scaled, -1);
    number_release(scaled);
    return side;
}

Number number_lambertw(Context *cx, Number x, long branch)
{
    const Action action = {STEP_LAMBERTW, .index = branch};
    const bool may_be_real = branch == 0 || branch == -1;
    const int sign = domain_side(cx, &x, 0);
    if (sign == 0 && branch == 0)
        return number_replace(x, number_small(0));
    if (sign == 0)
        return arb_step(cx, action, &x, 1, DOMAIN_SINGULAR,
                        "only branch 0 of lambertw is defined at 0");
    if (!may_be_real)
        return arb_step(cx, action, &x, 1, number_is_complex(&x) ? DOMAIN_INSIDE : DOMAIN_OUTSIDE,
                        "only branches 0 and -1 of lambertw are real");

    const int side = sign < 0 ? side_of_branch_point(cx, &x) : sign == 1 && branch != 0 ? -1 : sign;
    if (side == 0)
        return number_replace(x, number_small(-1));
    return arb_step(cx, action, &x, 1, domain_above(side),
                    branch == 0 ? "lambertw takes a number from -1/e upward"
                                : "branch -1 of lambertw takes a number from -1/e up to 0");
}

Number number_ei(Context *cx, Number x)
{
    const Domain domain = domain_above(domain_side(cx, &x, 0));
    return arb_step(cx, (Action){.step = STEP_EI}, &x, 1,
                    domain == DOMAIN_OUTSIDE ? DOMAIN_INSIDE : domain, "ei is undefined at 0");
}

static Number elliptic(Context *cx, Step step, Number m, const char *needs)
{
    if (known_equals(&m, 0))
        return number_replace(m, known_pi_multiple(cx, number_decimal(5, 1)));
    const int side = domain_side(cx, &m, 1);
    if (side == 0 && step == STEP_ELLIPE)
        return number_replace(m, number_small(1));
    return arb_step(cx, (Action){.step = step}, &m, 1, domain_below(side), needs);
}

Number number_ellipk(Context *cx, Number x)
{
    return elliptic(cx, STEP_ELLIPK, x, "ellipk takes a parameter m below 1");
}

Number number_ellipe(Context *cx, Number x)
{
    return elliptic(cx, STEP_ELLIPE, x, "ellipe takes a parameter m up to 1");
}

Number number_agm(Context *cx, Number a, Number b)
{
    const int first = domain_side(cx, &a, 0), second = domain_side(cx, &b, 0);
    if (first == SIDE_FAILED || second == SIDE_FAILED)
        return number_replace_both(a, b, number_failure());
    if (first == 0 || second == 0)
        return number_replace_both(a, b, number_small(0));
    if (known_value(&a) && known_value(&b) &&
        number_exact_compare(known_value(&a), known_value(&b)) == 0)
        return number_replace(b, number_plain(a));
    return arb_step(cx, (Action){.step = STEP_AGM}, (Number[]){a, b}, 2,
                    first * second == -1 ? DOMAIN_OUTSIDE : DOMAIN_INSIDE,
                    "agm takes two numbers of one sign");
}

/* On the imaginary axis J and I are each other's real values, turned by a power of i. */
static Number turned_bessel(Context *cx, Step step, Number order, Number z)
{
    const Number turn =
        number_power(cx, complex_new(cx, number_small(0), number_small(1)), number_copy(&order));
    const Number size = (step == STEP_BESSELJ ? number_besseli : number_besselj)(
        cx, order, number_copy(complex_im(&z)));
    return number_replace(z, number_multiply(cx, turn, size));
}

static Number regular_bessel(Context *cx, Step step, Number order, Number x)
{
    order = number_plain(number_whole(cx, order));
    const bool whole = number_is_integer(&order);
    if (whole && number_is_complex(&x) && known_equals(complex_re(&x), 0))
        return turned_bessel(cx, step, order, x);

    const int side = domain_side(cx, &x, 0);
    if (side == 0 && (whole || domain_side(cx, complex_re(&order), 0) == 1))
        return number_replace_both(order, x, number_small(known_equals(&order, 0)));
    return arb_step(cx, (Action){.step = step}, (Number[]){order, x}, 2,
                    whole && side < 0 ? DOMAIN_INSIDE : domain_above(side),
                    "at an order that is not whole, a Bessel function takes a number above 0");
}

static Number singular_bessel(Context *cx, Step step, Number order, Number x)
{
    const Domain domain = domain_above(domain_side(cx, &x, 0));
    return arb_step(cx, (Action){.step = step}, (Number[]){number_whole(cx, order), x}, 2, domain,
                    "bessely and besselk take a number above 0");
}

Number number_besselj(Context *cx, Number a, Number b)
{
    return regular_bessel(cx, STEP_BESSELJ, a, b);
}

Number number_besseli(Context *cx, Number a, Number b)
{
    return regular_bessel(cx, STEP_BESSELI, a, b);
}

Number number_bessely(Context *cx, Number a, Number b)
{
    return singular_bessel(cx, STEP_BESSELY, a, b);
}

Number number_besselk(Context *cx, Number a, Number b)
{
    return singular_bessel(cx, STEP_BESSELK, a, b);
}
