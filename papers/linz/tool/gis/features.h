/* The ways and barriers of a map of lines and polygons, and how they become a raster. The readers end the
 * program on bad input. */
#ifndef THRONG_LINZ_FEATURES_H
#define THRONG_LINZ_FEATURES_H

#include "papers/linz/tool/gis/source.h"
#include "papers/linz/tool/gis/ways.h"

typedef struct {
    Shape shape;
    Meaning meaning;
    Origin origin;
} Feature;

typedef struct {
    Drawing drawing; /* as read: in degrees, or in metres if the map is not on the earth. Later in cells */
    Feature *items;
    size_t count;
    bool on_earth, from_openstreetmap;
} Features;

#define FEATURES_OF_NO_CONCERN "objects passed over as neither ways nor barriers"

Features features_from_osm(const Source *source, Ways *ways, Notes *notes);
Features features_from_layers(const Source *source, int epsg, Ways *ways, Notes *notes);

static inline bool feature_is_area(const Feature *feature)
{
    return feature->shape.dimension == 2 && feature->meaning.fills;
}

/* The rest takes features in cells, which are `cell` metres a side. */
static inline double feature_radius(const Feature *feature, double cell)
{
    const double radius = feature->meaning.metres / cell / 2, least = 0.7072; /* as in raster_stroke */
    return feature_is_area(feature) || radius < least ? least : radius;
}

Raster features_draw(const Features *features, Box map, double cell, Notes *notes);

/* Notes where the raster joins ways that lie on different levels. */
void features_note_levels(const Features *features, Box map, double cell, Notes *notes);

#endif
