/* Errors and warnings, on their way to the host. */
#include "api/calculator.h"

static void send(Calx *calx, Report *report, CalxStatus status, const char *text,
                 const Source *source, Span span)
{
    report->text.length = report->source.length = 0;
    buffer_add(&report->text, text);
    report->message =
        (CalxMessage){.status = status, .text = buffer_text(&report->text), .excerpt = ""};
    if (source) {
        Location *location = &report->location;
        source_locate(source, span, location);
        text_append_visible(&report->source, source->name, strlen(source->name));
        report->message = (CalxMessage){
            status,
            report->text.bytes,
            buffer_text(&report->source),
            location->line,
            location->column,
            location->excerpt.bytes,
            location->mark_start,
            location->mark_end,
        };
    }
    if (!calx->report || status == CALX_STOPPED)
        return;
    const HostCall call = host_call_begin(calx);
    calx->report(calx->report_context, &report->message);
    host_call_end(calx, call);
}

CalxStatus messages_fail(Calx *calx, const Source *source, Span span)
{
    static const CalxStatus statuses[] = {
        [FAILURE_ERROR] = CALX_ERROR,
        [FAILURE_TOO_MANY_DIGITS] = CALX_ERROR,
        [FAILURE_ASSERTION] = CALX_ASSERTION_FAILED,
        [FAILURE_INCOMPLETE] = CALX_INCOMPLETE,
        [FAILURE_INTERRUPTED] = CALX_INTERRUPTED,
        [FAILURE_EMPTY_FIELD] = CALX_EMPTY_FIELD,
        [FAILURE_BAD_FIELD] = CALX_BAD_FIELD,
        [FAILURE_HOST] = CALX_STOPPED,
    };
    const CalxStatus status = statuses[calx->cx.failure];
    send(calx, &calx->error, status, calx->cx.message, source, span);
    return status;
}

CalxStatus messages_conclude(Calx *calx, bool done)
{
    return done ? CALX_OK : messages_fail(calx, NULL, (Span){0});
}

void messages_warn(void *state, const Source *source, Span span, const char *message)
{
    Calx *calx = state;
    send(calx, &calx->warning, CALX_OK, message, source, span);
}

void messages_free(Report *report)
{
    buffer_free(&report->text);
    buffer_free(&report->source);
    buffer_free(&report->location.excerpt);
}

void calx_on_message(Calx *calx, CalxReporter *report, void *context)
{
    calx->report = report;
    calx->report_context = context;
}

const CalxMessage *calx_error(const Calx *calx)
{
    return &calx->error.message;
}
