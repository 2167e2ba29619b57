/* Unknown names that stand where a unit or a suffix would. */
#include "eval/form.h"
#include "eval/suggest.h"
#include "notation/duration.h"
#include "notation/size.h"

/* These fit only after a number. */
static const Hint suffix_hints[] = {
    {"k", "write 5e3 for five thousand, or 5 kB or 5 KiB for a size"},
    {"m", "write min for minutes, e6 for millions, or MB or MiB for a size"},
    {"g", "write e9 for thousands of millions, or GB or GiB for a size"},
    {"thousand", "write e3, as in 5e3"},
    {"million", "write e6, as in 5e6"},
    {"billion bn", "write e9, as in 5e9"},
    {"dozen", "write * 12"},
    {"squared cubed", "write ^2 or ^3"},
    {"byte bytes", "a plain number counts bytes"},
    {"bit bits kbit mbit gbit kbps mbps gbps",
     "sizes count bytes, so write 10 MB / 8 for ten megabits"},
    {"b", "a binary number starts with 0b, and a plain number counts bytes"},
    {"p pence cents", "write the amount in whole units, as in 0.50"},
    {"cr dr", "write a sign before the amount, or none"},
    {"u l ul ll ull f", "a number needs no suffix for its type; write as in UInt32(5)"},
    {"degree degrees", "write deg, as in 30 deg"},
    {"rad radians", "angles are in radians already"},
    {"us ns", "the smallest unit of time is ms, so write as in 0.005ms"},
    {"month months year years", "these vary in length, so use days or weeks"},
    {"am pm", "write a time with 24 hours, as in 17:30"},
    {"usd eur gbp chf", "write a sign before the amount, as in $12.50, or leave it out"},
    {"km cm mm mi miles ft kg lb lbs mph", "the only units are sizes, durations and deg"},
};

/* The last character before a name, apart from spaces; `*end` is set just after it. */
static char character_before(const Machine *m, const Node *name, size_t *end)
{
    for (*end = name->span.start; *end > m->source->origin; --*end)
        if (*source_at(m->source, *end - 1) != ' ')
            return *source_at(m->source, *end - 1);
    return '\0';
}

static bool suggest_suffix(Context *cx, const Symbol *name)
{
    const TimeUnit *unit = time_unit_meant(name->name, name->length);
    const char *digits = name->name + strcspn(name->name, "0123456789");
    if (unit && !time_unit_named(name->name, name->length))
        context_advise(cx, "; the suffix is spelled %s", unit->plural);
    else if (unit)
        context_advise(cx, "; put the duration in brackets, as in (2%s)", unit->name);
    else if (*digits && name->name[name->length - 1] == 'm' && text_lower(*name->name) == 'h')
        context_advise(cx, "; minutes are spelled min, as in 1h30min");
    else if (*digits && time_unit_meant(name->name, (size_t)(digits - name->name)))
        context_advise(cx, "; a duration's parts run from large to small, as in 1h30min15s");
    else if (*digits && digits == name->name + 1 && text_lower(*name->name) == 'x')
        context_advise(cx, "; to multiply, write * or put spaces around the x");
    else if (suggest_is_digits(name->name + 1) && strchr("CP", *name->name))
        context_advise(cx, "; write n%cr(n, k)", *name->name);
    else if (suggest_is_digits(name->name + 1) && text_lower(*name->name) == 'e')
        context_advise(cx, "; an exponent touches its number, as in 1.5e3");
    else
        return suggest_hint(cx, name, suffix_hints, COUNT_OF(suffix_hints));
    return true;
}

static bool suggest_unit(Machine *m, const Node *node)
{
    const Symbol *name = node->symbol;
    size_t end = 0;
    const char before = character_before(m, node, &end);
    const SizeUnit *size = size_unit_like(name->name, name->length);
    if (before == 'n' && end >= m->source->origin + 3 && end < node->span.start &&
        strncmp(source_at(m->source, end - 3), " in", 3) == 0 && form_is_named(name))
        context_advise(m->cx, "; to convert, write 'to %s'", name->name);
    else if (strcmp(name->name, "x") == 0 && end < node->span.start && text_is_digit(before))
        context_advise(m->cx, "; to multiply, write *");
    else if (size)
        context_advise(m->cx, "; the size suffix is spelled %s, and follows a number", size->name);
    else if (before == ')' && time_unit_named(name->name, name->length))
        context_advise(m->cx, "; a suffix follows only a number, so write * 1%s", name->name);
    else if (before == '/' && text_is_among_folded(name->name, name->length,
                                                   "s sec min h hr hour day week month yr year"))
        context_advise(m->cx,
                       "; there are no rates, so leave out /%s; a duration has a number, as in 1h",
                       name->name);
    else
        return text_is_digit(before) && suggest_suffix(m->cx, name);
    return true;
}

void suggest_for_variable(Machine *m, const Node *name)
{
    if (!(m->lexicon.grammar->syntax & SYNTAX_DESK) || !suggest_unit(m, name))
        names_suggest(m, name->symbol, false);
}
