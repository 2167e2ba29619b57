/* Sums that are right for the column, but that the rest of the table shows to be misleading. */
#include "table/table.h"

static const char debits[] = "d|dr|db|dbit|debit|débit|s|soll|af|";
static const char credits[] = "c|cr|crdt|credit|crédit|h|haben|bij|";

static bool is_wanted(const Table *table, size_t column)
{
    for (size_t i = 0; i < table->query->want_count; i++)
        if (table->layout.columns[i] == column)
            return true;
    return false;
}

static void find_currency_column(Table *table)
{
    static const char names[] = "currency|currency code|ccy|währung|waehrung|devise|moneda|divisa|"
                                "moeda|valuta|munt|waluta|měna|valuutta|валюта|";
    const Row *header = &table->layout.header;
    for (size_t i = header->count; i-- > 0;)
        if (field_is_among(header->fields[i], names))
            table->currency_column = is_wanted(table, i + 1) ? 0 : i + 1;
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

static Amounts count_amounts(const Table *table)
{
    const Layout *layout = &table->layout;
    Amounts seen = {0};
    for (size_t i = layout->first; i < layout->row_count; i++) {
        if (layout->rows[i].count <= table->needs[0])
            continue;
        const Field cell = field_trimmed(layout->rows[i].fields[table->needs[0]]);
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

void cautions_survey(Table *table)
{
    const Layout *layout = &table->layout;
    if (!table->query->adds_up || table->query->is_program || table->need_count == 0)
        return;
    find_currency_column(table);
    const Amounts amounts = count_amounts(table);
    if (amounts.signs > 0)
        return;
    if (amounts.credits > 0 && amounts.bare > 0)
        query_warn(table->query, "amounts marked CR are read as positive, and so are those with no "
                                 "mark; if those are debits, the sum is not the balance");
    for (size_t i = 0; i < layout->header.count && amounts.credits == 0; i++)
        if (!is_wanted(table, i + 1) && marks_debit_and_credit(layout, i)) {
            const Excerpt name = field_excerpt(field_trimmed(layout->header.fields[i]));
            query_warn(table->query,
                       "the amounts have no signs, and column '%s' says which are debits; "
                       "--by '%s' keeps them apart",
                       name.text, name.text);
        }
}
