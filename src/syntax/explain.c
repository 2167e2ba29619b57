#include "syntax/explain.h"

#include "base/text.h"
#include "notation/format.h"

typedef struct {
    Buffer *out;
    const Source *source;
    Context *cx;
    bool *fits; /* the stack */
} Writer;

static void write_node(const Writer *w, const Node *node);

static void write_source(const Writer *w, size_t start, size_t end)
{
    if (start < end)
        buffer_append(w->out, source_at(w->source, start), end - start);
}

static bool has_own_brackets(const Node *node)
{
    const bool copied = node->flags & (NODE_OPAQUE | NODE_AS_WRITTEN);
    return copied || node->kind == NODE_CHAIN || node->kind == NODE_COMPARISON ||
           (node->kind >= NODE_UNARY && node->kind <= NODE_RANGE) || node->kind >= NODE_ASSIGN;
}

/* Every language's statements come out in its own words, because they are copied from the text. */
static void write_around_children(const Writer *w, const Node *node)
{
    size_t at = node->span.start;
    for (const Node *child = node->child; child; child = child->next) {
        if (node_is_variable(child) || child->span.start < at)
            continue;
        write_source(w, at, child->span.start);
        /* The statement's syntax may need the brackets that were there. */
        const bool restores = (child->flags & NODE_GROUPED) && !has_own_brackets(child);
        buffer_add(w->out, restores ? "(" : "");
        write_node(w, child);
        buffer_add(w->out, restores ? ")" : "");
        at = child->span.end;
    }
    write_source(w, at, node->span.end);
}

static void write_joined(const Writer *w, const char *spelling, const Node *operand)
{
    buffer_printf(w->out, " %s ", spelling);
    write_node(w, operand);
}

static void write_chain(const Writer *w, const Node *node)
{
    const bool nests = node->kind == NODE_CHAIN;
    buffer_repeat(w->out, '(', nests ? node->number - 1 : 1);
    write_node(w, node->child);
    for (const Node *operand = node->child->next; operand; operand = operand->next) {
        write_joined(w, operand->joiner->spelling, operand);
        if (nests || !operand->next)
            buffer_put(w->out, ')');
    }
}

static void write_items(const Writer *w, const Node *item, const char *brackets, bool paired)
{
    buffer_put(w->out, brackets[0]);
    for (bool is_key = paired; item; item = item->next, is_key = paired && !is_key) {
        write_node(w, item);
        if (item->next)
            buffer_add(w->out, is_key ? ": " : ", ");
    }
    buffer_put(w->out, brackets[1]);
}

static void write_generator(const Writer *w, const Node *node)
{
    const bool grouped = node->flags & NODE_GROUPED;
    buffer_add(w->out, grouped ? "(" : "");
    write_node(w, node->child);
    for (const Node *clause = node->child->next; clause; clause = clause->next) {
        buffer_add(w->out, clause->kind == NODE_FOR ? " " : " if ");
        write_node(w, clause);
    }
    buffer_add(w->out, grouped ? ")" : "");
}

static void write_literal(const Writer *w, const Node *node)
{
    if (!(node->flags & NODE_RAISED)) {
        write_source(w, node->literal.text.start, node->literal.text.end);
        return;
    }
    const Format plain = format_default();
    format_number(NULL, w->out, &node->literal.value, &plain);
}

static void write_name(const Writer *w, const Node *node)
{
    size_t at = node->span.start;
    while (*source_at(w->source, at) == '(' || *source_at(w->source, at) == ' ')
        at++;
    if (*source_at(w->source, at) == '$')
        buffer_put(w->out, '$');
    buffer_add(w->out, node->symbol->name);
}

/* The inside of the brackets. */
static void write_operation(const Writer *w, const Node *node)
{
    const Node *first = node->child, *second = first->next;
    const bool prefixed = node->kind != NODE_CONDITIONAL && node->op->fixity == PREFIX;
    if (prefixed)
        buffer_printf(w->out, text_is_letter(node->op->spelling[0]) ? "%s " : "%s",
                      node->op->spelling);
    write_node(w, first);
    if (node->kind == NODE_CONDITIONAL) {
        write_joined(w, "?", second);
        write_joined(w, ":", second->next);
    } else if (node->kind == NODE_CAST) {
        buffer_printf(w->out, " %s ", node->op->spelling);
        type_append_name(w->out, node->type);
    } else if (second) {
        write_joined(w, node->op->spelling, second);
        if (second->next)
            write_joined(w, "by", second->next);
    } else if (!prefixed) {
        buffer_add(w->out, node->op->spelling);
    }
}

static void write_access(const Writer *w, const Node *node)
{
    write_node(w, node->child);
    if (node->kind != NODE_INDEX)
        buffer_printf(w->out, ".%s", node->symbol->name);
    if (node->kind != NODE_MEMBER)
        write_items(w, node->child->next, node->kind == NODE_INDEX ? "[]" : "()", false);
}

static void write_node(const Writer *w, const Node *node)
{
    *w->fits = *w->fits && context_has_stack(w->cx);
    if (!*w->fits)
        return;
    if (node->flags & NODE_OPAQUE) {
        write_source(w, node->span.start, node->span.end);
        return;
    }
    if (node->flags & NODE_AS_WRITTEN) {
        write_around_children(w, node);
        return;
    }
    switch (node->kind) {
    case NODE_LITERAL:
        write_literal(w, node);
        break;
    case NODE_GLOBAL:
    case NODE_LOCAL:
    case NODE_ATTRIBUTE:
        write_name(w, node);
        break;
    case NODE_FIELD:
        buffer_printf(w->out, "$%zu", node->number);
        break;
    case NODE_CHAIN:
    case NODE_COMPARISON:
        write_chain(w, node);
        break;
    case NODE_INDEX:
    case NODE_MEMBER:
    case NODE_METHOD:
        write_access(w, node);
        break;
    case NODE_CALL:
        buffer_add(w->out, node->symbol->name);
        write_items(w, node->child, "()", false);
        break;
    case NODE_LIST:
    case NODE_DICT:
        write_items(w, node->child, node->kind == NODE_LIST ? "[]" : "{}", node->kind == NODE_DICT);
        break;
    case NODE_GENERATOR:
        write_generator(w, node);
        break;
    default: {
        const bool is_statement = node->kind == NODE_ASSIGN && node->op->level == 0;
        buffer_add(w->out, is_statement ? "" : "(");
        write_operation(w, node);
        buffer_add(w->out, is_statement ? "" : ")");
    }
    }
}

bool explain_tree(Context *cx, Buffer *out, const Tree *tree)
{
    bool fits = true;
    write_node(&(Writer){out, tree->source, cx, &fits}, tree->root);
    return fits;
}
