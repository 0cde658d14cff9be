/* Finds out what kind of map a file holds, from its content, and unpacks it if need be. */
#ifndef THRONG_LINZ_SOURCE_H
#define THRONG_LINZ_SOURCE_H

#include <gdal.h>

typedef enum { SOURCE_OSM, SOURCE_LAYERS, SOURCE_RASTER, SOURCE_PNG, SOURCE_GRID } SourceKind;

typedef struct {
    SourceKind kind;
    const char *name;   /* as the user gave it */
    const char *driver; /* GDAL's, if it needs one */
    char *path;         /* for GDAL: absolute, so never a URL or a connection string; or a copy in memory */
    char *layer;        /* the only one to read, or NULL */
    char *table;        /* of a raster in a GeoPackage */
    char *text;         /* of a text format, unpacked and decoded */
} Source;

/* Ends the program if the file is none that we read. `layer` may be NULL, or name a GeoPackage's raster. */
Source source_open(const char *name, const char *layer);

/* The same for a name that may be FILE:LAYER. */
Source source_open_part(const char *name);

/* A GeoTIFF or a GeoPackage's raster, for GDALClose. */
GDALDatasetH source_raster(const Source *source);

void source_close(Source *source);

#endif
