#include "table/row.h"

#include "base/memory.h"

/* Programs for DOS end their files with Ctrl-Z. */
#define END_OF_FILE "\x1A"

static bool lies_within(Field part, Field whole)
{
    const uintptr_t offset = (uintptr_t)part.text - (uintptr_t)whole.text;
    return offset <= whole.length && part.length <= whole.length - offset;
}

/* Fields keep their places in the line, which show how a table is aligned. */
Row row_copy(const Row *row)
{
    size_t size = row->whole.length;
    for (size_t i = 0; i < row->count; i++)
        size += lies_within(row->fields[i], row->whole) ? 0 : row->fields[i].length;
    Row copy = *row;
    copy.fields = memory_allocate((row->count + 1) * sizeof(Field) + size);
    char *text = (char *)(copy.fields + row->count + 1), *spare = text + row->whole.length;
    copy.whole.text = memcpy(text, row->whole.text, row->whole.length);
    for (size_t i = 0; i < row->count; i++) {
        const Field field = row->fields[i];
        if (lies_within(field, row->whole)) {
            copy.fields[i] = (Field){text + (field.text - row->whole.text), field.length};
        } else {
            copy.fields[i] = (Field){memcpy(spare, field.text, field.length), field.length};
            spare += field.length;
        }
    }
    return copy;
}

void row_free(Row *copy)
{
    free(copy->fields);
    *copy = (Row){0};
}

size_t row_filled_width(const Row *row)
{
    size_t width = row->count;
    while (width > 0 && field_is_blank(row->fields[width - 1]))
        width--;
    return width;
}

size_t row_filled_count(const Row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++)
        count += !field_is_blank(row->fields[i]);
    return count;
}

/* Markdown's ``` or ```csv. */
static bool is_fence(Field line)
{
    return line.length >= 3 && memcmp(line.text, "```", 3) == 0 && !field_has_digit(line);
}

bool row_is_rule(const Row *row)
{
    const Field line = row->whole;
    if (field_equals(line, field_of(END_OF_FILE)) || is_fence(line))
        return true;
    size_t run = 0, longest = 0;
    for (size_t at = 0; at < line.length;) {
        uint32_t c = 0;
        at += text_decode(line.text + at, line.length - at, &c);
        const bool is_stroke =
            c == '-' || c == '=' || c == '_' || c == '*' || (c >= 0x2500 && c < 0x2580);
        if (!is_stroke && (c == 0 || c >= 0x80 || !strchr("+|: \t,;", (int)c)))
            return false;
        run = is_stroke || c == ':' ? run + 1 : 0;
        longest = MAX_OF(longest, run);
    }
    return longest >= 3 || (longest > 0 && *line.text == '|');
}

bool row_is_comment(const Row *row)
{
    const Field line = field_trimmed(row->whole);
    if (line.length > 1 && line.text[0] == '/' && line.text[1] == '/')
        return line.length == 2 || line.text[2] == ' ';
    return line.length > 0 && *line.text == '#' &&
           (line.length == 1 || !text_is_digit(line.text[1]));
}
