/*
 * Cadence. Typing settles every operand's type, so at run time only the three number types that
 * calx lacks need rules. Their values are exact numbers with a mark. An optional is nil or its
 * value.
 */
#include "dialect/dialect.h"
#include "number/describe.h"
#include "number/fixed/fixed.h"

typedef enum { MARK_NONE, MARK_UINT, MARK_FIX, MARK_UFIX } Mark;

static const char *const mark_names[] = {NULL, "UInt", "Fix64", "UFix64"};

enum { FIXED_POINT_PLACES = 8 };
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
    {"let", .statement = parse_declaration},
    {"var", .statement = parse_declaration},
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

static const Type *marked_type(TypeTable *types, Mark mark)
{
    return type_marked(types, (uint8_t)mark, mark_names[mark]);
}

static const Type *find_type(TypeTable *types, const char *name, size_t length)
{
    for (Mark mark = MARK_UINT; mark <= MARK_UFIX; mark++)
        if (text_equals(name, length, mark_names[mark]))
            return marked_type(types, mark);
    if (text_equals(name, length, "AnyStruct"))
        return type_simple(types, TYPE_ANY);
    const FixedType fixed = fixed_type_named(name, length);
    const unsigned width = fixed_width(fixed);
    const bool is_fixed = width >= 8 && width <= 256 && (width & (width - 1)) == 0 &&
                          name[0] != 'S' && text_equals(name, length, fixed_name(fixed).text);
    const bool shared = is_fixed || text_equals(name, length, "Int") ||
                        text_equals(name, length, "Bool") || text_equals(name, length, "String");
    return shared ? type_named(types, name, length) : NULL;
}

/* collection = "[" type "]" | "{" type ":" type "}" */
static const Type *parse_collection_type(Parser *p)
{
    TypeTable *types = p->lexer.lexicon->types;
    const bool is_list = parser_at(p, "[");
    Nest nest;
    const Type *first = parser_open(p, &nest, true) ? parse_type(p) : NULL;
    const Type *item = is_list || !first ? first : parser_expect(p, ":") ? parse_type(p) : NULL;
    if (!item || !parser_close(p, &nest, is_list ? "]" : "}"))
        return NULL;
    return is_list ? type_list(types, item) : type_dict(types, first, item);
}

/* type = ( name | collection ) { "?" }, where each ? touches what it follows */
static const Type *parse_full_type(Parser *p)
{
    const Type *type =
        parser_at(p, "[") || parser_at(p, "{") ? parse_collection_type(p) : parse_type_name(p);
    while (type && (parser_at(p, "?") || parser_at(p, "??")) &&
           p->token.span.start == p->previous_end) {
        for (size_t i = 0; i < p->token.lexeme->length; i++) {
            if (!typing_may_nest(p->cx, type)) {
                parser_fail_at(p, p->token.span);
                return NULL;
            }
            type = type_optional(p->lexer.lexicon->types, type);
        }
        parser_advance(p);
    }
    return type;
}

static Mark mark_of(const Type *type)
{
    return type->kind == TYPE_MARKED ? (Mark)type->detail : MARK_NONE;
}

/* A fixed-point type's smallest or largest value. */
static Number fixed_point_end(Context *cx, Mark mark, bool largest)
{
    const FixedType units = 64 | (mark == MARK_FIX ? FIXED_SIGNED : 0);
    const Number end = number_plain(largest ? fixed_largest(units) : fixed_smallest(units));
    return number_multiply(cx, end, number_decimal(1, FIXED_POINT_PLACES));
}

/* Truncates to the marked type, then checks its range or, if `saturates`, clamps to it. */
static Value fit(Context *cx, Number x, Mark mark, bool saturates)
{
    if (number_failed(&x))
        return x;
    const Number places = number_small(mark == MARK_UINT ? 0 : FIXED_POINT_PLACES);
    x = number_round_places(cx, number_plain(x), places, ROUND_TO_ZERO);
    if (number_failed(&x))
        return x;
    const int sign = number_exact_sign(&x);
    if (sign < 0 || (sign > 0 && mark != MARK_UINT)) {
        const Number end =
            mark == MARK_UINT ? number_small(0) : fixed_point_end(cx, mark, sign > 0);
        const bool beyond = number_exact_compare(&x, &end) == sign;
        if (beyond && !saturates)
            return number_replace_both(
                x, end,
                number_fail(cx, "overflow: %s does not fit in %s, which ends at %s",
                            describe_number(cx, &x).text, mark_names[mark],
                            describe_number(cx, &end).text));
        x = beyond ? number_replace(x, end) : number_replace(end, x);
    }
    x.mark = (uint8_t)mark;
    return x;
}

static Value binary(Machine *m, Operation operation, Value a, Value b)
{
    if (operation_is_ordering(operation) && a.kind == VALUE_BOOL && b.kind == VALUE_BOOL)
        return value_bool(operator_holds(operation, (int)(a.small - b.small)));
    const Mark mark = a.mark == b.mark || operation_is_bitwise(operation) ? a.mark : MARK_NONE;
    const bool divides_exactly = operation == OP_QUOTIENT && MAX_OF(a.mark, b.mark) >= MARK_FIX;
    const Value result =
        operator_binary(m, divides_exactly ? OP_DIVIDE : dialect_division(operation, &a, &b), a, b);
    return mark && value_is_number(&result) ? fit(m->cx, result, mark, false) : result;
}

static Value unary(Machine *m, Operation operation, Value x)
{
    const Mark mark = operation == OP_NEGATE ? x.mark : MARK_NONE;
    const Value result = operator_unary(m, operation, x);
    return mark ? fit(m->cx, result, mark, false) : result;
}

static Value convert(Machine *m, Value x, const Type *type)
{
    return mark_of(type) && value_is_number(&x) ? fit(m->cx, x, mark_of(type), false)
                                                : convert_value(m, x, type);
}

static const Type *type_of(TypeTable *types, const Value *value)
{
    return value->mark ? marked_type(types, value->mark) : type_of_value(types, value);
}

static Formatted print(Machine *m, Buffer *out, const Value *value, bool quoted)
{
    if (value->mark < MARK_FIX || m->format->places != NO_PLACES)
        return print_shared(m, out, value, quoted);
    Format format = *m->format;
    format.places = FIXED_POINT_PLACES;
    return format_number(m->cx, out, value, &format);
}

static Value log_value(const Call *call)
{
    return print_line(call->m, call->args, 1, true, "\n");
}

static Value saturating(const Call *call, NumberBinary *exact)
{
    const Value *receiver = call->args;
    if (exact == number_quotient && receiver->mark)
        exact = number_divide;
    const Number result =
        exact(call->cx, number_plain(call_argument(call, 0)), number_plain(call_argument(call, 1)));
    return receiver->mark ? fit(call->cx, result, receiver->mark, true)
                          : fixed_saturate(call->cx, result, receiver->type);
}

static Value saturating_add(const Call *call)
{
    return saturating(call, number_add);
}

static Value saturating_subtract(const Call *call)
{
    return saturating(call, number_subtract);
}

static Value saturating_multiply(const Call *call)
{
    return saturating(call, number_multiply);
}

static Value saturating_divide(const Call *call)
{
    return saturating(call, number_quotient);
}

static Value type_end(const Call *call)
{
    const bool largest = strcmp(call->builtin->name, "max") == 0;
    const Mark mark = call->args->kind == VALUE_TYPE ? mark_of(call->args->pointer) : MARK_NONE;
    if (mark >= MARK_FIX)
        return fit(call->cx, fixed_point_end(call->cx, mark, largest), mark, false);
    return largest ? builtin_type_max(call) : builtin_type_min(call);
}

static const Builtin functions[] = {
    BUILTIN("log", "(x)", 1, 1, 0, log_value, "prints x, with a string in quotes"),
    {0},
};

static const Builtin methods[] = {
    BUILTIN("saturatingAdd", "(x)", 1, 1, BUILTIN_NUMERIC, saturating_add, "the sum, clamped"),
    BUILTIN("saturatingSubtract", "(x)", 1, 1, BUILTIN_NUMERIC, saturating_subtract,
            "the difference, clamped"),
    BUILTIN("saturatingMultiply", "(x)", 1, 1, BUILTIN_NUMERIC, saturating_multiply,
            "the product, clamped"),
    BUILTIN("saturatingDivide", "(x)", 1, 1, BUILTIN_NUMERIC, saturating_divide,
            "the quotient, clamped"),
    BUILTIN("toString", "()", 0, 0, BUILTIN_NUMERIC, builtin_str, "a number as text"),
    BUILTIN("length", "", 0, 0, BUILTIN_CONSTANT, builtin_len, "how many items or characters"),
    BUILTIN("min", "", 0, 0, BUILTIN_CONSTANT, type_end, "a type's smallest value"),
    BUILTIN("max", "", 0, 0, BUILTIN_CONSTANT, type_end, "a type's largest value"),
    {0},
};

static bool is_integer(const Type *type)
{
    return type->kind == TYPE_INT || type->kind == TYPE_FIXED || mark_of(type) == MARK_UINT;
}

static bool is_number(const Type *type)
{
    return is_integer(type) || mark_of(type) >= MARK_FIX;
}

static bool is_signed(const Type *type)
{
    return type->kind == TYPE_INT || mark_of(type) == MARK_FIX ||
           (type->kind == TYPE_FIXED && fixed_is_signed(type->detail));
}

static const Type *type_number(Typer *t, Value *value, int places, const Type *expected)
{
    const bool has_point = places > 0;
    Context *cx = t->m->cx;
    const bool takes_expected =
        expected && is_number(expected) && is_integer(expected) != has_point;
    const Type *type =
        takes_expected ? expected
        : !has_point   ? typing_simple(t, TYPE_INT)
                       : marked_type(t->types, number_exact_sign(value) < 0 ? MARK_FIX : MARK_UFIX);
    if (places > FIXED_POINT_PLACES)
        *value = number_replace(*value,
                                number_fail(cx, "%s has only 8 places", typing_name(t, type).text));
    else if (type->kind == TYPE_FIXED && !fixed_holds(type->detail, value))
        *value = number_replace(
            *value, fixed_fail_overflow(cx, describe_number(cx, value).text, type->detail));
    else
        *value = convert(t->m, *value, type);
    return value_failed(value) ? NULL : type;
}

static const Type *join(Typer *t, const Type *a, const Type *b)
{
    if (typing_accepts(a, b) || typing_accepts(b, a))
        return typing_accepts(a, b) ? a : b;
    if (a->kind == TYPE_OPTIONAL || b->kind == TYPE_OPTIONAL)
        return type_optional(t->types, join(t, a->kind == TYPE_OPTIONAL ? a->item : a,
                                            b->kind == TYPE_OPTIONAL ? b->item : b));
    if (a->kind == TYPE_LIST && b->kind == TYPE_LIST)
        return type_list(t->types, join(t, a->item, b->item));
    if (a->kind == TYPE_DICT && b->kind == TYPE_DICT && a->key == b->key)
        return type_dict(t->types, a->key, join(t, a->item, b->item));
    return typing_simple(t, TYPE_ANY);
}

static bool are_comparable(const Type *a, const Type *b)
{
    a = typing_without_optionals(a);
    b = typing_without_optionals(b);
    if (a->kind == TYPE_NEVER || b->kind == TYPE_NEVER)
        return true;
    if (a->kind == b->kind && a->item)
        return a->key == b->key && are_comparable(a->item, b->item);
    return a == b && a->kind != TYPE_ANY;
}

static const Type *type_binary(Typer *t, Operation operation, const Type *left, const Type *right)
{
    const Type *boolean = typing_simple(t, TYPE_BOOL);
    if (operation == OP_COALESCE)
        return left->kind == TYPE_OPTIONAL ? join(t, left->item, right) : NULL;
    if (operation_is_equality(operation))
        return are_comparable(left, right) ? boolean : NULL;
    if (operation_is_shift(operation))
        return is_integer(left) && is_integer(right) ? left : NULL;
    if (left != right)
        return NULL;
    if (operation_is_ordering(operation))
        return is_number(left) || left == boolean || left->kind == TYPE_STRING ? boolean : NULL;
    return (operation_is_bitwise(operation) ? is_integer(left) : is_number(left)) ? left : NULL;
}

static const Type *type_unary(UNUSED Typer *t, Operation operation, const Type *operand)
{
    if (operation == OP_NEGATE)
        return is_signed(operand) ? operand : NULL;
    return operation == OP_UNWRAP && operand->kind == TYPE_OPTIONAL ? operand->item : operand;
}

static const Type *type_cast(Typer *t, Operation operation, UNUSED const Type *operand,
                             const Type *target)
{
    return operation == OP_TRY_CAST ? type_optional(t->types, target) : target;
}

static const Type *type_builtin(Typer *t, const Builtin *builtin, const Type *first)
{
    BuiltinFunction *const f = builtin->function;
    if (f == log_value)
        return typing_simple(t, TYPE_VOID);
    if (f == builtin_str)
        return is_number(first) ? typing_simple(t, TYPE_STRING) : NULL;
    if (f == builtin_len)
        return first->kind == TYPE_LIST || first->kind == TYPE_DICT || first->kind == TYPE_STRING
                   ? typing_simple(t, TYPE_INT)
                   : NULL;
    const bool is_checked = mark_of(first) >= MARK_FIX ||
                            (first->kind == TYPE_FIXED && !fixed_wraps(first->detail)) ||
                            (mark_of(first) == MARK_UINT && f == saturating_subtract);
    return f != type_end && is_checked && (f != saturating_divide || is_signed(first)) ? first
                                                                                       : NULL;
}

static const Typing typing = {
    .number = type_number,
    .binary = type_binary,
    .unary = type_unary,
    .cast = type_cast,
    .join = join,
    .builtin = type_builtin,
    .is_integer = is_integer,
};

const Dialect dialect_cadence = {
    .grammar =
        {
            .name = "cadence",
            .syntax = SYNTAX_SLASH_COMMENTS | SYNTAX_BLOCK_COMMENTS | SYNTAX_NESTED_COMMENTS |
                      SYNTAX_NO_EXPONENTS | SYNTAX_DICTIONARIES | SYNTAX_LOOP_DECLARES,
            .operators = operators,
            .keywords = keywords,
            .find_type = find_type,
            .parse_type = parse_full_type,
        },
    .rules =
        {
            .binary = binary,
            .unary = unary,
            .convert = convert,
            .print = print,
            .type_of = type_of,
            .functions = functions,
            .methods = methods,
            .constant_items_change = true,
            .nil_removes = true,
        },
    .typing = &typing,
};
