/* The names and ranges of fixed-width types, and conversion into them. */
#include <stdio.h>
#include <string.h>

#include "base/limits.h"
#include "base/memory.h"
#include "base/text.h"
#include "number/arithmetic.h"
#include "number/describe.h"
#include "number/fixed/fixed.h"

/* Indexed by the two flags. */
static const char *const families[] = {"UInt", "Int", "Word", "SWord"};

FixedName fixed_name(FixedType type)
{
    FixedName name;
    snprintf(name.text, sizeof name.text, "%s%u", families[type / FIXED_SIGNED % 4],
             fixed_width(type));
    return name;
}

FixedType fixed_type_named(const char *name, size_t length)
{
    size_t letters = 0;
    while (letters < length && text_is_letter(name[letters]))
        letters++;
    unsigned width = 0;
    for (size_t i = letters; i < length; i++) {
        if (!text_is_digit(name[i]) || name[letters] == '0' || width > LIMIT_WIDTH)
            return 0;
        width = 10 * width + (unsigned)(name[i] - '0');
    }
    for (unsigned family = 0; family < COUNT_OF(families); family++)
        if (width > 0 && width <= LIMIT_WIDTH &&
            text_equals_folded(name, letters, families[family]))
            return family * FIXED_SIGNED | width;
    return 0;
}

Number fixed_from_word(uint64_t bits, FixedType type)
{
    const unsigned spare = 64 - fixed_width(type);
    bits <<= spare;
    return (Number){
        .kind = NUMBER_WORD,
        .type = type,
        .word = fixed_is_signed(type) ? (uint64_t)((int64_t)bits >> spare) : bits >> spare,
    };
}

Number fixed_from_mpz(mpz_t z, FixedType type)
{
    const unsigned width = fixed_width(type);
    mpz_fdiv_r_2exp(z, z, width);
    if (width <= 64) {
        const uint64_t bits = mpz_get_ui(z);
        mpz_clear(z);
        return fixed_from_word(bits, type);
    }
    if (fixed_is_signed(type) && mpz_tstbit(z, width - 1))
        mpz_cdiv_r_2exp(z, z, width);
    Big *big = memory_allocate(sizeof *big);
    big->references = 1;
    *big->z = *z;
    return (Number){.kind = NUMBER_WIDE, .type = type, .big = big};
}

/* The smallest value, plus `offset`, wrapped. */
static Number beside_smallest(FixedType type, long offset)
{
    mpz_t z;
    mpz_init_set_si(z, offset);
    if (fixed_is_signed(type))
        mpz_combit(z, fixed_width(type) - 1);
    return fixed_from_mpz(z, type);
}

Number fixed_smallest(FixedType type)
{
    return beside_smallest(type, 0);
}

Number fixed_largest(FixedType type)
{
    return beside_smallest(type, -1);
}

bool fixed_holds(FixedType type, const Number *integer)
{
    View view;
    const mpz_srcptr z = number_mpz(integer, &view);
    const size_t room = fixed_width(type) - fixed_is_signed(type);
    if (mpz_sgn(z) >= 0)
        return mpz_sgn(z) == 0 || mpz_sizeinbase(z, 2) <= room;
    /* A negative number fits when only ones stand above the room for its size. */
    return fixed_is_signed(type) && mpz_scan0(z, room) == ~(mp_bitcnt_t)0;
}

Number fixed_fail_overflow(Context *cx, const char *result, FixedType type)
{
    const unsigned room = fixed_width(type) - fixed_is_signed(type);
    context_fail(cx, "overflow: %s does not fit in %s ", result, fixed_name(type).text);
    if (room <= 64) {
        const Number least = fixed_smallest(type), most = fixed_largest(type);
        context_advise(cx, "(%s to %s)", describe_number(cx, &least).text,
                       describe_number(cx, &most).text);
        number_release(least);
        number_release(most);
    } else if (fixed_is_signed(type)) {
        context_advise(cx, "(-2^%u to 2^%u - 1)", room, room);
    } else {
        context_advise(cx, "(0 to 2^%u - 1)", room);
    }
    if (!fixed_wraps(type) && !(fixed_is_signed(type) && cx->lacks_signed_words))
        context_advise(cx, "; %s wraps around instead", fixed_name(type | FIXED_WRAPS).text);
    return number_failure();
}

Number fixed_convert(Context *cx, Number x, FixedType type)
{
    x = number_round(cx, x, ROUND_TO_ZERO);
    if (number_failed(&x))
        return x;
    Number result;
    if (!fixed_wraps(type) && !fixed_holds(type, &x)) {
        result = fixed_fail_overflow(cx, describe_number(cx, &x).text, type);
    } else if (!(x.kind & KIND_HEAP) && fixed_width(type) <= 64) {
        result = fixed_from_word(x.word, type);
    } else {
        View view;
        mpz_t z;
        mpz_init_set(z, number_mpz(&x, &view));
        result = fixed_from_mpz(z, type);
    }
    number_release(x);
    return result;
}

Number fixed_saturate(Context *cx, Number x, FixedType type)
{
    int sign = 0, order = 0;
    if (!number_sign(cx, &x, &sign))
        return number_replace(x, number_failure());
    const Number bound = sign < 0 ? fixed_smallest(type) : fixed_largest(type);
    if (!number_compare(cx, &x, &bound, &order))
        return number_replace_both(x, bound, number_failure());
    const bool beyond = order == sign;
    number_release(beyond ? x : bound);
    return beyond ? bound : fixed_convert(cx, x, type);
}

void fixed_pattern(mpz_t bits, const Number *x)
{
    View view;
    mpz_init(bits);
    mpz_fdiv_r_2exp(bits, number_mpz(x, &view), fixed_width(x->type));
}
