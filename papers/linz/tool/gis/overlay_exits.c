#include "papers/linz/tool/gis/overlay.h"

#include "common/memory.h"
#include "papers/linz/model/map/network.h"

#include <inttypes.h>
#include <stdlib.h>

static const double NOTABLE_MOVE = 20; /* metres by which an exit is moved */

typedef struct {
    const Converted *map;
    const char *name;
    Notes *notes;
    Zones *zones;
    Raster network;
} Laying;

static int by_place(const void *first, const void *second)
{
    const ZoneSpan *a = first, *b = second;
    return a->y != b->y ? a->y - b->y : a->x - b->x;
}

/* Leaves each cell in one span. */
static void merge_spans(Zone *zone)
{
    qsort(zone->spans, zone->span_count, sizeof *zone->spans, by_place);
    ZoneSpan *last = zone->spans;
    for (const ZoneSpan *span = last + 1; span < zone->spans + zone->span_count; span++)
        if (span->y != last->y || span->x > last->x + last->length)
            *++last = *span;
        else if (span->x + span->length > last->x + last->length)
            last->length = span->x + span->length - last->x;
    zone->span_count = (size_t)(last - zone->spans) + 1;
}

/* Its middle span that lies in the largest part of the map, if one does. */
static bool choose_centre(Zone *exit, const Raster *network)
{
    for (size_t i = exit->span_count + 1; i-- > 0;) {
        const ZoneSpan span = exit->spans[(i + exit->span_count / 2) % exit->span_count];
        exit->centre = (Cell){span.x + span.length / 2, span.y};
        if (raster_at(network, exit->centre.x, exit->centre.y))
            return true;
    }
    return false;
}

static _Noreturn void refuse_exit(const Laying *laying, const LayerFeature *feature)
{
    const Georeference georeference = canvas_georeference(&laying->map->canvas);
    const Extent box = georeference.degrees;
    Fault hint = {
        "; the map has no coordinate system, so the file must be in the map's own units; see --epsg"};
    if (georeference.on_earth)
        fault_set(&hint,
                  "; the map spans longitudes %.4f to %.4f and latitudes %.4f to %.4f, and a file gives the "
                  "longitude first",
                  box.west, box.east, box.south, box.north);
    fail_input("%s: feature %" PRId64 " is over %g m from any street%s", laying->name, feature->origin.id,
               OVERLAY_REACH, hint.text);
}

/* One exit from some shapes of a feature. */
static void add_exit(const Laying *laying, const LayerFeature *feature, const Drawing *drawing,
                     const Shape *shapes, size_t count)
{
    Zone exit = {.name = string_copy(tag_value(feature->tags, "name")),
                 .shape = (ZoneShape)shapes->dimension,
                 .width_metres = overlay_width(feature, laying->name)};
    for (size_t i = 0; i < count; i++) {
        overlay_cover(&laying->map->raster, drawing, shapes[i], &exit);
        if (shapes[i].dimension == 2)
            overlay_cover(&laying->map->raster, drawing, (Shape){1, shapes[i].first, shapes[i].count}, &exit);
    }
    double moved = 0;
    for (size_t i = 0; exit.span_count == 0 && i < count; i++)
        moved = overlay_nearest(laying->map, drawing, shapes[i], &exit);
    if (exit.span_count == 0)
        refuse_exit(laying, feature);
    merge_spans(&exit);
    const bool joined = choose_centre(&exit, &laying->network);
    Note note = {0, feature->origin, {exit.centre.x + 0.5, exit.centre.y + 0.5}, 1};
    if (moved > NOTABLE_MOVE || (moved > 0 && exit.shape != ZONE_POINT)) {
        note.cause = notes_cause(laying->notes, NOTE_OTHER,
                                 "exits that touch no street, and became a point on the nearest");
        notes_add(laying->notes, note);
        exit.shape = ZONE_POINT;
    }
    if (exit.shape == ZONE_POINT && exit.width_metres == 0) {
        note.cause =
            notes_cause(laying->notes, NOTE_OTHER,
                        "exits at a point with no field 'width', whose size is throng-city's --exit-size");
        notes_add(laying->notes, note);
    }
    if (!joined) {
        note.cause =
            notes_cause(laying->notes, NOTE_OTHER, "exits on streets that are cut off from the largest part");
        notes_add(laying->notes, note);
    }
    APPEND(laying->zones->exits, laying->zones->exit_count, exit);
}

/* Each point is an exit of its own. */
static void add_exits(const LayerFeature *feature, const Drawing *drawing, void *context)
{
    for (size_t first = 0, end = 0; first < feature->shape_count; first = end) {
        const int dimension = feature->shapes[end++].dimension;
        while (dimension > 0 && end < feature->shape_count && feature->shapes[end].dimension == dimension)
            end++;
        add_exit(context, feature, drawing, feature->shapes + first, end - first);
    }
}

void overlay_exits(const Converted *map, const char *name, Zones *zones, Notes *notes)
{
    Source source = source_open_part(name);
    Laying laying = {map, name, notes, .zones = zones, .network = network_largest(&map->raster, NULL)};
    overlay_read(map, &source, notes, add_exits, &laying);
    raster_free(&laying.network);
    source_close(&source);
}
