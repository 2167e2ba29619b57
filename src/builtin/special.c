/* The special functions: tables over number/real/functions.h. */
#include "builtin/builtin.h"
#include "number/real/functions.h"

static Number digamma(Context *cx, Number x)
{
    return number_polygamma(cx, x, 0);
}

static Value lambertw(const Call *call)
{
    long branch = 0;
    if (call->count > 1 && !number_to_long(&call->args[1], INT32_MIN, INT32_MAX, &branch))
        return number_fail(call->cx, "the branch of lambertw is a small integer, such as 0 or -1");
    return number_lambertw(call->cx, number_plain(call_argument(call, 0)), branch);
}

static Value betainc(const Call *call)
{
    return number_betainc(call->cx, call_argument(call, 0), call_argument(call, 1),
                          call_argument(call, 2));
}

const Builtin builtin_special[] = {
    ANALYTIC_UNARY("gamma", "(x)", number_gamma,
                   "Gives the gamma function, which extends the factorial: gamma(n + 1) is n!.",
                   "gamma(5); gamma(0.5)", "24\n1.7724538509055160273"),
    ANALYTIC_UNARY("lgamma", "(x)", number_lgamma,
                   "Gives ln(abs(gamma(x))), also where gamma itself would be too large. For a "
                   "complex number it is the principal log-gamma function.",
                   "lgamma(1000)", "5905.2204232091812118"),
    ANALYTIC_UNARY("digamma", "(x)", digamma, "Gives the derivative of lgamma.", "digamma(1)",
                   "-0.57721566490153286061"),
    ANALYTIC_BINARY("beta", "(a, b)", number_beta,
                    "Gives the beta function, gamma(a) gamma(b) / gamma(a + b).", "beta(2, 4)",
                    "0.05"),
    ANALYTIC_UNARY("zeta", "(x)", number_zeta, "Gives Riemann's zeta function.", "zeta(3)",
                   "1.2020569031595942854"),
    BUILTIN("lambertw", "(x[, branch])", 1, 2, BUILTIN_ANALYTIC, lambertw,
            "Gives the w for which w e^w is x. Between -1/e and 0 there are two, and branch -1 "
            "gives the lower one.",
            "lambertw(1)", "0.56714329040978387300"),
    ANALYTIC_UNARY("ei", "(x)", number_ei, "Gives the exponential integral.", "ei(1)",
                   "1.8951178163559367555"),
    ANALYTIC_UNARY("ellipk", "(m)", number_ellipk,
                   "Gives the complete elliptic integral of the first kind. Its parameter m is the "
                   "square of the modulus.",
                   "ellipk(0.5)", "1.8540746773013719184"),
    ANALYTIC_UNARY(
        "ellipe", "(m)", number_ellipe,
        "Gives the complete elliptic integral of the second kind, for the same parameter m.",
        "ellipe(0.5)", "1.3506438810476755025"),
    ANALYTIC_BINARY("agm", "(a, b)", number_agm, "Gives the arithmetic-geometric mean.",
                    "agm(1, 2)", "1.4567910310469068692"),
    ANALYTIC_BINARY("besselj", "(order, x)", number_besselj,
                    "Gives Bessel's function of the first kind.", "besselj(0, 1)",
                    "0.76519768655796655145"),
    ANALYTIC_BINARY("bessely", "(order, x)", number_bessely,
                    "Gives Bessel's function of the second kind.", "bessely(0, 1)",
                    "0.088256964215676957983"),
    ANALYTIC_BINARY("besseli", "(order, x)", number_besseli,
                    "Gives the modified Bessel function of the first kind.", "besseli(0, 1)",
                    "1.2660658777520083356"),
    ANALYTIC_BINARY("besselk", "(order, x)", number_besselk,
                    "Gives the modified Bessel function of the second kind.", "besselk(0, 1)",
                    "0.42102443824070833334"),
    {0},
};

const Builtin builtin_probability[] = {
    ANALYTIC_UNARY("erf", "(x)", number_erf, "Gives the error function.", "erf(1)",
                   "0.84270079294971486934"),
    ANALYTIC_UNARY("erfc", "(x)", number_erfc, "Gives 1 - erf(x).", "erfc(1)",
                   "0.15729920705028513066"),
    ANALYTIC_UNARY("erfinv", "(x)", number_erfinv,
                   "Gives the inverse of erf, for a real x between -1 and 1.", "erfinv(0.5)",
                   "0.47693627620446987338"),
    ANALYTIC_UNARY("normcdf", "(x)", number_normcdf,
                   "Gives the probability that a standard normal variable is below x.",
                   "normcdf(1.96)", "0.97500210485177956586"),
    ANALYTIC_UNARY("norminv", "(p)", number_norminv, "Gives the x for which normcdf(x) is p.",
                   "norminv(0.975)", "1.9599639845400542355"),
    ANALYTIC_BINARY(
        "gammainc", "(a, x)", number_gammainc,
        "Gives the regularised lower incomplete gamma function, which rises from 0 to 1.",
        "gammainc(2.5, 3)", "0.69378108158672159912"),
    BUILTIN("betainc", "(a, b, x)", 3, 3, BUILTIN_ANALYTIC, betainc,
            "Gives the regularised incomplete beta function, which rises from 0 to 1 as x does.",
            "betainc(2.5, 1.5, 0.3)", "0.088943723170665599354"),
    {0},
};
