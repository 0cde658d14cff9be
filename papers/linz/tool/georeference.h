/* Turns latitude and longitude into cells without a projection library. throng-map tabulates its projection
 * on a small lattice, and polynomials through those points are good to a centimetre across a city. */
#ifndef THRONG_LINZ_GEOREFERENCE_H
#define THRONG_LINZ_GEOREFERENCE_H

#include "common/fault.h"
#include "papers/linz/model/map/raster.h"

enum { LATTICE = 5, LARGEST_GEOTIFF_CODE = 32766 };

typedef struct {
    double west, south, east, north;
} Extent;

/* Where the map's top left corner lies in a coordinate system whose axes are the map's. */
typedef struct {
    bool known; /* not in maps of earlier releases, nor for a user's system that has no number */
    double left, top;
    int epsg;                   /* if 0, and on the earth: transverse Mercator on WGS 84, */
    double latitude, longitude; /* about this place */
} Placing;

typedef struct {
    double cell_metres; /* 0 if unknown */
    bool from_openstreetmap;
    bool on_earth; /* whether the rest is set */
    Extent degrees;
    double column[LATTICE][LATTICE], row[LATTICE][LATTICE]; /* evenly from south to north, and west to east */
    Placing placing;
} Georeference;

#define OPENSTREETMAP_CREDIT "map data © OpenStreetMap contributors (ODbL)"

/* False for a place outside the tabulated degrees. The cell may still be off the map. */
bool georeference_locate(const Georeference *georeference, double latitude, double longitude, Cell *cell);

/* The other way, from a point of the map: the middle of the top left cell is 0.5, 0.5. False for a map that
 * is not on the earth. */
bool georeference_place(const Georeference *georeference, double column, double row, double *latitude,
                        double *longitude);

/* That point for a message: "LATITUDE,LONGITUDE", or else "cell COLUMN,ROW". Free it. */
char *georeference_describe(const Georeference *georeference, double column, double row);

/* A coordinate system for any map, and GDAL's six numbers from its cells to that system. Where none is known,
 * it is fitted to the lattice in the middle of `map`. */
Placing georeference_transform(const Georeference *georeference, Box map, double transform[6]);

/* As the texts that a map's PNG file carries. Free them. */
char *georeference_format(const Georeference *georeference);
bool georeference_parse(const char *text, Georeference *georeference, Fault *fault);
char *placing_format(const Placing *placing);
bool placing_parse(const char *text, Placing *placing, Fault *fault);

#endif
