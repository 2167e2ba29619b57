/* The functions that are keywords, and those of the -l library. */
#include "base/memory.h"
#include "dialect/bc/rules/rules.h"

enum { LIBRARY_SCALE = 20, GENERATOR_BYTES = 128 };

/* What the C library's random() keeps, as it does when it has been given no seed. */
struct Generator {
    struct random_data data;
    char state[GENERATOR_BYTES];
};

static Decimals *decimals_of(const Call *call)
{
    return &bc_of(call->m)->decimals;
}

static Value length(const Call *call)
{
    return number_small(decimal_length(decimals_of(call), call->args));
}

static Value scale(const Call *call)
{
    return number_small(decimal_scale(call->args));
}

static Value square_root(const Call *call)
{
    return decimal_sqrt(decimals_of(call), call->args);
}

static Value next_random(const Call *call)
{
    struct Generator **generator = &bc_of(call->m)->generator;
    if (!*generator) {
        *generator = memory_zeroed(1, sizeof **generator);
        initstate_r(1, (*generator)->state, GENERATOR_BYTES, &(*generator)->data);
    }
    int32_t number = 0;
    random_r(&(*generator)->data, &number);
    return number_small(number);
}

static Value sine(const Call *call)
{
    return decimal_sin(decimals_of(call), call->args);
}

static Value cosine(const Call *call)
{
    return decimal_cos(decimals_of(call), call->args);
}

static Value arctangent(const Call *call)
{
    return decimal_atan(decimals_of(call), call->args);
}

static Value logarithm(const Call *call)
{
    return decimal_ln(decimals_of(call), call->args);
}

static Value exponential(const Call *call)
{
    return decimal_exp(decimals_of(call), call->args);
}

static Value bessel(const Call *call)
{
    return decimal_bessel(decimals_of(call), &call->args[0], &call->args[1]);
}

const Builtin bc_functions[] = {
    BUILTIN("length", "(x)", 1, 1, 0, length,
            "Counts the digits of x, without the zeros that lead its integer part.",
            "length(12.50)", "4"),
    BUILTIN("scale", "(x)", 1, 1, 0, scale, "Counts the digits of x after the point.",
            "scale(12.50)", "2"),
    BUILTIN("sqrt", "(x)", 1, 1, 0, square_root,
            "Gives the square root, cut at scale or at the scale of x, whichever is larger.",
            "scale = 4; sqrt(2)", "1.4142"),
    BUILTIN("read", "()", 0, 0, 0, bc_read,
            "Takes the next number from standard input, in the input base.",
            "define twice() { return 2 * read() }", ""),
    BUILTIN("random", "()", 0, 0, 0, next_random,
            "Gives the next of a fixed series of numbers from 0 to 2147483647.", "random()",
            "1804289383"),
    {0},
};

const Builtin bc_library[] = {
    BUILTIN("s", "(x)", 1, 1, 0, sine, "Gives the sine of x radians.", "s(1)",
            ".84147098480789650665"),
    BUILTIN("c", "(x)", 1, 1, 0, cosine, "Gives the cosine of x radians.", "c(1)",
            ".54030230586813971740"),
    BUILTIN("a", "(x)", 1, 1, 0, arctangent, "Gives the arctangent of x in radians.", "4 * a(1)",
            "3.14159265358979323844"),
    BUILTIN("l", "(x)", 1, 1, 0, logarithm, "Gives the natural logarithm of x.", "l(2)",
            ".69314718055994530941"),
    BUILTIN("e", "(x)", 1, 1, 0, exponential, "Raises e to the power x.", "e(1)",
            "2.71828182845904523536"),
    BUILTIN("j", "(n, x)", 2, 2, 0, bessel, "Gives the Bessel function of integer order n at x.",
            "j(1, 1)", ".44005058574493351595"),
    {0},
};

void bc_load_library(Bc *bc)
{
    static const BuiltinGroup groups[] = {{.name = "the option -l", .rows = bc_library}, {0}};
    bc->m->library = groups;
    for (const Builtin *row = bc_library; row->name; row++) {
        Symbol *name = symbol_named(&bc->m->symbols, row->name);
        tree_delete(name->function);
        name->function = NULL;
        name->static_type = NULL;
        name->builtin = row;
    }
    bc->decimals.scale = LIBRARY_SCALE;
}
