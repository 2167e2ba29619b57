#include "number/total.h"

/* Once the total is a real, exact terms join it a few at a time, which keeps its recipe short. */
enum { BATCH_LIMBS = 8 };

static void start(Total *total, NumberBinary *combine, int64_t identity)
{
    total->combine = combine;
    total->count = 1;
    total->parts[0] = number_small(identity);
}

void total_start_sum(Total *total)
{
    start(total, number_add, 0);
}

void total_start_product(Total *total)
{
    start(total, number_multiply, 1);
}

static size_t denominator_limbs(const Number *x)
{
    return x->kind == NUMBER_FRACTION ? mpz_size(mpq_denref(x->fraction->q)) : 1;
}

static size_t limbs(const Number *x)
{
    if (x->kind == NUMBER_FRACTION)
        return mpz_size(mpq_numref(x->fraction->q)) + denominator_limbs(x);
    return x->kind == NUMBER_BIG ? mpz_size(x->big->z) : 1 + (x->kind == NUMBER_RATIO);
}

/* Only exact numbers gain from a tree. How a fixed width overflows or a float rounds depends on the
 * order. */
static bool keeps_order(const Number *x)
{
    return number_is_real(x) || number_is_fixed(x) || number_is_float(x) || number_is_off_line(x);
}

static void fold_from_left(Context *cx, Total *total)
{
    for (size_t i = 1; i < total->count; i++)
        total->parts[0] = total->combine(cx, total->parts[0], total->parts[i]);
    total->count = 1;
}

/* A merge out of order must not turn into a Real what would have stayed exact in order. */
static bool may_merge(const Context *cx, const Number *a, const Number *b)
{
    return (denominator_limbs(a) + denominator_limbs(b)) * 20 <= (size_t)cx->max_fraction;
}

bool total_add(Context *cx, Total *total, Number term)
{
    Number *parts = total->parts;
    parts[total->count++] = term;
    const bool batch_is_full = number_is_real(parts) && limbs(&parts[1]) > BATCH_LIMBS;
    if (keeps_order(&term) || number_is_fixed(parts) || number_is_float(parts) || batch_is_full ||
        total->count == TOTAL_DEPTH)
        fold_from_left(cx, total);
    while (total->count > 1) {
        Number *left = &parts[total->count - 2], *right = left + 1;
        if (number_is_real(left) || limbs(left) > 2 * limbs(right))
            break;
        if (may_merge(cx, left, right)) {
            *left = total->combine(cx, *left, *right);
            total->count--;
        } else {
            fold_from_left(cx, total);
        }
    }
    return !number_failed(&parts[total->count - 1]);
}

Number total_result(Context *cx, Total *total)
{
    for (Number *last = &total->parts[total->count - 1];
         total->count > 2 && may_merge(cx, last - 1, last); last--, total->count--)
        last[-1] = total->combine(cx, last[-1], *last);
    fold_from_left(cx, total);
    return number_copy(&total->parts[0]);
}

void total_free(Total *total)
{
    while (total->count > 0)
        number_release(total->parts[--total->count]);
}
