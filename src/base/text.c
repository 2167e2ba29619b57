#include "base/text.h"

enum { EXCERPT_BYTES = 48 };

size_t text_decode(const char *text, size_t length, uint32_t *character)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char lead = (unsigned char)text[0];
    *character = lead < 0x80 ? lead : TEXT_REPLACEMENT;
    if (lead < 0xC2 || lead > 0xF4)
        return 1;
    const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    uint32_t code = lead & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if (i >= length || !text_continues_character(text[i]))
            return 1;
        code = code << 6 | ((unsigned char)text[i] & 0x3FU);
    }
    if (code < smallest[size] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return 1;
    *character = code;
    return size;
}

void text_encode(Buffer *out, uint32_t character)
{
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    int trailing = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    buffer_put(out, (char)(leads[trailing] | character >> (6 * trailing)));
    while (trailing-- > 0)
        buffer_put(out, (char)(0x80 | ((character >> (6 * trailing)) & 0x3F)));
}

size_t text_count_characters(const char *text, size_t length)
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !text_continues_character(text[i]);
    return count;
}

/* The main ranges only: wcwidth knows them all, but needs a UTF-8 locale to be installed and set.
 */
static size_t columns_of(uint32_t c)
{
    if ((c >= 0x300 && c < 0x370) || (c >= 0x200B && c <= 0x200F) || c == 0xFE0F || c == 0xFEFF)
        return 0;
    const bool wide = (c >= 0x1100 && c < 0x1160) || (c >= 0x2E80 && c < 0xD7A4) ||
                      (c >= 0xF900 && c < 0xFB00) || (c >= 0xFF01 && c <= 0xFF60) ||
                      (c >= 0x1F300 && c < 0x1FB00) || c >= 0x20000;
    return wide ? 2 : 1;
}

size_t text_columns(const char *text, size_t length)
{
    size_t columns = 0;
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        at += text_decode(text + at, length - at, &character);
        columns += columns_of(character);
    }
    return columns;
}

bool text_is_wide_space(uint32_t character)
{
    return character == 0xA0 || (character >= 0x2000 && character <= 0x200B) ||
           character == 0x202F || character == 0x205F || character == 0x3000 || character == 0xFEFF;
}

bool text_is_control(uint32_t character)
{
    const bool reorders_text = (character >= 0x202A && character <= 0x202E) ||
                               (character >= 0x2066 && character <= 0x2069);
    return character < 0x20 || (character >= 0x7F && character < 0xA0) || reorders_text;
}

static size_t append_visible_character(Buffer *out, const char *text, size_t length)
{
    uint32_t character = 0;
    const size_t size = text_decode(text, length, &character);
    if (size == 1 && (character == TEXT_REPLACEMENT || text_is_control(character)))
        buffer_printf(out, "\\x%02x", (unsigned char)*text);
    else if (text_is_control(character))
        buffer_printf(out, "\\u%04x", (unsigned)character);
    else
        buffer_append(out, text, size);
    return size;
}

void text_append_visible(Buffer *out, const char *text, size_t length)
{
    for (size_t at = 0; at < length;) {
        const size_t start = at;
        while (at < length && text[at] >= ' ' && text[at] <= '~')
            at++;
        buffer_append(out, text + start, at - start);
        if (at < length)
            at += append_visible_character(out, text + at, length - at);
    }
}

Excerpt text_excerpt(const char *text, size_t length)
{
    Buffer shown = {0};
    size_t at = 0;
    while (at < length && shown.length < EXCERPT_BYTES)
        at += append_visible_character(&shown, text + at, length - at);
    if (at < length)
        buffer_add(&shown, "...");
    Excerpt excerpt;
    memcpy(excerpt.text, buffer_text(&shown), shown.length + 1);
    buffer_free(&shown);
    return excerpt;
}

bool text_equals(const char *text, size_t length, const char *word)
{
    size_t i = 0;
    while (i < length && word[i] && text[i] == word[i])
        i++;
    return i == length && !word[i];
}

bool text_equals_folded(const char *text, size_t length, const char *word)
{
    size_t i = 0;
    while (i < length && word[i] && text_lower(text[i]) == text_lower(word[i]))
        i++;
    return i == length && !word[i];
}

bool text_is_among_folded(const char *text, size_t length, const char *words)
{
    while (*words) {
        const size_t size = strcspn(words, " ");
        size_t same = 0;
        while (size == length && same < size && text_lower(text[same]) == text_lower(words[same]))
            same++;
        if (size == length && same == size)
            return true;
        words += size + (words[size] == ' ');
    }
    return false;
}
