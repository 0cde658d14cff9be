/* What a planner lays over a map from other GIS files. These functions end the program on bad input. */
#ifndef THRONG_LINZ_OVERLAY_H
#define THRONG_LINZ_OVERLAY_H

#include "papers/linz/tool/gis/convert.h"
#include "papers/linz/tool/gis/layers.h"

#define OVERLAY_REACH 200. /* metres: how far an exit or a home is moved to find a street */

/* Makes walls of the file's polygons and lines, and of a square round each point. */
void overlay_close(Converted *map, const char *name, Notes *notes);

/* Adds an exit for each point, line and polygon. */
void overlay_exits(const Converted *map, const char *name, Zones *zones, Notes *notes);

typedef struct {
    const char *field; /* of a feature; NULL to find it */
    double per;        /* square metres for a density, or 0 for a count */
} Counting;

/* Adds a home for each cell of a raster, or each feature, that has people. */
void overlay_population(const Converted *map, const char *name, Counting counting, Zones *zones,
                        Notes *notes);

/* For those: visits each feature of a source of layers, with its shapes in the cells of the map. */
typedef void OverlayVisit(const LayerFeature *feature, const Drawing *drawing, void *context);
void overlay_read(const Converted *map, const Source *source, Notes *notes, OverlayVisit *visit,
                  void *context);

/* Adds to a zone the walkable cells of a shape: those of its point or line, or with their centres in its
 * area. */
void overlay_cover(const Raster *map, const Drawing *drawing, Shape shape, Zone *zone);

/* Gives a zone the walkable cell nearest to a shape's points and edges, and returns the metres to it. It
 * returns infinity if none is in reach. */
double overlay_nearest(const Converted *map, const Drawing *drawing, Shape shape, Zone *zone);

/* The metres in a feature's field "width", or 0. `name` is its file's. */
double overlay_width(const LayerFeature *feature, const char *name);

#endif
