/* What throng-map does to the text of a GeoJSON file before a library reads it. */
#ifndef THRONG_LINZ_GEOJSON_TEXT_H
#define THRONG_LINZ_GEOJSON_TEXT_H

#include "common/fault.h"

/* Whether each feature of a collection has "type": "Feature". GDAL silently drops the fields of any other. */
bool geojson_check_features(const char *text, const char *name, Fault *fault);

/* A copy with zeros for NaN and Infinity outside strings, which Python writes and GDAL reads. Free it. */
char *geojson_as_strict(const char *text);

#endif
