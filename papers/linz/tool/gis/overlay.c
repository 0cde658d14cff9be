#include "papers/linz/tool/gis/overlay.h"

#include "common/memory.h"
#include "papers/linz/tool/gis/guard.h"
#include "papers/linz/tool/gis/segments.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* A feature that waits until all points can be projected at once. */
typedef struct {
    LayerFeature feature;
    OsmTag *tags;
} Held;

typedef struct {
    Held *items;
    size_t count;
} Holding;

static void hold(const LayerFeature *feature, void *context)
{
    Holding *holding = context;
    Held held = {*feature, NEW(OsmTag, feature->tags.count)};
    for (size_t i = 0; i < feature->tags.count; i++)
        held.tags[i] =
            (OsmTag){string_copy(feature->tags.items[i].key), string_copy(feature->tags.items[i].value)};
    held.feature.tags.items = held.tags;
    held.feature.shapes = duplicate(feature->shapes, feature->shape_count, sizeof(Shape));
    APPEND(holding->items, holding->count, held);
}

static void release(const Held *held)
{
    osm_free_texts(held->tags, held->feature.tags.count);
    free(held->tags);
    free((Shape *)held->feature.shapes);
}

void overlay_read(const Converted *map, const Source *source, Notes *notes, OverlayVisit *visit,
                  void *context)
{
    if (source->kind != SOURCE_LAYERS)
        fail_input("%s: must be GeoJSON, a shapefile or a GeoPackage of features", source->name);
    GDALDatasetH dataset = guard_open(source->path, source->driver, GDAL_OF_VECTOR, NULL);
    Drawing drawing = {0};
    Holding holding = {0};
    const char *const names[] = {source->layer, NULL};
    int chosen = 0;
    for (int i = 0; i < GDALDatasetGetLayerCount(dataset); i++)
        chosen += layer_is_chosen(GDALDatasetGetLayer(dataset, i), names);
    if (chosen > 1)
        fail_input("%s: has the layers %s; choose one as FILE:LAYER", source->name,
                   layers_named(dataset).text);
    layers_read(dataset, source, &(LayerReading){names, 0, &drawing, notes, hold, &holding});
    if (holding.count == 0)
        fail_input("%s: holds no point, line or polygon", source->name);
    for (size_t i = 0; map->canvas.crs && i < drawing.point_count; i++)
        if (fabs(drawing.points[i].x) > 360 || fabs(drawing.points[i].y) > 90)
            fail_input("%s: %.10g, %.10g is no longitude and latitude, and the file names no other "
                       "coordinate system",
                       source->name, drawing.points[i].x, drawing.points[i].y);
    canvas_take_points(&map->canvas, canvas_degrees(), drawing.points, drawing.point_count);
    for (size_t i = 0; i < holding.count; i++) {
        visit(&holding.items[i].feature, &drawing, context);
        release(&holding.items[i]);
    }
    free(holding.items);
    drawing_free(&drawing);
    GDALClose(dataset);
}

typedef struct {
    const Raster *map;
    Zone *zone;
} Covering;

static void add_walkable(int y, int from, int to, void *context)
{
    const Covering *covering = context;
    Raster row = *covering->map;
    row.width = to; /* so that no search runs on along the map */
    while ((from = raster_next(&row, from, y, true)) < to) {
        const int wall = raster_next(&row, from, y, false), end = wall < to ? wall : to;
        APPEND(covering->zone->spans, covering->zone->span_count, (ZoneSpan){from, y, end - from});
        from = end;
    }
}

void overlay_cover(const Raster *map, const Drawing *drawing, Shape shape, Zone *zone)
{
    const Point point = shape_middle(drawing, shape);
    if (shape.dimension == 0)
        cover_segment(point, point, 0, raster_box(map), add_walkable, &(Covering){map, zone});
    else
        (shape.dimension == 1 ? cover_outline : cover_inside)(drawing, shape, raster_box(map), add_walkable,
                                                              &(Covering){map, zone});
}

typedef struct {
    const Raster *map;
    double reach, least; /* cells */
    Cell nearest;
} Nearness;

static void look_beside(Point from, Point to, void *context)
{
    Nearness *nearness = context;
    Zone near = {0};
    cover_segment(from, to, fmin(nearness->reach, nearness->least), raster_box(nearness->map), add_walkable,
                  &(Covering){nearness->map, &near});
    for (size_t i = 0; i < near.span_count; i++)
        for (int x = near.spans[i].x; x < near.spans[i].x + near.spans[i].length; x++) {
            const Point centre = {x + 0.5, near.spans[i].y + 0.5};
            const double distance = segments_meeting((Segment){from, to}, (Segment){centre, centre}).distance;
            if (distance < nearness->least)
                *nearness = (Nearness){nearness->map, nearness->reach, distance, cell_of(centre)};
        }
    free(near.spans);
}

double overlay_nearest(const Converted *map, const Drawing *drawing, Shape shape, Zone *zone)
{
    const double furthest = OVERLAY_REACH / canvas_unit(&map->canvas);
    const Point point = shape_middle(drawing, shape);
    Nearness nearness = {&map->raster, 0, INFINITY};
    while (nearness.least > nearness.reach && nearness.reach < furthest) {
        nearness.reach = fmin(2 * nearness.reach + 4, furthest);
        look_beside(point, point, &nearness);
        shape_segments(drawing, shape, look_beside, &nearness);
    }
    if (nearness.least > fmax(furthest, 1))
        return INFINITY;
    APPEND(zone->spans, zone->span_count, (ZoneSpan){nearness.nearest.x, nearness.nearest.y, 1});
    return nearness.least * canvas_unit(&map->canvas);
}

double overlay_width(const LayerFeature *feature, const char *name)
{
    const double metres = tag_metres(feature->tags, "width");
    if (!(metres >= 0 && metres < 1e6))
        fail_input("%s: feature %" PRId64 " has the width '%.40s', which is no length", name,
                   feature->origin.id, tag_value(feature->tags, "width"));
    return metres;
}
