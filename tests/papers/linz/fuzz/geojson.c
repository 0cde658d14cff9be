/* The scans that throng-map makes of a GeoJSON file before GDAL reads it. */
#include "common/text.h"
#include "papers/linz/tool/geojson_text.h"
#include "tests/fuzz/fuzz.h"

#include <stdlib.h>
#include <string.h>

const char fuzz_ending[] = ".geojson";

void fuzz_read(const char *path)
{
    Fault fault;
    char *text = text_read(path, 1 << 20, &fault);
    if (!text)
        return;
    char *strict = geojson_as_strict(text);
    if (strlen(strict) != strlen(text))
        abort();
    geojson_check_features(text, path, &fault);
    free(strict);
    free(text);
}
