/* The picture that bits(x) draws. No line is wider than 80 columns. */
#include "base/limits.h"
#include "builtin/builtin.h"
#include "number/fixed/fixed.h"
#include "value/string.h"

enum { ROW_BITS = 64, GROUP_BITS = 8, LABEL_COLUMNS = 10, READING_COLUMNS = 70 };

/* The smallest usual width that holds an Int, as two's complement if it is negative. */
static FixedType type_for(const Number *x)
{
    const FixedType sign = number_exact_sign(x) < 0 ? FIXED_SIGNED : 0;
    for (FixedType width = GROUP_BITS; width <= LIMIT_WIDTH; width += MIN_OF(width, ROW_BITS))
        if (fixed_holds(sign | width, x))
            return sign | width;
    return 0;
}

/* Each group is labelled with the position of its highest bit, and the last also with its lowest.
 */
static void draw_ruler(Buffer *out, unsigned high, unsigned low)
{
    const size_t start = out->length;
    size_t column = 0;
    for (unsigned top = high;; top -= top % GROUP_BITS + 1) {
        if (out->length - start <= column) {
            buffer_repeat(out, ' ', column - (out->length - start));
            buffer_printf(out, "%u ", top);
        }
        column += top % GROUP_BITS + 2;
        if (top < low + GROUP_BITS)
            break;
    }
    const size_t lowest_column = column - 2;
    if (low == 0 && out->length - start <= lowest_column) {
        buffer_repeat(out, ' ', lowest_column - (out->length - start));
        buffer_add(out, "0 ");
    }
    out->bytes[out->length - 1] = '\n';
}

static void draw_row(Buffer *out, mpz_srcptr bits, unsigned high, unsigned low)
{
    draw_ruler(out, high, low);
    for (unsigned position = high + 1; position-- > low;) {
        buffer_put(out, mpz_tstbit(bits, position) ? '1' : '0');
        if (position % GROUP_BITS == 0)
            buffer_put(out, position == low ? '\n' : ' ');
    }
}

/* A long reading goes on after a backslash, so that it can be pasted back in. */
static void draw_reading(Context *cx, Buffer *out, const char *label, const Number *x,
                         FixedType type, int base)
{
    const Number reading =
        fixed_convert(cx, number_copy(x), fixed_width(x->type) | type | FIXED_WRAPS);
    Format format = format_default();
    format.base = base;
    Buffer text = {0};
    format_number(cx, &text, &reading, &format);
    buffer_printf(out, "%-*s", LABEL_COLUMNS, label);
    for (size_t at = 0, room = READING_COLUMNS; at < text.length;
         room = LABEL_COLUMNS + READING_COLUMNS) {
        const size_t count = text.length - at <= room ? text.length - at : room - 1;
        buffer_append(out, text.bytes + at, count);
        at += count;
        buffer_add(out, at < text.length ? "\\\n" : "\n");
    }
    buffer_free(&text);
    number_release(reading);
}

Value bits_view(Context *cx, const Number *x)
{
    const FixedType type = number_is_fixed(x) ? x->type : type_for(x);
    if (!type)
        return number_fail(cx, "bits shows no more than the limit of %d bits", LIMIT_WIDTH);
    const Number fixed = fixed_convert(cx, number_copy(x), type);
    mpz_t bits;
    fixed_pattern(bits, &fixed);
    Buffer out = {0};
    for (unsigned end = fixed_width(type); end > 0; end = (end - 1) / ROW_BITS * ROW_BITS)
        draw_row(&out, bits, end - 1, (end - 1) / ROW_BITS * ROW_BITS);
    draw_reading(cx, &out, "hex", &fixed, 0, 16);
    draw_reading(cx, &out, "unsigned", &fixed, 0, 10);
    draw_reading(cx, &out, "signed", &fixed, FIXED_SIGNED, 10);
    out.length--;
    mpz_clear(bits);
    return number_replace(fixed, string_take(cx, &out));
}
