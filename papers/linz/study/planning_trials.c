#include "papers/linz/study/planning_trials.h"

#include <stdlib.h>

/* The square's side and the street's length, in widths of the street; and how long the crowd needs. */
static const double SQUARE = 4, STREET = 6, SECONDS_OF_FLOW = 150;

Layout *trial_layout(const Raster *map, double cell_metres, int strategy, const Outlet *exits, int count)
{
    PlanningSetup setup = {rules_of_strategy(strategy), cell_metres, exits, count};
    setup.rules.free_speed = PLANNING_SPEED;
    Fault fault;
    Layout *layout = layout_new(&setup, map, &fault);
    if (!layout)
        fail_run("%s", fault.text);
    return layout;
}

/* The first second by which a share of the people are out. */
static int run_until(Egress *egress, double share)
{
    while ((double)(egress->people - egress->inside) < share * egress->people && !egress_is_over(egress))
        egress_step(egress);
    return egress->second;
}

typedef enum { WALL, ON_THE_SQUARE, IN_THE_STREET, BEYOND_ITS_END } Ground;

/* In widths of the street, from the middle of its length. */
static Ground ground_at(double along, double across, bool bends)
{
    const double half = STREET / 2;
    if (along < -half)
        return along > -half - SQUARE && fabs(across) < SQUARE / 2 ? ON_THE_SQUARE : WALL;
    if (along < 0 && fabs(across) < 0.5)
        return IN_THE_STREET;
    const double onward = bends ? across : along, aside = bends ? along : across;
    return fabs(aside) >= 0.5 || onward < -0.5 || onward > half + 1 ? WALL
           : onward > half                                          ? BEYOND_ITS_END
                                                                    : IN_THE_STREET;
}

double trial_flow(const StreetTrial *trial, Random *random)
{
    const double cells = trial->width / trial->cell_metres, angle = trial->degrees * M_PI / 180;
    const int half = (int)ceil(hypot(STREET / 2 + SQUARE, SQUARE / 2) * cells) + 2;
    const double centre_x = half + random_uniform(random), centre_y = half + random_uniform(random);
    Raster map = raster_new(2 * half, 2 * half);
    Cell *homes = NEW(Cell, (size_t)(4 * half * half)), *goal = NEW(Cell, (size_t)(4 * half * half));
    size_t home_count = 0, goal_count = 0;
    for (int y = 0; y < map.height; y++)
        for (int x = 0; x < map.width; x++) {
            const double east = (x - centre_x) / cells, south = (y - centre_y) / cells;
            const Ground ground = ground_at(east * cos(angle) + south * sin(angle),
                                            south * cos(angle) - east * sin(angle), trial->bends);
            if (ground != WALL)
                raster_set(&map, x, y);
            if (ground == ON_THE_SQUARE)
                homes[home_count++] = (Cell){x, y};
            if (ground == BEYOND_ITS_END)
                goal[goal_count++] = (Cell){x, y};
        }

    const Outlet outlet = {{goal[0]}, goal, goal_count, INFINITY};
    Layout *layout = trial_layout(&map, trial->cell_metres, 1, &outlet, 1);
    const int people = (int)(SECONDS_OF_FLOW * PLANNING_FLOW * trial->width);
    Journey *journeys = NEW(Journey, (size_t)people);
    for (int id = 0; id < people; id++)
        journeys[id].start = streets_slot(&layout->streets, homes[random_below(random, home_count)]);
    Egress *egress = egress_open(layout, journeys, people, *random);
    const int first = run_until(egress, 0.2);
    const int64_t before = egress->saved[0];
    const int last = run_until(egress, 0.8);
    const double flow = (double)(egress->saved[0] - before) / (last - first) / trial->width;
    egress_close(egress);
    layout_free(layout);
    raster_free(&map);
    free(homes);
    free(goal);
    return flow;
}

static Cell moved(const TownTrial *trial, Cell cell)
{
    int width = trial->map->width, height = trial->map->height;
    cell.x = trial->mirrored ? width - 1 - cell.x : cell.x;
    for (int quarter = 0; quarter < trial->quarters; quarter++) {
        const int new_width = height;
        cell = (Cell){height - 1 - cell.y, cell.x};
        height = width;
        width = new_width;
    }
    return (Cell){cell.x + trial->margin, cell.y + trial->margin};
}

static Raster moved_map(const TownTrial *trial)
{
    const Raster *old = trial->map;
    const bool on_its_side = trial->quarters % 2;
    const Raster map = raster_new((on_its_side ? old->height : old->width) + 2 * trial->margin,
                                  (on_its_side ? old->width : old->height) + 2 * trial->margin);
    for (int y = 0; y < old->height; y++)
        for (int x = 0; (x = raster_next(old, x, y, true)) < old->width; x++) {
            const Cell cell = moved(trial, (Cell){x, y});
            raster_set(&map, cell.x, cell.y);
        }
    return map;
}

double trial_t90(const TownTrial *trial, Random *random)
{
    Raster map = moved_map(trial);
    Outlet outlets[MOST_EXITS];
    for (int exit = 0; exit < trial->exit_count; exit++) {
        outlets[exit] = trial->exits[exit];
        outlets[exit].square.centre = moved(trial, outlets[exit].square.centre);
    }
    Layout *layout = trial_layout(&map, PAPER_CELL, trial->strategy, outlets, trial->exit_count);
    Journey *journeys = NEW(Journey, (size_t)trial->people);
    Streets unmoved = streets_new(trial->map);
    journeys_start_evenly(&unmoved, journeys, trial->people, random);
    for (int id = 0; id < trial->people; id++)
        journeys[id].start =
            streets_slot(&layout->streets, moved(trial, streets_cell(&unmoved, journeys[id].start)));
    streets_free(&unmoved);
    Egress *egress = egress_open(layout, journeys, trial->people, *random);
    const int seconds = run_until(egress, 0.9);
    egress_close(egress);
    layout_free(layout);
    raster_free(&map);
    return seconds;
}

static void measure_flow(const void *trial, Replica replica, void *flow)
{
    *(double *)flow = trial_flow(trial, &replica.random);
}

static void measure_t90(const void *trial, Replica replica, void *seconds)
{
    *(double *)seconds = trial_t90(trial, &replica.random);
}

const Protocol STREET_FLOW = {"flow", sizeof(StreetTrial), measure_flow};
const Protocol TOWN_T90 = {"t90", sizeof(TownTrial), measure_t90};
