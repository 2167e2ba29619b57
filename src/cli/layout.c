#include "cli/layout.h"

#include "cli/report.h"

enum { LISTED_NAMES = 12 };

/* Latin, Greek and Cyrillic, without depending on the locale. */
static uint32_t folded(uint32_t c)
{
    const bool upper = (c >= 'A' && c <= 'Z') || (c >= 0xC0 && c <= 0xDE && c != 0xD7) ||
                       (c >= 0x391 && c <= 0x3A9) || (c >= 0x410 && c <= 0x42F);
    return upper ? c + 0x20 : c;
}

static bool same_name(Field a, Field b)
{
    a = field_trimmed(a);
    b = field_trimmed(b);
    size_t left = 0, right = 0;
    while (left < a.length && right < b.length) {
        uint32_t first = 0, second = 0;
        left += text_decode(a.text + left, a.length - left, &first);
        right += text_decode(b.text + right, b.length - right, &second);
        if (folded(first) != folded(second) && !(first == ' ' && text_is_wide_space(second)))
            return false;
    }
    return left == a.length && right == b.length;
}

static bool row_holds(const Table *table, char byte)
{
    return memchr(table->whole.text, byte, table->whole.length) != NULL;
}

static const char *separator_advice(const Table *table)
{
    static const struct {
        char byte;
        const char *advice;
    } candidates[] = {
        {'\t', "; if tabs part the fields, use -F '\\t'"},
        {';', "; if semicolons part the fields, use -F ';'"},
        {'|', "; if bars part the fields, use -F '|'"},
        {',', "; if commas part the fields, use -F ,"},
    };
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        const bool in_use =
            table->separator.length > 0 && *table->separator.text == candidates[i].byte;
        const bool unlikely =
            candidates[i].byte == ',' && table->separator.length > 0 && table->count > 1;
        if (!in_use && !unlikely && row_holds(table, candidates[i].byte))
            return candidates[i].advice;
    }
    return NULL;
}

static const char title_advice[] =
    "; if a title stands above the header, remove it, as with tail -n +2";

const char *layout_advice(const Layout *layout, const Table *table, bool is_first_data)
{
    if (separator_advice(table) && (table->count == 1 || !is_first_data || layout->has_header))
        return separator_advice(table);
    if (is_first_data)
        return layout->has_header ? title_advice : "; if this line holds names, use --header";
    return "; -k skips such lines";
}

static bool fail_unknown_column(const Layout *layout, const Table *table)
{
    Buffer names = {0};
    for (size_t i = 0; i < MIN_OF(table->count, LISTED_NAMES); i++)
        buffer_printf(&names, "%s'%s'", i > 0 ? ", " : "",
                      text_excerpt(table->fields[i].text, table->fields[i].length).text);
    report_error("line %ld: no column is named '%s'; the header has %s%s%s", table->line,
                 report_quote(layout->column_name).text, buffer_text(&names),
                 table->count > LISTED_NAMES ? ", ..." : "",
                 separator_advice(table) ? separator_advice(table) : title_advice);
    buffer_free(&names);
    return false;
}

bool layout_start(Layout *layout, const Table *table)
{
    layout->width = table->count;
    layout->first_line = table->line;
    if (!layout->column_name)
        return true;
    const Field wanted = {layout->column_name, strlen(layout->column_name)};
    for (size_t i = 0; i < table->count; i++) {
        if (!same_name(wanted, table->fields[i]))
            continue;
        if (layout->column)
            return report_error("line %ld: fields %zu and %zu are both named '%s'; choose one by "
                                "number with -c and --header",
                                table->line, layout->column, i + 1,
                                report_quote(layout->column_name).text);
        layout->column = i + 1;
    }
    return layout->column || fail_unknown_column(layout, table);
}

/* `pear;1,5` split at commas has a plausible number in its second field. */
static bool splits_decimal_comma(const Table *table)
{
    if (*table->separator.text != ',' || table->whole.text == table->quoted_row.bytes)
        return false;
    for (size_t i = 0; i + 1 < table->count; i++) {
        const Field *field = &table->fields[i];
        size_t start = field->length;
        while (start > 0 &&
               (text_is_digit(field->text[start - 1]) || strchr("-.", field->text[start - 1])))
            start--;
        if (start > 0 && start < field->length &&
            (field->text[start - 1] == ';' || field->text[start - 1] == '\t') &&
            field[1].length > 0 && text_is_digit(*field[1].text))
            return true;
    }
    return false;
}

static size_t filled_width(const Table *table)
{
    size_t width = table->count;
    while (width > 0 && field_trimmed(table->fields[width - 1]).length == 0)
        width--;
    return width;
}

bool layout_check_row(const Layout *layout, const Table *table)
{
    if (table->separator.length == 0) {
        if (table->count == layout->width || !row_holds(table, '\t'))
            return true;
        return report_error(
            "line %ld has %zu fields, but line %ld has %zu: blanks and empty cells shift "
            "the columns; if tabs part the fields, use -F '\\t'",
            table->line, table->count, layout->first_line, layout->width);
    }
    if (splits_decimal_comma(table))
        return report_error(
            "line %ld seems to have commas inside its numbers%s and --decimal-comma", table->line,
            separator_advice(table));
    if (!layout->has_header || table->count <= layout->width ||
        filled_width(table) <= layout->width)
        return true;
    return report_error("line %ld has %zu fields, but the header on line %ld has %zu; a field that "
                        "holds the separator "
                        "must be quoted%s",
                        table->line, filled_width(table), layout->first_line, layout->width,
                        separator_advice(table) ? separator_advice(table) : title_advice);
}

bool layout_check_separator_line(const Table *table, bool *skip)
{
    const Field line = table->whole;
    *skip = line.length == 5 && text_equals_folded(line.text, 4, "sep=");
    if (!*skip || (table->separator.length == 1 && *table->separator.text == line.text[4]))
        return true;
    return report_error("line %ld names the separator; give it with -F '%s'", table->line,
                        text_excerpt(line.text + 4, 1).text);
}
