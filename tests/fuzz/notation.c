/* libFuzzer target. The text is tried as a format, as a duration, as a date, and inside a sum. */
#include <stdint.h>
#include <stdlib.h>

#include "calx.h"
#include "notation/date.h"
#include "notation/duration.h"
#include "number/arithmetic.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum { MOST_DIGITS = 300 };

/* What prints exactly must read back as the same duration. */
static void try_duration(Context *cx, const char *text, size_t length)
{
    const Number seconds = duration_read(cx, text, length);
    const Format format = format_default();
    Buffer out = {0};
    if (!number_failed(&seconds) && duration_format(cx, &out, &seconds, &format) == FORMAT_EXACT &&
        !memchr(out.bytes, 'e', out.length)) {
        const Number again = duration_read(cx, out.bytes, out.length);
        if (number_failed(&again) || number_exact_compare(&again, &seconds) != 0)
            abort();
        number_release(again);
    }
    buffer_free(&out);
    number_release(seconds);
}

static void try_date(const char *text, size_t length)
{
    CivilDate date;
    if (!date_scan(text, length, &date) || date_number(date) == 0)
        return;
    Buffer out = {0};
    date_append(&out, date_number(date));
    if (memcmp(out.bytes, text, DATE_LENGTH) != 0)
        abort();
    buffer_free(&out);
}

static void run_around(Calx *calx, const char *before, const Buffer *text, const char *after)
{
    Buffer program = {0};
    buffer_add(&program, before);
    buffer_append(&program, text->bytes, text->length);
    buffer_add(&program, after);
    calx_run_text(calx, "fuzz", program.bytes, program.length);
    buffer_free(&program);
}

/* Only the characters of amounts and times are kept, so that no program can loop. */
static void try_in_programs(const uint8_t *data, size_t size)
{
    Buffer quoted = {0}, bare = {0};
    for (size_t i = 0; i < size; i++) {
        buffer_printf(&quoted, "\\x%02x", data[i]);
        if (data[i] >= 0x80 ||
            (data[i] && strchr("0123456789:,.'$%+-*/?()[] _ehminsdaywkxtof", data[i])))
            buffer_put(&bare, (char)data[i]);
    }
    buffer_text(&quoted);
    buffer_text(&bare);
    Calx *calx = calx_new();
    calx_set(calx, CALX_MAX_DIGITS, MOST_DIGITS);
    run_around(calx, "format('", &quoted, "', -1234567)");
    run_around(calx, "format('", &quoted, "', 7, -pi/1000, 1:30, Int8(-3))");
    run_around(calx, "format('", &quoted, "', 1/3 - 2i)");
    run_around(calx, "date('", &quoted, "') + 1 week");
    run_around(calx, "", &bare, "");
    run_around(calx, "v = ", &bare, "; v to size; v to hex; v to percent; v to fraction; v to deg");
    run_around(calx, "v = ", &bare, "; v to min; today + v");
    run_around(calx, "{true ? ", &bare, ": 1}");
    calx_free(calx);
    buffer_free(&quoted);
    buffer_free(&bare);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Context cx;
    context_init(&cx);
    try_duration(&cx, (const char *)data, size);
    context_free(&cx);
    try_date((const char *)data, size);
    try_in_programs(data, size);
    return 0;
}
