#include "syntax/source.h"

#include "base/memory.h"
#include "base/text.h"

/* In characters. An excerpt with all three at their limit still fits 80 columns. */
enum { SHOWN_BEFORE = 24, SHOWN_MARK = 30, SHOWN_AFTER = 12, SHOWN_LINE = 74, KEPT_BYTES = 400 };

void source_open(Source *source, const char *name, SourceReader *read, void *state)
{
    *source = (Source){.line = 1, .column = 1, .read = read, .state = state};
    source->name = memory_copy_text(name, strlen(name));
    buffer_text(&source->text);
}

void source_open_text(Source *source, const char *name, const char *text, size_t length)
{
    source_open(source, name, NULL, NULL);
    buffer_append(&source->text, text, length);
    buffer_text(&source->text);
}

void source_close(Source *source)
{
    free(source->name);
    buffer_free(&source->text);
}

bool source_read_more(Source *source)
{
    if (!source->read)
        return false;
    const char *text = NULL;
    size_t length = 0;
    source->broken = !source->read(source->state, &text, &length);
    if (source->broken || length == 0) {
        source->read = NULL;
        return false;
    }
    buffer_append(&source->text, text, length);
    buffer_text(&source->text);
    return true;
}

static long count_lines(const char *text, size_t length)
{
    long lines = 0;
    const char *const end = text + length;
    for (; text < end && (text = memchr(text, '\n', (size_t)(end - text))); text++)
        lines++;
    return lines;
}

static long line_at(const Source *source, size_t position)
{
    const char *text = source->text.bytes;
    return position < source->counted
               ? source->line - count_lines(text + position, source->counted - position)
               : source->line + count_lines(text + source->counted, position - source->counted);
}

void source_count_to(Source *source, size_t offset)
{
    source->line = line_at(source, offset);
    source->counted = offset;
}

void source_drop(Source *source, size_t offset)
{
    source->line = line_at(source, offset);
    source->counted = 0;
    buffer_drop(&source->text, offset);
    buffer_text(&source->text);
}

static const char *line_start(const Source *source, const char *at)
{
    while (at > source->text.bytes && at[-1] != '\n')
        at--;
    return at;
}

static void find_position(const Source *source, const char *at, long *line, long *column)
{
    const char *text = source->text.bytes, *start = line_start(source, at);
    *line = line_at(source, (size_t)(at - text));
    *column = (start == text ? source->column : 1) +
              (long)text_count_characters(start, (size_t)(at - start));
}

void source_copy_span(Source *copy, const Source *source, Span span)
{
    size_t start = span.start - MIN_OF(span.start, KEPT_BYTES);
    while (start < span.start && text_continues_character(*source_at(source, start)))
        start++;
    const size_t end = MIN_OF(span.end + KEPT_BYTES, source->text.length);
    source_open_text(copy, source->name, source_at(source, start), end - start);
    copy->origin = start;
    find_position(source, source_at(source, start), &copy->line, &copy->column);
}

static const char *step_forward(const char *at, const char *limit, size_t characters)
{
    for (; at < limit && characters > 0; characters--) {
        uint32_t character = 0;
        at += text_decode(at, (size_t)(limit - at), &character);
    }
    return at;
}

static const char *step_back(const char *at, const char *limit, size_t characters)
{
    for (size_t bytes = 0; at > limit && characters > 0 && bytes < KEPT_BYTES; bytes++)
        characters -= !text_continues_character(*--at);
    return at;
}

static void show(Buffer *out, const char *from, const char *to)
{
    while (from < to) {
        const char *tab = memchr(from, '\t', (size_t)(to - from));
        text_append_visible(out, from, (size_t)((tab ? tab : to) - from));
        if (tab)
            buffer_put(out, ' ');
        from = tab ? tab + 1 : to;
    }
}

static void show_mark(Buffer *out, const char *from, const char *to, bool cut)
{
    if (cut && step_forward(from, to, SHOWN_MARK) < to) {
        show(out, from, step_forward(from, to, SHOWN_MARK / 2 - 2));
        buffer_add(out, "...");
        from = step_back(to, from, SHOWN_MARK / 2 - 1);
    }
    show(out, from, to);
}

void source_locate(const Source *source, Span span, Location *location)
{
    const char *text_end = source->text.bytes + source->text.length;
    const char *mark = source_at(source, span.start);
    /* The end of the text belongs to its last line. */
    if (mark == text_end && mark > source->text.bytes && mark[-1] == '\n')
        mark--;
    const char *start = line_start(source, mark);
    const char *end = memchr(mark, '\n', (size_t)(text_end - mark));
    end = end ? end : text_end;
    end -= end > mark && end[-1] == '\r';
    const char *mark_end = MIN_OF(source_at(source, span.end), end);
    find_position(source, mark, &location->line, &location->column);

    const bool cut = step_forward(start, end, SHOWN_LINE) < end;
    const char *from = cut ? step_back(mark, start, SHOWN_BEFORE) : start;
    const char *to = cut ? step_forward(mark_end, end, SHOWN_AFTER) : end;
    Buffer *out = &location->excerpt;
    out->length = 0;
    buffer_add(out, from > start ? "..." : "");
    show(out, from, mark);
    location->mark_start = out->length;
    show_mark(out, mark, mark_end, cut);
    location->mark_end = out->length;
    show(out, mark_end, to);
    buffer_add(out, to < end ? "..." : "");
    buffer_text(out);
}
