#include "notation/data_cell.h"

#include "notation/literal.h"
#include "notation/size.h"

enum { LONGEST_WORD = 8, LONGEST_NOTE = 5 };

static size_t length_of(const DataCell *cell)
{
    return (size_t)(cell->end - cell->start);
}

static size_t last_character(const char *start, const char *end, uint32_t *character)
{
    const char *last = end - 1;
    while (last > start && end - last < 4 && text_continues_character(*last))
        last--;
    if (last + text_decode(last, (size_t)(end - last), character) == end)
        return (size_t)(end - last);
    *character = TEXT_REPLACEMENT;
    return 1;
}

static bool is_word_character(uint32_t c)
{
    if (c < 0x80)
        return text_is_letter((char)c);
    return !data_is_space(c) && !data_is_minus(c) && !currency_of_sign(c);
}

/* Exports from right-to-left lands put these around their numbers. */
static bool is_direction_mark(uint32_t c)
{
    return c == 0x200E || c == 0x200F || (c >= 0x202A && c <= 0x202E);
}

static bool take_sign(DataCell *cell, bool negative)
{
    cell->signs++;
    cell->negative = negative;
    return true;
}

/* A sign and a code, as in $5 USD, are one unit. */
static bool take_currency(DataCell *cell, Currency currency)
{
    const Currency before = cell->currency;
    const bool completes = before && before != currency && MIN_OF(before, currency) < 0x80;
    cell->units += currency && !completes;
    cell->currency = MAX_OF(before, currency);
    return currency != 0;
}

static bool take_character(DataCell *cell, uint32_t c)
{
    if (c == '+' || data_is_minus(c))
        return take_sign(cell, c != '+');
    return data_is_space(c) || is_direction_mark(c) || take_currency(cell, currency_of_sign(c));
}

static size_t take_leading_word(DataCell *cell)
{
    const size_t length = length_of(cell);
    size_t size = 0;
    for (uint32_t c = 0; size < MIN_OF(length, LONGEST_WORD);) {
        const size_t more = text_decode(cell->start + size, length - size, &c);
        if (!is_word_character(c))
            break;
        size += more;
    }
    size += size < length && cell->start[size] == '$';
    if (!take_currency(cell, currency_named(cell->start, size)))
        return 0;
    /* The point of Rs.500 belongs to the name, but that of USD.50 does not. */
    const bool is_short_form = cell->start[size - 1] >= 'a' && cell->start[size - 1] <= 'z';
    return size + (is_short_form && size < length && cell->start[size] == '.');
}

/* Japan's code page has the yen where others have a backslash. R is the rand only before cents. */
static Currency currency_of_letter(const DataCell *cell, uint32_t c)
{
    const size_t length = length_of(cell);
    if (c == '\\' && length > 3 && text_is_digit(cell->start[1]))
        return currency_of_sign(0xA5);
    const bool is_rand = c == 'R' && length > 4 &&
                         (cell->start[1] == ' ' || text_is_digit(cell->start[1])) &&
                         (cell->end[-3] == '.' || cell->end[-3] == ',');
    return is_rand ? currency_named("ZAR", 3) : 0;
}

/* Returns how many bytes it took. Spreadsheets put an apostrophe before a sign to keep it text. */
static size_t take_head(DataCell *cell)
{
    uint32_t c = 0;
    const size_t size = text_decode(cell->start, length_of(cell), &c);
    if (c == '(') {
        cell->open_brackets++;
        return take_sign(cell, true);
    }
    if (c == '\'' && length_of(cell) > 1 && (cell->start[1] == '-' || cell->start[1] == '+'))
        return 1;
    if (take_character(cell, c) || take_currency(cell, currency_of_letter(cell, c)))
        return size;
    return is_word_character(c) ? take_leading_word(cell) : 0;
}

/* du, df and ls write 4.0K for KiB and 4.1k for kB, and free writes 1.4Gi. */
static int64_t bytes_in(const char *word, size_t length, bool touches)
{
    const SizeUnit *unit = word[length - 1] == 'B' ? size_unit_like(word, length) : NULL;
    if (unit)
        return unit->bytes;
    if (text_equals(word, length, "B") || text_equals_folded(word, length, "bytes"))
        return 1;
    for (size_t i = 0; i < SIZE_BINARY_UNITS; i++)
        if (length <= 2 && (touches || length == 2) && !memcmp(word, size_units[i].name, length))
            return size_units[i].bytes;
    return touches && text_equals(word, length, "k") ? 1000 : 0;
}

static bool take_size(DataCell *cell, const char *word, size_t length)
{
    const int64_t bytes = bytes_in(word, length, text_is_digit(word[-1]));
    if (!bytes)
        return false;
    cell->bytes = bytes;
    cell->bare_letter = (char)(length == 1 && bytes > 1 ? *word : '\0');
    cell->units++;
    return true;
}

/* German statements write Soll and Haben as one letter, after an amount with two decimals. */
static bool take_debit_or_credit(DataCell *cell, const char *word, size_t length)
{
    const char *after = word - (word[-1] == ' ');
    if (length == 1 && (*word == 'S' || *word == 'H' || *word == 'D' || *word == 'C'))
        return after - cell->start > 3 && (after[-3] == ',' || after[-3] == '.') &&
               take_sign(cell, *word == 'S' || *word == 'D');
    const bool debit = text_equals_folded(word, length, "dr") || text_equals(word, length, "DB");
    return (debit || text_equals_folded(word, length, "cr")) && take_sign(cell, debit);
}

static size_t take_trailing_word(DataCell *cell)
{
    const char *end = cell->end - (cell->end[-1] == '.'), *word = end;
    for (uint32_t c = 0; word > cell->start && end - word < LONGEST_WORD;) {
        const size_t size = last_character(cell->start, word, &c);
        if (!is_word_character(c) && !(c == '$' && word == end))
            break;
        word -= size;
    }
    const size_t length = (size_t)(end - word);
    const bool taken = length > 0 && word > cell->start &&
                       (take_size(cell, word, length) || take_debit_or_credit(cell, word, length) ||
                        take_currency(cell, currency_named(word, length)));
    return taken ? (size_t)(cell->end - word) : 0;
}

/* In 5,- and 5.– the dash stands for no cents, and is no sign. */
static size_t no_cents_length(const DataCell *cell)
{
    const char *at = cell->end;
    uint32_t c = 0;
    size_t size = 0;
    while (at > cell->start && (size = last_character(cell->start, at, &c)) && data_is_minus(c))
        at -= size;
    return at < cell->end && (c == '.' || c == ',') ? (size_t)(cell->end - at) : 0;
}

static bool has_base_prefix(const DataCell *cell)
{
    return length_of(cell) > 2 && *cell->start == '0' && literal_prefix_base(cell->start[1]) == 16;
}

/* A mark that touches the digits and points to a note, as in 50*, 158(P) and 200[12]. */
static size_t note_length(const DataCell *cell)
{
    const char *at = cell->end - 1;
    if (*at == ']')
        while (at > cell->start && cell->end - at < LONGEST_NOTE &&
               (*at == ']' || text_digit_value(*at) != TEXT_NOT_A_DIGIT))
            at--;
    else if (*at == ')' && length_of(cell) > 3 && at[-1] && strchr("pPrReE", at[-1]))
        at -= 2;
    const char opening = (char)(cell->end[-1] == ']' ? '[' : cell->end[-1] == ')' ? '(' : '*');
    return at > cell->start && *at == opening && text_is_digit(at[-1]) ? (size_t)(cell->end - at)
                                                                       : 0;
}

static size_t take_tail(DataCell *cell)
{
    if (text_is_digit(cell->end[-1]))
        return 0;
    uint32_t c = 0;
    const size_t size = last_character(cell->start, cell->end, &c);
    size_t taken = no_cents_length(cell) + note_length(cell);
    if (taken || (!has_base_prefix(cell) && (taken = take_trailing_word(cell))))
        return taken;
    cell->open_brackets -= c == ')';
    cell->units += c == '%';
    cell->percent |= c == '%';
    return c == ')' || c == '%' || take_character(cell, c) ? size : 0;
}

DataCell data_peel(const char *text, size_t length)
{
    const size_t quote = length > 2 && *text == '\'' && text[length - 1] == '\'';
    DataCell cell = {.start = text + quote, .end = text + length - quote};
    for (size_t size = 1; size > 0 && cell.start < cell.end && !text_is_digit(*cell.start);)
        cell.start += size = take_head(&cell);
    for (size_t size = 1; size > 0 && cell.start < cell.end;)
        cell.end -= size = take_tail(&cell);
    return cell;
}

bool data_is_missing(const DataCell *cell)
{
    static const char *const words[] = {"na",   "n/a",   "n.a.", "#n/a", "nan", "null", "none",
                                        "\\n",  ".",     "..",   "...",  "…",   ":",    "—",
                                        "?",    "nd",    "n.d.", "n/d",  "*",   "**",   "***",
                                        "****", "*****", "[x]",  "[c]",  "[z]"};
    if (cell->start == cell->end)
        return cell->open_brackets == 0 && (cell->negative || cell->signs + cell->units == 0);
    if (cell->signs + cell->units > 0 || length_of(cell) > 5 || text_is_digit(*cell->start))
        return false;
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (text_equals_folded(cell->start, length_of(cell), words[i]))
            return true;
    return false;
}
