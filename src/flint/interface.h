/*
 * What the FLINT module offers.
 *
 * Loading FLINT, Arb and Calcium takes longer than most runs of calx, so the code that calls them
 * is a shared object, built from module/ and loaded on first use. It knows no Number and calls
 * nothing in the library. Like GMP it aborts on a vast size, so callers check sizes and domains
 * first.
 */
#ifndef FLINT_INTERFACE_H
#define FLINT_INTERFACE_H

#include <stdatomic.h>

#include "flint/formula.h"

/* How a value compares with zero, as far as that was proved. */
typedef enum { PROVED_BELOW = -1, PROVED_EQUAL, PROVED_ABOVE, PROVED_NOTHING } Proved;

typedef struct Flint {
    const char *version; /* with the size, this tells a module from another build */
    size_t size;

    /* As step_enclose, for any step with a value. */
    void (*enclose)(Ball *result, Action action, const Ball *const *operands, size_t count);

    /* The result may be wide if the host asked to stop meanwhile. */
    void (*enclose_defined)(Ball *result, Defined *defined, Part part);

    /* Compares the first output with the second. Only the formula's size limits the work. */
    Proved (*prove)(const Formula *formula);

    const struct Theory *theory; /* flint/theory.h */

    const struct FlintCalculus *calculus; /* flint/calculus.h */

    /* Frees the calling thread's caches. */
    void (*free_caches)(void);
} Flint;

#define FLINT_MODULE_FILE "calx-flint.so"
#define FLINT_MODULE_SYMBOL "calx_flint_module"

/* NULL if there is no module that fits. `problem` then says why, if one was found. */
const Flint *flint_load(char *problem, size_t size);

#endif
