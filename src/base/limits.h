/* The fixed limits. Those that a user can move are in number/context.h. */
#ifndef BASE_LIMITS_H
#define BASE_LIMITS_H

enum {
    LIMIT_NESTING = 1000,
    LIMIT_CALLS = 10000,
    LIMIT_ITEMS = 50000000,
    LIMIT_TEXT_BYTES = 400000000, /* holds the largest default integer in binary */
    LIMIT_WIDTH = 65536,
};

#endif
