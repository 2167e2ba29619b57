/* S2: statically typed, with integers only, and Perl's sigils and remainder. */
#include "dialect/dialect.h"
#include "value/dict.h"
#include "value/string.h"

enum {
    ASSIGNMENT = 1,
    CONDITIONAL,
    RANGE,
    OR,
    AND,
    EQUALITY,
    ORDER,
    SUM,
    PRODUCT,
    SIGN,
    CAST,
    STEP,
    NAMED,
    SUFFIX
};

static const Operator operators[] = {
    {"[", POSTFIX, SUFFIX, OP_INDEX},
    {".", POSTFIX, SUFFIX, OP_MEMBER},
    {"->", POSTFIX, SUFFIX, OP_MEMBER},
    {"isnull", PREFIX, NAMED, OP_IS_NIL},
    {"defined", PREFIX, NAMED, OP_IS_NOT_NIL},
    {"new", PREFIX, NAMED, OP_NEW},
    {"null", PREFIX, NAMED, OP_NULL},
    {"reverse", PREFIX, NAMED, OP_REVERSE},
    {"size", PREFIX, NAMED, OP_SIZE},
    {"++", PREFIX, STEP, OP_INCREMENT},
    {"--", PREFIX, STEP, OP_DECREMENT},
    {"++", POSTFIX, STEP, OP_INCREMENT},
    {"--", POSTFIX, STEP, OP_DECREMENT},
    {"instanceof", LEFT, CAST, OP_IS_EXACTLY},
    {"isa", LEFT, CAST, OP_IS_A},
    {"as", LEFT, CAST, OP_TRY_CAST},
    {"not", PREFIX, SIGN, OP_NOT},
    {"-", PREFIX, SIGN, OP_NEGATE},
    {"*", LEFT, PRODUCT, OP_MULTIPLY},
    {"/", LEFT, PRODUCT, OP_QUOTIENT},
    {"%", LEFT, PRODUCT, OP_MODULO},
    {"+", LEFT, SUM, OP_ADD},
    {"-", LEFT, SUM, OP_SUBTRACT},
    {"<", NON_ASSOCIATIVE, ORDER, OP_LESS},
    {">", NON_ASSOCIATIVE, ORDER, OP_GREATER},
    {"<=", NON_ASSOCIATIVE, ORDER, OP_LESS_EQUAL},
    {">=", NON_ASSOCIATIVE, ORDER, OP_GREATER_EQUAL},
    {"==", NON_ASSOCIATIVE, EQUALITY, OP_EQUAL},
    {"!=", NON_ASSOCIATIVE, EQUALITY, OP_NOT_EQUAL},
    {"and", LEFT, AND, OP_AND},
    {"or", LEFT, OR, OP_OR},
    {"..", NON_ASSOCIATIVE, RANGE, OP_RANGE_LIST},
    {"?", NON_ASSOCIATIVE, CONDITIONAL, OP_CONDITIONAL},
    {"=", ASSIGNING, ASSIGNMENT, OP_NONE},
    {0},
};

static const struct {
    const char *name;
    TypeKind kind;
} primitives[] = {{"int", TYPE_INT}, {"string", TYPE_STRING}, {"bool", TYPE_BOOL}};

static const Type *find_type(TypeTable *types, const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(primitives); i++)
        if (text_equals(name, length, primitives[i].name))
            return type_simple(types, primitives[i].kind);
    return NULL;
}

/* NULL for a type that is not primitive. */
static const char *primitive_name(const Type *type)
{
    for (size_t i = 0; i < COUNT_OF(primitives); i++)
        if (primitives[i].kind == type->kind)
            return primitives[i].name;
    return NULL;
}

static void name_type(Buffer *out, const Type *type)
{
    if (primitive_name(type)) {
        buffer_add(out, primitive_name(type));
    } else if (type->kind == TYPE_LIST && type->item) {
        name_type(out, type->item);
        buffer_add(out, "[]");
    } else {
        type_append_name(out, type);
    }
}

/* type = name { "[" "]" } */
static const Type *parse_full_type(Parser *p)
{
    const Type *type = parse_type_name(p);
    while (type && parser_accept(p, "[")) {
        if (typing_may_nest(p->cx, type) ? !parser_expect(p, "]")
                                         : !parser_fail_at(p, p->token.span))
            return NULL;
        type = type_list(p->lexer.lexicon->types, type);
    }
    return type;
}

/* variable = "var" type [ "$" ] name.  Sets `name` and returns the type. */
static const Type *parse_typed_name(Parser *p, Token *name)
{
    const Type *type = parser_expect(p, "var") ? parse_type(p) : NULL;
    if (p->token.kind == TOKEN_SIGIL_NAME || text_is_letter(p->token.lexeme->spelling[0])) {
        if (p->token.kind == TOKEN_LEXEME)
            p->token.symbol = symbol_named(p->lexer.lexicon->symbols, p->token.lexeme->spelling);
        p->token.kind = TOKEN_NAME;
    }
    *name = p->token;
    return type && parser_expect_name(p, "a name") ? type : NULL;
}

static Node *default_value(Parser *p, const Type *type)
{
    const Value value = type->kind == TYPE_INT      ? number_small(0)
                        : type->kind == TYPE_STRING ? string_new("", 0)
                        : type->kind == TYPE_BOOL   ? value_bool(false)
                        : type->kind == TYPE_LIST   ? list_new(0)
                                                    : value_nil();
    Node *node = parser_literal(p, (Span){p->previous_end, p->previous_end}, value);
    node->flags = NODE_IS_DEFAULT;
    return node;
}

/* declaration = variable [ "=" expression ] */
static Node *parse_var(Parser *p)
{
    Node *node = parser_node(p, NODE_DECLARE);
    node->flags = NODE_AS_WRITTEN;
    Token name;
    node->type = parse_typed_name(p, &name);
    if (!node->type || !parse_initial_value(p, node, name.symbol, name.span))
        return NULL;
    if (!node->child->next)
        node_append(node, default_value(p, node->type));
    return node;
}

/* foreach = "foreach" variable "(" expression ")" block */
static Node *parse_foreach(Parser *p)
{
    Node *loop = parser_statement(p, NODE_FOR);
    Token name;
    loop->type = parse_typed_name(p, &name);
    if (loop->type && !parser_at(p, "("))
        return parser_fail_unexpected(p, "'('");
    Node *sequence = loop->type ? parse_operand(p) : NULL;
    if (!sequence)
        return NULL;
    const ScopeMark mark = scope_mark(&p->scope);
    Node *variable = parser_name(p, name.symbol, name.span);
    scope_bind(&p->scope, variable);
    node_append(loop, variable);
    node_append(loop, sequence);
    loop = parser_loop_body(p, loop, parse_block);
    scope_leave(&p->scope, mark);
    return loop;
}

static bool parse_member(Parser *p, Node *class)
{
    Token name;
    const Type *type = parse_typed_name(p, &name);
    if (type && parser_at(p, "="))
        return parser_fail(p, p->token.span, "a class's variables cannot be given a first value");
    if (!type || !parser_add_member(p, class, name.symbol, name.span, default_value(p, type)))
        return false;
    const Value key = string_new(name.symbol->name, name.symbol->length);
    dict_set(p->cx, &class->type->members->types, &key, value_type(type));
    value_release(key);
    return true;
}

static Node *parse_class(Parser *p)
{
    return parse_class_body(p, parse_class_head(p, "extends"), parse_member);
}

static const Keyword keywords[] = {
    {"var", .statement = parse_var},
    {"if", .statement = parse_if},
    {"else", .statement = parse_else},
    {"while", .statement = parse_while},
    {"foreach", .statement = parse_foreach},
    {"break", .statement = parse_jump},
    {"continue", .statement = parse_jump},
    {"print", .statement = parse_print_statement},
    {"println", .statement = parse_print_statement},
    {"class", .statement = parse_class},
    {"function", .statement = parse_no_functions},
    {"true", .operand = parse_true},
    {"false", .operand = parse_false},
    {.spelling = "elseif"},
    {0},
};

static Value to_text(Machine *m, Value x)
{
    return value_replace(x, print_to_string(m, &x));
}

static Value binary(Machine *m, Operation operation, Value a, Value b)
{
    if (operation == OP_ADD && (a.kind == VALUE_STRING || b.kind == VALUE_STRING)) {
        a = to_text(m, a);
        b = to_text(m, b);
        if (value_failed(&a) || value_failed(&b))
            return value_replace_both(a, b, value_failure());
    }
    return operator_binary(m, dialect_division(operation, &a, &b), a, b);
}

static Value coerce(Machine *m, Value x, const Type *type)
{
    return type->kind == TYPE_STRING ? to_text(m, x) : convert_for_variable(m, x, type);
}

static Value print_bare(const Call *call)
{
    return print_line(call->m, call->args, 1, false, "");
}

static const Builtin functions[] = {
    BUILTIN("print", " x", 1, 1, 0, print_bare, "prints x"),
    BUILTIN("println", " x", 1, 1, 0, builtin_print, "prints x and a newline"),
    {0},
};

static const Builtin methods[] = {
    BUILTIN("length", "()", 0, 0, 0, builtin_len, "how many characters a string has"),
    {0},
};

static bool is_integer(const Type *type)
{
    return type->kind == TYPE_INT;
}

static bool coerces(const Type *wanted, const Type *given)
{
    return wanted->kind == TYPE_STRING && primitive_name(given);
}

static const Type *type_binary(Typer *t, Operation operation, const Type *left, const Type *right)
{
    if (operation == OP_ADD && (coerces(left, right) || coerces(right, left)))
        return typing_simple(t, TYPE_STRING);
    if (left != right ||
        !(operation_is_equality(operation) ? primitive_name(left) != NULL : is_integer(left)))
        return NULL;
    if (operation == OP_RANGE_LIST)
        return type_list(t->types, left);
    return operation_is_arithmetic(operation) ? left : typing_simple(t, TYPE_BOOL);
}

static const Type *type_unary(Typer *t, Operation operation, const Type *operand)
{
    if (operation == OP_IS_NIL || operation == OP_IS_NOT_NIL)
        return operand->kind == TYPE_CLASS ? typing_simple(t, TYPE_BOOL) : NULL;
    if (operation != OP_REVERSE && operation != OP_SIZE)
        return is_integer(operand) ? operand : NULL;
    if (operand->kind != TYPE_LIST && operand->kind != TYPE_STRING)
        return NULL;
    return operation == OP_SIZE ? typing_simple(t, TYPE_INT) : operand;
}

static const Type *type_cast(Typer *t, Operation operation, const Type *operand, const Type *target)
{
    if (operand->kind != TYPE_CLASS || target->kind != TYPE_CLASS)
        return NULL;
    return operation == OP_TRY_CAST ? target : typing_simple(t, TYPE_BOOL);
}

static const Type *type_builtin(Typer *t, const Builtin *builtin, const Type *first)
{
    if (builtin->function == builtin_len)
        return first->kind == TYPE_STRING ? typing_simple(t, TYPE_INT) : NULL;
    return primitive_name(first) || first->kind == TYPE_UNKNOWN ? typing_simple(t, TYPE_VOID)
                                                                : NULL;
}

static const Typing typing = {
    .binary = type_binary,
    .unary = type_unary,
    .cast = type_cast,
    .builtin = type_builtin,
    .is_integer = is_integer,
    .coerces = coerces,
};

const Dialect dialect_s2 = {
    .grammar =
        {
            .name = "s2",
            .syntax = SYNTAX_HASH_COMMENTS | SYNTAX_SIGILS | SYNTAX_LONG_STRINGS |
                      SYNTAX_FREE_LINES | SYNTAX_WHOLE_NUMBERS,
            .operators = operators,
            .keywords = keywords,
            .find_type = find_type,
            .parse_type = parse_full_type,
        },
    .rules =
        {
            .binary = binary,
            .coerce = coerce,
            .name_type = name_type,
            .functions = functions,
            .methods = methods,
            .nil_name = "null",
            .lists_grow = true,
        },
    .typing = &typing,
};
