/*
 * Fixed-width integers. All four families are one mechanism with one rule: take the exact result,
 * then check it or wrap it into the type.
 */
#ifndef NUMBER_FIXED_FIXED_H
#define NUMBER_FIXED_FIXED_H

#include "number/number.h"

/* A width with the two flags below. Zero is no type. */
typedef uint32_t FixedType;

enum { FIXED_SIGNED = 1 << 24, FIXED_WRAPS = 1 << 25 };

typedef enum {
    FIXED_ADD,
    FIXED_SUBTRACT,
    FIXED_MULTIPLY,
    FIXED_AND,
    FIXED_OR,
    FIXED_XOR,
    FIXED_QUOTIENT, /* divisions come last */
    FIXED_REMAINDER,
    FIXED_FLOOR_QUOTIENT,
    FIXED_MODULO,
} FixedOperation;

typedef struct {
    char text[16];
} FixedName;

static inline unsigned fixed_width(FixedType type)
{
    return type & (FIXED_SIGNED - 1);
}

static inline bool fixed_is_signed(FixedType type)
{
    return type & FIXED_SIGNED;
}

static inline bool fixed_wraps(FixedType type)
{
    return type & FIXED_WRAPS;
}

static inline int128 fixed_word_value(const Number *word)
{
    return fixed_is_signed(word->type) ? (int128)word->small : (int128)word->word;
}

/* fixed_type.c */
FixedName fixed_name(FixedType type);
FixedType fixed_type_named(const char *name, size_t length); /* 0 if there is none */
Number fixed_smallest(FixedType type);
Number fixed_largest(FixedType type);
bool fixed_holds(FixedType type, const Number *integer);

/* These keep the low bits, whether or not the type wraps. The second clears `z`. */
Number fixed_from_word(uint64_t bits, FixedType type);
Number fixed_from_mpz(mpz_t z, FixedType type);

/* Truncates, then checks or wraps. */
Number fixed_convert(Context *cx, Number x, FixedType type);
Number fixed_saturate(Context *cx, Number x, FixedType type);

/* `result` describes the exact value that did not fit. */
Number fixed_fail_overflow(Context *cx, const char *result, FixedType type);

/* Initialises `bits` to the value's bit pattern, read as unsigned. */
void fixed_pattern(mpz_t bits, const Number *x);

/* fixed.c: at least one operand has a fixed width; for the last two, the left one. */
Number fixed_binary(Context *cx, FixedOperation operation, Number a, Number b);
Number fixed_power(Context *cx, Number base, Number exponent);
Number fixed_shift_left(const Number *x, long count);

#endif
