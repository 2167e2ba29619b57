/* Definitions and calls. A name has a static type only while it stands for a void function. */
#include "dialect/bc/rules/rules.h"
#include "dialect/bc/syntax/syntax.h"

/* Looks at the text, for a token that is read twice would be warned of twice. */
static bool at_whole_array(Parser *p)
{
    const char *after = lexer_text(&p->lexer, p->token.span.end);
    after += strspn(after, " \t");
    return p->token.kind == TOKEN_NAME && *after == '[' &&
           after[1 + strspn(after + 1, " \t")] == ']';
}

/* variable = name [ "[" "]" ] */
static Node *parse_variable(Parser *p)
{
    const Span span = p->token.span;
    Symbol *name = parser_expect_name(p, "a name");
    if (!name)
        return NULL;
    if (!parser_accept(p, "["))
        return bc_variable(p, name, span);
    Node *array = bc_array(p, name, span);
    array->number = LOCAL_ARRAY;
    return parser_expect(p, "]") ? parser_finish(p, array) : NULL;
}

static Node *parse_argument(Parser *p)
{
    return at_whole_array(p) ? parse_variable(p) : bc_parse_value(p);
}

static bool parse_list(Parser *p, Node *list, Rule *item)
{
    do {
        if (!parser_add(list, item(p)))
            return false;
    } while (parser_accept(p, ","));
    return true;
}

/* A keyword takes just the numbers that it needs. */
static bool parse_arguments_of(Parser *p, Node *call)
{
    if (call->symbol->keyword)
        return call->symbol->builtin->least == 0 || parser_add(call, parse_expression(p));
    return parser_at(p, ")") || parse_list(p, call, parse_argument);
}

/* call = name "(" [ argument { "," argument } ] ")" */
Node *bc_parse_call(Parser *p, Symbol *name, Span span)
{
    Node *call = bc_make_native(tree_node(p->tree, NODE_NATIVE, span), bc_run_call);
    call->symbol = name;
    Nest nest;
    if (!parser_open(p, &nest, false) || !parse_arguments_of(p, call) ||
        !parser_close(p, &nest, ")") || !parser_finish(p, call))
        return NULL;
    if (!name->static_type)
        return call;
    call->flags |= NODE_SILENT;
    if (span.start != p->statement_start || p->token.lexeme->infix)
        bc_object(bc_parsing(p), call->span, "a void function gives no value");
    return call;
}

Node *bc_parse_builtin(Parser *p)
{
    Symbol *name = p->token.symbol;
    const Span span = p->token.span;
    parser_advance(p);
    return parser_at(p, "(") ? bc_parse_call(p, name, span) : parser_fail_unexpected(p, "'('");
}

/* local = [ "*" ] variable */
static Node *parse_local(Parser *p)
{
    const Span star = p->token.span;
    const bool refers = parser_accept(p, "*");
    Node *local = parse_variable(p);
    if (!local || !refers)
        return local;
    if (local->number != LOCAL_ARRAY)
        return parser_fail_unexpected(p, "'['");
    bc_note_extension(bc_parsing(p), star, "arrays that are passed by reference");
    local->number = LOCAL_REFERENCE;
    return local;
}

static Node *add_list(Parser *p, Node *function)
{
    Node *list = tree_node(p->tree, NODE_LIST, (Span){p->previous_end, p->previous_end});
    list->flags = NODE_OPAQUE;
    node_append(function, list);
    return list;
}

/* head = "define" [ "void" ] name "(" [ local { "," local } ] ")" [ newline ] */
static bool parse_head(Parser *p, Node *function)
{
    if (parser_accept(p, "void"))
        function->flags |= NODE_SILENT;
    function->symbol = parser_expect_name(p, "the function's name");
    Node *parameters = add_list(p, function);
    if (!function->symbol || !parser_expect(p, "(") ||
        (!parser_at(p, ")") && !parse_list(p, parameters, parse_local)) || !parser_expect(p, ")"))
        return false;
    bc_accept_newline(p);
    return parser_at(p, "{") || parser_fail_unexpected(p, "'{'");
}

/* autos = { newline } [ "auto" local { "," local } ( newline | ";" ) ] */
static bool parse_autos(Parser *p, Node *function)
{
    Node *autos = add_list(p, function);
    size_t newlines = 0;
    for (; p->token.kind == TOKEN_NEWLINE; newlines++)
        parser_advance(p);
    if (newlines != 1)
        bc_note_extension(bc_parsing(p), p->token.span,
                          "a body that does not start on the next line");
    if (!parser_accept(p, "auto"))
        return true;
    return parse_list(p, autos, parse_local) &&
           (p->token.kind == TOKEN_NEWLINE || parser_expect(p, ";"));
}

/* The count of reads is borrowed as a mark, so that a long list is checked in one pass. */
static void check_locals(Parser *p, const Node *parameters)
{
    const Node *autos = parameters->next;
    for (const Node *list = parameters; list; list = list->next)
        for (const Node *local = list->child; local; local = local->next)
            local->symbol->reads = 0;
    for (const Node *list = parameters; list; list = list->next) {
        for (const Node *local = list->child; local; local = local->next) {
            if (local->symbol->reads++ > 0)
                bc_object(bc_parsing(p), local->span, "two parameters or autos have this name");
            if (list == autos && local->number == LOCAL_REFERENCE)
                bc_object(bc_parsing(p), local->span, "only a parameter can be a reference");
        }
    }
}

static void undefine(Symbol *name)
{
    tree_delete(name->function);
    name->function = NULL;
    name->builtin = NULL;
}

/* definition = head "{" autos statements "}".  The closing brace stays the current token. */
Node *bc_parse_definition(Parser *p)
{
    Unit *unit = bc_parsing(p)->unit;
    Node *function = parser_statement(p, NODE_FUNCTION);
    Nest nest;
    if (!parse_head(p, function) || !parser_open(p, &nest, false) || !parse_autos(p, function))
        return NULL;
    check_locals(p, function->child);
    if (!p->skims)
        function->symbol->static_type =
            function->flags & NODE_SILENT ? type_simple(p->lexer.lexicon->types, TYPE_VOID) : NULL;
    unit->function = function;
    const bool is_closed = parser_add(function, bc_parse_statements(p));
    unit->function = NULL;
    if (unit->faulty && !p->skims)
        undefine(function->symbol);
    if (!is_closed)
        return NULL;
    p->brackets--;
    function->span.end = p->token.span.end;
    return function;
}
