#include "notation/data.h"

#include "notation/data_cell.h"
#include "notation/data_short.h"
#include "notation/literal.h"
#include "number/arithmetic.h"

typedef enum {
    READ_OK,
    READ_NOT_A_NUMBER,
    READ_AMBIGUOUS,
    READ_OTHER_MARK,
    READ_MIXED_MARKS
} Reading;

static Reading read_unmarked(Buffer *digits, const char *start, const char *end, DataStyle *style)
{
    const size_t length = (size_t)(end - start);
    const bool with_comma = data_copy_digits(digits, start, end, ',');
    const bool has_groups = digits->length < length;
    if (data_copy_digits(digits, start, end, '.')) {
        if (with_comma && memchr(start, ',', length))
            return READ_AMBIGUOUS;
        style->saw_doubtful_point |= with_comma && memchr(start, '.', length);
    } else if (with_comma && has_groups) {
        style->saw_decimal_comma = data_copy_digits(digits, start, end, ',');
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
    if (data_copy_digits(digits, start, end, comma ? ',' : '.'))
        return READ_OK;
    if (!data_copy_digits(digits, start, end, comma ? '.' : ','))
        return READ_NOT_A_NUMBER;
    return style->is_inferred ? READ_MIXED_MARKS : READ_OTHER_MARK;
}

static int base_of(const DataCell *cell)
{
    const bool may_have_prefix = cell->end - cell->start > 2 && *cell->start == '0';
    const int base = may_have_prefix ? literal_prefix_base(cell->start[1]) : 0;
    return base ? base : 10;
}

/* Fortran writes 0.15D+01. */
static bool starts_exponent(const char *at, const char *end)
{
    return text_lower(*at) == 'e' || (*at == 'D' && end - at > 1 && (at[1] == '+' || at[1] == '-'));
}

/* A fraction of a byte is no size: 1.5B is more likely a billion and a half. */
static Reading read_cell(const DataCell *cell, DataStyle *style, Buffer *digits, Buffer *exponent)
{
    if (!data_is_well_dressed(cell))
        return READ_NOT_A_NUMBER;
    if (base_of(cell) != 10)
        return data_copy_prefixed(digits, cell, base_of(cell)) ? READ_OK : READ_NOT_A_NUMBER;
    const char *end = cell->start;
    while (end < cell->end && !starts_exponent(end, cell->end))
        end++;
    if (end < cell->end && !data_copy_exponent(exponent, end + 1, cell->end))
        return READ_NOT_A_NUMBER;
    const Reading reading = read_mantissa(digits, cell->start, end, style);
    const char *point =
        reading == READ_OK && cell->bytes == 1 ? strchr(buffer_text(digits), '.') : NULL;
    return point && point[1 + strspn(point + 1, "0")] ? READ_NOT_A_NUMBER : reading;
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
                           "'%s' and another number disagree on the decimal mark; "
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

static void note_units(Context *cx, const DataCell *cell, DataStyle *style)
{
    if (!currency_merge(&style->currency, cell->currency) && !style->saw_other_currency) {
        style->saw_other_currency = true;
        cx->doubt = "the amounts are in different currencies, and none is converted";
    }
    const bool warned = style->saw_small_k && style->saw_capital_size;
    style->saw_small_k |= cell->bare_letter == 'k';
    style->saw_capital_size |= cell->bare_letter && cell->bare_letter != 'k';
    if (!warned && style->saw_small_k && style->saw_capital_size)
        cx->doubt = "k is read as 1000, but K, M and G as powers of 1024; if the sizes are from "
                    "--si or -H, ask for them with -h";
}

/* The digits of a short cell stay off the heap. They never outgrow the cell. */
typedef struct {
    Buffer text;
    char room[48];
} Digits;

static void start_digits(Digits *digits, size_t most)
{
    digits->text = most + 1 < sizeof digits->room ? (Buffer){digits->room, 0, sizeof digits->room}
                                                  : (Buffer){0};
}

static void free_digits(Digits *digits)
{
    if (digits->text.bytes != digits->room)
        buffer_free(&digits->text);
}

static Number convert(Context *cx, Buffer *digits, int base, Buffer *exponent)
{
    ShortData found;
    if (base == 10 && exponent->length == 0 &&
        data_read_short(digits->bytes, digits->length, &(DataStyle){.mark = DECIMAL_MARK_POINT},
                        &found))
        return number_decimal(found.mantissa, found.scale);
    return literal_convert(cx, buffer_text(digits), base, buffer_text(exponent));
}

static Number dress(Context *cx, Number x, const DataCell *cell)
{
    if (cell->percent)
        x = number_divide(cx, x, number_small(100));
    if (cell->bytes)
        x = number_multiply(cx, x, number_small(cell->bytes));
    return cell->negative ? number_negate(cx, x) : x;
}

Number data_read(Context *cx, const char *text, size_t length, DataStyle *style)
{
    ShortData found;
    if (data_read_short(text, length, style, &found))
        return number_decimal(found.mantissa, found.scale);
    const DataCell cell = data_peel(text, length);
    if (data_is_missing(&cell)) {
        context_fail(cx, "the value is empty");
        if (cell.start < cell.end || cell.signs > 0)
            context_fail(cx, "'%s' is not a number, but a missing value",
                         text_excerpt(text, length).text);
        cx->failure = FAILURE_EMPTY_FIELD;
        return number_failure();
    }
    Digits digits;
    Buffer exponent = {0};
    start_digits(&digits, length);
    const Reading reading = read_cell(&cell, style, &digits.text, &exponent);
    const Number x = reading == READ_OK
                         ? convert(cx, &digits.text, base_of(&cell), &exponent)
                         : fail_reading(cx, reading, text_excerpt(text, length).text, style->mark);
    free_digits(&digits);
    buffer_free(&exponent);
    if (number_failed(&x))
        cx->failure = FAILURE_BAD_FIELD;
    else
        note_units(cx, &cell, style);
    return dress(cx, x, &cell);
}

/* How many digits and points it has under that mark, or 0 if it is then no number. */
static size_t length_under(const DataCell *cell, DecimalMark mark)
{
    Digits digits;
    Buffer exponent = {0};
    start_digits(&digits, (size_t)(cell->end - cell->start));
    const bool reads =
        read_cell(cell, &(DataStyle){.mark = mark}, &digits.text, &exponent) == READ_OK;
    const size_t length = reads ? digits.text.length : 0;
    free_digits(&digits);
    buffer_free(&exponent);
    return length;
}

DataLook data_look(const char *text, size_t length)
{
    const DataCell cell = data_peel(text, length);
    const size_t rest = (size_t)(cell.end - cell.start);
    DataLook look = {.is_missing = data_is_missing(&cell),
                     .is_money = cell.currency != 0,
                     .is_size = cell.bytes > 1};
    if (look.is_missing || rest == 0 || text_is_letter(*cell.start))
        return look;
    if (text_leading_digits(cell.start, rest) == rest) {
        look.with_point = look.with_comma = data_is_well_dressed(&cell);
        return look;
    }
    const size_t by_point = length_under(&cell, DECIMAL_MARK_POINT);
    const size_t by_comma = length_under(&cell, DECIMAL_MARK_COMMA);
    look.with_point = by_point > 0;
    look.with_comma = by_comma > 0;
    look.two_ways = look.with_point && look.with_comma && by_point != by_comma;
    return look;
}
