/* PNG, ESRI ASCII and Moving AI rasters; a small one is also evacuated for a few iterations. */
#include "common/text.h"
#include "papers/linz/model/census.h"
#include "papers/linz/model/map/network.h"
#include "papers/linz/tool/map_file.h"
#include "tests/fuzz/fuzz.h"

#include <stdlib.h>

const char fuzz_ending[] = ".map";

static void evacuate(const Raster *map)
{
    const Box all = raster_box(map);
    const int cells = (int)raster_count(map, all);
    Exit exits[] = {{.size = 1, .closes_at = 3}, {.size = 3}};
    network_nearest(map, all, (Cell){0, 0}, &exits[0].centre);
    network_nearest(map, all, (Cell){all.width, all.height}, &exits[1].centre);
    Scenario scenario = {rules_of_strategy(1 + cells % STRATEGIES), 10 + all.width % 9, cells / 2, exits, 2};
    scenario.rules.spread = (Spread)(all.height % 3);
    Fault fault;
    if (!scenario_check(&scenario, map, &fault))
        return;
    City *city = city_open(&scenario, map, TEAM_OF_ONE);
    while (city->iteration < 12)
        city_step(city);
    if (!census_audit(city, &fault))
        abort();
    city_close(city);
}

void fuzz_read(const char *path)
{
    MapFile map;
    Fault fault;
    GridValues grid;
    char *text = text_read(path, 1 << 20, &fault);
    if (text && map_parse_values(text, path, &grid, &fault))
        free(grid.values);
    free(text);
    if (!map_read(path, (Legend){0}, &map, &fault))
        return;
    if (map.raster.width <= 100 && map.raster.height <= 100)
        evacuate(&map.raster);
    raster_free(&map.raster);
    zones_free(&map.zones);
}
