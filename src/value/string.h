/* Text. It is always valid UTF-8, may hold NUL, and is counted in characters. */
#ifndef VALUE_STRING_H
#define VALUE_STRING_H

#include "base/buffer.h"
#include "value/value.h"

typedef struct {
    size_t references;
    size_t length, capacity;
    size_t characters;
    size_t last_index,
        last_offset; /* of the character last asked for, as the next is usually near */
    char bytes[];    /* followed by a NUL */
} String;

static inline const String *string_of(const Value *value)
{
    return value->pointer;
}

Value string_new(const char *text, size_t length);

/* Frees the buffer. Fails if it is over the limit on text. */
Value string_take(Context *cx, Buffer *text);

/* On failure `string` is unchanged. */
bool string_extend(Context *cx, Value *string, const String *more);

bool string_may_hold(Context *cx, size_t length);
int string_compare(const String *a, const String *b);
bool string_contains(const String *whole, const String *part);
Value string_character(const Value *value, size_t index);
Value string_of_code(Context *cx, const Number *code); /* the character with that number */
Value string_reversed(const String *string);

#endif
