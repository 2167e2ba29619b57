#include "notation/date.h"

#include "base/text.h"

static long days_before_year(long year)
{
    const long past = year - 1;
    return 365 * past + past / 4 - past / 100 + past / 400;
}

/* The month may be 13. */
static long days_before_month(long year, long month)
{
    static const short usual[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    const bool leap = days_before_year(year + 1) - days_before_year(year) == 366;
    return days_before_year(year) + usual[month - 1] + (leap && month > 2);
}

long date_number(CivilDate date)
{
    if (date.year < 1 || date.year > DATE_LAST_YEAR || date.month < 1 || date.month > 12)
        return 0;
    const long before = days_before_month(date.year, date.month);
    const long length = days_before_month(date.year, date.month + 1) - before;
    return date.day >= 1 && date.day <= length ? before + date.day : 0;
}

CivilDate date_civil(long number)
{
    CivilDate date = {.year = number / 366 + 1, .month = 1};
    while (days_before_year(date.year + 1) < number)
        date.year++;
    while (days_before_month(date.year, date.month + 1) < number)
        date.month++;
    date.day = number - days_before_month(date.year, date.month);
    return date;
}

const char *date_weekday(long number)
{
    static const char *const names[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                        "Thursday", "Friday", "Saturday"};
    return names[number % 7];
}

static long read_digits(const char *text, size_t count)
{
    long number = 0;
    for (size_t i = 0; i < count; i++)
        number = 10 * number + (text[i] - '0');
    return number;
}

bool date_scan(const char *text, size_t length, CivilDate *date)
{
    static const char shape[] = "0000-00-00";
    for (size_t i = 0; i < DATE_LENGTH; i++)
        if (i == length || (shape[i] == '-' ? text[i] != '-' : !text_is_digit(text[i])))
            return false;
    *date = (CivilDate){read_digits(text, 4), read_digits(text + 5, 2), read_digits(text + 8, 2)};
    return true;
}

void date_append(Buffer *out, long number)
{
    const CivilDate date = date_civil(number);
    buffer_printf(out, "%04ld-%02ld-%02ld", date.year, date.month, date.day);
}
