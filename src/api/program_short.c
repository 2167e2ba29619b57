#include "api/program_short.h"

#include "eval/small.h"

/* An entry can change in place only if nothing else shares it. NULL to give up. */
static Value *find_target(ShortRow *row, const Node *target)
{
    const bool is_entry = target->kind == NODE_INDEX;
    const Node *name = is_entry ? target->child : target;
    if (name->kind != NODE_GLOBAL || name->symbol->variable.constant || name->symbol->variable.type)
        return NULL;
    if (!is_entry)
        return &name->symbol->variable.value;
    return !target->type && short_find_entry(row, name, target->last) &&
                   row->dict->references == 1 && list_of(&row->dict->values)->references == 1
               ? row->entry
               : NULL;
}

static bool assign(ShortRow *row, const Node *statement)
{
    if (statement->kind != NODE_ASSIGN || !(statement->flags & NODE_SILENT))
        return false;
    const Node *change = statement->last;
    Value *target = find_target(row, statement->child);
    ShortData old, value;
    if (!target || !short_of_value(target, &old) || !short_evaluate(row, change, &value))
        return false;
    if (change->join != OP_NONE && !short_combine(change->join, &old, value))
        return false;
    value = change->join == OP_NONE ? value : old;
    *target = number_decimal(value.mantissa, value.scale);
    return true;
}

static bool change(ShortRow *row, const Node *statement)
{
    if (statement->kind != NODE_STEP)
        return assign(row, statement);
    return (statement->flags & NODE_SILENT) && statement->child->kind == NODE_GLOBAL &&
           small_step(row->program->machine, statement);
}

/* A block must have a single statement, since half of one could not be taken back. */
static bool run_if(ShortRow *row, const Node *statement)
{
    const Node *part = statement->child;
    for (bool truth = false; part && part->next; part = part->next->next) {
        if (!short_decide(row, part, &truth))
            return false;
        if (truth) {
            part = part->next;
            break;
        }
    }
    if (part && (!part->child || part->child->next || !change(row, part->child)))
        return false;
    row->program->machine->branch_taken = part != NULL;
    return true;
}

static bool has_plain_arithmetic(const Calx *calx, const Rules *rules)
{
    return rules->binary == operator_binary && rules->compound == operator_binary && !rules->own &&
           !rules->index && !calx->cx.floats && calx->cx.max_digits >= DATA_SAFE_DIGITS;
}

size_t program_run_shorts(CalxProgram *program)
{
    const Calx *calx = program->calx;
    if (!has_plain_arithmetic(calx, &program->machine->rules) || !calx->read_field ||
        calx->computing || atomic_load_explicit(&calx->cx.interrupted, memory_order_relaxed))
        return 0;
    ShortRow row = {.program = program};
    size_t done = 0;
    for (; done < program->count; done++) {
        const Node *root = program->statements[done]->root;
        if (!(root->kind == NODE_IF ? run_if(&row, root) : change(&row, root)))
            break;
    }
    return done;
}
