/* A histogram, as bars for the terminal or as a JSON list. */
#include "cli/columns/job.h"
#include "cli/output.h"

enum { LONGEST_BAR = 50, SHORTEST_BAR = 10, EIGHTHS = 8 };

typedef struct {
    Buffer *out;
    size_t bins, most, from_width, to_width;
    int count_width;
} Chart;

static void measure_bin(void *context, const char *from, const char *to, size_t count)
{
    Chart *chart = context;
    chart->most = MAX_OF(chart->most, count);
    chart->from_width = MAX_OF(chart->from_width, text_columns(from, strlen(from)));
    chart->to_width = MAX_OF(chart->to_width, text_columns(to, strlen(to)));
}

/* A bin that holds anything shows something. */
static void draw_bar(Buffer *out, size_t count, size_t most, size_t room)
{
    const uint32_t full_block = 0x2588;
    const size_t eighths = MAX_OF(count * room * EIGHTHS / most, 1);
    if (!output_is_unicode()) {
        buffer_repeat(out, '#', MAX_OF(eighths / EIGHTHS, 1));
        return;
    }
    for (size_t i = 0; i < eighths / EIGHTHS; i++)
        text_encode(out, full_block);
    if (eighths % EIGHTHS)
        text_encode(out, full_block + EIGHTHS - (uint32_t)(eighths % EIGHTHS));
}

static void append_to_the_right(Buffer *out, const char *text, size_t width)
{
    buffer_repeat(out, ' ', width - MIN_OF(width, text_columns(text, strlen(text))));
    buffer_add(out, text);
}

static void draw_bin(void *context, const char *from, const char *to, size_t count)
{
    const Chart *chart = context;
    Buffer *out = chart->out;
    const size_t start = out->length, screen = output_screen().columns;
    append_to_the_right(out, from, chart->from_width);
    buffer_add(out, " to ");
    append_to_the_right(out, to, chart->to_width);
    buffer_printf(out, "  %*zu%s", chart->count_width, count, count > 0 ? "  " : "");
    const size_t used = text_columns(out->bytes + start, out->length - start) + 1;
    if (count > 0)
        draw_bar(out, count, chart->most,
                 screen > used + SHORTEST_BAR ? MIN_OF(screen - used, LONGEST_BAR) : SHORTEST_BAR);
    buffer_put(out, '\n');
}

static void list_bin(void *context, const char *from, const char *to, size_t count)
{
    Chart *chart = context;
    buffer_add(chart->out, chart->bins++ > 0 ? ", {\"from\": " : "{\"from\": ");
    escape_json_value(chart->out, field_of(from));
    buffer_add(chart->out, ", \"to\": ");
    escape_json_value(chart->out, field_of(to));
    buffer_printf(chart->out, ", \"count\": %zu}", count);
}

CalxStatus histogram_append(Buffer *out, CalxTally *tally, bool as_json)
{
    Chart chart = {.out = out};
    buffer_add(out, as_json ? "[" : "");
    const CalxStatus status = calx_tally_each_bin(tally, as_json ? list_bin : measure_bin, &chart);
    buffer_add(out, as_json ? "]" : "");
    for (size_t rest = chart.most; rest > 0; rest /= 10)
        chart.count_width++;
    return status == CALX_OK && !as_json ? calx_tally_each_bin(tally, draw_bin, &chart) : status;
}
