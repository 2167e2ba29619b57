/* Which options go together. */
#include "cli/options.h"
#include "cli/report.h"

static bool is_one_of(OptionId id, const OptionId *ids, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (ids[i] == id)
            return true;
    return false;
}

bool options_read_rows(const Options *options)
{
    for (OptionId id = OPTION_SUM; id <= OPTION_ANY; id++)
        if (options_have(options, id))
            return true;
    return options_have(options, OPTION_BY);
}

static bool check_clashes(const Options *options)
{
    static const OptionId clashes[][2] = {
        {OPTION_SUM, OPTION_STATS},       {OPTION_DECIMAL_COMMA, OPTION_DECIMAL_POINT},
        {OPTION_COLUMN, OPTION_EACH},     {OPTION_TEST, OPTION_EXPLAIN},
        {OPTION_COMPARE, OPTION_TEST},    {OPTION_COMPARE, OPTION_DIALECT},
        {OPTION_COMPARE, OPTION_MATHLIB},
    };
    for (size_t i = 0; i < COUNT_OF(clashes); i++)
        if (options_have(options, clashes[i][0]) && options_have(options, clashes[i][1]))
            return report_error("--%s and --%s cannot be used together",
                                option_rows[clashes[i][0]].name, option_rows[clashes[i][1]].name);
    return true;
}

static bool check_with_rows(const Options *options, const GivenOption *option)
{
    static const OptionId once[] = {OPTION_EACH, OPTION_END, OPTION_BY, OPTION_ALL, OPTION_ANY};
    const bool takes_input = option->id == OPTION_FILE && strcmp(option->value, "-") == 0;
    if (takes_input || option->id == OPTION_COMPARE)
        return options_fail(option, "cannot be used while a table is read");
    for (const GivenOption *earlier = options->given; earlier < option; earlier++)
        if (earlier->id == option->id && is_one_of(option->id, once, COUNT_OF(once)))
            return options_fail(option, "can be given only once");
    return true;
}

static bool check_without_rows(const GivenOption *option)
{
    return option->id < OPTION_COLUMN || option->id > OPTION_ENCODING ||
           options_fail(option, "needs --sum, --stats, --each or another question about a table");
}

static bool check_value(const Options *options, const GivenOption *option)
{
    if (option->id == OPTION_COLOR && !options_is_color_choice(option->value))
        return options_fail(option, "choose auto, always or never");
    const char *dialect = options->values[OPTION_DIALECT];
    if (option->id == OPTION_MATHLIB && dialect &&
        !text_equals_folded(dialect, strlen(dialect), "bc"))
        return report_error("-l chooses the dialect bc, so it cannot be used with another");
    if (option->id == OPTION_TIMEOUT && options_timeout(options) < 0)
        return options_fail(option, "expected a positive number of seconds, such as 2 or 0.5");
    return true;
}

bool options_check(const Options *options)
{
    const bool reads_rows = options_read_rows(options);
    bool valid = check_clashes(options);
    for (size_t i = 0; i < options->count && valid; i++) {
        const GivenOption *option = &options->given[i];
        valid = (reads_rows ? check_with_rows(options, option) : check_without_rows(option)) &&
                check_value(options, option);
    }
    return valid;
}

void options_warn_of_ignored(const Options *options, const Calx *calx)
{
    if (strcmp(calx_dialect(calx), "bc") != 0 || options_read_rows(options))
        return;
    for (OptionId id = OPTION_DIGITS; id <= OPTION_COMPLEX; id++)
        if (options_have(options, id))
            report_warning(
                "--%s has no effect in the dialect bc, which prints as scale and obase say",
                option_rows[id].name);
}
