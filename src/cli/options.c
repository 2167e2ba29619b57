/* Splitting the arguments. getopt cannot do it, because -5+3 is a program. */
#include "cli/options.h"

#include <stdio.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/spelling.h"
#include "cli/report.h"

typedef struct {
    Options *options;
    char **next; /* ends in NULL */
    const char *argument;
} Reader;

static bool fail_unknown(const char *argument, const char *advice)
{
    return report_error("'%s' is not an option; %s", report_quote(argument).text, advice);
}

static const char maybe_an_expression[] =
    "if it is an expression, put -- before it; see also calx --help";

bool options_fail(const GivenOption *option, const char *problem)
{
    const OptionRow *row = &option_rows[option->id];
    const char letter[] = {row->letter, '\0'};
    const bool is_long = option->argument[1] == '-';
    const bool doubtful = !is_long && (strlen(option->argument) > 2 || !option->value);
    return report_error("%s%s: %s%s", is_long ? "--" : "-", is_long ? row->name : letter, problem,
                        doubtful ? "; if this is an expression, put -- before it" : "");
}

static bool record(Reader *reader, OptionId id, const char *attached)
{
    GivenOption option = {id, attached, reader->argument};
    if (!option_rows[id].parameter || (!attached && option_is_optional(&option_rows[id])))
        option.value = "";
    else if (!attached && *reader->next)
        option.value = *reader->next++;
    if (!option.value)
        return options_fail(&option, "a value is missing");
    reader->options->given[reader->options->count++] = option;
    reader->options->values[id] = option.value;
    return true;
}

bool options_is_color_choice(const char *text)
{
    return text &&
           (strcmp(text, "auto") == 0 || strcmp(text, "always") == 0 || strcmp(text, "never") == 0);
}

static bool fail_long(const char *argument, const char *name, size_t length)
{
    Spelling search = {.typed = name, .length = length};
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (option_rows[id].name)
            spelling_consider(&search, option_rows[id].name);
    char guess[64];
    if (search.nearest)
        snprintf(guess, sizeof guess, "did you mean --%s?", search.nearest);
    const bool is_word = length > 1 && strspn(name, "abcdefghijklmnopqrstuvwxyz-") == length;
    return fail_unknown(argument, search.nearest ? guess
                                  : is_word      ? "calx --help lists them"
                                                 : maybe_an_expression);
}

static bool fail_letters(const char *argument)
{
    const bool is_for_bc = !argument[1 + strspn(argument + 1, "lqsw")] && strpbrk(argument, "lq");
    return fail_unknown(
        argument, is_for_bc
                      ? "calx takes bc's options when it is run by the name bc; see man calx-bc"
                      : maybe_an_expression);
}

static bool read_long(Reader *reader)
{
    const char *name = reader->argument + 2;
    const size_t length = strcspn(name, "=");
    const char *attached = name[length] ? name + length + 1 : NULL;
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (!option_rows[id].name || !text_equals(name, length, option_rows[id].name))
            continue;
        if (attached && !option_rows[id].parameter)
            return options_fail(&(GivenOption){id, attached, reader->argument}, "takes no value");
        /* As in GNU tools, --color alone means always. */
        const bool bare_color =
            id == OPTION_COLOR && !attached && !options_is_color_choice(*reader->next);
        return record(reader, id, bare_color ? "always" : attached);
    }
    return fail_long(reader->argument, name, length);
}

/* -exp(1), -e+1 and -floor(x) must not be taken for -e and -f with a value. */
static bool is_plausible(OptionId id, const char *attached)
{
    if (id == OPTION_EXPRESSION)
        return text_is_digit(*attached);
    return id != OPTION_FILE || strcmp(attached, "-") == 0 || access(attached, F_OK) == 0;
}

static bool read_letters(Reader *reader)
{
    for (const char *letter = reader->argument + 1; *letter; letter++) {
        OptionId id = 0;
        while (id < OPTION_COUNT && option_rows[id].letter != *letter)
            id++;
        if (id == OPTION_COUNT || (letter[1] && !is_plausible(id, letter + 1)))
            return fail_letters(reader->argument);
        if (option_rows[id].parameter)
            return record(reader, id, letter[1] ? letter + 1 : NULL);
        record(reader, id, NULL);
    }
    return true;
}

static bool is_program(const char *argument)
{
    return argument[0] != '-' || !argument[1] || text_is_digit(argument[1]) || argument[1] == '.' ||
           argument[1] == '(';
}

void options_add_to_program(Options *options, const char *argument)
{
    buffer_add(&options->program, options->has_program ? " " : "");
    buffer_add(&options->program, argument);
    options->has_program = true;
}

bool options_parse(Options *options, int argc, char **argv)
{
    size_t letters = 0;
    for (int i = 1; i < argc; i++)
        letters += is_program(argv[i]) ? 0 : strlen(argv[i]);
    *options = (Options){.given = memory_zeroed(letters, sizeof(GivenOption)),
                         .arguments = memory_zeroed((size_t)argc, sizeof(char *)),
                         .files = memory_zeroed((size_t)argc, sizeof(char *))};

    Reader reader = {options, argv + (argc > 0), NULL};
    for (bool only_program = false; *reader.next;) {
        reader.argument = *reader.next++;
        if (only_program || is_program(reader.argument)) {
            options_add_to_program(options, reader.argument);
            options->arguments[options->argument_count++] = reader.argument;
        } else if (strcmp(reader.argument, "--") == 0) {
            only_program = true;
        } else if (!(reader.argument[1] == '-' ? read_long(&reader) : read_letters(&reader))) {
            return false;
        }
    }
    return options_check(options);
}

void options_free(Options *options)
{
    free(options->given);
    free(options->arguments);
    free(options->files);
    buffer_free(&options->program);
}
