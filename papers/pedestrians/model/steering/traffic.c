#include "papers/pedestrians/model/steering/traffic.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

/* The maps are made every LEAST_PERIOD if that marches over few enough cells. Each SLOW_CELLS more add a
 * second. */
static const double LEAST_PERIOD = 1, FEW_CELLS = 1.2e5, SLOW_CELLS = 7e4;
static const float FRESH_SHARE = 0.4F; /* of the latest densities in a map; without memory crowds swing */

typedef struct {
    Signpost *posts;
    int *occupied;
    size_t count;
} Detour;

struct Traffic {
    Route *routes;
    Detour *detours;
    size_t count;
    const DensityGrid *grid;
    float *coarse;   /* delays by cell of that grid */
    uint8_t *delays; /* and of the terrain */
    Front *front;
    double due;
};

Traffic *traffic_new(Route *routes, size_t count, const DensityGrid *grid)
{
    Traffic *traffic = NEW(Traffic, 1);
    *traffic = (Traffic){routes,
                         NEW(Detour, count),
                         count,
                         grid,
                         NEW(float, patches_size(&grid->cells)),
                         NEW(uint8_t, patches_size(&routes->terrain->cells)),
                         front_new(routes->terrain),
                         LEAST_PERIOD};
    return traffic;
}

void traffic_free(Traffic *traffic)
{
    if (!traffic)
        return;
    for (size_t i = 0; i < traffic->count; i++) {
        free(traffic->detours[i].posts);
        free(traffic->detours[i].occupied);
    }
    free(traffic->detours);
    free(traffic->coarse);
    free(traffic->delays);
    front_free(traffic->front);
    free(traffic);
}

bool traffic_is_due(const Traffic *traffic, double time)
{
    return time >= traffic->due - 1e-9;
}

void traffic_note(Traffic *traffic, Vec position, int route)
{
    const Route *way = &traffic->routes[route];
    const int cell = route_standing_cell(way, patches_cell_at(&way->terrain->cells, position));
    if (isfinite(way->spare[cell].distance))
        APPEND(traffic->detours[route].occupied, traffic->detours[route].count, cell);
}

/* Returns whether it has been crowded anywhere of late. */
static bool average_delays(Traffic *traffic, const Crowd *crowd)
{
    float *densities = density_of(traffic->grid, crowd), *coarse = traffic->coarse;
    int any = 0;
    for (size_t cell = 0, size = patches_size(&traffic->grid->cells); cell < size; cell++) {
        const float excess = densities[cell] > 1 ? densities[cell] - 1 : 0,
                    delay = DELAY_UNIT * excess * excess / 2;
        const float mean =
            coarse[cell] + FRESH_SHARE * ((delay < UINT8_MAX ? delay : UINT8_MAX) - coarse[cell]);
        coarse[cell] = mean > 0.1F ? mean : 0;
        any |= mean >= 1;
    }
    free(densities);
    return any;
}

/* Interpolates between the coarse cells that are on the floor. */
static void refine_patch(const Traffic *traffic, Spot corner, uint8_t *delays)
{
    enum { N = DENSITY_COARSENESS, SIDE = PATCH_SIDE / N + 2 };
    const Patches *cells = &traffic->grid->cells;
    const int west = corner.column / N - 1, south = corner.row / N - 1;
    float values[SIDE][SIDE], weights[SIDE][SIDE], total = 0;
    for (int row = 0; row < SIDE; row++)
        for (int column = 0; column < SIDE; column++) {
            const int cell = patches_cell(cells, (Spot){(int)clamp(west + column, 0, cells->grid.columns - 1),
                                                        (int)clamp(south + row, 0, cells->grid.rows - 1)});
            weights[row][column] = traffic->grid->per_area[cell] > 0 ? 1 : 1e-6F;
            total += values[row][column] = traffic->coarse[cell];
        }
    memset(delays, 0, PATCH_CELLS);
    if (total == 0)
        return;
    float sums[SIDE][PATCH_SIDE], shares[SIDE][PATCH_SIDE];
    for (int row = 0; row < SIDE; row++)
        for (int x = 0; x < PATCH_SIDE; x++) {
            const int left = (x + N / 2) / N;
            const float f = ((float)((x + N / 2) % N) + 0.5F) / N;
            sums[row][x] = (1 - f) * values[row][left] + f * values[row][left + 1];
            shares[row][x] = (1 - f) * weights[row][left] + f * weights[row][left + 1];
        }
    for (int y = 0; y < PATCH_SIDE; y++) {
        const int low = (y + N / 2) / N;
        const float f = ((float)((y + N / 2) % N) + 0.5F) / N;
        for (int x = 0; x < PATCH_SIDE; x++)
            delays[y * PATCH_SIDE + x] = (uint8_t)(int)(((1 - f) * sums[low][x] + f * sums[low + 1][x]) /
                                                        ((1 - f) * shares[low][x] + f * shares[low + 1][x]));
    }
}

void traffic_redraw(Traffic *traffic, const Crowd *crowd, double time)
{
    const Terrain *terrain = traffic->routes->terrain;
    const size_t size = patches_size(&terrain->cells);
    const bool crowded = average_delays(traffic, crowd);
    for (int patch = 1; crowded && patch < terrain->cells.count; patch++)
        refine_patch(traffic, terrain->cells.corners[patch], traffic->delays + (size_t)patch * PATCH_CELLS);
    size_t work = size / 16;
    for (size_t i = 0; i < traffic->count; i++) {
        Route *route = &traffic->routes[i];
        Detour *detour = &traffic->detours[i];
        route->posts = route->spare;
        if (crowded && detour->count > 0) {
            route->posts = detour->posts = terrain_blank_posts(terrain, detour->posts);
            work += march(traffic->front, route->doorsteps, route->doorstep_count,
                          &(Hindrance){traffic->delays, detour->occupied, detour->count}, detour->posts);
        }
        free(detour->occupied);
        *detour = (Detour){.posts = detour->posts};
    }
    traffic->due = time + LEAST_PERIOD + greater((double)work - FEW_CELLS, 0) / SLOW_CELLS;
}
