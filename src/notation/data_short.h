/* The commonest form of a number in data: a sign, up to 18 digits, and a decimal mark. */
#ifndef NOTATION_DATA_SHORT_H
#define NOTATION_DATA_SHORT_H

#include "notation/data.h"

/* The value is `mantissa` / 10^`scale`. */
typedef struct {
    int64_t mantissa;
    unsigned scale;
} ShortData;

/* Returns where it stopped, or NULL if the text does not start with such a number. */
static inline const char *data_scan_short(const char *at, const char *end, const DataStyle *style,
                                          ShortData *found)
{
    const char point = style->mark == DECIMAL_MARK_COMMA ? ',' : '.';
    const bool negative = at < end && *at == '-';
    const char *first = at += negative;
    uint64_t size = 0;
    for (; at < end && text_is_digit(*at); at++)
        size = 10 * size + (uint64_t)(*at - '0');
    unsigned scale = 0;
    if (at > first && at < end && *at == point)
        for (at++; at < end && text_is_digit(*at); at++, scale++)
            size = 10 * size + (uint64_t)(*at - '0');
    const bool doubtful = scale == 3 && style->mark == DECIMAL_MARK_UNKNOWN && *first != '0' &&
                          at - first <= 7 && !style->saw_doubtful_point;
    *found = (ShortData){(int64_t)(negative ? -size : size), scale};
    return at == first || at - first > DECIMAL_MAX_SCALE || doubtful ? NULL : at;
}

/* Under a limit of this many digits or more, no sum of such numbers can be refused. */
enum { DATA_SAFE_DIGITS = 80 };

enum { DATA_WORD_BYTES = 8 };

#define EVERY_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

/* The bytes as an integer, with the first of them lowest. */
static inline uint64_t data_load(const char *text, size_t size)
{
    uint64_t word = 0;
    memcpy(&word, text, size);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    return word;
}

/*
 * Reads the first 1 to 8 bytes of a word all at once, so that no branch depends on their number.
 * They take no sign. False if data_scan_short must decide.
 */
static inline bool data_read_word(uint64_t word, size_t length, const DataStyle *style,
                                  ShortData *found)
{
    uint64_t digits = (word ^ EVERY_BYTE('0')) << 8 * (DATA_WORD_BYTES - length);
    const uint64_t others = ((digits + EVERY_BYTE(0x76)) | digits) & EVERY_BYTE(0x80);
    found->scale = 0;
    if (others) {
        const uint64_t unit = others >> 7;
        const uint64_t point = (style->mark == DECIMAL_MARK_COMMA ? ',' : '.') ^ '0';
        found->scale = (unsigned)__builtin_clzll(others) / 8;
        if ((others & (others - 1)) || (digits & unit * 0xFF) != unit * point || length == 1 ||
            (found->scale == 3 && style->mark == DECIMAL_MARK_UNKNOWN))
            return false;
        digits = (digits & -(unit << 8)) | (digits & (unit - 1)) << 8;
    }
    /* Neighbours are joined into pairs, then fours, then all eight. */
    digits = (digits * 10 + (digits >> 8)) & UINT64_C(0x00FF00FF00FF00FF);
    digits = (digits * 100 + (digits >> 16)) & UINT64_C(0x0000FFFF0000FFFF);
    found->mantissa = (int64_t)((digits * 10000 + (digits >> 32)) & UINT32_MAX);
    return true;
}

/* Whether the whole text is such a number. */
static ALWAYS_INLINE bool data_read_short(const char *text, size_t length, const DataStyle *style,
                                          ShortData *found)
{
    const bool negative = length > 0 && *text == '-';
    const size_t size = length - negative;
    if (size >= 4 && size <= DATA_WORD_BYTES) {
        const uint64_t word = data_load(text + negative, 4) | data_load(text + length - 4, 4)
                                                                  << 8 * (size - 4);
        if (data_read_word(word, size, style, found)) {
            found->mantissa = negative ? -found->mantissa : found->mantissa;
            return true;
        }
    }
    return length > 0 && data_scan_short(text, text + length, style, found) == text + length;
}

/* Reads such a number and the LF after it. Returns what follows, or NULL. */
static inline const char *data_read_line(const char *at, const char *end, const DataStyle *style,
                                         ShortData *found)
{
    if (LIKELY(end - at > DATA_WORD_BYTES)) {
        const bool negative = *at == '-';
        const uint64_t word = data_load(at + negative, DATA_WORD_BYTES),
                       ends = word ^ EVERY_BYTE('\n');
        const uint64_t zeros = (ends - EVERY_BYTE(1)) & ~ends & EVERY_BYTE(0x80);
        const size_t length = zeros ? (size_t)__builtin_ctzll(zeros) / 8 : 0;
        if (length > 0 && data_read_word(word, length, style, found)) {
            found->mantissa = negative ? -found->mantissa : found->mantissa;
            return at + negative + length + 1;
        }
    }
    const char *stop = data_scan_short(at, end, style, found);
    return stop && stop < end && *stop == '\n' ? stop + 1 : NULL;
}

#endif
