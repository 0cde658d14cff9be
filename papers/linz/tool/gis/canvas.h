/* Where the raster lies: its metric projection, its corner and its cells. */
#ifndef THRONG_LINZ_CANVAS_H
#define THRONG_LINZ_CANVAS_H

#include "papers/linz/tool/gis/shapes.h"

#include <gdal.h>
#include <ogr_srs_api.h>

/* What the user asked for. */
typedef struct {
    double cell; /* metres; 0 if not given */
    bool has_window, has_corner;
    Extent window;
    double corner_latitude, corner_longitude; /* of the north-west corner */
    int columns, rows;                        /* 0 if not given */
    int epsg;                                 /* the source's coordinate system; 0 if not given */
} Framing;

typedef struct {
    OGRSpatialReferenceH crs; /* NULL for a map that is not tied to the earth */
    double left, top, cell;   /* metres; a cell of 0 is of unknown size */
    int columns, rows;
    bool whole; /* the user chose no part of the source */
} Canvas;

/* A cell's side, with 1 for an unknown one. */
static inline double canvas_unit(const Canvas *canvas)
{
    return canvas->cell > 0 ? canvas->cell : 1;
}

/* The source's coordinate system: `epsg` unless that is 0, else `declared`, which may be NULL. */
OGRSpatialReferenceH canvas_source_crs(int epsg, OGRSpatialReferenceH declared);

/* Longitude and latitude on WGS 84. */
OGRSpatialReferenceH canvas_degrees(void);

/* The system of a map that throng-map made. */
OGRSpatialReferenceH canvas_placed_crs(const Placing *placing);

/* Ends the program if there is no way between the two. */
OGRCoordinateTransformationH canvas_transformation(OGRSpatialReferenceH from, OGRSpatialReferenceH to);
Extent canvas_transform_extent(Extent extent, OGRSpatialReferenceH from, OGRSpatialReferenceH to);

/* A canvas for data whose extent is in degrees if it is `on_earth`, and else in metres. `margin` metres go
 * round the data unless the framing is explicit. The projection is transverse Mercator about the map itself.
 */
Canvas canvas_plan(const Framing *framing, Extent data, bool on_earth, double cell, double margin,
                   const char *name);

/* Turns points into cells: from the system `from`, or from the map's own units if either has none. Those that
 * cannot be projected become infinite. */
void canvas_take_points(const Canvas *canvas, OGRSpatialReferenceH from, Point *points, size_t count);

Georeference canvas_georeference(const Canvas *canvas);

/* The projection and corner as GDAL's .aux.xml, which GIS programs look for beside a picture. Free it. */
char *canvas_sidecar(const Canvas *canvas);

#endif
