/*
 * Definitions that follow their use. Statements run as they are read, so that a pipe gets its
 * answers. Only when one needs a function or a class that is missing is the rest of the text read,
 * and every definition in it made early. Each is made again when its turn comes.
 */
#include "dialect/ring/rules/rules.h"
#include "dialect/ring/syntax/syntax.h"

static void step_over(Parser *p)
{
    const bool takes_word = parser_at(p, ".") || parser_at(p, ":");
    if (p->token.kind != TOKEN_NEWLINE && !parser_at(p, ";"))
        p->follows_class = NULL;
    parser_advance(p);
    if (takes_word && ring_starts_definition(&p->token))
        parser_advance(p);
}

/* NULL if none starts here, and after a failure. */
static Node *parse_definition(Parser *p)
{
    if (ring_starts_definition(&p->token))
        return parse_statement(p);
    return p->follows_class && !token_is_name(&p->token, "endclass") ? ring_parse_more_attributes(p)
                                                                     : NULL;
}

static void define_all(Parser *p)
{
    for (parser_advance(p); p->token.kind != TOKEN_END && !p->failed;) {
        tree_reset(p->tree);
        scope_reset(&p->scope);
        Node *root = parse_definition(p);
        if (!root) {
            step_over(p);
            continue;
        }
        p->tree->root = root;
        p->tree->slot_count = p->scope.slot_count;
        p->follows_class = root->type;
        if (root->kind == NODE_FUNCTION && (root->type || !root->symbol->function))
            tree_define(p->tree);
    }
}

bool ring_look_ahead(Machine *m)
{
    if (!m->parser || m->parser->looked_ahead)
        return true;
    Source *source = m->parser->lexer.source;
    Tree tree = {0};
    Parser ahead;
    parser_init(&ahead, m->cx, &m->lexicon, source, &tree);
    ahead.lexer.at = m->parser->lexer.at;
    ahead.literal_type = m->parser->literal_type;
    m->parser->looked_ahead = ahead.looked_ahead = ahead.keeps_earlier = true;
    define_all(&ahead);
    parser_free(&ahead);
    tree_free(&tree);
    if (source->broken)
        return context_fail_host(m->cx);
    if (ahead.failed) {
        m->error_source = source;
        m->error_span = ahead.error_span;
    }
    return !ahead.failed;
}

/* This looks only at the text that has arrived, for nothing says that there is more to wait for. */
static bool is_defined_below(const Parser *p, const Symbol *name)
{
    Source arrived = *p->lexer.source;
    Lexer ahead = p->lexer;
    arrived.read = NULL;
    ahead.source = &arrived;
    Token token = {.kind = TOKEN_NEWLINE};
    for (bool follows_func = false; token.kind != TOKEN_END;
         follows_func = ring_starts_function(&token)) {
        lexer_next(&ahead, &token);
        if (follows_func && token.kind == TOKEN_NAME && token.symbol == name)
            return true;
    }
    return false;
}

/* The user's function hides a built-in one, so the first call of a built-in looks for one too. */
bool ring_find_function(Machine *m, Symbol *name)
{
    if (name->builtin)
        return true;
    const bool is_built_in = names_builtin(m, name, false) != NULL;
    return !m->parser || (is_built_in && !is_defined_below(m->parser, name)) || ring_look_ahead(m);
}
