/* From the encodings that people save text in to UTF-8. */
#ifndef TABLE_ENCODING_H
#define TABLE_ENCODING_H

#include <iconv.h>
#include <stdbool.h>

#include "base/buffer.h"

/* How a stream starts. `name` is iconv's, or NULL for UTF-8 and Windows-1252. */
typedef struct {
    const char *name;
    size_t mark_length;
} Encoding;

/* False if the bytes so far cannot tell, and `more_may_come`. */
bool encoding_detect(const char *bytes, size_t length, bool more_may_come, Encoding *encoding);

/* The code page in which the bytes hold `word`, or NULL if they need none or none fits. */
const char *encoding_holding(const char *bytes, size_t length, const char *word);

/* False, with errno set, if the system cannot convert from that encoding. */
bool encoding_open(iconv_t *converter, const char *name);

/* Converts and removes what it can of `raw`, leaving a split character. False at a bad one. */
bool encoding_convert(iconv_t converter, Buffer *raw, Buffer *out);

/*
 * Appends text with LF for each CR LF and `lone_cr` for any other CR. A byte that is not UTF-8 is
 * read as Windows-1252, and the result says whether there was one.
 */
bool encoding_append(Buffer *out, const char *text, size_t length, char lone_cr);

/* A CR that a shell variable brought into an argument is a blank. */
static inline void encoding_append_argument(Buffer *out, const char *text)
{
    encoding_append(out, text, strlen(text), ' ');
}

/* Whether encoding_append could change the text. */
bool encoding_needs_mending(const char *text, size_t length);

#endif
