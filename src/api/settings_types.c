/* The settings that give numbers a machine's types. */
#include <stdlib.h>

#include "api/calculator.h"

CalxStatus calx_set_literal_type(Calx *calx, const char *name)
{
    const FixedType type = fixed_type_named(name, strlen(name));
    if (!type && !text_equals_folded(name, strlen(name), "Int"))
        return messages_conclude(
            calx,
            context_fail(&calx->cx,
                         "'%s' is not an integer type such as Int, Int8, UInt16, Word32 or SWord64",
                         text_excerpt(name, strlen(name)).text));
    calx->literal_type = type;
    return CALX_OK;
}

const char *calx_literal_type(Calx *calx)
{
    if (!calx->literal_type)
        return "Int";
    calx->type_name = text_excerpt(fixed_name(calx->literal_type).text,
                                   strlen(fixed_name(calx->literal_type).text));
    return calx->type_name.text;
}

static FloatType read_float_type(Context *cx, const char *name)
{
    const size_t length = strlen(name);
    const bool is_count = length > 0 && strspn(name, "0123456789") == length;
    const FloatType type =
        is_count ? float_type_of_precision(strtol(name, NULL, 10)) : float_type_named(name, length);
    if (!type)
        context_fail(cx,
                     "'%s' is not a float type; choose Float16, BFloat16, Float32, Float64, "
                     "Float128, or a precision of %d to %d bits",
                     text_excerpt(name, length).text, FLOAT_LEAST_BITS, FLOAT_MOST_BITS);
    return type;
}

CalxStatus calx_set_float_type(Calx *calx, const char *name)
{
    const FloatType type = name ? read_float_type(&calx->cx, name) : 0;
    if (name && !type)
        return messages_conclude(calx, false);
    calx->cx.floats = type;
    return CALX_OK;
}

const char *calx_float_type(Calx *calx)
{
    if (!calx->cx.floats)
        return NULL;
    calx->float_name = float_name(calx->cx.floats);
    return calx->float_name.text;
}
