#include "value/string.h"

#include "base/limits.h"
#include "base/memory.h"
#include "base/text.h"

enum { SPARE_BYTES = 16 << 20 };

Value string_new(const char *text, size_t length)
{
    String *string = memory_allocate(sizeof *string + length + 1);
    *string = (String){1, length, length, text_count_characters(text, length), 0, 0};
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

static String *make_room(Value *value, size_t length)
{
    String *string = value->object;
    if (string->references > 1) {
        string->references--;
        *value = string_new(string->bytes, string->length);
        string = value->object;
    }
    if (length > string->capacity) {
        string->capacity = length + MIN_OF(length / 2, SPARE_BYTES);
        value->object = memory_resize(string, sizeof *string + string->capacity + 1);
    }
    return value->object;
}

bool string_extend(Context *cx, Value *string, const String *more)
{
    const size_t length = string_of(string)->length + more->length;
    const bool doubles = more == string_of(string);
    if (!string_may_hold(cx, length))
        return false;
    String *grown = make_room(string, length);
    more = doubles ? grown : more;
    memcpy(grown->bytes + grown->length, more->bytes, more->length);
    grown->bytes[length] = '\0';
    grown->characters += more->characters;
    grown->length = length;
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

Value string_character(const Value *value, size_t index)
{
    String *string = value->object;
    if (string->characters == string->length)
        return string_new(string->bytes + index, 1);
    for (; string->last_index < index; string->last_index++)
        string->last_offset += character_size(string->bytes + string->last_offset);
    while (string->last_index > index)
        string->last_index -= !text_continues_character(string->bytes[--string->last_offset]);
    const char *at = string->bytes + string->last_offset;
    return string_new(at, character_size(at));
}

Value string_of_code(Context *cx, const Number *code)
{
    long number = 0;
    if (!number_to_long(code, 0, 0x10FFFF, &number) || (number >= 0xD800 && number <= 0xDFFF))
        return number_fail(cx, "a character's number is an integer up to 0x10FFFF, and not from "
                               "0xD800 to 0xDFFF");
    Buffer text = {0};
    text_encode(&text, (uint32_t)number);
    return string_take(cx, &text);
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
