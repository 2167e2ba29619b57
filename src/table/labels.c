#include "table/labels.h"

static const char totals[] =
    "total|totals|subtotal|subtotals|sub-total|grandtotal|sum|overall|"
    "summe|summen|gesamt|insgesamt|gesamtsumme|gesamtbetrag|gesamtergebnis|zwischensumme|endsumme|"
    "zusammen|totaux|sous-total|somme|ensemble|totale|totali|subtotale|somma|totales|suma|soma|"
    "totais|totaal|subtotaal|eindtotaal|totalt|summa|delsumma|totalsumma|ialt|i alt|subtotalt|"
    "yhteensä|välisumma|kokku|kopā|iš viso|razem|ogółem|łącznie|celkem|součet|mezisoučet|spolu|"
    "összesen|ukupno|skupaj|toplam|samtals|σύνολο|συνολο|итого|итог|всего|общо|разом|всього|";

static const char balances[] =
    "closing balance|ending balance|opening balance|beginning balance|balance brought forward|"
    "balance carried forward|endsaldo|anfangssaldo|schlusssaldo|kontostand|alter kontostand|"
    "neuer kontostand|nouveau solde|ancien solde|solde final|solde initial|saldo final|"
    "saldo inicial|saldo finale|saldo iniziale|eindsaldo|beginsaldo|";

static Field bare(Field cell)
{
    cell = field_trimmed(cell);
    while (cell.length > 0 && (*cell.text == '*' || *cell.text == ' '))
        cell = (Field){cell.text + 1, cell.length - 1};
    while (cell.length > 0 && cell.text[cell.length - 1] &&
           strchr(":* ", cell.text[cell.length - 1]))
        cell.length--;
    return cell;
}

bool label_is_balance(Field cell)
{
    return field_is_among(bare(cell), balances);
}

static Field first_word(Field cell)
{
    size_t end = 0;
    while (end < cell.length && cell.text[end] != ' ' && cell.text[end] != ':' &&
           cell.text[end] != '(')
        end++;
    return (Field){cell.text, end};
}

static Field last_word(Field cell)
{
    size_t start = cell.length;
    while (start > 0 && cell.text[start - 1] != ' ')
        start--;
    return (Field){cell.text + start, cell.length - start};
}

bool label_is_total(Field cell)
{
    cell = bare(cell);
    return field_is_among(cell, totals) || label_is_balance(cell) ||
           field_is_among(first_word(cell), totals) || field_is_among(last_word(cell), totals);
}

static size_t word_hash(Field word)
{
    uint32_t hash = 0;
    for (size_t at = 0, size = 0; at < word.length; at += size) {
        uint32_t c = (unsigned char)word.text[at];
        size = c < 0x80 ? 1 : text_decode(word.text + at, word.length - at, &c);
        hash = (hash + (c < 0x80 ? c | 0x20 : field_fold(c))) * 0x9E3779B1U;
    }
    return hash >> 19;
}

bool label_is_total_sifted(const LabelSieve *sieve, Field cell)
{
    cell = bare(cell);
    return ((sieve->ends[word_hash(first_word(cell))] | sieve->ends[word_hash(last_word(cell))]) &
            LABEL_WORD) &&
           label_is_total(cell);
}

static uint32_t capital(uint32_t c)
{
    static const uint32_t distances[] = {0x20, 1, 0x50};
    for (size_t i = 0; i < COUNT_OF(distances); i++)
        if (c >= 0x80 && field_fold(c - distances[i]) == c)
            return c - distances[i];
    return c;
}

/* Notes the word with its first `capitals` letters in upper case. */
static void note_word(LabelSieve *sieve, Field word, size_t capitals, Buffer *spelled)
{
    spelled->length = 0;
    for (size_t at = 0, letters = 0; at < word.length; letters++) {
        uint32_t c = 0;
        at += text_decode(word.text + at, word.length - at, &c);
        text_encode(spelled, letters < capitals ? capital(c) : c);
    }
    const char *text = buffer_text(spelled);
    sieve->ends[label_hash(text)] |= LABEL_HEAD;
    sieve->ends[label_hash(text + spelled->length - 3)] |= LABEL_TAIL;
}

static void note_words(LabelSieve *sieve, const char *words)
{
    Buffer spelled = {0};
    for (const char *bar = NULL; (bar = strchr(words, '|')); words = bar + 1) {
        const Field word = {words, (size_t)(bar - words)};
        sieve->ends[word_hash(last_word(word))] |= LABEL_WORD;
        note_word(sieve, word, 0, &spelled);
        if (text_count_characters(word.text, word.length) < word.length) {
            note_word(sieve, word, 1, &spelled);
            note_word(sieve, word, SIZE_MAX, &spelled);
        }
    }
    buffer_free(&spelled);
}

void label_sieve_start(LabelSieve *sieve)
{
    *sieve = (LabelSieve){0};
    note_words(sieve, totals);
    note_words(sieve, balances);
}
