/* The lists of numbers and ranges that options take. */
#include "common/options.h"
#include "common/text.h"
#include "tests/fuzz/fuzz.h"

#include <math.h>
#include <stdlib.h>

const char fuzz_ending[] = ".txt";

void fuzz_read(const char *path)
{
    Fault fault;
    char *text = text_read(path, 1 << 12, &fault);
    Numbers numbers = {0};
    if (text && numbers_parse(text, &numbers))
        for (size_t i = 0; i < numbers.count; i++)
            if (isnan(numbers.values[i]))
                abort();
    free(numbers.values);
    free(text);
}
