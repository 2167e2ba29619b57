#include "base/buffer.h"

#include <stdio.h>

#include "base/memory.h"

enum { SMALLEST_CAPACITY = 64 };

void buffer_grow(Buffer *buffer, size_t extra)
{
    const size_t needed = MAX_OF(buffer->length + extra + 1, SMALLEST_CAPACITY);
    buffer->bytes = memory_grow(buffer->bytes, &buffer->capacity, needed, 1);
}

void buffer_repeat(Buffer *buffer, char byte, size_t count)
{
    memset(buffer_reserve(buffer, count), byte, count);
    buffer->length += count;
}

void buffer_vprintf(Buffer *buffer, const char *format, va_list values)
{
    va_list again;
    va_copy(again, values);
    const int measured = vsnprintf(NULL, 0, format, again);
    va_end(again);
    const size_t length = (size_t)MAX_OF(measured, 0);
    vsnprintf(buffer_reserve(buffer, length), length + 1, format, values);
    buffer->length += length;
}

void buffer_printf(Buffer *buffer, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    buffer_vprintf(buffer, format, values);
    va_end(values);
}

void buffer_drop(Buffer *buffer, size_t count)
{
    if (count == 0)
        return;
    buffer->length -= count;
    memmove(buffer->bytes, buffer->bytes + count, buffer->length);
}

void buffer_free(Buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
