/* :help. What it says of functions comes from the table of built-ins. */
#include "base/spelling.h"
#include "cli/output.h"
#include "cli/prompt/commands.h"
#include "cli/report.h"
#include "cli/wrap.h"

enum { TEXT_COLUMN = 23, LIST_COLUMN = 12, EXAMPLE_INDENT = 2, WIDEST = 100 };

typedef struct {
    Calx *calx;
    Buffer text;
    size_t width;
} Page;

static void add_paragraph(Page *page, const char *text, size_t indent)
{
    if (!*text)
        return;
    buffer_repeat(&page->text, ' ', indent);
    wrap_text(&page->text, text, indent, page->width);
    if (page->text.bytes[page->text.length - 1] != '\n')
        buffer_put(&page->text, '\n');
}

static void add_command(Page *page, const Command *command)
{
    Buffer form = {0};
    buffer_printf(&form, ":%s%s%s", command->name, *command->parameter ? " " : "",
                  command->parameter);
    wrap_entry(&page->text, buffer_text(&form), command->help, TEXT_COLUMN, page->width);
    buffer_free(&form);
}

/* Frees the words. */
static void add_list(Page *page, const char *label, Buffer *words)
{
    wrap_entry(&page->text, label, buffer_text(words) + 1, LIST_COLUMN, page->width);
    buffer_free(words);
}

static void add_subjects(Page *page)
{
    Buffer words = {0};
    for (size_t i = 0; help_topic(i); i++)
        buffer_printf(&words, " %s", help_topic(i)->name);
    add_list(page, "topics", &words);
    const char *group = "";
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(page->calx, i)); group = builtin->group, i++)
        if (strcmp(group, builtin->group) != 0)
            buffer_printf(&words, " %s", builtin->group);
    add_list(page, "groups", &words);
}

static void add_overview(Page *page)
{
    add_paragraph(
        page, "Type a sum, such as 2^100 or sqrt(2). Tab completes a name, and Ctrl-C stops.", 0);
    const Command *command = commands;
    for (; command != command_first_setting(); command++)
        add_command(page, command);
    add_paragraph(page, "To learn more, type :help and one of these words, as in :help settings.",
                  0);
    Buffer words = {0};
    for (; command->name; command++)
        buffer_printf(&words, " :%s", command->name);
    add_list(page, "settings", &words);
    add_subjects(page);
}

/* An example and its output last until an empty line. */
static void add_topic(Page *page, const Topic *topic)
{
    Buffer copy = {0};
    buffer_add(&copy, topic->text);
    bool in_example = false;
    for (char *line = buffer_text(&copy), *end = NULL; (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        in_example = *line == '>' || (in_example && *line);
        char *tab = strchr(line, '\t');
        if (tab) {
            *tab = '\0';
            wrap_entry(&page->text, line, tab + 1, TEXT_COLUMN, page->width);
        } else {
            add_paragraph(page, line, in_example ? EXAMPLE_INDENT : 0);
        }
    }
    buffer_free(&copy);
}

static void add_builtin(Page *page, const CalxBuiltin *builtin)
{
    Buffer text = {0};
    buffer_add(&text, builtin->help);
    if (*builtin->aliases)
        buffer_add(&text, " You may also write ");
    for (const char *at = builtin->aliases; *at; at++) {
        buffer_append(&text, *at == ' ' ? " or " : at, *at == ' ' ? strlen(" or ") : 1);
        buffer_add(&text, at[1] ? "" : ".");
    }
    add_paragraph(page, builtin->usage, 0);
    add_paragraph(page, buffer_text(&text), EXAMPLE_INDENT);
    text.length = 0;
    if (*builtin->example)
        buffer_printf(&text, "> %s\n%s", builtin->example, builtin->output);
    add_paragraph(page, buffer_text(&text), EXAMPLE_INDENT);
    buffer_free(&text);
}

/* A dialect's own comes first, and hides one of the same name. */
static void add_named_builtin(Page *page, const char *subject)
{
    const size_t length = strcspn(subject, "(");
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(page->calx, i)) && page->text.length == 0; i++)
        if (text_equals_folded(subject, length, builtin->name) ||
            text_is_among_folded(subject, length, builtin->aliases))
            add_builtin(page, builtin);
}

static void add_group(Page *page, const char *subject)
{
    bool is_first = true;
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(page->calx, i)); i++) {
        if (!text_equals_folded(subject, strlen(subject), builtin->group))
            continue;
        add_paragraph(page, is_first ? builtin->group_help : "", 0);
        wrap_entry(&page->text, builtin->usage, builtin->help, TEXT_COLUMN, page->width);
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

/* One word may be the name of a function, a group, a topic and a command at once. */
static void add_subject(Page *page, const char *subject)
{
    const bool is_word = text_is_letter(*subject) || *subject == ':' || *subject == '_';
    Lookup lookup = {page, subject, is_word ? subject : "operators"};
    calx_each_name(page->calx, look_at_name, &lookup);
    add_named_builtin(page, subject);
    for (size_t i = 0; help_topic(i); i++)
        if (text_equals_folded(lookup.topic, strlen(lookup.topic), help_topic(i)->name))
            add_topic(page, help_topic(i));
    add_group(page, subject);
    const Command *listed = strcmp(subject, "settings") == 0 ? command_first_setting() : NULL;
    for (const Command *command = commands; command->name; command++)
        if ((listed && command >= listed) ||
            strcmp(subject + (*subject == ':'), command->name) == 0)
            add_command(page, command);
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
        add_overview(&page);
    else
        add_subject(&page, text);
    const bool shown = page.text.length > 0 ? output_text(page.text.bytes, page.text.length)
                                            : report_unknown(session->calx, text);
    buffer_free(&page.text);
    return shown;
}
