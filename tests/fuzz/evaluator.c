/* libFuzzer target. The first byte picks the dialect and how the text arrives, the second some
 * settings, and the rest is a program. */
#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "calx.h"

enum { DIALECTS = 7, PATIENCE_NS = 20000000 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Calx *running;

/* Programs may loop for ever, so every run that meets a tick is interrupted. */
static void *tick(void *unused)
{
    for (;;) {
        nanosleep(&(struct timespec){.tv_nsec = PATIENCE_NS}, NULL);
        pthread_mutex_lock(&lock);
        if (running)
            calx_interrupt(running);
        pthread_mutex_unlock(&lock);
    }
    return unused;
}

static void watch(Calx *calx)
{
    static pthread_t ticker;
    pthread_mutex_lock(&lock);
    if (!ticker)
        pthread_create(&ticker, NULL, tick, NULL);
    running = calx;
    pthread_mutex_unlock(&lock);
}

static void require_harmless(const char *text)
{
    for (; *text; text++)
        if ((unsigned char)*text < ' ' || *text == 0x7F)
            abort();
}

static void check_message(void *unused, const CalxMessage *message)
{
    (void)unused;
    require_harmless(message->text);
    require_harmless(message->excerpt);
    if (!message->text[0] || message->mark_start > message->mark_end ||
        message->mark_end > strlen(message->excerpt))
        abort();
}

static bool give_numbers(void *unused, const char **text, size_t *length)
{
    (void)unused;
    *text = "12 -3.50 FF\\\n0 .\n";
    *length = strlen(*text);
    return true;
}

static void configure_bc(Calx *calx, unsigned flags)
{
    static const CalxBcExtensions extensions[] = {CALX_BC_ALLOW, CALX_BC_ALLOW, CALX_BC_WARN,
                                                  CALX_BC_REFUSE};
    calx_bc_configure(calx, extensions[flags & 3], flags & 16 ? 3 : 70);
    calx_bc_load_library(calx);
    calx_bc_on_read(calx, give_numbers, NULL);
}

static void configure(Calx *calx, unsigned dialect, unsigned flags)
{
    static const long bases[] = {10, 16, 2, 7};
    const char *name = calx_dialect_name(dialect % DIALECTS);
    calx_set_dialect(calx, name);
    if (strcmp(name, "bc") == 0)
        configure_bc(calx, flags);
    calx_set(calx, CALX_MAX_DIGITS, 300);
    calx_set(calx, CALX_MAX_FRACTION, 60);
    calx_set(calx, CALX_KEEP_GOING, true);
    calx_set(calx, CALX_BASE, bases[flags & 3]);
    calx_set(calx, CALX_NOTATION, (flags >> 2 & 3) % 3);
    calx_set(calx, CALX_GROUP, flags >> 4 & 1);
    calx_set(calx, CALX_FRACTION, (flags >> 2 & 3) == 3);
    calx_set(calx, CALX_EXPLAIN, flags >> 5 == 7);
    if (flags >> 5 == 6)
        calx_set_literal_type(calx, flags & 1 ? "Int8" : "Word100");
    calx_on_message(calx, check_message, NULL);
}

typedef struct {
    const char *at, *end;
} Lines;

/* One line at a time, so that whatever reads ahead has to move the text. */
static bool give_line(void *state, const char **text, size_t *length)
{
    Lines *lines = state;
    const char *newline = memchr(lines->at, '\n', (size_t)(lines->end - lines->at));
    *text = lines->at;
    lines->at = newline ? newline + 1 : lines->end;
    *length = (size_t)(lines->at - *text);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2)
        return 0;
    Calx *calx = calx_new();
    configure(calx, data[0], data[1]);
    watch(calx);
    Lines lines = {(const char *)data + 2, (const char *)data + size};
    if (data[0] / DIALECTS % 2)
        calx_run(calx, "fuzz", give_line, &lines);
    else
        calx_run_text(calx, "fuzz", lines.at, size - 2);
    calx_finish(calx);
    watch(NULL);
    calx_free(calx);
    return 0;
}
