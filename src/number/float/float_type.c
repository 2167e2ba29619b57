#include "number/float/float_type.h"

#include <stdio.h>

#include "base/text.h"

static const struct {
    FloatName name;
    FloatType type;
} named[] = {
    {{"Float16"}, FLOAT16}, {{"BFloat16"}, BFLOAT16}, {{"Float32"}, FLOAT32},
    {{"Float64"}, FLOAT64}, {{"Float128"}, FLOAT128},
};

FloatName float_name(FloatType type)
{
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (named[i].type == type)
            return named[i].name;
    FloatName name;
    snprintf(name.text, sizeof name.text, "%u", float_precision(type));
    return name;
}

FloatType float_type_named(const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (text_equals_folded(name, length, named[i].name.text))
            return named[i].type;
    return 0;
}

FloatType float_type_of_precision(long bits)
{
    if (bits < FLOAT_LEAST_BITS || bits > FLOAT_MOST_BITS)
        return 0;
    return FLOAT_WIDE_EXPONENT_BITS * FLOAT_EXPONENT_UNIT + (FloatType)bits;
}
