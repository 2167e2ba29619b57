#include "table/field.h"

static bool is_space(uint32_t c)
{
    return c == ' ' || c == '\t' || c == '\n' || text_is_wide_space(c);
}

Field field_trim_spaces(Field field)
{
    const char *start = NULL, *end = field.text;
    for (size_t at = 0, size = 0; at < field.length; at += size) {
        uint32_t c = (unsigned char)field.text[at];
        size = c < 0x80 ? 1 : text_decode(field.text + at, field.length - at, &c);
        if (!is_space(c)) {
            start = start ? start : field.text + at;
            end = field.text + at + size;
        }
    }
    return start ? (Field){start, (size_t)(end - start)} : (Field){field.text, 0};
}

bool field_has_digit(Field field)
{
    for (size_t i = 0; i < field.length; i++)
        if (text_is_digit(field.text[i]))
            return true;
    return false;
}

/* Takes the first character off. It is 0 at the end. */
static uint32_t take(Field *field)
{
    uint32_t c = 0;
    const size_t size = field->length ? text_decode(field->text, field->length, &c) : 0;
    *field = (Field){field->text + size, field->length - size};
    return c;
}

static bool is_letter(uint32_t c)
{
    return c < 0x80 ? text_is_letter((char)c) : c >= 0xC0 && (c < 0x2000 || c >= 0x3040);
}

bool field_has_letter(Field field)
{
    while (field.length > 0)
        if (is_letter(take(&field)))
            return true;
    return false;
}

bool field_starts_numeric(Field field)
{
    for (int taken = 0; taken < 4 && field.length > 0; taken++) {
        if (text_is_digit(*field.text))
            return true;
        const uint32_t c = take(&field);
        if (is_letter(c) || c == '/' || c == '[' || c == '#')
            return false;
    }
    return false;
}

bool field_is_year(Field cell)
{
    cell = field_trimmed(cell);
    return cell.length == 4 && text_leading_digits(cell.text, 4) == 4 &&
           (!memcmp(cell.text, "19", 2) || !memcmp(cell.text, "20", 2));
}

bool field_is_date(Field field)
{
    size_t marks = 0;
    field = field_trimmed(field);
    for (size_t i = 0; i < field.length; i++)
        marks += field.text[i] && strchr("/.- ", field.text[i]);
    return marks >= 2 && text_is_digit(*field.text) && text_is_digit(field.text[field.length - 1]);
}

uint32_t field_fold(uint32_t c)
{
    const bool upper = (c >= 'A' && c <= 'Z') || (c >= 0xC0 && c <= 0xDE && c != 0xD7) ||
                       (c >= 0x391 && c <= 0x3A9) || (c >= 0x410 && c <= 0x42F);
    const bool even_pairs =
        (c >= 0x100 && c < 0x130) || (c >= 0x132 && c < 0x138) || (c >= 0x14A && c < 0x178);
    const bool odd_pairs = (c >= 0x139 && c < 0x149) || (c >= 0x179 && c < 0x17F);
    if (even_pairs || odd_pairs)
        return c + (c % 2 == odd_pairs);
    return upper ? c + 0x20 : c >= 0x400 && c < 0x410 ? c + 0x50 : c;
}

/* Accents may be written as letters of their own or as marks after a letter, so both are dropped.
 */
static uint32_t without_accent(uint32_t c)
{
    static const char bases[] =
        "aaaaaa*ceeeeiiii*nooooo**uuuuy*yaaaaaaccccccccdd**eeeeeeeeeegggggggg"
        "hh**iiiiiiiii***jjkk*llllll****nnnnnn***oooooo**rrrrrrssssssss"
        "tttt**uuuuuuuuuuuuwwyyyzzzzzz";
    const bool is_listed = c >= 0xE0 && c - 0xE0 < sizeof bases - 1 && bases[c - 0xE0] != '*';
    return is_listed ? (uint32_t)bases[c - 0xE0] : c;
}

/* The next character of a name in lower case, with one space for any run of them. */
static uint32_t take_folded(Field *field, bool loosely)
{
    const uint32_t c = take(field);
    const bool spaces = is_space(c) || (loosely && c == '_');
    for (Field rest = *field; rest.length > 0; *field = rest) {
        const uint32_t next = take(&rest);
        if (!(spaces && is_space(next)) && !(loosely && next >= 0x300 && next < 0x370))
            break;
    }
    return spaces ? ' ' : loosely ? without_accent(field_fold(c)) : field_fold(c);
}

/* Takes the name off the start of the field, if it is there. */
static bool take_name(Field *field, Field name, bool loosely)
{
    while (name.length > 0)
        if (field->length == 0 || take_folded(field, loosely) != take_folded(&name, loosely))
            return false;
    return true;
}

bool field_is_among(Field field, const char *words)
{
    field = field_trimmed(field);
    const char first = text_lower((char)(field.length > 0 ? *field.text : '|'));
    for (const char *bar = NULL; (bar = strchr(words, '|')); words = bar + 1) {
        Field rest = field;
        if ((*words == first || (signed char)first < 0) &&
            take_name(&rest, (Field){words, (size_t)(bar - words)}, false) && rest.length == 0)
            return true;
    }
    return false;
}

static bool is_code(Field word)
{
    for (size_t i = 0; i < word.length; i++)
        if (word.text[i] < 'A' || word.text[i] > 'Z')
            return false;
    return word.length == 3;
}

/* What may follow a name: (EUR), [kg], in EUR, USD, €, or a mark such as a star. */
static bool is_unit(Field tail)
{
    const Field rest = field_trimmed(tail);
    const bool apart = rest.text > tail.text || (rest.length > 0 && *rest.text == '_');
    if (rest.length == 0 || *rest.text == '(' || *rest.text == '[' ||
        (rest.length > 3 && !memcmp(rest.text, "（", 3)))
        return true;
    if (!field_has_letter(rest) && !field_has_digit(rest))
        return !field_holds(rest, '%');
    const size_t joint = *rest.text == '_' || *rest.text == ',' || *rest.text == '/';
    const Field word = field_trimmed((Field){rest.text + joint, rest.length - joint});
    return (apart || joint) &&
           (is_code(word) || field_is_among(word, "euro|euros|") ||
            (word.length > 3 && field_is_among((Field){word.text, 2}, "in|en|") &&
             word.text[2] == ' '));
}

NameMatch field_match_name(Field heading, const char *name)
{
    const Field wanted = field_trimmed(field_of(name));
    Field rest = heading = field_trimmed(heading);
    if (!field_may_start(heading, wanted))
        return NAME_DIFFERS;
    if (take_name(&rest, wanted, false) && rest.length == 0)
        return NAME_SAME;
    while (heading.length > 0 && *heading.text && strchr("#*'\" ", *heading.text))
        take(&heading);
    return take_name(&heading, wanted, true) && is_unit(heading) ? NAME_LOOSE : NAME_DIFFERS;
}
