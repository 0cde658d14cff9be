/** # Figure 9: the floor field spreads
 *
 * The floor field tells each street cell, for each exit, which way to walk, how many steps (**hops**) away
 * the exit is, and which sectors lie on the route. It spreads outward from the exits while people walk: a
 * cell copies the route from one of its eight neighbours, and adds one hop.
 *
 * As we read section 6.6, cells are updated in place, row by row, and see the cells of other sectors one
 * iteration late. In one iteration the field therefore crosses a whole sector towards the east and south, in
 * the order of the updates, but advances only one cell in the other directions. With `--spread wavefront` all
 * cells are updated at once instead, and the first route to reach a cell is always the shortest.
 *
 * Under Strategy 1 a cell replaces its route whenever a neighbour offers a shorter one. Under Strategy 4 it
 * keeps the first route to each exit that reaches it. The paper says that this **first route** may be a
 * detour but is a good approximation, and that the first exit to reach a cell will generally be its nearest.
 */
#include "papers/linz/study/evacuation.h"
#include "papers/linz/study/snapshot.h"

#include <stdlib.h>

enum { SIDE = 500, FRAMES = 5, WALL = -2, SETTLED = 3000 };

static const int SHOWN_AT[FRAMES] = {1, 3, 6, 10, 100}; /* Figure 9, and one more */

/* An empty city after `iterations`, under Strategy 1 or 4. `frames` may be NULL. */
static City *spread(Setting setting, int strategy, Spread order, int iterations, Exit exits[EXITS],
                    int32_t *frames)
{
    setting.people = 0;
    setting.rules.spread = order;
    City *city = trial_open(&setting, strategy, 0, exits);
    Raster map = setting_map(&setting);
    for (int frame = 0; city->iteration < iterations;) {
        city_step(city);
        if (!frames || frame == FRAMES || city->iteration != SHOWN_AT[frame])
            continue;
        for (int y = 0; y < SIDE; y++)
            for (int x = 0; x < SIDE; x++)
                *frames++ =
                    raster_at(&map, x, y) ? census_hops(city, 1 + setting.closing_exit, (Cell){x, y}) : WALL;
        frame++;
    }
    raster_free(&map);
    return city;
}

/* Whether the exit that a cell takes for the nearest is so. */
static bool finds_nearest(const City *city, const City *exact, Cell cell)
{
    int layer = 1;
    while (layer < EXITS && census_hops(city, layer, cell) != census_hops(city, NEAREST, cell))
        layer++;
    return census_hops(city, layer, cell) >= 0 &&
           census_hops(exact, layer, cell) == census_hops(exact, NEAREST, cell);
}

/* The share of cells for which the first exit to reach them is the nearest. */
static double first_heard_is_nearest(Setting setting, const City *exact, int iterations)
{
    Exit exits[EXITS];
    City *city = spread(setting, 4, setting.rules.spread, 0, exits, NULL);
    Cell *waiting = NEW(Cell, (size_t)SIDE * SIDE);
    size_t cells = 0, right = 0;
    for (int i = 0; i < SIDE * SIDE; i++)
        if (census_hops(exact, NEAREST, (Cell){i % SIDE, i / SIDE}) >= 0)
            waiting[cells++] = (Cell){i % SIDE, i / SIDE};
    for (size_t left = cells; left > 0 && city->iteration < iterations;) {
        city_step(city);
        for (size_t i = left; i-- > 0;)
            if (census_hops(city, NEAREST, waiting[i]) >= 0) {
                right += finds_nearest(city, exact, waiting[i]);
                waiting[i] = waiting[--left];
            }
    }
    free(waiting);
    city_close(city);
    return (double)right / (double)cells;
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, SMALL_SCALE);
    const int settled =
        option_int(experiment_options(run), "settle", SETTLED, 1, 1000000,
                   "iterations after which the fields are compared (chosen: six times the map's side)");
    setting_begin(run, &setting);

    Exit exits[EXITS];
    const size_t row = (size_t)FRAMES * SIDE * SIDE;
    int32_t *frames = NEW(int32_t, 2 * row);
    City *first = spread(setting, 4, setting.rules.spread, settled, exits, frames);
    City *wavefront =
        spread(setting, 4, SPREAD_WAVEFRONT, settled > SETTLED ? settled : SETTLED, exits, frames + row);
    City *shortest = spread(setting, 1, setting.rules.spread, settled, exits, NULL);
    snapshot_write(run, "hops.bin", frames, 2 * row * sizeof *frames);

    /** The wavefront is a breadth-first search, so it gives the true shortest routes to compare with. */
    double first_hops = 0, fewest_hops = 0, differing = 0, cells = 0, right = 0;
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) {
            const Cell cell = {x, y};
            differing += census_hops(shortest, NEAREST, cell) != census_hops(wavefront, NEAREST, cell);
            if (census_hops(wavefront, NEAREST, cell) < 0)
                continue;
            cells++;
            right += finds_nearest(first, wavefront, cell);
            for (int layer = 1; layer <= EXITS; layer++) {
                first_hops += census_hops(first, layer, cell);
                fewest_hops += census_hops(wavefront, layer, cell);
            }
        }
    claim(run, "all-informed", estimate_exact(census_informed(first)));
    claim(run, "first-news-is-longer", estimate_exact(first_hops / fewest_hops - 1));
    claim(run, "first-news-finds-nearest", estimate_exact(right / cells));
    claim(run, "first-heard-is-nearest", estimate_exact(first_heard_is_nearest(setting, wavefront, settled)));
    claim(run, "shortest-is-exact", estimate_exact(differing));
    city_close(first);
    city_close(wavefront);
    city_close(shortest);
    free(frames);
    return setting_end(run, &setting);
}

/** ## What we find
 *
 * First routes are a good approximation. Once the fields of all exits have reached a cell, the exit with the
 * shortest first route is almost always the true nearest one.
 *
 * Whether the very first exit to reach a cell is its nearest depends on the order in which cells are updated,
 * which the paper does not give. With updates row by row, it is the nearest for only
 * {{first-heard-is-nearest%~}} of the cells, because the fields of exits in the north-west outrun the others.
 * With simultaneous updates it is the nearest for all cells.
 */
