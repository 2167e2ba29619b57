/* The bit patterns of binary floats: a sign, a biased exponent and a fraction. */
#include "base/limits.h"
#include "builtin/desk.h"
#include "eval/print.h"
#include "number/describe.h"
#include "number/exact/integer.h"
#include "number/fixed/fixed.h"
#include "number/float/ieee.h"
#include "value/string.h"

enum { LINE_BITS = 64 };

/* A pattern, taken apart. */
typedef struct {
    FloatType type;
    bool negative;
    long exponent; /* as it is stored */
    mpz_t fraction;
} Parts;

static unsigned fraction_bits(FloatType type)
{
    return float_precision(type) - 1;
}

static long special_exponent(FloatType type)
{
    return 2 * float_exponent_limit(type) - 1;
}

/* The second argument. The fraction is initialised even on failure. */
static bool start_parts(const Call *call, Parts *parts)
{
    const Value *argument = &call->args[1];
    const Type *type = argument->kind == VALUE_TYPE ? argument->pointer : NULL;
    long precision = 0;
    *parts = (Parts){0};
    mpz_init(parts->fraction);
    if (type && type->kind == TYPE_IEEE)
        parts->type = type->detail;
    else if (number_to_long(argument, 0, INT32_MAX, &precision))
        parts->type = float_type_of_precision(precision);
    if (!parts->type)
        context_fail(call->cx, "%s needs a float type, such as Float32", call->builtin->name);
    return parts->type != 0;
}

/* `size` is a value of the format, so its denominator is a power of two. */
static void encode_size(Parts *parts, mpq_srcptr size)
{
    const long least = float_least_exponent(parts->type);
    const long scale = (long)mpz_sizeinbase(mpq_denref(size), 2) - 1;
    const long leading = (long)mpz_sizeinbase(mpq_numref(size), 2) - 1 - scale;
    const long lowest = MAX_OF(leading - (long)fraction_bits(parts->type), least);
    if (lowest + scale > 0)
        mpz_tdiv_q_2exp(parts->fraction, mpq_numref(size), (mp_bitcnt_t)(lowest + scale));
    else
        mpz_mul_2exp(parts->fraction, mpq_numref(size), (mp_bitcnt_t) - (lowest + scale));
    mpz_abs(parts->fraction, parts->fraction);
    const bool is_normal = mpz_tstbit(parts->fraction, fraction_bits(parts->type));
    parts->exponent = is_normal ? lowest - least + 1 : 0;
    mpz_clrbit(parts->fraction, fraction_bits(parts->type));
}

static bool encode(const Call *call, Parts *parts)
{
    int sign = 0;
    if (!value_is_number(call->args))
        return context_fail(call->cx, "%s takes a number, not %s", call->builtin->name,
                            machine_type_of(call->m, call->args).text);
    const Number rounded = ieee_round(call->cx, call_argument(call, 0), parts->type);
    const bool done = !number_failed(&rounded) && number_sign(call->cx, call->args, &sign);
    View view;
    if (done)
        encode_size(parts, number_mpq(&rounded, &view));
    parts->negative = sign < 0;
    number_release(rounded);
    return done;
}

/* A negative pattern is two's complement, as a signed integer of that width holds it. */
static bool take_apart(Context *cx, Parts *parts, const Number *pattern)
{
    if (!number_is_integer(pattern))
        return context_fail(cx, "a bit pattern is an integer, such as 0x3f800000");
    const unsigned width = float_width(parts->type);
    if (!fixed_holds(width, pattern) && !fixed_holds(FIXED_SIGNED | width, pattern))
        return context_fail(cx, "%s does not fit in the %u bits of this float type",
                            describe_number(cx, pattern).text, width);
    View view;
    const mpz_srcptr bits = number_mpz(pattern, &view);
    parts->negative = mpz_tstbit(bits, width - 1);
    mpz_fdiv_q_2exp(parts->fraction, bits, fraction_bits(parts->type));
    parts->exponent =
        (long)mpz_fdiv_ui(parts->fraction, (unsigned long)special_exponent(parts->type) + 1);
    mpz_fdiv_r_2exp(parts->fraction, bits, fraction_bits(parts->type));
    return true;
}

static Number put_together(const Parts *parts)
{
    const unsigned width = float_width(parts->type);
    mpz_t bits;
    mpz_init_set_si(bits, parts->exponent);
    mpz_mul_2exp(bits, bits, fraction_bits(parts->type));
    mpz_ior(bits, bits, parts->fraction);
    if (parts->negative)
        mpz_setbit(bits, width - 1);
    return width <= LIMIT_WIDTH ? fixed_from_mpz(bits, width) : number_wrap_mpz(bits);
}

/* NULL for a number. */
static const char *special_name(const Parts *parts)
{
    if (parts->exponent != special_exponent(parts->type))
        return NULL;
    return mpz_sgn(parts->fraction) ? "NaN" : parts->negative ? "-infinity" : "infinity";
}

static Number decode(Context *cx, const Parts *parts)
{
    mpz_t whole;
    mpz_init_set(whole, parts->fraction);
    if (parts->exponent > 0)
        mpz_setbit(whole, fraction_bits(parts->type));
    if (parts->negative)
        mpz_neg(whole, whole);
    const long lowest = float_least_exponent(parts->type) + MAX_OF(parts->exponent - 1, 0);
    mpq_t q;
    mpq_init(q);
    mpq_set_z(q, whole);
    mpz_clear(whole);
    (lowest < 0 ? mpq_div_2exp : mpq_mul_2exp)(q, q, unsigned_abs(lowest));
    return number_take_mpq(cx, q);
}

Value builtin_tobits(const Call *call)
{
    Parts parts;
    const Value pattern =
        start_parts(call, &parts) && encode(call, &parts) ? put_together(&parts) : value_failure();
    mpz_clear(parts.fraction);
    return pattern;
}

Value builtin_frombits(const Call *call)
{
    Parts parts;
    Value x = value_failure();
    if (start_parts(call, &parts) && take_apart(call->cx, &parts, call->args))
        x = special_name(&parts)
                ? number_fail(call->cx, "this pattern is %s, which is not a number that calx has",
                              special_name(&parts))
                : decode(call->cx, &parts);
    mpz_clear(parts.fraction);
    return x;
}

static void draw_field(Buffer *out, const char *label, mpz_srcptr bits, unsigned count)
{
    buffer_printf(out, "%-10s", label);
    for (unsigned drawn = 0; drawn < count; drawn++) {
        if (drawn > 0 && drawn % LINE_BITS == 0)
            buffer_printf(out, "\n%-10s", "");
        buffer_put(out, mpz_tstbit(bits, count - 1 - drawn) ? '1' : '0');
    }
}

static void draw_fields(Buffer *out, const Parts *parts)
{
    buffer_printf(out, "%-10s%d  (%c)\n", "sign", parts->negative, parts->negative ? '-' : '+');
    View view;
    const Number stored = number_small(parts->exponent);
    draw_field(out, "exponent", number_mpz(&stored, &view), float_exponent_bits(parts->type));
    const long power = MAX_OF(parts->exponent, 1) - float_exponent_limit(parts->type) + 1;
    if (!special_name(parts))
        buffer_printf(out, "  (2^%ld%s)", power,
                      parts->exponent == 0 && mpz_sgn(parts->fraction) ? ", subnormal" : "");
    buffer_put(out, '\n');
    draw_field(out, "fraction", parts->fraction, fraction_bits(parts->type));
}

static Formatted draw_number(Context *cx, Buffer *out, const char *label, Number x, Format format)
{
    buffer_printf(out, "\n%-10s", label);
    const Formatted drawn = number_failed(&x) ? FORMAT_FAILED : format_number(cx, out, &x, &format);
    number_release(x);
    return drawn;
}

static Value draw(const Call *call, const Parts *parts)
{
    Buffer out = {0};
    Format hex = format_default(), decimal = *call->m->format;
    hex.base = 16;
    decimal.base = 10;
    draw_fields(&out, parts);
    Formatted drawn = draw_number(call->cx, &out, "hex", put_together(parts), hex);
    if (special_name(parts))
        buffer_printf(&out, "\n%-10s%s", "value", special_name(parts));
    else
        drawn = draw_number(call->cx, &out, "value", decode(call->cx, parts), decimal);
    return print_take(call->cx, &out, drawn);
}

/* An integer as wide as the float is its pattern, which is the one way to show a NaN. */
Value builtin_float_bits(const Call *call)
{
    Parts parts;
    bool read = start_parts(call, &parts);
    if (read && number_is_fixed(call->args) &&
        fixed_width(call->args->type) == float_width(parts.type))
        read = take_apart(call->cx, &parts, call->args);
    else
        read = read && encode(call, &parts);
    const Value picture = read ? draw(call, &parts) : value_failure();
    mpz_clear(parts.fraction);
    return picture;
}
