#include "builtin/desk.h"
#include "eval/print.h"
#include "eval/sequence.h"
#include "value/list.h"
#include "value/string.h"

static bool require_strings(const Call *call, size_t from)
{
    while (from < call->count && call_require(call, from, VALUE_STRING, "a String"))
        from++;
    return from == call->count;
}

static Value ord(const Call *call)
{
    if (!require_strings(call, 0))
        return value_failure();
    const String *text = string_of(call->args);
    if (text->characters != 1)
        return number_fail(call->cx, "ord takes one character, not %zu", text->characters);
    uint32_t character = 0;
    text_decode(text->bytes, text->length, &character);
    return number_small(character);
}

static Value chr(const Call *call)
{
    return string_of_code(call->cx, call->args);
}

/* The pieces of a text between its separators. */
typedef struct {
    const char *at, *end; /* `at` is NULL after the last piece */
    const String *separator;
} Pieces;

static bool start_pieces(const Call *call, Pieces *pieces)
{
    if (!require_strings(call, 0))
        return false;
    const String *text = string_of(call->args);
    const String *separator = call->count > 1 ? string_of(&call->args[1]) : NULL;
    *pieces = (Pieces){text->bytes, text->bytes + text->length, separator};
    return !separator || separator->length > 0 ||
           context_fail(call->cx, "%s cannot look for empty text; list(text) gives the characters",
                        call->builtin->name);
}

/* Moves past the piece at hand, and gives its length. With no separator, any blank is one. */
static size_t take_piece(Pieces *pieces)
{
    const char *start = pieces->at, *found = start;
    const String *separator = pieces->separator;
    if (separator)
        found = memmem(start, (size_t)(pieces->end - start), separator->bytes, separator->length);
    else
        while (found < pieces->end && !(*found && strchr(" \t\r\n", *found)))
            found++;
    const bool is_last = !found || found == pieces->end;
    pieces->at = is_last ? NULL : found + (separator ? separator->length : 1);
    return (size_t)((is_last ? pieces->end : found) - start);
}

static Value split(const Call *call)
{
    Pieces pieces;
    if (!start_pieces(call, &pieces))
        return value_failure();
    Value list = list_new(0);
    for (const char *start = NULL; (start = pieces.at);) {
        const size_t length = take_piece(&pieces);
        if (!context_poll(call->cx) || ((length > 0 || pieces.separator) &&
                                        !list_append(call->cx, &list, string_new(start, length))))
            return value_replace(list, value_failure());
    }
    return list;
}

static Value replace(const Call *call)
{
    Pieces pieces;
    if (!start_pieces(call, &pieces))
        return value_failure();
    const String *new = string_of(&call->args[2]);
    Buffer out = {0};
    bool fits = true;
    for (const char *start = NULL; fits && (start = pieces.at);) {
        buffer_append(&out, start, take_piece(&pieces));
        fits = context_poll(call->cx) && string_may_hold(call->cx, out.length + new->length);
        if (fits && pieces.at)
            buffer_append(&out, new->bytes, new->length);
    }
    return print_take(call->cx, &out, fits ? FORMAT_EXACT : FORMAT_FAILED);
}

typedef struct {
    Buffer text;
    const String *separator;
    bool started;
} Joining;

static Flow join_item(Machine *m, Value item, void *state)
{
    Joining *joining = state;
    if (joining->started && joining->separator)
        buffer_append(&joining->text, joining->separator->bytes, joining->separator->length);
    joining->started = true;
    const bool done = print_may_go_on(m, &joining->text) &&
                      print_value(m, &joining->text, &item, false) != FORMAT_FAILED;
    value_release(item);
    return done ? FLOW_NEXT : FLOW_FAILED;
}

static Value join(const Call *call)
{
    if (!require_strings(call, 1))
        return value_failure();
    Joining joining = {.separator = call->count > 1 ? string_of(&call->args[1]) : NULL};
    const Flow flow = sequence_each(call->m, call->args, join_item, &joining);
    return print_take(call->cx, &joining.text, flow == FLOW_FAILED ? FORMAT_FAILED : FORMAT_EXACT);
}

const Builtin builtin_strings[] = {
    BUILTIN("ord", "(character)", 1, 1, 0, ord, "Gives the Unicode number of a character.",
            "ord(\"A\")", "65"),
    BUILTIN("chr", "(n)", 1, 1, BUILTIN_NUMERIC, chr,
            "Gives the character whose Unicode number is n.", "chr(97)", "a"),
    BUILTIN("split", "(text[, separator])", 1, 2, 0, split,
            "Cuts the text at each separator, and gives the list of pieces. With no separator, it "
            "gives the words between blanks.",
            "split(\"a,b,,c\", \",\")", "[\"a\", \"b\", \"\", \"c\"]"),
    BUILTIN("join", "(items[, separator])", 1, 2, BUILTIN_ITERATES, join,
            "Makes one text of the items as they would print, with the separator between them.",
            "join(1..3, \" + \")", "1 + 2 + 3"),
    BUILTIN("replace", "(text, old, new)", 3, 3, 0, replace,
            "Gives the text with new in every place where old stands.",
            "replace(\"1 kg\", \" kg\", \"\")", "1"),
    {0},
};
