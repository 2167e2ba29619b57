#include "cli/report.h"

#include <stdlib.h>
#include <unistd.h>

#include "cli/output.h"

static ColorChoice color_choice;
static const char *typed_source_name;

void report_choose_color(ColorChoice choice)
{
    color_choice = choice;
}

bool report_has_color(void)
{
    if (color_choice != COLOR_AUTO)
        return color_choice == COLOR_ALWAYS;
    const char *refusal = getenv("NO_COLOR"), *terminal = getenv("TERM");
    return !(refusal && *refusal) && terminal && strcmp(terminal, "dumb") != 0 &&
           isatty(STDERR_FILENO);
}

void report_for_prompt(const char *typed_source)
{
    typed_source_name = typed_source;
}

static void draw_excerpt(Buffer *out, const CalxMessage *message, const char *paint,
                         const char *plain)
{
    const char *line = message->excerpt, *mark = line + message->mark_start;
    const size_t marked = message->mark_end - message->mark_start;
    buffer_printf(out, "  %.*s%s%.*s%s%s\n  ", (int)message->mark_start, line, paint, (int)marked,
                  mark, plain, mark + marked);
    buffer_repeat(out, ' ', text_columns(line, message->mark_start));
    buffer_printf(out, "%s^", paint);
    buffer_repeat(out, '~', MAX_OF(text_columns(mark, marked), 1) - 1);
    buffer_printf(out, "%s\n", plain);
}

/* Turns spaces into line breaks, where the terminal would break in the middle of a word. */
static void wrap(Buffer *out, size_t invisible)
{
    const size_t width = output_screen().columns;
    for (size_t start = 0, space = 0, at = 0; at < out->length; at++) {
        if (out->bytes[at] != ' ' && out->bytes[at] != '\n')
            continue;
        if (space > start &&
            text_columns(out->bytes + start, at - start) > width + (start ? 0 : invisible)) {
            out->bytes[space] = '\n';
            start = space + 1;
        }
        space = at;
    }
}

void report_message(const CalxMessage *message, const char *lead, const char *advice)
{
    const bool is_warning = message->status == CALX_OK, colored = report_has_color();
    const char *paint = !colored ? "" : is_warning ? "\033[1;33m" : "\033[1;31m";
    const char *plain = colored ? "\033[0m" : "";
    Buffer out = {0};
    buffer_add(&out, typed_source_name ? "" : "calx: ");
    if (message->source && !(typed_source_name && strcmp(message->source, typed_source_name) == 0))
        buffer_printf(&out, "%s:%ld:%ld: ", message->source, message->line, message->column);
    buffer_printf(&out, "%s%s:%s %s%s%s\n", paint, is_warning ? "warning" : "error", plain,
                  lead ? lead : "", message->text, advice ? advice : "");
    if (typed_source_name)
        wrap(&out, strlen(paint) + strlen(plain));
    if (message->source)
        draw_excerpt(&out, message, paint, plain);
    output_flush();
    output_write_all(STDERR_FILENO, out.bytes, out.length);
    buffer_free(&out);
}

void report_plainly(UNUSED void *context, const CalxMessage *message)
{
    report_message(message, NULL, NULL);
}

PRINTF_LIKE(2, 0)
static void report_formatted(CalxStatus status, const char *format, va_list values)
{
    Buffer text = {0};
    buffer_vprintf(&text, format, values);
    report_message(&(CalxMessage){.status = status, .text = buffer_text(&text)}, NULL, NULL);
    buffer_free(&text);
}

bool report_error(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    report_formatted(CALX_ERROR, format, values);
    va_end(values);
    return false;
}

void report_warning(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    report_formatted(CALX_OK, format, values);
    va_end(values);
}
