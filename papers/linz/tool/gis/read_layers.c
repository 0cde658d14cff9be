/* Ways and barriers from the layers of a GIS file. */
#include "papers/linz/tool/gis/features.h"

#include "common/memory.h"
#include "papers/linz/tool/gis/guard.h"
#include "papers/linz/tool/gis/layers.h"

#include <cpl_string.h>
#include <stdlib.h>

typedef struct {
    const char *name;
    Ways *ways;
    Notes *notes;
    bool classified, several_layers;
    Features features;
} Gathering;

static bool has_openstreetmap_fields(OGRLayerH layer)
{
    return layer_has_field(layer, "highway") || layer_has_field(layer, "fclass") ||
           layer_has_field(layer, "other_tags");
}

/* In a layer of classified streets, a feature with no class is reported apart. */
static const char *fallback_class(const Gathering *gathering, const LayerFeature *feature)
{
    if (!gathering->classified)
        return "other";
    const char *own = gathering->ways->class_field;
    const bool of_streets =
        own ? layer_has_field(feature->layer, own)
            : layer_has_field(feature->layer, "highway") && !layer_has_field(feature->layer, "other_tags");
    return of_streets || *gathering->ways->layers ? "blank" : NULL;
}

/* Where no field says what a polygon is, the name of its layer may. */
static bool is_obstacle_by_layer(const Gathering *gathering, const LayerFeature *feature)
{
    const char *name = OGR_L_GetName(feature->layer);
    return gathering->several_layers && !has_openstreetmap_fields(feature->layer) &&
           (STARTS_WITH_CI(name, "building") || EQUAL(name, "water"));
}

static Meaning meaning_of(Gathering *gathering, const LayerFeature *feature, int dimension)
{
    Notes *notes = gathering->notes;
    const char *layer = OGR_L_GetName(feature->layer);
    if (dimension == 2 && is_obstacle_by_layer(gathering, feature)) {
        notes_tally(notes,
                    notes_cause(notes, NOTE_OTHER,
                                "polygons taken for obstacles, by the name of the layer '%.80s'", layer),
                    1);
        return (Meaning){USE_OBSTACLE, .fills = true};
    }
    const Meaning meaning =
        ways_meaning(gathering->ways, feature->tags, dimension, fallback_class(gathering, feature), notes);
    if (meaning.use == USE_WAY && !gathering->classified)
        notes_tally(notes,
                    notes_cause(notes, NOTE_OTHER,
                                "taken as walkable, since the layer '%.80s' has no field 'highway' or "
                                "'fclass' (see --layer and --class-field)",
                                layer),
                    1);
    if (meaning.use == USE_NONE)
        notes_tally(notes, notes_cause(notes, NOTE_OTHER, FEATURES_OF_NO_CONCERN), 1);
    return meaning;
}

static void gather(const LayerFeature *feature, void *context)
{
    Gathering *gathering = context;
    Features *features = &gathering->features;
    Meaning meaning = {USE_NONE};
    for (size_t i = 0; i < feature->shape_count; i++) {
        Shape shape = feature->shapes[i];
        const bool like_the_last = i > 0 && shape.dimension == feature->shapes[i - 1].dimension;
        meaning = like_the_last ? meaning : meaning_of(gathering, feature, shape.dimension);
        if (meaning.use == USE_NONE || (meaning.use == USE_LEFT_OUT && like_the_last))
            continue;
        if (features->count > 0 && features->on_earth != feature->on_earth)
            fail_input("%s: only some layers have a coordinate system; give one for all with --epsg",
                       gathering->name);
        const Chain chain = shape_points(&features->drawing, shape);
        const Point *first = features->drawing.points + chain.first, *last = first + chain.count - 1;
        if (shape.dimension == 1 && meaning.ring_fills && chain.count >= 4 && point_equals(*first, *last))
            shape.dimension = 2;
        features->on_earth = feature->on_earth;
        features->from_openstreetmap |= meaning.use == USE_WAY && has_openstreetmap_fields(feature->layer) &&
                                        *tag_value(feature->tags, "osm_id") != '-' &&
                                        *tag_value(feature->tags, "osm_way_id") != '-';
        APPEND(features->items, features->count, (Feature){shape, meaning, feature->origin});
    }
}

Features features_from_layers(const Source *source, int epsg, Ways *ways, Notes *notes)
{
    GDALDatasetH dataset = guard_open(source->path, source->driver, GDAL_OF_VECTOR, NULL);
    Gathering gathering = {source->name, ways, notes};
    OGRLayerH chosen = NULL;
    for (int i = 0; i < GDALDatasetGetLayerCount(dataset); i++) {
        OGRLayerH layer = GDALDatasetGetLayer(dataset, i);
        if (!layer_is_chosen(layer, ways->layers)) {
            const int cause =
                notes_cause(notes, NOTE_LEFT_OUT, "left out with the layer '%.80s'", OGR_L_GetName(layer));
            notes_tally(notes, cause, (double)OGR_L_GetFeatureCount(layer, true));
            continue;
        }
        gathering.several_layers = chosen != NULL;
        gathering.classified |=
            ways->class_field ? layer_has_field(layer, ways->class_field) : has_openstreetmap_fields(layer);
        chosen = layer;
    }
    if (chosen && ways->class_field && !gathering.classified)
        fail_input("%s: has no field '%s'; those of '%s' are: %s", source->name, ways->class_field,
                   OGR_L_GetName(chosen), layer_fields(chosen).text);
    layers_read(dataset, source,
                &(LayerReading){ways->layers, epsg, &gathering.features.drawing, notes, gather, &gathering});
    GDALClose(dataset);
    return gathering.features;
}
