/*
 * The roots of a polynomial with rational coefficients, as algebraic numbers that proofs can use.
 *
 * Arb finds all complex roots at once, which takes minutes for a loan of 360 months. So real roots
 * are isolated by Descartes' rule of signs instead.
 */
#include "flint/module/curve.h"

enum { FIRST_PRECISION = 64 };

typedef struct {
    Definition definition;
    qqbar_t number;
} Algebraic;

typedef struct {
    const fmpz_poly_struct *minimal;
    const RootSink *sink;
    const atomic_bool *stop;
} Isolation;

static void refine(Definition *definition, slong precision)
{
    qqbar_get_acb(definition->value, definition->algebraic, precision);
}

static void clear(Definition *definition)
{
    qqbar_clear(definition->algebraic);
}

static Definition *algebraic_new(void)
{
    Algebraic *root = definition_new(sizeof *root, NULL, refine);
    qqbar_init(root->number);
    root->definition.algebraic = root->number;
    root->definition.clear = clear;
    return &root->definition;
}

/* The polynomial has no rational root, so this ends. */
static Proved side_at(const fmpz_poly_t p, const arf_t x)
{
    arb_t point, y;
    arb_init(point);
    arb_init(y);
    arb_set_arf(point, x);
    for (slong precision = FIRST_PRECISION + arf_bits(x); arb_contains_zero(y); precision *= 2)
        arb_fmpz_poly_evaluate_arb(y, p, point, precision);
    const Proved side = convert_side(y);
    arb_clear(point);
    arb_clear(y);
    return side;
}

/* Bisects until Calcium can go on by Newton's method. The ball holds one root, and is changed. */
static void give_real_root(const Isolation *isolation, acb_t ball)
{
    Range x;
    range_init(&x);
    range_from_ball(&x, acb_realref(ball), ARF_PREC_EXACT);
    const Proved below = side_at(isolation->minimal, x.low);
    Definition *root = algebraic_new();
    fmpz_poly_set(QQBAR_POLY(root->algebraic), isolation->minimal);
    for (slong steps = 1, due = FIRST_PRECISION; !*isolation->stop; steps++) {
        arf_srcptr middle = arb_midref(acb_realref(ball));
        arf_set(side_at(isolation->minimal, middle) == below ? x.low : x.high, middle);
        range_to_ball(acb_realref(ball), &x, ARF_PREC_EXACT);
        if (steps < due)
            continue;
        due *= 2;
        if (_qqbar_validate_existence_uniqueness(QQBAR_ENCLOSURE(root->algebraic),
                                                 isolation->minimal, ball, 4 * due)) {
            isolation->sink->root(isolation->sink->state, defined_copy(&root->shared), true, false);
            break;
        }
    }
    defined_release(&root->shared);
    range_clear(&x);
}

static void shift_by_one(fmpz_poly_t p)
{
    const fmpz one = 1;
    fmpz_poly_taylor_shift(p, p, &one);
}

/* No fewer than the roots between 0 and 1, and equal to them if it is 0 or 1. */
static slong sign_changes(const fmpz_poly_t p)
{
    fmpz_poly_t moved;
    fmpz_poly_init(moved);
    fmpz_poly_reverse(moved, p, fmpz_poly_length(p));
    shift_by_one(moved);
    slong changes = 0;
    for (slong k = 0, last = 0; k < fmpz_poly_length(moved); k++) {
        const int sign = fmpz_sgn(moved->coeffs + k);
        changes += sign * last < 0;
        last = sign ? sign : last;
    }
    fmpz_poly_clear(moved);
    return changes;
}

/* p(x 2^shift), with whole coefficients. */
static void stretch(fmpz_poly_t p, slong shift)
{
    const slong degree = fmpz_poly_degree(p);
    for (slong k = 0; k <= degree; k++)
        fmpz_mul_2exp(p->coeffs + k, p->coeffs + k, (ulong)(shift * (shift < 0 ? k - degree : k)));
    fmpz_poly_primitive_part(p, p);
}

/* The roots of p between 0 and 1 stand for those in the ball. */
typedef struct {
    fmpz_poly_t p;
    acb_t ball;
} Cell;

static void cell_init(Cell *cell, const fmpz_poly_t p)
{
    fmpz_poly_init(cell->p);
    fmpz_poly_set(cell->p, p);
    acb_init(cell->ball);
}

static void halve(Cell *cell, Cell *upper)
{
    arb_ptr ball = acb_realref(cell->ball);
    stretch(cell->p, -1);
    mag_mul_2exp_si(arb_radref(ball), arb_radref(ball), -1);
    cell_init(upper, cell->p);
    shift_by_one(upper->p);
    arf_ptr above = arb_midref(acb_realref(upper->ball));
    mag_set(arb_radref(acb_realref(upper->ball)), arb_radref(ball));
    arf_t half;
    arf_init(half);
    arf_set_mag(half, arb_radref(ball));
    arf_add(above, arb_midref(ball), half, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_sub(arb_midref(ball), arb_midref(ball), half, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_clear(half);
}

/* The first cell reaches from -2^size to 2^size. */
static void cover_all_roots(Cell *cell, const fmpz_poly_t p)
{
    fmpz_t bound;
    fmpz_init(bound);
    fmpz_poly_bound_roots(bound, p);
    const slong size = (slong)fmpz_bits(bound);
    cell_init(cell, p);
    mag_set_ui_2exp_si(arb_radref(acb_realref(cell->ball)), 1, size);
    stretch(cell->p, size);
    fmpz_set_si(bound, -1);
    fmpz_poly_taylor_shift(cell->p, cell->p, bound);
    stretch(cell->p, 1);
    fmpz_clear(bound);
}

static void give_real_roots(const Isolation *isolation)
{
    /* The cells that wait each hold a sign change, and those add up to at most the degree. */
    Cell *cells = flint_calloc((size_t)fmpz_poly_length(isolation->minimal) + 1, sizeof *cells);
    cover_all_roots(cells, isolation->minimal);
    for (slong count = 1; count > 0;) {
        Cell *cell = &cells[count - 1];
        const slong changes = *isolation->stop ? 0 : sign_changes(cell->p);
        if (changes > 1) {
            halve(cell, cell + 1);
            count++;
            if (sign_changes(cell->p) > 0)
                continue;
            fmpz_poly_swap(cell->p, cell[1].p);
            acb_swap(cell->ball, cell[1].ball);
        } else if (changes == 1) {
            give_real_root(isolation, cell->ball);
        }
        fmpz_poly_clear(cells[--count].p);
        acb_clear(cells[count].ball);
    }
    flint_free(cells);
}

static void give_all_roots(const Isolation *isolation)
{
    const slong degree = fmpz_poly_degree(isolation->minimal);
    qqbar_ptr roots = _qqbar_vec_init(degree);
    qqbar_roots_fmpz_poly(roots, isolation->minimal,
                          QQBAR_ROOTS_IRREDUCIBLE | QQBAR_ROOTS_UNSORTED);
    for (slong k = 0; k < degree; k++) {
        const int im = qqbar_sgn_im(roots + k);
        if (im < 0)
            continue;
        Definition *root = algebraic_new();
        qqbar_swap(root->algebraic, roots + k);
        isolation->sink->root(isolation->sink->state, &root->shared,
                              qqbar_sgn_re(root->algebraic) != 0, im > 0);
    }
    _qqbar_vec_clear(roots, degree);
}

static void give_factor(const fmpz_poly_t factor, const RootSink *sink)
{
    mpz_t z[3];
    for (slong k = 0; k < 3; k++) {
        mpz_init(z[k]);
        if (k < fmpz_poly_length(factor))
            fmpz_get_mpz(z[k], factor->coeffs + k);
    }
    sink->factor(sink->state, (const mpz_srcptr[]){z[0], z[1], z[2]},
                 (size_t)fmpz_poly_degree(factor));
    mpz_clears(z[0], z[1], z[2], NULL);
}

static void factor_outputs(fmpz_poly_factor_t factors, const Formula *formula)
{
    fmpq_poly_t rational;
    fmpz_poly_t whole;
    fmpq_t coefficient;
    fmpq_poly_init(rational);
    fmpz_poly_init(whole);
    fmpq_init(coefficient);
    for (size_t k = 0; k < formula->output_count; k++) {
        fmpq_set_mpq(coefficient, formula->terms[formula->outputs[k]].exact);
        fmpq_poly_set_coeff_fmpq(rational, (slong)k, coefficient);
    }
    fmpq_poly_get_numerator(whole, rational);
    fmpz_poly_factor(factors, whole);
    fmpq_clear(coefficient);
    fmpz_poly_clear(whole);
    fmpq_poly_clear(rational);
}

bool algebraic_roots(const Formula *formula, bool complex_too, const RootSink *sink,
                     const atomic_bool *stop)
{
    module_enter();
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    factor_outputs(factors, formula);
    bool possible = true;
    for (slong k = 0; complex_too && k < factors->num; k++)
        possible &= fmpz_poly_degree(factors->p + k) <= MOST_COMPLEX_DEGREE;
    for (slong k = 0; possible && k < factors->num && !*stop; k++) {
        const Isolation isolation = {factors->p + k, sink, stop};
        fmpz_poly_primitive_part(factors->p + k, factors->p + k);
        if (fmpz_poly_degree(isolation.minimal) <= 2)
            give_factor(isolation.minimal, sink);
        else
            (complex_too ? give_all_roots : give_real_roots)(&isolation);
    }
    fmpz_poly_factor_clear(factors);
    return possible;
}
