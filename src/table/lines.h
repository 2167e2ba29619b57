/*
 * Bytes to whole lines of UTF-8 that end in LF, whatever the encoding and the line ends were, so
 * that no character is ever split. The caller reads, and puts the bytes where lines_room says.
 *
 * Inside a line that ends in LF, a CR is a blank. It ends a line only where no LF is coming: at the
 * end of the input, after a great length, or when the writer has paused.
 */
#ifndef TABLE_LINES_H
#define TABLE_LINES_H

#include "table/encoding.h"

typedef enum { ENDS_UNKNOWN, ENDS_LF, ENDS_CR, ENDS_CR_SO_FAR } LineEnds;

typedef struct {
    /* These may be set before the first bytes. */
    const char *encoding; /* iconv's name; if NULL it is set to what is found, unless UTF-8 */
    const char *word;     /* one that the text should hold, which may show its code page */
    bool is_table;        /* so a quoted cell may hold an LF where the lines end in CR */

    bool ended;
    bool guessed;        /* some bytes were not UTF-8, and were read as Windows-1252 */
    bool split_wrongly;  /* a CR ended a line at a pause, and the rest of that line has come */
    const char *problem; /* why no more lines can follow those that are waiting */

    bool detected, converts;
    iconv_t converter;
    LineEnds ends;
    bool after_cr;  /* so an LF that comes next belongs to the line already given */
    bool cut_at_cr; /* the last line given ended at a CR that was not known to be a line end */
    Buffer raw;     /* read, and not yet converted */
    Buffer pending; /* converted: `given` bytes of lines already handed out, then the rest */
    size_t given, searched;
    Buffer mended;
} Lines;

void lines_free(Lines *lines);

/* Where to put up to `size` bytes, and then how many were put there. Zero is the end. */
char *lines_room(Lines *lines, size_t size);
void lines_add(Lines *lines, size_t count);

/* Gives the whole lines that are waiting, or false. They are valid until the next call of any. */
bool lines_take(Lines *lines, bool paused, const char **text, size_t *length);

/* Whether a pause would end a line that is waiting. */
bool lines_await_lf(const Lines *lines);

#endif
