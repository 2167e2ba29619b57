/* Choosing the separator. */
#include "table/layout.h"

/* Of two that fit as well the earlier wins. Blanks precede commas, which numbers also hold. */
typedef enum {
    TABS,
    TAB_RUNS,
    SEMICOLONS,
    BARS,
    LINES,
    GAPS,
    QUOTED_WORDS,
    BLANKS,
    COMMAS,
    CANDIDATES
} Candidate;

static const Separator candidates[CANDIDATES] = {
    [TABS] = {SPLIT_AT_MARK, "\t"},        [TAB_RUNS] = {SPLIT_AT_TAB_RUNS, ""},
    [SEMICOLONS] = {SPLIT_AT_MARK, ";"},   [BARS] = {SPLIT_AT_MARK, "|"},
    [LINES] = {SPLIT_AT_BARS, "│"},        [GAPS] = {SPLIT_AT_GAPS, ""},
    [QUOTED_WORDS] = {SPLIT_AT_MARK, " "}, [BLANKS] = {SPLIT_AT_BLANKS, ""},
    [COMMAS] = {SPLIT_AT_MARK, ","},
};

Excerpt separator_name(const Separator *separator)
{
    static const char *const names[CANDIDATES] = {
        "tabs",          "runs of tabs", "semicolons", "bars", "bars", "two or more blanks",
        "single blanks", "blanks",       "commas"};
    for (Candidate i = 0; i < CANDIDATES; i++)
        if (*separator->mark ? !strcmp(separator->mark, candidates[i].mark)
                             : separator->kind == candidates[i].kind)
            return field_excerpt(field_of(names[i]));
    return field_excerpt(field_of(separator->mark));
}

static bool holds(const Sample *sample, const char *text)
{
    return memmem(sample->text.text, sample->text.length, text, strlen(text)) != NULL;
}

static bool wants_year(const Query *query)
{
    return query->want_count > 0 && query->wants->name && query->wants->number >= 1000;
}

static bool is_worth_trying(Candidate candidate, const Query *query, const Sample *sample)
{
    if (candidate == TAB_RUNS)
        return holds(sample, "\t");
    if (candidate == GAPS)
        return query_has_names(query) && holds(sample, " ") && !holds(sample, "\t");
    if (candidate == QUOTED_WORDS)
        return (query_has_names(query) || wants_year(query)) && holds(sample, "\" \"");
    return candidate == BLANKS || holds(sample, candidates[candidate].mark) ||
           (candidate == COMMAS && holds(sample, "\""));
}

/* Markdown and the shells of databases rule off the header, or pad or frame every row. */
static bool is_drawn(const Sample *sample)
{
    Rows rows = {.next = sample->text.text, .end = sample->text.text + sample->text.length};
    size_t barred = 0, dressed = 0;
    while (rows.next < rows.end && rows.lines_read < SAMPLE_ROWS) {
        const Field line = rows_take_line(&rows);
        const bool has_bar = field_holds(line, '|');
        if ((has_bar || field_holds(line, '+')) && memmem(line.text, line.length, "--", 2) &&
            row_is_rule(&(Row){.whole = line}))
            return true;
        barred += has_bar;
        dressed += has_bar && (memmem(line.text, line.length, " | ", 3) ||
                               (*line.text == '|' && line.text[line.length - 1] == '|'));
    }
    return dressed == barred;
}

static Separator separator_for(Candidate candidate, const Sample *sample)
{
    return candidate == BARS && is_drawn(sample) ? (Separator){SPLIT_AT_BARS, "|"}
                                                 : candidates[candidate];
}

static bool splits_most_rows(const Layout *layout)
{
    size_t split = 0;
    bool has_two_cells = layout->header.count > 1;
    for (size_t i = layout->first; i < layout->row_count; i++) {
        split += layout->rows[i].count > 1;
        has_two_cells |= row_filled_count(&layout->rows[i]) > 1;
    }
    return layout->is_resolved && has_two_cells &&
           2 * split >= layout->row_count - layout->first + !layout->header.count;
}

/* Linux pads its own reports, as in "VmRSS:<TAB>  1234 kB", and scripts count their words. */
static bool is_tab_separated(const Layout *tabs, const Sample *sample)
{
    return tabs->score > 0 && splits_most_rows(tabs) &&
           !(holds(sample, ":\t") && holds(sample, " kB\n"));
}

static bool has_decimal_comma(const Layout *layout, const Query *query)
{
    for (size_t i = layout->first; i < layout->row_count; i++)
        for (size_t k = 0; k < layout->rows[i].count; k++) {
            const Field cell = layout->rows[i].fields[k];
            if (field_holds(cell, ',') && (query_kind(query, cell) & CELL_NUMBER))
                return true;
        }
    return false;
}

static bool wants_numbers(const Query *query)
{
    for (size_t i = 0; i < query->want_count; i++)
        if (query->wants[i].is_numeric)
            return true;
    return false;
}

static void weigh_tabs(Layout *layouts, const Query *query, const Sample *sample)
{
    const Layout *tabs = &layouts[TABS], *runs = &layouts[TAB_RUNS];
    const bool are_aligned = layout_is_regular(runs) && runs->numbers > 0 &&
                             (!layout_is_regular(tabs) || tabs->numbers == 0);
    layouts[are_aligned ? TABS : TAB_RUNS].is_resolved = false;
    if (is_tab_separated(are_aligned ? runs : tabs, sample))
        layouts[BLANKS].is_resolved = false;
    else if (layouts[BLANKS].score >= MAX_OF(tabs->score, runs->score) && !query_has_names(query))
        layouts[TABS].is_resolved = layouts[TAB_RUNS].is_resolved = false;
}

/* A field's number, unlike its name, fits almost any way of splitting, so more must be weighed. */
static void weigh_mark(Layout *layouts, Candidate mark, const Query *query)
{
    Layout *own = &layouts[mark], *blanks = &layouts[BLANKS];
    const bool is_regular = layout_is_regular(own);
    if (is_regular && has_decimal_comma(own, query))
        layouts[COMMAS].is_resolved = false;
    if (wants_numbers(query) && own->numbers > 0 && splits_most_rows(own))
        blanks->is_resolved = false;
    else if (mark > TAB_RUNS && blanks->score > 0 && own->score <= blanks->score &&
             (!is_regular || query->is_program))
        own->is_resolved = false;
}

/* Commas are also found in numbers and in text, so they outrank blanks only on more evidence. */
static bool commas_outrank_blanks(const Layout *commas, const Layout *blanks, const Query *query)
{
    if (!commas->is_resolved || commas->score == 0)
        return false;
    if (wants_numbers(query))
        return commas->header.count > 1 && commas->numbers > 0 && splits_most_rows(commas);
    return !query->is_program && layout_is_regular(commas) &&
           !(layout_is_regular(blanks) && has_decimal_comma(blanks, query));
}

/* In "Qty, Price" the last name is also a word, but the others keep their commas. */
static void weigh_padded_commas(Layout *layouts)
{
    const Layout *commas = &layouts[COMMAS];
    if (commas->is_resolved && commas->header.count > 1 && commas->numbers > 0 &&
        splits_most_rows(commas))
        for (Candidate i = GAPS; i < COMMAS; i++)
            layouts[i].is_resolved &= layouts[i].score > commas->score;
}

static void rule_out(Layout *layouts, const Query *query, const Sample *sample)
{
    weigh_tabs(layouts, query, sample);
    if (!layout_is_regular(&layouts[GAPS]) && layouts[GAPS].usual_count > 1)
        layouts[GAPS].is_resolved = false;
    layouts[QUOTED_WORDS].is_resolved &=
        layout_is_regular(&layouts[QUOTED_WORDS]) && layouts[QUOTED_WORDS].numbers > 0;
    if (query_has_names(query)) {
        weigh_padded_commas(layouts);
        return;
    }
    for (Candidate i = TABS; i < GAPS; i++)
        if (i > TAB_RUNS || !layouts[BLANKS].is_resolved)
            weigh_mark(layouts, i, query);
    if (commas_outrank_blanks(&layouts[COMMAS], &layouts[BLANKS], query))
        layouts[BLANKS].is_resolved = false;
}

/* Where nothing fits, the likeliest table gives the clearest message. */
static size_t likelihood(const Layout *layout)
{
    size_t usual = 0;
    for (size_t i = 0; i < layout->row_count && layout->usual_count > 1; i++)
        usual += layout->rows[i].count == layout->usual_count;
    return layout_at_blanks(layout) ? usual + 1 : 2 * usual;
}

static bool is_better(const Layout *a, const Layout *b)
{
    if (a->is_resolved != b->is_resolved)
        return a->is_resolved;
    if ((a->numbers > 0) != (b->numbers > 0) && !layout_at_blanks(a))
        return a->numbers > 0;
    if (a->score != b->score)
        return a->score > b->score;
    return a->score == 0 && a->separator.kind != SPLIT_AT_GAPS && likelihood(a) > likelihood(b);
}

void separator_choose(Layout *layout, const Query *query, const Sample *sample)
{
    if (query->separator) {
        layout_start(layout, query, *query->separator, sample);
        return;
    }
    Layout layouts[CANDIDATES] = {0};
    for (Candidate i = 0; i < CANDIDATES; i++)
        if (is_worth_trying(i, query, sample))
            layout_start(&layouts[i], query, separator_for(i, sample), sample);
    rule_out(layouts, query, sample);
    Layout *best = NULL;
    for (Candidate i = 0; i < CANDIDATES; i++)
        if (layouts[i].columns && ((i != GAPS && i != QUOTED_WORDS) || layouts[i].is_resolved) &&
            (!best || is_better(&layouts[i], best)))
            best = &layouts[i];
    *layout = *best;
    *best = (Layout){0};
    for (Candidate i = 0; i < CANDIDATES; i++)
        layout_free(&layouts[i]);
}
