#include "cli/output.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/text.h"

enum { BUFFER_BYTES = 1 << 16, EMERGENCY_WAIT_MS = 200, WIDEST_PLOT = 1000 };

static struct {
    char bytes[BUFFER_BYTES];
    atomic_size_t length; /* counts only bytes that are all there, for the emergency flush */
    int error;
    bool is_terminal;
    OutputWatcher *watcher;
} out;

void output_open(void)
{
    out.is_terminal = isatty(STDOUT_FILENO);
}

bool output_is_terminal(void)
{
    return out.is_terminal;
}

Screen output_screen(void)
{
    struct winsize size = {0};
    const bool known = out.is_terminal && ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 &&
                       size.ws_row && size.ws_col;
    return known ? (Screen){size.ws_row, size.ws_col} : (Screen){24, 80};
}

size_t output_message_columns(void)
{
    struct winsize size = {0};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

/* The name of the locale is enough, and loading it would take longer than most calculations. */
bool output_is_unicode(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *locale = getenv(variables[i]);
        if (locale && *locale)
            return strcasestr(locale, "UTF-8") || strcasestr(locale, "UTF8");
    }
    return false;
}

bool output_obeys_escapes(void)
{
    const char *terminal = getenv("TERM");
    return terminal && strcmp(terminal, "dumb") != 0;
}

void output_describe_to(Calx *calx)
{
    const char *variable = getenv("COLUMNS");
    const long asked = variable ? strtol(variable, NULL, 10) : 0;
    calx_set(calx, CALX_COLUMNS,
             MIN_OF(asked > 0 ? asked : (long)output_screen().columns, WIDEST_PLOT));
    calx_set(calx, CALX_UNICODE, output_is_unicode());
}

int output_error(void)
{
    return out.error;
}

void output_watch(OutputWatcher *watcher)
{
    out.watcher = watcher;
}

static bool await_room(int descriptor, int milliseconds)
{
    return poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, milliseconds) > 0;
}

int output_write_all(int descriptor, const char *text, size_t length)
{
    if (length == 0)
        return 0;
    if (out.watcher)
        out.watcher(OUTPUT_STARTS);
    int error = 0;
    for (size_t done = 0; done < length && !error;) {
        const ssize_t written = write(descriptor, text + done, length - done);
        if (written >= 0)
            done += (size_t)written;
        else if (errno == EAGAIN)
            await_room(descriptor, -1);
        else if (errno != EINTR)
            error = errno;
    }
    if (out.watcher)
        out.watcher(text[length - 1] == '\n' ? OUTPUT_ENDS_LINE : OUTPUT_ENDS_MIDLINE);
    return error;
}

static bool write_through(const char *text, size_t length)
{
    if (!out.error)
        out.error = output_write_all(STDOUT_FILENO, text, length);
    return !out.error;
}

static void note_pause(void)
{
    if (out.watcher)
        out.watcher(OUTPUT_PAUSES);
}

bool output_flush(void)
{
    note_pause();
    return write_through(out.bytes, atomic_exchange(&out.length, 0));
}

void output_flush_in_emergency(void)
{
    note_pause();
    const size_t length = atomic_exchange(&out.length, 0);
    for (size_t at = 0; at < length && await_room(STDOUT_FILENO, EMERGENCY_WAIT_MS); at += PIPE_BUF)
        write_through(out.bytes + at, MIN_OF(length - at, PIPE_BUF));
}

static bool store(const char *text, size_t length, bool ends_line)
{
    size_t used = atomic_load_explicit(&out.length, memory_order_relaxed);
    if (UNLIKELY(length >= BUFFER_BYTES - used)) {
        used = 0;
        if (!output_flush())
            return false;
        if (length >= BUFFER_BYTES)
            return write_through(text, length) && store("", 0, ends_line);
    }
    memcpy(out.bytes + used, text, length);
    out.bytes[used + length] = '\n';
    atomic_store_explicit(&out.length, used + length + ends_line, memory_order_release);
    return !out.error;
}

OUT_OF_LINE static bool show(const char *text, size_t length, bool ends_line)
{
    Buffer visible = {0};
    for (size_t start = 0, at = 0; at <= length; at++) {
        if (at < length && text[at] != '\n' && text[at] != '\t')
            continue;
        text_append_visible(&visible, text + start, at - start);
        buffer_append(&visible, text + at, at < length);
        start = at + 1;
    }
    const bool stored = store(visible.bytes, visible.length, ends_line);
    buffer_free(&visible);
    return stored && output_flush();
}

bool output_text(const char *text, size_t length)
{
    return out.is_terminal ? show(text, length, false) : store(text, length, false);
}

bool output_line(const char *text, size_t length)
{
    return out.is_terminal ? show(text, length, true) : store(text, length, true);
}

bool output_print(UNUSED void *context, const char *text, size_t length)
{
    return output_text(text, length);
}

bool output_result(UNUSED void *context, const char *text, size_t length)
{
    return output_line(text, length);
}

bool output_printf(const char *format, ...)
{
    Buffer text = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&text, format, values);
    va_end(values);
    const bool written = output_text(buffer_text(&text), text.length);
    buffer_free(&text);
    return written;
}

void output_control(const char *sequence)
{
    store(sequence, strlen(sequence), false);
}
