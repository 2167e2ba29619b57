/* The words that mark a row as a total or a balance, in many languages. */
#ifndef TABLE_LABELS_H
#define TABLE_LABELS_H

#include "table/row.h"

/* Of two in one row, the later kind counts. */
typedef enum {
    LABEL_NONE,
    LABEL_WEAK_STATISTIC, /* such as "Max", which is one only below another */
    LABEL_STATISTIC,      /* such as "Average" */
    LABEL_TOTAL,          /* it starts or ends with such a word, as "Transactions Total" does */
    LABEL_OPENING,        /* a balance */
    LABEL_CLOSING,
} LabelKind;

typedef struct {
    LabelKind kind;
    Field text;
} Label;

LabelKind label_kind(Field cell);

static inline bool label_is_total(Field cell)
{
    return label_kind(cell) >= LABEL_TOTAL;
}

static inline bool label_is_balance(Field cell)
{
    return label_kind(cell) >= LABEL_OPENING;
}

enum { LABEL_SIEVE_SIZE = 1 << 13 };

/* Every cell is searched, so most must be dismissed by their first and last four bytes alone. */
typedef struct {
    unsigned char ends[LABEL_SIEVE_SIZE];
} LabelSieve;

enum { SIEVE_HEAD = 1, SIEVE_TAIL = 2, SIEVE_FIRST_WORD = 4, SIEVE_LAST_WORD = 8, SIEVE_MARK = 16 };

void label_sieve_start(LabelSieve *sieve);

/* It ignores the bit that tells ASCII's capitals from its small letters. */
static inline size_t label_hash(const char *four)
{
    uint32_t bytes = 0;
    memcpy(&bytes, four, sizeof bytes);
    return ((bytes | 0x20202020U) * 0x9E3779B1U) >> 19;
}

static inline bool label_is_possible(const LabelSieve *sieve, Field cell)
{
    if (cell.length < 3)
        return false;
    const char *last = cell.text + cell.length - 1;
    const unsigned head = (unsigned char)*cell.text, tail = (unsigned char)*last;
    if (head - '+' <= '9' - '+' && text_is_digit(*last))
        return false;
    if (cell.length == 3)
        return sieve->ends[label_hash((const char[]){cell.text[0], cell.text[1], *last, ' '})] &
               SIEVE_HEAD;
    return (sieve->ends[label_hash(cell.text)] & SIEVE_HEAD) |
           (sieve->ends[label_hash(last - 3)] & SIEVE_TAIL) | (sieve->ends[head] & SIEVE_MARK) |
           (sieve->ends[tail] & SIEVE_MARK);
}

/* label_kind, for a cell that has passed that test. Most that are no label fail on a hash. */
LabelKind label_kind_sifted(const LabelSieve *sieve, Field cell);

#endif
