/* The rasters that need no GIS library: PNG, ESRI ASCII and Moving AI grids. */
#ifndef THRONG_LINZ_MAP_FILE_H
#define THRONG_LINZ_MAP_FILE_H

#include "papers/linz/tool/georeference.h"
#include "papers/linz/tool/zones.h"

#include <stdio.h>

#define LARGEST_TEXT_MAP ((size_t)1 << 30)

/* Which values of a picture or grid are walkable. Transparent cells and NODATA never are. */
typedef struct {
    bool has_threshold; /* without one, all but zero */
    double threshold;   /* those at or above it */
    bool inverted;      /* the others instead */
    bool has_nodata;    /* from a file beside the picture */
    double nodata;
} Legend;

static inline bool legend_walkable(Legend legend, double value)
{
    return !(legend.has_nodata && value == legend.nodata) &&
           (legend.has_threshold ? value >= legend.threshold : value != 0) != legend.inverted;
}

typedef struct {
    Raster raster;
    Georeference georeference;
    bool placed;            /* an ESRI grid says where it lies: */
    double left, top, cell; /* in the units of its coordinate system */
    Zones zones;
} MapFile;

/* Tells the format from the content. Faults name the file. Release the result with raster_free, and
 * zones_free. */
bool map_read(const char *path, Legend legend, MapFile *map, Fault *fault);

/* The parts of map_read. map_parse_grid cuts up its text. */
bool map_is_png(const char *path);
bool map_read_png(const char *path, Legend legend, MapFile *map, Fault *fault);
bool map_is_grid(const char *text);
bool map_parse_grid(char *text, const char *path, Legend legend, MapFile *map, Fault *fault);
bool map_size_allowed(double width, double height, const char *path, Fault *fault);

/* The numbers of an ESRI grid, such as a population's. */
typedef struct {
    int width, height;
    double *values; /* row by row, with 0 for NODATA. Free it. */
    bool placed;
    double left, top, cell_width, cell_height; /* in the units of its coordinate system */
} GridValues;

/* It cuts up its text. */
bool map_parse_values(char *text, const char *path, GridValues *values, Fault *fault);

/* One bit to a cell, white for walkable. A failure shows as the stream's error. */
void map_write_png(FILE *stream, const Raster *raster, const Georeference *georeference);
void map_write_png_with_zones(FILE *stream, const Raster *raster, const Georeference *georeference,
                              const Zones *zones);

#endif
