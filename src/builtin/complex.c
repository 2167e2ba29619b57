#include "number/complex/complex.h"
#include "builtin/builtin.h"

static Number real_part(UNUSED Context *cx, Number z)
{
    return number_replace(z, complex_copy_re(&z));
}

static Number imaginary_part(UNUSED Context *cx, Number z)
{
    return number_replace(z, complex_copy_im(&z));
}

const Builtin builtin_complex[] = {
    ANALYTIC_UNARY("re", "(z)", real_part, "Gives the real part.", "re(3 + 4i)", "3"),
    ANALYTIC_UNARY("im", "(z)", imaginary_part, "Gives the imaginary part.", "im(3 + 4i)", "4"),
    ANALYTIC_UNARY("conj", "(z)", complex_conjugate, "Gives the complex conjugate.", "conj(3 + 4i)",
                   "3-4i"),
    ANALYTIC_UNARY("arg", "(z)", complex_arg,
                   "Gives the angle of z from the positive real axis, above -pi and up to pi.",
                   "arg(1 + i) / deg", "45"),
    ANALYTIC_UNARY(
        "cis", "(angle)", complex_cis,
        "Gives cos(angle) + i sin(angle), for writing a number by its size and its angle.",
        "2cis(90deg)", "2i"),
    {0},
};
