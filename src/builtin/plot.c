#include "builtin/builtin.h"

const Builtin builtin_plots[] = {
    {0},
};
