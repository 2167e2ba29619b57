/* :help. What it says of functions comes from the table of built-ins. */
#include "base/spelling.h"
#include "cli/output.h"
#include "cli/prompt/session.h"
#include "cli/report.h"

static const struct {
    const char *name;
    const char *text;
} topics[] = {
    {"numbers",
     "42  1_000  .5  1e-3  0x1F  0o17  0b101  0x1.8p3  4 KiB  2 GB\n"
     "Integers have any size, and decimals are exact: 0.1 + 0.2 == 0.3.\n"
     "Pasted signs work too: multiplication, division, minus, pi, roots, superscripts.\n"},
    {"operators", "From tightest to loosest:\n"
                  "  f(x) a[i] a.b  n! n!! 15%     call, index, factorials, percent\n"
                  "  ^ **                          power, to the right; -2^2 is -4\n"
                  "  - + ~ !                       signs, bit flip, not\n"
                  "  as as? isa                    convert, convert or nil, test a type\n"
                  "  * / // % div mod              / is exact; // and % truncate; div, mod floor\n"
                  "  + -                           200 + 15% is 230\n"
                  "  << >>  then &  then xor  then |\n"
                  "  1..5  0..<5  10..1 by -3      ranges\n"
                  "  ??                            the right side if the left is nil\n"
                  "  < <= > >= in  then == !=      0 <= x < 10 works\n"
                  "  not  then && and  then || or  then c ? a : b\n"},
    {"statements", "x = 1; x += 2; x++; a <-> b; let c = 3; var n: UInt8 = 0\n"
                   "if x > 1 { ... } else if x < 0 { ... } else { ... }\n"
                   "for i in 1..10 { ... }; while x < 9 { ... }; break; continue\n"
                   "A line that starts with + * / ^ or % goes on from ans, the last result.\n"},
    {"functions", "f(x, y) = x^2 + y\n"
                  "fn halve(n) { steps = 0; while n > 1 { n //= 2; steps++ }; return steps }\n"
                  "Names that a function assigns are local to it.\n"},
    {"lists", "a = [1, 2, 3]; a[0]; a + [4]; d = {\"k\": 1}; d.k; d[\"z\"] ?? 0\n"
              "[k^2 for k in 1..5]; sum(1/k for k in 1..100 if k % 2 == 1)\n"
              "Assignment copies. See also :help sequences.\n"},
    {"types", "Int  Rational  Real  Bool  String  List  Dict  Range  Nil\n"
              "IntN and UIntN have N bits and fail on overflow; SWordN and WordN wrap.\n"
              "UInt8(200); Word8(300); Int16.max; 300 as? UInt8; bits(Int8(-3))\n"
              "Float16(x), Float32(x) and Float64(x) give what those formats would store.\n"},
    {"reals", "A Real is refined until every digit shown is right, so after x = sqrt(2) you\n"
              "can still ask for digits(1000). Two reals that agree to 10,000 more bits are\n"
              "taken as equal, with a warning.\n"},
    {"printing", "Integers print whole, and other numbers with 20 significant digits.\n"
                 ":digits N, :places N and :base N change that. See also :help text.\n"},
    {"dialects", ":dialect NAME evaluates by the operator rules of zing, ring, zaid, cadence or\n"
                 "s2, and :dialect calx comes back. calx-dialects(7) has the details.\n"},
};

const char *help_topic_name(size_t index)
{
    return index < COUNT_OF(topics) ? topics[index].name : NULL;
}

/* Prints words after a label, wrapped to the screen. */
static void print_word(size_t *column, const char *word)
{
    const int indent = 11;
    if (*column + 1 + strlen(word) >= output_screen().columns) {
        output_printf("\n%*s", indent, "");
        *column = (size_t)indent;
    }
    output_printf(" %s", word);
    *column += 1 + strlen(word);
}

static void start_list(size_t *column, const char *label)
{
    output_printf("%s  %-9s", *column ? "\n" : "", label);
    *column = 11;
}

static void print_command(const Command *command)
{
    output_printf("  :%s %-*s %s\n", command->name, 15 - (int)strlen(command->name),
                  command->parameter, command->help);
}

static void print_overview(Session *session)
{
    output_printf(
        "Type an expression, such as 2^100 or sqrt(2). Tab completes; Ctrl-C interrupts.\n");
    for (const Command *command = commands; command->name; command++)
        print_command(command);
    size_t column = 0;
    start_list(&column, "topics");
    for (size_t i = 0; help_topic_name(i); i++)
        print_word(&column, help_topic_name(i));
    start_list(&column, "groups");
    const char *group = "";
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(session->calx, i)); group = builtin->group, i++)
        if (strcmp(group, builtin->group) != 0)
            print_word(&column, builtin->group);
    output_printf("\n");
}

static bool print_builtins(Session *session, const char *subject)
{
    const int usage_width = 18;
    const size_t length = strcspn(subject, "(");
    bool found = false;
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(session->calx, i)); i++) {
        if (!text_equals_folded(subject, length, builtin->name) &&
            !text_equals_folded(subject, length, builtin->group))
            continue;
        const bool fits =
            MAX_OF(strlen(builtin->usage), (size_t)usage_width) + strlen(builtin->help) + 4 <=
            output_screen().columns;
        output_printf(fits ? "  %-*s  %s\n" : "  %-*s\n      %s\n", usage_width, builtin->usage,
                      builtin->help);
        found = true;
    }
    return found;
}

typedef struct {
    const char *subject;
    const char *topic; /* that covers it */
    bool shown;
} Lookup;

static void look_at_name(void *context, CalxNameKind kind, const char *name, const char *definition)
{
    Lookup *lookup = context;
    if (strcmp(name, lookup->subject) != 0)
        return;
    const bool is_operator =
        strstr(" and or not xor div mod as as? isa in by ", name) && strcmp(name, "for") != 0;
    if (definition)
        lookup->shown = output_printf("%s\n", definition);
    else if (kind != CALX_NAME_VARIABLE)
        lookup->topic = kind == CALX_NAME_TYPE                                   ? "types"
                        : is_operator                                            ? "operators"
                        : strcmp(name, "fn") == 0 || strcmp(name, "return") == 0 ? "functions"
                                                                                 : "statements";
}

static void report_unknown(Session *session, const char *subject)
{
    Spelling search = {.typed = subject, .length = strcspn(subject, "(")};
    const CalxBuiltin *builtin = NULL;
    for (size_t i = 0; (builtin = calx_builtin(session->calx, i)); i++) {
        spelling_consider(&search, builtin->name);
        spelling_consider(&search, builtin->group);
    }
    for (size_t i = 0; i < COUNT_OF(topics); i++)
        spelling_consider(&search, topics[i].name);
    for (const Command *command = commands; command->name; command++)
        spelling_consider(&search, command->name);
    const Excerpt shown = report_quote(subject);
    if (search.nearest)
        report_error("there is no help on '%s'; did you mean '%s'?", shown.text, search.nearest);
    else
        report_error("there is no help on '%s'; :help lists the topics", shown.text);
}

void help_show(Session *session, const char *subject)
{
    if (!*subject || strcmp(subject, "commands") == 0) {
        print_overview(session);
        return;
    }
    Lookup lookup = {subject, text_is_letter(*subject) || *subject == ':' ? subject : "operators",
                     false};
    calx_each_name(session->calx, look_at_name, &lookup);
    lookup.shown = lookup.shown || print_builtins(session, subject);
    for (size_t i = 0; i < COUNT_OF(topics) && !lookup.shown; i++)
        if (text_equals_folded(lookup.topic, strlen(lookup.topic), topics[i].name))
            lookup.shown = output_printf("%s", topics[i].text);
    for (const Command *command = commands; command->name && !lookup.shown; command++) {
        lookup.shown = strcmp(subject + (*subject == ':'), command->name) == 0;
        if (lookup.shown)
            print_command(command);
    }
    if (!lookup.shown)
        report_unknown(session, subject);
}
