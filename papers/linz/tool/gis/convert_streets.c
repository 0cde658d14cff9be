/* Lines and polygons: read them, choose the canvas, draw. */
#include "papers/linz/tool/gis/convert.h"

#include "papers/linz/model/state/scenario.h"
#include "papers/linz/tool/gis/features.h"

#include <math.h>
#include <stdlib.h>

/* Of all that is walkable; its west is infinite if nothing is. */
static Extent extent_of_ways(const Features *features, double *widest)
{
    Extent all = EMPTY_EXTENT;
    for (size_t i = 0; i < features->count; i++)
        if (features->items[i].meaning.use == USE_WAY) {
            const Extent box = shape_extent(&features->drawing, features->items[i].shape);
            all = extent_with(extent_with(all, (Point){box.west, box.south}), (Point){box.east, box.north});
            *widest = fmax(*widest, features->items[i].meaning.metres);
        }
    return all;
}

/* Notes the features that are left out, and drops them and all that lie off the map. */
static void sift(Features *features, const Canvas *canvas, Notes *notes)
{
    size_t kept = 0;
    double outside = 0;
    for (size_t i = 0; i < features->count; i++) {
        const Feature feature = features->items[i];
        const Use use = feature.meaning.use;
        const Extent box = shape_extent(&features->drawing, feature.shape);
        const double reach = feature_radius(&feature, canvas->cell);
        if (!(isfinite(box.west + box.east + box.south + box.north) && box.east > -reach &&
              box.north > -reach && box.west < canvas->columns + reach && box.south < canvas->rows + reach)) {
            outside += use == USE_WAY;
            if (use == USE_LEFT_OUT && canvas->whole)
                notes_tally(notes, feature.meaning.cause, 1);
            continue;
        }
        if (use == USE_LEFT_OUT || (use == USE_WAY && feature.meaning.cause >= 0))
            notes_add(notes, (Note){feature.meaning.cause, feature.origin,
                                    shape_middle(&features->drawing, feature.shape), 1});
        if (use != USE_LEFT_OUT)
            features->items[kept++] = feature;
    }
    features->count = kept;
    notes_tally(notes, notes_cause(notes, NOTE_OTHER, "ways outside the window"), outside);
}

static _Noreturn void refuse_as_empty(const Features *features, const char *name, Notes *notes)
{
    for (size_t i = 0; i < features->count; i++)
        if (features->items[i].meaning.use == USE_LEFT_OUT)
            notes_tally(notes, features->items[i].meaning.cause, 1);
    notes_tell(notes, &(Georeference){0});
    fail_input("%s: holds no street or square on which people may walk", name);
}

Converted convert_streets(const Source *source, const Framing *framing, Ways *ways, Notes *notes)
{
    Features features = source->kind == SOURCE_OSM ? features_from_osm(source, ways, notes)
                                                   : features_from_layers(source, framing->epsg, ways, notes);
    ways_finish(ways, source->name);
    double widest = 0;
    const Extent box = extent_of_ways(&features, &widest);
    if (isinf(box.west))
        refuse_as_empty(&features, source->name, notes);
    if (!features.on_earth && box.east - box.west < 5 && fabs(box.west) <= 180 && fabs(box.south) <= 90)
        fail_input("%s: has no coordinate system; if it is in degrees, add --epsg 4326", source->name);
    if (!features.on_earth)
        notify("%s: is not tied to the earth; unless it names its units, they are taken for metres",
               source->name);

    Converted map = {.from_openstreetmap = features.from_openstreetmap};
    const double cell = framing->cell > 0 ? framing->cell : PAPER_CELL;
    map.canvas = canvas_plan(framing, box, features.on_earth, cell, widest / 2 + cell, source->name);
    canvas_take_points(&map.canvas, canvas_degrees(), features.drawing.points, features.drawing.point_count);
    sift(&features, &map.canvas, notes);
    const Box all = {0, 0, map.canvas.columns, map.canvas.rows};
    map.raster = features_draw(&features, all, cell, notes);
    features_note_levels(&features, all, cell, notes);
    if (raster_count(&map.raster, all) == 0)
        fail_input(
            "%s: no street lies in that window; they span %.5f,%.5f,%.5f,%.5f (west, south, east, north)",
            source->name, box.west, box.south, box.east, box.north);
    drawing_free(&features.drawing);
    free(features.items);
    return map;
}
