/* What to write instead of a mark that cannot start a value. */
#include "syntax/desk.h"

void advise_on_value(Parser *p)
{
    const char *before = lexer_text(&p->lexer, p->previous_end);
    const size_t written = p->previous_end - p->statement_start;
    if (parser_at(p, "|"))
        context_advise(p->cx, "; for an absolute value, write abs(x)");
    else if (parser_at(p, "=") && written == 0)
        context_advise(p->cx, "; leave out the = that a spreadsheet needs");
    else if (parser_at(p, ">") && written > 0 && (before[-1] == '-' || before[-1] == '='))
        context_advise(p->cx, "; a conversion is written as in 255 to hex");
    else if (parser_at(p, ">") && written > 0 && before[-1] == '<')
        context_advise(p->cx, "; for unequal, write !=");
    else if (parser_at(p, ">") && written > 0 && before[-1] == '>')
        context_advise(p->cx, "; >> shifts zeros into an unsigned type, as in Word32(x) >> 1");
    else if (parser_at(p, "..") || parser_at(p, "..<") ||
             (parser_at(p, "]") && written > 2 && strncmp(before - 2, "..", 2) == 0))
        context_advise(p->cx, "; a range needs both its ends, as in 1..<len(a)");
    else if (parser_at(p, "..."))
        context_advise(p->cx, "; to add a run of numbers, write sum(1..100)");
    else if (p->token.kind == TOKEN_SUPERSCRIPT &&
             strncmp(lexer_text(&p->lexer, p->token.span.end), "√", strlen("√")) == 0)
        context_advise(p->cx, "; write root(x, n)");
    else if (parser_at(p, "%") && written > 3 && (strncmp(before - 3, " in", 3) == 0))
        context_advise(p->cx, "; to convert, write 'to percent'");
    else if (written > 2 && strncmp(before - 2, " %", 2) == 0)
        context_advise(p->cx, "; a percent sign touches its number, as in 7.5%%");
    else if (written > 3 && strncmp(before - 3, "...", 3) == 0 && text_is_digit(before[-4]))
        context_advise(p->cx, "; write a repeating decimal as a fraction, such as 1/3");
}

void advise_on_bad_token(Parser *p)
{
    const char *text = lexer_text(&p->lexer, p->token.span.start);
    uint32_t c = 0;
    text_decode(text, p->token.span.end - p->token.span.start, &c);
    if ((c >= 0xBC && c <= 0xBE) || (c >= 0x2150 && c <= 0x215E))
        context_advise(p->cx, "; write a fraction as in 1/2, and a mixed one as in (1 + 1/2)");
    else if (c == '\'' && p->follows_number)
        context_advise(p->cx, "; a ' in a number groups three digits, as in 1'000");
    else if (c == '@' && p->previous_end > p->statement_start)
        context_advise(p->cx, "; to multiply, write *");
    else if (c == 0xA2)
        context_advise(p->cx, "; write cents as in $0.50");
    else if (c == 0x2030)
        context_advise(p->cx, "; write / 1000");
    else if (c == 0x221B)
        context_advise(p->cx, "; write cbrt(x)");
}

void advise_on_braces(Parser *p)
{
    context_advise(p->cx, "; braces make a dictionary, and round brackets group");
}
