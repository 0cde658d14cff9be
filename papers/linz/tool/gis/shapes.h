/* Points, lines and areas, and the cells that they cover. */
#ifndef THRONG_LINZ_SHAPES_H
#define THRONG_LINZ_SHAPES_H

#include "papers/linz/tool/georeference.h"

#include <math.h>

typedef struct {
    double x, y;
} Point;

/* A row of points. The outline of an area may come in several, which meet at their ends. */
typedef struct {
    size_t first, count;
    bool inner; /* of a hole */
} Chain;

typedef struct {
    int dimension;       /* 0 for a point, 1 for a line, 2 for an area */
    size_t first, count; /* its chains: one, unless it is an area */
} Shape;

/* The store of many shapes. */
typedef struct {
    Point *points;
    Chain *chains;
    size_t point_count, chain_count;
} Drawing;

void drawing_free(Drawing *drawing);

/* A shape is built by starting it, then each chain in turn, and adding that chain's points. */
Shape shape_start(const Drawing *drawing, int dimension);
void shape_start_chain(Drawing *drawing, Shape *shape, bool inner);
void shape_add_point(Drawing *drawing, Point point);
Shape shape_of_point(Drawing *drawing, Point point);

/* All its points, which lie side by side. */
Chain shape_points(const Drawing *drawing, Shape shape);

/* South is the least y, whichever way that points. */
Extent shape_extent(const Drawing *drawing, Shape shape);
Point shape_middle(const Drawing *drawing, Shape shape); /* a point on its line or outline */
double shape_area(const Drawing *drawing, Shape shape);  /* if each chain is a closed ring */

typedef void SegmentVisit(Point from, Point to, void *context);
void shape_segments(const Drawing *drawing, Shape shape, SegmentVisit *visit, void *context);

static inline Point point_between(Point from, Point to, double share)
{
    return (Point){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

static inline bool point_equals(Point a, Point b)
{
    return a.x == b.x && a.y == b.y;
}

static inline double point_distance(Point a, Point b)
{
    return sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
}

/* For qsort: by y, then by x. */
int point_compare(const void *first, const void *second);

#define EMPTY_EXTENT ((Extent){INFINITY, INFINITY, -INFINITY, -INFINITY})
Extent extent_with(Extent extent, Point point);

/* The rest takes coordinates in cells, where cell (0, 0) spans 0 to 1, and visits the cells of `within` in
 * spans of a row: from `from` up to but without `to`. */
typedef void SpanVisit(int y, int from, int to, void *context);

/* The cells that a square touches, of `reach` to each side, as it moves along a segment. With a reach of 0
 * they join through their sides, so as a wall they also stop a diagonal step. */
void cover_segment(Point from, Point to, double reach, Box within, SpanVisit *visit, void *context);

/* The cells that a line or an outline touches, and those whose centres lie in an area. */
void cover_outline(const Drawing *drawing, Shape shape, Box within, SpanVisit *visit, void *context);
void cover_inside(const Drawing *drawing, Shape shape, Box within, SpanVisit *visit, void *context);

/* Visits whose context is a Raster. */
void span_set(int y, int from, int to, void *raster);
void span_clear(int y, int from, int to, void *raster);

/* The cell that holds a point, which may be far off the map. */
Cell cell_of(Point point);

/* The cells that an extent touches if it is grown by `reach` to each side. */
Box extent_cells(Extent extent, double reach);

#endif
