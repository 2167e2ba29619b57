#include "dialect/dialect.h"

#define LIST_DIALECT(name) &dialect_##name,

const Dialect *dialect_at(size_t index)
{
    static const Dialect *const dialects[] = {EACH_DIALECT(LIST_DIALECT)};
    return index < COUNT_OF(dialects) ? dialects[index] : NULL;
}
