#include "cli/bc/arguments.h"

#include <getopt.h>

#include "base/memory.h"
#include "cli/output.h"
#include "cli/report.h"

void bc_print_usage(void)
{
    output_printf("usage: bc [options] [file ...]\n"
                  "  -h  --help         show this list\n"
                  "  -i  --interactive  behave as at a terminal\n"
                  "  -l  --mathlib      define s, c, a, l, e and j, and set scale to 20\n"
                  "  -q  --quiet        leave out the greeting\n"
                  "  -s  --standard     refuse whatever POSIX does not define\n"
                  "  -w  --warn         warn of whatever POSIX does not define\n"
                  "  -v  --version      show the version\n");
}

static void refuse_option(BcArguments *arguments, char **argv)
{
    const char letter[] = {'-', (char)optopt, '\0'};
    const bool is_long = !optopt || strncmp(argv[optind - 1], "--", 2) == 0;
    report_error("bc has no option '%s'", report_quote(is_long ? argv[optind - 1] : letter).text);
    arguments->request = ASKS_WRONGLY;
}

static void take_option(BcArguments *arguments, int letter, char **argv)
{
    arguments->library |= letter == 'l';
    arguments->quiet |= letter == 'q';
    arguments->interactive |= letter == 'i';
    if (letter == 's' || (letter == 'w' && arguments->extensions == CALX_BC_ALLOW))
        arguments->extensions = letter == 's' ? CALX_BC_REFUSE : CALX_BC_WARN;
    if (letter == 'h' || letter == 'v')
        arguments->request = letter == 'h' ? ASKS_FOR_HELP : ASKS_FOR_VERSION;
    if (letter == '?')
        refuse_option(arguments, argv);
}

static void take_words(BcArguments *arguments, int argc, char **argv)
{
    static const struct option options[] = {
        {"help", no_argument, NULL, 'h'},     {"interactive", no_argument, NULL, 'i'},
        {"mathlib", no_argument, NULL, 'l'},  {"quiet", no_argument, NULL, 'q'},
        {"standard", no_argument, NULL, 's'}, {"warn", no_argument, NULL, 'w'},
        {"version", no_argument, NULL, 'v'},  {0},
    };
    opterr = optind = 0;
    for (int letter = 0; arguments->request == ASKS_TO_RUN &&
                         (letter = getopt_long(argc, argv, "hilqswv", options, NULL)) != -1;)
        take_option(arguments, letter, argv);
    for (int i = optind; arguments->request == ASKS_TO_RUN && i < argc; i++) {
        arguments->files = memory_grow(arguments->files, &arguments->file_capacity,
                                       arguments->file_count + 1, sizeof(char *));
        arguments->files[arguments->file_count++] = argv[i];
    }
}

/* Only spaces part the words, and there is no quoting. */
static void take_environment(BcArguments *arguments, char *name, const char *text)
{
    arguments->words = memory_copy_text(text, strlen(text));
    char **words = memory_zeroed(strlen(text) / 2 + 3, sizeof(char *));
    int count = 0;
    char *rest = NULL;
    words[count++] = name;
    for (char *word = strtok_r(arguments->words, " ", &rest); word;
         word = strtok_r(NULL, " ", &rest))
        words[count++] = word;
    take_words(arguments, count, words);
    free(words);
}

void bc_arguments_parse(BcArguments *arguments, int argc, char **argv)
{
    *arguments = (BcArguments){0};
    const char *environment = getenv("BC_ENV_ARGS");
    if (environment)
        take_environment(arguments, argv[0], environment);
    take_words(arguments, argc, argv);
    if (getenv("POSIXLY_CORRECT"))
        arguments->extensions = CALX_BC_REFUSE;
}

void bc_arguments_free(BcArguments *arguments)
{
    free(arguments->files);
    free(arguments->words);
}
