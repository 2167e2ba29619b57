/* What the command says about itself. */
#include <gmp.h>
#include <mpfr.h>

#include "cli/options.h"
#include "cli/output.h"
#include "cli/wrap.h"

enum { HELP_COLUMN = 26, HELP_WIDTH = 80 };

static void add_row(Buffer *out, const OptionRow *row, size_t width)
{
    Buffer form = {0};
    if (row->letter)
        buffer_printf(&form, "-%c%s", row->letter, row->name ? ", " : "");
    if (row->name)
        buffer_printf(&form, "%s--%s", row->letter ? "" : "    ", row->name);
    if (row->parameter)
        buffer_printf(&form, "%s%s", option_is_optional(row) ? "" : " ", row->parameter);
    if (row->heading) {
        buffer_put(out, '\n');
        wrap_text(out, row->heading, 0, width - 1);
        buffer_add(out, ":\n");
    }
    wrap_entry(out, buffer_text(&form), row->help, HELP_COLUMN, width);
    buffer_free(&form);
}

void options_print_help(void)
{
    const size_t width = MIN_OF(output_screen().columns, HELP_WIDTH);
    Buffer out = {0};
    wrap_text(&out,
              "Usage: calx [OPTION]... [PROGRAM]...\n"
              "calx is a calculator that is exact where it can be, and right in every digit "
              "where it cannot. If you give no program, it reads one from standard input, or "
              "shows a prompt at a terminal.\n\n"
              "  calx '2^100'\n"
              "  calx -d 50 pi\n"
              "  calx -t -v x=\"$x\" 'x < 0.75'\n"
              "  calx --sum -c price < orders.csv\n",
              0, width);
    for (size_t i = 0; i < OPTION_COUNT; i++)
        add_row(&out, &option_rows[i], width);
    wrap_text(&out,
              "\nIf a program starts with a minus and a letter, put -- before it: calx -- -pi\n"
              "The exit status is 0 for success, 1 for a false test or a failed assert, and 2 "
              "for any error. For the manual, run: man calx\n",
              0, width);
    output_text(out.bytes, out.length);
    buffer_free(&out);
}

void options_print_version(void)
{
    Calx *calx = calx_new();
    output_printf("calx %s\nGMP %s, MPFR %s, %s the FLINT module\n", calx_version(), gmp_version,
                  mpfr_get_version(), calx_has_flint(calx) ? "with" : "without");
    calx_free(calx);
}

static void add_field(Buffer *line, const char *text)
{
    buffer_add(line, line->length > 0 ? "\t" : "");
    for (; *text; text++) {
        if (*text == '\n' || *text == '\t' || *text == '\\')
            buffer_add(line, *text == '\n' ? "\\n" : *text == '\t' ? "\\t" : "\\\\");
        else
            buffer_put(line, *text);
    }
}

void options_list_functions(Calx *calx)
{
    output_printf("group\tusage\taliases\thelp\texample\toutput\tgroup_help\n");
    Buffer line = {0};
    const CalxBuiltin *row = NULL;
    for (size_t i = 0; (row = calx_builtin(calx, i)); i++) {
        const char *const fields[] = {row->group,   row->usage,  row->aliases,   row->help,
                                      row->example, row->output, row->group_help};
        line.length = 0;
        for (size_t field = 0; field < COUNT_OF(fields); field++)
            add_field(&line, fields[field]);
        output_line(line.bytes, line.length);
    }
    buffer_free(&line);
}
