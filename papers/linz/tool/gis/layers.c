#include "papers/linz/tool/gis/layers.h"

#include "common/memory.h"
#include "papers/linz/tool/gis/canvas.h"
#include "papers/linz/tool/gis/guard.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    OsmTag *items; /* each text is its own block */
    size_t count;
} OwnTags;

bool layer_is_chosen(OGRLayerH layer, const char *const *names)
{
    for (const char *const *name = names; *name; name++)
        if (strcasecmp(*name, OGR_L_GetName(layer)) == 0)
            return true;
    return !*names && OGR_L_GetGeomType(layer) != wkbNone; /* such as QGIS's table of styles */
}

bool layer_has_field(OGRLayerH layer, const char *name)
{
    return OGR_FD_GetFieldIndex(OGR_L_GetLayerDefn(layer), name) >= 0;
}

Fault layer_fields(OGRLayerH layer)
{
    OGRFeatureDefnH fields = OGR_L_GetLayerDefn(layer);
    Fault list = {"none"};
    for (int i = 0; i < OGR_FD_GetFieldCount(fields); i++)
        fault_set(&list, "%s%s%s", i ? list.text : "", i ? ", " : "",
                  OGR_Fld_GetNameRef(OGR_FD_GetFieldDefn(fields, i)));
    return list;
}

/* The next text in double quotes, to be freed; NULL if there is none. */
static char *take_quoted(const char **rest)
{
    const char *start = strchr(*rest, '"'), *end = start ? start + 1 : NULL;
    while (end && *end && *end != '"')
        end += *end == '\\' && end[1] ? 2 : 1;
    if (!end || !*end)
        return NULL;
    *rest = end + 1;
    return string_format("%.*s", (int)(end - start - 1), start + 1);
}

/* GDAL writes a list as "(2:a,b)", in a shapefile too. */
static char *as_tag_value(const char *text)
{
    const size_t digits = *text == '(' ? strspn(text + 1, "0123456789") : 0, length = strlen(text);
    if (digits > 0 && text[digits + 1] == ':' && text[length - 1] == ')')
        return string_format("[%.*s]", (int)(length - digits - 3), text + digits + 2);
    return string_copy(text);
}

static void read_fields(OGRFeatureH feature, OwnTags *tags)
{
    for (int i = 0, count = OGR_F_GetFieldCount(feature); i < count; i++) {
        if (!OGR_F_IsFieldSetAndNotNull(feature, i))
            continue;
        const char *name = OGR_Fld_GetNameRef(OGR_F_GetFieldDefnRef(feature, i));
        const char *text = OGR_F_GetFieldAsString(feature, i);
        if (strcasecmp(name, "other_tags") != 0) {
            APPEND(tags->items, tags->count, (OsmTag){string_copy(name), as_tag_value(text)});
            continue;
        }
        for (char *key = NULL; (key = take_quoted(&text));) {
            char *value = take_quoted(&text);
            APPEND(tags->items, tags->count, (OsmTag){key, value ? value : string_copy("")});
        }
    }
}

typedef struct {
    Drawing *drawing;
    double metres; /* of a unit, off the earth */
    Shape *items;
    size_t count;
    bool finite;
} Shapes;

static void add_chain(Shapes *shapes, Shape *shape, OGRGeometryH line, bool inner)
{
    const int count = OGR_G_GetPointCount(line);
    if (count > 0)
        shape_start_chain(shapes->drawing, shape, inner);
    for (int i = 0; i < count; i++) {
        const Point point = {OGR_G_GetX(line, i) * shapes->metres, OGR_G_GetY(line, i) * shapes->metres};
        shapes->finite &= isfinite(point.x + point.y);
        shape_add_point(shapes->drawing, point);
    }
}

static void add_shapes(Shapes *shapes, OGRGeometryH geometry)
{
    const int parts = OGR_G_GetGeometryCount(geometry);
    const OGRwkbGeometryType type = wkbFlatten(OGR_G_GetGeometryType(geometry));
    const bool polygon = type == wkbPolygon || type == wkbTriangle;
    Shape shape = shape_start(shapes->drawing, polygon ? 2 : type == wkbPoint ? 0 : 1);
    if (OGR_G_IsEmpty(geometry))
        return;
    if (parts == 0)
        add_chain(shapes, &shape, geometry, false);
    for (int i = 0; i < parts; i++)
        if (polygon)
            add_chain(shapes, &shape, OGR_G_GetGeometryRef(geometry, i), i > 0);
        else
            add_shapes(shapes, OGR_G_GetGeometryRef(geometry, i));
    if (shape.count > 0)
        APPEND(shapes->items, shapes->count, shape);
}

static void read_shapes(OGRFeatureH feature, OGRCoordinateTransformationH to_degrees, const char *name,
                        Shapes *shapes)
{
    OGRGeometryH given = OGR_F_GetGeometryRef(feature);
    OGRGeometryH geometry = given && !OGR_G_IsEmpty(given) ? OGR_G_GetLinearGeometry(given, 0, NULL) : NULL;
    shapes->count = 0;
    shapes->finite = true;
    if (!geometry)
        return;
    OGR_G_CloseRings(geometry);
    if (to_degrees && OGR_G_Transform(geometry, to_degrees) != OGRERR_NONE)
        guard_refuse("%s: its coordinates do not fit its coordinate system; give the right one with --epsg",
                     name);
    add_shapes(shapes, geometry);
    OGR_G_DestroyGeometry(geometry);
}

static void read_layer(OGRLayerH layer, const char *name, const LayerReading *reading)
{
    OGRSpatialReferenceH declared = OGR_L_GetSpatialRef(layer),
                         crs = canvas_source_crs(reading->epsg, declared);
    OGRCoordinateTransformationH to_degrees = crs ? canvas_transformation(crs, canvas_degrees()) : NULL;
    Shapes shapes = {reading->drawing, !crs && declared ? OSRGetLinearUnits(declared, NULL) : 1};
    OwnTags tags = {0};
    int64_t number = 0;
    for (OGRFeatureH feature = NULL; (feature = OGR_L_GetNextFeature(layer)); OGR_F_Destroy(feature)) {
        read_shapes(feature, to_degrees, name, &shapes);
        read_fields(feature, &tags);
        number++;
        if (shapes.count > 0 && shapes.finite)
            reading->visit(&(LayerFeature){layer,
                                           {"feature", number},
                                           {tags.items, tags.count},
                                           shapes.items,
                                           shapes.count,
                                           crs != NULL},
                           reading->context);
        else
            notes_tally(reading->notes,
                        notes_cause(reading->notes, NOTE_LEFT_OUT,
                                    "left out of %s for lack of a valid geometry", name),
                        1);
        osm_free_texts(tags.items, tags.count);
        tags.count = 0;
    }
    free(tags.items);
    free(shapes.items);
    OCTDestroyCoordinateTransformation(to_degrees);
    if (crs)
        OSRRelease(crs);
}

Fault layers_named(GDALDatasetH dataset)
{
    Fault all = {""};
    for (int i = 0; i < GDALDatasetGetLayerCount(dataset); i++)
        fault_set(&all, "%s%s'%s'", all.text, i ? ", " : "", OGR_L_GetName(GDALDatasetGetLayer(dataset, i)));
    return all;
}

void layers_read(GDALDatasetH dataset, const Source *source, const LayerReading *reading)
{
    for (const char *const *name = reading->names; *name; name++)
        if (!GDALDatasetGetLayerByName(dataset, *name))
            fail_input("%s: has no layer '%s', only %s", source->name, *name, layers_named(dataset).text);
    for (int i = 0; i < GDALDatasetGetLayerCount(dataset); i++)
        if (layer_is_chosen(GDALDatasetGetLayer(dataset, i), reading->names))
            read_layer(GDALDatasetGetLayer(dataset, i), source->name, reading);
    guard_check();
}
