#include "table/encoding.h"

#include <errno.h>

#include "base/text.h"

enum { SEARCHED_BYTES = 1024 };

static const struct {
    const char *mark;
    Encoding encoding;
} marks[] = {
    {"\xFF\xFE\0\0", {"UTF-32LE", 4}}, {"\0\0\xFE\xFF", {"UTF-32BE", 4}},
    {"\xEF\xBB\xBF", {NULL, 3}},       {"\xFF\xFE", {"UTF-16LE", 2}},
    {"\xFE\xFF", {"UTF-16BE", 2}},
};

/* With no mark, UTF-16 shows by a zero half in its first character, or in its first line end. */
static const char *utf16_order(const char *bytes, size_t length)
{
    for (size_t at = 0; at + 1 < length; at += 2) {
        const int other_half = bytes[at] | bytes[at + 1];
        if ((bytes[at] == '\0') != (bytes[at + 1] == '\0') &&
            (at == 0 || other_half == '\n' || other_half == '\r'))
            return bytes[at] ? "UTF-16LE" : "UTF-16BE";
    }
    return NULL;
}

static const char *utf32_order(const char *bytes, size_t length)
{
    bool little = length >= 4, big = little;
    for (size_t at = 0; at + 3 < length; at += 4) {
        little &= (unsigned char)bytes[at + 2] <= 0x10 && !bytes[at + 3] && (at || !bytes[2]);
        big &= (unsigned char)bytes[at + 1] <= 0x10 && !bytes[at] && (at || !bytes[1]);
    }
    return little == big ? NULL : little ? "UTF-32LE" : "UTF-32BE";
}

/* Numbers with NULs between them can pass for UTF-16, which would join them into one. */
static bool is_numbers_with_nuls(const char *bytes, size_t length)
{
    bool alternates = true, has_line_end = false;
    for (size_t at = 0; at < length; at++) {
        if (bytes[at] && !strchr("0123456789.,- \t\r\n", bytes[at]))
            return false;
        alternates &= at == 0 || !bytes[at] != !bytes[at - 1];
        has_line_end |= bytes[at] == '\n' || bytes[at] == '\r';
    }
    return !alternates || !has_line_end;
}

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
    length = MIN_OF(length, SEARCHED_BYTES);
    *encoding = (Encoding){utf32_order(bytes, length), 0};
    if (!encoding->name && !is_numbers_with_nuls(bytes, length))
        encoding->name = utf16_order(bytes, length);
    const bool has_line = memchr(bytes, '\n', length) || memchr(bytes, '\r', length);
    return !more_may_come || length == SEARCHED_BYTES || (has_line && length > 1);
}

static bool is_utf8(const char *text, size_t length)
{
    uint32_t character = 0;
    for (size_t at = 0, size = 0; at + 3 < length; at += size)
        if ((size = text_decode(text + at, length - at, &character)) == 1 && character >= 0x80)
            return false;
    return true;
}

static bool holds_in(const char *name, const char *bytes, size_t length, const char *word)
{
    iconv_t converter = iconv_open(name, "UTF-8");
    if ((intptr_t)converter == -1)
        return false;
    Buffer from = {0}, spelled = {0};
    buffer_add(&from, word);
    const bool found = encoding_convert(converter, &from, &spelled) &&
                       memmem(bytes, length, spelled.bytes, spelled.length);
    buffer_free(&from);
    buffer_free(&spelled);
    iconv_close(converter);
    return found;
}

const char *encoding_holding(const char *bytes, size_t length, const char *word)
{
    static const char *const pages[] = {
        "WINDOWS-1252", "WINDOWS-1250", "WINDOWS-1251", "WINDOWS-1253",
        "WINDOWS-1254", "WINDOWS-1257", "WINDOWS-1255", "WINDOWS-1256",
        "ISO-8859-2",   "KOI8-R",       "MACINTOSH",    "CP850",
        "CP932",        "GB18030",      "BIG5",         "CP949",
    };
    if (!encoding_needs_mending(word, strlen(word)) || is_utf8(bytes, length))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(pages); i++)
        if (holds_in(pages[i], bytes, length, word))
            return i > 0 ? pages[i] : NULL;
    return NULL;
}

bool encoding_open(iconv_t *converter, const char *name)
{
    *converter = iconv_open("UTF-8", name);
    return (intptr_t)*converter != -1;
}

bool encoding_convert(iconv_t converter, Buffer *raw, Buffer *out)
{
    char *from = raw->bytes;
    size_t left = raw->length, room = 4 * left;
    char *to = buffer_reserve(out, room);
    const bool valid =
        left == 0 || iconv(converter, &from, &left, &to, &room) != (size_t)-1 || errno == EINVAL;
    out->length = (size_t)(to - out->bytes);
    buffer_drop(raw, raw->length - left);
    return valid;
}

/* Windows-1252 is Latin-1 but for these. Its five gaps become U+FFFD. */
static uint32_t windows_character(unsigned char byte)
{
    static const uint16_t characters[] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    return byte < 0xA0 ? characters[byte - 0x80] : byte;
}

/* The length of the ASCII at the start, up to any CR. */
static size_t plain_length(const char *text, size_t length)
{
    const uint64_t ones = UINT64_C(0x0101010101010101);
    size_t at = 0;
    for (uint64_t word = 0; at + sizeof word <= length; at += sizeof word) {
        memcpy(&word, text + at, sizeof word);
        if ((word | ((word ^ '\r' * ones) - ones)) & 0x80 * ones)
            break;
    }
    while (at < length && (signed char)text[at] >= 0 && text[at] != '\r')
        at++;
    return at;
}

bool encoding_append(Buffer *out, const char *text, size_t length, char lone_cr)
{
    bool guessed = false;
    buffer_reserve(out, length);
    for (size_t at = 0, size = 0; at < length; at += size) {
        uint32_t character = 0;
        if ((size = plain_length(text + at, length - at)) > 0 ||
            (size = text_decode(text + at, length - at, &character)) > 1) {
            buffer_append(out, text + at, size);
        } else if (text[at] != '\r') {
            text_encode(out, windows_character((unsigned char)text[at]));
            guessed = true;
        } else if (at + 1 == length || text[at + 1] != '\n') {
            buffer_put(out, lone_cr);
        }
    }
    return guessed;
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
