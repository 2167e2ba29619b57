/* Sums that are right for the column, but that the rest of the table shows to be misleading. */
#include <stdio.h>

#include "table/table.h"

static const char debits[] = "d|dr|db|dbit|debit|débit|s|soll|af|";
static const char credits[] = "c|cr|crdt|credit|crédit|h|haben|bij|k|";

static bool is_wanted(const Table *table, size_t column)
{
    for (size_t i = 0; i < table->query->want_count; i++)
        if (table->layout.columns[i] == column)
            return true;
    return false;
}

static Excerpt name_of_column(const Layout *layout, size_t index)
{
    Excerpt name = field_excerpt(field_trimmed(layout->header.fields[index]));
    if (!*name.text)
        snprintf(name.text, sizeof name.text, "%zu", index + 1);
    return name;
}

static void find_currency_column(Table *table)
{
    static const char names[] = "currency|currency code|ccy|währung|waehrung|devise|moneda|divisa|"
                                "moeda|valuta|munt|waluta|měna|valuutta|валюта|";
    const Row *header = &table->layout.header, *model = table->model;
    size_t nearest = SIZE_MAX;
    for (size_t i = 0, amount = table->needs[0]; model && i < MIN_OF(header->count, model->count);
         i++) {
        const size_t distance = MAX_OF(i, amount) - MIN_OF(i, amount);
        /* In German, Valuta is a date. */
        if (distance <= nearest && field_is_among(header->fields[i], names) &&
            !field_is_date(model->fields[i])) {
            nearest = distance;
            table->currency_column = is_wanted(table, i + 1) ? 0 : i + 1;
        }
    }
}

void cautions_follow_currency(Table *table)
{
    const Row *row = &table->rows.row;
    Buffer *first = &table->currency;
    if (row->count < MAX_OF(table->currency_column, table->required_reach))
        return;
    const Field own = field_trimmed(row->fields[table->currency_column - 1]);
    if (own.length == 0 || field_is_blank(row->fields[table->needs[0]]))
        return;
    if (first->length == 0)
        buffer_append(first, own.text, own.length);
    if (field_equals(own, (Field){first->bytes, first->length}))
        return;
    query_warn(
        table->query,
        "line %ld: the amounts are in different currencies, %s and %s, and none is "
        "converted; --by '%s' keeps them apart",
        row->line, text_excerpt(first->bytes, first->length).text, field_excerpt(own).text,
        field_excerpt(field_trimmed(table->layout.header.fields[table->currency_column - 1])).text);
    table->currency_column = 0;
}

static bool marks_debit_and_credit(const Layout *layout, size_t index)
{
    bool debit = false, credit = false;
    for (size_t i = layout->first; i < layout->row_count; i++) {
        const Row *row = &layout->rows[i];
        if (index >= row->count || field_is_blank(row->fields[index]))
            continue;
        const bool is_debit = field_is_among(row->fields[index], debits);
        if (!is_debit && !field_is_among(row->fields[index], credits))
            return false;
        *(is_debit ? &debit : &credit) = true;
    }
    return debit && credit;
}

typedef struct {
    size_t signs, credits, bare;
} Amounts;

static Field amount_in(const Table *table, size_t index)
{
    const Row *row = &table->layout.rows[index];
    return row->count > table->needs[0] ? field_trimmed(row->fields[table->needs[0]])
                                        : field_of("");
}

static Amounts count_amounts(const Table *table)
{
    const Layout *layout = &table->layout;
    Amounts seen = {0};
    for (size_t i = layout->first; i < layout->row_count; i++) {
        const Field cell = amount_in(table, i);
        if (cell.length == 0)
            continue;
        const Field tail = {cell.text + cell.length - MIN_OF(cell.length, 2),
                            MIN_OF(cell.length, 2)};
        if (text_is_digit(cell.text[cell.length - 1]))
            ++*(field_holds(cell, '-') || (signed char)*cell.text < 0 ? &seen.signs : &seen.bare);
        else
            ++*(field_is_among(tail, "cr|") ? &seen.credits : &seen.signs);
    }
    return seen;
}

static void check_signs(const Table *table)
{
    const Layout *layout = &table->layout;
    const Amounts amounts = count_amounts(table);
    if (amounts.signs > 0)
        return;
    if (amounts.credits > 0 && amounts.bare > 0)
        query_warn(table->query, "amounts marked CR are read as positive, and so are those with no "
                                 "mark; if those are debits, the sum is not the balance");
    for (size_t i = 0; i < layout->header.count && amounts.credits == 0; i++)
        if (!is_wanted(table, i + 1) && marks_debit_and_credit(layout, i)) {
            const Excerpt name = name_of_column(layout, i);
            query_warn(table->query,
                       "the amounts have no signs, and column '%s' says which are debits; "
                       "--by '%s' keeps them apart",
                       name.text, name.text);
        }
}

/* Measurements mark a gap by a number that cannot occur, and so is the only one below zero. */
static void check_gap_marks(const Table *table)
{
    static const char marks[] = "-999|-9999|-99999|-999.0|-9999.0|-999.9|-9999.9|-99.9|-99.99|";
    const Layout *layout = &table->layout;
    size_t found = 0;
    for (size_t i = layout->row_count; i-- > layout->first;) {
        const Field cell = amount_in(table, i);
        if (cell.length < 2 || *cell.text != '-')
            continue;
        if (!field_is_among(cell, marks))
            return;
        found = i;
    }
    if (found > 0 && layout->header.count > 0)
        query_warn(table->query, "line %ld: %s is counted, though it may stand for a missing value",
                   layout->rows[found].line, field_excerpt(amount_in(table, found)).text);
}

/* 1.5M is read as a size, which a number of people or shares is not. */
static bool check_sizes(const Table *table)
{
    static const char counts[] = "vol|vol.|volume|shares|market cap|revenue|sales|population|"
                                 "followers|subscribers|views|likes|downloads|users|visits|";
    const Layout *layout = &table->layout;
    if (table->needs[0] >= layout->header.count ||
        !field_is_among(layout->header.fields[table->needs[0]], counts))
        return true;
    for (size_t i = layout->first; i < layout->row_count; i++) {
        const Field cell = amount_in(table, i);
        const char *last = cell.text + cell.length - (cell.length > 0);
        if (cell.length > 1 && text_is_digit(last[-1]) && *last && strchr("KMBT", *last))
            return query_fail(
                table->query,
                "line %ld: '%s' would be read as a size in bytes, where K is 1024, but "
                "the column seems to hold counts; write them out in digits",
                layout->rows[i].line, field_excerpt(cell).text);
    }
    return true;
}

bool cautions_survey(Table *table)
{
    if (!table->query->adds_up || table->query->is_program || table->need_count == 0)
        return true;
    find_currency_column(table);
    check_signs(table);
    check_gap_marks(table);
    return check_sizes(table);
}
