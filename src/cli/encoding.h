/* From the encodings that people save text in to UTF-8. */
#ifndef CLI_ENCODING_H
#define CLI_ENCODING_H

#include <iconv.h>
#include <stdbool.h>

#include "base/buffer.h"

/* How a stream starts. `name` is iconv's, or NULL for UTF-8 and single-byte text. */
typedef struct {
    const char *name;
    size_t mark_length;
} Encoding;

/* False if the bytes so far cannot tell, and `more_may_come`. */
bool encoding_detect(const char *bytes, size_t length, bool more_may_come, Encoding *encoding);

/* Reports its own failure. */
bool encoding_open(iconv_t *converter, const char *name);

/* Converts and removes what it can of `raw`, leaving a split character. False at a bad one. */
bool encoding_convert(iconv_t converter, Buffer *raw, Buffer *out);

/* Appends text with each byte that is not UTF-8 read as Windows-1252, and each line end as LF. */
bool encoding_mend(Buffer *out, const char *text, size_t length);

/* Whether encoding_mend could change the text. */
bool encoding_needs_mending(const char *text, size_t length);

#endif
