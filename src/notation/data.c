#include "notation/data.h"

#include "notation/literal.h"
#include "number/arithmetic.h"

/* What is left of the text, as its decorations are peeled from both ends. */
typedef struct {
    const char *start, *end;
    int signs, currencies, percents;
    bool negative;
} Cell;

typedef enum {
    READ_OK,
    READ_NOT_A_NUMBER,
    READ_AMBIGUOUS,
    READ_OTHER_MARK,
    READ_MIXED_MARKS
} Reading;

static size_t first_character(const char *start, const char *end, uint32_t *character)
{
    *character = 0;
    return start < end ? text_decode(start, (size_t)(end - start), character) : 0;
}

static size_t last_character(const Cell *cell, uint32_t *character)
{
    const char *last = cell->end;
    while (last > cell->start && cell->end - last < 4 && text_continues_character(*--last))
        continue;
    const size_t size = first_character(last, cell->end, character);
    if (last + size != cell->end)
        *character = TEXT_REPLACEMENT;
    return size;
}

static bool is_space(uint32_t c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n' || text_is_wide_space(c);
}

static bool is_minus(uint32_t c)
{
    return c == '-' || c == 0x2212 || c == 0x2013;
}

/* The cent sign is left out, because it would change the value. */
static bool is_currency(uint32_t c)
{
    return c == '$' || c == 0xA3 || c == 0xA4 || c == 0xA5 || (c >= 0x20A0 && c <= 0x20C0);
}

static void peel(Cell *cell)
{
    while (cell->start < cell->end) {
        uint32_t first = 0, last = 0;
        const size_t head = first_character(cell->start, cell->end, &first);
        const size_t tail = last_character(cell, &last);
        const bool brackets = first == '(' && last == ')';
        if (is_space(last) || is_currency(last) || last == '%') {
            cell->currencies += is_currency(last);
            cell->percents += last == '%';
            cell->end -= tail;
        } else if (is_space(first) || is_currency(first)) {
            cell->currencies += is_currency(first);
            cell->start += head;
        } else if (brackets || first == '+' || is_minus(first)) {
            cell->signs++;
            cell->negative = first != '+';
            cell->start += head;
            cell->end -= brackets;
        } else {
            return;
        }
    }
}

/* Copies the digits, with a point for `point` and without group marks, which must stand right. */
static bool copy_digits(Buffer *digits, const char *at, const char *end, char point)
{
    uint32_t group_mark = 0;
    size_t run = 0, groups = 0, first_run = 0;
    bool in_pairs = false, in_threes = false;
    while (at < end && *at != point) {
        uint32_t c = 0;
        at += first_character(at, end, &c);
        if (c < 0x80 && text_is_digit((char)c)) {
            buffer_put(digits, (char)c);
            run++;
            continue;
        }
        c = c != '\t' && c != '\n' && is_space(c) ? ' ' : c == 0x2019 ? '\'' : c;
        if (c == 0 || c >= 0x80 || !strchr(",.' _", (int)c) || (groups > 0 && c != group_mark))
            return false;
        if (groups++ == 0)
            first_run = run;
        else if (run == 2 || run == 3)
            *(run == 2 ? &in_pairs : &in_threes) = true;
        else
            return false;
        group_mark = c;
        run = 0;
    }
    /* Indian grouping goes by pairs before the last three: 12,34,567. */
    if (groups > 0 && (run != 3 || first_run == 0 || first_run > (in_pairs ? 2 : 3) ||
                       (in_pairs && in_threes) || digits->bytes[0] == '0'))
        return false;
    const bool has_point = at < end;
    if (has_point)
        buffer_put(digits, '.');
    for (at += has_point; at < end; at++) {
        if (!text_is_digit(*at))
            return false;
        buffer_put(digits, *at);
    }
    return digits->length > (size_t)has_point;
}

static bool reads_with(Buffer *digits, const char *start, const char *end, char point)
{
    digits->length = 0;
    return copy_digits(digits, start, end, point);
}

static Reading read_unmarked(Buffer *digits, const char *start, const char *end, DataStyle *style)
{
    const size_t length = (size_t)(end - start);
    const bool with_comma = reads_with(digits, start, end, ',');
    const bool has_groups = digits->length < length;
    if (reads_with(digits, start, end, '.')) {
        if (with_comma && memchr(start, ',', length))
            return READ_AMBIGUOUS;
        style->saw_doubtful_point |= with_comma && memchr(start, '.', length);
    } else if (with_comma && has_groups) {
        style->saw_decimal_comma = reads_with(digits, start, end, ',');
    } else {
        return with_comma ? READ_OTHER_MARK : READ_NOT_A_NUMBER;
    }
    return style->saw_decimal_comma && style->saw_doubtful_point ? READ_MIXED_MARKS : READ_OK;
}

static Reading read_mantissa(Buffer *digits, const char *start, const char *end, DataStyle *style)
{
    if (style->mark == DECIMAL_MARK_UNKNOWN)
        return read_unmarked(digits, start, end, style);
    const bool comma = style->mark == DECIMAL_MARK_COMMA;
    if (reads_with(digits, start, end, comma ? ',' : '.'))
        return READ_OK;
    return reads_with(digits, start, end, comma ? '.' : ',') ? READ_OTHER_MARK : READ_NOT_A_NUMBER;
}

static bool copy_exponent(Buffer *exponent, const char *at, const char *end)
{
    uint32_t sign = 0;
    const size_t size = first_character(at, end, &sign);
    if (is_minus(sign))
        buffer_put(exponent, '-');
    if (is_minus(sign) || sign == '+')
        at += size;
    const size_t length = (size_t)(end - at);
    buffer_append(exponent, at, length);
    return length > 0 && text_leading_digits(at, length) == length;
}

static Reading read_decimal(const Cell *cell, DataStyle *style, Buffer *digits, Buffer *exponent)
{
    const char *end = cell->start;
    while (end < cell->end && text_lower(*end) != 'e')
        end++;
    if (end < cell->end && !copy_exponent(exponent, end + 1, cell->end))
        return READ_NOT_A_NUMBER;
    return read_mantissa(digits, cell->start, end, style);
}

static Reading read_prefixed(const Cell *cell, int base, Buffer *digits)
{
    for (const char *at = cell->start + 2; at < cell->end; at++) {
        if (text_digit_value(*at) < base)
            buffer_put(digits, *at);
        else if (*at != '_' || at[-1] == '_' || digits->length == 0 || at + 1 == cell->end)
            return READ_NOT_A_NUMBER;
    }
    return READ_OK;
}

static Number fail_reading(Context *cx, Reading reading, const char *shown, DecimalMark mark)
{
    if (reading == READ_AMBIGUOUS)
        return number_fail(cx,
                           "the comma in '%s' could be a decimal mark or group thousands; "
                           "say which with --decimal-comma or --decimal-point",
                           shown);
    if (reading == READ_MIXED_MARKS)
        return number_fail(cx,
                           "'%s' and an earlier number disagree on what a point means; "
                           "say which is right with --decimal-comma or --decimal-point",
                           shown);
    if (reading == READ_OTHER_MARK && mark == DECIMAL_MARK_UNKNOWN)
        return number_fail(cx,
                           "'%s' is a number only if the decimal mark is a comma; "
                           "say which it is with --decimal-comma or --decimal-point",
                           shown);
    if (reading == READ_OTHER_MARK)
        return number_fail(cx, "'%s' is not a number under --decimal-%s, but is under --decimal-%s",
                           shown, mark == DECIMAL_MARK_COMMA ? "comma" : "point",
                           mark == DECIMAL_MARK_COMMA ? "point" : "comma");
    return number_fail(cx, "'%s' is not a number", shown);
}

Number data_read(Context *cx, const char *text, size_t length, DataStyle *style)
{
    ShortData found;
    if (length > 0 && data_scan_short(text, text + length, style, &found) == text + length)
        return number_decimal(found.mantissa, found.scale);
    Cell cell = {.start = text, .end = text + length};
    peel(&cell);
    if (cell.start == cell.end && cell.signs + cell.currencies + cell.percents == 0) {
        context_fail(cx, "the value is empty");
        cx->failure = FAILURE_EMPTY_FIELD;
        return number_failure();
    }
    const int base =
        cell.end - cell.start > 2 && *cell.start == '0' ? literal_prefix_base(cell.start[1]) : 0;
    Buffer digits = {0}, exponent = {0};
    Reading reading = READ_NOT_A_NUMBER;
    if (cell.signs <= 1 && cell.currencies + cell.percents <= 1)
        reading = base ? read_prefixed(&cell, base, &digits)
                       : read_decimal(&cell, style, &digits, &exponent);
    Number x =
        reading == READ_OK
            ? literal_convert(cx, buffer_text(&digits), base ? base : 10, buffer_text(&exponent))
            : fail_reading(cx, reading, text_excerpt(text, length).text, style->mark);
    buffer_free(&digits);
    buffer_free(&exponent);
    if (number_failed(&x))
        cx->failure = FAILURE_BAD_FIELD;
    if (cell.percents)
        x = number_divide(cx, x, number_small(100));
    return cell.negative ? number_negate(cx, x) : x;
}
