/* Numbers that the module defines: roots and integrals. Each keeps its best enclosure so far. */
#include "flint/module/curve.h"

static void destroy(Defined *defined)
{
    Definition *definition = (Definition *)defined;
    if (definition->clear)
        definition->clear(definition);
    curve_release(definition->curve);
    acb_clear(definition->value);
    flint_free(definition);
}

void *definition_new(size_t size, Curve *curve, void (*refine)(Definition *, slong))
{
    Definition *definition = flint_calloc(1, size);
    definition->shared = (Defined){.references = 1, .destroy = destroy};
    definition->refine = refine;
    definition->curve = curve ? curve_copy(curve) : NULL;
    acb_init(definition->value);
    return definition;
}

void defined_enclose(arb_t result, Defined *defined, Part part, slong precision)
{
    Definition *definition = (Definition *)defined;
    if (precision > definition->precision) {
        definition->refine(definition, precision);
        if (!definition->curve || !*definition->curve->stop)
            definition->precision = precision;
    }
    arb_set(result, part == PART_IMAGINARY ? acb_imagref(definition->value)
                                           : acb_realref(definition->value));
}

const FlintCalculus module_calculus = {
    .curve_new = curve_new,
    .curve_release = curve_release,
    .bounds = curve_bounds,
    .examine = root_examine,
    .root = root_define,
    .algebraic_roots = algebraic_roots,
    .simple_roots = simple_roots,
    .integral = integral_define,
};
