/* The tokens in which bc differs: capitals are digits, names are plain, and strings are raw. */
#include "dialect/bc/syntax/syntax.h"

static inline bool is_digit(char c)
{
    return text_is_digit(c) || (c >= 'A' && c <= 'Z');
}

static inline bool is_lower(char c)
{
    return c >= 'a' && c <= 'z';
}

/* Here nothing may stand between the backslash and the line's end. */
static size_t continuation(Lexer *lexer, size_t at)
{
    const char *text = lexer_text(lexer, at);
    if (text[0] != '\\' || text[1 + (text[1] == '\r')] != '\n')
        return 0;
    const size_t size = text[1] == '\r' ? 3 : 2;
    lexer_has(lexer, at + size);
    return size;
}

static inline size_t skip_digits(Lexer *lexer, size_t at)
{
    for (size_t joined = 1; joined > 0; at += joined) {
        const char *text = lexer_text(lexer, at);
        for (; is_digit(*text); text++)
            at++;
        joined = *text == '\\' ? continuation(lexer, at) : 0;
    }
    return at;
}

static bool at_fraction(Lexer *lexer, size_t at)
{
    for (size_t joined = 1; joined > 0; at += joined)
        joined = continuation(lexer, at);
    return is_digit(*lexer_text(lexer, at));
}

OUT_OF_LINE static void check_digits(Lexer *lexer, Span span)
{
    for (size_t at = span.start; at < span.end; at++) {
        if (is_digit(*lexer_text(lexer, at)) && *lexer_text(lexer, at) > 'F') {
            bc_note_extension(lexer->lexicon->state, span, "a digit above F");
            return;
        }
    }
}

static void scan_number(Lexer *lexer, Token *token, const Bc *bc)
{
    lexer->at = skip_digits(lexer, lexer->at);
    if (*lexer_text(lexer, lexer->at) == '.')
        lexer->at = skip_digits(lexer, lexer->at + 1);
    token->kind = TOKEN_NUMBER;
    token->is_short = token->has_point = false;
    if (UNLIKELY(bc->extensions))
        check_digits(lexer, (Span){token->span.start, lexer->at});
}

OUT_OF_LINE static void check_word(Bc *bc, const Symbol *word, Span span)
{
    static const char *const added[] = {"continue", "else", "history", "last",
                                        "print",    "read", "random",  "void"};
    if (!word->keyword && word->length > 1)
        bc_note_extension(bc, span, "a name of more than one letter");
    for (size_t i = 0; i < COUNT_OF(added); i++)
        if (strcmp(word->name, added[i]) == 0)
            bc_note_extension(bc, span, "this word");
}

static void scan_word(Lexer *lexer, Token *token, Bc *bc)
{
    const char *start = lexer_text(lexer, lexer->at), *end = start;
    while (is_lower(*end) || text_is_digit(*end) || *end == '_')
        end++;
    lexer->at += (size_t)(end - start);
    token->symbol = symbol_intern(lexer->lexicon->symbols, start, (size_t)(end - start));
    token->kind = token->symbol->keyword ? TOKEN_LEXEME : TOKEN_NAME;
    if (token->symbol->keyword)
        token->lexeme = token->symbol->keyword;
    if (UNLIKELY(bc->extensions))
        check_word(bc, token->symbol, (Span){token->span.start, lexer->at});
}

static Scanned skip_illegal(Lexer *lexer, const char *message)
{
    uint32_t character = 0;
    const size_t start = lexer->at;
    lexer->at +=
        text_decode(lexer_text(lexer, start), lexer->source->text.length - start, &character);
    bc_object(lexer->lexicon->state, (Span){start, lexer->at}, message);
    return SCAN_SKIPPED;
}

static Scanned scan_string(Lexer *lexer, Token *token, const Bc *bc)
{
    for (size_t at = lexer->at + 1; lexer_has(lexer, at); at++) {
        if (*lexer_text(lexer, at) == '"') {
            token->kind = TOKEN_STRING;
            lexer->at = at + 1;
            return SCAN_TOKEN;
        }
    }
    const bool is_first = bc->unit && !bc->unit->faulty;
    skip_illegal(lexer, "this string is never closed");
    if (is_first)
        bc->unit->failure = FAILURE_INCOMPLETE;
    return SCAN_SKIPPED;
}

static Scanned scan_hash(Lexer *lexer, Bc *bc)
{
    bc_note_extension(bc, (Span){lexer->at, lexer->at + 1}, "a comment that starts with #");
    if (bc->extensions != EXTENSIONS_REFUSED)
        return SCAN_DECLINED;
    lexer->at++;
    return SCAN_SKIPPED;
}

static Scanned scan_extension(const Lexer *lexer, Bc *bc, size_t size)
{
    bc_note_extension(bc, (Span){lexer->at, lexer->at + size}, "this mark");
    return SCAN_DECLINED;
}

OUT_OF_LINE static Scanned scan_unusual(Lexer *lexer, Token *token, Bc *bc)
{
    const char *text = lexer_text(lexer, lexer->at);
    const char c = text[0], next = text[c != '\0'];
    if (c == '"')
        return scan_string(lexer, token, bc);
    if (c == '#')
        return scan_hash(lexer, bc);
    if (c == '.' && at_fraction(lexer, lexer->at + 1)) {
        scan_number(lexer, token, bc);
        return SCAN_TOKEN;
    }
    if (c == '!' && next == '=')
        return SCAN_DECLINED;
    if (c == '.' || c == '!' || ((c == '&' || c == '|') && next == c))
        return scan_extension(lexer, bc, c == '&' || c == '|' ? 2 : 1);
    const size_t blank = c == '\t' || c == '\r' ? 1 : continuation(lexer, lexer->at);
    if (blank == 0 && lexer->at == lexer->source->text.length)
        return SCAN_DECLINED;
    lexer->at += blank;
    return blank ? SCAN_SKIPPED : skip_illegal(lexer, "this character has no meaning in bc");
}

Scanned bc_scan(Lexer *lexer, Token *token)
{
    static const bool is_shared[UINT8_MAX + 1] = {
        ['\n'] = true, ['+'] = true, ['-'] = true, ['*'] = true, ['/'] = true, ['%'] = true,
        ['^'] = true,  ['='] = true, ['<'] = true, ['>'] = true, ['('] = true, [')'] = true,
        ['['] = true,  [']'] = true, ['{'] = true, ['}'] = true, [','] = true, [';'] = true,
    };
    const char c = *lexer_text(lexer, lexer->at);
    if (is_shared[(unsigned char)c])
        return SCAN_DECLINED;
    if (is_digit(c))
        scan_number(lexer, token, lexer->lexicon->state);
    else if (is_lower(c))
        scan_word(lexer, token, lexer->lexicon->state);
    else
        return scan_unusual(lexer, token, lexer->lexicon->state);
    return SCAN_TOKEN;
}
