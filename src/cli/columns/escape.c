/* Writing text from the data into rows of output and into JSON. */
#include "cli/columns/job.h"

static bool is_unsafe(uint32_t c)
{
    const uint32_t line_separator = 0x2028, paragraph_separator = 0x2029;
    return text_is_control(c) || c == line_separator || c == paragraph_separator;
}

static void escape(Buffer *out, Field text, bool is_json)
{
    for (size_t at = 0, size = 0; at < text.length; at += size) {
        uint32_t c = 0;
        size = text_decode(text.text + at, text.length - at, &c);
        if (c == '\\' || c == '\t' || c == '\n' || (c == '"' && is_json))
            buffer_printf(out, "\\%c", c == '\t' ? 't' : c == '\n' ? 'n' : (char)c);
        else if (is_unsafe(c))
            buffer_printf(out, is_json || c >= 0x80 ? "\\u%04x" : "\\x%02x", (unsigned)c);
        else
            text_encode(out, c);
    }
}

void escape_field(Buffer *out, Field text)
{
    escape(out, text, false);
}

void escape_json_string(Buffer *out, Field text)
{
    buffer_put(out, '"');
    escape(out, text, true);
    buffer_put(out, '"');
}

/* Takes one of the marks and the digits after it. False if the mark is there without digits. */
static bool take_part(const char **at, const char *end, const char *marks)
{
    if (*at == end || !**at || !strchr(marks, **at))
        return true;
    const bool is_signed = *marks == 'e' && end - *at > 1 && ((*at)[1] == '+' || (*at)[1] == '-');
    *at += 1 + is_signed;
    const size_t digits = text_leading_digits(*at, (size_t)(end - *at));
    *at += digits;
    return digits > 0;
}

static bool is_json_number(Field text)
{
    const char *end = text.text + text.length,
               *at = text.text + (text.length > 0 && *text.text == '-');
    const size_t digits = text_leading_digits(at, (size_t)(end - at));
    if (digits == 0 || (digits > 1 && *at == '0'))
        return false;
    at += digits;
    return take_part(&at, end, ".") && take_part(&at, end, "eE") && at == end;
}

void escape_json_value(Buffer *out, Field printed)
{
    if (is_json_number(printed))
        buffer_append(out, printed.text, printed.length);
    else
        escape_json_string(out, printed);
}
