/* The keys on their way from the terminal to readline. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <termios.h>
#include <unistd.h>

#include <readline/readline.h>

#include "cli/prompt/session.h"
#include "cli/prompt/supervisor.h"

enum { KEY_WAIT_MS = 50, NO_KEY = -2 };

static int keyboard, suspend_key = NO_KEY;
static Buffer waiting;
static bool draining;

static int read_terminal(void)
{
    unsigned char key = 0;
    const ssize_t count = read(keyboard, &key, 1);
    return count > 0 ? key : count < 0 && (errno == EAGAIN || errno == EINTR) ? NO_KEY : EOF;
}

static int take_waiting(void)
{
    const unsigned char key = (unsigned char)waiting.bytes[0];
    buffer_drop(&waiting, 1);
    return key;
}

static int give_key(UNUSED FILE *stream)
{
    while (!draining && !supervisor_interrupted(false)) {
        const int key = waiting.length > 0 ? take_waiting() : read_terminal();
        if (key != NO_KEY)
            return key;
        poll(&(struct pollfd){.fd = keyboard, .events = POLLIN}, 1, KEY_WAIT_MS);
    }
    return EOF;
}

/*
 * While a line is edited, Ctrl-Z is read as a key. As a signal it would stop a script that started
 * calx at once, and the shell would take the terminal before it had been put back.
 */
static void prepare_terminal(int wants_eight_bits)
{
    rl_prep_terminal(wants_eight_bits);
    struct termios modes;
    if (keyboard == STDIN_FILENO || tcgetattr(keyboard, &modes) != 0 ||
        modes.c_cc[VSUSP] == _POSIX_VDISABLE)
        return;
    suspend_key = modes.c_cc[VSUSP];
    modes.c_cc[VSUSP] = _POSIX_VDISABLE;
    tcsetattr(keyboard, TCSANOW, &modes);
}

/*
 * Ctrl-C discards what has been typed, so a key that was ready may be gone when it is read. The
 * terminal is opened a second time, where reads can be made not to wait without affecting the
 * shell.
 */
void keys_start(void)
{
    const int reopened = tcgetpgrp(STDIN_FILENO) > 0 ? open("/dev/tty", O_RDONLY | O_NONBLOCK) : -1;
    keyboard = reopened < 0 ? STDIN_FILENO : reopened;
    rl_getc_function = give_key;
    rl_prep_term_function = prepare_terminal;
}

bool keys_are_waiting(void)
{
    return waiting.length > 0;
}

Key keys_fetch(bool terminal_is_ready)
{
    const int key = terminal_is_ready ? read_terminal() : NO_KEY;
    if (key == EOF)
        return KEY_CLOSED;
    if (key != NO_KEY && key == suspend_key)
        return KEY_SUSPEND;
    if (key != NO_KEY)
        buffer_put(&waiting, (char)key);
    return keys_are_waiting() ? KEY_READY : KEY_NONE;
}

/* A macro may go on after a newline, and readline would feed the rest to a line that has ended. */
void keys_keep_for_next_line(void)
{
    Buffer rest = {0};
    draining = true;
    for (int key = 0; (key = rl_read_key()) != EOF;)
        buffer_put(&rest, (char)key);
    draining = false;
    buffer_append(&rest, buffer_text(&waiting), waiting.length);
    buffer_free(&waiting);
    waiting = rest;
}

void keys_discard(void)
{
    waiting.length = 0;
}
