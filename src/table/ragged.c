/* Rows among blanks, as ps, df, free and ls print them, that have not one word for each column. */
#include "table/table.h"

typedef struct {
    size_t start, end;
} Place;

static Place place_of(const Row *row, size_t index)
{
    const Field field = row->fields[index];
    const size_t start = text_columns(row->whole.text, (size_t)(field.text - row->whole.text));
    return (Place){start, start + text_columns(field.text, field.length)};
}

static bool is_padded(const Row *row)
{
    return memmem(row->whole.text, row->whole.length, "  ", 2) != NULL;
}

static bool share_an_edge(Place a, Place b)
{
    return a.start == b.start || a.end == b.end;
}

/* Gathers the words under each name. It fails unless each wanted cell lines up with its name. */
static bool place_under_names(Table *table, Field *cells)
{
    const Row *header = &table->layout.header, *row = &table->rows.row;
    for (size_t i = 0, column = 0; i < row->count; i++) {
        const Place word = place_of(row, i);
        while (column + 1 < header->count && place_of(header, column + 1).start < word.end)
            column++;
        const Field field = row->fields[i];
        cells[column].text = cells[column].text ? cells[column].text : field.text;
        cells[column].length = (size_t)(field.text + field.length - cells[column].text);
    }
    const Row placed = {.whole = row->whole, .fields = cells};
    for (size_t i = 0; i < table->query->want_count; i++) {
        const size_t at = table->layout.columns[i] - 1;
        if (at >= header->count)
            return false;
        if (cells[at].text ? !share_an_edge(place_of(&placed, at), place_of(header, at)) ||
                                 (table->query->wants[i].is_needed && field_holds(cells[at], ' '))
                           : row->count > header->count)
            return false;
    }
    return true;
}

static bool align_with_header(Table *table)
{
    enum { WIDEST = 200 };
    const Row *header = &table->layout.header;
    Rows *rows = &table->rows;
    Field cells[WIDEST] = {0};
    if (header->count > WIDEST || rows->row.count > WIDEST || !is_padded(&rows->row) ||
        !place_under_names(table, cells))
        return false;
    rows->row.count = 0;
    for (size_t i = 0; i < header->count; i++)
        rows_add_field(rows, cells[i].text ? cells[i].text : rows->row.whole.text, cells[i].length);
    return true;
}

static bool lacks_only_text(const Table *table, const Row *row)
{
    const Row *model = table->model;
    for (size_t i = 0; model && i < model->count; i++)
        if (row_is_numeric_at(model, i) != (i < row->count && row_is_numeric_at(row, i)))
            return false;
    return model && model->count == table->layout.width;
}

static bool mend_under_header(Table *table)
{
    Rows *rows = &table->rows;
    Row *row = &rows->row;
    const size_t width = table->layout.width;
    if (row->count > width && shifts_are_harmless(table, row, width)) {
        Field *last = &row->fields[width - 1];
        const Field *end = &row->fields[row->count - 1];
        if (query_has_names(table->query) && !row_is_numeric_at(table->model, width - 1))
            last->length = (size_t)(end->text + end->length - last->text);
        return true;
    }
    if (row->count < width && (table->layout.has_labels || lacks_only_text(table, row))) {
        while (row->count < width)
            rows_add_field(rows, row->whole.text, 0);
        return true;
    }
    return align_with_header(table) ||
           shifts_fail_width(table,
                             "a blank inside a field, or an empty one, has shifted the rest");
}

static bool starts_with_label(const Row *row)
{
    return row->fields->text[row->fields->length - 1] == ':';
}

static bool lines_up_with_model(const Table *table)
{
    const Row *row = &table->rows.row, *model = table->model;
    const size_t last = table->reach - 1;
    return model && last < MIN_OF(model->count, row->count) && is_padded(row) &&
           share_an_edge(place_of(row, last), place_of(model, last));
}

bool ragged_mend(Table *table)
{
    const Layout *layout = &table->layout;
    if (table->rows.row.count == layout->width || table->reach == 0)
        return true;
    if (layout->header.count > 0)
        return mend_under_header(table);
    if (!lines_up_with_model(table) && !(table->reach == 2 && starts_with_label(&table->rows.row)))
        shifts_warn_unless_harmless(table, "a blank");
    return true;
}
