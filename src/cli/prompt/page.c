#include "cli/prompt/page.h"

#include "base/text.h"
#include "cli/wrap.h"

enum { TEXT_COLUMN = 23, LIST_COLUMN = 12, EXAMPLE_INDENT = 2 };

void page_add_paragraph(Page *page, const char *text, size_t indent)
{
    if (!*text)
        return;
    buffer_repeat(&page->text, ' ', indent);
    wrap_text(&page->text, text, indent, page->width);
    if (page->text.bytes[page->text.length - 1] != '\n')
        buffer_put(&page->text, '\n');
}

void page_add_entry(Page *page, const char *term, const char *text)
{
    wrap_entry(&page->text, term, text, TEXT_COLUMN, page->width);
}

void page_add_command(Page *page, const Command *command)
{
    Buffer form = {0};
    buffer_printf(&form, ":%s%s%s", command->name, *command->parameter ? " " : "",
                  command->parameter);
    page_add_entry(page, buffer_text(&form), command->help);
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

void page_add_overview(Page *page)
{
    page_add_paragraph(
        page, "Type a sum, such as 2^100 or sqrt(2). Tab completes a name, and Ctrl-C stops.", 0);
    const Command *command = commands;
    for (; command != command_first_setting(); command++)
        page_add_command(page, command);
    page_add_paragraph(
        page, "To learn more, type :help and one of these words, or any word to search for.", 0);
    Buffer words = {0};
    for (; command->name; command++)
        buffer_printf(&words, " :%s", command->name);
    add_list(page, "settings", &words);
    add_subjects(page);
}

/* An example and its output last until an empty line. */
void page_add_topic(Page *page, const Topic *topic)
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
            page_add_entry(page, line, tab + 1);
        } else {
            page_add_paragraph(page, line, in_example ? EXAMPLE_INDENT : 0);
        }
    }
    buffer_free(&copy);
}

static bool is_drawing(const char *output)
{
    const size_t length = strlen(output);
    return strchr(output, '\n') && text_count_characters(output, length) < length;
}

static bool collect(void *buffer, const char *text, size_t length)
{
    buffer_append(buffer, text, length);
    return true;
}

/* A drawing cannot be wrapped, and the terminal may lack its characters, so it is made afresh. */
static void redraw(const Page *page, const char *example, Buffer *out)
{
    Calx *scratch = calx_new();
    calx_set(scratch, CALX_COLUMNS, (long)page->width - EXAMPLE_INDENT);
    calx_set(scratch, CALX_UNICODE, calx_get(page->calx, CALX_UNICODE));
    calx_on_print(scratch, collect, out);
    calx_eval(scratch, example);
    calx_free(scratch);
}

static void add_example(Page *page, const CalxBuiltin *builtin)
{
    Buffer text = {0};
    buffer_printf(&text, "> %s\n", builtin->example);
    if (is_drawing(builtin->output))
        redraw(page, builtin->example, &text);
    else
        buffer_add(&text, builtin->output);
    page_add_paragraph(page, buffer_text(&text), EXAMPLE_INDENT);
    buffer_free(&text);
}

void page_add_builtin(Page *page, const CalxBuiltin *builtin)
{
    Buffer text = {0};
    buffer_add(&text, builtin->help);
    if (*builtin->aliases)
        buffer_add(&text, " You may also write ");
    for (const char *at = builtin->aliases; *at; at++) {
        buffer_append(&text, *at == ' ' ? " or " : at, *at == ' ' ? strlen(" or ") : 1);
        buffer_add(&text, at[1] ? "" : ".");
    }
    page_add_paragraph(page, builtin->usage, 0);
    page_add_paragraph(page, buffer_text(&text), EXAMPLE_INDENT);
    if (*builtin->example)
        add_example(page, builtin);
    buffer_free(&text);
}
