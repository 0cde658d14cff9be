#include "common/json.h"

#include <math.h>

void json_put_text(FILE *out, const char *before, const char *text)
{
    fprintf(out, "%s\"", before);
    for (const char *c = text ? text : ""; *c; c++)
        fprintf(out, (unsigned char)*c < ' ' ? "\\u%04x" : *c == '"' || *c == '\\' ? "\\%c" : "%c", *c);
    fputc('"', out);
}

void json_put_number(FILE *out, const char *before, double number)
{
    fprintf(out, isfinite(number) ? "%s%.9g" : "%snull", before, number);
}

void json_put_flag(FILE *out, const char *before, bool flag)
{
    fprintf(out, "%s%s", before, flag ? "true" : "false");
}
