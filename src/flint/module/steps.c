/* Each step as a call of Arb. One table serves real and complex operands alike. */
#include "flint/module/special.h"

typedef void Unary(acb_t result, const acb_t z, slong precision);
typedef void Binary(acb_t result, const acb_t a, const acb_t b, slong precision);

static void negate(acb_t result, const acb_t z, UNUSED slong precision)
{
    acb_neg(result, z);
}

static void logarithm(acb_t result, const acb_t z, ulong base, slong precision)
{
    acb_t unit;
    acb_init(unit);
    acb_set_ui(result, base);
    special_log(unit, result, precision);
    special_log(result, z, precision);
    acb_div_arb(result, result, acb_realref(unit), precision);
    acb_clear(unit);
}

static void binary_logarithm(acb_t result, const acb_t z, slong precision)
{
    logarithm(result, z, 2, precision);
}

static void decimal_logarithm(acb_t result, const acb_t z, slong precision)
{
    logarithm(result, z, 10, precision);
}

/* Arb has these two for real operands only. */
static void real_only(acb_t result, const acb_t z, void (*f)(arb_t, const arb_t, slong),
                      slong precision)
{
    acb_zero(result);
    if (acb_is_real(z))
        f(acb_realref(result), acb_realref(z), precision);
    else
        acb_indeterminate(result);
}

static void inverse_erf(acb_t result, const acb_t z, slong precision)
{
    real_only(result, z, arb_hypgeom_erfinv, precision);
}

static void inverse_erfc(acb_t result, const acb_t z, slong precision)
{
    real_only(result, z, arb_hypgeom_erfcinv, precision);
}

static Unary *const unaries[STEP_COUNT] = {
    [STEP_NEGATE] = negate,
    [STEP_EXP] = acb_exp,
    [STEP_LN] = special_log,
    [STEP_LOG2] = binary_logarithm,
    [STEP_LOG10] = decimal_logarithm,
    [STEP_SIN] = acb_sin,
    [STEP_COS] = acb_cos,
    [STEP_TAN] = acb_tan,
    [STEP_ASIN] = acb_asin,
    [STEP_ACOS] = acb_acos,
    [STEP_ATAN] = acb_atan,
    [STEP_SINH] = acb_sinh,
    [STEP_COSH] = acb_cosh,
    [STEP_TANH] = acb_tanh,
    [STEP_ASINH] = acb_asinh,
    [STEP_ACOSH] = acb_acosh,
    [STEP_ATANH] = acb_atanh,
    [STEP_GAMMA] = acb_gamma,
    [STEP_LGAMMA] = acb_lgamma,
    [STEP_ERF] = acb_hypgeom_erf,
    [STEP_ERFC] = acb_hypgeom_erfc,
    [STEP_ZETA] = acb_zeta,
    [STEP_DIGAMMA] = acb_digamma,
    [STEP_ERFINV] = inverse_erf,
    [STEP_ERFCINV] = inverse_erfc,
    [STEP_EI] = acb_hypgeom_ei,
    [STEP_ELLIPK] = acb_elliptic_k,
    [STEP_ELLIPE] = acb_elliptic_e,
};

static Binary *const binaries[STEP_COUNT] = {
    [STEP_ADD] = acb_add,
    [STEP_SUBTRACT] = acb_sub,
    [STEP_MULTIPLY] = acb_mul,
    [STEP_DIVIDE] = acb_div,
    [STEP_RAISE] = acb_pow,
    [STEP_AGM] = acb_agm,
    [STEP_BESSELJ] = acb_hypgeom_bessel_j,
    [STEP_BESSELY] = acb_hypgeom_bessel_y,
    [STEP_BESSELI] = acb_hypgeom_bessel_i,
    [STEP_BESSELK] = acb_hypgeom_bessel_k,
    [STEP_GAMMAINC] = special_gammainc,
};

static void zeta_derivative(acb_t result, const acb_t z, slong order, slong precision)
{
    acb_ptr series = _acb_vec_init(order + 1);
    acb_dirichlet_zeta_jet(series, z, 0, order + 1, precision);
    acb_set(result, series + order);
    for (slong k = 2; k <= order; k++)
        acb_mul_si(result, result, k, precision);
    _acb_vec_clear(series, order + 1);
}

static void indexed_step(acb_t result, Action action, const acb_t z, slong precision)
{
    fmpz_t index;
    acb_t order;
    fmpz_init_set_si(index, action.index);
    acb_init(order);
    acb_set_si(order, action.index);
    if (action.step == STEP_POWER)
        acb_pow_fmpz(result, z, index, precision);
    else if (action.step == STEP_ROOT)
        acb_root_ui(result, z, (ulong)action.index, precision);
    else if (action.step == STEP_LAMBERTW)
        acb_lambertw(result, z, index, 0, precision);
    else if (action.step == STEP_DIGAMMA)
        acb_polygamma(result, order, z, precision);
    else
        zeta_derivative(result, z, action.index, precision);
    acb_clear(order);
    fmpz_clear(index);
}

void steps_principal(acb_t result, Action action, const acb_srcptr *operands, slong precision)
{
    if (binaries[action.step])
        binaries[action.step](result, operands[0], operands[1], precision);
    else if (unaries[action.step] && action.index == 0)
        unaries[action.step](result, operands[0], precision);
    else if (action.step == STEP_BETAINC)
        special_betainc(result, operands[0], operands[1], operands[2], precision);
    else
        indexed_step(result, action, operands[0], precision);
}

static void odd_root(arb_t result, const arb_t x, ulong degree, slong precision)
{
    arb_abs(result, x);
    arb_root_ui(result, result, degree, precision);
    if (arb_is_negative(x))
        arb_neg(result, result);
}

/* False unless the step has no complex counterpart. */
static bool real_line_step(arb_t result, Action action, const arb_srcptr *x, slong precision)
{
    static void (*const constants[STEP_COUNT])(arb_t, slong) = {[STEP_PI] = arb_const_pi,
                                                                [STEP_E] = arb_const_e,
                                                                [STEP_EULER] = arb_const_euler,
                                                                [STEP_CATALAN] = arb_const_catalan};
    if (constants[action.step])
        constants[action.step](result, precision);
    else if (action.step == STEP_ABS)
        arb_abs(result, x[0]);
    else if (action.step == STEP_SIGN)
        arb_sgn(result, x[0]);
    else if (action.step == STEP_FLOOR)
        arb_floor(result, x[0], precision);
    else if (action.step == STEP_MIN || action.step == STEP_MAX)
        (action.step == STEP_MIN ? arb_min : arb_max)(result, x[0], x[1], precision);
    else if (action.step == STEP_ROOT && action.index % 2 != 0)
        odd_root(result, x[0], (ulong)action.index, precision);
    else
        return false;
    return true;
}

/* At a point of the domain the principal value is real, so the real part holds it. */
void steps_real(arb_t result, Action action, const arb_srcptr *operands, size_t count,
                slong precision)
{
    if (real_line_step(result, action, operands, precision))
        return;

    /* The arguments borrow the operands' limbs, and are neither changed nor cleared. */
    acb_struct arguments[MOST_ARGUMENTS];
    acb_srcptr pointers[MOST_ARGUMENTS] = {NULL};
    const size_t parts = action.part == PART_WHOLE ? 1 : 2;
    for (size_t i = 0; i < count / parts; i++) {
        acb_init(&arguments[i]);
        *acb_realref(&arguments[i]) = *operands[parts * i];
        if (parts == 2)
            *acb_imagref(&arguments[i]) = *operands[2 * i + 1];
        pointers[i] = &arguments[i];
    }
    acb_t value;
    acb_init(value);
    steps_principal(value, action, pointers, precision);
    arb_swap(result, action.part == PART_IMAGINARY ? acb_imagref(value) : acb_realref(value));
    acb_clear(value);
}
