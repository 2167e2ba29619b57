/* The suffixes for sizes in bytes: KiB to PiB, and kB to PB. */
#ifndef NOTATION_SIZE_H
#define NOTATION_SIZE_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *name;
    int64_t bytes;
} SizeUnit;

/* The binary units come first, and each kind is in rising order. */
enum { SIZE_BINARY_UNITS = 5, SIZE_UNITS = 10 };
extern const SizeUnit size_units[SIZE_UNITS];

/* The unit with this name, exactly or apart from letter case, or NULL. */
const SizeUnit *size_unit_named(const char *name, size_t length);
const SizeUnit *size_unit_like(const char *name, size_t length);

#endif
