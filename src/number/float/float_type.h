/* The binary floating-point formats: IEEE 754's, BFloat16, and those of a chosen precision. */
#ifndef NUMBER_FLOAT_FLOAT_TYPE_H
#define NUMBER_FLOAT_FLOAT_TYPE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The bits of the exponent above those of the precision. Zero is no type. */
typedef uint32_t FloatType;

enum {
    FLOAT_EXPONENT_UNIT = 1 << 24,
    FLOAT16 = 5 * FLOAT_EXPONENT_UNIT + 11,
    BFLOAT16 = 8 * FLOAT_EXPONENT_UNIT + 8,
    FLOAT32 = 8 * FLOAT_EXPONENT_UNIT + 24,
    FLOAT64 = 11 * FLOAT_EXPONENT_UNIT + 53,
    FLOAT128 = 15 * FLOAT_EXPONENT_UNIT + 113,
};

/* A format of a chosen precision reaches about 10^315652. */
enum { FLOAT_LEAST_BITS = 2, FLOAT_MOST_BITS = 1000000, FLOAT_WIDE_EXPONENT_BITS = 21 };

/* The leading bit counts, though it is not stored. */
static inline unsigned float_precision(FloatType type)
{
    return type % FLOAT_EXPONENT_UNIT;
}

static inline unsigned float_exponent_bits(FloatType type)
{
    return type / FLOAT_EXPONENT_UNIT;
}

/* The sign's bit takes the place of the leading one. */
static inline unsigned float_width(FloatType type)
{
    return float_exponent_bits(type) + float_precision(type);
}

/* Every value is below 2 to this power. */
static inline long float_exponent_limit(FloatType type)
{
    return (long)((1UL << float_exponent_bits(type)) / 2);
}

/* Every value is a multiple of 2 to this power. */
static inline long float_least_exponent(FloatType type)
{
    return 3 - float_exponent_limit(type) - (long)float_precision(type);
}

typedef struct {
    char text[16];
} FloatName;

/* Such as Float32, or for a chosen precision its number of bits. */
FloatName float_name(FloatType type);

/* These give 0 where there is no such type. The first takes only the five names. */
FloatType float_type_named(const char *name, size_t length);
FloatType float_type_of_precision(long bits);

#endif
