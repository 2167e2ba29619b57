#include "cli/wrap.h"

#include "base/text.h"

enum { TERM_INDENT = 2, BELOW_INDENT = 6, NARROWEST_TEXT = 36 };

static size_t last_line_columns(Buffer *out)
{
    const char *text = buffer_text(out);
    size_t start = out->length;
    while (start > 0 && text[start - 1] != '\n')
        start--;
    return text_columns(text + start, out->length - start);
}

static size_t start_line(Buffer *out, size_t indent)
{
    buffer_put(out, '\n');
    buffer_repeat(out, ' ', indent);
    return indent;
}

void wrap_text(Buffer *out, const char *text, size_t indent, size_t width)
{
    for (size_t column = last_line_columns(out); *text;) {
        if (*text == '\n') {
            text++;
            column = start_line(out, *text && *text != '\n' ? indent : 0);
            continue;
        }
        const size_t gap = strspn(text, " "), length = strcspn(text + gap, " \n");
        const size_t columns = text_columns(text + gap, length);
        const bool breaks = gap > 0 && column > indent && column + gap + columns > width;
        column = (breaks ? start_line(out, indent) : column + gap) + columns;
        buffer_append(out, text + (breaks ? gap : 0), length + (breaks ? 0 : gap));
        text += gap + length;
    }
}

void wrap_entry(Buffer *out, const char *term, const char *text, size_t column, size_t width)
{
    buffer_repeat(out, ' ', TERM_INDENT);
    wrap_text(out, term, BELOW_INDENT, width);
    const size_t used = last_line_columns(out);
    const size_t indent = column + NARROWEST_TEXT <= width ? column : BELOW_INDENT;
    if (used < indent)
        buffer_repeat(out, ' ', indent - used);
    else
        start_line(out, indent);
    wrap_text(out, text, indent, width);
    buffer_put(out, '\n');
}
