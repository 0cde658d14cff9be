/* Well-known text, read by GEOS. */
#ifndef THRONG_PEDESTRIANS_WKT_H
#define THRONG_PEDESTRIANS_WKT_H

#include "papers/pedestrians/tool/tidy.h"

enum { MOST_POINTS = 100000, MOST_OUTLINE_EDGES = 2000 };

/* The geometries in a text, as one collection of valid parts that are not empty, or NULL with a fault that
 * gives place and cause. They may be parted by white space, commas or semicolons, stand in quotes or follow
 * an SRID. "#" starts a comment, which is blanked. Places in a file are given with their line. */
GEOSGeometry *wkt_parse(char *text, const char *name, bool is_file, Intake *intake, Fault *fault);

/* The text that an option gives: its value, or the file of that name. Without an option it is always a file.
 */
char *wkt_text_of(const char *option, const char *value, bool *is_file, Fault *fault);

/* Both in turn. Coordinates are multiplied by `scale`. */
GEOSGeometry *wkt_from_option(const char *option, const char *value, double scale, Fault *fault);

/* The outline of the union of the polygons that an option gives. It has no segments after a fault. */
Segments wkt_outline(const char *option, const char *value, double scale, Fault *fault);

#endif
