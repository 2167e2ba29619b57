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

void spelling_consider(Spelling *search, const char *candidate)
{
    const size_t length = strlen(candidate);
    if (length > LONGEST_SUGGESTED || search->length > LONGEST_SUGGESTED)
        return;
    const unsigned edits = distance(search->typed, search->length, candidate, length);
    const size_t allowed = search->length < 2 ? 0 : search->length < 5 ? 1 : 2;
    /* A name that was cut short is likelier than one that was mistyped. */
    const unsigned score = 2 * edits + (strncmp(search->typed, candidate, search->length) != 0);
    if (edits <= allowed && edits < length && (!search->nearest || score < search->score)) {
        search->nearest = candidate;
        search->score = score;
    }
}
