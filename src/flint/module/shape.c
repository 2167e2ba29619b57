/* Where each step is real, where it is analytic, and which way it runs. */
#include <math.h>

#include "flint/module/curve.h"

#define ANY -INFINITY, INFINITY
#define POSITIVE 0, INFINITY

/* Doubles at or just beyond the true ends. */
static const double right_angle = 1.5708, below_branch_point = -0.36788;

static Shape indexed_shape(Action action)
{
    const bool is_odd = action.index % 2 != 0;
    if (action.step == STEP_ROOT)
        return is_odd ? (Shape){1, false, ANY, ANY} : (Shape){1, false, POSITIVE, POSITIVE};
    if (action.step == STEP_POWER)
        return is_odd ? (Shape){1, false, ANY, ANY} : (Shape){1, true, ANY, POSITIVE};
    return action.index == 0 ? (Shape){1, false, below_branch_point, INFINITY, -1, INFINITY}
                             : (Shape){-1, false, below_branch_point, 0, -INFINITY, -1};
}

Shape shape_of(Action action)
{
    switch (action.step) {
    case STEP_POWER: /* by the size of its index */
    case STEP_ROOT:
    case STEP_LAMBERTW:
        return indexed_shape(action);
    case STEP_NEGATE:
        return (Shape){-1, false, ANY, ANY};
    case STEP_SINH:
    case STEP_ASINH:
    case STEP_FLOOR:
        return (Shape){1, false, ANY, ANY};
    case STEP_ABS:
        return (Shape){1, true, ANY, POSITIVE};
    case STEP_COSH:
        return (Shape){1, true, ANY, 1, INFINITY};
    case STEP_EXP:
        return (Shape){1, false, ANY, POSITIVE};
    case STEP_LN:
    case STEP_LOG2:
    case STEP_LOG10:
        return (Shape){1, false, POSITIVE, ANY};
    case STEP_SIN:
    case STEP_COS:
        return (Shape){0, false, ANY, -1, 1};
    case STEP_ASIN:
        return (Shape){1, false, -1, 1, -right_angle, right_angle};
    case STEP_ACOS:
        return (Shape){-1, false, -1, 1, 0, 2 * right_angle};
    case STEP_ATAN:
        return (Shape){1, false, ANY, -right_angle, right_angle};
    case STEP_TANH:
    case STEP_ERF:
    case STEP_SIGN:
        return (Shape){1, false, ANY, -1, 1};
    case STEP_ACOSH:
        return (Shape){1, false, 1, INFINITY, POSITIVE};
    case STEP_ATANH:
    case STEP_ERFINV:
        return (Shape){1, false, -1, 1, ANY};
    case STEP_ERFC:
        return (Shape){-1, false, ANY, 0, 2};
    case STEP_ERFCINV:
        return (Shape){-1, false, 0, 2, ANY};
    case STEP_ELLIPK:
        return (Shape){1, false, -INFINITY, 1, POSITIVE};
    case STEP_ELLIPE:
        return (Shape){-1, false, -INFINITY, 1, 1, INFINITY};
    case STEP_GAMMAINC:
        return (Shape){1, false, POSITIVE, 0, 1};
    case STEP_BETAINC:
        return (Shape){1, false, 0, 1, 0, 1};
    case STEP_AGM:
        return (Shape){1, false, POSITIVE, POSITIVE};
    default:
        return (Shape){0, false, ANY, ANY};
    }
}

static bool lies_between(const arb_t x, double from, double to)
{
    Range range;
    range_init(&range);
    range_from_ball(&range, x, MAX_OF(arb_bits(x), 2L * MAG_BITS));
    const bool inside = arf_cmp_d(range.low, from) > 0 && arf_cmp_d(range.high, to) < 0;
    range_clear(&range);
    return inside;
}

static bool avoids_cuts(const arb_t along, const arb_t across, double from, double to)
{
    return !arb_contains_zero(across) || lies_between(along, from, to);
}

static bool avoids_real_cuts(const acb_t z, double from, double to)
{
    return avoids_cuts(acb_realref(z), acb_imagref(z), from, to);
}

/* A pole needs no check, because Arb's value there is not finite. */
bool shape_is_analytic(Action action, const acb_srcptr *operands, size_t count)
{
    acb_srcptr z = operands[count - 1];
    switch (action.step) {
    case STEP_ATAN:
    case STEP_ASINH:
        return avoids_cuts(acb_imagref(z), acb_realref(z), -1, 1);
    case STEP_RAISE:
        return avoids_real_cuts(operands[0], POSITIVE);
    case STEP_AGM:
        return arb_is_positive(acb_realref(operands[0])) && arb_is_positive(acb_realref(z));
    case STEP_BESSELJ:
    case STEP_BESSELI:
        return acb_is_int(operands[0]) || avoids_real_cuts(z, POSITIVE);
    case STEP_ROOT:
    case STEP_LGAMMA:
    case STEP_BESSELY:
    case STEP_BESSELK:
        return avoids_real_cuts(z, POSITIVE);
    case STEP_EI: /* curve.c continues it to the left */
        return !arb_contains_zero(acb_realref(z));
    case STEP_LAMBERTW:
        return action.index == 0 && avoids_real_cuts(z, below_branch_point + 1e-5, INFINITY);
    case STEP_ERFINV:
    case STEP_ERFCINV:
        return false;
    default: {
        const Shape shape = shape_of(action);
        return (isinf(shape.from) && isinf(shape.to)) || avoids_real_cuts(z, shape.from, shape.to);
    }
    }
}
