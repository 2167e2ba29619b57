/* Number literals. */
#include "base/text.h"
#include "notation/literal.h"
#include "notation/size.h"
#include "number/arithmetic.h"
#include "syntax/lexer.h"

/* One pass both finds a literal's end and, when its value is wanted, collects its parts. */
typedef struct {
    Lexer lexer;
    int base;
    Buffer digits, exponent;
    int64_t unit;
    bool has_point;
    const char *problem;
} Scan;

static char peek(Scan *scan, size_t ahead)
{
    return *lexer_text(&scan->lexer, scan->lexer.at + ahead);
}

/* bc breaks long numbers with a backslash. One that no more digits follow is ordinary space. */
static void skip_break(Scan *scan, int base, bool point_may_follow)
{
    const size_t size = lexer_continuation(&scan->lexer, scan->lexer.at);
    if (size > 0 && (text_digit_value(peek(scan, size)) < base ||
                     (point_may_follow && peek(scan, size) == '.')))
        scan->lexer.at += size;
}

static size_t scan_digits(Scan *scan, Buffer *out, int base)
{
    const size_t before = out->length;
    for (;; scan->lexer.at++) {
        skip_break(scan, base, !scan->has_point);
        const char c = peek(scan, 0);
        if (text_digit_value(c) < base)
            buffer_put(out, c);
        else if (c != '_')
            return out->length - before;
        else if (out->length == before || (peek(scan, 1) != '_' && peek(scan, 1) != '\\' &&
                                           text_digit_value(peek(scan, 1)) >= base))
            scan->problem = "a _ must stand between digits";
    }
}

static void scan_fraction(Scan *scan)
{
    if (peek(scan, 0) != '.' || peek(scan, 1) == '.')
        return;
    const bool digit_follows = text_digit_value(peek(scan, 1)) < scan->base;
    if (!digit_follows && !(scan->lexer.syntax & SYNTAX_DESK))
        return;
    scan->has_point = true;
    scan->lexer.at++;
    buffer_put(&scan->digits, '.');
    scan_digits(scan, &scan->digits, scan->base);
}

static void scan_exponent(Scan *scan)
{
    if (text_lower(peek(scan, 0)) != (scan->base == 10 ? 'e' : 'p'))
        return;
    const bool pasted_minus = strncmp(lexer_text(&scan->lexer, scan->lexer.at + 1), "−", 3) == 0 ||
                              strncmp(lexer_text(&scan->lexer, scan->lexer.at + 1), "–", 3) == 0;
    const bool negative = pasted_minus || peek(scan, 1) == '-';
    const size_t size = pasted_minus ? 4 : negative || peek(scan, 1) == '+' ? 2 : 1;
    if (!text_is_digit(peek(scan, size)))
        return;
    scan->lexer.at += size;
    if (negative)
        buffer_put(&scan->exponent, '-');
    scan_digits(scan, &scan->exponent, 10);
}

int64_t lex_size_suffix(Lexer *lexer)
{
    const char *start = lexer_text(lexer, lexer->at), *text = start;
    for (uint32_t c = 0;;) {
        const size_t size = text_decode(text, strnlen(text, 4), &c);
        if (c != ' ' && c != '\t' && !text_is_wide_space(c))
            break;
        text += size;
    }
    size_t length = 0;
    while (lexer_is_name_character(text[length]))
        length++;
    const SizeUnit *unit = size_unit_named(text, length);
    if (!unit)
        return 1;
    lexer->at += (size_t)(text - start) + length;
    return unit->bytes;
}

/* Only groups of three are digits of one number. Others are a date, a version or an address. */
static const char *second_point_problem(Scan *scan)
{
    const char *text = lexer_text(&scan->lexer, scan->lexer.at);
    const char *point = strchr(buffer_text(&scan->digits), '.');
    if (!point)
        return "an exponent is a whole number; for another power of ten, write * 10^2.5";
    if (strlen(point) == 4 && strspn(text + 1, "0123456789") == 3)
        return "a number has only one point; group digits with _, as in 1_000_000";
    return strlen(point) <= 3 && strspn(text + 1, "0123456789") == 4
               ? "a number has only one point; a date is written date(\"YYYY-MM-DD\")"
               : "a number has only one point";
}

static void check_ending(Scan *scan)
{
    const unsigned syntax = scan->lexer.syntax;
    const char next = peek(scan, 0);
    if (next == '.' && text_is_digit(peek(scan, 1)))
        scan->problem = second_point_problem(scan);
    else if (scan->base != 10 &&
             (lexer_is_name_character(next) || scan->digits.length == scan->has_point))
        scan->problem = scan->base == 16
                            ? "a hex number takes only the digits 0 to 9 and a to f, and no suffix"
                        : scan->base == 8 ? "an octal number takes the digits 0 to 7"
                                          : "a binary number takes the digits 0 and 1";
    else if ((syntax & SYNTAX_WHOLE_NUMBERS) && (scan->has_point || scan->exponent.length > 0))
        scan->problem = "this dialect has integers only";
    else if ((syntax & SYNTAX_NO_EXPONENTS) && scan->exponent.length > 0)
        scan->problem = "this dialect has no exponents in its numbers";
    else if (!(syntax & SYNTAX_DESK) && lexer_is_name_character(next))
        scan->problem = "a name cannot touch a number; write an operator between them";
}

static void scan_literal(Scan *scan, const Lexer *lexer, size_t start)
{
    *scan = (Scan){.lexer = *lexer, .base = 10, .unit = 1};
    scan->lexer.at = start;
    if (peek(scan, 0) == '0' && literal_prefix_base(peek(scan, 1))) {
        scan->base = literal_prefix_base(peek(scan, 1));
        scan->lexer.at += 2;
    }
    scan_digits(scan, &scan->digits, scan->base);
    scan_fraction(scan);
    scan_exponent(scan);
    if (lexer->syntax & SYNTAX_DESK)
        scan->unit = lex_size_suffix(&scan->lexer);
    check_ending(scan);
}

static void scan_free(Scan *scan)
{
    buffer_free(&scan->digits);
    buffer_free(&scan->exponent);
}

OUT_OF_LINE static void lex_any_number(Lexer *lexer, Token *token)
{
    Scan scan;
    scan_literal(&scan, lexer, lexer->at);
    token->is_short = token->is_plain = false;
    token->has_point =
        scan.has_point || (scan.exponent.length > 0 && lexer->lexicon->grammar->point_mark);
    lexer->at = scan.lexer.at;
    while (scan.problem && (lexer_is_name_character(peek(&scan, 0)) || peek(&scan, 0) == '.'))
        scan.lexer.at++;
    if (scan.problem)
        lexer_fail(lexer, token, scan.lexer.at, scan.problem);
    scan_free(&scan);
}

/* Whether what follows plain digits could still be part of the literal. */
static inline bool may_go_on(const char *text)
{
    const char c = text[0];
    if (c == ' ')
        return (text[1] >= 'G' && text[1] <= 'T') || text[1] == 'k' || text[1] == ' ' ||
               text[1] == '\t' || (text[1] & 0x80);
    return (unsigned char)c >= 'A' ? c != ']' && c != '^' : c == '.' ? text[1] != '.' : c == '\t';
}

/* Whether digits are followed by a mark, as they are after the first one in 2026-12-25. */
static inline bool digits_lead_to(const char *text, char mark)
{
    while (text_is_digit(*text))
        text++;
    return *text == mark;
}

/* Whether what follows plain digits surely ends the operand. This is the common case. */
static inline bool ends_plainly(const char *text)
{
    static const bool ends[256] = {
        ['\0'] = true, ['\n'] = true, [';'] = true, [')'] = true, [']'] = true,
        ['}'] = true,  ['+'] = true,  ['*'] = true, ['^'] = true, ['%'] = true,
        ['<'] = true,  ['>'] = true,  ['='] = true,
    };
    const bool spaced = text[0] == ' ';
    const char c = text[spaced];
    if (ends[(unsigned char)c])
        return true;
    if (c == '-' || c == '/')
        return spaced || !digits_lead_to(text + 1, c);
    return c == ',' && !(text_is_digit(text[1]) && text_is_digit(text[2]));
}

void lex_number(Lexer *lexer, Token *token)
{
    const char *start = lexer_text(lexer, lexer->at), *text = start;
    uint64_t mantissa = 0;
    unsigned scale = 0;
    for (; text_is_digit(*text); text++)
        mantissa = 10 * mantissa + (uint64_t)(*text - '0');
    if (*text == '.' && text_is_digit(text[1]) && !(lexer->syntax & SYNTAX_WHOLE_NUMBERS))
        for (text++; text_is_digit(*text); text++, scale++)
            mantissa = 10 * mantissa + (uint64_t)(*text - '0');

    token->kind = TOKEN_NUMBER;
    const bool may_be_group = scale == 3 && *text == ','; /* as in 1.234,5 */
    token->is_plain =
        ends_plainly(text) && !may_be_group && (start[0] != '0' || !text_is_digit(start[1]));
    if (text - start > DECIMAL_MAX_SCALE || (!token->is_plain && may_go_on(text)) ||
        text == start) {
        lex_any_number(lexer, token);
        return;
    }
    token->is_short = true;
    token->has_point = scale > 0;
    token->number = number_decimal((int64_t)mantissa, scale);
    lexer->at += (size_t)(text - start);
}

/* The plain form of a superscript digit or sign, or NUL. */
static char plain_superscript(const char *text, size_t *size)
{
    static const uint32_t raised[] = {0x2070, 0xB9,   0xB2,   0xB3,   0x2074, 0x2075,
                                      0x2076, 0x2077, 0x2078, 0x2079, 0x207A, 0x207B};
    uint32_t character = 0;
    *size = text_decode(text, strnlen(text, 4), &character);
    for (size_t i = 0; i < COUNT_OF(raised); i++)
        if (raised[i] == character)
            return "0123456789+-"[i];
    return '\0';
}

/* Collects an optional sign and the digits, and returns the offset after them. */
static size_t scan_superscript(const Lexer *lexer, size_t at, Buffer *plain)
{
    for (size_t size = 0;; at += size) {
        const char c = plain_superscript(lexer_text(lexer, at), &size);
        if (!c || (!text_is_digit(c) && plain->length > 0))
            return at;
        buffer_put(plain, c);
    }
}

bool lex_superscript(Lexer *lexer, Token *token)
{
    Buffer plain = {0};
    const size_t end = scan_superscript(lexer, lexer->at, &plain);
    const bool found = plain.length > 0 && text_is_digit(plain.bytes[plain.length - 1]);
    buffer_free(&plain);
    if (found) {
        token->kind = TOKEN_SUPERSCRIPT;
        lexer->at = end;
    }
    return found;
}

static Number superscript_value(Context *cx, const Lexer *lexer, const Token *token)
{
    Buffer plain = {0};
    scan_superscript(lexer, token->span.start, &plain);
    char *text = buffer_text(&plain);
    const bool negative = *text == '-';
    const Number size = literal_convert(cx, text + !text_is_digit(*text), 10, "");
    buffer_free(&plain);
    return negative ? number_negate(cx, size) : size;
}

Number lex_number_value(Context *cx, const Lexer *lexer, const Token *token)
{
    if (token->kind == TOKEN_SUPERSCRIPT)
        return superscript_value(cx, lexer, token);
    Scan scan;
    scan_literal(&scan, lexer, token->span.start);
    const Number value =
        literal_convert(cx, buffer_text(&scan.digits), scan.base, buffer_text(&scan.exponent));
    scan_free(&scan);
    return scan.unit == 1 ? value : number_multiply(cx, value, number_small(scan.unit));
}
