/* Text under construction. A zeroed Buffer is empty. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include "base/compiler.h"

typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} Buffer;

void buffer_grow(Buffer *buffer, size_t extra);

/* Makes room for `extra` bytes and a NUL, and returns where they go. The length is unchanged. */
static inline char *buffer_reserve(Buffer *buffer, size_t extra)
{
    if (UNLIKELY(buffer->capacity - buffer->length <= extra))
        buffer_grow(buffer, extra);
    return buffer->bytes + buffer->length;
}

static inline void buffer_append(Buffer *buffer, const char *text, size_t length)
{
    memcpy(buffer_reserve(buffer, length), text, length);
    buffer->length += length;
}

static inline void buffer_add(Buffer *buffer, const char *text)
{
    buffer_append(buffer, text, strlen(text));
}

static inline void buffer_put(Buffer *buffer, char byte)
{
    *buffer_reserve(buffer, 1) = byte;
    buffer->length++;
}

/* The contents as a C string, valid until the next change. */
static inline char *buffer_text(Buffer *buffer)
{
    *buffer_reserve(buffer, 0) = '\0';
    return buffer->bytes;
}

void buffer_repeat(Buffer *buffer, char byte, size_t count);
PRINTF_LIKE(2, 3) void buffer_printf(Buffer *buffer, const char *format, ...);
PRINTF_LIKE(2, 0) void buffer_vprintf(Buffer *buffer, const char *format, va_list values);

/* Removes the first `count` bytes. */
void buffer_drop(Buffer *buffer, size_t count);
void buffer_free(Buffer *buffer);

#endif
