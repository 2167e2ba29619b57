/* The groups of built-ins for everyday work. */
#ifndef BUILTIN_DESK_H
#define BUILTIN_DESK_H

#include "builtin/builtin.h"

extern const Builtin builtin_statistics[], builtin_strings[], builtin_dates[], builtin_random[];

BuiltinFunction builtin_mean, builtin_median, builtin_stdev;

/* text.c */
BuiltinFunction builtin_format;

/* float_bits.c */
BuiltinFunction builtin_tobits, builtin_frombits, builtin_float_bits;

#endif
