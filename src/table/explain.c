/* What was assumed about a table, and what to try when that was wrong. */
#include "table/table.h"

static void explain_header(const Table *table, Buffer *out)
{
    const Layout *layout = &table->layout;
    const size_t titles = layout->first - (layout->header.count > 0);
    if (titles == 1)
        buffer_printf(out, "title: line %ld, left out\n", layout->rows[0].line);
    else if (titles > 1)
        buffer_printf(out, "title: lines %ld to %ld, left out\n", layout->rows[0].line,
                      layout->rows[titles - 1].line);
    if (layout->header.count == 0) {
        buffer_add(out, "header: none\n");
        return;
    }
    buffer_printf(out, "header: line %ld, with ", layout->header.line);
    header_list(&layout->header, out);
    buffer_put(out, '\n');
}

static void explain_mark(const Table *table, size_t column, Buffer *out)
{
    if (table->query->has_mark)
        buffer_add(out, ", with the decimal mark that was given");
    for (const Mark *mark = table->marks; mark < table->marks + table->mark_count; mark++)
        if (mark->column == column && mark->mark)
            buffer_printf(out, ", with a decimal %s, as %s", mark->mark == '.' ? "point" : "comma",
                          mark->reason);
        else if (mark->column == column)
            buffer_printf(out, ", with no decimal mark found, as %s",
                          mark->reason ? mark->reason : "no cell settles it");
}

void table_explain(const Table *table, Buffer *out)
{
    const Layout *layout = &table->layout;
    const Query *query = table->query;
    buffer_printf(out, "separator: %s%s\n", separator_name(&layout->separator).text,
                  query->separator            ? ", as given"
                  : table->is_separator_named ? ", as its first line says"
                                              : "");
    explain_header(table, out);
    for (size_t i = 0; i < query->want_count; i++) {
        const size_t column = layout->columns[i];
        buffer_printf(out, "column: field %zu", column);
        if (column <= layout->header.count)
            buffer_printf(out, ", '%s'",
                          field_excerpt(field_trimmed(layout->header.fields[column - 1])).text);
        if (query->wants[i].is_numeric)
            explain_mark(table, column, out);
        buffer_put(out, '\n');
    }
}

static bool holds_other_separator(const Table *table, const Row *row)
{
    for (const char *mark = "\t;|,"; *mark; mark++)
        if (!separator_is(&table->layout.separator, *mark) && field_holds(row->whole, *mark) &&
            (*mark != ',' || row->count == 1))
            return true;
    return false;
}

/* One name may stand over both a currency and its amount. */
static bool precedes_nameless_numbers(const Table *table, const Row *row)
{
    const Row *header = &table->layout.header;
    const size_t next = table->need_count == 1 ? table->needs[0] + 1 : SIZE_MAX;
    return table->layout.numbers == 0 && next < MIN_OF(header->count, row->count) &&
           field_is_blank(header->fields[next]) && row_is_numeric_at(row, next);
}

/* Advice that leaves a row out is given only where that row holds no digit, and so no data. */
const char *table_advice(const Table *table, const Row *row)
{
    const Layout *layout = &table->layout;
    const bool is_first = table->data_rows <= 1;
    if (table->query->separator && layout->numbers == 0 && holds_other_separator(table, row))
        return "; without -F the separator is found for you";
    if (precedes_nameless_numbers(table, row))
        return "; the numbers may be in the next field, which has no name, so choose it by its "
               "number";
    if (layout_at_blanks(layout) && field_holds(row->whole, '"'))
        return "; quotes are read only with a separator, such as -F ,";
    if (layout_at_blanks(layout) && row->count > layout->width)
        return "; a blank inside a field may have shifted the rest";
    if (field_has_digit(row->whole) || !field_has_letter(row->whole) || layout->numbers == 0)
        return "";
    if (is_first && layout->header.count == 0)
        return "; if this line holds names, use --header";
    return is_first ? "; if this line is the header, leave out those above it with --skip" : "";
}
