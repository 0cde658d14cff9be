/** # Figure 4: the city and its sectors
 *
 * The city is a raster of 5000 by 10,000 cells of 1.25 m. It is divided into 200 square **sectors** of 500 by
 * 500 cells, which are numbered row by row from 0, ten to a row. The authors ran each sector on its own
 * processor, but sectors are also part of the model: people's speed depends on the density of their sector,
 * and a route is a list of sectors. The five exits lie in sectors 22, 64, 96, 124 and 196, and we put each on
 * the street nearest to its sector's centre. Sector 33 is the site of the paper's small scenario (Figure 12).
 *
 * The authors' raster of Linz is not published. By default our figures therefore run on a generated
 * **stand-in** city with a river, four bridges, a dense core and thin suburbs; `make linz MAP=FILE` runs them
 * on a real map. Here {{walkable-percent~}}% of the cells are walkable. We fit only one number in the city,
 * the cells added to the width of every street, which is {{widen}}.
 */
#include "papers/linz/model/census.h"
#include "papers/linz/study/setting.h"
#include "papers/linz/study/snapshot.h"

#include <stdlib.h>

enum { CELLS_TO_A_PIXEL = 10 };

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, CITY_SCALE);
    setting_begin(run, &setting);

    Raster map = setting_map(&setting);
    Tally streets = tally_of_streets(&map, raster_box(&map), CELLS_TO_A_PIXEL);
    uint8_t *pixels = NEW(uint8_t, tally_size(&streets));
    for (size_t i = 0; i < tally_size(&streets); i++)
        pixels[i] = (uint8_t)streets.counts[i];
    snapshot_write(run, "streets.bin", pixels, tally_size(&streets));

    Table *exits = experiment_table(run, "exits", "sector,column,row");
    for (int exit = 0; exit < EXITS; exit++)
        TABLE_ROW(exits, setting.exit_sectors[exit], setting.exits[exit].x, setting.exits[exit].y);
    table_close(exits);
    const double walkable = (double)raster_count(&map, raster_box(&map));
    experiment_value(run, "walkable-percent", estimate_exact(100 * walkable / map.width / map.height));
    free(pixels);
    tally_free(&streets);
    raster_free(&map);
    return setting_end(run, &setting);
}
