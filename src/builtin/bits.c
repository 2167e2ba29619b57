#include "base/memory.h"
#include "builtin/desk.h"
#include "number/exact/integer.h"
#include "number/fixed/fixed.h"

static bool require_width(Context *cx, const Number *x, const char *name)
{
    return number_is_fixed(x) || context_fail(cx, "%s needs a fixed width, as in %s(UInt32(x)%s)",
                                              name, name, name[0] == 'r' ? ", n" : "");
}

/* Initialises `bits` if it succeeds. */
static bool read_pattern(Context *cx, mpz_t bits, const Number *x, const char *name)
{
    if (!number_require_integer(cx, x, name) ||
        (number_exact_sign(x) < 0 && !require_width(cx, x, name)))
        return false;
    View view;
    if (number_is_fixed(x))
        fixed_pattern(bits, x);
    else
        mpz_init_set(bits, number_mpz(x, &view));
    return true;
}

static mp_bitcnt_t length_of(mpz_srcptr bits)
{
    return mpz_sgn(bits) ? mpz_sizeinbase(bits, 2) : 0;
}

static mp_bitcnt_t ones_of(mpz_srcptr bits)
{
    return mpz_popcount(bits);
}

static Number measure(Context *cx, Number x, const char *name, mp_bitcnt_t (*f)(mpz_srcptr))
{
    mpz_t bits;
    if (!read_pattern(cx, bits, &x, name))
        return number_replace(x, number_failure());
    const Number count = number_small((int64_t)f(bits));
    mpz_clear(bits);
    return number_replace(x, count);
}

static Number popcount(Context *cx, Number x)
{
    return measure(cx, x, "popcount", ones_of);
}

static Number bitlen(Context *cx, Number x)
{
    return measure(cx, number_is_int(&x) ? number_abs(cx, x) : x, "bitlen", length_of);
}

static Number clz(Context *cx, Number x)
{
    if (!require_width(cx, &x, "clz"))
        return number_replace(x, number_failure());
    const Number width = number_small(fixed_width(x.type));
    return number_subtract(cx, width, bitlen(cx, x));
}

static Number ctz(Context *cx, Number x)
{
    if (!number_require_integer(cx, &x, "ctz"))
        return number_replace(x, number_failure());
    View view;
    if (number_exact_sign(&x) != 0)
        return number_replace(x, number_small((int64_t)mpz_scan1(number_mpz(&x, &view), 0)));
    return number_replace(x, require_width(cx, &x, "ctz") ? number_small(fixed_width(x.type))
                                                          : number_failure());
}

static Number rotate(Context *cx, Number x, Number count, bool leftward)
{
    const char *name = leftward ? "rotl" : "rotr";
    if (!require_width(cx, &x, name) || !number_require_integer(cx, &count, name))
        return number_replace_both(x, count, number_failure());
    const unsigned long width = fixed_width(x.type);
    View view;
    const unsigned long turn = mpz_fdiv_ui(number_mpz(&count, &view), width);
    const unsigned long left = leftward ? turn : width - turn;
    mpz_t bits, carried;
    fixed_pattern(bits, &x);
    mpz_init(carried);
    mpz_fdiv_q_2exp(carried, bits, width - left);
    mpz_mul_2exp(bits, bits, left);
    mpz_ior(bits, bits, carried);
    mpz_clear(carried);
    return number_replace_both(x, count, fixed_from_mpz(bits, x.type));
}

static Number rotl(Context *cx, Number x, Number count)
{
    return rotate(cx, x, count, true);
}

static Number rotr(Context *cx, Number x, Number count)
{
    return rotate(cx, x, count, false);
}

static Number bswap(Context *cx, Number x)
{
    if (!require_width(cx, &x, "bswap"))
        return number_replace(x, number_failure());
    if (fixed_width(x.type) % 8 != 0)
        return number_replace(x, number_fail(cx,
                                             "bswap needs a whole number of bytes, which %s is not",
                                             fixed_name(x.type).text));
    const size_t size = fixed_width(x.type) / 8;
    unsigned char *bytes = memory_zeroed(size, 1);
    mpz_t bits;
    fixed_pattern(bits, &x);
    mpz_export(bytes, NULL, -1, 1, 0, 0, bits);
    mpz_import(bits, size, 1, 1, 0, 0, bytes);
    free(bytes);
    return number_replace(x, fixed_from_mpz(bits, x.type));
}

/* 0 after a failure. */
static FixedType fixed_type_argument(const Call *call, size_t index)
{
    const Value *argument = &call->args[index];
    if (argument->kind == VALUE_TYPE && ((const Type *)argument->pointer)->kind == TYPE_FIXED)
        return ((const Type *)argument->pointer)->detail;
    context_fail(call->cx, "%s needs a fixed-width type, such as Int8", call->builtin->name);
    return 0;
}

static Value saturate(const Call *call)
{
    const FixedType type = fixed_type_argument(call, 1);
    if (type && !value_is_number(call->args))
        return number_fail(call->cx, "saturate takes a number, not %s",
                           machine_type_of(call->m, call->args).text);
    return type ? fixed_saturate(call->cx, call_argument(call, 0), type) : value_failure();
}

Value builtin_type_min(const Call *call)
{
    const FixedType type = fixed_type_argument(call, 0);
    return type ? fixed_smallest(type) : value_failure();
}

Value builtin_type_max(const Call *call)
{
    const FixedType type = fixed_type_argument(call, 0);
    return type ? fixed_largest(type) : value_failure();
}

static Value bits(const Call *call)
{
    if (call->count == 2)
        return builtin_float_bits(call);
    if (number_is_integer(call->args))
        return bits_view(call->cx, call->args);
    return number_fail(
        call->cx, "bits takes an integer, or a number and a float type, as in bits(0.1, Float32)");
}

const Builtin builtin_bits[] = {
    BUILTIN_UNARY("popcount", "(n)", popcount,
                  "Counts the bits that are set. A fixed width counts by its bit pattern.",
                  "popcount(0b1011); popcount(Int8(-1))", "3\n8"),
    BUILTIN_UNARY("bitlen", "(n)", bitlen, "Counts the bits up to the highest one that is set.",
                  "bitlen(255); bitlen(256)", "8\n9"),
    BUILTIN_UNARY("clz", "(x)", clz, "Counts the zero bits that a fixed-width integer starts with.",
                  "clz(UInt32(1))", "31"),
    BUILTIN_UNARY("ctz", "(n)", ctz, "Counts the zero bits that n ends in.", "ctz(40)", "3"),
    BUILTIN_BINARY("rotl", "(x, n)", rotl, "Rotates a fixed-width integer to the left by n bits.",
                   "hex(rotl(Word8(0x81), 1))", "0x03"),
    BUILTIN_BINARY("rotr", "(x, n)", rotr, "Rotates a fixed-width integer to the right by n bits.",
                   "hex(rotr(Word8(0x81), 1))", "0xc0"),
    BUILTIN_UNARY("bswap", "(x)", bswap,
                  "Reverses the order of the bytes in a fixed-width integer.",
                  "hex(bswap(UInt32(0x12345678)))", "0x78563412"),
    BUILTIN("saturate", "(x, T)", 2, 2, 0, saturate,
            "Gives the value of the fixed-width type T that is nearest to x.",
            "saturate(300, UInt8)", "255"),
    BUILTIN("bits", "(x[, T])", 1, 2, 0, bits,
            "Draws an integer's bits under a ruler, with their readings. With a float type T, it "
            "labels the sign, the exponent and the fraction of x.",
            "bits(-2.5, Float16)",
            "sign      1  (-)\nexponent  10000  (2^1)\nfraction  0100000000\nhex       "
            "0xc100\nvalue     -2.5"),
    BUILTIN("tobits", "(x, T)", 2, 2, 0, builtin_tobits,
            "Rounds x to the float type T, and gives its bit pattern as an unsigned integer of "
            "that width.",
            "hex(tobits(1, Float32))", "0x3f800000"),
    BUILTIN("frombits", "(pattern, T)", 2, 2, 0, builtin_frombits,
            "Gives the number that a bit pattern stands for in the float type T. An infinity or a "
            "NaN is an error.",
            "frombits(0x474eb700, Float32)", "52919"),
    {0},
};
