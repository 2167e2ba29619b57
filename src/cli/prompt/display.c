/* Results as the prompt shows them: with notes, and cut when they would fill the screen. */
#include "base/text.h"
#include "cli/output.h"
#include "cli/prompt/session.h"
#include "cli/wrap.h"

enum {
    SHOWN_END = 30,
    SHORTEST_ENDS = 12,
    SHORT_FRACTION = 7,
    SHORT_ROUNDED_FRACTION = 24,
    SHORT_PATTERN = 34
};

static void display_dimmed(const Session *session, const char *text)
{
    size_t length = strlen(text);
    length -= length > 0 && text[length - 1] == '\n';
    output_control(session->color && length > 0 ? "\033[2m" : "");
    output_text(text, length);
    output_control(session->color && length > 0 ? "\033[0m" : "");
    output_text(text + length, strlen(text + length));
}

void display_note(const Session *session, const char *text)
{
    Buffer lines = {0};
    wrap_text(&lines, text, 0, output_screen().columns);
    buffer_put(&lines, '\n');
    display_dimmed(session, buffer_text(&lines));
    buffer_free(&lines);
}

/* 0.75 is worth showing as 3/4, but 0.37 is not as 37/100, nor 12.5 as 25/2. */
static bool says_more(const char *fraction, bool rounded)
{
    const char *denominator = strchr(fraction, '/') + 1;
    const bool is_power_of_ten =
        denominator[0] == '1' && !denominator[1 + strspn(denominator + 1, "0")];
    const bool is_small = strcspn(fraction + (*fraction == '-'), "/") <= strlen(denominator);
    return rounded ? strlen(fraction) <= SHORT_ROUNDED_FRACTION
                   : strlen(fraction) <= SHORT_FRACTION && !is_power_of_ten && is_small;
}

static void add_notes(const Session *session, Buffer *notes, const char *text)
{
    Calx *calx = session->calx;
    const CalxKind kind = calx_result_kind(calx);
    const bool rounded = kind == CALX_IS_ROUNDED_NUMBER || kind == CALX_IS_ROUNDED_COMPLEX;
    if (rounded)
        buffer_add(notes, session->unicode ? "  ≈" : "  ~");
    const char *fraction = calx_result_detail(calx, CALX_DETAIL_FRACTION);
    if (fraction && says_more(fraction, rounded) && !strchr(text, '/'))
        buffer_printf(notes, "%s %s", rounded ? "" : "  =", fraction);
    if (!calx_result_detail(calx, CALX_DETAIL_BIT_PATTERN))
        return;
    buffer_printf(notes, "  %s", calx_result_detail(calx, CALX_DETAIL_TYPE));
    const char *pattern = calx_result_detail(calx, CALX_DETAIL_BIT_PATTERN);
    if (strlen(pattern) <= SHORT_PATTERN && strcmp(pattern, text) != 0)
        buffer_printf(notes, " %s", pattern);
}

static size_t count_digits(const Session *session, const char *text)
{
    const int base = (int)calx_get(session->calx, CALX_BASE);
    text += *text == '-';
    text += base == 2 || base == 8 || base == 16 ? 2 : 0;
    size_t digits = 0;
    for (; *text && (text_digit_value(*text) < base || !text_is_letter(*text)); text++)
        digits += text_digit_value(*text) < base;
    return digits;
}

static size_t label_columns(const Session *session)
{
    return session->listed ? strlen(session->listed) + strlen(" = ") : 0;
}

static bool is_collection(const Session *session)
{
    const char *type = calx_result_detail(session->calx, CALX_DETAIL_TYPE);
    return type && text_is_among_folded(type, strlen(type), "List Dict");
}

/* A cut inside an item would show a number that is not in the list. */
static void cut_between_items(const char *text, size_t length, size_t *head, size_t *tail)
{
    const char *before = memrchr(text, ' ', *head),
               *after = memchr(text + *tail, ' ', length - *tail);
    *head = before ? (size_t)(before - text) + 1 : *head;
    *tail = after ? (size_t)(after - text) : *tail;
}

/* The note that follows names the command that shows the rest. */
static void show_ends(const Session *session, const char *text, size_t length, bool is_number)
{
    const size_t columns = output_screen().columns, taken = label_columns(session) + strlen("...");
    size_t head = MIN_OF((MAX_OF(columns, taken + SHORTEST_ENDS) - taken) / 2, SHOWN_END),
           tail = length - head;
    if (is_collection(session))
        cut_between_items(text, length, &head, &tail);
    while (text_continues_character(text[head]))
        head++;
    while (text_continues_character(text[tail]))
        tail++;
    output_text(text, head);
    display_dimmed(session, session->unicode ? "…" : "...");
    output_line(text + tail, length - tail);
    Buffer size = {0};
    buffer_printf(&size, "(%zu %s; :full %s%sshows all)",
                  is_number ? count_digits(session, text) : text_count_characters(text, length),
                  is_number ? "digits" : "characters", session->listed ? session->listed : "",
                  session->listed ? " " : "");
    display_dimmed(session, buffer_text(&size));
    buffer_free(&size);
}

static bool fills_screen(const char *text, size_t length, bool is_number)
{
    const Screen size = output_screen();
    return length > MAX_OF(size.rows * size.columns, 4 * (size_t)SHOWN_END) &&
           (is_number || !memchr(text, '\n', length));
}

/* Notes that would wrap go on a line of their own, where they cannot be taken for digits. */
static void show_notes(const Session *session, const char *text, size_t length, bool is_cut)
{
    Buffer notes = {0};
    add_notes(session, &notes, text);
    const size_t columns = output_screen().columns,
                 marks = text_columns(buffer_text(&notes), notes.length);
    if (marks > 0 && !is_cut &&
        (label_columns(session) + text_columns(text, length) - 1) % columns + 1 + marks > columns)
        output_text("\n", 1);
    buffer_put(&notes, '\n');
    display_dimmed(session, buffer_text(&notes));
    buffer_free(&notes);
}

/* The terminal would break a line inside a number. The spaces in a string have to stay, though. */
static void show_whole(const Session *session, const char *text, size_t length)
{
    if (!is_collection(session) || memchr(text, '"', length)) {
        output_text(text, length);
        return;
    }
    Buffer lines = {0};
    const size_t label = label_columns(session);
    buffer_repeat(&lines, ' ', label);
    wrap_text(&lines, text, label + 1, output_screen().columns);
    output_text(lines.bytes + label, lines.length - label);
    buffer_free(&lines);
}

bool display_result(void *context, const char *text, size_t length)
{
    Session *session = context;
    const CalxKind kind = calx_result_kind(session->calx);
    const bool is_number = kind == CALX_IS_NUMBER || kind == CALX_IS_ROUNDED_NUMBER;
    const bool is_cut = fills_screen(text, length, is_number);
    if (is_cut || !session->listed) {
        session->last_result.length = 0;
        buffer_append(&session->last_result, text, length);
    }
    if (is_cut)
        show_ends(session, text, length, is_number);
    else
        show_whole(session, text, length);
    show_notes(session, text, length, is_cut);
    return output_flush();
}
