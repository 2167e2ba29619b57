/* Ring's own tokens and operands. */
#include "dialect/ring/rules/rules.h"
#include "dialect/ring/syntax/syntax.h"
#include "value/string.h"

/* Whether nothing that could be an operand follows on the line. */
static bool ends_here(const Lexer *lexer, size_t offset)
{
    Lexer ahead = *lexer;
    ahead.at = offset + strspn(lexer_text(lexer, offset), " \t\r");
    const char *text = lexer_text(lexer, ahead.at);
    if (!text_is_letter(*text))
        return strchr("\n;#?)]},", *text) || strncmp(text, "//", 2) == 0;
    const Lexeme *keyword = lexer_take_name(&ahead)->keyword;
    return keyword && !keyword->prefix && !keyword->operand;
}

/* The chapter's typesetting has turned -- into `- -` in one table, and into a dash in another. */
Scanned ring_scan(Lexer *lexer, Token *token)
{
    const char *text = lexer_text(lexer, lexer->at);
    const size_t size = sizeof "- -" - 1;
    const bool is_typeset = strncmp(text, "- -", size) == 0 || strncmp(text, "\u2013", size) == 0;
    if (!is_typeset || lexer->at == 0 || strchr(" \t\n", text[-1]) ||
        !ends_here(lexer, lexer->at + size))
        return SCAN_DECLINED;
    token->kind = TOKEN_LEXEME;
    token->lexeme = lexicon_mark(lexer->lexicon, "--");
    lexer->at += size;
    return SCAN_TOKEN;
}

/* word = ":" ( name | number ) */
Node *ring_parse_word(Parser *p)
{
    const size_t start = p->token.span.start;
    parser_advance(p);
    const Token word = p->token;
    const char *text = word.kind == TOKEN_NAME     ? word.symbol->name
                       : word.kind == TOKEN_NUMBER ? lexer_text(&p->lexer, word.span.start)
                                                   : word.lexeme->spelling;
    if (word.kind != TOKEN_NAME && !lexer_is_name_character(text[0]))
        return parser_fail_unexpected(p, "a name");
    Node *literal =
        parser_literal(p, (Span){start, word.span.end},
                       string_new(text, word.kind == TOKEN_NUMBER ? word.span.end - word.span.start
                                                                  : strlen(text)));
    parser_advance(p);
    return literal;
}

Node *ring_parse_constant(Parser *p)
{
    const Value value =
        parser_at(p, "null") ? string_new("", 0) : number_small(parser_at(p, "true"));
    Node *literal = parser_literal(p, p->token.span, value);
    parser_advance(p);
    return literal;
}

/* new = "new" name [ arguments ], which go to the method `init` */
static Node *parse_new(Parser *p)
{
    Node *node = ring_native(p, ring_new, p->token.span);
    parser_advance(p);
    node->symbol = parser_expect_name(p, "the class's name");
    if (!node->symbol)
        return NULL;
    if (!parser_at(p, "("))
        return parser_finish(p, node);
    Node *init = parser_node(p, NODE_CALL);
    init->flags = NODE_AS_WRITTEN;
    init->symbol = symbol_named(p->lexer.lexicon->symbols, "init");
    return parser_add(node, parse_arguments(p, init)) ? parser_finish(p, node) : NULL;
}

static bool is_pair(const Node *item)
{
    return item->kind == NODE_CHAIN && !(item->flags & NODE_GROUPED) &&
           item->child->kind == NODE_LITERAL && !(item->child->flags & NODE_GROUPED) &&
           item->child->literal.value.kind == VALUE_STRING && item->child->next->join == OP_EQUAL;
}

/* What was read as a comparison with a string becomes a list of that string and all the rest. */
static void make_pair(Parser *p, Node *item)
{
    Node *key = item->child, *value = key->next;
    if (value->next) {
        Node *rest = tree_node(p->tree, NODE_CHAIN, (Span){value->span.start, item->span.end});
        rest->child = value;
        rest->last = item->last;
        rest->number = item->number - 1;
        rest->height = item->height;
        key->next = item->last = rest;
    }
    item->kind = NODE_LIST;
    item->flags = NODE_AS_WRITTEN;
    item->number = 2;
}

/* list = "[" { expression | string "=" expression } "]" */
static Node *parse_list(Parser *p)
{
    Node *list = parse_items(p, parser_node(p, NODE_LIST), "]");
    for (Node *item = list ? list->child : NULL; item; item = item->next)
        if (is_pair(item))
            make_pair(p, item);
    return list;
}

Node *ring_variable(Parser *p, Symbol *name, Span span)
{
    const int records = p->records;
    p->records = 0;
    Node *node = parser_name(p, name, span);
    p->records = records;
    node->flags = records ? 0 : NODE_UNBRACED;
    return node;
}

/* inherited = "super" "." name arguments */
static Node *parse_inherited(Parser *p)
{
    Node *receiver =
        ring_variable(p, symbol_named(p->lexer.lexicon->symbols, "this"), p->token.span);
    receiver->flags |= NODE_OPAQUE;
    return parse_inherited_call(p, receiver);
}

static Node *parse_name_in_function(Parser *p)
{
    const Token next = parser_peek(p);
    if (token_is(&next, "("))
        return NULL;
    if (p->method_class && token_is_name(&p->token, "super") && token_is(&next, "."))
        return parse_inherited(p);
    Node *name = p->method_class && token_is_name(&p->token, "self")
                     ? ring_native(p, ring_self, p->token.span)
                     : ring_variable(p, p->token.symbol, p->token.span);
    parser_advance(p);
    return name;
}

Node *ring_parse_operand(Parser *p)
{
    if (p->token.kind == TOKEN_NAME && p->in_function)
        return parse_name_in_function(p);
    if (parser_at(p, "new"))
        return parse_new(p);
    return parser_at(p, "[") ? parse_list(p) : NULL;
}
