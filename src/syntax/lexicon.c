#include "syntax/lexicon.h"

#include "base/text.h"

static const char *const punctuation[] = {"(", ")", "[", "]", "{", "}", ",", ";", ":"};

/* Where a grammar lacks one of these, its pieces must not be read as something else. */
static const char *const foreign_marks[] = {
    "**",  "^^", "==", "<<", ">>", "&&", "||", "??", "<->", "..", "...",
    "..<", "//", "+=", "-=", "*=", "/=", "%=", "^=", "&=",  "|=", "<<=",
    ">>=", "^",  "&",  "|",  "~",  "!",  "?",  "%",  "+",
};

static Lexeme *new_lexeme(Lexicon *lexicon, const char *spelling)
{
    Lexeme *lexeme = arena_allocate(&lexicon->arena, sizeof *lexeme);
    *lexeme =
        (Lexeme){.key = lexeme_key(spelling), .length = strlen(spelling), .spelling = spelling};
    return lexeme;
}

/* Marks are kept longest first, so the first match is the right one. */
static Lexeme *enter_mark(Lexicon *lexicon, const char *spelling)
{
    const size_t length = strlen(spelling);
    Lexeme **link = &lexicon->marks[(unsigned char)spelling[0]];
    for (; *link && (*link)->length >= length; link = &(*link)->shorter)
        if ((*link)->key == lexeme_key(spelling))
            return *link;
    Lexeme *lexeme = new_lexeme(lexicon, spelling);
    lexeme->shorter = *link;
    *link = lexeme;
    return lexeme;
}

static Lexeme *enter(Lexicon *lexicon, const char *spelling)
{
    if (!text_is_letter(spelling[0]))
        return enter_mark(lexicon, spelling);
    Symbol *symbol = symbol_named(lexicon->symbols, spelling);
    if (!symbol->keyword)
        symbol->keyword = new_lexeme(lexicon, spelling);
    return symbol->keyword;
}

static void enter_operator(Lexicon *lexicon, const Operator *op)
{
    Lexeme *lexeme = enter(lexicon, op->spelling);
    if (op->fixity == PREFIX)
        lexeme->prefix = op;
    else if (op->fixity == POSTFIX)
        lexeme->postfix = op;
    else if (op->fixity == ASSIGNING)
        lexeme->assigning = op;
    else
        lexeme->infix = op;
}

void lexicon_init(Lexicon *lexicon, const Grammar *grammar, SymbolTable *symbols, TypeTable *types)
{
    *lexicon = (Lexicon){.grammar = grammar, .symbols = symbols, .types = types};
    for (size_t i = 0; i < COUNT_OF(punctuation); i++)
        enter(lexicon, punctuation[i]);
    for (const Operator *op = grammar->operators; op->spelling; op++)
        enter_operator(lexicon, op);
    for (const Keyword *keyword = grammar->keywords; keyword->spelling; keyword++) {
        Lexeme *lexeme = enter(lexicon, keyword->spelling);
        lexeme->statement = keyword->statement;
        lexeme->operand = keyword->operand;
        lexeme->nesting = keyword->nesting;
    }
    enter(lexicon, "{")->nesting = 1;
    enter(lexicon, "}")->nesting = -1;
    for (size_t i = 0; i < COUNT_OF(foreign_marks); i++)
        if (!lexicon_mark(lexicon, foreign_marks[i]))
            enter(lexicon, foreign_marks[i])->foreign = true;
}

void lexicon_free(Lexicon *lexicon)
{
    arena_free(&lexicon->arena);
}

const Lexeme *lexicon_mark(const Lexicon *lexicon, const char *spelling)
{
    const uint64_t key = lexeme_key(spelling);
    const Lexeme *lexeme = lexicon->marks[(unsigned char)spelling[0]];
    while (lexeme && lexeme->key != key)
        lexeme = lexeme->shorter;
    return lexeme;
}

const Type *lexicon_type(const Lexicon *lexicon, Symbol *name)
{
    if (!name->type && lexicon->grammar->find_type)
        name->type = lexicon->grammar->find_type(lexicon->types, name->name, name->length);
    return name->type;
}

bool lexicon_suggest_type(const Lexicon *lexicon, Context *cx, const Symbol *name)
{
    static const struct {
        const char *theirs, *ours;
    } families[] = {{"uint", "UInt"}, {"int", "Int"}, {"u", "UInt"}, {"i", "Int"}, {"f", "Float"}};
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        const size_t stem = strlen(families[i].theirs);
        if (strncmp(name->name, families[i].theirs, stem) != 0)
            continue;
        const char *width = name->name + stem;
        const size_t digits = strspn(width, "0123456789");
        if ((width[digits] && strcmp(width + digits, "_t") != 0) ||
            !text_is_among_folded(width, digits, "8 16 32 64 128"))
            continue;
        Buffer ours = {0};
        buffer_printf(&ours, "%s%.*s", families[i].ours, (int)digits, width);
        const bool exists =
            lexicon_type(lexicon, symbol_named(lexicon->symbols, buffer_text(&ours)));
        if (exists)
            context_advise(cx, "; the type is spelled %s", ours.bytes);
        buffer_free(&ours);
        return exists;
    }
    return false;
}
