/*
 * Evaluates each argument with libcalx.
 *
 *     cc embed.c $(pkg-config --cflags --libs calx) -o embed && ./embed 'x = sqrt(2)' 'x^2'
 */
#include <stdio.h>

#include <calx.h>

int main(int argc, char **argv)
{
    Calx *calx = calx_new();
    CalxStatus status = calx_set(calx, CALX_DIGITS, 30);
    for (int i = 1; i < argc && status == CALX_OK; i++) {
        status = calx_eval(calx, argv[i]);
        if (status != CALX_OK)
            fprintf(stderr, "column %ld: %s\n", calx_error(calx)->column, calx_error(calx)->text);
        else if (calx_result(calx))
            puts(calx_result(calx));
    }
    calx_free(calx);
    return status != CALX_OK;
}
