#include "papers/linz/tool/city/result_layers.h"

#include "common/memory.h"
#include "common/output.h"
#include "papers/linz/model/planning/safety_map.h"
#include "papers/linz/tool/geojson.h"
#include "papers/linz/tool/geotiff.h"

#include <math.h>
#include <stdlib.h>

enum { TIME_TO_SAFETY, CATCHMENT, CONGESTION, EXIT_POINTS, FILES };
static const char *const NAMES[FILES] = {"time_to_safety.tif", "catchment.tif", "congestion.tif",
                                         "exits.geojson"};

struct ResultLayers {
    FILE *files[FILES];
};

ResultLayers *result_layers_open(const char *folder, const char *map_path)
{
    if (!*folder)
        fail_input("--layers needs the name of a folder");
    output_make_folder(folder);
    ResultLayers *layers = NEW(ResultLayers, 1);
    for (int i = 0; i < FILES; i++) {
        char *path = string_format("%s/%s", folder, NAMES[i]);
        if (output_is_same_file(path, map_path))
            fail_input("--layers would replace the input %s", map_path);
        layers->files[i] = output_open(path);
        free(path);
    }
    return layers;
}

typedef struct {
    const Egress *egress;
    SafetyMap safety_map;
} Results;

static Slot slot_at(const Results *results, int x, int y)
{
    return streets_slot(&results->egress->layout->streets, (Cell){x, y});
}

static double time_to_safety(const void *context, int x, int y)
{
    const Results *results = context;
    return results->safety_map.seconds[slot_at(results, x, y)];
}

static double catchment(const void *context, int x, int y)
{
    const Results *results = context;
    const int exit = results->safety_map.exit[slot_at(results, x, y)];
    return exit == NO_EXIT ? NAN : (double)exit;
}

static double congestion(const void *context, int x, int y)
{
    const Results *results = context;
    return egress_congested_seconds(results->egress, slot_at(results, x, y));
}

/* An ESRI grid says where it lies, but not in which coordinate system. */
static Georeference place_of(const MapFile *map)
{
    return map->placed ? (Georeference){map->cell, .placing = {true, map->left, map->top}}
                       : map->georeference;
}

static void write_exits(FILE *file, const MapFile *map, const Egress *egress)
{
    enum { NUMBER, PEOPLE, LAST, WIDTH, FIELDS };
    const char *const fields[FIELDS + 1] = {"exit", "people", "last_seconds", "width_metres"};
    const PlanningSetup *setup = &egress->layout->setup;
    double numbers[MOST_EXITS][FIELDS];
    GeoJsonPoint points[MOST_EXITS];
    for (int exit = 0; exit < setup->exit_count; exit++) {
        const Outlet *outlet = &setup->exits[exit];
        numbers[exit][NUMBER] = exit;
        numbers[exit][PEOPLE] = (double)egress->saved[exit];
        numbers[exit][LAST] = NAN;
        numbers[exit][WIDTH] = isfinite(outlet->width) ? outlet->width : NAN;
        const char *name = (size_t)exit < map->zones.exit_count ? map->zones.exits[exit].name : NULL;
        points[exit] = (GeoJsonPoint){outlet->square.centre, name, numbers[exit]};
    }
    for (const Journey *journey = egress->journeys; journey < egress->journeys + egress->people; journey++)
        if (journey->exit != NO_EXIT)
            numbers[journey->exit][LAST] =
                fmax(numbers[journey->exit][LAST], floor((double)journey->arrives / TICKS_A_SECOND) + 1);
    const Georeference place = place_of(map);
    geojson_write_points(file, &place, fields, points, (size_t)setup->exit_count);
}

void result_layers_write(ResultLayers *layers, const MapFile *map, const Egress *egress)
{
    Results results = {egress, safety_map_of(egress)};
    const Georeference place = place_of(map);
    const GeoTiffLayer rasters[] = {
        [TIME_TO_SAFETY] = {"time to safety", "s", 0, time_to_safety, &results},
        [CATCHMENT] = {"exit", NULL, egress->layout->setup.exit_count, catchment, &results},
        [CONGESTION] = {"time with a queue", "s", 0, congestion, &results},
    };
    for (size_t i = 0; i < COUNT_OF(rasters); i++)
        geotiff_write(layers->files[i], &map->raster, &place, &rasters[i]);
    write_exits(layers->files[EXIT_POINTS], map, egress);
    for (int i = 0; i < FILES; i++)
        output_close(layers->files[i]);
    safety_map_free(&results.safety_map);
    free(layers);
}
