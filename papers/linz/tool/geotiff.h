/* A value for each cell of a map as GeoTIFF, written without GDAL. A failure to write shows as the stream's
 * error, which output_close reports. */
#ifndef THRONG_LINZ_GEOTIFF_H
#define THRONG_LINZ_GEOTIFF_H

#include "papers/linz/tool/georeference.h"

#include <stdio.h>

typedef struct {
    const char *name, *unit; /* our own plain words, not a user's; `unit` may be NULL */
    int categories;          /* 0 for a quantity; else the values are 0 to categories - 1, at most 255 */
    double (*value)(const void *context, int x, int y); /* asked for walkable cells only; NaN for none */
    const void *context;
} GeoTiffLayer;

/* A GeoTIFF on the cells of the map: 32-bit numbers, or bytes with a colour for each category. */
void geotiff_write(FILE *stream, const Raster *map, const Georeference *georeference,
                   const GeoTiffLayer *layer);

#endif
