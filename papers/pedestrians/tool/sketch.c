#include "papers/pedestrians/tool/sketch.h"

#include "common/memory.h"
#include "common/text.h"
#include "papers/pedestrians/tool/geojson.h"
#include "papers/pedestrians/tool/wkt.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Each exit and obstacle is a feature of its own. Other shapes that are given together are one area. */
static bool add_wkt(Sketch *sketch, char *text, const char *name, bool is_file, Kind kind, Fault *fault)
{
    GEOSGeometry *all = wkt_parse(text, name, is_file, &sketch->intake, fault);
    if (!all)
        return false;
    const bool apart = kind == EXIT || kind == OBSTACLE;
    for (int i = 0; i < (apart ? GEOSGetNumGeometries(all) : 1); i++)
        APPEND(sketch->features, sketch->count,
               (Feature){kind, GEOSGeom_clone(apart ? GEOSGetGeometryN(all, i) : all), string_copy(name)});
    geometry_free(all);
    return true;
}

static bool add_shapes(Sketch *sketch, const char *option, const char *value, Kind kind, Fault *fault)
{
    bool is_file = false;
    char *text = wkt_text_of(option, value, &is_file, fault);
    if (!text)
        return false;
    const char *name = is_file ? value : option;
    const size_t before = sketch->count;
    const bool sound = text[strspn(text, " \t\n\x1e")] == '{'
                           ? geojson_parse(text, name, kind, sketch, fault)
                           : add_wkt(sketch, text, name, is_file, kind, fault);
    free(text);
    return sound && (sketch->count > before || fault_set(fault, "%s: it is empty", name));
}

static bool read_setting(char *setting, Feature *settings, const char **area, Fault *fault)
{
    char *value = strchr(setting, '=');
    if (value)
        *value++ = '\0';
    const char *name = text_trim(setting);
    const Property property = property_named(name);
    if (value && strcmp(name, "area") == 0)
        *area = text_trim(value);
    else if (value &&
             (property == NAME ||
              (settings->kind == ZONE ? property == FACTOR : property >= PEOPLE && property <= OWN_EXIT)))
        feature_set(settings, property, value);
    else if (value || *name)
        return fault_set(
            fault, "%s: '%s' is not understood. Write NAME=VALUE, with semicolons between, for %s",
            settings->place, name,
            settings->kind == ZONE ? "factor and area" : "people or density, area, speed, reaction and exit");
    return true;
}

/* The settings hold for every feature of the area that has no value of its own. */
static bool add_described(Sketch *sketch, char *place, const char *description, Kind kind, Fault *fault)
{
    Feature settings = {.kind = kind, .place = place};
    char *text = string_copy(description);
    const char *area = access(text, F_OK) == 0 ? text : NULL;
    bool sound = true;
    for (char *rest = area ? NULL : text; sound && rest;)
        sound = read_setting(strsep(&rest, ";"), &settings, &area, fault);
    const size_t first = sketch->count;
    if (sound && area)
        sound = add_shapes(sketch, place, area, kind, fault);
    else if (sound && kind == START)
        APPEND(sketch->features, sketch->count, (Feature){kind, NULL, string_copy(place)});
    else if (sound)
        sound = fault_set(fault, "%s: it needs an area, as in 'factor=0.5; area=POLYGON ((...))'", place);
    for (size_t i = first; i < sketch->count; i++)
        for (int property = 0; property < NO_PROPERTY; property++)
            if (!sketch->features[i].values[property])
                feature_set(&sketch->features[i], (Property)property, settings.values[property]);
    feature_free(&settings);
    free(text);
    return sound;
}

static bool add_each(Sketch *sketch, const char *option, const char *const *values, Kind kind, Fault *fault)
{
    bool sound = true;
    for (size_t i = 0; sound && values && values[i]; i++)
        sound = kind == START || kind == ZONE
                    ? add_described(sketch,
                                    values[1] ? string_format("%s number %zu", option, i + 1)
                                              : string_copy(option),
                                    values[i], kind, fault)
                    : add_shapes(sketch, option, values[i], kind, fault);
    return sound;
}

bool sketch_read(const SketchSource *source, Sketch *sketch, Fault *fault)
{
    *sketch = (Sketch){source->path, {.scale = source->scale}};
    geometry_start();
    return add_shapes(sketch, NULL, source->path, FLOOR, fault) &&
           add_each(sketch, "--exit", source->exits, EXIT, fault) &&
           add_each(sketch, "--obstacle", source->obstacles, OBSTACLE, fault) &&
           (!source->start || add_shapes(sketch, "--start", source->start, START, fault)) &&
           add_each(sketch, "--group", source->groups, START, fault) &&
           add_each(sketch, "--zone", source->zones, ZONE, fault);
}

void sketch_free(Sketch *sketch)
{
    for (size_t i = 0; i < sketch->count; i++)
        feature_free(&sketch->features[i]);
    free(sketch->features);
    free(sketch->first_unknown);
    free(sketch->unused);
}

void sketch_explain(const Sketch *sketch, Fault *fault)
{
    const Fault cause = *fault;
    if (sketch->unknown_kinds > 0)
        fault_set(fault, "%s. Features of unknown kinds were left out, such as %s", cause.text,
                  sketch->first_unknown);
}

void sketch_warn(const Sketch *sketch)
{
    const size_t empty = sketch->intake.empty_parts, unknown = sketch->unknown_kinds;
    if (empty > 0)
        notify("skipped %zu empty part%s of the geometry", empty, empty > 1 ? "s" : "");
    if (unknown > 0)
        notify("left out %zu feature%s that %s no floor, obstacle, exit, start or zone, such as %s", unknown,
               unknown > 1 ? "s" : "", unknown > 1 ? "are" : "is", sketch->first_unknown);
    if (sketch->unused)
        notify("ignored these properties of start areas: %s. Those that count are people, density, speed, "
               "reaction, exit and name",
               sketch->unused);
    if (sketch->is_mercator)
        notify("the plan is in Web Mercator, which stretches lengths by 1/cos(latitude), or 1.5 times at 48 "
               "degrees. "
               "Doors and distances are too large by that factor: export the layer in the local UTM zone");
}
