/* Printing. One count of bytes, over numbers and strings alike, says where long lines are split. */
#include "dialect/bc/rules/rules.h"
#include "value/string.h"

static void append_split(Bc *bc, Buffer *out, const char *text, size_t length)
{
    /* The length counts the backslash and the newline. */
    const size_t room = bc->line_length ? bc->line_length - 2 : SIZE_MAX;
    for (const char *end = text + length; text < end;) {
        if (*text != '\n' && bc->column >= room) {
            buffer_append(out, "\\\n", 2);
            bc->column = 0;
        }
        const size_t most = *text == '\n' ? 1 : MIN_OF((size_t)(end - text), room - bc->column);
        const char *newline = memchr(text, '\n', most);
        const size_t size = newline ? (size_t)(newline - text) + 1 : most;
        buffer_append(out, text, size);
        bc->column = newline ? 0 : bc->column + size;
        text += size;
    }
}

static bool append_number(Bc *bc, Buffer *out, const Value *x)
{
    const size_t start = out->length;
    if (!decimal_write(&bc->decimals, out, x, bc->obase))
        return false;
    const size_t length = out->length - start;
    if (LIKELY(bc->column + length + 2 <= bc->line_length)) {
        bc->column += length;
        return true;
    }
    Buffer whole = {0};
    buffer_append(&whole, out->bytes + start, length);
    out->length = start;
    append_split(bc, out, whole.bytes, length);
    buffer_free(&whole);
    return true;
}

Formatted bc_print_result(Machine *m, Buffer *out, const Value *value, bool quoted)
{
    if (!value_is_decimal(value))
        return print_shared(m, out, value, quoted);
    if (!append_number(bc_of(m), out, value))
        return FORMAT_FAILED;
    bc_of(m)->column = 0;
    return FORMAT_EXACT;
}

static bool print_item(Bc *bc, const Value *item)
{
    Buffer *text = &bc->text;
    text->length = 0;
    if (item->kind != VALUE_STRING) {
        if (!append_number(bc, text, item))
            return false;
        machine_set_ans(bc->m, value_copy(item));
    } else if (bc->extensions == EXTENSIONS_REFUSED) {
        buffer_append(text, string_of(item)->bytes, string_of(item)->length);
    } else {
        append_split(bc, text, string_of(item)->bytes, string_of(item)->length);
    }
    return bc->m->host.write(bc->m->host.state, buffer_text(text), text->length);
}

Value bc_run_print(Machine *m, const Node *node)
{
    for (const Node *child = node->child; child; child = child->next) {
        const Value item = evaluate(m, child);
        const bool printed = !value_failed(&item) && print_item(bc_of(m), &item);
        value_release(item);
        if (!printed)
            return machine_locate(m, child->span);
    }
    return value_none();
}
