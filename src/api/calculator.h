/* What stands behind the handle in calx.h. */
#ifndef API_CALCULATOR_H
#define API_CALCULATOR_H

#include "calx.h"
#include "dialect/dialect.h"
#include "notation/data.h"
#include "number/fixed/fixed.h"
#include "value/random.h"

enum { DETAIL_COUNT = CALX_DETAIL_BIT_PATTERN + 1 };

/* One dialect's names and values. */
typedef struct Workspace {
    const Dialect *dialect;
    Machine machine;
    bool follows_open_if; /* carried from one run to the next, for a prompt */
    const Type *follows_class;
    struct Workspace *next;
} Workspace;

typedef struct {
    CalxMessage message;
    Buffer text, source;
    Location location;
} Report;

typedef struct {
    CalxWriter *write;
    void *context;
} HostWriter;

struct Calx {
    Context cx;
    Format format;
    char *result_spec; /* or NULL */
    DataStyle data;
    DataStyle *field_styles;
    size_t field_style_count;
    Random random;
    Workspace *workspaces, *current;
    FixedType literal_type;
    bool keep_going, explain, interactive;
    long stack_bytes;

    bool uses_threads;
    bool computing;           /* the thread has the library's settings, and not the host's */
    ExponentRange host_range; /* valid while computing */

    HostWriter results, prints;
    CalxReporter *report;
    void *report_context;
    CalxFieldReader *read_field;
    void *field_context;
    CalxTally *collector; /* takes the results while it is set */

    Value last; /* the last result */
    Formatted printed;
    Buffer text, details[DETAIL_COUNT];
    Buffer assigned;   /* the place that a prompt has assigned since the last result */
    Excerpt type_name; /* of literals */
    FloatName float_name;

    Report error, warning;
    CalxBuiltin builtin;
};

static inline Machine *calculator_machine(const Calx *calx)
{
    return &calx->current->machine;
}

/* calculator.c: every call that computes stands between these two. */
ExponentRange calculator_enter(Calx *calx, Machine *m);
CalxStatus calculator_leave(Calx *calx, ExponentRange before, CalxStatus status);

/* host.c: what needs the library's settings, and no more, stands between these two. */
ExponentRange host_pause(Calx *calx);
void host_resume(Calx *calx, ExponentRange range);

/* Every call of the host's code stands between these two. */
typedef struct {
    bool interrupts_library;
    ExponentRange range;
} HostCall;

HostCall host_call_begin(Calx *calx);
void host_call_end(Calx *calx, HostCall call);

typedef struct {
    Calx *calx;
    CalxReader *read;
    void *context;
} HostReader;

SourceReader host_read; /* its state is a HostReader */
bool host_read_field(Calx *calx, size_t number, const char **text, size_t *length);
bool host_write(Calx *calx, const HostWriter *writer, const char *text, size_t length);

/* variables.c: remembers what a statement that has just run at a prompt assigned. */
void variables_note_statement(Calx *calx, const Tree *tree);

/* results.c */
Host results_host(Calx *calx);
void results_forget(Calx *calx);
bool results_deliver(Calx *calx, const Value *value, bool quoted);

/* messages.c: `source` may be NULL. */
CalxStatus messages_fail(Calx *calx, const Source *source, Span span); /* as the Context says */
CalxStatus messages_conclude(Calx *calx, bool done);                   /* with no place */
ParserWarning messages_warn;
void messages_free(Report *report);

/* run.c */
void run_start_parser(Calx *calx, Parser *p, Source *source, Tree *tree);
bool run_check_types(Calx *calx, Tree *tree);

/* fields.c */
Value fields_read(void *state, size_t number, FieldUse use);

/* statistics.c: what a row collected counts only if the row closes with CALX_OK. */
bool statistics_collect(CalxTally *tally, const Value *value);
CalxStatus statistics_close_row(CalxTally *tally, CalxStatus status);

#endif
