/* Points of a map as GeoJSON. A failure to write shows as the stream's error, which output_close reports. */
#ifndef THRONG_LINZ_GEOJSON_H
#define THRONG_LINZ_GEOJSON_H

#include "papers/linz/tool/georeference.h"

#include <stdio.h>

typedef struct {
    Cell cell;
    const char *name;      /* may be a user's text, or NULL */
    const double *numbers; /* one for each field; NaN for none */
} GeoJsonPoint;

/* In longitude and latitude if the map is on the earth. `fields` names the numbers, and ends in
 * NULL. */
void geojson_write_points(FILE *stream, const Georeference *georeference, const char *const *fields,
                          const GeoJsonPoint *points, size_t count);

#endif
