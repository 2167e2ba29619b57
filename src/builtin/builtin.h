/*
 * The built-in names. Each is one row in its group's table, and calls, help, completion and
 * suggestions all read that row.
 */
#ifndef BUILTIN_BUILTIN_H
#define BUILTIN_BUILTIN_H

#include "eval/machine.h"

/* Ends in an empty group. */
extern const BuiltinGroup builtin_library[];

extern const Builtin builtin_constants[], builtin_rounding[], builtin_powers[], builtin_angles[],
    builtin_special[], builtin_integers[], builtin_bits[], builtin_sequences[], builtin_text[],
    builtin_scripts[];

/* Rows for functions of one and of two numbers. */
#define BUILTIN_UNARY(name, parameters, f, help)                                                   \
    {                                                                                              \
        name, name parameters, help, 1, 1, .unary = (f)                                            \
    }
#define BUILTIN_BINARY(name, parameters, f, help)                                                  \
    {                                                                                              \
        name, name parameters, help, 2, 2, .binary = (f)                                           \
    }

/* The general row. */
#define BUILTIN(name, parameters, least, most, flags, f, help)                                     \
    {                                                                                              \
        name, name parameters, help, least, most, flags, .function = (f)                           \
    }

/* Functions that dialects offer again under their own names. */
BuiltinFunction builtin_len, builtin_print, builtin_str, builtin_places;
BuiltinFunction builtin_type_min, builtin_type_max;

/* The bits of an integer under a ruler, with its readings. */
Value bits_view(Context *cx, const Number *x);

static inline Value call_argument(const Call *call, size_t index)
{
    return value_copy(&call->args[index]);
}

#endif
