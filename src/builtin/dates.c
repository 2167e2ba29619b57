#include <limits.h>
#include <time.h>

#include "builtin/desk.h"
#include "notation/date.h"
#include "value/string.h"
#include "value/time.h"

static Value make_date(Context *cx, CivilDate civil)
{
    const long number = date_number(civil);
    if (number == 0)
        return number_fail(cx, "there is no date %04ld-%02ld-%02ld", civil.year, civil.month,
                           civil.day);
    return value_date(number);
}

static Value read_date(const Call *call)
{
    if (call->args->kind == VALUE_DATE)
        return *call->args;
    if (!call_require(call, 0, VALUE_STRING, "a date in quotes, as in \"2024-03-01\""))
        return value_failure();
    const String *text = string_of(call->args);
    CivilDate civil;
    if (text->length == DATE_LENGTH && date_scan(text->bytes, text->length, &civil))
        return make_date(call->cx, civil);
    return number_fail(call->cx, "'%s' is not a date; write YYYY-MM-DD, as in \"2024-03-01\"",
                       text_excerpt(text->bytes, text->length).text);
}

static Value date(const Call *call)
{
    if (call->count == 1)
        return read_date(call);
    CivilDate civil;
    if (call->count == 3 && number_to_long(&call->args[0], 0, INT_MAX, &civil.year) &&
        number_to_long(&call->args[1], 0, INT_MAX, &civil.month) &&
        number_to_long(&call->args[2], 0, INT_MAX, &civil.day))
        return make_date(call->cx, civil);
    return number_fail(call->cx, "date takes a text, or a year, a month and a day");
}

static Value today(const Call *call)
{
    const time_t now = time(NULL);
    struct tm local;
    if (!localtime_r(&now, &local))
        return number_fail(call->cx, "the system does not know the date");
    return make_date(call->cx, (CivilDate){local.tm_year + 1900L, local.tm_mon + 1, local.tm_mday});
}

static Value weekday(const Call *call)
{
    const Value day = read_date(call);
    if (value_failed(&day))
        return day;
    const char *name = date_weekday(day.small);
    return string_new(name, strlen(name));
}

const Builtin builtin_dates[] = {
    BUILTIN("date", "(text)", 1, 3, 0, date,
            "Gives the date that the text spells as YYYY-MM-DD. It also takes a year, a month and "
            "a day as three numbers.",
            "date(\"2024-03-01\") - date(2023, 12, 5)", "87"),
    BUILTIN("today", "", 0, 0, BUILTIN_CONSTANT, today,
            "Is the date that the computer's clock shows.", "(today + 2 weeks) - today", "14"),
    BUILTIN("weekday", "(d)", 1, 1, 0, weekday,
            "Gives the English name of a date's day of the week.", "weekday(date(\"2024-03-01\"))",
            "Friday"),
    {0},
};
