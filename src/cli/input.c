#include "cli/input.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "cli/output.h"
#include "cli/report.h"

enum { READ_BYTES = 1 << 16, WAIT_FOR_LF_MS = 1000 };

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
    lines_free(&input->lines);
}

bool input_is_ready(const Input *input, int milliseconds)
{
    return poll(&(struct pollfd){.fd = input->descriptor, .events = POLLIN}, 1, milliseconds) > 0;
}

static bool fill(Input *input)
{
    for (;;) {
        const ssize_t count =
            read(input->descriptor, lines_room(&input->lines, READ_BYTES), READ_BYTES);
        if (count >= 0) {
            lines_add(&input->lines, (size_t)count);
            return true;
        }
        if (errno == EAGAIN)
            input_is_ready(input, -1);
        else if (errno != EINTR)
            return fail("read", input->name, strerror(errno));
    }
}

static bool fail_decoding(const Input *input)
{
    Buffer reason = {0};
    buffer_printf(&reason, "it is taken as %s, but %s", report_quote(input->lines.encoding).text,
                  input->lines.problem);
    fail("read", input->name, buffer_text(&reason));
    buffer_free(&reason);
    return false;
}

bool input_read(void *context, const char **text, size_t *length)
{
    Input *input = context;
    Lines *lines = &input->lines;
    *text = "";
    *length = 0;
    for (bool paused = false; !lines_take(lines, paused, text, length) && !lines->ended;) {
        if (lines->problem)
            return fail_decoding(input);
        /* Results go out before any read that would wait: the writer may be waiting for them. */
        if (!input_is_ready(input, 0) && !output_flush())
            return false;
        paused = lines_await_lf(lines) && !input_is_ready(input, WAIT_FOR_LF_MS);
        if (!paused && !fill(input))
            return false;
    }
    if (lines->split_wrongly)
        report_warning("the input paused after a CR, which was taken as the end of a line; remove "
                       "stray CRs, as with tr -d '\\r'");
    lines->split_wrongly = false;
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
