/* Units and blocks, and the statements that act as soon as they are read. */
#include "base/limits.h"
#include "dialect/bc/rules/rules.h"
#include "dialect/bc/syntax/syntax.h"

Node *bc_parse_halt(Parser *p)
{
    return bc_make_native(parser_statement(p, NODE_NATIVE), bc_run_halt);
}

/* Every rule gives up, and `quit` stays the current token. */
Node *bc_parse_quit(Parser *p)
{
    bc_parsing(p)->unit->quits = true;
    return NULL;
}

static void describe_limits(Buffer *out, const Context *cx)
{
    buffer_printf(out,
                  "BC_BASE_MAX     = %d\nBC_DIM_MAX      = %d\nBC_SCALE_MAX    = %d\n"
                  "BC_STRING_MAX   = %d\nDigits          = %ld\nDepth of calls  = %d\n",
                  INT32_MAX, BC_LAST_SUBSCRIPT, INT32_MAX, LIMIT_TEXT_BYTES, cx->max_digits,
                  BC_LIMIT_CALLS);
}

/* notice = "limits" | "warranty" */
Node *bc_parse_notice(Parser *p)
{
    const Host *host = &bc_parsing(p)->m->host;
    Buffer text = {0};
    if (parser_at(p, "limits"))
        describe_limits(&text, p->cx);
    else
        buffer_add(&text, "calx " PACKAGE_VERSION " comes with no warranty of any kind.\n");
    if (!p->skims)
        host->write(host->state, text.bytes, text.length);
    buffer_free(&text);
    return parser_statement(p, NODE_BLOCK);
}

/* Once a statement has failed, the next one takes its place. False if the text holds none. */
static inline bool parse_some_statement(Parser *p, Node *list, bool stops_at_newline)
{
    Checkpoint checkpoint = bc_checkpoint(p);
    while (!parser_add(list, parse_statement(p))) {
        bc_recover(p, &checkpoint);
        if (!bc_skip_to_statement(p, stops_at_newline))
            return false;
        checkpoint = bc_checkpoint(p);
    }
    return true;
}

/* A whole statement is followed by something that cannot follow it. */
static bool skip_surplus(Parser *p, bool stops_at_newline)
{
    Checkpoint checkpoint = bc_checkpoint(p);
    checkpoint.start = SIZE_MAX;
    parser_fail_unexpected(p, "an operator or the statement's end");
    bc_recover(p, &checkpoint);
    return bc_skip_to_statement(p, stops_at_newline);
}

Node *bc_parse_statements(Parser *p)
{
    Node *block = tree_node(p->tree, NODE_BLOCK, (Span){p->previous_end, p->previous_end});
    block->flags = NODE_AS_WRITTEN;
    for (bool is_parted = true; !parser_at(p, "}");) {
        if (p->token.kind == TOKEN_NEWLINE || parser_at(p, ";")) {
            parser_advance(p);
            is_parted = true;
        } else if ((is_parted || skip_surplus(p, false)) && parse_some_statement(p, block, false)) {
            is_parted = false;
        } else {
            return NULL;
        }
    }
    return parser_finish(p, block);
}

/* block = "{" statements "}" */
Node *bc_parse_block(Parser *p)
{
    const size_t start = p->token.span.start;
    Nest nest;
    Node *block = parser_open(p, &nest, false) ? bc_parse_statements(p) : NULL;
    if (!block || !parser_close(p, &nest, "}"))
        return NULL;
    block->span = (Span){start, p->previous_end};
    return block;
}

/*
 * line = [ statement ] { ";" [ statement ] } newline
 *
 * After an error in a statement that follows a semicolon, GNU bc looks for the next statement past
 * the end of the line. Someone at a terminal is spared that.
 */
static Node *parse_line(Parser *p)
{
    Node *line = bc_make_native(parser_node(p, NODE_NATIVE), bc_run_unit);
    bool is_parted = true, is_first = true;
    while (p->token.kind != TOKEN_NEWLINE && p->token.kind != TOKEN_END) {
        if (parser_accept(p, ";")) {
            is_parted = true;
            is_first = false;
        } else if ((is_parted || skip_surplus(p, true)) &&
                   parse_some_statement(p, line, is_first || !is_parted || p->may_redeclare)) {
            is_parted = false;
        } else {
            return NULL;
        }
    }
    return parser_finish(p, line);
}

/* What is left of a definition whose head was wrong is read as a line. */
static Node *parse_definition_or_line(Parser *p)
{
    if (!parser_at(p, "define"))
        return parse_line(p);
    const Checkpoint checkpoint = bc_checkpoint(p);
    Node *function = bc_parse_definition(p);
    if (function)
        return function;
    bc_recover(p, &checkpoint);
    return bc_skip_to_statement(p, true) ? parse_line(p) : NULL;
}

static Node *fail_unit(Parser *p, Unit *unit)
{
    /* The error is reported now, and `quit` is read again as the next unit. */
    if (unit->quits)
        p->lexer.at = p->token.span.start;
    bc_parsing(p)->forgives =
        !p->may_redeclare && unit->resumed > 0 && unit->resumed == p->previous_end;
    parser_fail(p, unit->error_span, "%s", buffer_text(&unit->message));
    p->cx->failure = unit->failure;
    buffer_free(&unit->message);
    return NULL;
}

Node *bc_parse_unit(Parser *p)
{
    Unit unit = {.p = p};
    bc_parsing(p)->unit = &unit;
    parser_advance(p);
    if (UNLIKELY(bc_parsing(p)->forgives))
        bc_forgive_start(p);
    bc_parsing(p)->forgives = false;
    while (p->token.kind == TOKEN_NEWLINE && !unit.faulty)
        parser_advance(p);
    p->previous_end = p->token.span.start;
    Node *root = p->token.kind == TOKEN_END ? NULL : parse_definition_or_line(p);
    bc_parsing(p)->unit = NULL;
    if (unit.faulty)
        return fail_unit(p, &unit);
    return unit.quits ? bc_make_native(parser_node(p, NODE_NATIVE), bc_run_halt) : root;
}
