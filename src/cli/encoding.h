#ifndef CLI_ENCODING_H
#define CLI_ENCODING_H

#include "table/encoding.h"

static inline bool encoding_mend(Buffer *out, const char *text, size_t length)
{
    encoding_append(out, text, length, '\n');
    return true;
}

#endif
