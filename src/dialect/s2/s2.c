/* The tables that make S2 a dialect. */
#include "dialect/s2/s2.h"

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

static const Keyword keywords[] = {
    {"var", .statement = s2_parse_var},
    {"if", .statement = parse_if},
    {"else", .statement = parse_else},
    {"while", .statement = parse_while},
    {"foreach", .statement = s2_parse_foreach},
    {"break", .statement = parse_jump},
    {"continue", .statement = parse_jump},
    {"print", .statement = parse_print_statement},
    {"println", .statement = parse_print_statement},
    {"class", .statement = s2_parse_class},
    {"function", .statement = s2_parse_function},
    {"true", .operand = parse_true},
    {"false", .operand = parse_false},
    {.spelling = "elseif"},
    {.spelling = "::"},
    {0},
};

const Dialect dialect_s2 = {
    .grammar =
        {
            .name = "s2",
            .syntax = SYNTAX_HASH_COMMENTS | SYNTAX_SIGILS | SYNTAX_LONG_STRINGS |
                      SYNTAX_FREE_LINES | SYNTAX_WHOLE_NUMBERS | SYNTAX_OWN_TOKENS |
                      SYNTAX_OWN_OPERANDS,
            .operators = operators,
            .keywords = keywords,
            .find_type = s2_find_type,
            .parse_type = s2_parse_type,
            .parse_unmarked = s2_parse_unmarked,
            .scan = s2_scan,
            .parse_operand = s2_parse_operand,
        },
    .rules =
        {
            .binary = s2_binary,
            .unary = s2_unary,
            .coerce = s2_coerce,
            .adopt = s2_adopt,
            .name_type = s2_name_type,
            .functions = s2_functions,
            .methods = s2_methods,
            .nil_name = "null",
            .lists_grow = true,
        },
    .typing = &s2_typing,
};
