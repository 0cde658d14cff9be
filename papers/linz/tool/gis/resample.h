/* Moves a raster onto other cells, and keeps both its walkable area and its thin streets. */
#ifndef THRONG_LINZ_RESAMPLE_H
#define THRONG_LINZ_RESAMPLE_H

#include "papers/linz/tool/gis/location.h"

/* `ratio` is about the side of a new cell in old ones. `area` gets the source's walkable area on the canvas,
 * in new cells. The result has more only if its streets are too thin to be kept in so few. */
Raster resample(const Raster *source, const Location *location, const Canvas *canvas, double ratio,
                double *area);

#endif
