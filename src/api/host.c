/*
 * The border between the host's code and the library's. Each side has its own settings of the
 * thread, so every call in either direction swaps them.
 */
#include "api/calculator.h"
#include "base/parallel.h"

ExponentRange host_pause(Calx *calx)
{
    parallel_allow(calx->uses_threads);
    calx->computing = true;
    return calx->host_range = exponent_range_widen();
}

void host_resume(Calx *calx, ExponentRange range)
{
    calx->computing = false;
    exponent_range_set(range);
}

HostCall host_call_begin(Calx *calx)
{
    const HostCall call = {calx->computing, calx->host_range};
    if (call.interrupts_library)
        host_resume(calx, call.range);
    return call;
}

void host_call_end(Calx *calx, HostCall call)
{
    if (!call.interrupts_library)
        return;
    host_pause(calx);
    calx->host_range = call.range;
}

bool host_write(Calx *calx, const HostWriter *writer, const char *text, size_t length)
{
    if (!writer->write)
        return true;
    const HostCall call = host_call_begin(calx);
    const bool written = writer->write(writer->context, text, length);
    host_call_end(calx, call);
    return written || context_fail_host(&calx->cx);
}

bool host_read(void *reader, const char **text, size_t *length)
{
    const HostReader *host = reader;
    const HostCall call = host_call_begin(host->calx);
    const bool read = host->read(host->context, text, length);
    host_call_end(host->calx, call);
    return read;
}

bool host_read_field(Calx *calx, size_t number, const char **text, size_t *length)
{
    const HostCall call = host_call_begin(calx);
    const bool found = calx->read_field(calx->field_context, number, text, length);
    host_call_end(calx, call);
    return found;
}
