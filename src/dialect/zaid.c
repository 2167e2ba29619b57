/* Zaid: one decimal number type, and no mixing of types at all. */
#include "dialect/dialect.h"

enum { DIVISION_PLACES = 16 };
enum { ASSIGNMENT = 1, OR, AND, RANGE, EQUALITY, ORDER, SUM, PRODUCT, SIGN, SUFFIX };

static const Operator operators[] = {
    {"[", POSTFIX, SUFFIX, OP_INDEX},      {".", POSTFIX, SUFFIX, OP_MEMBER},
    {"++", POSTFIX, SUFFIX, OP_INCREMENT}, {"--", POSTFIX, SUFFIX, OP_DECREMENT},
    {"-", PREFIX, SIGN, OP_NEGATE},        {"!", PREFIX, SIGN, OP_NOT},
    {"--", PREFIX, SIGN, OP_PLUS}, /* two negations */
    {"*", LEFT, PRODUCT, OP_MULTIPLY},     {"/", LEFT, PRODUCT, OP_DIVIDE},
    {"%", LEFT, PRODUCT, OP_REMAINDER},    {"+", LEFT, SUM, OP_ADD},
    {"-", LEFT, SUM, OP_SUBTRACT},         {"<", LEFT, ORDER, OP_LESS},
    {"<=", LEFT, ORDER, OP_LESS_EQUAL},    {">", LEFT, ORDER, OP_GREATER},
    {">=", LEFT, ORDER, OP_GREATER_EQUAL}, {"==", LEFT, EQUALITY, OP_EQUAL},
    {"!=", LEFT, EQUALITY, OP_NOT_EQUAL},  {"..", LEFT, RANGE, OP_RANGE_LIST},
    {"and", LEFT, AND, OP_AND_BOTH},       {"or", LEFT, OR, OP_OR_BOTH},
    {"=", ASSIGNING, ASSIGNMENT, OP_NONE}, {"+=", ASSIGNING, 0, OP_ADD},
    {"-=", ASSIGNING, 0, OP_SUBTRACT},     {"*=", ASSIGNING, 0, OP_MULTIPLY},
    {"/=", ASSIGNING, 0, OP_DIVIDE},       {0},
};

static const Keyword keywords[] = {
    {"if", .statement = parse_if},
    {"else", .statement = parse_else},
    {"while", .statement = parse_while},
    {"for", .statement = parse_for},
    {"break", .statement = parse_jump},
    {"continue", .statement = parse_jump},
    {"function", .statement = parse_no_functions, .operand = parse_no_functions},
    {"class", .statement = parse_no_functions},
    {"true", .operand = parse_true},
    {"false", .operand = parse_false},
    {"null", .operand = parse_nil},
    {.spelling = "in"},
    {0},
};

static Value binary(Machine *m, Operation operation, Value a, Value b)
{
    const bool numbers = value_is_number(&a) && value_is_number(&b);
    if (!numbers && (a.kind != b.kind || (operation == OP_ADD && a.kind == VALUE_LIST)))
        return operator_refuse(m, operation, a, b);
    const Value result = operator_binary(m, operation, a, b);
    if (operation != OP_DIVIDE || value_failed(&result))
        return result;
    return number_round_places(m->cx, result, number_small(DIVISION_PLACES), ROUND_HALF_AWAY);
}

static Formatted print(Machine *m, Buffer *out, const Value *value, bool quoted)
{
    if (!value_is_number(value) || m->format->notation != NOTATION_AUTOMATIC)
        return print_shared(m, out, value, quoted);
    Format plain = *m->format;
    plain.notation = NOTATION_PLAIN;
    return format_number(m->cx, out, value, &plain);
}

static void name_type(Buffer *out, const Type *type)
{
    static const char *const names[TYPE_CLASS + 1] = {
        [TYPE_NIL] = "null",  [TYPE_BOOL] = "boolean", [TYPE_STRING] = "string",
        [TYPE_LIST] = "list", [TYPE_DICT] = "map",
    };
    buffer_add(out, names[type->kind] ? names[type->kind] : "number");
}

static const Builtin methods[] = {
    BUILTIN("length", "()", 0, 0, 0, builtin_len, "Gives the number of items or characters.",
            "[4, 5].length()", "2"),
    BUILTIN("toString", "()", 0, 0, 0, builtin_str, "Gives the value as text.",
            "(1 + 2).toString()", "3"),
    {0},
};

const Dialect dialect_zaid = {
    .grammar =
        {
            .name = "zaid",
            .syntax = SYNTAX_HASH_COMMENTS | SYNTAX_SLASH_COMMENTS | SYNTAX_BLOCK_COMMENTS |
                      SYNTAX_STEP_STATEMENT | SYNTAX_DICTIONARIES,
            .operators = operators,
            .keywords = keywords,
        },
    .rules =
        {
            .binary = binary,
            .print = print,
            .name_type = name_type,
            .methods = methods,
            .nil_name = "null",
            .dot_reads_keys = true,
        },
};
