/* UTF-8, and ASCII classes that no locale can change. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/buffer.h"

enum { TEXT_REPLACEMENT = 0xFFFD, TEXT_NOT_A_DIGIT = 99 };

static inline bool text_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline size_t text_leading_digits(const char *text, size_t length)
{
    size_t count = 0;
    while (count < length && text_is_digit(text[count]))
        count++;
    return count;
}

static inline char text_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool text_is_letter(char c)
{
    return text_lower(c) >= 'a' && text_lower(c) <= 'z';
}

/* 0 to 35, or TEXT_NOT_A_DIGIT. */
static inline int text_digit_value(char c)
{
    if (text_is_digit(c))
        return c - '0';
    return text_is_letter(c) ? text_lower(c) - 'a' + 10 : TEXT_NOT_A_DIGIT;
}

static inline bool text_continues_character(char c)
{
    return ((unsigned char)c & 0xC0) == 0x80;
}

/* FNV-1a. */
static inline uint64_t text_hash(const char *text, size_t length)
{
    uint64_t hash = UINT64_C(14695981039346656037);
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)text[i]) * UINT64_C(1099511628211);
    return hash;
}

/* Reads one character and returns its size. A bad byte is TEXT_REPLACEMENT of size 1. */
size_t text_decode(const char *text, size_t length, uint32_t *character);
void text_encode(Buffer *out, uint32_t character);
size_t text_count_characters(const char *text, size_t length);

/* How many columns of a terminal the text takes. */
size_t text_columns(const char *text, size_t length);

/* Spaces outside ASCII, as word processors and spreadsheets write them. */
bool text_is_wide_space(uint32_t character);

/* The cent sign is left out, because it would change an amount's value. */
static inline bool text_is_currency(uint32_t c)
{
    return c == '$' || (c >= 0xA3 && c <= 0xA5) || (c >= 0x20A0 && c <= 0x20C0);
}

/* Whether a terminal might act on the character instead of showing it. */
bool text_is_control(uint32_t character);

/* Appends the text with control characters and bad bytes spelled as escapes. */
void text_append_visible(Buffer *out, const char *text, size_t length);

/* A user's text made fit for a message: visible, and cut if long. */
typedef struct {
    char text[96];
} Excerpt;

Excerpt text_excerpt(const char *text, size_t length);

/* Whether `text` is the C string `word`, exactly or apart from ASCII letter case. */
bool text_equals(const char *text, size_t length, const char *word);
bool text_equals_folded(const char *text, size_t length, const char *word);

/* The same for any of several words, which have one space between them. */
bool text_is_among_folded(const char *text, size_t length, const char *words);

#endif
