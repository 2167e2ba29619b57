#include "builtin/desk.h"

const BuiltinGroup builtin_library[] = {
    {"constants", .rows = builtin_constants},
    {"rounding", .rows = builtin_rounding},
    {"powers", .rows = builtin_powers},
    {"angles", builtin_angles, "Angles are in radians. For degrees, write deg after the number."},
    {"complex", builtin_complex, "calx-numbers(7) describes complex numbers."},
    {"special", builtin_special,
     "All but gamma, lgamma, beta and zeta of real numbers need the FLINT module."},
    {"probability", builtin_probability,
     "All but erf, erfc and normcdf of real numbers need the FLINT module."},
    {"calculus", builtin_calculus,
     "The first argument is an expression in one unknown: the one name that has no value, or the "
     "name that is given. "
     "calx-mathematics(7) says what is proved. solve and integrate need the FLINT module."},
    {"integers", .rows = builtin_integers},
    {"primes", builtin_number_theory,
     "calx-numbers(7) gives their limits, and says which need the FLINT module."},
    {"bitwise", .rows = builtin_bits},
    {"statistics", builtin_statistics,
     "These take a list, a range, a generator or several arguments. All but prod and variance also "
     "take durations, and all but prod cost the same for a range of any length."},
    {"plots", .rows = builtin_plots},
    {"sequences", builtin_sequences,
     "These take a list, a range, a generator, the characters of a string or the keys of a "
     "dictionary."},
    {"text", .rows = builtin_text},
    {"strings", builtin_strings, "Strings are counted and indexed in characters."},
    {"dates", builtin_dates,
     "Dates are on the Gregorian calendar, from year 1 to year 9999. calx-language(7) describes "
     "their arithmetic."},
    {"chance", builtin_random,
     "The numbers differ in each run, unless --seed is given. They are not fit for secrets."},
    {"scripts", .rows = builtin_scripts},
    {0},
};
