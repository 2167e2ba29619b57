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
    builtin_special[], builtin_probability[], builtin_complex[], builtin_integers[], builtin_bits[],
    builtin_calculus[], builtin_sequences[], builtin_text[], builtin_scripts[],
    builtin_number_theory[], builtin_plots[];

/*
 * A row ends in its help, an example and the example's output, and then any members by name:
 *
 *     BUILTIN_UNARY("asin", "(x)", number_asin, "The angle whose sine is x.",
 *                   "asin(1) / deg", "90", .aliases = "arcsin")
 */
#define BUILTIN(name, parameters, least, most, flags, f, ...)                                      \
    {                                                                                              \
        name, name parameters, least, most, flags, .function = (f), .help = __VA_ARGS__            \
    }
#define BUILTIN_UNARY(name, parameters, f, ...)                                                    \
    {                                                                                              \
        name, name parameters, 1, 1, .unary = (f), .help = __VA_ARGS__                             \
    }
#define BUILTIN_BINARY(name, parameters, f, ...)                                                   \
    {                                                                                              \
        name, name parameters, 2, 2, .binary = (f), .help = __VA_ARGS__                            \
    }

/* The same, for a function that takes complex numbers and unknowns too. */
#define ANALYTIC_UNARY(...) BUILTIN_UNARY(__VA_ARGS__, .flags = BUILTIN_ANALYTIC)
#define ANALYTIC_BINARY(...) BUILTIN_BINARY(__VA_ARGS__, .flags = BUILTIN_ANALYTIC)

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
