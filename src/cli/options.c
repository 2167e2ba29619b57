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

static bool fail_argument(const char *argument, const char *problem)
{
    return report_error("'%s' %s; if it is an expression, put -- before it; see also calx --help",
                        report_quote(argument).text, problem);
}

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
    if (!option_rows[id].parameter)
        option.value = "";
    else if (!attached && *reader->next)
        option.value = *reader->next++;
    if (!option.value)
        return options_fail(&option, "a value is missing");
    reader->options->given[reader->options->count++] = option;
    reader->options->values[id] = option.value;
    return true;
}

static bool is_color_choice(const char *text)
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
    char problem[64] = "is not an option";
    if (search.nearest)
        snprintf(problem, sizeof problem, "is not an option (did you mean --%s?)", search.nearest);
    return fail_argument(argument, problem);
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
        const bool bare_color = id == OPTION_COLOR && !attached && !is_color_choice(*reader->next);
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
            return fail_argument(reader->argument, "is not an option");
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

static const GivenOption *last_given(const Options *options, OptionId id)
{
    for (size_t i = options->count; i-- > 0;)
        if (options->given[i].id == id)
            return &options->given[i];
    return NULL;
}

static bool check_combination(const Options *options)
{
    static const OptionId clashes[][2] = {
        {OPTION_SUM, OPTION_STATS},    {OPTION_DECIMAL_COMMA, OPTION_DECIMAL_POINT},
        {OPTION_COLUMN, OPTION_EACH},  {OPTION_TEST, OPTION_EXPLAIN},
        {OPTION_COMPARE, OPTION_TEST}, {OPTION_COMPARE, OPTION_DIALECT},
    };
    for (size_t i = 0; i < COUNT_OF(clashes); i++)
        if (options_have(options, clashes[i][0]) && options_have(options, clashes[i][1]))
            return report_error("--%s and --%s cannot be used together",
                                option_rows[clashes[i][0]].name, option_rows[clashes[i][1]].name);
    const bool tallies = options_have(options, OPTION_SUM) || options_have(options, OPTION_STATS);
    for (size_t i = 0; i < options->count; i++) {
        const GivenOption *option = &options->given[i];
        const OptionId id = option->id;
        if (id == OPTION_COLUMN && !tallies)
            return options_fail(option, "needs --sum or --stats");
        if ((id == OPTION_SEPARATOR || id == OPTION_HEADER) && !options_read_rows(options))
            return options_fail(option, "needs --sum, --stats or --each");
        if ((id == OPTION_EACH || id == OPTION_END || id == OPTION_COLUMN) &&
            option != last_given(options, id))
            return options_fail(option, "can be given only once");
        const bool takes_input = id == OPTION_FILE && strcmp(option->value, "-") == 0;
        if ((takes_input || id == OPTION_COMPARE || id == OPTION_EXPLAIN) &&
            options_read_rows(options))
            return options_fail(option, "cannot be used while standard input is read as rows");
        if (id == OPTION_COLOR && !is_color_choice(option->value))
            return options_fail(option, "choose auto, always or never");
        if (id == OPTION_TIMEOUT && options_timeout(options) < 0)
            return options_fail(option, "expected a positive number of seconds, such as 2 or 0.5");
    }
    return true;
}

bool options_parse(Options *options, int argc, char **argv)
{
    size_t letters = 0;
    for (int i = 1; i < argc; i++)
        letters += is_program(argv[i]) ? 0 : strlen(argv[i]);
    *options = (Options){.given = memory_zeroed(letters, sizeof(GivenOption))};

    Reader reader = {options, argv + (argc > 0), NULL};
    for (bool only_program = false; *reader.next;) {
        reader.argument = *reader.next++;
        if (only_program || is_program(reader.argument)) {
            buffer_add(&options->program, options->has_program ? " " : "");
            buffer_add(&options->program, reader.argument);
            options->has_program = true;
        } else if (strcmp(reader.argument, "--") == 0) {
            only_program = true;
        } else if (!(reader.argument[1] == '-' ? read_long(&reader) : read_letters(&reader))) {
            return false;
        }
    }
    return check_combination(options);
}

void options_free(Options *options)
{
    free(options->given);
    buffer_free(&options->program);
}
