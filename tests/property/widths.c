/* Fixed widths and IEEE formats against the C compiler's own integers and the machine's floats. */
#include <float.h>
#include <string.h>

#include "check.h"
#include "number/arithmetic.h"
#include "number/fixed/fixed.h"
#include "number/float/ieee.h"

typedef enum {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    QUOTIENT,
    REST,
    FLOOR,
    MODULO,
    AND,
    OR,
    XOR,
    LEFT,
    RIGHT,
    POWER,
    ORDER
} Op;

static NumberBinary *const functions[] = {
    number_add,       number_subtract,       number_multiply,    number_divide, number_quotient,
    number_remainder, number_floor_quotient, number_modulo,      number_and,    number_or,
    number_xor,       number_shift_left,     number_shift_right, number_power,
};

typedef enum { FITS, OVERFLOWS, UNDEFINED } Outcome;

/* The wrapped result as C gives it in type T, and whether the true one differs. */
#define DEFINE_MODEL(name, T)                                                                      \
    static Outcome name(Op op, uint128 x, uint128 y, uint128 *bits)                                \
    {                                                                                              \
        const T a = (T)x, b = (T)y, zero = 0, minus_one = (T)~zero;                                \
        const bool is_signed = minus_one < zero + 1, a_negative = is_signed && a < zero + 1 && a;  \
        const bool b_negative = is_signed && b < zero + 1 && b;                                    \
        const bool far = (uint128)b / 8 >= sizeof(T);                                              \
        T r = 0;                                                                                   \
        bool over = false;                                                                         \
        if ((op >= DIVIDE && op <= MODULO && b == 0) || (op >= LEFT && op <= RIGHT && b_negative)) \
            return UNDEFINED;                                                                      \
        if (op == ADD)                                                                             \
            over = __builtin_add_overflow(a, b, &r);                                               \
        else if (op == SUBTRACT)                                                                   \
            over = __builtin_sub_overflow(a, b, &r);                                               \
        else if (op == MULTIPLY)                                                                   \
            over = __builtin_mul_overflow(a, b, &r);                                               \
        else if (op <= MODULO && is_signed && b == minus_one)                                      \
            over = op != REST && op != MODULO && __builtin_sub_overflow(zero, a, &r);              \
        else if (op <= MODULO) {                                                                   \
            const bool adjusts = op >= FLOOR && a % b != 0 && a_negative != b_negative;            \
            r = (T)(op == REST || op == MODULO ? a % b + (adjusts ? b : 0) : a / b - adjusts);     \
        } else if (op <= XOR)                                                                      \
            r = (T)(op == AND ? a & b : op == OR ? a | b : a ^ b);                                 \
        else if (op == LEFT)                                                                       \
            r = (T)(far ? 0 : (uint128)a << (unsigned)b);                                          \
        else if (op == RIGHT)                                                                      \
            r = (T)(far ? (a_negative ? minus_one : zero) : a >> (unsigned)b);                     \
        else if (op == POWER && b_negative) {                                                      \
            if (a != 1 && a != minus_one)                                                          \
                return UNDEFINED;                                                                  \
            r = (T)(b % 2 ? a : 1);                                                                \
        } else if (op == POWER) {                                                                  \
            r = 1;                                                                                 \
            for (int bit = 8 * sizeof(T); bit-- > 0;) {                                            \
                over |= __builtin_mul_overflow(r, r, &r);                                          \
                over |= (b >> bit & 1) && __builtin_mul_overflow(r, a, &r);                        \
            }                                                                                      \
        } else                                                                                     \
            r = (T)((a > b) - (a < b) + 1);                                                        \
        *bits = (uint128)r;                                                                        \
        return over ? OVERFLOWS : FITS;                                                            \
    }

DEFINE_MODEL(model_u8, uint8_t)
DEFINE_MODEL(model_i8, int8_t)
DEFINE_MODEL(model_u16, uint16_t)
DEFINE_MODEL(model_i16, int16_t)
DEFINE_MODEL(model_u32, uint32_t)
DEFINE_MODEL(model_i32, int32_t)
DEFINE_MODEL(model_u64, uint64_t)
DEFINE_MODEL(model_i64, int64_t)
DEFINE_MODEL(model_u128, uint128)
DEFINE_MODEL(model_i128, int128)

static Outcome (*const models[][2])(Op, uint128, uint128, uint128 *) = {
    {model_u8, model_i8},   {model_u16, model_i16},   {model_u32, model_i32},
    {model_u64, model_i64}, {model_u128, model_i128},
};

static Context cx;

static Number make(uint128 bits, FixedType type)
{
    mpz_t z;
    mpz_init(z);
    mpz_import(z, 1, 1, sizeof bits, 0, 0, &bits);
    return fixed_from_mpz(z, type);
}

/* The value, sign-extended to 128 bits as C would. */
static uint128 bits_of(const Number *x)
{
    View view;
    const mpz_srcptr z = number_mpz(x, &view);
    const uint128 size = (uint128)mpz_getlimbn(z, 1) << 64 | mpz_getlimbn(z, 0);
    return mpz_sgn(z) < 0 ? -size : size;
}

static void check_pair(size_t size, unsigned family, uint128 x, uint128 y)
{
    const FixedType type = 8U << size | family * FIXED_SIGNED;
    const Number a = make(x, type), b = make(y, type);
    for (Op op = ADD; op <= ORDER; op++) {
        uint128 wanted = 0;
        const Outcome outcome = models[size][fixed_is_signed(type)](op, x, y, &wanted);
        const Number given = op == ORDER ? make((unsigned)(number_exact_compare(&a, &b) + 1), type)
                                         : functions[op](&cx, number_copy(&a), number_copy(&b));
        const bool fails = outcome == UNDEFINED || (outcome == OVERFLOWS && !fixed_wraps(type));
        const bool right =
            fails ? number_failed(&given)
                  : number_is_fixed(&given) && given.type == type && bits_of(&given) == wanted;
        expect(right, "operator %d, width %u, family %u: %#lx, %#lx", op, fixed_width(type), family,
               (uint64_t)x, (uint64_t)y);
        number_release(given);
    }
    number_release(a);
    number_release(b);
}

static void every_pair_of_bytes(void)
{
    for (unsigned family = 0; family < 4; family++)
        for (unsigned pair = 0; pair < 1 << 16; pair++)
            check_pair(0, family, pair >> 8, pair & 255);
}

static uint128 edge_or_random(unsigned width)
{
    const uint128 any = (uint128)random_word() << 64 | random_word();
    const uint128 edges[] = {0,   (uint128)1 << (width - 1), (uint128)1 << (width / 2),
                             any, any >> random_below(128),  width};
    return edges[random_below(COUNT_OF(edges))] + random_below(5) - 2;
}

static void wider_types(void)
{
    for (size_t size = 1; size < COUNT_OF(models); size++)
        for (unsigned round = 0; round < 12000; round++)
            check_pair(size, round % 4, edge_or_random(8U << size), edge_or_random(8U << size));
}

/* `stored` is what the machine makes of mantissa * 2^exponent. */
static void check_float(int64_t mantissa, int exponent, unsigned width, double stored)
{
    mpq_t q;
    mpq_init(q);
    mpq_set_si(q, mantissa, 1);
    (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(q, q, unsigned_abs(exponent));
    const Number given = ieee_round(&cx, number_wrap_mpq(q), width == 32 ? FLOAT32 : FLOAT64);
    const bool overflows = stored > DBL_MAX || stored < -DBL_MAX;
    View view;
    mpq_init(q);
    mpq_set_d(q, overflows ? 0 : stored);
    expect(overflows ? number_failed(&given)
                     : !number_failed(&given) && mpq_equal(number_mpq(&given, &view), q),
           "Float%u(%ld * 2^%d) is not %a", width, mantissa, exponent, stored);
    mpq_clear(q);
    number_release(given);
}

/* Often a tie or next to one: a run of ones or zeros below some bit. */
static int64_t awkward_mantissa(unsigned bits)
{
    const unsigned low = (unsigned)random_below(bits);
    const uint64_t top = random_below(4) ? random_word() >> (64 - bits) : (UINT64_C(1) << bits) - 1;
    const int64_t size = (int64_t)((top >> low | 1) << low) - (int64_t)random_below(2);
    return random_below(2) ? -size : size;
}

static long double scaled(int64_t mantissa, int exponent)
{
    long double x = (long double)mantissa;
    for (; exponent != 0; exponent += exponent < 0 ? 1 : -1)
        x *= exponent < 0 ? 0.5L : 2;
    return x;
}

static void ieee_formats(void)
{
    static const int single_edges[] = {-205, -180, -20, 70},
                     double_edges[] = {-1140, -1090, -20, 955};
    for (int round = 0; round < 40000; round++) {
        int64_t mantissa = awkward_mantissa(53);
        int exponent = single_edges[round % 4] + (int)random_below(40);
        check_float(mantissa, exponent, 32, (float)scaled(mantissa, exponent));
        mantissa = awkward_mantissa(MIN_OF(LDBL_MANT_DIG, 62));
        exponent = double_edges[round % 4] + (int)random_below(60);
        check_float(mantissa, exponent, 64, (double)scaled(mantissa, exponent));
    }
}

int main(void)
{
    context_init(&cx);
    exponent_range_widen();
    run_test("every pair of 8-bit values", every_pair_of_bytes);
    run_test("16 to 128 bits", wider_types);
    run_test("Float32 and Float64", ieee_formats);
    context_free(&cx);
    return finish_tests();
}
