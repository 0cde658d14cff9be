#include "papers/linz/tool/city/config.h"

#include "common/memory.h"
#include "papers/linz/model/map/network.h"
#include "papers/linz/model/planning/layout.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* What the map says, or 0. An ESRI grid does not name its unit, so its cells count only if they can be
 * metres. */
static double stated_cell(const MapFile *map)
{
    if (map->georeference.cell_metres > 0)
        return map->georeference.cell_metres;
    return map->placed && map->cell >= LEAST_CELL && map->cell <= MOST_CELL ? map->cell : 0;
}

static void settle_cell(Config *config)
{
    const double stated = stated_cell(&config->map), known = config->map.georeference.cell_metres;
    if (config->cell_metres > 0 && known > 0 && fabs(config->cell_metres / known - 1) > 1e-3)
        fail_input("%s: its cells are %g m a side; throng-map --cell makes a map with others", config->path,
                   known);
    if (config->cell_metres == 0 && known == 0 && config->planning)
        notify("cells are taken to be %g m a side; see --cell", stated > 0 ? stated : PAPER_CELL);
    if (config->cell_metres == 0)
        config->cell_metres = stated > 0 ? stated : PAPER_CELL;
    const double cell = config->cell_metres;
    if (config->planning && (cell < LEAST_CELL || cell > MOST_CELL))
        fail_input("%s: its cells are %g m a side, and the planning rules take %g to %g m", config->path,
                   cell, LEAST_CELL, MOST_CELL);
    if (config->planning && (cell < LEAST_GOOD_CELL || cell > MOST_GOOD_CELL))
        notify("the planning rules pass the right flow with cells of %g to %g m; with %g m, %s",
               LEAST_GOOD_CELL, MOST_GOOD_CELL, cell,
               cell < LEAST_GOOD_CELL ? "wide bends pass too few people" : "most streets are far too wide");
}

static void settle_people(Config *config)
{
    const double population = round(zones_population(&config->map.zones));
    if (config->scenario.people < 0 && config->map.zones.home_count == 0)
        fail_input("--people is missing, and the map's file holds no population; see --help");
    if (config->scenario.people < 0 && population > MOST_MAP_CELLS)
        fail_input("%s: it holds %.0f people; the limit is %d", config->path, population, MOST_MAP_CELLS);
    if (config->scenario.people < 0)
        config->scenario.people = (int)population;
    const Zones *zones = &config->map.zones;
    if (!config->planning && zones->home_count > 0)
        notify(
            "the paper's rules spread people evenly over the streets; --rules planning starts them at home");
    for (size_t i = 0; !config->planning && i < zones->exit_count; i++)
        if (zones->exits[i].shape != ZONE_POINT)
            notify("the paper's rules make exit %zu a square; --rules planning keeps its shape", i);
}

/* The planning rules have no sectors, and any number of people may start on a cell. */
static void check_scenario(const Config *config, const Raster *map)
{
    Scenario scenario = config->scenario;
    if (config->planning) {
        scenario.people = 0;
        scenario.sector_side = MOST_SECTOR_SIDE;
    }
    Fault fault;
    if (!scenario_check(&scenario, map, &fault))
        fail_input("%s: %s", config->path, fault.text);
}

static Raster reach_of_exits(const Config *config, Raster (*network)(const Raster *, const Cell *, size_t))
{
    Cell *starts = NULL;
    size_t count = 0;
    for (int exit = 0; exit < config->scenario.exit_count; exit++)
        APPEND(starts, count, config->exits[exit].centre);
    const Zones *zones = &config->map.zones;
    for (size_t exit = 0; config->planning && exit < zones->exit_count; exit++)
        for (size_t i = 0; i < zones->exits[exit].span_count; i++)
            APPEND(starts, count, (Cell){zones->exits[exit].spans[i].x, zones->exits[exit].spans[i].y});
    const Raster reach = network(&config->map.raster, starts, count);
    free(starts);
    return reach;
}

/* A thin diagonal path of a user's raster looks like a street, but is none under the planning rules. */
static void mention_corners(const Config *config)
{
    Raster loosely = reach_of_exits(config, network_from);
    const Box all = raster_box(&loosely);
    const int64_t cells = raster_count(&loosely, all) - raster_count(&config->reach, all);
    if (cells > 0)
        notify("%" PRId64 " cells are cut off because their only way to an exit passes between two corners",
               cells);
    raster_free(&loosely);
}

void config_read_map(Config *config, const ExitRequest *exits)
{
    Scenario *scenario = &config->scenario;
    const Raster *raster = &config->map.raster;
    Fault fault;
    if (!map_read(config->path, (Legend){0}, &config->map, &fault))
        fail_input("%s", fault.text);
    if (scenario->sector_side == 0)
        scenario->sector_side = raster->width <= 1000 && raster->height <= 1000 ? 100 : 500;
    if (!exits_from(exits, &config->map, config->exits, &scenario->exit_count, &fault))
        fail_input("%s", fault.text);
    scenario->exits = config->exits;
    settle_people(config);
    check_scenario(config, raster);
    settle_cell(config);
    config->reach = reach_of_exits(config, config->planning ? network_by_sides : network_from);
    if (config->planning)
        mention_corners(config);
    check_scenario(config, config_starts(config));
}

void config_free(Config *config)
{
    raster_free(&config->map.raster);
    zones_free(&config->map.zones);
    raster_free(&config->reach);
    free(config);
}
