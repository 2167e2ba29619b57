/* Operands. An assignment is one, so it can start wherever its target can stand. */
#include "dialect/bc/rules/rules.h"
#include "dialect/bc/syntax/syntax.h"

Node *bc_parse_value(Parser *p)
{
    Node *value = parse_expression(p);
    bc_check_no_comparison(p, value);
    return value;
}

/* A name has its value from the moment that it is first written. */
Node *bc_variable(Parser *p, Symbol *name, Span span)
{
    Node *node = tree_node(p->tree, NODE_GLOBAL, span);
    node->symbol = name;
    name->reads++;
    if (!symbol_is_set(name))
        name->variable.value = number_small(0);
    return node;
}

Node *bc_array(Parser *p, const Symbol *name, Span span)
{
    Buffer *spelling = &bc_parsing(p)->text;
    spelling->length = 0;
    buffer_append(spelling, name->name, name->length);
    buffer_add(spelling, "[]");
    Symbol *array = symbol_intern(p->lexer.lexicon->symbols, spelling->bytes, spelling->length);
    if (!symbol_is_set(array))
        array->variable.value = bc_new_array(bc_parsing(p)->m);
    return bc_variable(p, array, span);
}

/* Other programs print small numbers as 1.5E-05, which bc takes for a subtraction. */
OUT_OF_LINE static void warn_of_exponent(Parser *p, const char *after)
{
    if (p->warn && bc_parsing(p)->ibase == 10 && text_is_digit(after[1]) &&
        text_is_digit(after[-2]))
        p->warn(p->warn_state, p->lexer.source, p->token.span,
                "in bc, E is a digit and starts no exponent; write 1.5E-05 as 1.5*10^-5");
}

static Node *parse_constant(Parser *p)
{
    const Span span = p->token.span;
    const char *text = lexer_text(&p->lexer, span.start);
    const size_t length = span.end - span.start;
    if (UNLIKELY(text[length - 1] == 'E') && length > 1 &&
        (text[length] == '-' || text[length] == '+'))
        warn_of_exponent(p, text + length);
    Node *literal =
        parser_literal(p, span, decimal_read_constant(&bc_parsing(p)->decimals, text, length, 10));
    parser_advance(p);
    return literal;
}

/* group = "(" expression ")" */
static Node *parse_group(Parser *p)
{
    const size_t start = p->token.span.start;
    Nest nest;
    Node *inner = parser_open(p, &nest, false) ? parse_expression(p) : NULL;
    if (!inner || !parser_close(p, &nest, ")"))
        return NULL;
    inner->flags |= NODE_GROUPED;
    inner->span = (Span){start, p->previous_end};
    return inner;
}

/* Variables are changed by the shared code, and elements and settings by bc's own. */
static Node *make_store(Parser *p, NodeKind kind, Node *target, const Operator *op)
{
    Node *node = parser_wrap(p, kind, target);
    node->op = op;
    return node_is_variable(target) ? node : bc_make_native(node, bc_run_store);
}

static Node *parse_assigned_value(Parser *p, Node *target)
{
    Node *node = make_store(p, NODE_ASSIGN, target, p->token.lexeme->assigning);
    parser_advance(p);
    if (!parser_add(node, parse_right_side(p, SUM)))
        return NULL;
    bc_check_no_comparison(p, node->last);
    node->last->join = (uint8_t)node->op->operation;
    return parser_finish(p, node);
}

static bool at_step(const Parser *p)
{
    return p->token.lexeme->prefix && operation_is_step(p->token.lexeme->prefix->operation);
}

/* use = target [ "++" | "--" | assignment-mark sum ] */
static Node *parse_use(Parser *p, Node *target)
{
    static const Operator up = {"++", POSTFIX, SIGN, OP_INCREMENT};
    static const Operator down = {"--", POSTFIX, SIGN, OP_DECREMENT};
    if (target && p->token.lexeme->assigning)
        return parse_assigned_value(p, target);
    if (!target || !at_step(p))
        return target;
    Node *step = make_store(p, NODE_STEP, target, parser_at(p, "++") ? &up : &down);
    parser_advance(p);
    return parser_finish(p, step);
}

/* named = name [ "[" expression "]" ].  The name has been taken. */
static Node *parse_named(Parser *p, Symbol *name, Span span)
{
    if (!parser_at(p, "["))
        return bc_variable(p, name, span);
    Node *element = bc_make_native(bc_array(p, name, span), bc_run_element);
    Nest nest;
    if (!parser_open(p, &nest, false) || !parser_add(element, bc_parse_value(p)) ||
        !parser_close(p, &nest, "]"))
        return NULL;
    return parser_finish(p, element);
}

static Node *take_last(Parser *p)
{
    Node *last = bc_variable(p, bc_parsing(p)->m->ans, p->token.span);
    parser_advance(p);
    return last;
}

static Node *take_setting(Parser *p)
{
    Node *node = bc_make_native(parser_node(p, NODE_NATIVE), bc_run_setting);
    node->number = parser_at(p, "scale")   ? SETTING_SCALE
                   : parser_at(p, "ibase") ? SETTING_IBASE
                   : parser_at(p, "obase") ? SETTING_OBASE
                                           : SETTING_HISTORY;
    parser_advance(p);
    return node;
}

static Node *parse_target(Parser *p)
{
    const Span span = p->token.span;
    if (p->token.lexeme->operand == bc_parse_last)
        return take_last(p);
    if (p->token.lexeme->operand == bc_parse_setting)
        return take_setting(p);
    Symbol *name = parser_expect_name(p, "a variable");
    return name ? parse_named(p, name, span) : NULL;
}

/* step = ( "++" | "--" ) target */
static Node *parse_step(Parser *p)
{
    const Operator *op = p->token.lexeme->prefix;
    const size_t start = p->token.span.start;
    parser_advance(p);
    Node *target = parse_target(p);
    if (!target)
        return NULL;
    Node *step = make_store(p, NODE_STEP, target, op);
    step->span.start = start;
    step->flags |= NODE_GIVES_NEW;
    return parser_finish(p, step);
}

Node *bc_parse_last(Parser *p)
{
    return parse_use(p, take_last(p));
}

Node *bc_parse_setting(Parser *p)
{
    Symbol *word = p->token.symbol;
    Node *setting = take_setting(p);
    return word->builtin && parser_at(p, "(") ? bc_parse_call(p, word, setting->span)
                                              : parse_use(p, setting);
}

static Node *parse_name(Parser *p)
{
    Symbol *name = p->token.symbol;
    const Span span = p->token.span;
    parser_advance(p);
    return parser_at(p, "(") ? bc_parse_call(p, name, span)
                             : parse_use(p, parse_named(p, name, span));
}

Node *bc_parse_operand(Parser *p)
{
    if (p->token.kind == TOKEN_NUMBER)
        return parse_constant(p);
    if (p->token.kind == TOKEN_NAME)
        return parse_name(p);
    if (parser_at(p, "("))
        return parse_group(p);
    if (at_step(p))
        return parse_step(p);
    const bool is_in_table = p->token.lexeme->prefix || p->token.lexeme->operand;
    return is_in_table ? NULL : parser_fail_unexpected(p, "a value");
}
