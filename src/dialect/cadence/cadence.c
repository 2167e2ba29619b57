/* The tables that make Cadence a dialect. */
#include "dialect/cadence/cadence.h"

enum {
    CONDITIONAL = 1,
    OR,
    AND,
    EQUALITY,
    ORDER,
    COALESCE,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    SHIFT,
    SUM,
    PRODUCT,
    CAST,
    SIGN,
    SUFFIX
};

static const Operator operators[] = {
    {"[", POSTFIX, SUFFIX, OP_INDEX},
    {".", POSTFIX, SUFFIX, OP_MEMBER},
    {"!", POSTFIX, SUFFIX, OP_UNWRAP},
    {"-", PREFIX, SIGN, OP_NEGATE},
    {"!", PREFIX, SIGN, OP_NOT},
    {"<-", PREFIX, SIGN, OP_IDENTITY},
    {"as", LEFT, CAST, OP_ASCRIBE},
    {"as?", LEFT, CAST, OP_TRY_CAST},
    {"as!", LEFT, CAST, OP_FORCE_CAST},
    {"*", LEFT, PRODUCT, OP_MULTIPLY},
    {"/", LEFT, PRODUCT, OP_QUOTIENT},
    {"%", LEFT, PRODUCT, OP_REMAINDER},
    {"+", LEFT, SUM, OP_ADD},
    {"-", LEFT, SUM, OP_SUBTRACT},
    {"<<", LEFT, SHIFT, OP_SHIFT_LEFT},
    {">>", LEFT, SHIFT, OP_SHIFT_RIGHT},
    {"&", LEFT, BIT_AND, OP_BIT_AND},
    {"^", LEFT, BIT_XOR, OP_BIT_XOR},
    {"|", LEFT, BIT_OR, OP_BIT_OR},
    {"??", RIGHT, COALESCE, OP_COALESCE},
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
    {"<->", ASSIGNING, 0, OP_SWAP},
    {0},
};

static const Keyword keywords[] = {
    {"let", .statement = cadence_parse_declaration},
    {"var", .statement = cadence_parse_declaration},
    {"if", .statement = parse_if},
    {"else", .statement = parse_else},
    {"while", .statement = parse_while},
    {"for", .statement = parse_for},
    {"break", .statement = parse_jump},
    {"continue", .statement = parse_jump},
    {"fun", .statement = parse_no_functions, .operand = parse_no_functions},
    {"true", .operand = parse_true},
    {"false", .operand = parse_false},
    {"nil", .operand = parse_nil},
    {.spelling = "in"},
    {0},
};

const Dialect dialect_cadence = {
    .grammar =
        {
            .name = "cadence",
            .syntax = SYNTAX_SLASH_COMMENTS | SYNTAX_BLOCK_COMMENTS | SYNTAX_NESTED_COMMENTS |
                      SYNTAX_NO_EXPONENTS | SYNTAX_DICTIONARIES | SYNTAX_LOOP_DECLARES |
                      SYNTAX_OWN_TOKENS,
            .operators = operators,
            .keywords = keywords,
            .find_type = cadence_find_type,
            .parse_type = cadence_parse_type,
            .parse_unmarked = cadence_parse_unmarked,
            .scan = cadence_scan,
        },
    .rules =
        {
            .binary = cadence_binary,
            .unary = cadence_unary,
            .convert = cadence_convert,
            .print = cadence_print,
            .type_of = cadence_type_of,
            .functions = cadence_functions,
            .methods = cadence_methods,
            .constant_items_change = true,
            .nil_removes = true,
        },
    .typing = &cadence_typing,
};
