/*
 * Program text. It arrives in whole lines as the lexer asks for them, and what has been run is
 * dropped, so a stream of any length takes flat memory.
 */
#ifndef SYNTAX_SOURCE_H
#define SYNTAX_SOURCE_H

#include <stdbool.h>

#include "base/buffer.h"

/* Offsets into a Source. */
typedef struct {
    size_t start, end;
} Span;

/* Gives one or more whole lines, or a length of zero at the end. Returns false on an error. */
typedef bool SourceReader(void *state, const char **text, size_t *length);

typedef struct {
    char *name;
    Buffer text;    /* always followed by a NUL */
    size_t origin;  /* the offset of the text's first byte: not zero only in a copy */
    long column;    /* where that byte stands */
    size_t counted; /* lines are counted up to this many bytes into the text, */
    long line;      /* and this is the line there */

    SourceReader *read;
    void *state;
    bool broken; /* the reader failed */
} Source;

/* Where a span is, and its line made fit to show: visible, and cut if long. */
typedef struct {
    long line, column;
    Buffer excerpt;
    size_t mark_start, mark_end; /* bytes of the excerpt */
} Location;

void source_open(Source *source, const char *name, SourceReader *read, void *state);
void source_open_text(Source *source, const char *name, const char *text, size_t length);
void source_close(Source *source);

/* Appends more lines. Returns false if there are none. */
bool source_read_more(Source *source);

/* Counts lines up to `offset`, so that finding a place after it is quick. */
void source_count_to(Source *source, size_t offset);

/* Drops the text before `offset`, which starts a line. Offsets then count from there. */
void source_drop(Source *source, size_t offset);

/* Keeps the span and a little around it, under the same offsets, for later messages. */
void source_copy_span(Source *copy, const Source *source, Span span);

void source_locate(const Source *source, Span span, Location *location);

static inline const char *source_at(const Source *source, size_t offset)
{
    return source->text.bytes + (offset - source->origin);
}

#endif
