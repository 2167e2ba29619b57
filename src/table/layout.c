#include "table/layout.h"

size_t layout_usual_count(const Layout *layout, size_t from, size_t to)
{
    size_t most = 0, usual = 0;
    for (size_t i = from; i < to; i++)
        most = MAX_OF(most, layout->rows[i].count);
    size_t *seen = memory_zeroed(most + 1, sizeof *seen);
    for (size_t i = from; i < to; i++)
        seen[layout->rows[i].count] += !row_is_comment(&layout->rows[i]);
    for (size_t count = 1; count <= most; count++)
        usual = seen[count] >= seen[usual] ? count : usual;
    free(seen);
    return usual;
}

static void split_sample(Layout *layout, const Sample *sample)
{
    Rows rows = {.separator = layout->separator,
                 .next = sample->text.text,
                 .end = sample->text.text + sample->text.length,
                 .lines_read = sample->lines_before};
    size_t capacity = 0;
    for (RowStatus status = ROW_READ;
         layout->row_count < SAMPLE_ROWS && (status = rows_next(&rows)) != ROW_END;) {
        if (status == ROW_MALFORMED) {
            rows.row.count = 0;
            rows_add_field(&rows, rows.row.whole.text, rows.row.whole.length);
        }
        if (row_is_rule(&rows.row))
            continue;
        layout->rows = memory_grow(layout->rows, &capacity, layout->row_count + 1, sizeof(Row));
        layout->rows[layout->row_count++] = row_copy(&rows.row);
    }
    rows_free(&rows);
}

/* A row that is wider than its header has been split at the wrong places. */
static void score(Layout *layout, const Query *query)
{
    const bool is_marked = !layout_at_blanks(layout) && layout->header.count > 0;
    for (size_t i = layout->first; i < layout->row_count; i++) {
        const Row *row = &layout->rows[i];
        const Fit fit = is_marked && row_filled_width(row) > layout->width
                            ? FIT_NONE
                            : layout_fit(layout, query, row);
        layout->score += fit != FIT_NONE;
        layout->numbers += fit == FIT_FULL;
    }
    layout->score += layout->score > 0 && layout->header.count == layout->usual_count;
}

void layout_start(Layout *layout, const Query *query, Separator separator, const Sample *sample)
{
    *layout = (Layout){.separator = separator,
                       .columns = memory_zeroed(query->want_count + 1, sizeof(size_t))};
    split_sample(layout, sample);
    layout->width = layout->usual_count = layout_usual_count(layout, 0, layout->row_count);
    bool by_names = query_has_names(query);
    for (size_t i = 0; i < query->want_count; i++) {
        layout->columns[i] = query->wants[i].number;
        by_names |= query->wants[i].name && query->wants[i].number > layout->usual_count;
    }
    if (by_names)
        header_find_by_names(layout, query);
    if (!layout->is_resolved && !query_has_names(query))
        header_find(layout, query);
    if (layout->is_resolved)
        score(layout, query);
}

void layout_free(Layout *layout)
{
    for (size_t i = 0; i < layout->row_count; i++)
        row_free(&layout->rows[i]);
    row_free(&layout->header);
    free(layout->rows);
    free(layout->columns);
    *layout = (Layout){0};
}

static Fit fit_of(const Query *query, const Field *cell)
{
    const unsigned kind = cell ? query_kind(query, *cell) : 0;
    return kind & CELL_NUMBER ? FIT_FULL : kind ? FIT_EMPTY : FIT_NONE;
}

/* Where some column is surely read, those that only may be are no evidence. */
Fit layout_fit(const Layout *layout, const Query *query, const Row *row)
{
    if (query->wants_only_field)
        return fit_of(query, query_only_field(query, &layout->separator, row));
    const bool has_needs = query_has_needs(query);
    bool has_number = false, has_empty = false;
    for (size_t i = 0; i < query->want_count; i++) {
        const Want *want = &query->wants[i];
        if (layout->columns[i] > row->count && (want->is_required || !has_needs))
            return FIT_NONE;
        if (has_needs ? !want->is_needed : !want->is_numeric)
            continue;
        const Fit fit = fit_of(query, &row->fields[layout->columns[i] - 1]);
        if (fit == FIT_NONE)
            return fit;
        *(fit == FIT_FULL ? &has_number : &has_empty) = true;
    }
    return has_empty && !has_number ? FIT_EMPTY : FIT_FULL;
}

bool layout_is_regular(const Layout *layout)
{
    for (size_t i = layout->first; i < layout->row_count; i++)
        if (layout->rows[i].count != layout->width && !row_is_comment(&layout->rows[i]))
            return false;
    return layout->width > 1 && layout->first < layout->row_count;
}
