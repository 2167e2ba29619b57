/*
 * Ring. Strings turn into numbers where an operator needs them, and truth is 1 and 0.
 *
 * A Ring list has an identity, so it is an Object, which assignment copies. What `ref` gives is
 * marked, and a marked list is never copied.
 */
#include "base/limits.h"
#include "dialect/dialect.h"
#include "eval/sequence.h"
#include "notation/data.h"
#include "value/dict.h"
#include "value/range.h"
#include "value/string.h"

enum { MARK_REFERENCE = 1, DEFAULT_DECIMALS = 2 };
enum {
    OR = 1,
    AND,
    NOT,
    EQUALITY,
    ORDER,
    BIT_OR,
    BIT_AND,
    SHIFT,
    SUM,
    PRODUCT,
    RANGE,
    SIGN,
    STEP,
    COMPLEMENT,
    SUFFIX
};

static const Operator operators[] = {
    {".", POSTFIX, SUFFIX, OP_MEMBER},
    {"[", POSTFIX, SUFFIX, OP_INDEX},
    {"{", POSTFIX, SUFFIX, OP_WITHIN},
    {"new", PREFIX, SUFFIX, OP_NEW},
    {"~", PREFIX, COMPLEMENT, OP_COMPLEMENT},
    {"++", POSTFIX, STEP, OP_INCREMENT},
    {"--", POSTFIX, STEP, OP_DECREMENT},
    {"-", PREFIX, SIGN, OP_NEGATE},
    {"+", PREFIX, SIGN, OP_IDENTITY},
    {":", LEFT, RANGE, OP_RANGE_LIST},
    {"*", LEFT, PRODUCT, OP_MULTIPLY},
    {"/", LEFT, PRODUCT, OP_DIVIDE},
    {"%", LEFT, PRODUCT, OP_REMAINDER},
    {"**", LEFT, PRODUCT, OP_POWER},
    {"^^", LEFT, PRODUCT, OP_POWER},
    {"+", LEFT, SUM, OP_ADD},
    {"-", LEFT, SUM, OP_SUBTRACT},
    {"<<", LEFT, SHIFT, OP_SHIFT_LEFT},
    {">>", LEFT, SHIFT, OP_SHIFT_RIGHT},
    {"&", LEFT, BIT_AND, OP_BIT_AND},
    {"|", LEFT, BIT_OR, OP_BIT_OR},
    {"^", LEFT, BIT_OR, OP_BIT_XOR},
    {"<", LEFT, ORDER, OP_LESS},
    {">", LEFT, ORDER, OP_GREATER},
    {"<=", LEFT, ORDER, OP_LESS_EQUAL},
    {">=", LEFT, ORDER, OP_GREATER_EQUAL},
    {"=", LEFT, EQUALITY, OP_EQUAL},
    {"!=", LEFT, EQUALITY, OP_NOT_EQUAL},
    {"not", PREFIX, NOT, OP_NOT},
    {"!", PREFIX, NOT, OP_NOT},
    {"and", LEFT, AND, OP_AND},
    {"&&", LEFT, AND, OP_AND},
    {"or", LEFT, OR, OP_OR},
    {"||", LEFT, OR, OP_OR},
    {"=", ASSIGNING, 0, OP_NONE},
    {"+=", ASSIGNING, 0, OP_ADD},
    {"-=", ASSIGNING, 0, OP_SUBTRACT},
    {"*=", ASSIGNING, 0, OP_MULTIPLY},
    {"/=", ASSIGNING, 0, OP_DIVIDE},
    {"%=", ASSIGNING, 0, OP_REMAINDER},
    {"<<=", ASSIGNING, 0, OP_SHIFT_LEFT},
    {">>=", ASSIGNING, 0, OP_SHIFT_RIGHT},
    {"&=", ASSIGNING, 0, OP_BIT_AND},
    {"|=", ASSIGNING, 0, OP_BIT_OR},
    {"^=", ASSIGNING, 0, OP_BIT_XOR},
    {"**=", ASSIGNING, 0, OP_POWER},
    {"^^=", ASSIGNING, 0, OP_POWER},
    {0},
};

/* word = ":" name */
static Node *parse_word(Parser *p)
{
    const size_t start = p->token.span.start;
    parser_advance(p);
    const char *word =
        p->token.kind == TOKEN_NAME ? p->token.symbol->name : p->token.lexeme->spelling;
    if (p->token.kind != TOKEN_NAME && !text_is_letter(word[0]))
        return parser_fail_unexpected(p, "a name");
    parser_advance(p);
    return parser_literal(p, (Span){start, p->previous_end}, string_new(word, strlen(word)));
}

static Node *parse_constant(Parser *p)
{
    const Value value =
        parser_at(p, "null") ? string_new("", 0) : number_small(parser_at(p, "true"));
    Node *literal = parser_literal(p, p->token.span, value);
    parser_advance(p);
    return literal;
}

/* if = "if" expression statements { "but" expression statements } [ "else" statements ] "ok" */
static Node *parse_if_ok(Parser *p)
{
    static const char *const branch_ends[] = {"but", "elseif", "else", "ok", "end", NULL};
    Node *node = parser_node(p, NODE_IF);
    node->flags = NODE_AS_WRITTEN;
    Nest nest;
    if (!parser_open(p, &nest, false))
        return NULL;
    do {
        if (!parser_add(node, parse_expression(p)) ||
            !parser_add(node, parse_statements(p, branch_ends)))
            return NULL;
    } while (parser_accept(p, "but") || parser_accept(p, "elseif"));
    if (parser_accept(p, "else") && !parser_add(node, parse_statements(p, branch_ends)))
        return NULL;
    return parser_close(p, &nest, parser_at(p, "end") ? "end" : "ok") ? parser_finish(p, node)
                                                                      : NULL;
}

static Node *parse_loop_statements(Parser *p)
{
    static const char *const loop_ends[] = {"next", "end", NULL};
    return parse_statements(p, loop_ends);
}

/* count = "=" expression "to" expression [ "step" expression ] */
static Node *parse_count(Parser *p)
{
    static const Operator to = {"..", NON_ASSOCIATIVE, RANGE, OP_RANGE};
    Node *first = parser_expect(p, "=") ? parse_expression(p) : NULL;
    if (!first)
        return NULL;
    Node *range = parser_wrap(p, NODE_RANGE, first);
    range->op = &to;
    range->flags = NODE_AS_WRITTEN;
    if (!parser_expect(p, "to") || !parser_add(range, parse_expression(p)) ||
        (parser_accept(p, "step") && !parser_add(range, parse_expression(p))))
        return NULL;
    return parser_finish(p, range);
}

/* head = name ( "in" expression | count ) */
static bool parse_for_head(Parser *p, Node *loop)
{
    Node *variable = parser_node(p, NODE_GLOBAL);
    variable->symbol = parser_expect_name(p, "a variable");
    node_append(loop, variable);
    return variable->symbol &&
           parser_add(loop, parser_accept(p, "in") ? parse_expression(p) : parse_count(p));
}

/* loop = "for" head statements "next" | "while" expression statements "end" */
static Node *parse_loop(Parser *p)
{
    Node *loop = parser_node(p, parser_at(p, "for") ? NODE_FOR : NODE_WHILE);
    loop->flags = NODE_AS_WRITTEN;
    Nest nest;
    if (!parser_open(p, &nest, false) ||
        !(loop->kind == NODE_FOR ? parse_for_head(p, loop)
                                 : parser_add(loop, parse_expression(p))) ||
        !parser_loop_body(p, loop, parse_loop_statements))
        return NULL;
    return parser_close(p, &nest, parser_at(p, "end") ? "end" : "next") ? parser_finish(p, loop)
                                                                        : NULL;
}

/* attributes = { name [ "=" expression ] } */
static Node *parse_attributes(Parser *p, Node *class)
{
    while (class && p->token.kind == TOKEN_NAME) {
        const Token name = p->token;
        parser_advance(p);
        Node *value = parser_accept(p, "=") ? parse_expression(p)
                                            : parser_literal(p, name.span, string_new("", 0));
        if (!parser_add_member(p, class, name.symbol, name.span, value))
            return NULL;
    }
    return parser_finish(p, class);
}

static Node *parse_class(Parser *p)
{
    return parse_attributes(p, parse_class_head(p, "from"));
}

/* A class's attributes may go on over the next lines, as long as those hold nothing but new names.
 */
static Node *parse_unmarked(Parser *p)
{
    if (!p->follows_class || p->blocks > 0 || p->token.kind != TOKEN_NAME ||
        symbol_is_set(p->token.symbol))
        return NULL;
    const Token next = parser_peek(p);
    if (next.kind != TOKEN_NAME && !parser_ends_statement(&next))
        return NULL;
    Node *class = parser_node(p, NODE_CLASS);
    class->flags = NODE_AS_WRITTEN;
    class->type = p->follows_class;
    return parse_attributes(p, class);
}

static const Keyword keywords[] = {
    {"?", .statement = parse_print_statement},
    {"see", .statement = parse_print_statement},
    {"put", .statement = parse_print_statement},
    {"if", .statement = parse_if_ok, .nesting = 1},
    {"for", .statement = parse_loop, .nesting = 1},
    {"while", .statement = parse_loop, .nesting = 1},
    {"exit", .statement = parse_jump},
    {"loop", .statement = parse_jump},
    {"class", .statement = parse_class},
    {"func", .statement = parse_no_functions, .operand = parse_no_functions},
    {"def", .statement = parse_no_functions},
    {":", .operand = parse_word},
    {"true", .operand = parse_constant},
    {"false", .operand = parse_constant},
    {"null", .operand = parse_constant},
    {.spelling = "but"},
    {.spelling = "elseif"},
    {.spelling = "else"},
    {"ok", .nesting = -1},
    {"end", .nesting = -1},
    {"next", .nesting = -1},
    {.spelling = "in"},
    {.spelling = "to"},
    {.spelling = "step"},
    {0},
};

/* The empty string is zero, but one of only spaces is no number. */
static Number read_number(Context *cx, const String *string)
{
    static const char spaces[] = " \t\r\n";
    const char *text = string->bytes + strspn(string->bytes, spaces);
    const char *unsigned_text = text + (*text == '-' || *text == '+');
    const bool hex = unsigned_text[0] == '0' && text_lower(unsigned_text[1]) == 'x';
    const size_t length = strspn(text, hex ? "+-0123456789abcdefABCDEFxX" : "+-0123456789.eE");
    const char *end = text + length + strspn(text + length, spaces);
    DataStyle style = {.mark = DECIMAL_MARK_POINT};
    const Number x = length > 0 && end == string->bytes + string->length
                         ? data_read(cx, text, length, &style)
                         : number_failure();
    if (string->length == 0)
        return number_small(0);
    return number_failed(&x) ? number_fail(cx, "invalid numeric string \"%s\"",
                                           text_excerpt(string->bytes, string->length).text)
                             : x;
}

static Value to_number(Machine *m, Value x)
{
    return x.kind == VALUE_STRING ? value_replace(x, read_number(m->cx, string_of(&x))) : x;
}

static bool is_scalar(const Value *value)
{
    return value_is_number(value) || value->kind == VALUE_STRING;
}

static bool test(Machine *m, const Value *condition, bool *truth)
{
    const Value *plain = object_unwrap(condition);
    int sign = 0;
    if (value_is_number(plain) && !number_sign(m->cx, plain, &sign))
        return false;
    *truth = value_is_number(plain)        ? sign != 0
             : plain->kind == VALUE_STRING ? string_of(plain)->length > 0
             : plain->kind == VALUE_LIST   ? list_of(plain)->count > 0
                                           : plain->kind != VALUE_NIL;
    return true;
}

static Value own_within(Machine *m, Value x, int depth);

static Value box(Machine *m, Value list, int depth)
{
    if (depth == LIMIT_NESTING)
        return value_replace(
            list, number_fail(m->cx, "data is nested deeper than the limit of %d", LIMIT_NESTING));
    for (size_t i = 0; i < list_of(&list)->count; i++) {
        if (!object_is_list(&list_of(&list)->items[i]))
            continue;
        Value *item = &list_for_writing(&list)->items[i];
        *item = own_within(m, *item, depth + 1);
        if (value_failed(item))
            return value_replace(list, value_failure());
    }
    return object_new(&m->heap, NULL, list);
}

static Value own_within(Machine *m, Value x, int depth)
{
    if (!object_is_list(&x) || x.mark == MARK_REFERENCE || *x.references == 1)
        return x;
    return value_replace(x, box(m, value_copy(object_unwrap(&x)), depth));
}

static Value own(Machine *m, Value x)
{
    return own_within(m, x, 0);
}

static Value adopt(Machine *m, Value x)
{
    if (x.kind == VALUE_BOOL)
        return number_small(x.small);
    return x.kind == VALUE_LIST ? box(m, x, 0) : x;
}

static Value append(Machine *m, Value list, Value item)
{
    const bool appended = list_append(m->cx, &object_of(&list)->contents, own(m, item));
    return appended ? list : value_replace(list, value_failure());
}

static Value compare_equal(Machine *m, Operation operation, Value a, Value b)
{
    if (value_is_number(&a) != value_is_number(&b)) {
        a = to_number(m, a);
        b = to_number(m, b);
    }
    bool equal = false;
    const bool decided = value_equal(m->cx, &a, &b, &equal);
    return value_replace_both(
        a, b, decided ? number_small(equal == (operation == OP_EQUAL)) : value_failure());
}

static bool is_letter(const Value *value)
{
    return value->kind == VALUE_STRING && string_of(value)->length == 1;
}

static Value letters_between(Machine *m, Value a, Value b)
{
    const char last = string_of(&b)->bytes[0];
    Value list = list_new(0);
    for (char letter = string_of(&a)->bytes[0];;
         letter = (char)(letter < last ? letter + 1 : letter - 1))
        if (!list_append(m->cx, &list, string_new(&letter, 1)) || letter == last)
            return value_replace_both(a, b, adopt(m, list));
}

static Value numbers_between(Machine *m, Operation operation, Value a, Value b)
{
    int order = 0;
    if (!number_compare(m->cx, &a, &b, &order))
        return value_replace_both(a, b, value_failure());
    const Value range = range_new(m->cx, a, b, number_small(order > 0 ? -1 : 1), true, "..");
    if (operation == OP_RANGE_LAZY || value_failed(&range))
        return range;
    return value_replace(range, machine_adopt(m, sequence_to_list(m, &range)));
}

static Value refuse(Machine *m, Operation operation, Value a, Value b)
{
    const bool overloads = object_is_record(&a) || object_is_record(&b);
    operator_refuse(m, operation, a, b);
    if (overloads)
        context_advise(m->cx, ": the object has no operator overloading");
    return value_failure();
}

static Value binary(Machine *m, Operation operation, Value a, Value b)
{
    const bool is_range = operation == OP_RANGE_LIST || operation == OP_RANGE_LAZY;
    if (operation_is_equality(operation))
        return compare_equal(m, operation, a, b);
    if (operation == OP_ADD && object_is_list(&a))
        return append(m, a, b);
    if (!is_scalar(&a) || !is_scalar(&b))
        return refuse(m, operation, a, b);
    if (is_range && is_letter(&a) && is_letter(&b))
        return letters_between(m, a, b);

    if (operation == OP_ADD && a.kind == VALUE_STRING) {
        b = value_replace(b, print_to_string(m, &b));
    } else {
        a = to_number(m, a);
        b = value_failed(&a) ? b : to_number(m, b);
    }
    if (value_failed(&a) || value_failed(&b))
        return value_replace_both(a, b, value_failure());
    if (operation_is_bitwise(operation)) {
        a = number_round(m->cx, a, ROUND_TO_ZERO);
        b = number_round(m->cx, b, ROUND_TO_ZERO);
    }
    if (value_failed(&a) || value_failed(&b))
        return value_replace_both(a, b, value_failure());
    return is_range ? numbers_between(m, operation, a, b) : operator_binary(m, operation, a, b);
}

/* += takes strings and numbers, and the other compound forms take numbers alone. */
static Value compound(Machine *m, Operation operation, Value a, Value b)
{
    const bool allowed =
        operation == OP_ADD ? is_scalar(&a) : value_is_number(&a) && value_is_number(&b);
    return allowed ? binary(m, operation, a, b) : refuse(m, operation, a, b);
}

static Value unary(Machine *m, Operation operation, Value x)
{
    if (operation == OP_NEGATE || operation == OP_COMPLEMENT)
        x = to_number(m, x);
    if (operation == OP_COMPLEMENT && value_is_number(&x))
        x = number_round(m->cx, x, ROUND_TO_ZERO);
    return value_failed(&x) ? x : operator_unary(m, operation, x);
}

/* Both ways of printing it are right, so for a real this is no cause for a warning or an error. */
static bool is_whole(Context *cx, const Number *x)
{
    if (!number_is_real(x))
        return number_is_integer(x);
    const char *doubt = cx->doubt;
    const Number nearest = number_round(cx, number_copy(x), ROUND_HALF_AWAY);
    int order = 1;
    const bool whole = number_compare(cx, x, &nearest, &order) && order == 0;
    number_release(nearest);
    cx->doubt = doubt;
    return whole;
}

static Formatted print_number(Machine *m, Buffer *out, const Number *x)
{
    Format format = *m->format;
    if (is_whole(m->cx, x))
        format.places = number_is_real(x) ? 0 : NO_PLACES;
    else if (format.places == NO_PLACES && !format.digits_asked)
        format.places = DEFAULT_DECIMALS;
    return format_number(m->cx, out, x, &format);
}

/* The items or attributes that print a line each, else NULL. */
static const List *lines_of(const Value *value)
{
    if (object_is_record(value))
        return list_of(&dict_of(&object_of(value)->contents)->values);
    return object_is_list(value) ? list_of(object_unwrap(value)) : NULL;
}

static Formatted print(Machine *m, Buffer *out, const Value *value, UNUSED bool quoted)
{
    const List *lines = lines_of(value);
    if (!lines)
        return value_is_number(value) ? print_number(m, out, value)
                                      : print_shared(m, out, value, false);
    for (size_t i = 0; i < lines->count; i++) {
        buffer_add(out, i > 0 ? "\n" : "");
        if (object_is_record(value))
            buffer_printf(
                out, "%s: ", string_of(dict_key(dict_of(&object_of(value)->contents), i))->bytes);
        if (print_value(m, out, &lines->items[i], false) == FORMAT_FAILED)
            return FORMAT_FAILED;
    }
    return FORMAT_EXACT;
}

static void name_type(Buffer *out, const Type *type)
{
    buffer_add(out, type_is_number(type)        ? "NUMBER"
                    : type->kind == TYPE_STRING ? "STRING"
                    : type->kind == TYPE_CLASS  ? "OBJECT"
                                                : "LIST");
}

static bool is_append(const Node *statement, const Value *value)
{
    return object_is_list(value) && statement->kind == NODE_CHAIN &&
           statement->last->join == OP_ADD;
}

static Value see(const Call *call)
{
    const List *lines = lines_of(call->args);
    const size_t newlines = (size_t)(lines && lines->count > 0) + (call->builtin->name[0] == '?');
    return print_line(call->m, call->args, 1, false, &"\n\n"[2 - newlines]);
}

static Value reference(const Call *call)
{
    Value same = call_argument(call, 0);
    same.mark = object_is_list(&same) ? MARK_REFERENCE : 0;
    return same;
}

static Value null_pointer(UNUSED const Call *call)
{
    return value_nil();
}

static Value newline(UNUSED const Call *call)
{
    return string_new("\n", 1);
}

static const Builtin functions[] = {
    BUILTIN("?", " x", 1, 1, 0, see, "prints x and a newline"),
    BUILTIN("see", " x", 1, 1, 0, see, "prints x"),
    BUILTIN("put", " x", 1, 1, 0, see, "prints x"),
    BUILTIN("nl", "", 0, 0, BUILTIN_CONSTANT, newline, "a newline"),
    BUILTIN("decimals", "(n)", 1, 1, BUILTIN_NUMERIC, builtin_places,
            "prints fractions with n places"),
    BUILTIN("ref", "(list)", 1, 1, 0, reference, "the same list, which assignment will not copy"),
    BUILTIN("nullpointer", "()", 0, 0, 0, null_pointer, "a pointer to nothing, which is false"),
    {0},
};

const Dialect dialect_ring = {
    .grammar =
        {
            .name = "ring",
            .syntax = SYNTAX_HASH_COMMENTS | SYNTAX_SLASH_COMMENTS | SYNTAX_BLOCK_COMMENTS |
                      SYNTAX_IGNORES_CASE | SYNTAX_RAW_STRINGS | SYNTAX_RUN_ON |
                      SYNTAX_STEP_ANYTHING | SYNTAX_LATE_CLASSES,
            .operators = operators,
            .keywords = keywords,
            .parse_unmarked = parse_unmarked,
        },
    .rules =
        {
            .binary = binary,
            .compound = compound,
            .unary = unary,
            .test = test,
            .adopt = adopt,
            .own = own,
            .print = print,
            .name_type = name_type,
            .is_effect = is_append,
            .functions = functions,
            .nil_name = "NULL",
            .first_index = 1,
            .numeric_truth = true,
            .reduces_powers = true,
        },
};
