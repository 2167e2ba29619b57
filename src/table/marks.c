/*
 * The decimal mark of each wanted column. A cell such as 2,50 or 1,234.56 settles it. Cells such as
 * 1.200 read two ways, and if the column has only those, the rest of the table must decide.
 */
#include "table/table.h"

static void observe(Mark *mark, const Table *table, const Row *row)
{
    const Query *query = table->query;
    const Field *only =
        query->wants_only_field ? query_only_field(query, &table->layout.separator, row) : NULL;
    if (mark->column > row->count || (query->wants_only_field && !only))
        return;
    const Field cell = only ? *only : row->fields[mark->column - 1];
    const unsigned kind = query_kind(query, cell);
    const unsigned ways = kind & (CELL_WITH_POINT | CELL_WITH_COMMA);
    mark->saw_point |= ways == CELL_WITH_POINT;
    mark->saw_comma |= ways == CELL_WITH_COMMA;
    mark->saw_whole |= ways == (CELL_WITH_POINT | CELL_WITH_COMMA) && !(kind & CELL_TWO_WAYS);
    if ((kind & CELL_TWO_WAYS) && !mark->doubtful_line) {
        mark->doubtful = field_excerpt(field_trimmed(cell));
        mark->doubtful_line = row->line;
        mark->doubtful_kind = kind;
    }
}

static void settle(Table *table, Mark *mark, char found, const char *reason)
{
    mark->mark = found;
    mark->reason = reason;
    mark->is_settled = true;
    table->unsettled--;
    if (found)
        table->query->set_mark(table->query->context, mark->column, found);
}

static bool is_no_date(Field cell)
{
    return field_holds(cell, '%') || (cell.length > 1 && !memcmp(cell.text, "0.", 2)) ||
           text_leading_digits(cell.text, cell.length) > 2;
}

/* 15.02 may be a date and "1,2" a list, so each counts only where its mark is the usual one. */
static char mark_of_other_columns(const Table *table)
{
    const Layout *layout = &table->layout;
    const bool at_commas = separator_is(&layout->separator, ',');
    bool point = false, comma = false;
    for (size_t i = layout->first; i < layout->row_count; i++)
        for (size_t k = 0; k < layout->rows[i].count; k++) {
            const Field cell = layout->rows[i].fields[k];
            const unsigned kind = query_kind(table->query, cell);
            const bool is_sure =
                (kind & CELL_MONEY) || (field_holds(cell, ',') && field_holds(cell, '.'));
            const unsigned ways = kind & (CELL_WITH_POINT | CELL_WITH_COMMA);
            point |= ways == CELL_WITH_POINT && (at_commas || is_sure || is_no_date(cell));
            comma |=
                ways == CELL_WITH_COMMA && (is_sure || (!at_commas && !layout_at_blanks(layout)));
        }
    return (char)(point == comma ? '\0' : point ? '.' : ',');
}

static bool is_far_eastern_money(const char *text)
{
    static const char *const signs[] = {"¥", "￥", "\\", "円", "₩", "원", "元"};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (strstr(text, signs[i]))
            return true;
    return false;
}

/* Dollars and pounds stand before their number only where the mark is a point. */
static bool is_english_money(const Mark *mark)
{
    const char *text = mark->doubtful.text + strspn(mark->doubtful.text, "-+(");
    return (*text == '$' && text[1] != ' ' && !strchr(text, '.')) ||
           !strncmp(text, "£", strlen("£")) || (!strchr(text, '.') && is_far_eastern_money(text));
}

/* Where commas separate fields, "1,200" beside 950 is hardly a fraction. */
static void assume_groups(Table *table, Mark *mark)
{
    settle(table, mark, '.', "commas separate the fields");
    query_warn(table->query,
               "line %ld: the comma in '%s' is taken to group thousands; say so with "
               "--decimal-point, or if it is a decimal mark, use --decimal-comma",
               mark->doubtful_line, mark->doubtful.text);
}

static bool weigh_doubt(Table *table, Mark *mark)
{
    const char others = mark_of_other_columns(table);
    if (others)
        settle(table, mark, others, "the other columns show it");
    else if (is_english_money(mark))
        settle(table, mark, '.', "the currency shows it");
    else if (mark->saw_whole && strchr(mark->doubtful.text, ',') &&
             separator_is(&table->layout.separator, ','))
        assume_groups(table, mark);
    else if (strchr(mark->doubtful.text, '.') && separator_is(&table->layout.separator, ';') &&
             !table->query->separator)
        return query_fail(table->query,
                          "line %ld: the point in '%s' could be a decimal mark or group thousands; "
                          "say which with --decimal-point or --decimal-comma",
                          mark->doubtful_line, mark->doubtful.text);
    return true;
}

/* `has_read` is whether a doubtful cell has already been taken with a decimal point. */
static bool decide(Table *table, Mark *mark, bool has_read)
{
    if (mark->saw_comma && (mark->saw_point || has_read))
        settle(table, mark, '\0', "its cells disagree");
    else if (mark->saw_point || mark->saw_comma)
        settle(table, mark, mark->saw_point ? '.' : ',', "its cells show it");
    else if (mark->doubtful_line && !has_read)
        return weigh_doubt(table, mark);
    return true;
}

bool marks_survey(Table *table)
{
    const Query *query = table->query;
    const Layout *layout = &table->layout;
    table->marks = memory_zeroed(query->want_count + 1, sizeof(Mark));
    for (size_t i = 0; i < query->want_count && !query->has_mark; i++)
        if (query->wants[i].is_numeric)
            table->marks[table->mark_count++].column = layout->columns[i];
    table->unsettled = table->mark_count;
    for (Mark *mark = table->marks; mark < table->marks + table->mark_count; mark++) {
        query->set_mark(query->context, mark->column, '\0');
        for (size_t i = layout->first; i < layout->row_count; i++)
            if (!row_is_comment(&layout->rows[i]))
                observe(mark, table, &layout->rows[i]);
        if (!decide(table, mark, false))
            return false;
    }
    return true;
}

/* A comma and a point differ in one bit. */
static inline bool has_mark(Field cell)
{
    bool found = false;
    for (size_t i = 0; i < cell.length; i++)
        found |= (cell.text[i] | 2) == '.';
    return found;
}

bool marks_follow(Table *table)
{
    const Row *row = &table->rows.row;
    for (Mark *mark = table->marks; mark < table->marks + table->mark_count; mark++) {
        if (mark->is_settled || mark->column > row->count ||
            !has_mark(row->fields[mark->column - 1]))
            continue;
        const bool has_read = mark->doubtful_line > 0;
        observe(mark, table, row);
        if (!decide(table, mark, has_read))
            return false;
    }
    return true;
}

/* A lone point is a decimal point. That is doubtful only where grouping with points is common. */
void marks_finish(const Table *table)
{
    const Layout *layout = &table->layout;
    const bool is_english = layout_at_blanks(layout) || separator_is(&layout->separator, ',');
    for (const Mark *mark = table->marks; mark < table->marks + table->mark_count; mark++) {
        const char *cell = mark->doubtful.text;
        const bool is_money =
            (mark->doubtful_kind & CELL_MONEY) && (mark->saw_whole || *cell != '$');
        if (!mark->is_settled && strchr(cell, '.') &&
            (separator_is(&layout->separator, ';') || is_money || (!is_english && mark->saw_whole)))
            query_warn(table->query,
                       "line %ld: the point in '%s' is read as a decimal mark; say so with "
                       "--decimal-point, or if it groups thousands, use --decimal-comma",
                       mark->doubtful_line, cell);
    }
}
