#include "table/lines.h"

enum { LONGEST_WAIT_FOR_LF = 1 << 20 };

void lines_free(Lines *lines)
{
    if (lines->converts)
        iconv_close(lines->converter);
    buffer_free(&lines->raw);
    buffer_free(&lines->pending);
    buffer_free(&lines->mended);
}

static void drop_given(Lines *lines)
{
    buffer_drop(&lines->pending, lines->given);
    lines->given = 0;
}

static Buffer *intake(Lines *lines)
{
    return lines->detected && !lines->converts ? &lines->pending : &lines->raw;
}

char *lines_room(Lines *lines, size_t size)
{
    drop_given(lines);
    return buffer_reserve(intake(lines), size);
}

/* A byte-order mark wins over a named encoding, for it leaves no doubt. */
static void detect(Lines *lines)
{
    Buffer *raw = &lines->raw;
    Encoding found;
    lines->detected = encoding_detect(raw->bytes, raw->length, !lines->ended, &found);
    if (!lines->detected)
        return;
    buffer_drop(raw, found.mark_length);
    if (found.mark_length > 0 || !lines->encoding)
        lines->encoding = found.name;
    if (!lines->encoding && found.mark_length == 0 && lines->word)
        lines->encoding = encoding_holding(raw->bytes, raw->length, lines->word);
    if (!lines->encoding) {
        const Buffer empty = lines->pending;
        lines->pending = *raw;
        *raw = empty;
    } else if (!(lines->converts = encoding_open(&lines->converter, lines->encoding))) {
        lines->problem = "this system cannot convert that";
    }
}

void lines_add(Lines *lines, size_t count)
{
    intake(lines)->length += count;
    lines->ended = count == 0;
    if (!lines->detected)
        detect(lines);
    if (lines->converts && !encoding_convert(lines->converter, &lines->raw, &lines->pending))
        lines->problem = "it holds bytes that are no character";
    else if (lines->converts && lines->ended && lines->raw.length > 0)
        lines->problem = "it ends in the middle of a character";
    lines->ended &= !lines->problem;
}

/* Whether a table's first LF is inside a quoted cell, or was put after the last of its CR lines. */
static bool is_stray_lf(const Buffer *text, const char *lf)
{
    size_t line_ends = 0;
    bool quoted = false;
    for (const char *at = text->bytes; at < lf; at++) {
        quoted ^= *at == '"';
        line_ends += *at == '\r' && !quoted && !strchr("\r\n\t ,;|", at[1]);
    }
    return quoted ? line_ends > 0 : line_ends > 1 && lf + 1 == text->bytes + text->length;
}

static void learn_line_ends(Lines *lines, bool paused)
{
    const Buffer *text = &lines->pending;
    const char *fresh = text->bytes + lines->searched;
    const char *lf = memchr(fresh, '\n', text->length - lines->searched);
    if (lf && lines->ends == ENDS_UNKNOWN && lines->is_table && is_stray_lf(text, lf))
        lines->ends = ENDS_CR;
    else if (lf)
        lines->ends = ENDS_LF;
    else if (lines->ended || text->length > LONGEST_WAIT_FOR_LF)
        lines->ends = lines->ended || memchr(fresh, '\r', text->length - lines->searched)
                          ? ENDS_CR
                          : lines->ends;
    else if (paused)
        lines->ends = ENDS_CR_SO_FAR;
}

static size_t whole_length(const Lines *lines, bool paused)
{
    const Buffer *text = &lines->pending;
    const bool cr_ends = lines->ends == ENDS_CR || lines->ends == ENDS_CR_SO_FAR;
    if (lines->ended || (paused && text->bytes[text->length - 1] == '\r'))
        return text->length;
    for (size_t end = text->length; end > (paused ? 0 : lines->searched); end--)
        if (text->bytes[end - 1] == '\n' || (cr_ends && text->bytes[end - 1] == '\r'))
            return end;
    return 0;
}

static void mend(Lines *lines, const char **text, size_t *length)
{
    const bool ends_in_cr = (*text)[*length - 1] == '\r';
    lines->after_cr = ends_in_cr && *length == lines->pending.length;
    lines->cut_at_cr = ends_in_cr && lines->ends != ENDS_CR;
    lines->mended.length = 0;
    lines->guessed |=
        encoding_append(&lines->mended, *text, *length, lines->ends == ENDS_LF ? ' ' : '\n');
    if (ends_in_cr)
        lines->mended.bytes[lines->mended.length - 1] = '\n';
    *text = lines->mended.bytes;
    *length = lines->mended.length;
}

bool lines_take(Lines *lines, bool paused, const char **text, size_t *length)
{
    Buffer *pending = &lines->pending;
    drop_given(lines);
    if (lines->after_cr && pending->length > 0) {
        lines->cut_at_cr &= pending->bytes[0] != '\n';
        buffer_drop(pending, pending->bytes[0] == '\n');
        lines->after_cr = false;
    }
    if (pending->length == 0)
        return false;
    if (lines->ends == ENDS_UNKNOWN || lines->ends == ENDS_CR_SO_FAR)
        learn_line_ends(lines, paused);
    lines->given = whole_length(lines, paused);
    lines->searched = pending->length - lines->given;
    if (lines->given == 0)
        return false;
    *text = buffer_text(pending);
    *length = lines->given;
    lines->split_wrongly |= lines->cut_at_cr && lines->ends == ENDS_LF;
    lines->cut_at_cr = false;
    if (encoding_needs_mending(*text, *length))
        mend(lines, text, length);
    return true;
}

bool lines_await_lf(const Lines *lines)
{
    const Buffer *text = &lines->pending;
    if (text->length == 0)
        return false;
    return text->bytes[text->length - 1] == '\r' ||
           (lines->ends == ENDS_UNKNOWN && text->length <= LONGEST_WAIT_FOR_LF &&
            memchr(text->bytes, '\r', text->length));
}
