/* calx's own language. Its rules are the evaluator's defaults, so it is little but tables. */
#include "dialect/dialect.h"

enum {
    CONDITIONAL = 1,
    OR,
    AND,
    NOT,
    EQUALITY,
    ORDER,
    COALESCE,
    RANGE,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    SHIFT,
    SUM,
    PRODUCT,
    CAST,
    SIGN,
    POWER,
    SUFFIX,
};

static const Operator operators[] = {
    {"[", POSTFIX, SUFFIX, OP_INDEX},
    {".", POSTFIX, SUFFIX, OP_MEMBER},
    {"!", POSTFIX, SUFFIX, OP_FACTORIAL},
    {"!!", POSTFIX, SUFFIX, OP_DOUBLE_FACTORIAL},
    {"%", POSTFIX, SUFFIX, OP_PERCENT},
    {"°", POSTFIX, SUFFIX, OP_DEGREES},
    {"++", POSTFIX, SUFFIX, OP_INCREMENT},
    {"--", POSTFIX, SUFFIX, OP_DECREMENT},
    {"^", RIGHT, POWER, OP_POWER},
    {"**", RIGHT, POWER, OP_POWER},
    {"-", PREFIX, SIGN, OP_NEGATE},
    {"+", PREFIX, SIGN, OP_PLUS},
    {"~", PREFIX, SIGN, OP_COMPLEMENT},
    {"!", PREFIX, SIGN, OP_NOT},
    {"!!", PREFIX, SIGN, OP_NOT_NOT},
    {"√", PREFIX, SIGN, OP_SQUARE_ROOT},
    {"++", PREFIX, SIGN, OP_INCREMENT},
    {"--", PREFIX, SIGN, OP_DECREMENT},
    {"as", LEFT, CAST, OP_CONVERT},
    {"as?", LEFT, CAST, OP_TRY_CONVERT},
    {"isa", LEFT, CAST, OP_IS_A},
    {"*", LEFT, PRODUCT, OP_MULTIPLY},
    {"/", LEFT, PRODUCT, OP_DIVIDE},
    {"//", LEFT, PRODUCT, OP_QUOTIENT},
    {"%", LEFT, PRODUCT, OP_REMAINDER},
    {"div", LEFT, PRODUCT, OP_FLOOR_QUOTIENT},
    {"mod", LEFT, PRODUCT, OP_MODULO},
    {"+", LEFT, SUM, OP_ADD},
    {"-", LEFT, SUM, OP_SUBTRACT},
    {"<<", LEFT, SHIFT, OP_SHIFT_LEFT},
    {">>", LEFT, SHIFT, OP_SHIFT_RIGHT},
    {"&", LEFT, BIT_AND, OP_BIT_AND},
    {"xor", LEFT, BIT_XOR, OP_BIT_XOR},
    {"|", LEFT, BIT_OR, OP_BIT_OR},
    {"..", NON_ASSOCIATIVE, RANGE, OP_RANGE},
    {"...", NON_ASSOCIATIVE, RANGE, OP_RANGE},
    {"..<", NON_ASSOCIATIVE, RANGE, OP_RANGE_OPEN},
    {"??", RIGHT, COALESCE, OP_COALESCE},
    {"<", CHAINING, ORDER, OP_LESS},
    {"<=", CHAINING, ORDER, OP_LESS_EQUAL},
    {">", CHAINING, ORDER, OP_GREATER},
    {">=", CHAINING, ORDER, OP_GREATER_EQUAL},
    {"in", LEFT, ORDER, OP_IN},
    {"==", LEFT, EQUALITY, OP_EQUAL},
    {"!=", LEFT, EQUALITY, OP_NOT_EQUAL},
    {"not", PREFIX, NOT, OP_NOT},
    {"&&", LEFT, AND, OP_AND},
    {"and", LEFT, AND, OP_AND},
    {"||", LEFT, OR, OP_OR},
    {"or", LEFT, OR, OP_OR},
    {"?", RIGHT, CONDITIONAL, OP_CONDITIONAL},
    {"=", ASSIGNING, 0, OP_NONE},
    {"+=", ASSIGNING, 0, OP_ADD},
    {"-=", ASSIGNING, 0, OP_SUBTRACT},
    {"*=", ASSIGNING, 0, OP_MULTIPLY},
    {"/=", ASSIGNING, 0, OP_DIVIDE},
    {"//=", ASSIGNING, 0, OP_QUOTIENT},
    {"%=", ASSIGNING, 0, OP_REMAINDER},
    {"^=", ASSIGNING, 0, OP_POWER},
    {"**=", ASSIGNING, 0, OP_POWER},
    {"&=", ASSIGNING, 0, OP_BIT_AND},
    {"|=", ASSIGNING, 0, OP_BIT_OR},
    {"xor=", ASSIGNING, 0, OP_BIT_XOR},
    {"div=", ASSIGNING, 0, OP_FLOOR_QUOTIENT},
    {"mod=", ASSIGNING, 0, OP_MODULO},
    {"<<=", ASSIGNING, 0, OP_SHIFT_LEFT},
    {">>=", ASSIGNING, 0, OP_SHIFT_RIGHT},
    {"<->", ASSIGNING, 0, OP_SWAP},
    {0},
};

static const Keyword keywords[] = {
    {"let", .statement = parse_declaration},
    {"var", .statement = parse_declaration},
    {"fn", .statement = parse_function},
    {"return", .statement = parse_return},
    {"if", .statement = parse_if},
    {"else", .statement = parse_else},
    {"while", .statement = parse_while},
    {"for", .statement = parse_for},
    {"break", .statement = parse_jump},
    {"continue", .statement = parse_jump},
    {"true", .operand = parse_true},
    {"false", .operand = parse_false},
    {"nil", .operand = parse_nil},
    {.spelling = "by"},
    {0},
};

static const Builtin methods[] = {
    BUILTIN("min", "", 0, 0, BUILTIN_CONSTANT, builtin_type_min,
            "Is the smallest value of a fixed-width type.", "Int8.min", "-128"),
    BUILTIN("max", "", 0, 0, BUILTIN_CONSTANT, builtin_type_max,
            "Is the largest value of a fixed-width type.", "Int8.max", "127"),
    {0},
};

static bool is_built_in(const Symbol *name, bool as_constant)
{
    for (const BuiltinGroup *group = builtin_library; group->name; group++)
        if (names_find(group->rows, name->name, name->length, as_constant))
            return true;
    return false;
}

static void prepare(Machine *m)
{
    m->lexicon.is_built_in = is_built_in;
}

const Dialect dialect_calx = {
    .grammar =
        {
            .name = "calx",
            .syntax = SYNTAX_DESK | SYNTAX_HASH_COMMENTS | SYNTAX_BLOCK_COMMENTS |
                      SYNTAX_DICTIONARIES | SYNTAX_CHAINED_ASSIGNMENT,
            .operators = operators,
            .keywords = keywords,
            .find_type = type_named,
        },
    .rules = {.methods = methods, .dot_reads_keys = true, .reduces_powers = true},
    .prepare = prepare,
};
