#include "cli/report.h"

#include <stdlib.h>
#include <unistd.h>

#include "cli/output.h"
#include "cli/wrap.h"

enum { EXCERPT_INDENT = 2, NARROWEST = 16 };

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
    const char *refusal = getenv("NO_COLOR");
    return !(refusal && *refusal) && output_obeys_escapes() && isatty(STDERR_FILENO);
}

void report_for_prompt(const char *typed_source)
{
    typed_source_name = typed_source;
}

/* The line of a message, in its three parts. */
typedef struct {
    const char *start, *mark, *mark_end, *end;
} Window;

static size_t columns_between(const char *from, const char *to)
{
    return text_columns(from, (size_t)(to - from));
}

/* Where the text from `from` has filled `room` columns. */
static const char *cut_after(const char *from, const char *to, size_t room)
{
    for (uint32_t character = 0; from < to;) {
        const size_t size = text_decode(from, (size_t)(to - from), &character);
        if (text_columns(from, size) > room)
            break;
        room -= text_columns(from, size);
        from += size;
    }
    return from;
}

/* A line that the terminal wrapped would part from its marks, so the ends are cut to fit. */
static Window fit(Window line, size_t width)
{
    if (width < NARROWEST || columns_between(line.start, line.end) + EXCERPT_INDENT <= width)
        return line;
    const size_t room = width - EXCERPT_INDENT - 2 * strlen("...");
    const size_t kept_before =
        MAX_OF(room / 2, room - MIN_OF(room, columns_between(line.mark, line.end)));
    const size_t before = columns_between(line.start, line.mark);
    line.start = cut_after(line.start, line.mark, before - MIN_OF(before, kept_before));
    line.end = MAX_OF(cut_after(line.start, line.end, room), line.mark);
    line.mark_end = MIN_OF(line.mark_end, line.end);
    return line;
}

static void draw_excerpt(Buffer *out, const CalxMessage *message, const char *paint,
                         const char *plain)
{
    const char *text = message->excerpt;
    const Window line = fit(
        (Window){text, text + message->mark_start, text + message->mark_end, text + strlen(text)},
        output_message_columns());
    const char *lead = line.start > text ? "  ..." : "  ";
    buffer_printf(out, "%s%.*s%s%.*s%s%.*s%s\n", lead, (int)(line.mark - line.start), line.start,
                  paint, (int)(line.mark_end - line.mark), line.mark, plain,
                  (int)(line.end - line.mark_end), line.mark_end, *line.end ? "..." : "");
    buffer_repeat(out, ' ', strlen(lead) + columns_between(line.start, line.mark));
    buffer_printf(out, "%s^", paint);
    buffer_repeat(out, '~', MAX_OF(columns_between(line.mark, line.mark_end), 1) - 1);
    buffer_printf(out, "%s\n", plain);
}

/* Colour takes no room, so it is added after the lines have been broken. */
static void draw_text(Buffer *out, const char *place, const char *kind, const char *text,
                      const char *paint, const char *plain)
{
    Buffer lines = {0};
    buffer_printf(&lines, "%s%s", place, kind);
    const size_t head = lines.length, width = typed_source_name ? output_message_columns() : 0;
    wrap_text(&lines, text, 0, width ? width : SIZE_MAX);
    buffer_printf(out, "%s%s%s%s%s\n", place, paint, kind, plain, buffer_text(&lines) + head);
    buffer_free(&lines);
}

void report_message(const CalxMessage *message, const char *lead, const char *advice)
{
    const bool is_warning = message->status == CALX_OK, colored = report_has_color();
    const char *paint = !colored ? "" : is_warning ? "\033[1;33m" : "\033[1;31m";
    const char *plain = colored ? "\033[0m" : "";
    Buffer place = {0}, text = {0}, out = {0};
    buffer_add(&place, typed_source_name ? "" : "calx: ");
    if (message->source && !(typed_source_name && strcmp(message->source, typed_source_name) == 0))
        buffer_printf(&place, "%s:%ld:%ld: ", message->source, message->line, message->column);
    buffer_printf(&text, " %s%s%s", lead ? lead : "", message->text, advice ? advice : "");
    draw_text(&out, buffer_text(&place), is_warning ? "warning:" : "error:", buffer_text(&text),
              paint, plain);
    if (message->source)
        draw_excerpt(&out, message, paint, plain);
    output_flush();
    output_write_all(STDERR_FILENO, out.bytes, out.length);
    buffer_free(&place);
    buffer_free(&text);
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
