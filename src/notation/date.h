/* The Gregorian calendar, from year 1 to year 9999. A date is its day's number: 0001-01-01 is 1. */
#ifndef NOTATION_DATE_H
#define NOTATION_DATE_H

#include <stdbool.h>

#include "base/buffer.h"

enum { DATE_LAST_YEAR = 9999, DATE_LAST_DAY = 3652059, DATE_LENGTH = 10 };

typedef struct {
    long year, month, day;
} CivilDate;

/* 0 if there is no such date. */
long date_number(CivilDate date);
CivilDate date_civil(long number);
const char *date_weekday(long number);

/* Whether the text starts with the shape YYYY-MM-DD. The date need not exist. */
bool date_scan(const char *text, size_t length, CivilDate *date);
void date_append(Buffer *out, long number);

#endif
