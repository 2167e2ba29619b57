/* Breaking text between words, where a terminal would break it inside one. */
#ifndef CLI_WRAP_H
#define CLI_WRAP_H

#include "base/buffer.h"

/*
 * Appends `text` to the last line of `out`, so that no line is wider than `width` columns unless
 * one word is. Each line that it starts is indented by `indent`.
 */
void wrap_text(Buffer *out, const char *text, size_t indent, size_t width);

/* Appends a line that has `term` and then `text`: from `column` if there is room, or else below. */
void wrap_entry(Buffer *out, const char *term, const char *text, size_t column, size_t width);

#endif
