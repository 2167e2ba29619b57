#include "number/arithmetic.h"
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

bool number_sign(Context *cx, const Number *x, int *sign)
{
    if (number_failed(x))
        return false;
    if (number_is_real(x))
        return real_sign(cx, x->real, sign);
    *sign = number_exact_sign(x);
    return true;
}

bool number_compare(Context *cx, const Number *a, const Number *b, int *order)
{
    if (number_failed(a) || number_failed(b))
        return false;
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
