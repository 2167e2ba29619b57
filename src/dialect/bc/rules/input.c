/* read(), which takes one number from the host's lines, and leaves the rest for the next call. */
#include "dialect/bc/rules/rules.h"

enum { NO_MORE = -1, BROKEN = -2 };

static int next_byte(Bc *bc)
{
    if (bc->input_used == bc->input.length) {
        const char *text = "";
        size_t length = 0;
        if (bc->read && !bc->read(bc->read_state, &text, &length))
            return BROKEN;
        if (length == 0)
            return NO_MORE;
        bc->input.length = bc->input_used = 0;
        buffer_append(&bc->input, text, length);
    }
    return (unsigned char)bc->input.bytes[bc->input_used++];
}

/* A backslash is left out, together with a newline after it. */
static int next_character(Bc *bc)
{
    int c = next_byte(bc);
    while (c == '\\')
        if ((c = next_byte(bc)) == '\n')
            c = next_byte(bc);
    return c;
}

/* Takes digits with at most one point, and returns the character that ended them. */
static int take_digits(Bc *bc, int c, Buffer *digits)
{
    for (bool has_point = false; c >= 0; c = next_character(bc)) {
        if (c == '.' ? has_point : text_digit_value((char)c) == TEXT_NOT_A_DIGIT)
            break;
        has_point |= c == '.';
        buffer_put(digits, (char)c);
    }
    return c;
}

Value bc_read(const Call *call)
{
    Bc *bc = bc_of(call->m);
    int c = next_character(bc);
    while (c >= 0 && c <= ' ')
        c = next_character(bc);
    if (c == NO_MORE)
        return number_fail(call->cx, "read() has come to the end of the input");
    const bool negative = c == '-';
    Buffer *digits = &bc->text;
    digits->length = 0;
    if (take_digits(bc, c == '-' || c == '+' ? next_character(bc) : c, digits) == BROKEN) {
        context_fail_host(call->cx);
        return value_failure();
    }
    const Value x =
        decimal_read_data(&bc->decimals, buffer_text(digits), digits->length, bc->ibase);
    return negative && !value_failed(&x) ? bc_unary(call->m, OP_NEGATE, x) : x;
}
