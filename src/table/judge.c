/* Telling a row of data from the rules, notes and further tables among and below the rows. */
#include "table/table.h"

enum { LONGEST_NAME = 40 };

static bool has_label(const Row *row, bool (*is_label)(Field))
{
    for (size_t i = 0; i < row->count; i++)
        if (is_label(row->fields[i]))
            return true;
    return false;
}

static bool repeats_header(const Table *table, const Row *row)
{
    const Row *header = &table->layout.header;
    if (header->count == 0 || (table->need_count == 0 && !query_has_names(table->query)))
        return false;
    bool same = row->count == header->count;
    for (size_t i = 0; i < row->count && same; i++)
        same = field_equals(field_trimmed(row->fields[i]), field_trimmed(header->fields[i]));
    return same || field_equals(row->whole, header->whole);
}

/* The shells of databases end with "(3 rows)" or "3 rows in set". */
static bool counts_rows(const Row *row)
{
    Field line = field_trimmed(row->whole);
    const size_t bracket = *line.text == '(';
    const size_t digits = bracket + text_leading_digits(line.text + bracket, line.length - bracket);
    line = (Field){line.text + digits, line.length - digits};
    return digits > bracket && line.length > 4 && !memcmp(line.text, " row", 4) &&
           (bracket || memmem(line.text, line.length, " in set", 7));
}

/* Whether its first cell shows that it is no row like the others, which start with dates. */
static bool starts_otherwise(const Table *table, const Row *row)
{
    const Field first = field_trimmed(row->fields[0]);
    return field_has_letter(first) && !field_starts_numeric(first) &&
           (first.text[first.length - 1] == ':' ||
            (table->model && field_starts_numeric(field_trimmed(table->model->fields[0]))));
}

static bool ends_sentence(Field line)
{
    return line.text[line.length - 1] == '.';
}

static bool starts_other_table(const Table *table, const Row *row)
{
    const Layout *layout = &table->layout;
    const bool is_apart =
        row->after_gap || table->in_footer ||
        (!layout_at_blanks(layout) && row->count != layout->width && row->count > 3);
    for (size_t i = 0; i < row->count; i++)
        if (row->fields[i].length > LONGEST_NAME || field_starts_numeric(row->fields[i]))
            return false;
    return is_apart && layout->header.count > 0 && table->data_rows > 0 &&
           row_filled_count(row) > 1 && !ends_sentence(row->whole);
}

/* A second line of the header, such as ,,EUR or ,,(t) or ,,1000 EUR. */
static bool gives_units(const Table *table, const Row *row)
{
    if (table->data_rows > 0 || table->layout.header.count == 0 || table->need_count == 0 ||
        row->count < table->required_reach)
        return false;
    const Field cell = field_trimmed(row->fields[table->needs[0]]);
    const bool is_unlabelled = field_is_blank(row->fields[0]);
    if (query_finds_number(table->query, row))
        return is_unlabelled && field_has_letter(cell) && cell.length > 5 &&
               (!memcmp(cell.text, "1000 ", 5) || !memcmp(cell.text, "1 000", 5));
    Buffer amount = {0};
    buffer_add(&amount, "1 ");
    buffer_append(&amount, cell.text, cell.length);
    const bool is_unit = query_kind(table->query, (Field){amount.bytes, amount.length}) != 0;
    buffer_free(&amount);
    return query_kind(table->query, cell) == 0 &&
           (is_unit || is_unlabelled || *cell.text == '(' || *cell.text == '[');
}

/* A line such as Ink;3 among commas is a row with the wrong separator. */
static bool ends_in_stray_field(const Row *row, const Separator *separator)
{
    const Field last = field_trimmed(row->fields[row->count - 1]);
    size_t at = last.length;
    while (at > 0 && (text_is_digit(last.text[at - 1]) || last.text[at - 1] == '.'))
        at--;
    return at > 0 && at < last.length && last.text[at - 1] && strchr(",;\t|", last.text[at - 1]) &&
           !separator_is(separator, last.text[at - 1]);
}

/* For a row that lacks a needed number. */
static bool is_note(const Table *table, const Row *row)
{
    const Layout *layout = &table->layout;
    const bool is_apart = row->after_gap || table->in_footer;
    const bool is_odd = row->count != layout->width;
    if (!field_has_letter(row->whole) || table->query->wants_only_field || layout->width < 2)
        return false;
    if (has_label(row, label_is_total) && (is_odd || !query_finds_number(table->query, row)))
        return true;
    if (is_apart && (is_odd || starts_otherwise(table, row)))
        return !layout_at_blanks(layout) || table->data_rows > 0;
    if (layout_at_blanks(layout))
        return row->count < table->required_reach && !query_finds_number(table->query, row);
    if (row_filled_count(row) == 1 && (is_odd || row_filled_width(row) == 1))
        return !ends_in_stray_field(row, &layout->separator);
    return is_odd && (starts_otherwise(table, row) || !field_has_digit(row->whole));
}

/* For a row that has its numbers, but stands apart and is shaped like no other. */
static bool is_summary(const Table *table, const Row *row)
{
    if ((!row->after_gap && !table->in_footer) || table->data_rows == 0 ||
        table->layout.header.count == 0)
        return false;
    const size_t filled = row_filled_count(row),
                 usual = table_misses_date(table, row) ? row_filled_count(table->model) : 0;
    const bool is_odd = row->count != table->layout.width || filled < usual;
    return has_label(row, label_is_balance) ||
           ((2 * filled < usual || (is_odd && starts_otherwise(table, row))) &&
            !has_label(row, label_is_total));
}

/* A notice may be put beyond the last column, so as to be out of the way. */
static bool is_in_margin(const Table *table, const Row *row)
{
    const Layout *layout = &table->layout;
    return layout->header.count > 0 && row->count > layout->width && row_filled_count(row) == 1 &&
           row_filled_width(row) > layout->width && field_has_letter(row->whole);
}

static void drop_flags(const Table *table, Row *row)
{
    for (size_t i = 0; i < table->need_count; i++) {
        Field *cell = &row->fields[MIN_OF(table->needs[i], row->count - 1)];
        const char *blank = memchr(cell->text, ' ', cell->length);
        if (blank && !field_has_digit((Field){blank, (size_t)(cell->text + cell->length - blank)}))
            cell->length = (size_t)(blank - cell->text);
    }
}

static Verdict leave_out(Table *table, const Row *row)
{
    tick(&table->notes, row->line);
    table->in_footer |= row->after_gap && table->data_rows > 0;
    return VERDICT_SKIP;
}

static Verdict fail_several_fields(const Table *table, const Row *row)
{
    const bool holds_names = table->data_rows == 0 && !field_has_digit(row->whole);
    const Row *header = holds_names ? row : &table->layout.header;
    Buffer names = {0};
    header_list(header, &names);
    const bool is_one = layout_at_blanks(&table->layout) && query_kind(table->query, row->whole);
    query_fail(
        table->query, "line %ld has %zu fields; choose one with -c%s%s%s", row->line, row->count,
        header->count > 1 ? ", from " : "", header->count > 1 ? buffer_text(&names) : "",
        is_one ? "; if the blanks belong to one number, give another separator with -F" : "");
    buffer_free(&names);
    return VERDICT_ERROR;
}

static Verdict judge_lone_field(Table *table, Row *row)
{
    const Field *only = query_only_field(table->query, &table->layout.separator, row);
    if (!only)
        return fail_several_fields(table, row);
    row->fields[0] = *only;
    row->count = 1;
    return VERDICT_DATA;
}

static Verdict judge_misfit(Table *table, Row *row)
{
    if (row_is_comment(row) || counts_rows(row))
        return VERDICT_SKIP;
    if (!table->query->wants_only_field && starts_other_table(table, row)) {
        query_warn(table->query, "another table seems to start on line %ld, and was left out",
                   row->line);
        table->in_other_table = true;
        return VERDICT_SKIP;
    }
    if (gives_units(table, row) || is_note(table, row))
        return leave_out(table, row);
    if (table->query->wants_only_field)
        return judge_lone_field(table, row);
    return shifts_mend(table) ? VERDICT_DATA : VERDICT_ERROR;
}

static Verdict judge_fitting(Table *table, Row *row)
{
    if (row_is_comment(row) && !table->query->is_program) {
        if (row->count != table->layout.width)
            return leave_out(table, row);
        if (!table->was_comment_counted && !(table->model && row_is_comment(table->model)))
            query_warn(table->query, "line %ld starts like a comment, but is counted", row->line);
        table->was_comment_counted = true;
    }
    if (table->query->wants_only_field)
        return judge_lone_field(table, row);
    if (counts_rows(row) && table->layout.separator.kind == SPLIT_AT_BARS)
        return VERDICT_SKIP;
    if (is_summary(table, row) || is_in_margin(table, row) || gives_units(table, row))
        return leave_out(table, row);
    table->in_footer = false;
    return shifts_mend(table) ? VERDICT_DATA : VERDICT_ERROR;
}

Verdict judge_row(Table *table)
{
    Row *row = &table->rows.row;
    const Query *query = table->query;
    if (query->is_program && table->required_reach == 0)
        return shifts_mend(table) ? VERDICT_DATA : VERDICT_ERROR;
    if (repeats_header(table, row)) {
        table->in_other_table = table->in_footer = false;
        return VERDICT_SKIP;
    }
    if (table->in_other_table || row_is_rule(row)) {
        table->in_footer |= row->after_gap && table->data_rows > 0;
        return VERDICT_SKIP;
    }
    if (table->has_flags)
        drop_flags(table, row);
    const bool fits = table->need_count > 0 ? layout_fit(&table->layout, query, row) != FIT_NONE
                                            : row->count >= MAX_OF(table->required_reach, 2) ||
                                                  table->layout.width < 2;
    if (!fits && table->need_count == 0 && row->count >= table->required_reach &&
        !is_note(table, row) && !row_is_comment(row))
        return VERDICT_DATA;
    return fits ? judge_fitting(table, row) : judge_misfit(table, row);
}
