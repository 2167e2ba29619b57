#include "builtin/builtin.h"

const BuiltinGroup builtin_library[] = {
    {"constants", .rows = builtin_constants},
    {"rounding", .rows = builtin_rounding},
    {"powers", .rows = builtin_powers},
    {"angles", builtin_angles, "Angles are in radians. For degrees, write deg after the number."},
    {"special", .rows = builtin_special},
    {"integers", .rows = builtin_integers},
    {"bitwise", .rows = builtin_bits},
    {"sequences", builtin_sequences,
     "These take a list, a range, a generator, the characters of a string or the keys of a "
     "dictionary."},
    {"text", .rows = builtin_text},
    {"scripts", .rows = builtin_scripts},
    {0},
};
