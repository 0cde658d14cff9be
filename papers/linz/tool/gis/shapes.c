#include "papers/linz/tool/gis/shapes.h"

#include "common/memory.h"

#include <gsl/gsl_minmax.h>
#include <math.h>
#include <stdlib.h>

void drawing_free(Drawing *drawing)
{
    free(drawing->points);
    free(drawing->chains);
    *drawing = (Drawing){0};
}

Shape shape_start(const Drawing *drawing, int dimension)
{
    return (Shape){dimension, drawing->chain_count, 0};
}

void shape_start_chain(Drawing *drawing, Shape *shape, bool inner)
{
    APPEND(drawing->chains, drawing->chain_count, (Chain){drawing->point_count, 0, inner});
    shape->count++;
}

void shape_add_point(Drawing *drawing, Point point)
{
    APPEND(drawing->points, drawing->point_count, point);
    drawing->chains[drawing->chain_count - 1].count++;
}

Shape shape_of_point(Drawing *drawing, Point point)
{
    Shape shape = shape_start(drawing, 0);
    shape_start_chain(drawing, &shape, false);
    shape_add_point(drawing, point);
    return shape;
}

Chain shape_points(const Drawing *drawing, Shape shape)
{
    const Chain first = drawing->chains[shape.first], last = drawing->chains[shape.first + shape.count - 1];
    return (Chain){first.first, last.first + last.count - first.first};
}

Extent extent_with(Extent extent, Point point)
{
    return (Extent){GSL_MIN(extent.west, point.x), GSL_MIN(extent.south, point.y),
                    GSL_MAX(extent.east, point.x), GSL_MAX(extent.north, point.y)};
}

Extent shape_extent(const Drawing *drawing, Shape shape)
{
    const Chain all = shape_points(drawing, shape);
    Extent box = EMPTY_EXTENT;
    for (size_t i = all.first; i < all.first + all.count; i++)
        box = extent_with(box, drawing->points[i]);
    return box;
}

Point shape_middle(const Drawing *drawing, Shape shape)
{
    const Chain chain = drawing->chains[shape.first];
    const Point *points = drawing->points + chain.first;
    return point_between(points[(chain.count - 1) / 2], points[chain.count / 2], 0.5);
}

double shape_area(const Drawing *drawing, Shape shape)
{
    double area = 0;
    for (size_t i = 0; i < shape.count; i++) {
        const Chain ring = drawing->chains[shape.first + i];
        const Point *p = drawing->points + ring.first;
        double twice = 0;
        for (size_t k = 2; k < ring.count; k++)
            twice += (p[k - 1].x - p->x) * (p[k].y - p->y) - (p[k].x - p->x) * (p[k - 1].y - p->y);
        area += (ring.inner ? -0.5 : 0.5) * fabs(twice);
    }
    return area;
}

void shape_segments(const Drawing *drawing, Shape shape, SegmentVisit *visit, void *context)
{
    for (size_t i = 0; i < shape.count; i++) {
        const Chain chain = drawing->chains[shape.first + i];
        for (size_t k = chain.first + 1; k < chain.first + chain.count; k++)
            visit(drawing->points[k - 1], drawing->points[k], context);
    }
}

/* A whole number between the two limits; the lower for NaN. */
static int limited(double whole, int least, int most)
{
    return whole > least ? (int)(whole < most ? whole : most) : least;
}

Cell cell_of(Point point)
{
    const int far = 1 << 24;
    return (Cell){limited(floor(point.x), -far, far), limited(floor(point.y), -far, far)};
}

Box extent_cells(Extent extent, double reach)
{
    const Cell low = cell_of((Point){extent.west - reach, extent.south - reach});
    const Cell high = cell_of((Point){extent.east + reach, extent.north + reach});
    return (Box){low.x, low.y, high.x - low.x + 1, high.y - low.y + 1};
}

static void visit_within(int y, double from, double to, Box within, SpanVisit *visit, void *context)
{
    const int right = within.left + within.width;
    const int first = limited(from, within.left, right), end = limited(to, within.left, right);
    if (first < end)
        visit(y, first, end, context);
}

void cover_segment(Point from, Point to, double reach, Box within, SpanVisit *visit, void *context)
{
    const Point top = from.y < to.y ? from : to, bottom = from.y < to.y ? to : from;
    const double height = bottom.y - top.y;
    const int rows = within.top + within.height, end = limited(floor(bottom.y + reach) + 1, within.top, rows);
    for (int y = limited(floor(top.y - reach), within.top, rows); y < end; y++) {
        const double above = y - reach, below = y + 1 + reach;
        const double a = above <= top.y ? top.x : point_between(top, bottom, (above - top.y) / height).x;
        const double b =
            below >= bottom.y ? bottom.x : point_between(top, bottom, (below - top.y) / height).x;
        visit_within(y, floor(fmin(a, b) - reach), floor(fmax(a, b) + reach) + 1, within, visit, context);
    }
}

typedef struct {
    Box within;
    SpanVisit *visit;
    void *context;
    Point *crossings; /* of the outline with the middle of a row, and that row */
    size_t count;
} Cover;

static void touch_segment(Point from, Point to, void *context)
{
    const Cover *cover = context;
    cover_segment(from, to, 0, cover->within, cover->visit, cover->context);
}

void cover_outline(const Drawing *drawing, Shape shape, Box within, SpanVisit *visit, void *context)
{
    shape_segments(drawing, shape, touch_segment, &(Cover){within, visit, context});
}

static void cross_rows(Point from, Point to, void *context)
{
    Cover *cover = context;
    const Point top = from.y < to.y ? from : to, bottom = from.y < to.y ? to : from;
    const int first = cover->within.top, rows = first + cover->within.height;
    const int end = limited(ceil(bottom.y - 0.5), first, rows);
    for (int y = limited(ceil(top.y - 0.5), first, rows); y < end; y++)
        APPEND(cover->crossings, cover->count,
               (Point){point_between(top, bottom, (y + 0.5 - top.y) / (bottom.y - top.y)).x, y});
}

int point_compare(const void *first, const void *second)
{
    const Point *a = first, *b = second;
    return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (a->x > b->x) - (a->x < b->x);
}

/* A centre is inside if the outline crosses its row an odd number of times to its left. So it does not matter
 * how the chains join into rings. */
void cover_inside(const Drawing *drawing, Shape shape, Box within, SpanVisit *visit, void *context)
{
    Cover cover = {within};
    shape_segments(drawing, shape, cross_rows, &cover);
    if (cover.count > 0)
        qsort(cover.crossings, cover.count, sizeof *cover.crossings, point_compare);
    for (size_t i = 0; i + 1 < cover.count; i += 2)
        visit_within((int)cover.crossings[i].y, ceil(cover.crossings[i].x - 0.5),
                     ceil(cover.crossings[i + 1].x - 0.5), within, visit, context);
    free(cover.crossings);
}

void span_set(int y, int from, int to, void *raster)
{
    raster_fill(raster, y, from, to, true);
}

void span_clear(int y, int from, int to, void *raster)
{
    raster_fill(raster, y, from, to, false);
}
