/* A piece of a line, and the ways to compare it with a name. */
#ifndef TABLE_FIELD_H
#define TABLE_FIELD_H

#include "base/text.h"

typedef struct {
    const char *text;
    size_t length;
} Field;

static inline Field field_of(const char *text)
{
    return (Field){text, strlen(text)};
}

static inline bool field_holds(Field field, char byte)
{
    return memchr(field.text, byte, field.length) != NULL;
}

static inline bool field_equals(Field a, Field b)
{
    return a.length == b.length && memcmp(a.text, b.text, a.length) == 0;
}

static inline Excerpt field_excerpt(Field field)
{
    return text_excerpt(field.text, field.length);
}

Field field_trim_spaces(Field field);

/* Without spaces of any kind at its ends. */
static inline Field field_trimmed(Field field)
{
    const bool is_bare = field.length == 0 || ((signed char)field.text[0] > ' ' &&
                                               (signed char)field.text[field.length - 1] > ' ');
    return is_bare ? field : field_trim_spaces(field);
}

static inline bool field_is_blank(Field field)
{
    return field_trimmed(field).length == 0;
}

bool field_has_digit(Field field);
bool field_has_letter(Field field); /* of any alphabet */

/* Whether it starts with a digit, after any sign, bracket or currency sign. Dates do too. */
bool field_starts_numeric(Field field);

/* Whether it has the digits and the marks of a date such as 2/1/24 or 02 Jan 2024. */
bool field_is_date(Field field);
bool field_is_year(Field cell);

/* The lower case of Latin, Greek and Cyrillic letters, without depending on the locale. */
uint32_t field_fold(uint32_t character);

/* Whether it is one of the words, in any case. Each word of the list ends in a bar. */
bool field_is_among(Field field, const char *words);

typedef enum {
    NAME_DIFFERS,
    NAME_LOOSE, /* it has a unit or a mark more, as in Amount (EUR), or _ for a space */
    NAME_SAME,  /* apart from case and spacing */
} NameMatch;

/* False if their first characters alone show that the heading does not start with the name. */
static inline bool field_may_start(Field heading, Field name)
{
    if (heading.length == 0 || name.length == 0)
        return heading.length >= name.length;
    const char own = text_lower(*heading.text), wanted = text_lower(*name.text);
    return own == wanted || text_digit_value(own) == TEXT_NOT_A_DIGIT || (signed char)wanted < 0;
}

NameMatch field_match_name(Field heading, const char *name);

#endif
