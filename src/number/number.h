/*
 * A number: two machine words, the second of which points to the heap only when it must.
 *
 * Ownership, here and for every Value: passing one by value hands it over, passing a const pointer
 * lends it, and whatever a function returns belongs to the caller.
 *
 * A function that fails returns NUMBER_FAILED and leaves the reason in the Context. Arithmetic
 * passes a failed operand through, so a formula needs one check, at its end.
 */
#ifndef NUMBER_NUMBER_H
#define NUMBER_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

#include "number/context.h"

/* Kinds with KIND_HEAP point to an object that starts with its reference count. */
enum { KIND_HEAP = 0x80, KIND_NOT_NUMBER = 0x40, KIND_OFF_LINE = 0x20 };

typedef enum {
    NUMBER_SMALL,   /* an Int in `small` */
    NUMBER_DECIMAL, /* `small` / 10^`scale`, with no trailing zero */
    NUMBER_WORD,    /* a fixed width up to 64, sign-extended if signed */
    NUMBER_FLOAT,   /* a value of the FloatType in `type`, held in `floating` */
    NUMBER_RATIO,   /* `numerator` / `word` in lowest terms, unless it is one of the first two */
    NUMBER_BIG = KIND_HEAP, /* an Int outside int64_t */
    NUMBER_WIDE,            /* a fixed width over 64, in `big` */
    NUMBER_FRACTION,        /* any other exact number */
    NUMBER_LONG_FLOAT,      /* one that no double can hold, in `fraction` */
    NUMBER_REAL,
    NUMBER_FAILED = KIND_NOT_NUMBER,

    /*
     * These two are no point of the real line. Only the operators and the functions of analysis
     * take them, so to all other code they are not numbers.
     */
    NUMBER_COMPLEX = KIND_HEAP | KIND_NOT_NUMBER | KIND_OFF_LINE,
    NUMBER_VARYING, /* an expression in an unknown, whose recipe is in `real` */
} NumberKind;

typedef struct {
    size_t references;
    mpz_t z;
} Big;

typedef struct {
    size_t references;
    mpq_t q;
} Fraction;

typedef struct {
    uint8_t kind;
    uint8_t mark; /* the dialect's to use; arithmetic ignores it */
    uint16_t scale;
    union {
        uint32_t type; /* a FixedType or a FloatType, for the kinds that have one */
        int32_t numerator;
    };
    union {
        int64_t small;
        uint64_t word;
        double floating;
        Big *big;
        Fraction *fraction;
        Real *real;
        struct Complex *complex;
        size_t *references;
        const void *pointer;
        void *object;
    };
} Number;

/* Both parts are on the real line or vary, and the second is not zero. */
typedef struct Complex {
    size_t references;
    Number re, im;
} Complex;

enum { DECIMAL_MAX_SCALE = 18 };
extern const int64_t powers_of_ten[DECIMAL_MAX_SCALE + 1];

static inline Number number_small(int64_t value)
{
    return (Number){.kind = NUMBER_SMALL, .small = value};
}

static inline Number number_failure(void)
{
    return (Number){.kind = NUMBER_FAILED};
}

static inline bool number_failed(const Number *x)
{
    return UNLIKELY(x->kind == NUMBER_FAILED);
}

/* An Int or a decimal that lives in the Number itself. */
static inline bool number_is_short(const Number *x)
{
    return x->kind <= NUMBER_DECIMAL;
}

static inline bool number_is_int(const Number *x)
{
    return x->kind == NUMBER_SMALL || x->kind == NUMBER_BIG;
}

static inline bool number_is_fixed(const Number *x)
{
    return x->kind == NUMBER_WORD || x->kind == NUMBER_WIDE;
}

static inline bool number_is_integer(const Number *x)
{
    return number_is_int(x) || number_is_fixed(x);
}

/* An exact number that is neither an integer nor a short decimal. */
static inline bool number_is_fraction(const Number *x)
{
    return x->kind == NUMBER_RATIO || x->kind == NUMBER_FRACTION;
}

static inline bool number_is_real(const Number *x)
{
    return x->kind == NUMBER_REAL;
}

static inline bool number_is_float(const Number *x)
{
    return x->kind == NUMBER_FLOAT || x->kind == NUMBER_LONG_FLOAT;
}

static inline bool number_is_complex(const Number *x)
{
    return x->kind == NUMBER_COMPLEX;
}

static inline bool number_varies(const Number *x)
{
    return x->kind == NUMBER_VARYING;
}

static inline bool number_is_off_line(const Number *x)
{
    return UNLIKELY(x->kind & KIND_OFF_LINE);
}

/* Whether the arithmetic operators take it. */
static inline bool number_is_operand(const Number *x)
{
    return !(x->kind & KIND_NOT_NUMBER) || number_is_off_line(x);
}

static inline Number number_copy(const Number *x)
{
    if (x->kind & KIND_HEAP)
        ++*x->references;
    return *x;
}

void number_destroy(Number x);

static inline void number_release(Number x)
{
    if ((x.kind & KIND_HEAP) && --*x.references == 0)
        number_destroy(x);
}

/* Records the reason and returns the failed number. */
PRINTF_LIKE(2, 3) Number number_fail(Context *cx, const char *format, ...);

/* These release the operands and return `result`: the usual end of an operation. */
static inline Number number_replace(Number x, Number result)
{
    number_release(x);
    return result;
}

static inline Number number_replace_both(Number a, Number b, Number result)
{
    number_release(a);
    number_release(b);
    return result;
}

/* `mantissa` / 10^`scale`, for a scale up to DECIMAL_MAX_SCALE. */
static inline Number number_decimal(int64_t mantissa, unsigned scale)
{
    while (scale > 0 && mantissa % 10 == 0) {
        mantissa /= 10;
        scale--;
    }
    return (Number){
        .kind = scale ? NUMBER_DECIMAL : NUMBER_SMALL, .scale = (uint16_t)scale, .small = mantissa};
}

Number number_from_int128(int128 value);
Number number_from_mpz(mpz_srcptr z);

/* These clear their GMP operand, and give the smallest form that holds it. */
Number number_wrap_mpz(mpz_t z); /* for a value known to be within the size limit */
Number number_wrap_mpq(mpq_t q); /* likewise, and never a Real */
Number number_take_mpz(Context *cx, mpz_t z);
Number number_take_mpq(Context *cx, mpq_t q);

/* Storage that lets GMP read a word-sized number without allocating. */
typedef struct {
    mp_limb_t limbs[19]; /* two, or what the longest double needs */
    mpq_t q;
} View;

mpz_srcptr number_mpz(const Number *integer, View *view);
mpq_srcptr number_mpq(const Number *exact, View *view);

/* The same value with no fixed width, no float format and no mark. */
Number number_plain(Number x);

int number_exact_sign(const Number *exact);

/* Whether an integer lies in [least, most]; if so, stores it. */
bool number_to_long(const Number *x, long least, long most, long *value);

#endif
