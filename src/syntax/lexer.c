#include "syntax/lexer.h"

#include "base/text.h"

static const Lexeme no_lexeme = {.spelling = ""};

/* What word processors and web pages put in place of the plain marks. */
static const struct {
    uint32_t character;
    const char *plain;
} pasted_marks[] = {
    {0x00D7, "*"}, {0x00B7, "*"}, {0x22C5, "*"}, {0x2217, "*"},  {0x00F7, "/"},  {0x2215, "/"},
    {0x2044, "/"}, {0x2212, "-"}, {0x2013, "-"}, {0x2264, "<="}, {0x2265, ">="}, {0x2260, "!="},
};

enum { GREEK_PI = 0x03C0 };

void lexer_fail(Lexer *lexer, Token *token, size_t end, const char *problem)
{
    token->kind = TOKEN_ERROR;
    token->problem = problem;
    lexer->at = end;
}

bool lexer_is_name_character(char c)
{
    return text_is_letter(c) || text_is_digit(c) || c == '_';
}

size_t lexer_continuation(Lexer *lexer, size_t offset)
{
    const char *text = lexer_text(lexer, offset);
    if (text[0] != '\\')
        return 0;
    const size_t size = 2 + strspn(text + 1, " \t\r");
    if (text[size - 1] != '\n')
        return 0;
    return lexer_has(lexer, offset + size) ? size : 0;
}

static size_t decode(const Lexer *lexer, uint32_t *character)
{
    return text_decode(lexer_text(lexer, lexer->at), lexer->source->text.length - lexer->at,
                       character);
}

static void skip_line_comment(Lexer *lexer)
{
    const char *text = lexer_text(lexer, lexer->at);
    const size_t left = lexer->source->text.length - lexer->at;
    const char *end = memchr(text, '\n', left);
    lexer->at += end ? (size_t)(end - text) : left;
}

static bool skip_block_comment(Lexer *lexer)
{
    size_t depth = 1;
    for (size_t at = lexer->at + 2; lexer_has(lexer, at); at++) {
        const char *text = lexer_text(lexer, at);
        if (text[0] == '/' && text[1] == '*' && (lexer->syntax & SYNTAX_NESTED_COMMENTS)) {
            depth++;
            at++;
        } else if (text[0] == '*' && text[1] == '/') {
            at++;
            if (--depth > 0)
                continue;
            lexer->at = at + 1;
            return true;
        }
    }
    return false;
}

/* Skips one comment, continuation or unusual space. Returns whether there was one. */
static bool skip_unusual_space(Lexer *lexer)
{
    const char *text = lexer_text(lexer, lexer->at);
    const bool shebang = text[0] == '#' && text[1] == '!' && (lexer->at == 0 || text[-1] == '\n');
    if (shebang || (text[0] == '#' && (lexer->syntax & SYNTAX_HASH_COMMENTS)) ||
        (text[0] == '/' && text[1] == '/' && (lexer->syntax & SYNTAX_SLASH_COMMENTS))) {
        skip_line_comment(lexer);
        return true;
    }
    if (text[0] == '/')
        return text[1] == '*' && (lexer->syntax & SYNTAX_BLOCK_COMMENTS) &&
               skip_block_comment(lexer);
    uint32_t character = 0;
    const size_t size = decode(lexer, &character);
    const bool is_space = character == '\t' || character == '\r' || character == '\f' ||
                          text_is_wide_space(character);
    const size_t skipped = is_space ? size : lexer_continuation(lexer, lexer->at);
    lexer->at += skipped;
    return skipped > 0;
}

static void set_lexeme(Lexer *lexer, Token *token, const Lexeme *lexeme, size_t size)
{
    token->kind = TOKEN_LEXEME;
    token->lexeme = lexeme;
    lexer->at += size;
}

/* Letters of other alphabets count, but not the signs that live among them. */
static bool is_wide_letter(uint32_t c)
{
    return (c >= 0xC0 && c < 0x2B0 && c != 0xD7 && c != 0xF7) ||
           (c >= 0x386 && c < 0x600 && c != GREEK_PI) || (c >= 0x3040 && c < 0xD7A4);
}

Symbol *lexer_take_name(Lexer *lexer)
{
    const size_t start = lexer->at;
    for (;;) {
        while (lexer_is_name_character(*lexer_text(lexer, lexer->at)))
            lexer->at++;
        uint32_t character = 0;
        const size_t size = *lexer_text(lexer, lexer->at) & 0x80 ? decode(lexer, &character) : 0;
        if (!is_wide_letter(character))
            break;
        lexer->at += size;
    }
    const char *name = lexer_text(lexer, start);
    const size_t length = lexer->at - start;
    if (!(lexer->syntax & SYNTAX_IGNORES_CASE))
        return symbol_intern(lexer->lexicon->symbols, name, length);
    Buffer folded = {0};
    for (size_t i = 0; i < length; i++)
        buffer_put(&folded, text_lower(name[i]));
    Symbol *symbol = symbol_intern(lexer->lexicon->symbols, buffer_text(&folded), length);
    buffer_free(&folded);
    return symbol;
}

static void lex_word(Lexer *lexer, Token *token)
{
    token->kind = TOKEN_NAME;
    token->symbol = lexer_take_name(lexer);
    const Lexeme *keyword = token->symbol->keyword;
    if (!keyword)
        return;
    /* A keyword may take a last mark, as in `as?` and `xor=`. */
    const char mark = *lexer_text(lexer, lexer->at);
    const Lexeme *longer = NULL;
    if (keyword->infix && (mark == '?' || mark == '!' || mark == '='))
        longer = symbol_intern(lexer->lexicon->symbols, lexer_text(lexer, token->span.start),
                               token->symbol->length + 1)
                     ->keyword;
    set_lexeme(lexer, token, longer ? longer : keyword, longer ? 1 : 0);
}

static bool at_column_name(const Lexer *lexer)
{
    const char c = *lexer_text(lexer, lexer->at);
    uint32_t character = 0;
    decode(lexer, &character);
    return text_is_letter(c) || c == '_' || c == '"' || is_wide_letter(character);
}

/* What follows a $ is money if it could not be the number of a field. */
static bool is_amount(const char *text)
{
    enum { FIELD_DIGITS = 9 };
    const size_t digits = strspn(text, "0123456789");
    return digits > FIELD_DIGITS ||
           ((text[digits] == '.' || (digits > 0 ? text[digits] == '_' : *text == ' ')) &&
            text_is_digit(text[digits + 1]));
}

static void lex_dollar(Lexer *lexer, Token *token)
{
    const char next = *lexer_text(lexer, ++lexer->at);
    if ((lexer->syntax & SYNTAX_DESK) && is_amount(lexer_text(lexer, lexer->at))) {
        token->kind = TOKEN_CURRENCY;
    } else if (text_is_digit(next)) {
        int64_t number = 0;
        for (; text_is_digit(*lexer_text(lexer, lexer->at)); lexer->at++)
            number = MIN_OF(10 * number + (*lexer_text(lexer, lexer->at) - '0'), INT32_MAX);
        token->kind = TOKEN_FIELD;
        token->number = number_small(number);
    } else if ((lexer->syntax & SYNTAX_SIGILS) && lexer_is_name_character(next)) {
        token->kind = TOKEN_SIGIL_NAME;
        token->symbol = lexer_take_name(lexer);
    } else if (next && at_column_name(lexer)) {
        token->kind = TOKEN_FIELD_MARK;
    } else {
        lexer_fail(
            lexer, token, lexer->at,
            "a $ starts a field, such as $1; to pass in a shell variable, use -v NAME=VALUE");
    }
}

/* In 5!==120 and in a closing 15%=, the first = is not part of the mark before it. */
static bool gives_up_equals(const Lexer *lexer, const Lexeme *lexeme, const char *text)
{
    if (lexeme->length != 2 || text[1] != '=' || !lexeme->shorter)
        return false;
    const char single[] = {text[0], '\0'};
    const Lexeme *first = lexicon_mark(lexer->lexicon, single);
    if (!first || !first->postfix)
        return false;
    const char after = text[2 + strspn(text + 2, " \t\r")];
    return text[2] == '=' || ((lexer->syntax & SYNTAX_DESK) && (after == '\n' || after == '\0'));
}

OUT_OF_LINE static bool is_long_mark_at(const Lexer *lexer, const Lexeme *lexeme, const char *text)
{
    return strncmp(text, lexeme->spelling, lexeme->length) == 0 &&
           !gives_up_equals(lexer, lexeme, text);
}

static inline bool lex_mark(Lexer *lexer, Token *token, const char *text)
{
    const Lexeme *lexeme = lexer->lexicon->marks[(unsigned char)text[0]];
    while (lexeme && lexeme->length > 1 &&
           (text[1] != lexeme->spelling[1] || !is_long_mark_at(lexer, lexeme, text)))
        lexeme = lexeme->shorter;
    if (lexeme)
        set_lexeme(lexer, token, lexeme, lexeme->length);
    return lexeme != NULL;
}

static bool lex_pasted(Lexer *lexer, Token *token, uint32_t character, size_t size)
{
    if (character == GREEK_PI) {
        token->kind = TOKEN_NAME;
        token->symbol = symbol_named(lexer->lexicon->symbols, "pi");
        lexer->at += size;
        return true;
    }
    if ((lexer->syntax & SYNTAX_DESK) && text_is_currency(character)) {
        token->kind = TOKEN_CURRENCY;
        lexer->at += size;
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(pasted_marks); i++) {
        if (pasted_marks[i].character == character) {
            set_lexeme(lexer, token, lexicon_mark(lexer->lexicon, pasted_marks[i].plain), size);
            return true;
        }
    }
    return (lexer->syntax & SYNTAX_DESK) && lex_superscript(lexer, token);
}

static void fail_unfinished(Lexer *lexer, Token *token, size_t size, const char *problem)
{
    lexer_fail(lexer, token, lexer->at + size, problem);
    token->unfinished = true;
}

OUT_OF_LINE static void lex_unusual(Lexer *lexer, Token *token)
{
    const char *text = lexer_text(lexer, lexer->at);
    uint32_t character = 0;
    const size_t size = decode(lexer, &character);
    if (character == '$')
        lex_dollar(lexer, token);
    else if (is_wide_letter(character))
        lex_word(lexer, token);
    else if (text[0] == '/' && text[1] == '*' && (lexer->syntax & SYNTAX_BLOCK_COMMENTS))
        fail_unfinished(lexer, token, 2, "this comment is never closed");
    else if (character == '\\' && !text[1 + strspn(text + 1, " \t\r\n")])
        fail_unfinished(lexer, token, 1, "nothing follows this backslash");
    else if (!lex_mark(lexer, token, text) && !lex_string(lexer, token) &&
             !lex_pasted(lexer, token, character, size))
        lexer_fail(lexer, token, lexer->at + size, "this character has no meaning here");
}

/* Returns false if it only skipped something. */
static inline bool lex_token(Lexer *lexer, Token *token)
{
    if (UNLIKELY(lexer->syntax & SYNTAX_OWN_TOKENS)) {
        const Scanned scanned = lexer->lexicon->grammar->scan(lexer, token);
        if (scanned != SCAN_DECLINED)
            return scanned == SCAN_TOKEN;
    }
    const char *text = lexer_text(lexer, lexer->at);
    const char c = text[0];
    if (text_is_digit(c) || (c == '.' && text_is_digit(text[1]))) {
        lex_number(lexer, token);
    } else if (c == '\n') {
        lexer->at++;
        token->kind = TOKEN_NEWLINE;
        token->after_newline = true;
        return !lexer->skips_newlines && !(lexer->syntax & SYNTAX_FREE_LINES);
    } else if (text_is_letter(c) || c == '_') {
        lex_word(lexer, token);
    } else if (lexer->at == lexer->source->text.length) {
        token->kind = TOKEN_END;
        return !source_read_more(lexer->source);
    } else if (c == '#' || (c == '/' && (text[1] == '/' || text[1] == '*')) ||
               !lex_mark(lexer, token, text)) {
        if (skip_unusual_space(lexer))
            return false;
        lex_unusual(lexer, token);
    }
    return true;
}

void lexer_next(Lexer *lexer, Token *token)
{
    token->lexeme = &no_lexeme;
    token->after_newline = token->unfinished = false;
    do {
        size_t at = lexer->at;
        while (*lexer_text(lexer, at) == ' ')
            at++;
        token->span.start = lexer->at = at;
    } while (!lex_token(lexer, token));
    token->span.end = lexer->at;
}
