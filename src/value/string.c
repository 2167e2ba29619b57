#include "value/string.h"

#include "base/limits.h"
#include "base/memory.h"
#include "base/text.h"

Value string_new(const char *text, size_t length)
{
    String *string = memory_allocate(sizeof *string + length + 1);
    *string = (String){1, length, length, text_count_characters(text, length)};
    memcpy(string->bytes, text, length);
    string->bytes[length] = '\0';
    return (Value){.kind = VALUE_STRING, .object = string};
}

bool string_may_hold(Context *cx, size_t length)
{
    return length <= LIMIT_TEXT_BYTES ||
           context_fail(cx, "the text would be longer than the limit of %d bytes",
                        LIMIT_TEXT_BYTES);
}

Value string_take(Context *cx, Buffer *text)
{
    const Value string = string_may_hold(cx, text->length)
                             ? string_new(buffer_text(text), text->length)
                             : value_failure();
    buffer_free(text);
    return string;
}

bool string_extend(Context *cx, Value *string, const String *more)
{
    String *old = string->object;
    const size_t length = old->length + more->length;
    if (!string_may_hold(cx, length))
        return false;
    String *grown = old;
    if (old->references > 1 || length > old->capacity) {
        const size_t capacity = old->references > 1 ? length : length + length / 2;
        grown = memory_allocate(sizeof *grown + capacity + 1);
        *grown = (String){1, old->length, capacity, old->characters};
        memcpy(grown->bytes, old->bytes, old->length);
    }
    memcpy(grown->bytes + grown->length, more->bytes, more->length);
    grown->bytes[length] = '\0';
    grown->characters += more->characters;
    grown->length = length;
    if (grown != old)
        *string = value_replace(*string, (Value){.kind = VALUE_STRING, .object = grown});
    return true;
}

int string_compare(const String *a, const String *b)
{
    const int order = memcmp(a->bytes, b->bytes, MIN_OF(a->length, b->length));
    return order ? (order > 0) - (order < 0) : (a->length > b->length) - (a->length < b->length);
}

bool string_contains(const String *whole, const String *part)
{
    return part->length == 0 || memmem(whole->bytes, whole->length, part->bytes, part->length);
}

static size_t character_size(const char *start)
{
    size_t size = 1;
    while (text_continues_character(start[size]))
        size++;
    return size;
}

Value string_character(const String *string, size_t index)
{
    if (string->characters == string->length)
        return string_new(string->bytes + index, 1);
    const char *at = string->bytes;
    for (; index > 0; index--)
        at += character_size(at);
    return string_new(at, character_size(at));
}

Value string_reversed(const String *string)
{
    const Value reversed = string_new(string->bytes, string->length);
    char *end = ((String *)reversed.object)->bytes + string->length;
    for (size_t at = 0, size = 0; at < string->length; at += size) {
        size = character_size(string->bytes + at);
        memcpy(end - at - size, string->bytes + at, size);
    }
    return reversed;
}
