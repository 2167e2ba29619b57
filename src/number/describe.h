/* Numbers as messages show them: quick to produce, and never long. */
#ifndef NUMBER_DESCRIBE_H
#define NUMBER_DESCRIBE_H

#include "number/number.h"

typedef struct {
    char text[192];
} Description;

Description describe_number(Context *cx, const Number *x);

#endif
