/* The words that mark a row as a total, in the common European languages. */
#ifndef TABLE_LABELS_H
#define TABLE_LABELS_H

#include "table/row.h"

/* Whether the cell starts or ends with such a word, as "Total" and "Transactions Total" do. */
bool label_is_total(Field cell);

/* Whether it names a balance, as "Closing balance" does. */
bool label_is_balance(Field cell);

enum { LABEL_SIEVE_SIZE = 1 << 13 };

/* Every cell is searched, so most must be dismissed by their first and last three bytes alone. */
typedef struct {
    unsigned char ends[LABEL_SIEVE_SIZE];
} LabelSieve;

enum { LABEL_HEAD = 1, LABEL_TAIL = 2, LABEL_WORD = 4 };

void label_sieve_start(LabelSieve *sieve);

/* It ignores the bit that tells ASCII's capitals from its small letters. */
static inline size_t label_hash(const char *three)
{
    uint16_t two = 0;
    memcpy(&two, three, sizeof two);
    const uint32_t bytes = (two | (uint32_t)(unsigned char)three[2] << 16) | 0x202020U;
    return (bytes * 0x9E3779B1U) >> 19;
}

static inline bool label_may_be_total(const LabelSieve *sieve, Field cell)
{
    if (cell.length < 3 ||
        (*cell.text > '*' && *cell.text <= '9' && text_is_digit(cell.text[cell.length - 1])))
        return false;
    const char *last = cell.text + cell.length - 1;
    return (sieve->ends[label_hash(cell.text)] & LABEL_HEAD) ||
           (sieve->ends[label_hash(last - 2)] & LABEL_TAIL) || *last == ':' || *last == ' ' ||
           *cell.text == ' ' || *cell.text == '*';
}

/* label_is_total, for a cell that has passed that test. Most that are not fail on a hash. */
bool label_is_total_sifted(const LabelSieve *sieve, Field cell);

#endif
