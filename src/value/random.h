/* Random numbers for games and sampling. They are the same everywhere for a seed, and no secret. */
#ifndef VALUE_RANDOM_H
#define VALUE_RANDOM_H

#include "number/number.h"

/* A zeroed one takes its seed from the system when it is first used. */
typedef struct {
    uint64_t state;
    bool seeded;
} Random;

static inline Random random_seeded(uint64_t seed)
{
    return (Random){seed, true};
}

/* An Int from 0 up to, and not including, a positive integer. Each is equally likely. */
Number random_integer(Random *random, const Number *bound);

#endif
