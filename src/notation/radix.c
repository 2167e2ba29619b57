#include "notation/radix.h"

#include "base/memory.h"
#include "base/parallel.h"

enum { WORD_DIGITS = 20 };

void radix_append_word(Buffer *out, uint64_t value, unsigned width)
{
    char digits[2 * WORD_DIGITS] = {0};
    size_t count = 0;
    do {
        digits[WORD_DIGITS - ++count] = (char)('0' + value % 10);
        value /= 10;
    } while (value != 0 || count < width);
    /* A copy of constant size compiles to a few moves. */
    memcpy(buffer_reserve(out, WORD_DIGITS), digits + WORD_DIGITS - count, WORD_DIGITS);
    out->length += count;
}

/* `value` is written with leading zeros to fill `count` digits. */
typedef struct {
    mpz_srcptr value;
    char *digits;
    size_t count;
    int base;
} Part;

static void write_plainly(const Part *part)
{
    char *text = memory_allocate(mpz_sizeinbase(part->value, part->base) + 2);
    const size_t length = strlen(mpz_get_str(text, part->base, part->value));
    memset(part->digits, '0', part->count - length);
    memcpy(part->digits + part->count - length, text, length);
    free(text);
}

/* Divides by base^count. The base's twos are shifted out, which makes the division shorter. */
static void split(mpz_t high, mpz_t low, const Part *part, size_t count)
{
    const unsigned twos = (unsigned)__builtin_ctz((unsigned)part->base);
    mpz_t scratch;
    mpz_init(scratch);
    mpz_ui_pow_ui(scratch, (unsigned)part->base >> twos, count);
    mpz_tdiv_q_2exp(high, part->value, twos * count);
    mpz_tdiv_qr(high, low, high, scratch);
    mpz_mul_2exp(low, low, twos * count);
    mpz_tdiv_r_2exp(scratch, part->value, twos * count);
    mpz_add(low, low, scratch);
    mpz_clear(scratch);
}

static void write_part(void *parts, size_t index, int cores)
{
    const Part *part = (const Part *)parts + index;
    if (cores < 2 || part->count < RADIX_PARALLEL_DIGITS) {
        write_plainly(part);
        return;
    }
    const size_t low_count = part->count / 2, high_count = part->count - low_count;
    mpz_t high, low;
    mpz_inits(high, low, NULL);
    split(high, low, part, low_count);
    Part halves[] = {
        {high, part->digits, high_count, part->base},
        {low, part->digits + high_count, low_count, part->base},
    };
    parallel_for(2, write_part, halves, cores);
    mpz_clears(high, low, NULL);
}

void radix_append(Buffer *out, mpz_srcptr z, int base)
{
    mpz_t size;
    mpz_roinit_n(size, mpz_limbs_read(z), (mp_size_t)mpz_size(z));
    size_t count = mpz_sizeinbase(size, base);
    char *digits = buffer_reserve(out, count + 1);
    if (count < RADIX_PARALLEL_DIGITS || (base & (base - 1)) == 0) {
        out->length += strlen(mpz_get_str(digits, base, size));
        return;
    }
    Part whole = {size, digits, count, base};
    write_part(&whole, 0, parallel_cores());
    /* GMP's count can be one too many. */
    if (digits[0] == '0')
        memmove(digits, digits + 1, --count);
    out->length += count;
}
