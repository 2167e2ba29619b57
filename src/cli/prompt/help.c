/* :help, which finds what a word is about. What it says of functions comes from their rows. */
#include "base/spelling.h"
#include "cli/options.h"
#include "cli/output.h"
#include "cli/prompt/page.h"
#include "cli/report.h"

enum { WIDEST = 100, SHORTEST_SEARCH = 3 };

/* A dialect's own comes first, and hides one of the same name. */
static void add_named_builtin(Page *page, const char *subject)
{
    const size_t length = strcspn(subject, "(");
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(page->calx, i)) && page->text.length == 0; i++)
        if (text_equals_folded(subject, length, builtin->name) ||
            text_is_among_folded(subject, length, builtin->aliases))
            page_add_builtin(page, builtin);
}

static void add_group(Page *page, const char *subject)
{
    bool is_first = true;
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(page->calx, i)); i++) {
        if (!text_equals_folded(subject, strlen(subject), builtin->group))
            continue;
        page_add_paragraph(page, is_first ? builtin->group_help : "", 0);
        page_add_entry(page, builtin->usage, builtin->help);
        is_first = false;
    }
}

typedef struct {
    Page *page;
    const char *subject;
    const char *topic; /* that covers it */
} Lookup;

static const char *topic_of_keyword(const char *name)
{
    return text_is_among_folded(name, strlen(name), "and or not xor div mod as as? isa in by")
               ? "operators"
           : text_is_among_folded(name, strlen(name), "fn return") ? "functions"
                                                                   : "statements";
}

static void look_at_name(void *context, CalxNameKind kind, const char *name, const char *definition)
{
    Lookup *lookup = context;
    if (strcmp(name, lookup->subject) != 0)
        return;
    if (definition)
        buffer_printf(&lookup->page->text, "%s\n", definition);
    else if (kind != CALX_NAME_VARIABLE)
        lookup->topic = kind == CALX_NAME_TYPE ? "types" : topic_of_keyword(name);
}

static void add_topics(Page *page, const char *name)
{
    const Topic *topic = NULL;
    for (size_t i = 0; (topic = help_topic(i)); i++)
        if (text_equals_folded(name, strlen(name), topic->name) ||
            text_is_among_folded(name, strlen(name), topic->other_names))
            page_add_topic(page, topic);
}

static void add_commands(Page *page, const char *subject)
{
    const Command *listed = strcmp(subject, "settings") == 0 ? command_first_setting() : NULL;
    for (const Command *command = commands; command->name; command++)
        if ((listed && command >= listed) ||
            strcmp(subject + (*subject == ':'), command->name) == 0)
            page_add_command(page, command);
}

static bool add_option(Page *page, const char *subject)
{
    for (const OptionRow *row = option_rows; row < option_rows + OPTION_COUNT; row++) {
        if (!row->name || strncmp(subject, "--", 2) != 0 || strcmp(subject + 2, row->name) != 0)
            continue;
        page_add_paragraph(page, "This is an option, which you give when you start calx.", 0);
        page_add_entry(page, subject, row->help);
        return true;
    }
    return false;
}

/* One word may be the name of a function, a group, a topic and a command at once. */
static void add_subject(Page *page, const char *subject)
{
    const bool is_word = text_is_letter(*subject) || *subject == ':' || *subject == '_';
    Lookup lookup = {page, subject, is_word ? subject : "operators"};
    calx_each_name(page->calx, look_at_name, &lookup);
    add_named_builtin(page, subject);
    add_topics(page, lookup.topic);
    add_group(page, subject);
    add_commands(page, subject);
}

static void add_plural(Page *page, const char *subject)
{
    Buffer plural = {0};
    buffer_printf(&plural, "%ss", subject);
    add_subject(page, buffer_text(&plural));
    buffer_free(&plural);
}

/* Whether the text has those whole words, or their plural. */
static bool mentions(const char *text, const char *words)
{
    for (const char *at = text; (at = strcasestr(at, words)); at++) {
        const char *end = at + strlen(words);
        if ((at == text || !text_is_letter(at[-1])) && !text_is_letter(end[*end == 's']))
            return true;
    }
    return false;
}

static void add_mentions(Page *page, const char *words)
{
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(page->calx, i)); i++)
        if (mentions(builtin->help, words))
            page_add_entry(page, builtin->usage, builtin->help);
    for (const Command *command = commands; command->name; command++)
        if (mentions(command->help, words))
            page_add_command(page, command);
    for (size_t i = 0; help_topic(i); i++) {
        if (!mentions(help_topic(i)->text, words))
            continue;
        Buffer request = {0};
        buffer_printf(&request, ":help %s", help_topic(i)->name);
        page_add_entry(page, buffer_text(&request), "This topic mentions it.");
        buffer_free(&request);
    }
}

static void add_best_answer(Page *page, const char *subject)
{
    if (!add_option(page, subject))
        add_subject(page, subject);
    if (page->text.length > 0 || strlen(subject) < SHORTEST_SEARCH)
        return;
    add_plural(page, subject);
    if (page->text.length == 0)
        add_mentions(page, subject);
}

static bool report_unknown(Calx *calx, const char *subject)
{
    Spelling search = {.typed = subject, .length = strcspn(subject, "(")};
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(calx, i)); i++) {
        spelling_consider(&search, builtin->name);
        spelling_consider(&search, builtin->group);
    }
    for (size_t i = 0; help_topic(i); i++)
        spelling_consider(&search, help_topic(i)->name);
    for (const Command *command = commands; command->name; command++)
        spelling_consider(&search, command->name);
    const Excerpt shown = report_quote(subject);
    if (search.nearest)
        return report_error("there is no help on '%s'; did you mean '%s'?", shown.text,
                            search.nearest);
    return report_error("there is no help on '%s'; :help lists the topics", shown.text);
}

bool help_show(Session *session, const char *text)
{
    Page page = {session->calx, {0}, MIN_OF(output_screen().columns, WIDEST)};
    if (!*text || strcmp(text, "commands") == 0)
        page_add_overview(&page);
    else
        add_best_answer(&page, text);
    const bool shown = page.text.length > 0 ? output_text(page.text.bytes, page.text.length)
                                            : report_unknown(session->calx, text);
    buffer_free(&page.text);
    return shown;
}
