/* The precedence loop, and the operators that stand between two operands. */
#include "base/limits.h"
#include "syntax/desk.h"

static bool is_open_chain(const Node *node)
{
    return node->kind == NODE_CHAIN && !(node->flags & (NODE_GROUPED | NODE_OPAQUE));
}

static bool is_string_literal(const Node *node)
{
    return node->kind == NODE_LITERAL && node->literal.value.kind == VALUE_STRING;
}

void node_refine_percent(Node *operand)
{
    if (!percent_is_share(operand))
        return;
    if (operand->join == OP_ADD || operand->join == OP_SUBTRACT)
        operand->join = operand->join == OP_ADD ? OP_ADD_PERCENT : OP_SUBTRACT_PERCENT;
}

/* What an operation means can depend on how its operands are written. */
static void refine_join(Node *left, Node *right)
{
    const Operation operation = right->join;
    if (operation == OP_REMAINDER || operation == OP_MODULO) {
        if (left->kind == NODE_CHAIN && left->last->join == OP_POWER) {
            left->last->join = OP_POWER_REDUCED;
            left->flags &= (uint16_t)~NODE_GROUPED;
        }
    } else if (operation == OP_COALESCE) {
        node_use_field_as(left, FIELD_OPTIONAL);
    } else if (right->kind == NODE_UNARY) {
        if (!percent_is_sum(left))
            node_refine_percent(right);
    } else if (UNLIKELY(is_string_literal(left) || is_string_literal(right))) {
        node_use_field_as(left, FIELD_TEXT);
        node_use_field_as(right, FIELD_TEXT);
    }
}

static void append_operand(Node *chain, const Operator *op, Node *operand)
{
    operand->joiner = op;
    node_append(chain, operand);
    chain->span.end = operand->span.end;
}

Node *parser_join(Parser *p, Node *left, const Operator *op, Node *right)
{
    right->join = (uint8_t)op->operation;
    refine_join(left, right);
    Node *chain = is_open_chain(left) ? left : parser_wrap(p, NODE_CHAIN, left);
    append_operand(chain, op, right);
    return chain;
}

Node *parse_right_side(Parser *p, int least)
{
    if (++p->operators > LIMIT_NESTING || !context_has_stack(p->cx))
        return parser_fail_nesting(p);
    if (!parser_has(p, SYNTAX_DESK | SYNTAX_STRICT_LINES) || p->joins_lines)
        parser_skip_newlines(p);
    Node *operand = parse_level(p, least);
    p->operators--;
    return operand;
}

static int right_level(const Operator *op)
{
    return op->fixity == RIGHT ? op->level : op->level + 1;
}

static bool at_chaining_operator(const Parser *p)
{
    return p->token.lexeme->infix && p->token.lexeme->infix->fixity == CHAINING;
}

/* comparison = operand ordering operand { ordering operand } */
static Node *parse_comparison(Parser *p, Node *left, const Operator *op, Node *right)
{
    Node *comparison = parser_wrap(p, NODE_COMPARISON, left);
    while (right) {
        right->join = (uint8_t)op->operation;
        append_operand(comparison, op, right);
        if (!at_chaining_operator(p))
            return comparison;
        op = p->token.lexeme->infix;
        parser_advance(p);
        right = parse_right_side(p, right_level(op));
    }
    return NULL;
}

/* conditional = operand "?" expression ":" operand */
static Node *parse_conditional(Parser *p, Node *condition, const Operator *op)
{
    Node *node = parser_wrap(p, NODE_CONDITIONAL, condition);
    const int middle = op->fixity == NON_ASSOCIATIVE ? op->level + 1 : LEVEL_EXPRESSION;
    if (!parser_add(node, parse_before_colon(p, middle)) || !parser_expect(p, ":") ||
        !parser_add(node, parse_right_side(p, right_level(op))))
        return NULL;
    return parser_finish(p, node);
}

/* range = operand ".." operand [ "by" operand ] */
static Node *parse_range(Parser *p, Node *first, const Operator *op)
{
    Node *node = parser_wrap(p, NODE_RANGE, first);
    node->op = op;
    if (!parser_add(node, parse_right_side(p, right_level(op))) ||
        (parser_accept(p, "by") && !parser_add(node, parse_right_side(p, right_level(op)))))
        return NULL;
    return parser_finish(p, node);
}

/* cast = operand "as" type */
static Node *parse_cast(Parser *p, Node *operand, const Operator *op)
{
    Node *node = parser_wrap(p, NODE_CAST, operand);
    node->op = op;
    node->type = parse_type(p);
    if (op->operation != OP_IS_A)
        float_pattern_check(p, operand, node->type);
    return node->type ? parser_finish(p, node) : NULL;
}

OUT_OF_LINE static Node *parse_special_infix(Parser *p, Node *left, const Operator *op)
{
    if (op->operation == OP_CONDITIONAL)
        return parse_conditional(p, left, op);
    return operation_takes_type(op->operation) ? parse_cast(p, left, op) : parse_range(p, left, op);
}

static Node *parse_infix(Parser *p, Node *left, const Operator *op)
{
    parser_advance(p);
    if (op->operation >= OP_CONVERT)
        return parse_special_infix(p, left, op);
    Node *right = parse_right_side(p, right_level(op));
    if (!right)
        return NULL;
    if (op->fixity == CHAINING && at_chaining_operator(p))
        return parse_comparison(p, left, op, right);
    if (UNLIKELY(right->flags & NODE_HEX_OR_BINARY))
        pitfall_check_power(p, op, right);
    if (UNLIKELY(p->currency) && op->operation == OP_MULTIPLY)
        pasted_check_wage(p, left, right);
    return parser_join(p, left, op, right);
}

static Node *parse_unwritten_product(Parser *p, Node *left)
{
    const Operator *times = parser_infix(p, "*");
    const bool has_word = words_multiply(p, &p->token, left);
    if (has_word)
        parser_advance(p);
    lookalike_check_imaginary(p);
    Node *right = parse_right_side(p, right_level(times));
    return right && (has_word || pitfall_check_product(p, left, right))
               ? parser_join(p, left, times, right)
               : NULL;
}

static Node *parse_superscript(Parser *p, Node *base)
{
    Node *exponent = parse_number(p);
    if (!exponent)
        return NULL;
    exponent->flags |= NODE_RAISED;
    if (!pitfall_check_superscript(p, base))
        return NULL;
    Node *power = parser_join(p, base, parser_infix(p, "^"), exponent);
    return advise_against_function_power(p, power, power->span) ? power : NULL;
}

static inline bool may_be_adjoined(const Token *token)
{
    return token->kind >= TOKEN_NAME || token_is(token, "(") || token_is(token, "√");
}

/* Whether the token goes on from `left` with no operator: as a power, a form or a factor. */
OUT_OF_LINE static bool is_adjoined(const Parser *p, const Node *left, int least)
{
    const Token *token = &p->token;
    if (token->kind == TOKEN_SUPERSCRIPT)
        return true;
    if (!parser_has(p, SYNTAX_DESK) || token->kind > TOKEN_NAME)
        return false;
    if (words_start_form(p, token))
        return least == LEVEL_STATEMENT;
    return parser_infix(p, "*")->level >= least &&
           (p->follows_number || *lexer_text(&p->lexer, p->previous_end - 1) == ')' ||
            words_multiply(p, token, left));
}

OUT_OF_LINE static Node *parse_adjoined(Parser *p, Node *left)
{
    if (p->token.kind == TOKEN_SUPERSCRIPT)
        return parse_superscript(p, left);
    return words_start_form(p, &p->token) ? parse_form(p, left) : parse_unwritten_product(p, left);
}

static Node *fail_chained(Parser *p, const Operator *op)
{
    return parser_fail(p, p->token.span, "'%s' cannot be chained in %s; add brackets", op->spelling,
                       p->lexer.lexicon->grammar->name);
}

/* Where = can also compare, it assigns only after the target that starts a statement. */
static bool assigns_here(const Lexeme *lexeme, const Node *left, int least)
{
    return lexeme->assigning && lexeme->assigning->level >= least &&
           (!lexeme->infix || node_is_target(left));
}

/* expression = operand { postfix | infix operand } */
Node *parse_level(Parser *p, int least)
{
    int unchainable = -1;
    for (Node *left = parse_operand(p); left;) {
        const Operator *postfix = p->token.lexeme->postfix;
        if (postfix && postfix->level >= least && parser_takes_postfix(p, left, postfix, least)) {
            left = parse_postfix(p, left, postfix);
            continue;
        }
        const Lexeme *lexeme = p->token.lexeme;
        const Operator *infix = lexeme->infix;
        if (UNLIKELY(p->failed))
            return NULL;
        if (assigns_here(lexeme, left, least))
            return parse_assignment(p, left, lexeme->assigning);
        if (infix && infix->level >= least) {
            left =
                infix->level == unchainable ? fail_chained(p, infix) : parse_infix(p, left, infix);
            unchainable = infix->fixity == NON_ASSOCIATIVE ? infix->level : -1;
        } else if (!infix && UNLIKELY(may_be_adjoined(&p->token)) && is_adjoined(p, left, least)) {
            left = parse_adjoined(p, left);
        } else {
            return left;
        }
    }
    return NULL;
}

Node *parse_expression(Parser *p)
{
    Node *node = parse_level(p, LEVEL_EXPRESSION);
    return node && UNLIKELY(p->token.kind == TOKEN_NAME) && words_start_form(p, &p->token)
               ? parse_form(p, node)
               : node;
}
