#include "cli/bc/stream.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include <readline/history.h>
#include <readline/readline.h>

#include "cli/output.h"
#include "cli/report.h"

enum { READ_BYTES = 1 << 16 };

static bool fail(const Stream *stream)
{
    const char *reason = strerror(errno);
    return report_error("cannot read %s: %s", report_quote(stream->name).text, reason);
}

bool stream_open(Stream *stream, const char *path)
{
    *stream = (Stream){.name = path, .descriptor = open(path, O_RDONLY | O_CLOEXEC)};
    return stream->descriptor >= 0 || fail(stream);
}

void stream_close(Stream *stream)
{
    if (stream->descriptor > STDIN_FILENO)
        close(stream->descriptor);
    buffer_free(&stream->pending);
}

static void edit_line(Stream *stream)
{
    rl_readline_name = "bc";
    rl_inhibit_completion = 1;
    char *line = readline("");
    stream->ended = !line;
    if (!line)
        return;
    if (*line)
        add_history(line);
    buffer_add(&stream->pending, line);
    buffer_put(&stream->pending, '\n');
    free(line);
}

static bool read_block(Stream *stream)
{
    for (;;) {
        const ssize_t count =
            read(stream->descriptor, buffer_reserve(&stream->pending, READ_BYTES), READ_BYTES);
        if (count >= 0) {
            stream->pending.length += (size_t)count;
            stream->ended = count == 0;
            return true;
        }
        if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = stream->descriptor, .events = POLLIN}, 1, -1);
        else if (errno != EINTR)
            return fail(stream);
    }
}

/* Results go out before every read, for the writer may be waiting for them. */
static bool fill(Stream *stream)
{
    buffer_text(&stream->pending);
    buffer_drop(&stream->pending, stream->given);
    stream->given = 0;
    if (!output_flush())
        return false;
    if (stream->edits)
        edit_line(stream);
    return stream->edits || read_block(stream);
}

bool stream_read(void *context, const char **text, size_t *length)
{
    Stream *stream = context;
    Buffer *pending = &stream->pending;
    const char *end = NULL;
    for (size_t searched = 0;;) {
        const size_t left = pending->length - stream->given;
        if (left > searched)
            end = memchr(pending->bytes + stream->given + searched, '\n', left - searched);
        if (end || stream->ended)
            break;
        searched = left;
        if (!fill(stream))
            return false;
    }
    *text = pending->bytes + stream->given;
    *length = end ? (size_t)(end - *text) + 1 : pending->length - stream->given;
    stream->given += *length;
    return !stream->echoes || output_text(*text, *length);
}
