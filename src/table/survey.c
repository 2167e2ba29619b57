/* What the sample says that a row of data looks like. */
#include "table/table.h"

enum { FEWEST_FOR_A_CATEGORY = 2 };

static void list_needs(Table *table)
{
    const Query *query = table->query;
    table->needs = memory_zeroed(query->want_count + 1, sizeof *table->needs);
    for (size_t i = 0; i < query->want_count; i++) {
        const size_t column = table->layout.columns[i];
        table->reach = MAX_OF(table->reach, column);
        if (query->wants[i].is_required)
            table->required_reach = MAX_OF(table->required_reach, column);
        if (query->wants[i].is_needed)
            table->needs[table->need_count++] = column - 1;
    }
}

static size_t distance(size_t a, size_t b)
{
    return a > b ? a - b : b - a;
}

/* With no header, the narrowest row is the one that has no separator inside a field. */
static void choose_model(Table *table)
{
    Layout *layout = &table->layout;
    const bool is_free = layout->header.count == 0;
    const size_t aim = is_free ? 0 : layout->width;
    for (size_t i = layout->first + subheadings_start_with_numbers(layout); i < layout->row_count;
         i++) {
        const Row *row = &layout->rows[i];
        if ((!table->model || distance(row->count, aim) < distance(table->model->count, aim)) &&
            !row_is_comment(row) && layout_fit(layout, table->query, row) == FIT_FULL &&
            (!table->model || !label_is_total(row->fields[0])))
            table->model = row;
    }
    if (is_free && table->model)
        layout->width = table->model->count;
}

/* Statistics by age and sex may say Total for the age in every row. */
static bool is_category(const Layout *layout, size_t column)
{
    const size_t rows = layout->row_count - layout->first;
    const Row *middle = &layout->rows[layout->first + rows / 2];
    if (column >= middle->count || label_kind(middle->fields[column]) == LABEL_NONE)
        return false;
    size_t others = 0;
    for (const Row *row = layout->rows + layout->first; row < layout->rows + layout->row_count;
         row++)
        others +=
            column >= row->count || !field_equals(row->fields[column], middle->fields[column]);
    return 4 * others < rows;
}

static void find_categories(Table *table)
{
    const Layout *layout = &table->layout;
    table->holds_no_labels = memory_zeroed(layout->width + 1, sizeof(bool));
    for (size_t column = 0;
         column < layout->width && layout->row_count >= layout->first + FEWEST_FOR_A_CATEGORY;
         column++)
        table->holds_no_labels[column] = is_category(layout, column);
}

/* Extra words are harmless after free text, and with no header also after nothing but numbers. */
static void note_shape(Table *table)
{
    const Row *model = table->model;
    const size_t width = table->plain_width;
    if (!layout_at_blanks(&table->layout) || !model || model->count < width || width == 0 ||
        width >= 64 || table->query->wants_only_field)
        return;
    for (size_t i = 0; i < width; i++)
        table->shape = 2 * table->shape + text_is_digit(*model->fields[i].text);
    const bool ends_in_text = !row_is_numeric_at(model, width - 1);
    table->may_run_on = table->layout.header.count > 0
                            ? ends_in_text && table->reach < width
                            : ends_in_text || table->shape == (UINT64_C(1) << width) - 1;
}

/* Eurostat's tables are known by a first name such as unit,geo\time. */
static bool has_flags(const Row *header)
{
    const Field name = header->count > 0 ? header->fields[0] : field_of("");
    return memmem(name.text, name.length, "\\time", 5) ||
           memmem(name.text, name.length, "\\TIME", 5);
}

void survey_rows(Table *table)
{
    const Layout *layout = &table->layout;
    list_needs(table);
    choose_model(table);
    table->has_flags = has_flags(&layout->header);
    label_sieve_start(&table->sieve);
    find_categories(table);
    table->plain_width = table->query->wants_only_field ? 1
                         : shifts_rows_trail(table)     ? table->model->count
                                                        : layout->width;
    if (table->plain_width < table->required_reach ||
        (table->need_count == 0 && (layout->header.count > 0 || !table->query->is_program)))
        table->plain_width = 0;
    note_shape(table);
}
