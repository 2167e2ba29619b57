#include "table/labels.h"

enum { LONGEST_BALANCE = 60 };

static const char totals[] =
    "total|totals|subtotal|subtotals|sub-total|grandtotal|sum|overall|"
    "summe|summen|gesamt|insgesamt|gesamtsumme|gesamtbetrag|gesamtergebnis|zwischensumme|endsumme|"
    "ergebnis|teilsumme|tagessumme|monatssumme|jahressumme|"
    "zusammen|totaux|sous-total|somme|ensemble|totale|totali|subtotale|somma|totales|suma|soma|"
    "totais|totaal|subtotaal|eindtotaal|totalt|summa|delsumma|totalsumma|ialt|i alt|subtotalt|"
    "yhteensä|välisumma|kokku|kopā|iš viso|razem|ogółem|łącznie|celkem|součet|mezisoučet|spolu|"
    "összesen|ukupno|skupaj|toplam|samtals|σύνολο|συνολο|итого|итог|всего|общо|разом|всього|"
    "合計|合计|総計|总计|總計|小計|小计|합계|소계|총계|المجموع|รวม|";

static const char openings[] =
    "opening balance|beginning balance|starting balance|previous balance|brought forward|"
    "balance brought forward|balance forward|anfangssaldo|eröffnungssaldo|alter kontostand|"
    "alter saldo|saldovortrag|ancien solde|solde initial|solde précédent|"
    "solde en début de période|saldo inicial|saldo anterior|saldo iniziale|beginsaldo|"
    "ingående saldo|inngående saldo|alkusaldo|algsaldo|saldo początkowe|počáteční zůstatek|"
    "входящий остаток|saldo awal|";

static const char closings[] =
    "closing balance|ending balance|end balance|available balance|carried forward|"
    "balance carried forward|balance as of|balance as at|endsaldo|schlusssaldo|kontostand|"
    "neuer kontostand|neuer saldo|tagessaldo|nouveau solde|solde final|solde au|"
    "solde en fin de période|saldo final|saldo do dia|s a l d o|saldo finale|saldo al|eindsaldo|"
    "utgående saldo|loppusaldo|lõppsaldo|saldo końcowe|konečný zůstatek|исходящий остаток|"
    "saldo akhir|";

static const char statistics[] =
    "average|avg|mean|median|min|minimum|maximum|stdev|durchschnitt|mittelwert|moyenne|promedio|"
    "gemiddelde|";

/* These are also the names of people and things. */
static const char weak_statistics[] = "max|count|media|";

static Field bare(Field cell)
{
    cell = field_trimmed(cell);
    while (cell.length > 0 && (*cell.text == '*' || *cell.text == ' ' || *cell.text == '#'))
        cell = (Field){cell.text + 1, cell.length - 1};
    while (cell.length > 0 && cell.text[cell.length - 1] &&
           strchr(":* ", cell.text[cell.length - 1]))
        cell.length--;
    return cell;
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

/* Takes off the last word, if it could be part of "as of 31 Jan 2024". */
static bool drop_word_of_date(Field *cell)
{
    const Field word = last_word(*cell);
    if (word.text == cell->text || (word.length > 3 && !text_is_digit(*word.text)))
        return false;
    *cell = field_trimmed((Field){cell->text, cell->length - word.length});
    return true;
}

static LabelKind kind_of_balance(Field cell)
{
    const bool is_dated = field_has_digit(cell) && cell.length < LONGEST_BALANCE;
    do {
        if (field_is_among(cell, openings))
            return LABEL_OPENING;
        if (field_is_among(cell, closings))
            return LABEL_CLOSING;
    } while (is_dated && drop_word_of_date(&cell));
    return LABEL_NONE;
}

LabelKind label_kind(Field cell)
{
    cell = bare(cell);
    if (field_is_among(cell, totals) || field_is_among(first_word(cell), totals) ||
        field_is_among(last_word(cell), totals))
        return LABEL_TOTAL;
    return field_is_among(cell, statistics)        ? LABEL_STATISTIC
           : field_is_among(cell, weak_statistics) ? LABEL_WEAK_STATISTIC
                                                   : kind_of_balance(cell);
}

static uint32_t word_hash(Field word)
{
    uint32_t hash = 0;
    for (size_t at = 0, size = 0; at < word.length; at += size) {
        uint32_t c = (unsigned char)word.text[at];
        size = c < 0x80 ? 1 : text_decode(word.text + at, word.length - at, &c);
        hash = (hash + (c < 0x80 ? c | 0x20 : field_fold(c))) * 0x9E3779B1U;
    }
    return hash;
}

/* A word takes two places, so that another rarely passes for it. */
static size_t place_of(uint32_t hash, bool is_second)
{
    return (is_second ? hash >> 6 : hash >> 19) % LABEL_SIEVE_SIZE;
}

static bool has_word(const LabelSieve *sieve, Field word, unsigned where)
{
    const uint32_t hash = word_hash(word);
    return sieve->ends[place_of(hash, false)] & sieve->ends[place_of(hash, true)] & where;
}

LabelKind label_kind_sifted(const LabelSieve *sieve, Field cell)
{
    cell = bare(cell);
    const Field first = first_word(cell);
    return has_word(sieve, first, SIEVE_FIRST_WORD) ||
                   (first.length < cell.length && has_word(sieve, last_word(cell), SIEVE_LAST_WORD))
               ? label_kind(cell)
               : LABEL_NONE;
}

static uint32_t capital(uint32_t c)
{
    static const uint32_t distances[] = {0x20, 1, 0x50};
    for (size_t i = 0; i < COUNT_OF(distances); i++)
        if (c >= 0x80 && field_fold(c - distances[i]) == c)
            return c - distances[i];
    return c;
}

/* Notes the word with its first `capitals` letters in upper case. One of three bytes is padded. */
static void note_ends(LabelSieve *sieve, Field word, size_t capitals, bool may_be_last)
{
    Buffer spelled = {0};
    buffer_put(&spelled, ' ');
    for (size_t at = 0, letters = 0; at < word.length; letters++) {
        uint32_t c = 0;
        at += text_decode(word.text + at, word.length - at, &c);
        text_encode(&spelled, letters < capitals ? capital(c) : c);
    }
    sieve->ends[label_hash(spelled.bytes + spelled.length - 4)] |= may_be_last ? SIEVE_TAIL : 0;
    for (const char *after = " :("; *after; after++, spelled.length--) {
        buffer_put(&spelled, *after);
        sieve->ends[label_hash(spelled.bytes + 1)] |= SIEVE_HEAD;
    }
    buffer_free(&spelled);
}

static void note_words(LabelSieve *sieve, const char *words, bool may_be_last)
{
    const unsigned char where = SIEVE_FIRST_WORD | (may_be_last ? SIEVE_LAST_WORD : 0);
    for (const char *bar = NULL; (bar = strchr(words, '|')); words = bar + 1) {
        const Field word = {words, (size_t)(bar - words)};
        const uint32_t hash = word_hash(first_word(word));
        sieve->ends[place_of(hash, false)] |= where;
        sieve->ends[place_of(hash, true)] |= where;
        note_ends(sieve, word, 0, may_be_last);
        if (text_count_characters(word.text, word.length) < word.length) {
            note_ends(sieve, word, 1, may_be_last);
            note_ends(sieve, word, SIZE_MAX, may_be_last);
        }
    }
}

void label_sieve_start(LabelSieve *sieve)
{
    *sieve = (LabelSieve){0};
    const char *const lists[] = {totals, openings, closings, statistics, weak_statistics};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        note_words(sieve, lists[i], lists[i] == totals);
    for (const char *mark = " *#:"; *mark; mark++)
        sieve->ends[(unsigned char)*mark] |= SIEVE_MARK;
}
