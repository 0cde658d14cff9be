#include "papers/pedestrians/tool/geojson.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/pedestrians/tool/wkt.h"

#include <ctype.h>
#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char *type_of(const json_t *object)
{
    const char *type = json_string_value(json_object_get(object, "type"));
    return type ? type : "";
}

/* Geometry goes to GEOS as WKT, since its own reader of GeoJSON refuses heights. */
static bool write_coordinates(FILE *out, const json_t *list, int depth)
{
    if (depth == 0) {
        const json_t *x = json_array_get(list, 0), *y = json_array_get(list, 1);
        fprintf(out, "%.17g %.17g", json_number_value(x), json_number_value(y));
        return json_is_number(x) && json_is_number(y);
    }
    bool sound = json_is_array(list);
    for (size_t i = 0; i < json_array_size(list); i++) {
        fputc(i ? ',' : '(', out);
        sound &= write_coordinates(out, json_array_get(list, i), depth - 1);
    }
    fputs(json_array_size(list) ? ")" : " EMPTY", out);
    return sound;
}

static bool write_geometry(FILE *out, const json_t *geometry)
{
    static const struct {
        const char *type;
        int depth;
    } types[] = {{"Point", 0},           {"MultiPoint", 1}, {"LineString", 1},
                 {"MultiLineString", 2}, {"Polygon", 2},    {"MultiPolygon", 3}};
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (strcasecmp(type_of(geometry), types[i].type) == 0) {
            fprintf(out, "%s %s", types[i].type, types[i].depth ? "" : "(");
            return write_coordinates(out, json_object_get(geometry, "coordinates"), types[i].depth) &&
                   fputs(types[i].depth ? "" : ")", out) >= 0;
        }
    const json_t *parts = json_object_get(geometry, "geometries");
    bool sound = json_is_array(parts) || !geometry || json_is_null(geometry);
    fputs("GEOMETRYCOLLECTION ", out);
    for (size_t i = 0; i < json_array_size(parts); i++) {
        fputc(i ? ',' : '(', out);
        sound &= write_geometry(out, json_array_get(parts, i));
    }
    fputs(json_array_size(parts) ? ")" : "EMPTY", out);
    return sound;
}

static bool read_shape(Feature *feature, const json_t *geometry, Intake *intake, Fault *fault)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = text_stream(&text, &size);
    const bool sound = write_geometry(out, geometry);
    if (fclose(out) != 0)
        fail_run("out of memory");
    intake->is_json = true;
    GEOSGeometry *all = sound ? wkt_parse(text, feature->place, false, intake, fault) : NULL;
    intake->is_json = false;
    free(text);
    if (!all)
        return sound ? false
                     : fault_set(fault,
                                 "%s: its geometry is no point, line or polygon of GeoJSON, or a position is "
                                 "not a pair of numbers",
                                 feature->place);
    feature->shape = GEOSisEmpty(all) ? NULL : GEOSGeom_clone(GEOSGetGeometryN(all, 0));
    geometry_free(all);
    return true;
}

/* Of several properties that may state the kind, one that names a kind counts. */
static void read_properties(Feature *feature, json_t *object)
{
    json_t *properties = json_object_get(object, "properties"), *value = NULL;
    const char *key = NULL;
    json_object_foreach(properties, key, value)
    {
        const Property property = property_named(key);
        const char *kind = feature->values[KIND];
        if (property == NO_PROPERTY || json_is_null(value) ||
            (property == KIND && kind && kind_named(kind) != NO_KIND))
            continue;
        char *text = json_is_string(value) ? string_copy(json_string_value(value))
                                           : json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
        feature_set(feature, property, text);
        free(text);
    }
}

/* A misnamed speed or reaction time would otherwise change the result in silence. Those that GIS programs add
 * by themselves are passed over. */
static void note_unused(Sketch *sketch, json_t *object)
{
    enum { LONGEST_LIST = 200 };
    json_t *properties = json_object_get(object, "properties"), *value = NULL;
    const char *key = NULL;
    json_object_foreach(properties, key, value)
    {
        const char *text = json_string_value(value), *list = sketch->unused ? sketch->unused : "";
        char *word = text_fold(key), *quoted = string_format("'%.40s'", key);
        const bool may_count =
            json_is_number(value) || (text && (isdigit((unsigned char)*text) || strchr(text, '(')));
        if (may_count && property_named(key) == NO_PROPERTY &&
            !text_has_word("id fid gid objectid ogc_fid area shape_area shape_length shape_leng", word) &&
            !strstr(list, quoted) && strlen(list) < LONGEST_LIST) {
            char *longer = string_format("%s%s%s", list, *list ? ", " : "", quoted);
            free(sketch->unused);
            sketch->unused = longer;
        }
        free(word);
        free(quoted);
    }
}

static bool add_feature(Sketch *sketch, json_t *object, Kind usual, char *place, Fault *fault)
{
    Feature feature = {.kind = usual, .place = place};
    read_properties(&feature, object);
    if (usual == NO_KIND && feature.values[KIND])
        feature.kind = kind_named(feature.values[KIND]);
    if (feature.kind == START)
        note_unused(sketch, object);
    if (feature.values[NAME]) {
        feature.place = string_format("%s (%s)", place, feature.values[NAME]);
        free(place);
    }
    const bool is_feature = strcasecmp(type_of(object), "Feature") == 0;
    if (feature.kind == NO_KIND && sketch->unknown_kinds++ == 0)
        sketch->first_unknown = string_format("%s, whose kind is '%s'", feature.place,
                                              feature.values[KIND] ? feature.values[KIND] : "");
    const bool sound = feature.kind == NO_KIND ||
                       read_shape(&feature, is_feature ? json_object_get(object, "geometry") : object,
                                  &sketch->intake, fault);
    if (feature.shape)
        APPEND(sketch->features, sketch->count, feature);
    else
        feature_free(&feature);
    return sound;
}

static bool states_kinds(const json_t *features)
{
    bool found = false;
    for (size_t i = 0; !found && i < json_array_size(features); i++) {
        Feature feature = {0};
        read_properties(&feature, json_array_get(features, i));
        found = feature.values[KIND] && kind_named(feature.values[KIND]) != NO_KIND;
        feature_free(&feature);
    }
    return found;
}

static bool is_mercator(const json_t *collection)
{
    const char *system = json_string_value(
        json_object_get(json_object_get(json_object_get(collection, "crs"), "properties"), "name"));
    return system && (strstr(system, ":3857") || strstr(system, ":900913"));
}

static bool gather(const char *text, const char *name, json_t *features, Sketch *sketch, Fault *fault)
{
    static const char between[] = " \t\n\x1e";
    for (const char *at = text + strspn(text, between); *at; at += strspn(at, between)) {
        json_error_t error;
        json_t *root = json_loads(at, JSON_DISABLE_EOF_CHECK, &error);
        for (const char *c = text; !root && c < at; c++)
            error.line += *c == '\n';
        if (!root)
            return fault_set(fault, "%s:%d: this is not valid JSON: %s", name, error.line, error.text);
        at += error.position;
        sketch->is_mercator |= is_mercator(root);
        const bool is_typed = *type_of(root);
        if (strcasecmp(type_of(root), "FeatureCollection") == 0)
            json_array_extend(features, json_object_get(root, "features"));
        else
            json_array_append(features, root);
        json_decref(root);
        if (!is_typed)
            return fault_set(
                fault, "%s: this is JSON but not GeoJSON, which has a \"type\" such as \"FeatureCollection\"",
                name);
    }
    return true;
}

bool geojson_parse(const char *text, const char *name, Kind usual, Sketch *sketch, Fault *fault)
{
    json_t *features = json_array();
    bool sound = gather(text, name, features, sketch, fault);
    const Kind kind = states_kinds(features) ? NO_KIND : usual;
    for (size_t i = 0; sound && i < json_array_size(features); i++)
        sound = add_feature(sketch, json_array_get(features, i), kind,
                            string_format("%s: feature %zu", name, i + 1), fault);
    json_decref(features);
    return sound;
}
