#include "cli/input.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "cli/output.h"
#include "cli/report.h"

enum { READ_BYTES = 1 << 16 };

static bool fail(const char *action, const char *path, const char *reason)
{
    Buffer name = {0};
    text_append_visible(&name, path, strlen(path));
    report_error("cannot %s %s: %s", action, buffer_text(&name), reason);
    buffer_free(&name);
    return false;
}

bool input_open(Input *input, const char *path)
{
    const bool standard = strcmp(path, "-") == 0;
    *input = (Input){.name = standard ? "<stdin>" : path};
    input->descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    return input->descriptor >= 0 || fail("open", path, strerror(errno));
}

void input_close(Input *input)
{
    if (input->descriptor > STDIN_FILENO)
        close(input->descriptor);
    if (input->converts)
        iconv_close(input->converter);
    buffer_free(&input->raw);
    buffer_free(&input->pending);
    buffer_free(&input->mended);
}

static bool is_ready(const Input *input, int milliseconds)
{
    return poll(&(struct pollfd){.fd = input->descriptor, .events = POLLIN}, 1, milliseconds) > 0;
}

/* Results go out before any read that would wait, for the writer may be waiting for them. */
static bool read_into(Input *input, Buffer *buffer)
{
    if (!is_ready(input, 0) && !output_flush())
        return false;
    for (;;) {
        const ssize_t count =
            read(input->descriptor, buffer_reserve(buffer, READ_BYTES), READ_BYTES);
        if (count >= 0) {
            buffer->length += (size_t)count;
            input->ended = count == 0;
            return true;
        }
        if (errno == EAGAIN)
            is_ready(input, -1);
        else if (errno != EINTR)
            return fail("read", input->name, strerror(errno));
    }
}

static bool start_decoding(Input *input, const Encoding *encoding)
{
    input->detected = true;
    buffer_drop(&input->raw, encoding->mark_length);
    if (encoding->name)
        return input->converts = encoding_open(&input->converter, encoding->name);
    const Buffer empty = input->pending;
    input->pending = input->raw;
    input->raw = empty;
    return true;
}

/* Adds to `pending`, or finds the end. */
static bool fill(Input *input)
{
    if (input->problem)
        return fail("read", input->name, input->problem);
    if (!read_into(input, input->detected && !input->converts ? &input->pending : &input->raw))
        return false;
    Encoding encoding;
    if (!input->detected &&
        encoding_detect(input->raw.bytes, input->raw.length, !input->ended, &encoding) &&
        !start_decoding(input, &encoding))
        return false;
    if (!input->converts)
        return true;
    if (!encoding_convert(input->converter, &input->raw, &input->pending))
        input->problem = "it starts as UTF-16 or UTF-32, but holds bytes that are no character";
    else if (input->ended && input->raw.length > 0)
        input->problem = "it starts as UTF-16 or UTF-32, but ends in the middle of a character";
    input->ended &= !input->problem;
    return true;
}

/* The length of the whole lines in `pending`, none of which ends before `searched`. */
static size_t whole_lines(const Input *input, size_t searched)
{
    const char *bytes = input->pending.bytes;
    for (size_t end = input->pending.length; end > searched; end--)
        if (input->ended || bytes[end - 1] == '\n' || bytes[end - 1] == '\r')
            return end;
    return input->ended ? input->pending.length : 0;
}

bool input_read(void *context, const char **text, size_t *length)
{
    Input *input = context;
    Buffer *pending = &input->pending;
    buffer_drop(pending, input->given);
    for (input->given = 0; input->given == 0 && !input->ended;) {
        const size_t searched = pending->length;
        if (!fill(input))
            return false;
        if (input->after_cr && pending->length > 0) {
            buffer_drop(pending, pending->bytes[0] == '\n');
            input->after_cr = false;
        }
        input->given = whole_lines(input, searched);
    }
    *text = buffer_text(pending);
    *length = input->given;
    if (!encoding_needs_mending(*text, *length))
        return true;
    input->after_cr = input->given == pending->length && pending->bytes[input->given - 1] == '\r';
    input->mended.length = 0;
    if (!encoding_mend(&input->mended, *text, *length))
        return false;
    *text = input->mended.bytes;
    *length = input->mended.length;
    return true;
}

CalxStatus input_run(Calx *calx, const char *path)
{
    Input input;
    const CalxStatus status =
        input_open(&input, path) ? calx_run(calx, input.name, input_read, &input) : CALX_STOPPED;
    input_close(&input);
    return status;
}
