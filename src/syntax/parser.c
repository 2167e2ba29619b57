#include "syntax/parser.h"

#include "base/limits.h"
#include "base/text.h"

enum { DROP_BYTES = 1 << 16, DROP_SEARCH_BYTES = 256 };

void parser_init(Parser *p, Context *cx, Lexicon *lexicon, Source *source, Tree *tree)
{
    *p = (Parser){
        .cx = cx,
        .lexer = {.lexicon = lexicon, .syntax = lexicon->grammar->syntax, .source = source},
        .tree = tree,
    };
    tree->source = source;
}

void parser_free(Parser *p)
{
    scope_free(&p->scope);
}

Node *parser_fail_at(Parser *p, Span span)
{
    p->failed = true;
    p->error_span = span;
    return NULL;
}

Node *parser_fail(Parser *p, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    context_vfail(p->cx, format, values);
    va_end(values);
    return parser_fail_at(p, span);
}

Node *parser_fail_nesting(Parser *p)
{
    if (!context_has_stack(p->cx))
        return parser_fail_at(p, p->token.span);
    return parser_fail(p, p->token.span,
                       "brackets or operators are nested deeper than the limit of %d",
                       LIMIT_NESTING);
}

Token parser_peek(Parser *p)
{
    Lexer ahead = p->lexer;
    Token token;
    lexer_next(&ahead, &token);
    return token;
}

bool parser_accept(Parser *p, const char *spelling)
{
    if (!parser_at(p, spelling))
        return false;
    parser_advance(p);
    return true;
}

static bool fail_missing(Parser *p, const char *spelling)
{
    Buffer quoted = {0};
    buffer_printf(&quoted, "'%s'", spelling);
    parser_fail_unexpected(p, buffer_text(&quoted));
    buffer_free(&quoted);
    return false;
}

bool parser_expect(Parser *p, const char *spelling)
{
    return parser_accept(p, spelling) || fail_missing(p, spelling);
}

bool token_is_name(const Token *token, const char *word)
{
    return token->kind == TOKEN_NAME && strcmp(token->symbol->name, word) == 0;
}

bool parser_accept_word(Parser *p, const char *word)
{
    if (!token_is_name(&p->token, word))
        return false;
    parser_advance(p);
    return true;
}

Symbol *parser_expect_name(Parser *p, const char *what)
{
    if (p->token.kind != TOKEN_NAME) {
        parser_fail_unexpected(p, what);
        return NULL;
    }
    Symbol *name = p->token.symbol;
    parser_advance(p);
    return name;
}

void parser_skip_newlines(Parser *p)
{
    while (p->token.kind == TOKEN_NEWLINE)
        lexer_next(&p->lexer, &p->token);
}

bool parser_ends_statement(const Token *token)
{
    return token->kind == TOKEN_NEWLINE || token->kind == TOKEN_END || token_is(token, ";");
}

Token parser_peek_past_lines(Parser *p)
{
    Lexer ahead = p->lexer;
    Token token = p->token;
    ahead.skips_newlines = true;
    if (token.kind == TOKEN_NEWLINE)
        lexer_next(&ahead, &token);
    return token;
}

size_t parser_indent(const Parser *p, size_t offset)
{
    enum { TAB_WIDTH = 8 };
    const char *text = lexer_text(&p->lexer, 0);
    while (offset > 0 && text[offset - 1] != '\n')
        offset--;
    size_t width = 0;
    for (; text[offset] == ' ' || text[offset] == '\t'; offset++)
        width += text[offset] == ' ' ? 1 : TAB_WIDTH - width % TAB_WIDTH;
    return width;
}

bool parser_open(Parser *p, Nest *nest, bool skips_newlines)
{
    *nest = (Nest){p->opener, p->lexer.skips_newlines};
    if (++p->brackets > LIMIT_NESTING || !context_has_stack(p->cx))
        return parser_fail_nesting(p);
    p->opener = p->token.span;
    p->lexer.skips_newlines = skips_newlines;
    parser_advance(p);
    return true;
}

bool parser_close(Parser *p, const Nest *nest, const char *closer)
{
    if (!parser_at(p, closer))
        return fail_missing(p, closer);
    p->brackets--;
    p->opener = nest->opener;
    p->lexer.skips_newlines = nest->skipped_newlines;
    parser_advance(p);
    return true;
}

Node *parser_finish(Parser *p, Node *node)
{
    if (!node)
        return NULL;
    node->span.end = p->previous_end;
    /* Postfix operators deepen the tree without deepening the parser. */
    return node->height <= 3 * LIMIT_NESTING ? node : parser_fail_nesting(p);
}

bool parser_add(Node *parent, Node *child)
{
    if (child)
        node_append(parent, child);
    return child != NULL;
}

static void drop_finished_lines(Lexer *lexer)
{
    const char *text = lexer->source->text.bytes;
    const size_t length = lexer->source->text.length;
    while (text[lexer->at] == '\n')
        lexer->at++;
    source_count_to(lexer->source, lexer->at);
    if (lexer->at < length && (lexer->at < DROP_BYTES || lexer->at < length / 2))
        return;
    size_t start = lexer->at;
    while (start > 0 && text[start - 1] != '\n')
        if (lexer->at - --start > DROP_SEARCH_BYTES)
            return;
    source_drop(lexer->source, start);
    lexer->at -= start;
}

static bool is_open_if(const Node *statement)
{
    if (statement->kind == NODE_OTHERWISE)
        statement = statement->child;
    return statement->kind == NODE_IF && statement->number % 2 == 0;
}

static bool next_unit(Parser *p, Rule *parse_unit)
{
    drop_finished_lines(&p->lexer);
    p->tree->root = parse_unit(p);
    return p->tree->root != NULL;
}

OUT_OF_LINE static bool call_entry(Parser *p)
{
    p->tree->root = parser_node(p, NODE_CALL);
    p->tree->root->symbol = p->entry;
    p->tree->root->flags = NODE_SILENT;
    p->entry = NULL;
    return true;
}

bool parser_next(Parser *p)
{
    tree_reset(p->tree);
    scope_reset(&p->scope);
    if (p->lexer.lexicon->grammar->parse_unit)
        return next_unit(p, p->lexer.lexicon->grammar->parse_unit);
    do {
        drop_finished_lines(&p->lexer);
        lexer_next(&p->lexer, &p->token);
    } while (p->token.kind == TOKEN_NEWLINE || parser_at(p, ";"));
    p->previous_end = p->token.span.start;
    p->block_end = 0;
    p->top_start = p->token.span.start;
    if (p->token.kind == TOKEN_END)
        return p->entry && call_entry(p);

    Node *root = parse_statement(p);
    if (!root || !parser_end_statement(p))
        return false;
    if (!parser_ends_statement(&p->token))
        p->lexer.at = p->token.span.start;
    p->tree->root = root;
    p->tree->slot_count = p->scope.slot_count;
    p->follows_open_if = is_open_if(root);
    p->follows_class = root->kind >= NODE_FUNCTION ? root->type : NULL;
    return true;
}

/* Where the statement that failed has closed its blocks, whose lines must not run on their own. */
static size_t end_of_blocks(Parser *p, size_t failure)
{
    Lexer ahead = p->lexer;
    Token token;
    ahead.at = p->top_start;
    ahead.skips_newlines = false;
    lexer_next(&ahead, &token);
    if (!token.lexeme->statement)
        return failure;
    size_t end = failure;
    for (long depth = 0; token.kind != TOKEN_END; lexer_next(&ahead, &token)) {
        const bool starts_line = token.kind == TOKEN_NEWLINE || token.after_newline;
        if (depth <= 0 && starts_line && token.span.start >= failure)
            return end;
        depth += token.lexeme->nesting;
        end = MAX_OF(end, token.span.end);
    }
    return end;
}

static void move_to_next_line(Parser *p)
{
    const size_t from = p->failed ? end_of_blocks(p, MAX_OF(p->previous_end, p->error_span.start))
                                  : p->previous_end;
    const Buffer *text = &p->lexer.source->text;
    const char *end = memchr(text->bytes + from, '\n', text->length - from);
    p->lexer.at = end ? (size_t)(end - text->bytes) + 1 : text->length;
}

void parser_skip_line(Parser *p)
{
    if (!p->lexer.lexicon->grammar->parse_unit)
        move_to_next_line(p);
    p->lexer.skips_newlines = p->failed = p->in_function = false;
    p->method_class = NULL;
    p->brackets = p->operators = p->blocks = p->loops = p->records = 0;
}
