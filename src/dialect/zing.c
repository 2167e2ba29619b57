/* Zing. A Float is any number that is not a plain Int, so a whole Float carries a mark. */
#include "dialect/dialect.h"
#include "value/dict.h"
#include "value/string.h"

enum { MARK_FLOAT = 1 };

/* The chapter's precedence table is lost, so this is calx's order. */
enum { CONDITIONAL = 1, OR, AND, EQUALITY, ORDER, RANGE, SUM, PRODUCT, CAST, SIGN, POWER, SUFFIX };

static const Operator operators[] = {
    {"[", POSTFIX, SUFFIX, OP_INDEX},
    {".", POSTFIX, SUFFIX, OP_MEMBER},
    {"new", PREFIX, SUFFIX, OP_NEW},
    {"^", RIGHT, POWER, OP_POWER},
    {"-", PREFIX, SIGN, OP_NEGATE},
    {"+", PREFIX, SIGN, OP_PLUS},
    {"!", PREFIX, SIGN, OP_NOT},
    {"cast", LEFT, CAST, OP_TRY_CAST},
    {"*", LEFT, PRODUCT, OP_MULTIPLY},
    {"/", LEFT, PRODUCT, OP_DIVIDE},
    {"%", LEFT, PRODUCT, OP_REMAINDER},
    {"+", LEFT, SUM, OP_ADD},
    {"-", LEFT, SUM, OP_SUBTRACT},
    {"...", NON_ASSOCIATIVE, RANGE, OP_RANGE},
    {"..<", NON_ASSOCIATIVE, RANGE, OP_RANGE_OPEN},
    {"<", LEFT, ORDER, OP_LESS},
    {"<=", LEFT, ORDER, OP_LESS_EQUAL},
    {">", LEFT, ORDER, OP_GREATER},
    {">=", LEFT, ORDER, OP_GREATER_EQUAL},
    {"==", LEFT, EQUALITY, OP_EQUAL},
    {"!=", LEFT, EQUALITY, OP_NOT_EQUAL},
    {"&&", LEFT, AND, OP_AND},
    {"||", LEFT, OR, OP_OR},
    {"?", RIGHT, CONDITIONAL, OP_CONDITIONAL},
    {"=", ASSIGNING, 0, OP_NONE},
    {"+=", ASSIGNING, 0, OP_ADD},
    {"-=", ASSIGNING, 0, OP_SUBTRACT},
    {"*=", ASSIGNING, 0, OP_MULTIPLY},
    {"/=", ASSIGNING, 0, OP_DIVIDE},
    {"%=", ASSIGNING, 0, OP_REMAINDER},
    {"^=", ASSIGNING, 0, OP_POWER},
    {0},
};

/* log = "System" "." "log" arguments */
static Node *parse_system_call(Parser *p)
{
    Node *call = parser_node(p, NODE_CALL);
    call->symbol = symbol_named(p->lexer.lexicon->symbols, "System.log");
    parser_advance(p);
    if (!parser_accept(p, ".") || !parser_accept_word(p, "log") || !parser_at(p, "("))
        return parser_fail_unexpected(p, "System.log(...)");
    return parse_arguments(p, call);
}

/* A colour such as #red is kept as its text. */
static Node *parse_colour(Parser *p)
{
    Span *span = &p->token.span;
    while (lexer_is_name_character(*lexer_text(&p->lexer, span->end)))
        p->lexer.at = ++span->end;
    if (span->end == span->start + 1)
        return parser_fail(p, *span, "in zing a # starts a colour, and a comment starts with //");
    Node *colour = parser_literal(
        p, *span, string_new(lexer_text(&p->lexer, span->start), span->end - span->start));
    parser_advance(p);
    return colour;
}

/* member = "var" name "=" expression */
static bool parse_member(Parser *p, Node *class)
{
    if (!parser_expect(p, "var"))
        return false;
    const Span span = p->token.span;
    const Symbol *name = parser_expect_name(p, "a member's name");
    return name && parser_expect(p, "=") &&
           parser_add_member(p, class, name, span, parse_expression(p));
}

static Node *parse_class(Parser *p)
{
    return parse_class_body(p, parse_class_head(p, "extends"), parse_member);
}

/* typed = type name [ "=" expression ];  property = name ":" expression */
static Node *parse_unmarked(Parser *p)
{
    if (p->token.kind != TOKEN_NAME)
        return NULL;
    const Token first = p->token, second = parser_peek(p);
    const bool is_typed = second.kind == TOKEN_NAME && lexicon_type(p->lexer.lexicon, first.symbol);
    if (!is_typed && !token_is(&second, ":"))
        return NULL;
    Node *node = parser_statement(p, NODE_DECLARE);
    parser_advance(p);
    if (is_typed) {
        node->type = first.symbol->type;
        return parse_initial_value(p, node, second.symbol, second.span);
    }
    Node *value = parse_expression(p);
    return value && parser_add(node, parser_declare(p, first.symbol, first.span)) &&
                   parser_add(node, value)
               ? parser_finish(p, node)
               : NULL;
}

static const Keyword keywords[] = {
    {"var", .statement = parse_declaration},
    {"if", .statement = parse_if},
    {"else", .statement = parse_else},
    {"while", .statement = parse_while},
    {"for", .statement = parse_for},
    {"break", .statement = parse_jump},
    {"continue", .statement = parse_jump},
    {"class", .statement = parse_class},
    {"function", .statement = parse_no_functions},
    {"true", .operand = parse_true},
    {"false", .operand = parse_false},
    {"null", .operand = parse_nil},
    {"System", .operand = parse_system_call},
    {"#", .operand = parse_colour},
    {.spelling = "in"},
    {0},
};

static const Type *find_type(TypeTable *types, const char *name, size_t length)
{
    if (text_equals(name, length, "Float"))
        return type_marked(types, MARK_FLOAT, "Float");
    const bool shared = text_equals(name, length, "Int") || text_equals(name, length, "String") ||
                        text_equals(name, length, "Bool");
    return shared ? type_named(types, name, length) : NULL;
}

static bool is_float(const Value *value)
{
    return value_is_number(value) && (value->mark == MARK_FLOAT || !number_is_integer(value));
}

static Value as_float(Value value, bool wanted)
{
    if (wanted && value_is_number(&value))
        value.mark = MARK_FLOAT;
    return value;
}

static const Type *type_of(TypeTable *types, const Value *value)
{
    return is_float(value) ? type_marked(types, MARK_FLOAT, "Float") : type_of_value(types, value);
}

static Value binary(Machine *m, Operation operation, Value a, Value b)
{
    if (operation == OP_ADD && a.kind == VALUE_LIST)
        return operator_refuse(m, operation, a, b);
    const bool gives_float =
        operation == OP_DIVIDE || operation == OP_POWER || is_float(&a) || is_float(&b);
    return as_float(operator_binary(m, operation, a, b), gives_float);
}

static Value unary(Machine *m, Operation operation, Value x)
{
    const bool gives_float = is_float(&x);
    return as_float(operator_unary(m, operation, x), gives_float);
}

/* A reference is true unless it is null, so that a cast can be tested. */
static bool test(Machine *m, const Value *condition, bool *truth)
{
    if (condition->kind != VALUE_NIL && condition->kind != VALUE_OBJECT)
        return operator_test(m, condition, truth);
    *truth = condition->kind == VALUE_OBJECT;
    return true;
}

static Value convert(Machine *m, Value x, const Type *type)
{
    return type->kind == TYPE_MARKED && value_is_number(&x) ? as_float(x, true)
                                                            : convert_value(m, x, type);
}

static const Builtin functions[] = {
    BUILTIN("System.log", "(...)", 0, ANY_COUNT, 0, builtin_print,
            "Prints its arguments on one line.", "System.log(1, 2)", "1 2"),
    {0},
};

static const Builtin methods[] = {
    BUILTIN("length", "", 0, 0, BUILTIN_CONSTANT, builtin_len,
            "Is the number of items or characters.", "[4, 5].length", "2"),
    {0},
};

/* The chapter's examples take the type Item, and an Item called root, for granted. */
static void prepare(Machine *m)
{
    Symbol *item = symbol_named(&m->symbols, "Item");
    item->type = type_new_class(&m->types, item->name, NULL);
    symbol_named(&m->symbols, "root")->variable.value =
        object_new(&m->heap, item->type, dict_new());
}

const Dialect dialect_zing = {
    .grammar =
        {
            .name = "zing",
            .syntax = SYNTAX_SLASH_COMMENTS | SYNTAX_BLOCK_COMMENTS,
            .operators = operators,
            .keywords = keywords,
            .point_mark = MARK_FLOAT,
            .find_type = find_type,
            .parse_unmarked = parse_unmarked,
        },
    .rules =
        {
            .binary = binary,
            .unary = unary,
            .test = test,
            .convert = convert,
            .type_of = type_of,
            .functions = functions,
            .methods = methods,
            .nil_name = "null",
        },
    .prepare = prepare,
};
