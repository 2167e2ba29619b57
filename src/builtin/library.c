#include "builtin/builtin.h"

const BuiltinGroup builtin_library[] = {
    {"constants", builtin_constants},
    {"rounding", builtin_rounding},
    {"powers", builtin_powers},
    {"angles", builtin_angles},
    {"special", builtin_special},
    {"integers", builtin_integers},
    {"bitwise", builtin_bits},
    {"sequences", builtin_sequences},
    {"text", builtin_text},
    {"scripts", builtin_scripts},
    {0},
};
