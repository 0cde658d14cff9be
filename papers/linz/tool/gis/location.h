/* Where a raster lies and which of its cells have data, from its own header and the files beside it. These
 * functions end the program on bad input. */
#ifndef THRONG_LINZ_LOCATION_H
#define THRONG_LINZ_LOCATION_H

#include "papers/linz/tool/gis/canvas.h"
#include "papers/linz/tool/gis/source.h"

typedef struct {
    bool placed;
    double transform[6]; /* GDAL's, from cells to coordinates; with control points, the best fit to them */
    GDAL_GCP *points;    /* control points, unless the transform meets them all */
    int point_count;
    OGRSpatialReferenceH crs; /* NULL if it is not tied to the earth; then the coordinates are metres */
    bool has_nodata;
    double nodata;
} Location;

/* `dataset` may be NULL. `epsg` overrides the coordinate system, unless it is 0. */
Location location_read(const Source *source, GDALDatasetH dataset, int epsg);
void location_free(Location *location);

/* Places it by its top left corner and the size of its cells, with north up. */
void location_place(Location *location, double left, double top, double cell_width, double cell_height);

/* The mask that GDAL keeps beside a raster of this size, for GDALClose; NULL if there is none. */
GDALDatasetH location_mask_file(const Source *source, int width, int height);

/* For GDALGenImgProjTransform and GDALDestroyGenImgProjTransformer: from the raster's cells to the canvas's
 * or, if that is NULL, to the raster's own coordinates. */
void *location_transformer(const Location *location, const Canvas *canvas);

/* Where such a transformer takes a box of cells. */
Extent location_extent(void *transformer, bool backwards, Box cells);

#endif
