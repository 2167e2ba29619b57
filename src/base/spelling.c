#include "base/spelling.h"

#include <string.h>

#include "base/compiler.h"
#include "base/text.h"

enum { LONGEST_SUGGESTED = 24 };

/* Edits between two short names, with a swap of neighbours as one, and letter case as none. */
static unsigned distance(const char *a, size_t rows, const char *b, size_t columns)
{
    unsigned table[LONGEST_SUGGESTED + 1][LONGEST_SUGGESTED + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                table[i][j] = (unsigned)(i + j);
                continue;
            }
            const unsigned change =
                table[i - 1][j - 1] + (text_lower(a[i - 1]) != text_lower(b[j - 1]));
            table[i][j] = MIN_OF(change, MIN_OF(table[i - 1][j], table[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                table[i][j] = MIN_OF(table[i][j], table[i - 2][j - 2] + 1);
        }
    }
    return table[rows][columns];
}

static bool has_same_letters(const char *a, const char *b, size_t length)
{
    unsigned difference = 0;
    for (size_t i = 0; i < length; i++)
        difference ^= (unsigned char)(text_lower(a[i]) ^ text_lower(b[i]));
    return difference == 0;
}

static const char *digits_of(const char *word, size_t length)
{
    while (length > 0 && text_is_digit(word[length - 1]))
        length--;
    return word + length;
}

/* Short words lie so close together that only a swap or a letter left out is likely a slip. */
static bool is_likely_slip(const Spelling *search, const char *candidate, unsigned edits)
{
    const char *typed = search->typed;
    const size_t length = strlen(candidate);
    if (edits == 0 ||
        (edits == 1 && length == search->length && has_same_letters(typed, candidate, length)))
        return true;
    const char *digits = digits_of(typed, search->length);
    if (text_lower(*typed) != text_lower(*candidate) || search->length < 3 ||
        !text_equals(digits, (size_t)(typed + search->length - digits),
                     digits_of(candidate, length)))
        return false;
    if (search->length == 3)
        return length == 4 && strncmp(typed, candidate, 3) == 0;
    return search->length == 4 ? length == 5 : edits == 1 || search->length >= 8;
}

void spelling_consider(Spelling *search, const char *candidate)
{
    const size_t length = strlen(candidate);
    if (length > LONGEST_SUGGESTED || search->length > LONGEST_SUGGESTED)
        return;
    const unsigned edits = distance(search->typed, search->length, candidate, length);
    const size_t allowed = search->length < 2 ? 0 : search->length < 5 ? 1 : 2;
    /* A name that was cut short is likelier than one that was mistyped. */
    const unsigned score = 2 * edits + (strncmp(search->typed, candidate, search->length) != 0);
    if (edits > allowed || (search->cautious && !is_likely_slip(search, candidate, edits)))
        return;
    if (edits < length && (!search->nearest || score < search->score)) {
        search->nearest = candidate;
        search->score = score;
    }
}
