#include "number/arithmetic.h"
#include "number/complex/complex.h"
#include "number/real/real.h"

int number_exact_compare(const Number *a, const Number *b)
{
    if (number_is_short(a) && number_is_short(b)) {
        int128 left = 0, right = 0;
        number_align(a, b, &left, &right);
        return (left > right) - (left < right);
    }
    View left, right;
    const int order = mpq_cmp(number_mpq(a, &left), number_mpq(b, &right));
    return (order > 0) - (order < 0);
}

static bool fail_unordered(Context *cx, const Number *x)
{
    if (number_is_complex(x))
        return context_fail(cx, "complex numbers have no order; compare abs(z), re(z) or im(z)");
    return context_fail(
        cx, "this cannot be decided while the unknown has no value; write the choice with abs, "
            "min, max, sign or floor, or treat each part of the interval on its own");
}

bool number_sign(Context *cx, const Number *x, int *sign)
{
    if (number_failed(x))
        return false;
    if (number_is_off_line(x))
        return fail_unordered(cx, x);
    if (number_is_real(x))
        return real_sign(cx, x->real, sign);
    *sign = number_exact_sign(x);
    return true;
}

bool number_compare(Context *cx, const Number *a, const Number *b, int *order)
{
    if (number_failed(a) || number_failed(b))
        return false;
    if (number_is_off_line(a) || number_is_off_line(b))
        return fail_unordered(cx, number_is_off_line(a) ? a : b);
    if (!number_is_real(a) && !number_is_real(b)) {
        *order = number_exact_compare(a, b);
        return true;
    }
    if (known_compare(a, b, order))
        return true;
    const Number difference =
        real_subtract(cx, number_plain(number_copy(a)), number_plain(number_copy(b)));
    const bool decided = number_sign(cx, &difference, order);
    number_release(difference);
    return decided;
}

bool number_equal(Context *cx, const Number *a, const Number *b, bool *equal)
{
    int order = 0;
    bool decided = number_compare(cx, complex_re(a), complex_re(b), &order);
    if (decided && order == 0 && (number_is_complex(a) || number_is_complex(b)))
        decided = number_compare(cx, complex_im(a), complex_im(b), &order);
    *equal = order == 0;
    return decided;
}

Number number_extreme(Context *cx, Number a, Number b, int direction)
{
    if ((number_varies(&a) || number_varies(&b)) && !number_is_complex(&a) &&
        !number_is_complex(&b))
        return real_binary(cx, direction < 0 ? STEP_MIN : STEP_MAX, a, b);
    int order = 0;
    if (!number_compare(cx, &b, &a, &order))
        return number_replace_both(a, b, number_failure());
    return order == direction ? number_replace(a, b) : number_replace(b, a);
}
