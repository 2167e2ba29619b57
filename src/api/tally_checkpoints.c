/* Whether a cell is the total of what a tally has taken in since some row. */
#include "api/fields.h"
#include "api/tally.h"
#include "base/memory.h"
#include "value/time.h"

/* du -h rounds each size up to two digits, so a total of such sizes may be out by a tenth. */
enum { ROUNDED_SIZE_PARTS = 10 };

static Tally *all_groups(CalxTally *tally)
{
    return tally->is_grouped ? &tally->overall : &tally->current->numbers;
}

static Checkpoint *checkpoint_at(CalxTally *tally, size_t index)
{
    if (index >= tally->checkpoint_count)
        tally->checkpoints = memory_resize(tally->checkpoints, (index + 1) * sizeof(Checkpoint));
    while (tally->checkpoint_count <= index)
        tally->checkpoints[tally->checkpoint_count++] = (Checkpoint){number_small(0), 0};
    return &tally->checkpoints[index];
}

void calx_tally_checkpoint(CalxTally *tally, size_t checkpoint)
{
    Calx *calx = tally->calx;
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    Checkpoint *own = checkpoint_at(tally, checkpoint);
    own->sum = number_replace(own->sum, tally_sum(&calx->cx, all_groups(tally)));
    own->count = all_groups(tally)->count;
    calculator_leave(calx, before, CALX_OK);
}

static bool is_near(Context *cx, Number sum, Number claimed, bool is_rounded)
{
    const Number slack = is_rounded ? number_divide(cx, number_abs(cx, number_copy(&claimed)),
                                                    number_small(ROUNDED_SIZE_PARTS))
                                    : number_small(0);
    const Number gap = number_abs(cx, number_subtract(cx, sum, claimed));
    int order = 0;
    const bool near = number_compare(cx, &gap, &slack, &order) && order <= 0;
    number_release(gap);
    number_release(slack);
    return near;
}

bool calx_tally_matches(CalxTally *tally, size_t checkpoint, size_t field, const char *data,
                        size_t length)
{
    Calx *calx = tally->calx;
    Context *cx = &calx->cx;
    const Checkpoint *since = checkpoint_at(tally, checkpoint);
    if (all_groups(tally)->count == since->count)
        return false;
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    DataStyle style = *fields_style(calx, field);
    const Value cell = fields_parse(calx, data, length, &style);
    const Number sum =
        number_subtract(cx, tally_sum(cx, all_groups(tally)), number_copy(&since->sum));
    const bool matches =
        is_near(cx, sum, cell.kind == VALUE_DURATION ? duration_take_seconds(cell) : cell,
                data_look(data, length).is_size);
    cx->doubt = NULL;
    calculator_leave(calx, before, CALX_OK);
    return matches;
}
