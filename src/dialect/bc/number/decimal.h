/*
 * bc's numbers: decimals that each have a scale of their own, so that trailing zeros count.
 *
 * One of scale 0 is a plain Int, which the evaluator's word-sized paths take as it is. Any other is
 * a VALUE_SCALED, or a VALUE_SCALED_BIG once its digits outgrow a word. Cutting is toward zero.
 */
#ifndef DIALECT_BC_NUMBER_DECIMAL_H
#define DIALECT_BC_NUMBER_DECIMAL_H

#include "base/buffer.h"
#include "value/value.h"

enum { KEPT_POWERS = 7 };

/* What the arithmetic works with. The powers of ten last used are kept, for scales repeat. */
typedef struct {
    Context *cx;
    long scale; /* the program's `scale` */
    mpz_t left, right;
    struct {
        long exponent;
        mpz_t value;
    } powers[KEPT_POWERS];
} Decimals;

static inline bool value_is_decimal(const Value *x)
{
    return number_is_int(x) || x->kind == VALUE_SCALED || x->kind == VALUE_SCALED_BIG;
}

static inline long decimal_scale(const Value *x)
{
    return x->type;
}

static inline bool decimal_is_word(const Value *x)
{
    return !(x->kind & KIND_HEAP);
}

static inline Value decimal_word(int64_t digits, long scale)
{
    return (Value){
        .kind = scale ? VALUE_SCALED : NUMBER_SMALL, .type = (uint32_t)scale, .small = digits};
}

static inline int decimal_sign(const Value *x)
{
    return decimal_is_word(x) ? (x->small > 0) - (x->small < 0) : mpz_sgn(x->big->z);
}

/* decimal.c */
void decimals_init(Decimals *d, Context *cx);
void decimals_free(Decimals *d);

/* Valid until the next one is asked for. */
mpz_srcptr decimals_power(Decimals *d, long exponent);

/* The number without its point. */
mpz_srcptr decimal_digits(const Value *x, View *view);

/* `shifted` = z * 10^places, cut. False if it would pass the limit on digits. */
bool decimal_shift(Decimals *d, mpz_ptr shifted, mpz_srcptr z, long places);

/* `digits` / 10^scale. The second clears `digits`. */
Value decimal_from_int128(int128 digits, long scale);
Value decimal_take(Decimals *d, mpz_t digits, long scale);

/* The integer part, or the nearest long to it. */
long decimal_to_long(Decimals *d, const Value *x);
long decimal_length(Decimals *d, const Value *x);

/* To and from calx's own numbers. One that has no short decimal is cut at `scale` or 20. */
Value decimal_adopt(Decimals *d, Number x);
Number decimal_share(Decimals *d, Value x);

/* arithmetic.c and power.c: the operands are lent. */
typedef Value DecimalBinary(Decimals *d, const Value *a, const Value *b);
DecimalBinary decimal_add, decimal_subtract, decimal_multiply, decimal_divide, decimal_remainder;
DecimalBinary decimal_power;
Value decimal_sqrt(Decimals *d, const Value *x);
bool decimal_compare(Decimals *d, const Value *a, const Value *b, int *order);

/* reading.c: digits, with maybe a point, and line continuations among them. */
Value decimal_read_constant(Decimals *d, const char *text, size_t length, long base);
Value decimal_read_data(Decimals *d, const char *text, size_t length, long base);

/* writing.c */
bool decimal_write(Decimals *d, Buffer *out, const Value *x, long base);

/* functions.c: each gives the true value, cut at `scale`. */
typedef Value DecimalUnary(Decimals *d, const Value *x);
DecimalUnary decimal_sin, decimal_cos, decimal_atan, decimal_ln, decimal_exp;
DecimalBinary decimal_bessel;

#endif
