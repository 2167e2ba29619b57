#include "notation/size.h"

#include "base/text.h"

const SizeUnit size_units[SIZE_UNITS] = {
    {"KiB", INT64_C(1) << 10}, {"MiB", INT64_C(1) << 20}, {"GiB", INT64_C(1) << 30},
    {"TiB", INT64_C(1) << 40}, {"PiB", INT64_C(1) << 50}, {"kB", 1000},
    {"MB", 1000000},           {"GB", 1000000000},        {"TB", 1000000000000},
    {"PB", 1000000000000000},
};

const SizeUnit *size_unit_like(const char *name, size_t length)
{
    for (size_t i = 0; i < SIZE_UNITS; i++)
        if (text_equals_folded(name, length, size_units[i].name))
            return &size_units[i];
    return NULL;
}

const SizeUnit *size_unit_named(const char *name, size_t length)
{
    const SizeUnit *unit = size_unit_like(name, length);
    return unit && text_equals(name, length, unit->name) ? unit : NULL;
}
