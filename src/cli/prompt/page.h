/* A page of help, laid out for the width of the terminal. */
#ifndef CLI_PROMPT_PAGE_H
#define CLI_PROMPT_PAGE_H

#include "cli/prompt/commands.h"

typedef struct {
    Calx *calx;
    Buffer text;
    size_t width;
} Page;

void page_add_paragraph(Page *page, const char *text, size_t indent);
void page_add_entry(Page *page, const char *term, const char *text);
void page_add_command(Page *page, const Command *command);
void page_add_topic(Page *page, const Topic *topic);
void page_add_builtin(Page *page, const CalxBuiltin *builtin);
void page_add_overview(Page *page);

#endif
