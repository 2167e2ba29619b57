/* libFuzzer target. The first byte picks the dialect, the second some settings, and the rest is a
 * program. */
#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "calx.h"

enum { DIALECTS = 6, PATIENCE_NS = 20000000 };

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

static void configure(Calx *calx, unsigned dialect, unsigned flags)
{
    static const long bases[] = {10, 16, 2, 7};
    calx_set_dialect(calx, calx_dialect_name(dialect % DIALECTS));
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

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2)
        return 0;
    Calx *calx = calx_new();
    configure(calx, data[0], data[1]);
    watch(calx);
    calx_run_text(calx, "fuzz", (const char *)data + 2, size - 2);
    calx_finish(calx);
    watch(NULL);
    calx_free(calx);
    return 0;
}
