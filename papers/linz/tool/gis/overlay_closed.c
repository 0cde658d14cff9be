#include "papers/linz/tool/gis/overlay.h"

#include <math.h>

/* The side in metres of the square that a point closes: more than the widest class of street. */
static const double CLOSED_WIDTH = 20;

typedef struct {
    Converted *map;
    const char *name;
    Notes *notes;
} Closing;

typedef struct {
    Raster *raster;
    double reach;
} Eraser;

static void erase_along(Point from, Point to, void *context)
{
    const Eraser *eraser = context;
    cover_segment(from, to, eraser->reach, raster_box(eraser->raster), span_clear, eraser->raster);
}

static void close_feature(const LayerFeature *feature, const Drawing *drawing, void *context)
{
    const Closing *closing = context;
    Raster *raster = &closing->map->raster;
    const double given = overlay_width(feature, closing->name), cell = canvas_unit(&closing->map->canvas);
    for (const Shape *shape = feature->shapes; shape < feature->shapes + feature->shape_count; shape++) {
        const Point middle = shape_middle(drawing, *shape);
        const double metres = shape->dimension == 2                 ? 0
                              : given == 0 && shape->dimension == 0 ? CLOSED_WIDTH
                                                                    : given;
        Eraser eraser = {raster, fmax(metres / cell / 2 - 0.5, 0)};
        const Box near = extent_cells(shape_extent(drawing, *shape), eraser.reach);
        const int64_t before = raster_count(raster, near);
        erase_along(middle, middle, &eraser);
        shape_segments(drawing, *shape, erase_along, &eraser);
        if (shape->dimension == 2)
            cover_inside(drawing, *shape, raster_box(raster), span_clear, raster);
        const int64_t closed = before - raster_count(raster, near);
        const int cause = notes_cause(
            closing->notes, NOTE_OTHER,
            closed ? "square metres closed by %s" : "features of %s that close no street", closing->name);
        notes_add(closing->notes,
                  (Note){cause, feature->origin, middle, closed ? (double)closed * cell * cell : 1});
    }
}

void overlay_close(Converted *map, const char *name, Notes *notes)
{
    Source source = source_open_part(name);
    overlay_read(map, &source, notes, close_feature, &(Closing){map, name, notes});
    source_close(&source);
    if (raster_count(&map->raster, raster_box(&map->raster)) == 0)
        fail_input("%s: closes the whole map", name);
}
