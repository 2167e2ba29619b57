#include "cli/columns/layout.h"

#include "cli/report.h"

enum { LISTED_NAMES = 12 };

/* Latin, Greek and Cyrillic, without depending on the locale. */
static uint32_t folded(uint32_t c)
{
    const bool upper = (c >= 'A' && c <= 'Z') || (c >= 0xC0 && c <= 0xDE && c != 0xD7) ||
                       (c >= 0x391 && c <= 0x3A9) || (c >= 0x410 && c <= 0x42F);
    const bool even_pairs =
        (c >= 0x100 && c < 0x130) || (c >= 0x132 && c < 0x138) || (c >= 0x14A && c < 0x178);
    const bool odd_pairs = (c >= 0x139 && c < 0x149) || (c >= 0x179 && c < 0x17F);
    if (even_pairs || odd_pairs)
        return c + (c % 2 == odd_pairs);
    return upper ? c + 0x20 : c >= 0x400 && c < 0x410 ? c + 0x50 : c;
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

static const char *header_advice(const Table *table)
{
    return separator_advice(table) ? separator_advice(table) : title_advice;
}

const char *layout_advice(const Layout *layout, const Table *table, bool is_first_data)
{
    if (separator_advice(table) && (table->count == 1 || !is_first_data || layout->has_header))
        return separator_advice(table);
    if (table->separator.length == 0 && row_holds(table, '"'))
        return "; quotes are read only with a separator, such as -F ,";
    if (is_first_data && !layout->column_name)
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
                 table->count > LISTED_NAMES ? ", ..." : "", header_advice(table));
    buffer_free(&names);
    return false;
}

static size_t count_tabs(const Table *table)
{
    size_t tabs = 0;
    for (size_t i = 0; i < table->whole.length; i++)
        tabs += table->whole.text[i] == '\t';
    return tabs;
}

/* Whether splitting at tabs would give an empty cell before the last field. */
static bool has_gap(const Table *table)
{
    const char *at = table->whole.text;
    for (size_t i = 0; i < table->count; at = table->fields[i].text + table->fields[i].length, i++)
        for (size_t tabs = i == 0; at < table->fields[i].text; at++)
            if (*at == '\t' && ++tabs > 1)
                return true;
    return false;
}

/* Whether two fields look like the halves of 1,234.50. */
static bool has_split_number(const Table *table)
{
    for (size_t i = 1; i < table->count && *table->separator.text == ','; i++) {
        const Field *left = &table->fields[i - 1], *right = &table->fields[i];
        if (left->length > 0 && text_is_digit(left->text[left->length - 1]) &&
            text_leading_digits(right->text, right->length) == 3 &&
            !memchr(left->text, '.', left->length))
            return true;
    }
    return false;
}

bool layout_start(Layout *layout, const Table *table)
{
    const bool at_blanks = table->separator.length == 0;
    layout->width = table->count;
    layout->first_line = table->line;
    layout->tabs = at_blanks && layout->numbers_fields ? count_tabs(table) : 0;
    layout->has_gap = at_blanks && has_gap(table);
    layout->has_split_number = !at_blanks && !layout->has_header && has_split_number(table);
    if (layout->has_header && layout->column > table->count)
        return report_error("line %ld: the header has no field %zu, only %zu%s", table->line,
                            layout->column, table->count, header_advice(table));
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
               (text_is_digit(field->text[start - 1]) || strchr("-. ", field->text[start - 1])))
            start--;
        if (start > 0 && start < field->length && text_is_digit(field->text[field->length - 1]) &&
            strchr(";\t|", field->text[start - 1]) && field[1].length > 0 &&
            text_is_digit(*field[1].text))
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

static bool fail_width(const Layout *layout, const Table *table, const char *reason,
                       const char *advice)
{
    return report_error("line %ld has %zu field%s, but %sline %ld has %zu; %s%s", table->line,
                        table->count, table->count == 1 ? "" : "s",
                        layout->has_header ? "the header on " : "", layout->first_line,
                        layout->width, reason, advice);
}

static bool check_blank_row(const Layout *layout, const Table *table)
{
    const bool same_width = table->count == layout->width;
    if (layout->tabs > 0 && count_tabs(table) == layout->tabs &&
        (!same_width || has_gap(table) > layout->has_gap))
        return report_error(
            "line %ld: blanks or an empty cell shift its fields; if tabs part them, use -F '\\t'",
            table->line);
    return same_width || !layout->has_header || !layout->numbers_fields ||
           fail_width(layout, table, "blanks inside a field shift the rest", header_advice(table));
}

bool layout_check_row(const Layout *layout, const Table *table)
{
    static const char needs_quotes[] = "a field that holds the separator must be quoted";
    if (table->separator.length == 0)
        return check_blank_row(layout, table);
    if (splits_decimal_comma(table))
        return report_error(
            "line %ld seems to have commas inside its numbers%s and --decimal-comma", table->line,
            separator_advice(table));
    if (table->count <= layout->width)
        return table->count == layout->width || !layout->has_split_number ||
               fail_width(layout, table, needs_quotes, "");
    if (has_split_number(table))
        return fail_width(layout, table, needs_quotes, "");
    return !layout->has_header || filled_width(table) <= layout->width ||
           fail_width(layout, table, needs_quotes, header_advice(table));
}

bool layout_is_total(const Table *table)
{
    static const char *const labels[] = {"total", "totals", "subtotal", "grand total", "sum"};
    if (table->fields->length == 0 || !strchr("tsg", text_lower(*table->fields->text)))
        return false;
    Field label = field_trimmed(table->fields[0]);
    label.length -= label.length > 0 && label.text[label.length - 1] == ':';
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        if (text_equals_folded(label.text, label.length, labels[i]))
            return true;
    return false;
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
