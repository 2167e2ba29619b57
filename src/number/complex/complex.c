#include "number/complex/complex.h"

#include "base/memory.h"
#include "number/real/functions.h"
#include "number/real/real.h"

const Number *complex_im(const Number *z)
{
    static const Number zero = {.kind = NUMBER_SMALL};
    return number_is_complex(z) ? &z->complex->im : &zero;
}

/* A part whose recipe is gone may not be able to tell. It then counts as not zero. */
static bool find_zero(Context *cx, const Number *im, bool *is_zero)
{
    int sign = 1;
    const bool asks = !number_varies(im) && !(number_is_real(im) && im->real->limited);
    const bool decided = !asks || number_sign(cx, im, &sign);
    *is_zero = sign == 0;
    return decided;
}

Number complex_new(Context *cx, Number re, Number im)
{
    bool is_real = false;
    if (number_failed(&re) || !find_zero(cx, &im, &is_real))
        return number_replace_both(re, im, number_failure());
    if (is_real)
        return number_replace(im, re);
    Complex *z = memory_allocate(sizeof *z);
    *z = (Complex){1, number_is_float(&re) ? re : number_plain(re),
                   number_is_float(&im) ? im : number_plain(im)};
    return (Number){.kind = NUMBER_COMPLEX, .complex = z};
}

Number complex_refuse(Context *cx, const char *problem)
{
    return number_fail(cx, "%s; for the complex result, use --complex", problem);
}

Number complex_map(Context *cx, Number z, NumberUnary *f)
{
    const Number re = f(cx, complex_copy_re(&z));
    return number_replace(z, complex_new(cx, re, f(cx, complex_copy_im(&z))));
}

/* A fixed width counts by its value here, as it does in sqrt. */
static Number part_operand(const Number *part)
{
    return number_is_fixed(part) ? number_plain(number_copy(part)) : number_copy(part);
}

static Number of_parts(Context *cx, NumberBinary *f, const Number *a, const Number *b)
{
    return f(cx, part_operand(a), part_operand(b));
}

static Number part_by_part(Context *cx, NumberBinary *f, Number a, Number b)
{
    const Number re = of_parts(cx, f, complex_re(&a), complex_re(&b));
    const Number im = of_parts(cx, f, complex_im(&a), complex_im(&b));
    return number_replace_both(a, b, complex_new(cx, re, im));
}

Number complex_add(Context *cx, Number a, Number b)
{
    return part_by_part(cx, number_add, a, b);
}

Number complex_subtract(Context *cx, Number a, Number b)
{
    return part_by_part(cx, number_subtract, a, b);
}

/* ab + cd, or ab - cd */
static Number cross(Context *cx, const Number *a, const Number *b, NumberBinary *join,
                    const Number *c, const Number *d)
{
    const Number first = of_parts(cx, number_multiply, a, b);
    return join(cx, first, of_parts(cx, number_multiply, c, d));
}

Number complex_multiply(Context *cx, Number a, Number b)
{
    const Number re =
        cross(cx, complex_re(&a), complex_re(&b), number_subtract, complex_im(&a), complex_im(&b));
    const Number im =
        cross(cx, complex_re(&a), complex_im(&b), number_add, complex_im(&a), complex_re(&b));
    return number_replace_both(a, b, complex_new(cx, re, im));
}

Number complex_divide(Context *cx, Number a, Number b)
{
    if (number_is_complex(&b)) {
        a = number_multiply(cx, a, complex_conjugate(cx, number_copy(&b)));
        return number_divide(cx, a, complex_norm(cx, b));
    }
    const Number re = of_parts(cx, number_divide, complex_re(&a), &b);
    const Number im = of_parts(cx, number_divide, complex_im(&a), &b);
    return number_replace_both(a, b, complex_new(cx, re, im));
}

Number complex_norm(Context *cx, Number x)
{
    return number_replace(
        x, cross(cx, complex_re(&x), complex_re(&x), number_add, complex_im(&x), complex_im(&x)));
}

Number complex_abs(Context *cx, Number x)
{
    if (known_equals(complex_re(&x), 0))
        return number_replace(x, number_abs(cx, complex_copy_im(&x)));
    return number_replace(x, number_hypot(cx, complex_copy_re(&x), complex_copy_im(&x)));
}

Number complex_arg(Context *cx, Number x)
{
    int sign = 1;
    if (!number_is_off_line(&x) && !number_sign(cx, &x, &sign))
        return number_replace(x, number_failure());
    if (sign == 0)
        return number_replace(x, number_fail(cx, "zero has no angle"));
    return number_replace(x, number_atan2(cx, complex_copy_im(&x), complex_copy_re(&x)));
}

Number complex_conjugate(Context *cx, Number x)
{
    return number_replace(
        x, complex_new(cx, complex_copy_re(&x), number_negate(cx, complex_copy_im(&x))));
}

Number complex_cis(Context *cx, Number x)
{
    if (number_is_complex(&x))
        return number_exp(
            cx, number_multiply(cx, complex_new(cx, number_small(0), number_small(1)), x));
    const Number re = number_cos(cx, number_copy(&x));
    return complex_new(cx, re, number_sin(cx, x));
}
