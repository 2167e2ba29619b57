/* String literals. */
#include "base/text.h"
#include "syntax/lexer.h"

enum { NOT_A_QUOTE, CURLY_SINGLE, CURLY_DOUBLE };

/* Pasted text often has its curly quotes the wrong way round, so either one opens or closes. */
static uint32_t quote_family(uint32_t character)
{
    if (character == 0x2018 || character == 0x2019)
        return CURLY_SINGLE;
    if (character == 0x201C || character == 0x201D || character == 0x201E)
        return CURLY_DOUBLE;
    return character == '"' || character == '\'' ? character : NOT_A_QUOTE;
}

static size_t decode_at(const Lexer *lexer, size_t offset, uint32_t *character)
{
    return text_decode(lexer_text(lexer, offset), lexer->source->text.length - offset, character);
}

bool lex_string(Lexer *lexer, Token *token)
{
    uint32_t character = 0;
    size_t at = lexer->at + decode_at(lexer, lexer->at, &character);
    const uint32_t family = quote_family(character);
    if (family == NOT_A_QUOTE)
        return false;
    const size_t opened = at;
    const bool raw = lexer->syntax & SYNTAX_RAW_STRINGS;
    const bool spans_lines = raw || (lexer->syntax & SYNTAX_LONG_STRINGS);
    bool escaped = false;
    while (lexer_has(lexer, at)) {
        at += decode_at(lexer, at, &character);
        if (!escaped && quote_family(character) == family) {
            token->kind = TOKEN_STRING;
            lexer->at = at;
            return true;
        }
        if (character == '\n' && !spans_lines && !escaped)
            break;
        escaped = !escaped && !raw && character == '\\';
    }
    lexer_fail(lexer, token, opened, "this string is never closed");
    token->unfinished = spans_lines;
    return true;
}

Span lex_string_body(const Lexer *lexer, const Token *token)
{
    uint32_t quote = 0;
    const size_t size = decode_at(lexer, token->span.start, &quote);
    return (Span){token->span.start + size, token->span.end - size};
}

/* Reads the digits of \xHH, \uHHHH, \UHHHHHHHH or \u{H...}, and returns their size or 0. */
static size_t read_code(const char *text, size_t wanted, uint32_t *code)
{
    const bool braced = wanted == 4 && text[0] == '{';
    size_t count = 0;
    *code = 0;
    for (; count < (braced ? 8 : wanted) && text_digit_value(text[braced + count]) < 16; count++)
        *code = *code << 4 | (uint32_t)text_digit_value(text[braced + count]);
    if (*code > 0x10FFFF || (*code >= 0xD800 && *code <= 0xDFFF))
        return 0;
    if (braced)
        return count > 0 && text[1 + count] == '}' ? count + 2 : 0;
    return count == wanted ? count : 0;
}

static bool read_escape(Context *cx, const Lexer *lexer, size_t *offset, Buffer *out)
{
    static const char letters[] = "ntr0abfve\\$", meanings[] = "\n\t\r\0\a\b\f\v\033\\$";
    uint32_t character = 0;
    size_t size = 1 + decode_at(lexer, *offset + 1, &character);
    const char *letter = character > 0 && character < 0x80 ? strchr(letters, (int)character) : NULL;
    if (letter) {
        buffer_put(out, meanings[letter - letters]);
    } else if (character == 'x' || character == 'u' || character == 'U') {
        const size_t wanted = character == 'x' ? 2 : character == 'u' ? 4 : 8;
        const size_t digits = read_code(lexer_text(lexer, *offset + 2), wanted, &character);
        if (digits == 0)
            return context_fail(cx, "this escape needs the %zu hex digits of a character", wanted);
        text_encode(out, character);
        size += digits;
    } else if (quote_family(character) != NOT_A_QUOTE) {
        text_encode(out, character);
    } else if (character != '\n') {
        return context_fail(cx, "unknown escape; write \\\\ for a backslash");
    }
    *offset += size;
    return true;
}

bool lex_string_character(Context *cx, const Lexer *lexer, size_t *offset, Buffer *out)
{
    if (*lexer_text(lexer, *offset) == '\\' && !(lexer->syntax & SYNTAX_RAW_STRINGS))
        return read_escape(cx, lexer, offset, out);
    uint32_t character = 0;
    *offset += decode_at(lexer, *offset, &character);
    text_encode(out, character);
    return true;
}
