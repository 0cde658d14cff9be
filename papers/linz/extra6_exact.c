/** # Checks: exact answers
 *
 * The optimised and the plain implementation of the model share the code for step lengths, exits, random
 * numbers and starting positions, so comparing the two (`extra5`) cannot test that code. This page checks
 * each part against an exact answer.
 *
 * - A lone walker covers 1.36 cells per iteration (section 6.4.3), along a row or along a diagonal.
 * - On a street that is 3 cells wide and then widened by 2, an exit 21 cells across covers 105 cells.
 * - People start uniformly distributed over the walkable cells (section 6.4.1), so their counts in blocks of
 *   20 by 20 cells give a chi-square of 1 per degree of freedom. One person in twenty is assisted.
 * - Two random choices among three values agree a third of the time if they differ in any part of their key:
 *   the seed, the replica, the purpose, the iteration or the person.
 */
#include "papers/linz/model/state/chance.h"
#include "papers/linz/study/strategies.h"

#include <stdlib.h>

enum { GROUND = 300, STEPS = 200, BLOCK = 20, DRAWS = 30000 };

static double free_speed(Cell start)
{
    Raster map = raster_new(GROUND, GROUND);
    for (int y = 0; y < GROUND; y++)
        raster_fill(&map, y, 0, GROUND, true);
    const Scenario scenario = {rules_of_strategy(1), GROUND, .exits = &(Exit){{0, 0}, 1, 0}, .exit_count = 1};
    City *city = city_open(&scenario, &map, TEAM_OF_ONE);
    Sector *sector = city_first(city);
    sector_add_person(sector, (Person){.place = sector_place(sector, start)});
    while (city->iteration < STEPS)
        city_step(city);
    const Cell end = sector_cell(sector, sector->people->place);
    city_close(city);
    raster_free(&map);
    return hypot(end.x - start.x, end.y - start.y) / STEPS;
}

static double exit_area(void)
{
    Raster street = raster_new(100, 100);
    raster_stroke(&street, 0, 50.5, 100, 50.5, 3);
    Raster map = raster_widened(&street, 2);
    Raster cells = exit_cells(&(Scenario){.exits = &(Exit){{50, 50}, 21, 0}, .exit_count = 1}, &map, 0);
    const int64_t area = raster_count(&cells, raster_box(&cells));
    raster_free(&cells);
    raster_free(&map);
    raster_free(&street);
    return (double)area;
}

static void place(const void *setup, Replica replica, void *result)
{
    const Setting *setting = setup;
    Exit exits[EXITS];
    City *city = trial_open(setting, 5, replica.number, exits);
    Raster map = setting_map(setting);
    Tally streets = tally_of_streets(&map, raster_box(&map), BLOCK),
          people = tally_new(raster_box(&map), BLOCK);
    census_add(city, &people);
    const double density = setting->people / (double)raster_count(&map, raster_box(&map));
    double chi_square = 0, freedom = 0, *measures = result;
    for (size_t i = 0; i < tally_size(&people); i++) {
        const double expected = density * (double)streets.counts[i];
        chi_square +=
            expected > 0 ? pow((double)people.counts[i] - expected, 2) / (expected * (1 - density)) : 0;
        freedom += expected > 0;
    }
    for (const Sector *sector = city_first(city); sector; sector = city_next(city, sector)) {
        freedom -= city->walkable[sector->id] > 0; /* equation (2) fixes each sector's total */
        for (size_t i = 0; i < sector->count; i++)
            measures[1] += sector->people[i].state & PERSON_ASSISTED ? 100.0 / setting->people : 0;
    }
    measures[0] = chi_square / freedom;
    tally_free(&streets);
    tally_free(&people);
    raster_free(&map);
    city_close(city);
}

/* The share of agreements that lies furthest from a third. */
static Estimate agreement(uint64_t seed)
{
    enum { SEED, REPLICA, PURPOSE, ITERATION, PERSON, PARTS };
    double agreed[PARTS] = {0}, furthest = DRAWS / 3.0;
    for (int i = 0; i < DRAWS; i++) {
        uint64_t drawn[PARTS + 1];
        for (int other = 0; other <= PARTS; other++) {
            const Scenario scenario = {.seed = seed + (other == SEED), .replica = other == REPLICA};
            const uint64_t key = chance_key(&scenario, other == PURPOSE ? CHANCE_LEADER : CHANCE_STEP,
                                            2 * i + (other == ITERATION));
            drawn[other] = chance_draw(key, (uint64_t)i + (other == PERSON)) % 3;
        }
        for (int part = 0; part < PARTS; part++)
            agreed[part] += drawn[part] == drawn[PARTS];
    }
    for (int part = 0; part < PARTS; part++)
        furthest = fabs(agreed[part] - DRAWS / 3.0) > fabs(furthest - DRAWS / 3.0) ? agreed[part] : furthest;
    /* The furthest of five scatters less than twice as much as one. */
    return (Estimate){furthest / DRAWS, 2 * estimate_share(furthest, DRAWS).error};
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Setting setting = setting_ask(run, SMALL_SCALE);
    const int replicas =
        option_int(experiment_options(run), "replicas", 30, 2, 10000, "independent placements of the crowd");
    setting_begin(run, &setting);

    claim(run, "speed-along-a-row", estimate_exact(free_speed((Cell){GROUND - 1, 0})));
    claim(run, "speed-along-a-diagonal", estimate_exact(free_speed((Cell){GROUND - 1, GROUND - 1})));
    claim(run, "exit-area", estimate_exact(exit_area()));
    Runs *runs = runs_new(run, "", (Protocol){"chi_square,assisted", sizeof setting, place}, "");
    runs_add(runs, ALL, &setting, replicas);
    claim(run, "placement-is-even", runs_mean(runs, ALL, "chi_square"));
    claim(run, "one-in-twenty-assisted", runs_mean(runs, ALL, "assisted"));
    claim(run, "draws-are-independent", agreement(setting.seed));
    return setting_end(run, &setting);
}
