/*
 * Identities of arithmetic. Each term that is not arithmetic becomes a variable, so this also works
 * for functions that Calcium does not know, and for values whose recipes are gone. Rational powers
 * of e are powers of one variable, since Calcium misses relations between three of them.
 */
#include "flint/module/module.h"

enum {
    MOST_VARIABLES = 400,
    MOST_MONOMIALS = 1000,
    MOST_POWER = 200,
    MOST_DEGREE = 2000,
    MOST_COEFFICIENT_BITS = 1 << 18,
    SIGN_PRECISION = 256
};

typedef struct {
    const Formula *formula;
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_q_struct *values;
    slong variables;
    acb_ptr balls; /* of the variables */
    ulong parts;   /* the first variable is e to the power 1 / parts */
} Field;

static bool is_variable(const Term *term)
{
    const Step step = term->action.step;
    if (step == STEP_POWER)
        return unsigned_abs(term->action.index) > MOST_POWER;
    return step != STEP_RATIONAL && step != STEP_NEGATE && !step_is_arithmetic(step);
}

static bool is_small(const fmpz_mpoly_t p, const fmpz_mpoly_ctx_t ring)
{
    return fmpz_mpoly_length(p, ring) <= MOST_MONOMIALS &&
           fmpz_mpoly_total_degree_si(p, ring) <= MOST_DEGREE &&
           labs(fmpz_mpoly_max_bits(p)) <= MOST_COEFFICIENT_BITS;
}

static bool is_manageable(const Field *field, const fmpz_mpoly_q_t value)
{
    return is_small(fmpz_mpoly_q_numref(value), field->ring) &&
           is_small(fmpz_mpoly_q_denref(value), field->ring);
}

static bool raise_to(Field *field, fmpz_mpoly_q_t result, const fmpz_mpoly_q_t base, long exponent)
{
    fmpz_mpoly_q_one(result, field->ring);
    for (uint64_t left = unsigned_abs(exponent); left > 0 && is_manageable(field, result); left--)
        (exponent < 0 ? fmpz_mpoly_q_div : fmpz_mpoly_q_mul)(result, result, base, field->ring);
    return is_manageable(field, result);
}

/* Whether the term is e to a short rational power. */
static bool is_power_of_e(const Formula *formula, const Term *term, long *above, ulong *below)
{
    const Term *exponent = &formula->terms[term->operands[0]];
    *above = 1;
    *below = 1;
    if (term->action.step != STEP_EXP || term->action.part != PART_WHOLE ||
        exponent->action.step != STEP_RATIONAL)
        return term->action.step == STEP_E;
    *above = mpz_get_si(mpq_numref(exponent->exact));
    *below = mpz_get_ui(mpq_denref(exponent->exact));
    return mpz_cmpabs_ui(mpq_numref(exponent->exact), MOST_DEGREE) <= 0 &&
           mpz_cmp_ui(mpq_denref(exponent->exact), MOST_POWER) <= 0;
}

static void choose_parts(Field *field)
{
    long above = 0;
    ulong below = 0;
    field->parts = 1;
    for (size_t at = 0; at < field->formula->count && field->parts <= MOST_POWER; at++)
        if (is_power_of_e(field->formula, &field->formula->terms[at], &above, &below))
            field->parts *= below / n_gcd(field->parts, below);
    acb_one(field->balls);
    acb_div_ui(field->balls, field->balls, field->parts, SIGN_PRECISION);
    acb_exp(field->balls, field->balls, SIGN_PRECISION);
}

static bool set_power_of_e(const Field *field, fmpz_mpoly_q_t result, const Term *term)
{
    long above = 0;
    ulong below = 0;
    if (!is_power_of_e(field->formula, term, &above, &below) || field->parts % below != 0 ||
        unsigned_abs(above) * (field->parts / below) > MOST_DEGREE / 2)
        return false;
    fmpz_mpoly_struct *power =
        above < 0 ? fmpz_mpoly_q_denref(result) : fmpz_mpoly_q_numref(result);
    fmpz_mpoly_q_one(result, field->ring);
    fmpz_mpoly_gen(power, 0, field->ring);
    return fmpz_mpoly_pow_ui(power, power, unsigned_abs(above) * (field->parts / below),
                             field->ring);
}

static bool set_term(Field *field, size_t position)
{
    const Term *term = &field->formula->terms[position];
    const Step step = term->action.step;
    fmpz_mpoly_q_struct *result = &field->values[position];
    const fmpz_mpoly_q_struct *a = &field->values[term->operands[0]],
                              *b = &field->values[term->operands[1]];
    if (set_power_of_e(field, result, term))
        return true;
    if (is_variable(term)) {
        convert_from_ball(acb_realref(field->balls + field->variables), term->ball);
        fmpz_mpoly_q_gen(result, field->variables++, field->ring);
    } else if (step == STEP_RATIONAL) {
        fmpq_t q;
        fmpq_init(q);
        fmpq_set_mpq(q, term->exact);
        fmpz_mpoly_q_set_fmpq(result, q, field->ring);
        fmpq_clear(q);
    } else if (step == STEP_NEGATE) {
        fmpz_mpoly_q_neg(result, a, field->ring);
    } else if (step == STEP_POWER) {
        return (term->action.index > 0 || !fmpz_mpoly_q_is_zero(a, field->ring)) &&
               raise_to(field, result, a, term->action.index);
    } else if (step == STEP_DIVIDE && fmpz_mpoly_q_is_zero(b, field->ring)) {
        return false;
    } else {
        (step == STEP_ADD        ? fmpz_mpoly_q_add
         : step == STEP_SUBTRACT ? fmpz_mpoly_q_sub
         : step == STEP_MULTIPLY ? fmpz_mpoly_q_mul
                                 : fmpz_mpoly_q_div)(result, a, b, field->ring);
    }
    return is_manageable(field, result);
}

/* What lies only beneath a variable plays no part. Returns how many variables there are. */
static slong mark_needed(const Formula *formula, bool *needed)
{
    slong variables = 0;
    needed[formula->outputs[0]] = needed[formula->outputs[1]] = true;
    for (size_t at = formula->count; at-- > 0;) {
        const Term *term = &formula->terms[at];
        variables += needed[at] && is_variable(term);
        for (size_t i = 0; needed[at] && !is_variable(term) && i < term->count; i++)
            needed[term->operands[i]] = true;
    }
    return variables;
}

/* What is left of a difference has no cancellation, so the enclosures at hand often show its sign.
 */
static Proved sign_of(const Field *field, const fmpz_mpoly_q_t difference)
{
    if (fmpz_mpoly_q_is_zero(difference, field->ring))
        return PROVED_EQUAL;
    acb_t value;
    acb_init(value);
    fmpz_mpoly_q_evaluate_acb(value, difference, field->balls, SIGN_PRECISION, field->ring);
    const Proved side = convert_side(acb_realref(value));
    acb_clear(value);
    return side;
}

static Proved compare_outputs(const Formula *formula, const bool *needed, slong variables)
{
    Field field = {.formula = formula,
                   .variables = 1,
                   .values = flint_calloc(formula->count, sizeof *field.values),
                   .balls = _acb_vec_init(variables)};
    fmpz_mpoly_ctx_init(field.ring, variables, ORD_LEX);
    choose_parts(&field);
    bool built = true;
    for (size_t at = 0; at < formula->count; at++) {
        fmpz_mpoly_q_init(&field.values[at], field.ring);
        built = built && (!needed[at] || set_term(&field, at));
    }
    fmpz_mpoly_q_struct *first = &field.values[formula->outputs[0]];
    if (built)
        fmpz_mpoly_q_sub(first, first, &field.values[formula->outputs[1]], field.ring);
    const Proved proved = built ? sign_of(&field, first) : PROVED_NOTHING;

    for (size_t at = 0; at < formula->count; at++)
        fmpz_mpoly_q_clear(&field.values[at], field.ring);
    flint_free(field.values);
    _acb_vec_clear(field.balls, variables);
    fmpz_mpoly_ctx_clear(field.ring);
    return proved;
}

Proved identity_compare(const Formula *formula)
{
    bool *needed = flint_calloc(formula->count, sizeof *needed);
    const slong variables = mark_needed(formula, needed);
    const Proved proved = variables <= MOST_VARIABLES
                              ? compare_outputs(formula, needed, variables + 1)
                              : PROVED_NOTHING;
    flint_free(needed);
    return proved;
}
