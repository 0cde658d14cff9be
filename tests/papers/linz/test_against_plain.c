/* The tuned model and the plain statement of the paper's rules agree on every person at every iteration, on
 * every vector path. */
#include "common/random.h"
#include "papers/linz/study/plain/plain_city.h"
#include "tests/papers/linz/fixtures.h"
#include "tests/support/support.h"

/* Returns the people who are left halfway. */
static int64_t compare_on(const Scenario *scenario, const Raster *map, int iterations)
{
    const int paths = (int)cpu_vector_level() + 1;
    City *cities[VECTOR_AVX512 + 1] = {opened(scenario, map)};
    for (int path = 1; path < paths; path++)
        cities[path] = opened(scenario, map);
    for (int path = 0; path < paths; path++)
        cities[path]->vector = (VectorLevel)path;
    PlainCity *plain = plain_open(cities[0], map);
    Fault fault;
    int64_t inside = 0;
    while (plain->iteration < iterations) {
        if (plain->iteration == iterations / 2)
            inside = cities[0]->inside;
        plain_spread(plain);
        plain_move(plain);
        for (City **city = cities; city < cities + paths; city++) {
            city_step(*city);
            if (plain_differences(plain, *city) != 0)
                cr_assert_fail("with seed %d the two models part at iteration %d", (int)scenario->seed,
                               plain->iteration);
            if (!census_audit(*city, &fault))
                cr_assert_fail("%s", fault.text);
        }
    }
    for (City **city = cities; city < cities + paths; city++) {
        cr_assert_arr_eq((*city)->saved, plain->saved, (size_t)scenario->exit_count * sizeof(int64_t));
        city_close(*city);
    }
    plain_close(plain);
    return inside;
}

static void compare(Rules rules, int sector_side, int closes_at, uint64_t seed)
{
    Raster map = tangle(91, 70, seed);
    const Exit exits[] = {{street_near(&map, 10, 10), 3, 0},
                          {street_near(&map, 45, 35), 7, closes_at},
                          {street_near(&map, 80, 60), 1, 0}};
    Scenario scenario =
        scenario_of(1, (int)raster_count(&map, raster_box(&map)) * 2 / 5, sector_side, exits, 3);
    scenario.rules = rules;
    scenario.rules.replan_period = 7;
    const int64_t inside = compare_on(&scenario, &map, 100);
    cr_assert(inside > 0 && inside < scenario.people, "%d are left: too few steps to compare", (int)inside);
    raster_free(&map);
}

Test(against_plain, all_eight_strategies)
{
    for (int strategy = 1; strategy <= STRATEGIES; strategy++)
        compare(rules_of_strategy(strategy), 15 + 5 * (strategy % 4), strategy >= 6 ? 30 : 0,
                (uint64_t)strategy);
}

Test(against_plain, all_eight_strategies_with_a_wavefront)
{
    for (int strategy = 1; strategy <= STRATEGIES; strategy++) {
        Rules rules = rules_of_strategy(strategy);
        rules.spread = SPREAD_WAVEFRONT;
        compare(rules, 32, strategy >= 6 ? 20 : 0, 10 + (uint64_t)strategy);
    }
}

Test(against_plain, cells_in_a_shuffled_order_and_a_field_made_beforehand)
{
    const int strategies[] = {1, 4, 6, 8};
    for (size_t i = 0; i < COUNT_OF(strategies); i++) {
        Rules rules = rules_of_strategy(strategies[i]);
        rules.spread = SPREAD_SHUFFLED;
        rules.source = i == 1 ? SOURCE_FIRST : SOURCE_FEWEST_HOPS;
        compare(rules, 32, strategies[i] >= 6 ? 20 : 0, 40 + i);
        rules.spread = SPREAD_SCAN;
        rules.field_first = true;
        compare(rules, 64, strategies[i] >= 6 ? 1 : 0, 50 + i);
    }
}

Test(against_plain, closures_while_the_field_is_still_spreading)
{
    const int strategies[] = {1, 4, 6, 7, 8};
    for (size_t i = 0; i < COUNT_OF(strategies); i++)
        compare(rules_of_strategy(strategies[i]), 10, 1 + (int)i, 20 + i);
}

Test(against_plain, tiny_sectors_a_high_speed_and_the_other_readings)
{
    Rules rules = rules_of_strategy(3);
    rules.follow_range = LEAST_SECTOR_SIDE;
    rules.free_speed = MOST_SPEED;
    rules.source = SOURCE_FIRST;
    rules.cost = COST_DENSITY;
    rules.assisted_share = 0.3;
    compare(rules, LEAST_SECTOR_SIDE, 0, 30);
}

static int between(Random *random, int least, int most)
{
    return least + (int)random_below(random, (uint64_t)most - (uint64_t)least + 1);
}

static Rules random_rules(Random *random, int sector_side)
{
    Rules rules = rules_of_strategy(between(random, 1, STRATEGIES));
    rules.assisted_share *= between(random, 1, rules.assisted_share < 1 ? 10 : 1);
    rules.replan_period = between(random, 1, 20);
    rules.follow_period = between(random, 1, 5);
    rules.follow_range = between(random, 1, sector_side);
    rules.free_speed = between(random, 3, 10 * MOST_SPEED) / 10.0;
    rules.field_first = between(random, 0, 3) == 0;
    rules.spread = (Spread)between(random, SPREAD_SCAN, SPREAD_WAVEFRONT);
    rules.source = (NewsSource)between(random, SOURCE_FEWEST_HOPS, SOURCE_FIRST);
    rules.cost = (RouteCost)between(random, COST_DENSITY_HOPS, COST_DENSITY);
    return rules;
}

Test(against_plain, random_maps_crowds_exits_and_rules)
{
    enum { SET_UPS = 60, ITERATIONS = 30, EXITS = 4 };
    int evacuations = 0;
    for (uint64_t seed = 0; seed < SET_UPS; seed++) {
        Random random = random_stream(seed, 1, 0);
        const int width = between(&random, 8, 60), height = between(&random, 8, 50);
        Raster map = tangle(width, height, 100 + seed);
        Exit exits[EXITS];
        for (Exit *exit = exits; exit < exits + EXITS; exit++) {
            const int x = between(&random, 0, width - 1), y = between(&random, 0, height - 1);
            exit->centre = street_near(&map, x, y);
            exit->size = between(&random, 1, 6);
            exit->closes_at = between(&random, 0, 2) == 0 ? between(&random, 1, ITERATIONS) : 0;
        }
        Scenario scenario = {
            .sector_side = between(&random, LEAST_SECTOR_SIDE, 40), .exits = exits, .seed = seed};
        scenario.exit_count = between(&random, 1, EXITS);
        scenario.people = between(&random, 1, (int)raster_count(&map, raster_box(&map)));
        scenario.rules = random_rules(&random, scenario.sector_side);
        Fault fault;
        if (scenario_check(&scenario, &map, &fault)) /* an exit may lie within another */
            evacuations += compare_on(&scenario, &map, ITERATIONS) < scenario.people;
        raster_free(&map);
    }
    cr_assert_gt(evacuations, SET_UPS * 3 / 4);
}
