/* The commands that change a setting. With no argument, each shows its setting or turns it over. */
#include "cli/options.h"
#include "cli/output.h"
#include "cli/prompt/commands.h"
#include "cli/report.h"

static bool is_off(const char *argument)
{
    return strcmp(argument, "off") == 0;
}

static bool set(Session *session, CalxOption option, long value)
{
    if (option <= CALX_GROUP && calx_format(session->calx))
        display_note(session, "(a format is in force until :format off)");
    if (option <= CALX_GROUP && strcmp(calx_dialect(session->calx), "bc") == 0)
        display_note(session, "(the dialect bc prints only as scale and obase say)");
    return calx_set(session->calx, option, value) == CALX_OK;
}

static bool show_precision(const Calx *calx)
{
    const long places = calx_get(calx, CALX_PLACES);
    return places >= 0 ? output_printf("%ld places\n", places)
                       : output_printf("%ld significant digits\n", calx_get(calx, CALX_DIGITS));
}

static bool set_precision(Session *session, CalxOption option, const char *argument)
{
    long value = 0;
    if (!*argument)
        return show_precision(session->calx);
    if (options_read_integer(argument, &value))
        return set(session, option, value);
    if (!is_off(argument))
        return report_error("expected a whole number or off, not '%s'",
                            report_quote(argument).text);
    calx_reset_precision(session->calx);
    return true;
}

bool command_digits(Session *session, const char *argument)
{
    return set_precision(session, CALX_DIGITS, argument);
}

bool command_places(Session *session, const char *argument)
{
    return set_precision(session, CALX_PLACES, argument);
}

bool command_base(Session *session, const char *argument)
{
    long base = 0;
    if (!*argument)
        return output_printf("base %ld\n", calx_get(session->calx, CALX_BASE));
    if (options_read_base(is_off(argument) ? "dec" : argument, &base))
        return set(session, CALX_BASE, base);
    return report_error("expected hex, oct, bin, dec or a number, not '%s'",
                        report_quote(argument).text);
}

/* A setting that is either `value` or 0. */
typedef struct {
    CalxOption option;
    long value;
    const char *name;
} Switch;

static bool turn(Session *session, Switch which, const char *argument)
{
    if (*argument && !is_off(argument) && strcmp(argument, "on") != 0)
        return report_error("expected on or off, not '%s'", report_quote(argument).text);
    const bool was_on = calx_get(session->calx, which.option) == which.value;
    const bool on = *argument ? !is_off(argument) : !was_on;
    if (on != was_on && !set(session, which.option, on ? which.value : 0))
        return false;
    Buffer note = {0};
    buffer_printf(&note, "(%s is %s)", which.name, on ? "on" : "off");
    if (!*argument)
        display_note(session, buffer_text(&note));
    buffer_free(&note);
    return true;
}

bool command_sci(Session *session, const char *argument)
{
    return turn(session, (Switch){CALX_NOTATION, CALX_SCIENTIFIC, "scientific notation"}, argument);
}

bool command_eng(Session *session, const char *argument)
{
    return turn(session, (Switch){CALX_NOTATION, CALX_ENGINEERING, "engineering notation"},
                argument);
}

bool command_fraction(Session *session, const char *argument)
{
    return turn(session, (Switch){CALX_FRACTION, true, "printing as fractions"}, argument);
}

bool command_group(Session *session, const char *argument)
{
    long mark = ' ';
    if (strcmp(argument, "space") == 0 || (*argument && options_read_character(argument, &mark)))
        return set(session, CALX_GROUP_MARK, mark) && set(session, CALX_GROUP, true);
    if (*argument && !is_off(argument) && strcmp(argument, "on") != 0)
        return report_error("expected on, off, space or one character, not '%s'",
                            report_quote(argument).text);
    return turn(session, (Switch){CALX_GROUP, true, "grouping of digits"}, argument);
}

bool command_format(Session *session, const char *argument)
{
    const char *spec = calx_format(session->calx);
    if (!*argument)
        return output_printf("%s\n", spec ? spec : "off");
    return calx_set_format(session->calx, is_off(argument) ? NULL : argument) == CALX_OK;
}

bool command_reset(Session *session, UNUSED const char *argument)
{
    calx_reset_printing(session->calx);
    return true;
}

bool command_int(Session *session, const char *argument)
{
    if (!*argument)
        return output_printf("%s\n", calx_literal_type(session->calx));
    return calx_set_literal_type(session->calx, is_off(argument) ? "Int" : argument) == CALX_OK;
}

bool command_float(Session *session, const char *argument)
{
    const char *type = calx_float_type(session->calx);
    if (!*argument)
        return output_printf("%s\n", type ? type : "off");
    return calx_set_float_type(session->calx, is_off(argument) ? NULL : argument) == CALX_OK;
}

bool command_complex(Session *session, const char *argument)
{
    return turn(session, (Switch){CALX_COMPLEX, true, "complex mode"}, argument);
}

bool command_strict(Session *session, const char *argument)
{
    return turn(session, (Switch){CALX_STRICT, true, "strict mode"}, argument);
}

bool command_dialect(Session *session, const char *argument)
{
    if (!*argument)
        return output_printf("%s\n", calx_dialect(session->calx));
    return calx_set_dialect(session->calx, is_off(argument) ? "calx" : argument) == CALX_OK;
}

bool command_explain(Session *session, const char *argument)
{
    const bool explains = calx_get(session->calx, CALX_EXPLAIN);
    set(session, CALX_EXPLAIN, *argument || !explains);
    if (!*argument) {
        display_note(session, explains
                                  ? "(lines are run again)"
                                  : "(lines are explained, and not run, until the next :explain)");
        return true;
    }
    const CalxStatus status =
        calx_run_text(session->calx, TYPED_SOURCE, argument, strlen(argument));
    return set(session, CALX_EXPLAIN, explains) && status == CALX_OK;
}
