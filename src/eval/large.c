#include "eval/large.h"

#include "base/memory.h"

enum { MOST_DIGITS_IN_LIMB = 20, LONGEST_SHIFT = 4096 };

/* As number_mpz, without the calls. */
static inline mpz_srcptr view(const Value *x, mpz_ptr z, mp_limb_t *limb)
{
    if (x->kind == NUMBER_BIG)
        return x->big->z;
    *limb = unsigned_abs(x->small);
    const mpz_t made = MPZ_ROINIT_N(limb, (x->small > 0) - (x->small < 0));
    *z = *made;
    return z;
}

/* Beyond this, the general code has threads to offer, or a limit to enforce. */
static inline bool is_moderate(const Machine *m, size_t limbs)
{
    return limbs <= LARGE_LIMBS && (long)limbs * MOST_DIGITS_IN_LIMB <= m->cx->max_digits;
}

static inline bool is_power_of_two(mpz_srcptr positive, mp_bitcnt_t *exponent)
{
    const mp_size_t top = (mp_size_t)mpz_size(positive) - 1;
    const mp_limb_t high = mpz_getlimbn(positive, top);
    if (high & (high - 1))
        return false;
    for (mp_size_t i = 0; i < top; i++)
        if (mpz_getlimbn(positive, i))
            return false;
    *exponent = (mp_bitcnt_t)top * GMP_NUMB_BITS + (mp_bitcnt_t)__builtin_ctzl(high);
    return true;
}

static const struct {
    void (*by_bits)(mpz_ptr, mpz_srcptr, mp_bitcnt_t);
    unsigned long (*by_word)(mpz_ptr, mpz_srcptr, unsigned long);
    void (*by_any)(mpz_ptr, mpz_srcptr, mpz_srcptr);
} divisions[] = {
    [OP_QUOTIENT] = {mpz_tdiv_q_2exp, mpz_tdiv_q_ui, mpz_tdiv_q},
    [OP_REMAINDER] = {mpz_tdiv_r_2exp, mpz_tdiv_r_ui, mpz_tdiv_r},
    [OP_FLOOR_QUOTIENT] = {mpz_fdiv_q_2exp, mpz_fdiv_q_ui, mpz_fdiv_q},
    [OP_MODULO] = {mpz_fdiv_r_2exp, mpz_fdiv_r_ui, mpz_fdiv_r},
};

static inline bool divide(Operation operation, mpz_ptr z, mpz_srcptr a, mpz_srcptr b)
{
    mp_bitcnt_t bits = 0;
    if (mpz_sgn(b) <= 0)
        return false;
    if (is_power_of_two(b, &bits))
        divisions[operation].by_bits(z, a, bits);
    else if (mpz_size(b) == 1)
        divisions[operation].by_word(z, a, mpz_get_ui(b));
    else
        divisions[operation].by_any(z, a, b);
    return true;
}

static bool divide_exactly(mpz_ptr z, mpz_srcptr a, mpz_srcptr b)
{
    return mpz_sgn(b) > 0 && mpz_size(b) == 1 && mpz_tdiv_q_ui(z, a, mpz_get_ui(b)) == 0;
}

static bool apply_count(const Machine *m, Operation operation, mpz_ptr z, mpz_srcptr a,
                        mpz_srcptr b)
{
    const unsigned long count = mpz_get_ui(b);
    if (mpz_sgn(b) < 0 || mpz_size(b) > 1 || count > LONGEST_SHIFT)
        return false;
    if (operation == OP_SHIFT_RIGHT)
        mpz_fdiv_q_2exp(z, a, count);
    else if (operation == OP_SHIFT_LEFT && is_moderate(m, mpz_size(a) + count / GMP_NUMB_BITS + 1))
        mpz_mul_2exp(z, a, count);
    else if (operation == OP_POWER &&
             is_moderate(m, mpz_sizeinbase(a, 2) * count / GMP_NUMB_BITS + 1))
        mpz_pow_ui(z, a, count);
    else
        return false;
    return true;
}

static inline bool compute(const Machine *m, Operation operation, mpz_ptr z, mpz_srcptr a,
                           mpz_srcptr b)
{
    static void (*const total[OP_SHIFT_RIGHT + 1])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {
        [OP_ADD] = mpz_add,     [OP_SUBTRACT] = mpz_sub, [OP_MULTIPLY] = mpz_mul,
        [OP_BIT_AND] = mpz_and, [OP_BIT_OR] = mpz_ior,   [OP_BIT_XOR] = mpz_xor,
    };
    if (total[operation]) {
        total[operation](z, a, b);
        return true;
    }
    if (operation == OP_DIVIDE)
        return divide_exactly(z, a, b);
    return operation_is_division(operation) ? divide(operation, z, a, b)
                                            : apply_count(m, operation, z, a, b);
}

OUT_OF_LINE static void add_spare(Machine *m)
{
    Big *big = memory_allocate(sizeof *big);
    big->references = 1;
    mpz_init(big->z);
    m->spares[m->spare_count++] = big;
}

/* The newest spare holds the result. One with far too much room stays, for the result may last. */
static inline Value take_result(Machine *m)
{
    Big *big = m->spares[m->spare_count - 1];
    const size_t size = mpz_size(big->z);
    if (size <= 1) {
        const int128 value = (int128)mpz_sgn(big->z) * mpz_getlimbn(big->z, 0);
        if (value == (int64_t)value)
            return number_small((int64_t)value);
    }
    if (UNLIKELY((size_t)big->z->_mp_alloc > 2 * size + 6))
        return number_from_mpz(big->z);
    m->spare_count--;
    return (Value){.kind = NUMBER_BIG, .big = big};
}

static inline Value attempt(Machine *m, Operation operation, mpz_srcptr a, mpz_srcptr b)
{
    if (operation_is_ordering(operation) || operation_is_equality(operation)) {
        const int order = mpz_cmp(a, b);
        return machine_truth(m, operator_holds(operation, (order > 0) - (order < 0)));
    }
    if (operation > OP_SHIFT_RIGHT || !is_moderate(m, mpz_size(a) + mpz_size(b) + 1))
        return value_none();
    if (UNLIKELY(m->spare_count == 0))
        add_spare(m);
    return compute(m, operation, m->spares[m->spare_count - 1]->z, a, b) ? take_result(m)
                                                                         : value_none();
}

Value large_binary(Machine *m, Operation operation, Value a, Value b)
{
    mpz_t left, right;
    mp_limb_t limbs[2];
    const Value result = attempt(m, operation, view(&a, left, limbs), view(&b, right, limbs + 1));
    if (LIKELY(result.kind != VALUE_NONE)) {
        large_release(m, a);
        large_release(m, b);
    }
    return result;
}

void large_free_spares(Machine *m)
{
    while (m->spare_count > 0)
        value_release((Value){.kind = NUMBER_BIG, .big = m->spares[--m->spare_count]});
}
