/* Adding data, and the values of a program, to tallies. */
#include "api/tally.h"

#include "api/fields.h"
#include "base/memory.h"
#include "notation/data_short.h"
#include "value/list.h"
#include "value/time.h"

static void add_groups(CalxTally *tally, size_t count)
{
    const unsigned parts = TALLY_SUM | (tally->keeps & CALX_KEEP_EXTREMES ? TALLY_EXTREMES : 0U) |
                           (tally->keeps & CALX_KEEP_SQUARES ? TALLY_SQUARES : 0U);
    tally->groups = memory_grow(tally->groups, &tally->group_capacity, count, sizeof(Group));
    for (; tally->group_count < count; tally->group_count++) {
        tally->groups[tally->group_count] = (Group){.items = value_none()};
        tally_start(&tally->groups[tally->group_count].numbers, parts);
    }
}

CalxTally *calx_tally_new_keeping(Calx *calx, unsigned keeps)
{
    CalxTally *tally = memory_allocate(sizeof *tally);
    *tally = (CalxTally){.calx = calx, .keeps = keeps, .row = list_new(0)};
    tally_start(&tally->overall, TALLY_SUM);
    add_groups(tally, 1);
    tally->current = tally->groups;
    return tally;
}

CalxTally *calx_tally_new(Calx *calx, bool sum_only)
{
    return calx_tally_new_keeping(calx, sum_only ? 0 : CALX_KEEP_EXTREMES | CALX_KEEP_SQUARES);
}

void calx_tally_free(CalxTally *tally)
{
    if (!tally)
        return;
    for (size_t i = 0; i < tally->group_count; i++) {
        tally_free(&tally->groups[i].numbers);
        value_release(tally->groups[i].items);
    }
    for (size_t i = 0; i < tally->checkpoint_count; i++)
        number_release(tally->checkpoints[i].sum);
    tally_free(&tally->overall);
    value_release(tally->row);
    free(tally->checkpoints);
    free(tally->groups);
    free(tally);
}

void calx_tally_select(CalxTally *tally, size_t group)
{
    if (UNLIKELY(group >= tally->group_count))
        add_groups(tally, group + 1);
    tally->current = &tally->groups[group];
    tally->is_grouped = true;
}

static bool keep_item(Context *cx, Group *group, const Number *x)
{
    if (group->items.kind == VALUE_NONE)
        group->items = list_new(1);
    group->is_sorted = false;
    return list_append(cx, &group->items, number_copy(x));
}

static Value fail_mixed(CalxTally *tally, Value value)
{
    Context *cx = &tally->calx->cx;
    context_fail(cx, "%s cannot be added to %s",
                 tally->of_durations ? "a plain number" : "a duration",
                 tally->of_durations ? "durations" : "plain numbers");
    cx->failure = FAILURE_BAD_FIELD;
    return value_replace(value, value_failure());
}

/* Zero is the same in any unit. */
static Number number_for(CalxTally *tally, Value value)
{
    const bool is_duration = value.kind == VALUE_DURATION;
    if (value_failed(&value) || (value.kind == NUMBER_SMALL && value.small == 0))
        return value;
    if (tally->has_values && is_duration != tally->of_durations)
        return fail_mixed(tally, value);
    tally->has_values = true;
    tally->of_durations = is_duration;
    tally->has_others |= is_duration || !number_is_short(&value);
    tally->takes_shorts = !is_duration && (tally->keeps == 0 || !tally->has_others);
    return is_duration ? duration_take_seconds(value) : value;
}

static bool add_value(CalxTally *tally, Value value)
{
    Context *cx = &tally->calx->cx;
    const Number x = number_for(tally, value);
    if (number_failed(&x))
        return false;
    const bool added = (!(tally->keeps & CALX_KEEP_ITEMS) || keep_item(cx, tally->current, &x)) &&
                       (!tally->is_grouped || tally_add(cx, &tally->overall, number_copy(&x))) &&
                       tally_add(cx, &tally->current->numbers, number_copy(&x));
    number_release(x);
    return added;
}

bool statistics_collect(CalxTally *tally, const Value *value)
{
    Calx *calx = tally->calx;
    if (!value_is_number(value) && value->kind != VALUE_DURATION)
        return context_fail(&calx->cx, "only numbers and durations can be summed, not %s",
                            machine_type_of(calculator_machine(calx), value).text);
    return list_append(&calx->cx, &tally->row, value_copy(value));
}

CalxStatus statistics_close_row(CalxTally *tally, CalxStatus status)
{
    List *row = list_for_writing(&tally->row);
    for (size_t i = 0; i < row->count; i++) {
        if (status == CALX_OK)
            status = messages_conclude(tally->calx, add_value(tally, row->items[i]));
        else
            value_release(row->items[i]);
    }
    row->count = 0;
    return status;
}

OUT_OF_LINE static CalxStatus add_any(CalxTally *tally, const char *data, size_t length,
                                      DataStyle *style)
{
    Calx *calx = tally->calx;
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    const bool added = add_value(tally, fields_parse(calx, data, length, style));
    return calculator_leave(calx, before, messages_conclude(calx, added));
}

static ALWAYS_INLINE bool add_short(CalxTally *tally, ShortData found)
{
    if (!tally_add_short(&tally->current->numbers, found.mantissa, found.scale))
        return false;
    if (tally->is_grouped && !tally_add_short(&tally->overall, found.mantissa, found.scale))
        tally_add(&tally->calx->cx, &tally->overall, number_decimal(found.mantissa, found.scale));
    return true;
}

static ALWAYS_INLINE CalxStatus add_data(CalxTally *tally, const char *data, size_t length,
                                         DataStyle *style)
{
    ShortData found;
    if (!tally->takes_shorts || !data_read_short(data, length, style, &found))
        return add_any(tally, data, length, style);
    if (tally->keeps)
        return messages_conclude(tally->calx,
                                 add_value(tally, number_decimal(found.mantissa, found.scale)));
    return add_short(tally, found) ? CALX_OK : add_any(tally, data, length, style);
}

CalxStatus calx_tally_add(CalxTally *tally, const char *data, size_t length)
{
    return add_data(tally, data, length, &tally->calx->data);
}

CalxStatus calx_tally_add_cell(CalxTally *tally, size_t field, const char *data, size_t length)
{
    return add_data(tally, data, length, fields_style(tally->calx, field));
}

typedef struct {
    int128 by_scale[DECIMAL_MAX_SCALE + 1];
    size_t count;
} LineSums;

/* It stands apart from its callers, so that the loop has the registers to itself. */
OUT_OF_LINE static const char *sum_lines(LineSums *sums, const char *at, const char *end,
                                         DataStyle style)
{
    size_t count = 0;
    ShortData found;
    for (const char *next = NULL; (next = data_read_line(at, end, &style, &found)); at = next) {
        sums->by_scale[found.scale] += found.mantissa;
        count++;
    }
    sums->count = count;
    return at;
}

static void add_line_sums(CalxTally *tally, const LineSums *sums)
{
    Context *cx = &tally->calx->cx;
    const int64_t count = tally->current->numbers.count + (int64_t)sums->count;
    for (unsigned scale = 0; scale <= DECIMAL_MAX_SCALE; scale++)
        if (sums->by_scale[scale] != 0)
            add_value(tally, number_multiply(cx, number_from_int128(sums->by_scale[scale]),
                                             number_decimal(1, scale)));
    tally->current->numbers.count = count;
}

/* The lines are cells of field 1, if that has been given a mark of its own. */
size_t calx_tally_add_lines(CalxTally *tally, const char *text, size_t length, size_t *lines)
{
    Calx *calx = tally->calx;
    const bool is_cell = calx->field_style_count > 1 && calx->field_styles[1].is_inferred;
    const DataStyle *style = is_cell ? &calx->field_styles[1] : &calx->data;
    *lines = 0;
    if (tally->keeps || tally->of_durations || tally->is_grouped ||
        calx->cx.max_digits < DATA_SAFE_DIGITS ||
        !data_read_line(text, text + length, style, &(ShortData){0}))
        return 0;
    LineSums sums = {0};
    const char *stop = sum_lines(&sums, text, text + length, *style);
    const ExponentRange before = calculator_enter(calx, calculator_machine(calx));
    add_line_sums(tally, &sums);
    calculator_leave(calx, before, CALX_OK);
    *lines = sums.count;
    return (size_t)(stop - text);
}
