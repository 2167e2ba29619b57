#include "notation/conversion.h"

#include <limits.h>

#include "base/text.h"

static bool is_one_of(const char *at, const char *end, const char *characters)
{
    return at < end && *at && strchr(characters, *at);
}

static const char *read_flags(const char *at, const char *end, Conversion *conversion)
{
    for (; is_one_of(at, end, "-+ 0#'"); at++) {
        conversion->left |= *at == '-';
        conversion->zeros |= *at == '0';
        conversion->alternate |= *at == '#';
        conversion->grouped |= *at == '\'';
        if (*at == '+' || (*at == ' ' && !conversion->positive_sign))
            conversion->positive_sign = *at;
    }
    return at;
}

/* With no digits, `*count` stays as it is. A vast count becomes one that no limit allows. */
static const char *read_count(const char *at, const char *end, long *count)
{
    if (is_one_of(at, end, "*")) {
        *count = CONVERSION_STAR;
        return at + 1;
    }
    for (long read = 0; at < end && text_is_digit(*at); at++)
        *count = read = read < LONG_MAX / 100 ? 10 * read + (*at - '0') : LONG_MAX;
    return at;
}

static void fail_unknown(Context *cx, const char *start, const char *at, const char *end)
{
    uint32_t letter = 0;
    const size_t size = at < end ? text_decode(at, (size_t)(end - at), &letter) : 0;
    context_fail(cx,
                 "unknown conversion '%%%s'; use d, f, e, g, x, o, b, c or s, or write %%%% for a "
                 "percent sign",
                 text_excerpt(start, (size_t)(at - start) + size).text);
}

const char *conversion_read(Context *cx, const char *at, const char *end, Conversion *conversion)
{
    const char *start = at;
    *conversion = (Conversion){.width = CONVERSION_UNSET, .precision = CONVERSION_UNSET};
    at = read_count(read_flags(at, end, conversion), end, &conversion->width);
    if (is_one_of(at, end, ".")) {
        conversion->precision = 0;
        at = read_count(at + 1, end, &conversion->precision);
    }
    /* C's sizes, as in %lld, say nothing here. */
    for (int i = 0; i < 2 && is_one_of(at, end, "hlLzj"); i++)
        at++;
    if (!is_one_of(at, end, at == start ? "diufFeEgGxXobcs%" : "diufFeEgGxXobcs")) {
        fail_unknown(cx, start, at, end);
        return NULL;
    }
    conversion->letter = *at;
    return at + 1;
}

bool conversion_is_within_limits(Context *cx, const Conversion *conversion)
{
    if (conversion->width > CONVERSION_WIDTH_LIMIT)
        return context_fail(cx, "the width is more than the limit of %d", CONVERSION_WIDTH_LIMIT);
    return conversion->precision <= cx->max_digits ||
           context_fail(cx, "the precision is more than the limit of %ld (--max-digits)",
                        cx->max_digits);
}

void conversion_pad(Buffer *out, size_t start, size_t digits_start, const Conversion *conversion)
{
    const size_t length = text_count_characters(buffer_text(out) + start, out->length - start);
    if (conversion->width <= (long)length)
        return;
    const size_t count = (size_t)conversion->width - length;
    const bool zeros = conversion->zeros && !conversion->left;
    const size_t at = conversion->left ? out->length : zeros ? digits_start : start;
    buffer_reserve(out, count);
    memmove(out->bytes + at + count, out->bytes + at, out->length - at);
    memset(out->bytes + at, zeros ? '0' : ' ', count);
    out->length += count;
}
