#include "bench/botellon/cases/chain.h"

#include "common/fault.h"
#include "common/text.h"

#include <stdio.h>

char *chain_text(int species)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = text_stream(&text, &size);
    for (int i = 0; i + 1 < species; i++) {
        const char *rate = i % 2 ? "slow" : "fast";
        fprintf(out, "f%d = [%s * X%d]; b%d = [%s * X%d];\n", i, rate, i, i, rate, i + 1);
    }
    fputs("fast = 1e5; slow = 1;\nX0 = f0 << + b0 >>", out);
    for (int i = 1; i < species; i++) {
        fprintf(out, ";\nX%d = f%d >> + b%d <<", i, i - 1, i - 1);
        if (i + 1 < species)
            fprintf(out, " + f%d << + b%d >>", i, i);
    }
    fputs(";\nX0[1000]", out);
    for (int i = 1; i < species; i++)
        fprintf(out, " <*> X%d[0]", i);
    if (fclose(out) != 0)
        fail_run("out of memory");
    return text;
}
