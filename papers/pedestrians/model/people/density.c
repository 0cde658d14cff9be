#include "papers/pedestrians/model/people/density.h"

#include "common/memory.h"

#include <stdlib.h>

enum { POINTS = 64 };
static const double WEIGHTED_DISC = M_PI / 2 * DENSITY_RADIUS * DENSITY_RADIUS; /* m^2 */

static bool is_screened(const Plan *plan, Vec centre, Vec point)
{
    const Indices near = plan_near(plan, centre)->doors;
    for (int i = 0; i < near.count; i++)
        if (plan->doors[near.items[i]].in_outline &&
            segments_cross(plan->doors[near.items[i]].line, (Segment){centre, point}))
            return true;
    return plan_separates(plan, centre, point);
}

/* A nook counts for at least half the disc, so that one person in it is no crowd. */
static double floor_round(const Plan *plan, Vec centre, const Vec *points)
{
    const bool has_doors = plan_near(plan, centre)->doors.count > 0;
    const double clearance = plan_clearance(plan, centre);
    if (!has_doors && clearance >= DENSITY_RADIUS)
        return WEIGHTED_DISC;
    const double clear = has_doors ? 0 : 0.99 * clearance; /* no wall or door is nearer */
    int seen = 0;
    for (int i = 0; i < POINTS; i++)
        seen += dot(points[i], points[i]) < clear * clear || !is_screened(plan, centre, centre + points[i]);
    return WEIGHTED_DISC * greater((double)seen / POINTS, 0.5);
}

DensityGrid density_grid_new(const Plan *plan)
{
    Vec points[POINTS]; /* a sunflower, as dense as the weight */
    for (int i = 0; i < POINTS; i++) {
        const double angle = i * M_PI * (3 - sqrt(5));
        points[i] = (Vec){cos(angle), sin(angle)} * DENSITY_RADIUS * sqrt(1 - sqrt((i + 0.5) / POINTS));
    }
    DensityGrid grid = {plan, patches_new(grid_over(plan->bounds, TERRAIN_MARGIN, DENSITY_CELL))};
    const Spans floor = spans_of(&grid.cells.grid, (Area){plan->outline, plan->outline_count});
    for (size_t i = 0; i < floor.count; i++) {
        const Span span = floor.items[i];
        patches_cover(&grid.cells, (Window){span.left, span.row, span.right, span.row});
    }
    grid.per_area = NEW(float, patches_size(&grid.cells));
    for (size_t i = 0; i < floor.cells; i++) {
        const Spot spot = spans_spot(&floor, i);
        const Vec centre = grid_spot_centre(&grid.cells.grid, spot);
        if (plan_clearance(plan, centre) > 1e-6)
            grid.per_area[patches_cell(&grid.cells, spot)] = (float)(1 / floor_round(plan, centre, points));
    }
    free(floor.items);
    return grid;
}

void density_grid_free(DensityGrid *grid)
{
    patches_free(&grid->cells);
    free(grid->per_area);
}

static void add_person(const DensityGrid *grid, Vec position, float *densities)
{
    const Grid *cells = &grid->cells.grid;
    const Window window =
        grid_window(cells, (Segment){position, position}, DENSITY_RADIUS - DENSITY_CELL / 2);
    const double clearance = plan_clearance(grid->plan, position);
    for (int row = window.bottom; row <= window.top; row++)
        for (Spot spot = {window.left, row}; spot.column <= window.right; spot.column++) {
            const Vec centre = grid_spot_centre(cells, spot), offset = centre - position;
            const double square = dot(offset, offset),
                         weight = greater(1 - square * (1 / (DENSITY_RADIUS * DENSITY_RADIUS)), 0);
            const int cell = patches_cell(&grid->cells, spot);
            if (clearance >= DENSITY_RADIUS || square < clearance * clearance ||
                weight * grid->per_area[cell] == 0 || !plan_separates(grid->plan, centre, position))
                densities[cell] += (float)weight * grid->per_area[cell];
        }
}

float *density_of(const DensityGrid *grid, const Crowd *crowd)
{
    float *densities = NEW(float, patches_size(&grid->cells));
    for (size_t i = 0; i < crowd->count; i++)
        if (crowd->people[i].condition != OUTSIDE)
            add_person(grid, crowd->people[i].position, densities);
    return densities;
}
