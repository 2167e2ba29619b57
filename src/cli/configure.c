/* From options to a calculator's settings. */
#include <stdlib.h>

#include "cli/options.h"
#include "cli/report.h"
#include "table/encoding.h"

/* A value of 0 stands for the option's own. */
static const struct {
    OptionId id;
    CalxOption option;
    long value;
} settings[] = {
    {OPTION_MAX_DIGITS, CALX_MAX_DIGITS, 0},
    {OPTION_MAX_FRACTION, CALX_MAX_FRACTION, 0},
    {OPTION_DIGITS, CALX_DIGITS, 0},
    {OPTION_PLACES, CALX_PLACES, 0},
    {OPTION_SCI, CALX_NOTATION, CALX_SCIENTIFIC},
    {OPTION_ENG, CALX_NOTATION, CALX_ENGINEERING},
    {OPTION_FRACTION, CALX_FRACTION, true},
    {OPTION_COMPLEX, CALX_COMPLEX, true},
    {OPTION_STRICT, CALX_STRICT, true},
    {OPTION_KEEP_GOING, CALX_KEEP_GOING, true},
    {OPTION_DECIMAL_COMMA, CALX_DECIMAL_MARK, ','},
    {OPTION_DECIMAL_POINT, CALX_DECIMAL_MARK, '.'},
};

/* A value from a shell variable may have these around it. */
static const char blanks[] = " \t\r";

/* Too large a number becomes the largest long, which every limit then refuses. */
bool options_read_integer(const char *text, long *value)
{
    *value = 0;
    text += strspn(text, blanks);
    const bool negative = *text == '-';
    text += negative;
    if (!text_is_digit(*text))
        return false;
    for (; text_is_digit(*text) || (*text == '_' && text_is_digit(text[1])); text++)
        if (*text != '_')
            *value = *value >= INT64_MAX / 10 ? INT64_MAX : 10 * *value + (*text - '0');
    *value = negative ? -*value : *value;
    return text[strspn(text, blanks)] == '\0';
}

bool options_read_base(const char *text, long *value)
{
    static const struct {
        const char *name;
        long base;
    } names[] = {{"hex", 16}, {"dec", 10}, {"oct", 8}, {"bin", 2}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        *value = names[i].base;
        if (text_equals_folded(text, strlen(text), names[i].name))
            return true;
    }
    return options_read_integer(text, value);
}

bool options_read_character(const char *text, long *value)
{
    uint32_t character = 0;
    const bool is_one = text_decode(text, strlen(text), &character) == strlen(text);
    *value = character;
    return is_one && character != TEXT_REPLACEMENT;
}

double options_timeout(const Options *options)
{
    const double longest = 1e8;
    const char *text = options->values[OPTION_TIMEOUT];
    if (!text)
        return 0;
    char *end = NULL;
    const double seconds = strtod(text, &end);
    return end[strspn(end, blanks)] == '\0' && seconds > 0 ? MIN_OF(seconds, longest) : -1;
}

static bool check(Calx *calx, const GivenOption *option, CalxStatus status)
{
    return status == CALX_OK || options_fail(option, calx_error(calx)->text);
}

static bool bind(Calx *calx, const GivenOption *option)
{
    if (!strchr(option->value, '='))
        return options_fail(option, "expected NAME=NUMBER");
    Buffer text = {0};
    encoding_append_argument(&text, option->value);
    char *equals = strchr(buffer_text(&text), '=');
    *equals = '\0';
    const bool bound =
        calx_bind(calx, text.bytes, equals + 1) == CALX_OK ||
        report_error("-v %s: %s", report_quote(text.bytes).text, calx_error(calx)->text);
    buffer_free(&text);
    return bound;
}

static bool set_base(Calx *calx, const GivenOption *option)
{
    long base = 0;
    return options_read_base(option->value, &base)
               ? check(calx, option, calx_set(calx, CALX_BASE, base))
               : options_fail(option, "expected hex, oct, bin, dec or a number from 2 to 36");
}

static bool set_group(Calx *calx, const GivenOption *option)
{
    long mark = '_';
    if (*option->value && !options_read_character(option->value, &mark))
        return options_fail(option, "expected one character, as in --group=,");
    return check(calx, option, calx_set(calx, CALX_GROUP_MARK, mark)) &&
           check(calx, option, calx_set(calx, CALX_GROUP, true));
}

static bool set_format(Calx *calx, const GivenOption *option)
{
    Buffer spec = {0};
    encoding_append_argument(&spec, option->value);
    const CalxStatus status = calx_set_format(calx, buffer_text(&spec));
    buffer_free(&spec);
    return check(calx, option, status);
}

static bool set_seed(Calx *calx, const GivenOption *option)
{
    long seed = 0;
    if (!options_read_integer(option->value, &seed) || labs(seed) == INT64_MAX)
        return options_fail(option, "expected a whole number of at most 18 digits");
    calx_seed(calx, (unsigned long)seed);
    return true;
}

static bool set_from_table(Calx *calx, const GivenOption *option)
{
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        long value = settings[i].value;
        if (settings[i].id != option->id)
            continue;
        if (value == 0 && !options_read_integer(option->value, &value))
            return options_fail(option, "expected a whole number");
        return check(calx, option, calx_set(calx, settings[i].option, value));
    }
    return true;
}

static bool apply(Calx *calx, const GivenOption *option)
{
    switch (option->id) {
    case OPTION_VAR:
        return bind(calx, option);
    case OPTION_SEED:
        return set_seed(calx, option);
    case OPTION_BASE:
        return set_base(calx, option);
    case OPTION_GROUP:
        return set_group(calx, option);
    case OPTION_FORMAT:
        return set_format(calx, option);
    case OPTION_INT:
        return check(calx, option, calx_set_literal_type(calx, option->value));
    case OPTION_FLOAT:
        return check(calx, option, calx_set_float_type(calx, option->value));
    case OPTION_DIALECT:
        return check(calx, option, calx_set_dialect(calx, option->value));
    case OPTION_MATHLIB:
        calx_bc_load_library(calx);
        return true;
    default:
        return set_from_table(calx, option);
    }
}

/* Limits come before what they limit, and variables after all that says how to read them. */
static int stage_of(OptionId id)
{
    return id == OPTION_MAX_DIGITS ? 0 : id == OPTION_VAR ? 2 : 1;
}

bool options_configure(const Options *options, Calx *calx, const char *dialect)
{
    if (dialect)
        calx_set_dialect(calx, dialect);
    for (int stage = 0; stage <= stage_of(OPTION_VAR); stage++)
        for (size_t i = 0; i < options->count; i++)
            if (stage_of(options->given[i].id) == stage && !apply(calx, &options->given[i]))
                return false;
    /* With a table, it is the table that is explained. */
    if (options_have(options, OPTION_EXPLAIN) && !options_read_rows(options))
        calx_set(calx, CALX_EXPLAIN, true);
    return true;
}
