/* The tables that make bc a dialect, and the life of its state. */
#include "base/memory.h"
#include "dialect/bc/rules/rules.h"
#include "dialect/bc/syntax/syntax.h"

static const Operator operators[] = {
    {"++", PREFIX, SIGN, OP_INCREMENT},
    {"--", PREFIX, SIGN, OP_DECREMENT},
    {"-", PREFIX, SIGN, OP_NEGATE},
    {"^", RIGHT, POWER, OP_POWER},
    {"*", LEFT, PRODUCT, OP_MULTIPLY},
    {"/", LEFT, PRODUCT, OP_DIVIDE},
    {"%", LEFT, PRODUCT, OP_LEFT_OVER},
    {"+", LEFT, SUM, OP_ADD},
    {"-", LEFT, SUM, OP_SUBTRACT},
    {"=", ASSIGNING, UNREACHED, OP_NONE},
    {"+=", ASSIGNING, UNREACHED, OP_ADD},
    {"-=", ASSIGNING, UNREACHED, OP_SUBTRACT},
    {"*=", ASSIGNING, UNREACHED, OP_MULTIPLY},
    {"/=", ASSIGNING, UNREACHED, OP_DIVIDE},
    {"%=", ASSIGNING, UNREACHED, OP_LEFT_OVER},
    {"^=", ASSIGNING, UNREACHED, OP_POWER},
    {"<", LEFT, RELATION, OP_LESS},
    {"<=", LEFT, RELATION, OP_LESS_EQUAL},
    {">", LEFT, RELATION, OP_GREATER},
    {">=", LEFT, RELATION, OP_GREATER_EQUAL},
    {"==", LEFT, RELATION, OP_EQUAL},
    {"!=", LEFT, RELATION, OP_NOT_EQUAL},
    {"!", PREFIX, NOT, OP_NOT},
    {"&&", LEFT, AND, OP_AND},
    {"||", LEFT, OR, OP_OR},
    {0},
};

static const Keyword keywords[] = {
    {"{", .statement = bc_parse_block},
    {"if", .statement = bc_parse_if},
    {"while", .statement = bc_parse_while},
    {"for", .statement = bc_parse_for},
    {"break", .statement = bc_parse_jump},
    {"continue", .statement = bc_parse_jump},
    {"return", .statement = bc_parse_return},
    {"print", .statement = bc_parse_print},
    {"halt", .statement = bc_parse_halt},
    {"quit", .statement = bc_parse_quit},
    {"limits", .statement = bc_parse_notice},
    {"warranty", .statement = bc_parse_notice},
    {"scale", .operand = bc_parse_setting},
    {"ibase", .operand = bc_parse_setting},
    {"obase", .operand = bc_parse_setting},
    {"history", .operand = bc_parse_setting},
    {"last", .operand = bc_parse_last},
    {".", .operand = bc_parse_last},
    {"length", .operand = bc_parse_builtin},
    {"sqrt", .operand = bc_parse_builtin},
    {"read", .operand = bc_parse_builtin},
    {"random", .operand = bc_parse_builtin},
    {.spelling = "define"},
    {.spelling = "void"},
    {.spelling = "auto"},
    {.spelling = "else"},
    {0},
};

static void prepare(Machine *m)
{
    static const BuiltinGroup no_library[] = {{0}};
    Bc *bc = memory_allocate(sizeof *bc);
    *bc = (Bc){.m = m, .ibase = 10, .obase = 10, .history = -1, .line_length = BC_LINE_LENGTH};
    bc->next_stack = &bc->stacks;
    decimals_init(&bc->decimals, m->cx);
    m->lexicon.state = bc;
    m->library = no_library;
    m->ans = symbol_named(&m->symbols, "last");
    for (const Builtin *row = bc_functions; row->name; row++)
        symbol_named(&m->symbols, row->name)->builtin = row;
}

static void release(Machine *m)
{
    Bc *bc = bc_of(m);
    decimals_free(&bc->decimals);
    stack_free_extensions(bc->stacks);
    buffer_free(&bc->text);
    buffer_free(&bc->input);
    free(bc->read_state);
    free(bc->generator);
    free(bc);
}

/* A truth value becomes 0 or 1, and what else is no number becomes 0. */
static Value adopt(Machine *m, Value x)
{
    const Value adopted = value_is_number(&x) ? decimal_adopt(&bc_of(m)->decimals, value_copy(&x))
                                              : number_small(x.kind == VALUE_BOOL && x.small);
    return value_replace(x, value_failed(&adopted) ? number_small(0) : adopted);
}

static Value share(Machine *m, Value x)
{
    return value_is_decimal(&x) ? decimal_share(&bc_of(m)->decimals, x) : x;
}

const Dialect dialect_bc = {
    .grammar =
        {
            .name = "bc",
            .syntax = SYNTAX_HASH_COMMENTS | SYNTAX_BLOCK_COMMENTS | SYNTAX_STRICT_LINES |
                      SYNTAX_OWN_TOKENS | SYNTAX_OWN_OPERANDS,
            .operators = operators,
            .keywords = keywords,
            .parse_unmarked = bc_parse_unmarked,
            .scan = bc_scan,
            .parse_operand = bc_parse_operand,
            .parse_unit = bc_parse_unit,
        },
    .rules =
        {
            .binary = bc_binary,
            .unary = bc_unary,
            .test = bc_test,
            .adopt = adopt,
            .share = share,
            .print = bc_print_result,
            .release = release,
            .functions = bc_functions,
            .numeric_truth = true,
            .and_keeps_false = true,
            .prints_in_calls = true,
        },
    .prepare = prepare,
};
