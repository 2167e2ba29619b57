/* Arithmetic with a real operand: by known forms where they reach, else as a new step. */
#include "number/real/real.h"

#include "number/real/functions.h"

static bool is_small(const Number *x, int64_t value)
{
    return x->kind == NUMBER_SMALL && x->small == value;
}

static Number combine(Context *cx, Number a, Number b, KnownOperation operation, Step step)
{
    Number result;
    if (known_combine(cx, operation, &a, &b, &result))
        return number_replace_both(a, b, result);
    return real_binary(cx, step, a, b);
}

Number real_add(Context *cx, Number a, Number b)
{
    if (is_small(&a, 0) || is_small(&b, 0))
        return is_small(&a, 0) ? b : a;
    return combine(cx, a, b, KNOWN_ADD, STEP_ADD);
}

Number real_subtract(Context *cx, Number a, Number b)
{
    if (is_small(&b, 0))
        return a;
    if (a.kind == b.kind && a.real == b.real)
        return number_replace_both(a, b, number_small(0));
    if (is_small(&a, 0) && b.real->form == FORM_NONE)
        return real_unary(cx, STEP_NEGATE, b);
    return combine(cx, a, b, KNOWN_SUBTRACT, STEP_SUBTRACT);
}

Number real_multiply(Context *cx, Number a, Number b)
{
    if (is_small(&a, 0) || is_small(&b, 0))
        return number_replace_both(a, b, number_small(0));
    if (is_small(&a, 1) || is_small(&b, 1))
        return is_small(&a, 1) ? b : a;
    return combine(cx, a, b, KNOWN_MULTIPLY, STEP_MULTIPLY);
}

static bool can_divide_by(Context *cx, const Number *x)
{
    int sign = 1;
    if (!number_varies(x) && !number_sign(cx, x, &sign))
        return false;
    if (sign == 0)
        number_fail_zero_divisor(cx);
    return sign != 0;
}

Number real_divide(Context *cx, Number a, Number b)
{
    if (!can_divide_by(cx, &b))
        return number_replace_both(a, b, number_failure());
    if ((is_small(&a, 0) && !number_varies(&b)) || is_small(&b, 1)) {
        number_release(b);
        return a;
    }
    if (number_is_real(&a) && a.kind == b.kind && a.real == b.real)
        return number_replace_both(a, b, number_small(1));
    return combine(cx, a, b, KNOWN_DIVIDE, STEP_DIVIDE);
}

Number real_abs(Context *cx, Number x)
{
    if (x.real->form == FORM_NONE)
        return real_unary(cx, STEP_ABS, x);
    return number_exact_sign(&x.real->exact) < 0 ? number_negate(cx, x) : x;
}

/* An exponent beyond a word goes through logarithms, whose cost does not depend on it. */
static Number huge_power(Context *cx, Number base, Number exponent)
{
    int sign = 0;
    if (!number_sign(cx, &base, &sign))
        return number_replace_both(base, exponent, number_failure());
    if (sign == 0)
        return number_replace_both(base, exponent, number_small(0));
    const bool negative = sign < 0 && mpz_odd_p(exponent.big->z);
    const Number size =
        number_exp(cx, number_multiply(cx, exponent, number_ln(cx, real_abs(cx, base))));
    return real_from(cx, negative ? number_negate(cx, size) : size);
}

Number real_integer_power(Context *cx, Number a, Number b)
{
    b = number_plain(b);
    if (number_failed(&a) || (number_exact_sign(&b) < 0 && !can_divide_by(cx, &a)))
        return number_replace_both(a, b, number_failure());
    if (b.kind == NUMBER_BIG)
        return number_varies(&a) ? real_binary(cx, STEP_RAISE, a, b) : huge_power(cx, a, b);
    if (b.small == 1)
        return a;
    Number power = number_small(1);
    if (b.small == 0 || known_power(cx, &a, b.small, &power))
        return number_replace_both(a, b, power);
    return real_indexed(cx, STEP_POWER, a, b.small);
}

Number real_root(Context *cx, Number positive, long degree)
{
    if (degree != 2 || !known_value(&positive))
        return real_indexed(cx, STEP_ROOT, positive, degree);
    const Number square = number_copy(known_value(&positive));
    number_release(positive);
    return real_leaf(cx, STEP_SIGNED_ROOT, square, FORM_ROOT);
}
