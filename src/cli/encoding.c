#include "cli/encoding.h"

#include <errno.h>

#include "cli/report.h"

enum { SEARCHED_BYTES = 1024 };

static const struct {
    const char *mark;
    Encoding encoding;
} marks[] = {
    {"\xFF\xFE\0\0", {"UTF-32LE", 4}}, {"\0\0\xFE\xFF", {"UTF-32BE", 4}},
    {"\xEF\xBB\xBF", {NULL, 3}},       {"\xFF\xFE", {"UTF-16LE", 2}},
    {"\xFE\xFF", {"UTF-16BE", 2}},
};

bool encoding_detect(const char *bytes, size_t length, bool more_may_come, Encoding *encoding)
{
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        *encoding = marks[i].encoding;
        const bool agrees =
            memcmp(bytes, marks[i].mark, MIN_OF(length, encoding->mark_length)) == 0;
        if (agrees && length >= encoding->mark_length)
            return true;
        if (agrees && more_may_come)
            return false;
    }
    /* With no mark, UTF-16 shows by a zero half in its first character, or in its first line end.
     */
    *encoding = (Encoding){NULL, 0};
    for (size_t at = 0; at + 1 < MIN_OF(length, SEARCHED_BYTES) && !encoding->name; at += 2) {
        const int other_half = bytes[at] | bytes[at + 1];
        if ((bytes[at] == '\0') != (bytes[at + 1] == '\0') &&
            (at == 0 || other_half == '\n' || other_half == '\r'))
            encoding->name = bytes[at] ? "UTF-16LE" : "UTF-16BE";
    }
    return length > 1 || !more_may_come;
}

bool encoding_open(iconv_t *converter, const char *name)
{
    *converter = iconv_open("UTF-8", name);
    return (intptr_t)*converter != -1 ||
           report_error("this system cannot convert %s: %s", name, strerror(errno));
}

bool encoding_convert(iconv_t converter, Buffer *raw, Buffer *out)
{
    char *from = raw->bytes;
    size_t left = raw->length, room = 3 * left;
    char *to = buffer_reserve(out, room);
    const bool valid =
        left == 0 || iconv(converter, &from, &left, &to, &room) != (size_t)-1 || errno == EINVAL;
    out->length = (size_t)(to - out->bytes);
    buffer_drop(raw, raw->length - left);
    return valid;
}

/* The upper half of Windows-1252, asked of iconv once. Its five gaps become U+FFFD. */
static const Buffer *windows_characters(void)
{
    static Buffer characters[128];
    if (characters[0].length > 0)
        return characters;
    iconv_t converter;
    if (!encoding_open(&converter, "WINDOWS-1252"))
        return NULL;
    Buffer raw = {0};
    for (size_t i = 0; i < COUNT_OF(characters); i++) {
        raw.length = 0;
        buffer_put(&raw, (char)(0x80 + i));
        if (!encoding_convert(converter, &raw, &characters[i]))
            text_encode(&characters[i], TEXT_REPLACEMENT);
    }
    buffer_free(&raw);
    iconv_close(converter);
    return characters;
}

bool encoding_mend(Buffer *out, const char *text, size_t length)
{
    buffer_reserve(out, length);
    for (size_t at = 0, size = 0; at < length; at += size) {
        const unsigned char byte = (unsigned char)text[at];
        uint32_t character = 0;
        size = byte < 0x80 ? 1 : text_decode(text + at, length - at, &character);
        if (byte < 0x80) {
            buffer_put(out, (char)(byte == '\r' ? '\n' : byte));
            size += byte == '\r' && at + 1 < length && text[at + 1] == '\n';
        } else if (size > 1) {
            buffer_append(out, text + at, size);
        } else {
            const Buffer *characters = windows_characters();
            if (!characters)
                return false;
            buffer_append(out, characters[byte - 0x80].bytes, characters[byte - 0x80].length);
        }
    }
    return true;
}

bool encoding_needs_mending(const char *text, size_t length)
{
    uint64_t seen = 0;
    size_t at = 0;
    for (uint64_t word = 0; at + sizeof word <= length; at += sizeof word) {
        memcpy(&word, text + at, sizeof word);
        seen |= word;
    }
    for (; at < length; at++)
        seen |= (unsigned char)text[at];
    return (seen & UINT64_C(0x8080808080808080)) || memchr(text, '\r', length);
}
