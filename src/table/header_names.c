/* Finding the header by the names that it must hold. */
#include "table/layout.h"

enum { LISTED_NAMES = 16 };

void header_list(const Row *header, Buffer *out)
{
    const size_t count = row_filled_width(header);
    for (size_t i = 0; i < MIN_OF(count, LISTED_NAMES); i++)
        buffer_printf(out, "%s'%s'", i > 0 ? ", " : "",
                      field_excerpt(field_trimmed(header->fields[i])).text);
    buffer_add(out, count > LISTED_NAMES ? ", ..." : "");
}

/* The first field, from 1, that matches best. `rival` is the next that matches as well, or 0. */
static size_t find_name(const Row *row, const char *name, size_t *rival)
{
    NameMatch best = NAME_DIFFERS;
    size_t found = 0;
    *rival = 0;
    for (size_t i = 0; i < row->count; i++) {
        const NameMatch match = field_match_name(row->fields[i], name);
        if (match > best) {
            best = match;
            found = i + 1;
            *rival = 0;
        } else if (match == best && found && !*rival) {
            *rival = i + 1;
        }
    }
    return found;
}

static bool fail_rivals(const Query *query, const Row *header, const char *name, size_t one,
                        size_t other)
{
    const bool same = field_match_name(header->fields[one - 1], name) == NAME_SAME;
    if (same)
        return query_fail(
            query, "line %ld: fields %zu and %zu are both named '%s'; choose one by its number",
            header->line, one, other, field_excerpt(field_of(name)).text);
    return query_fail(query, "line %ld: '%s' could mean '%s' or '%s'; give the whole name",
                      header->line, field_excerpt(field_of(name)).text,
                      field_excerpt(header->fields[one - 1]).text,
                      field_excerpt(header->fields[other - 1]).text);
}

bool header_resolve(Layout *layout, const Query *query, bool speaks)
{
    const Row *header = &layout->header;
    for (size_t i = 0; i < query->want_count; i++) {
        const Want *want = &query->wants[i];
        size_t rival = 0;
        const size_t named = want->name ? find_name(header, want->name, &rival) : 0;
        const bool by_place = want->number > 0 && (want->number <= header->count || !want->name);
        layout->columns[i] = by_place ? want->number : named;
        if (layout->columns[i] == 0)
            return false;
        if (speaks && !by_place && rival)
            return fail_rivals(query, header, want->name, named, rival);
        if (speaks && by_place && named && named != want->number)
            query_warn(query, "field %zu is taken; the column that is named %zu is field %zu",
                       want->number, want->number, named);
    }
    return true;
}

/* A quick test, which spares most rows the making of a header. */
static bool may_hold_names(const Query *query, const Row *row)
{
    for (size_t i = 0; i < query->want_count; i++) {
        bool may_hold = query->wants[i].number > 0;
        const Field name = field_trimmed(field_of(may_hold ? "" : query->wants[i].name));
        for (size_t k = 0; k < row->count && !may_hold; k++)
            may_hold = field_may_start(row->fields[k], name);
        if (!may_hold)
            return false;
    }
    return true;
}

/* Whether the row is the header over again, or data in which a cell happens to be the name. */
static bool is_echo(const Layout *layout, const Row *row, const Row *header)
{
    return header && row->count == header->count &&
           (field_equals(row->whole, header->whole) ||
            (!row->after_gap && !layout_at_blanks(layout) &&
             row_filled_count(header) == header->count));
}

static size_t next_candidate(Layout *layout, const Query *query, size_t from, const Row *after)
{
    for (; from < layout->row_count; from++) {
        const Row *row = &layout->rows[from];
        if (!may_hold_names(query, row) || is_echo(layout, row, after))
            continue;
        header_take(layout, from, true);
        if (header_resolve(layout, query, false))
            break;
    }
    return from;
}

/* A name may also stand in a title or a summary, so each place is judged by the rows below it. */
static size_t merit(Layout *layout, const Query *query, size_t index, size_t end)
{
    header_take(layout, index, true);
    header_resolve(layout, query, false);
    size_t fitting = 0;
    for (size_t i = index + 1; i < end; i++) {
        const Row *row = &layout->rows[i];
        const bool spans = layout_at_blanks(layout) || (row_filled_width(row) <= layout->width &&
                                                        2 * row->count > layout->width);
        fitting += spans && layout_fit(layout, query, row) == FIT_FULL;
    }
    const bool is_plain = !query_finds_number(query, &layout->header);
    return (is_plain ? 8 : 1) * fitting + is_plain + 1;
}

void header_find_by_names(Layout *layout, const Query *query)
{
    size_t best = 0, best_merit = 0;
    for (size_t index = next_candidate(layout, query, 0, NULL); index < layout->row_count;) {
        const size_t next = next_candidate(layout, query, index + 1, &layout->rows[index]);
        const size_t own = merit(layout, query, index, next);
        best = own > best_merit ? index : best;
        best_merit = MAX_OF(best_merit, own);
        /* Among blanks a name may be any word of the free text, which must not outbid a header. */
        if (layout_at_blanks(layout) && own > 8 && next < layout->row_count &&
            !layout->rows[next].after_gap)
            break;
        index = next;
    }
    layout->is_resolved = best_merit > 0;
    if (layout->is_resolved) {
        header_take(layout, best, true);
        header_resolve(layout, query, false);
    }
}
