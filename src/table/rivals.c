/* Saying so when a second separator fits the sample as well as the first, with other numbers. */
#include "table/layout.h"

static Field needed_cell(const Layout *layout, size_t row, size_t want)
{
    const Row *own = &layout->rows[row];
    const size_t column = layout->columns[want];
    return column <= own->count ? field_trimmed(own->fields[column - 1]) : field_of("");
}

/* The first cell that the two read differently, if the rival is sound. Else it is empty. */
static Field find_difference(const Layout *layout, const Query *query, const Sample *sample,
                             Separator separator)
{
    Field found = field_of("");
    if (*separator.mark && !field_holds(sample->text, *separator.mark))
        return found;
    Layout rival;
    layout_start(&rival, query, separator, sample);
    const bool is_sound = rival.score >= layout->score && rival.numbers >= layout->numbers &&
                          rival.row_count == layout->row_count && rival.first == layout->first &&
                          (layout_is_regular(&rival) || layout_at_blanks(&rival));
    for (size_t row = layout->first; is_sound && row < layout->row_count && !found.length; row++)
        for (size_t i = 0; i < query->want_count && !found.length; i++)
            if (query->wants[i].is_needed &&
                !field_equals(needed_cell(layout, row, i), needed_cell(&rival, row, i)))
                found = needed_cell(layout, row, i);
    layout_free(&rival);
    return found;
}

static bool has_cents(const Layout *layout)
{
    for (size_t i = layout->first; i < layout->row_count; i++) {
        const Field line = field_trimmed(layout->rows[i].whole);
        if (line.length < 4 || line.text[line.length - 3] != ',')
            return false;
    }
    return true;
}

/* Lines such as 1,5 and 100,200,300 may each be one number or several. */
static bool check_lone_numbers(const Layout *layout, const Query *query)
{
    const size_t rows = layout->row_count - layout->first;
    for (size_t i = layout->first; i < layout->row_count; i++) {
        const Field line = field_trimmed(layout->rows[i].whole);
        for (size_t at = 0; at < line.length; at++)
            if (!text_is_digit(line.text[at]) && line.text[at] != ',' && line.text[at] != '-')
                return true;
        if (!field_holds(line, ',') || (rows > 1 && (query_kind(query, line) & CELL_WITH_POINT)))
            return true;
    }
    if (rows == 0 || layout->header.count > 0 || layout->numbers < rows)
        return true;
    const Field line = field_trimmed(layout->rows[layout->first].whole);
    const unsigned kind = query_kind(query, line);
    if (rows == 1 && !(kind & CELL_WITH_POINT))
        return query_fail(query,
                          "'%s' could be one number or two fields; say which with --decimal-comma, "
                          "or with -F , and -c",
                          field_excerpt(line).text);
    if (!(kind & CELL_TWO_WAYS) && (rows == 1 || !has_cents(layout)))
        query_warn(query,
                   "'%s' is read as one number; say so with --decimal-%s, or if commas separate "
                   "fields, choose one with -c and -F ,",
                   field_excerpt(line).text, kind & CELL_WITH_POINT ? "point" : "comma");
    return true;
}

static bool check_commas(const Layout *layout, const Query *query, const Sample *sample)
{
    const Field cell = find_difference(layout, query, sample, (Separator){SPLIT_AT_MARK, ","});
    const bool has_comma = field_holds(cell, ',');
    const unsigned kind = query_kind(query, cell);
    if (cell.length == 0 || (has_comma && query->has_mark))
        return true;
    if (has_comma && (kind & (CELL_WITH_POINT | CELL_TWO_WAYS)) != CELL_WITH_POINT)
        return query_fail(query,
                          "the comma in '%s' could be part of a number or separate two fields; say "
                          "which with --decimal-comma, --decimal-point or -F ,",
                          field_excerpt(cell).text);
    if (!has_comma || (layout->width == 1 && !field_holds(cell, '.')))
        query_warn(query,
                   "the lines are split at blanks, which gives '%s'; if commas separate the "
                   "fields, use -F ,",
                   field_excerpt(cell).text);
    return true;
}

bool separator_check_rivals(const Layout *layout, const Query *query, const Sample *sample)
{
    const Separator *own = &layout->separator;
    if (query_has_names(query) || layout->numbers == 0)
        return true;
    if (query->separator) {
        if (separator_is(own, ',') && layout->header.count == 0 &&
            find_difference(layout, query, sample, (Separator){SPLIT_AT_MARK, ";"}).length > 0)
            query_warn(query, "every line also splits at semicolons; if the commas are decimal "
                              "marks, leave out -F");
        return true;
    }
    if (layout_at_blanks(layout) && query->wants_only_field)
        return query->has_mark || check_lone_numbers(layout, query);
    if (layout_at_blanks(layout))
        return check_commas(layout, query, sample);
    if ((separator_is(own, ';') || separator_is(own, '|')) && !query->wants_only_field &&
        find_difference(layout, query, sample, (Separator){SPLIT_AT_BLANKS, ""}).length > 0)
        query_warn(query, "the lines are split at %s; if blanks separate the fields, use -F blanks",
                   separator_name(own).text);
    return true;
}
