#include "papers/linz/model/map/network.h"
#include "papers/linz/model/planning/egress_keep.h"
#include "papers/linz/model/planning/safety_map.h"
#include "papers/linz/study/planning_trials.h"
#include "papers/linz/tool/city/departure.h"
#include "papers/linz/tool/map_file.h"
#include "tests/papers/linz/fixtures.h"
#include "tests/support/support.h"

#include <gsl/gsl_statistics_double.h>

static Layout *laid_out(const Raster *map, int strategy, const Outlet *exits, int count)
{
    return trial_layout(map, PAPER_CELL, strategy, exits, count);
}

static Egress *crowded(const Layout *layout, int people, uint64_t seed)
{
    Random random = random_stream(seed, 0, 0);
    Journey *journeys = NEW(Journey, people);
    journeys_start_evenly(&layout->streets, journeys, people, &random);
    return egress_open(layout, journeys, people, random);
}

static void finish(Egress *egress, int most_seconds)
{
    Fault fault;
    while (!egress_is_over(egress) && egress->second < most_seconds) {
        egress_step(egress);
        cr_assert(egress->second % 50 || egress_audit(egress, &fault), "%s", fault.text);
    }
    cr_assert(egress_is_over(egress), "%d are inside", (int)egress->inside);
}

Test(planning, a_lone_walker_takes_the_straight_line_at_any_angle)
{
    Raster map = open_ground(201, 201);
    Layout *layout = laid_out(&map, 1, &(Outlet){{{0, 0}, 1}, .width = 1}, 1);
    for (int y = 0; y <= 200; y += 20) {
        Journey *journey = NEW(Journey, 1);
        *journey = (Journey){streets_slot(&layout->streets, (Cell){200, y}), 100 * TICKS_A_SECOND};
        Egress *egress = egress_open(layout, journey, 1, random_stream(1, 0, 0));
        finish(egress, 1000);
        ASSERT_RELATIVE((double)journey->arrives / TICKS_A_SECOND - 100, hypot(200, y) * 1.25 / 1.34, 0.01);
        egress_close(egress);
    }
    layout_free(layout);
    raster_free(&map);
}

Test(planning, a_route_may_brush_one_corner_but_not_pass_between_two)
{
    Raster map = drawn("..#..\n"
                       "#.#..\n"
                       "##...\n");
    Layout *layout = laid_out(&map, 1, &(Outlet){{{0, 0}, 1}, .width = 1}, 1);
    cr_assert_eq(layout->nearest[0][streets_slot(&layout->streets, (Cell){1, 1})].distance, DIAGONAL);
    cr_assert_not(layout_has_route(layout, streets_slot(&layout->streets, (Cell){2, 2}), 0));
    Raster reach = network_by_sides(&map, &(Cell){0, 0}, 1);
    cr_assert_eq(raster_count(&reach, raster_box(&reach)), 3);
    layout_free(layout);
    raster_free(&reach);
    raster_free(&map);
}

Test(planning, streets_pass_the_measured_flow_at_any_angle_and_stated_cell_size)
{
    Random random = random_stream(1, 0, 0);
    for (int i = 0; i < 24; i++) {
        const double cell = i % 4 == 0 ? 2.5 : LEAST_GOOD_CELL, cells = 3 + i % 6;
        const StreetTrial trial = {cell, cell * cells, 360 * random_uniform(&random), i % 3 == 0};
        ASSERT_RELATIVE(trial_flow(&trial, &random), 1.3, 0.2);
    }
}

Test(planning, an_exit_passes_the_measured_flow_wherever_it_stands)
{
    Raster map = open_ground(41, 41);
    const Cell places[] = {{20, 20}, {40, 20}, {0, 0}};
    for (size_t i = 0; i < COUNT_OF(places); i++)
        for (int size = 1; size <= 9; size += 4) {
            Layout *layout = laid_out(&map, 1, &(Outlet){{places[i], size}, .width = size * 1.25}, 1);
            Egress *egress = crowded(layout, 400 * size, 1);
            finish(egress, 1000);
            ASSERT_RELATIVE(400 / 1.25 / egress->second, 1.3, 0.05);
            egress_close(egress);
            layout_free(layout);
        }
    raster_free(&map);
}

/* Speed is the flow over the density, where that is less than the free speed. */
Test(planning, a_dense_crowd_walks_slowly_and_a_thin_one_does_not)
{
    Raster map = open_ground(400, 4);
    Layout *layout = laid_out(&map, 1, &(Outlet){{{399, 2}, 9}, .width = INFINITY}, 1);
    const double densities[] = {0.2, 3}, speeds[] = {1.34, 1.3 / 3};
    for (int i = 0; i < 2; i++) {
        Egress *egress = crowded(layout, (int)(densities[i] * 1600 * 1.25 * 1.25), 1);
        while (egress->second < 200)
            egress_step(egress);
        ASSERT_RELATIVE(egress->saved[0] / (200 * 5 * densities[i]), speeds[i], 0.1);
        egress_close(egress);
    }
    layout_free(layout);
    raster_free(&map);
}

static void assert_no_direction_is_favoured(const Raster *whole, int people, int strategy, int runs)
{
    const Cell middle = street_near(whole, whole->width / 2, whole->height / 3);
    Raster map = network_by_sides(whole, &middle, 1);
    const Outlet exits[] = {{{middle, 5}, .width = 6},
                            {{street_near(&map, 0, map.height), 5}, .width = INFINITY}};
    TownTrial trial = {&map, exits, 2, people, strategy};
    double t90[5] = {0};
    for (int i = 0; i < 5; i++) {
        trial.quarters = i == 4 ? 0 : i;
        trial.mirrored = i >= 3;
        trial.margin = 3 * i;
        for (int run = 0; run < runs; run++) {
            Random random = random_stream(1, 0, run);
            t90[i] += trial_t90(&trial, &random) / runs;
        }
        ASSERT_RELATIVE(t90[i], t90[0], 0.03);
    }
    raster_free(&map);
}

Test(planning, turning_mirroring_and_padding_change_nothing_beyond_chance)
{
    Raster map = tangle(120, 90, 1);
    assert_no_direction_is_favoured(&map, 3000, 1, 2);
    raster_free(&map);
}

static Raster real_map(const char *path)
{
    MapFile map;
    Fault fault;
    cr_assert(map_read(path, (Legend){0}, &map, &fault), "%s", fault.text);
    zones_free(&map.zones);
    return map.raster;
}

Test(planning, nor_do_they_in_real_cities)
{
    Raster berlin = real_map(shared("linz/maps/Berlin_0_512.map"));
    assert_no_direction_is_favoured(&berlin, 4000, 1, 1);
    raster_free(&berlin);
    Raster santa_fe = real_map(shared("linz/maps/road1_santafe.asc"));
    assert_no_direction_is_favoured(&santa_fe, 4000, 5, 2);
    raster_free(&santa_fe);
}

/* Thick crowds in narrow streets, with choices that change often and exits that close: people must turn and
 * pass each other. */
Test(planning, everybody_gets_out_under_every_strategy)
{
    for (int seed = 0; seed < 16; seed++) {
        Raster whole = tangle(70, 50, seed);
        const Cell first = street_near(&whole, 35, 25);
        Raster map = network_by_sides(&whole, &first, 1);
        const Outlet exits[] = {{{first, 1, 40}, .width = 3},
                                {{street_near(&map, 0, 0), 1, 90}, .width = 1},
                                {{street_near(&map, 69, 49), 3}, .width = 4}};
        Layout *layout = laid_out(&map, 1 + seed % 8, exits, 3);
        layout->setup.rules.replan_period = 5;
        Egress *egress = crowded(layout, 2000, seed);
        finish(egress, 5000);
        cr_assert_eq(egress->inside, 0);
        for (int id = 0; id < 2000 && seed % 8 != 5; id++)
            cr_assert(egress->journeys[id].exit != 0 || egress->journeys[id].arrives < 40 * TICKS_A_SECOND);
        egress_close(egress);
        layout_free(layout);
        raster_free(&map);
        raster_free(&whole);
    }
}

typedef struct {
    Keeper keeper;
    FILE *file;
} FileKeeper;

static void copy_with_file(Keeper *keeper, void *bytes, size_t size)
{
    FILE *file = ((FileKeeper *)keeper)->file;
    if ((keeper->loading ? fread(bytes, 1, size, file) : fwrite(bytes, 1, size, file)) != size)
        cr_assert_fail("cannot copy the state");
}

/* Closes the run, and returns another that was loaded with its state. */
static Egress *saved_and_loaded(Egress *egress, uint64_t seed)
{
    FileKeeper keeper = {{false, copy_with_file}, tmpfile()};
    egress_keep(egress, &keeper.keeper);
    Egress *loaded = crowded(egress->layout, egress->people, seed);
    egress_close(egress);
    rewind(keeper.file);
    keeper.keeper.loading = true;
    egress_keep(loaded, &keeper.keeper);
    fclose(keeper.file);
    return loaded;
}

/* Random maps, cell sizes, strategies and closures, some of which shut people in. */
Test(planning, a_run_that_is_saved_and_loaded_at_any_second_ends_as_an_unbroken_one)
{
    for (int seed = 0; seed < 24; seed++) {
        Random random = random_stream(seed, 1, 0);
        Raster map = tangle(40, 30, seed);
        const Outlet exits[] = {{{street_near(&map, 0, 0), 1, 1 + random_below(&random, 20)}, .width = 2},
                                {{street_near(&map, 39, 29), 3, seed % 3 ? 0 : 30}, .width = 4}};
        Layout *layout = trial_layout(&map, 0.6 + 2 * random_uniform(&random), 1 + seed % 8, exits, 2);
        layout->setup.rules.replan_period = 5;
        const int people = 1 + random_below(&random, 600);
        Egress *unbroken = crowded(layout, people, seed), *broken = crowded(layout, people, seed);
        finish(unbroken, 5000);
        for (; broken->second < unbroken->second; egress_step(broken))
            if (broken->second < 35 || random_below(&random, 30) == 0)
                broken = saved_and_loaded(broken, seed);
        Fault fault;
        cr_assert(egress_audit(broken, &fault), "%s", fault.text);
        cr_assert_eq(broken->steps, unbroken->steps, "seed %d", seed);
        int differences = 0;
        for (int id = 0; id < people; id++)
            differences += broken->journeys[id].arrives != unbroken->journeys[id].arrives ||
                           broken->journeys[id].exit != unbroken->journeys[id].exit;
        cr_assert_eq(differences, 0, "seed %d", seed);
        egress_close(broken);
        egress_close(unbroken);
        layout_free(layout);
        raster_free(&map);
    }
}

Test(planning, assistance_moves_people_from_a_narrow_exit_to_a_wide_one)
{
    Raster map = open_ground(120, 8);
    const Outlet exits[] = {{{{0, 4}, 1}, .width = 1.25}, {{{119, 4}, 7}, .width = 8.75}};
    const int strategies[] = {1, 5, 2};
    int seconds[3];
    for (int i = 0; i < 3; i++) {
        Layout *layout = laid_out(&map, strategies[i], exits, 2);
        Egress *egress = crowded(layout, 2000, 1);
        finish(egress, 1000);
        seconds[i] = egress->second;
        egress_close(egress);
        layout_free(layout);
    }
    ASSERT_RELATIVE(seconds[0], 1000 / (1.3 * 1.25), 0.05);
    cr_assert(seconds[1] < 0.7 * seconds[0] && seconds[2] < 0.5 * seconds[0], "%d, %d and %d", seconds[0],
              seconds[1], seconds[2]);
    raster_free(&map);
}

Test(planning, the_safety_map_adds_the_queue_to_the_walk_and_follows_people_to_another_exit)
{
    Raster map = open_ground(200, 1);
    const Outlet exits[] = {{{{0, 0}, 1}, .width = 0.5}, {{{199, 0}, 1, 10}, .width = 1}};
    Layout *layout = laid_out(&map, 1, exits, 2);
    Egress *egress = crowded(layout, 200, 1);
    finish(egress, 1000);
    SafetyMap safety_map = safety_map_of(egress);
    const Slot far = streets_slot(&layout->streets, (Cell){150, 0}),
               near = streets_slot(&layout->streets, (Cell){198, 0});
    ASSERT_RELATIVE(safety_map.seconds[far], 150 / (1.3 * 0.5), 0.05);
    cr_assert(safety_map.exit[far] == 0 && safety_map.exit[near] == 1 && safety_map.seconds[near] < 2);
    cr_assert_gt(egress_congested_seconds(egress, streets_slot(&layout->streets, (Cell){1, 0})), 200);
    cr_assert_eq(egress_congested_seconds(egress, far), 0);
    safety_map_free(&safety_map);
    egress_close(egress);
    layout_free(layout);
    raster_free(&map);
}

Test(departure, each_form_has_its_mean_and_deviation)
{
    const struct {
        const char *text;
        double mean, deviation;
    } cases[] = {{"30", 30, 0},
                 {"uniform(60, 180)", 120, 34.64},
                 {"normal(100,10)", 100, 10},
                 {"normal(0,10)", 7.979, 6.028},
                 {"lognormal(100,50)", 100, 50},
                 {"rayleigh(100)", 100, 52.27},
                 {"exponential(100)", 100, 100}};
    static double times[20000];
    Random random = random_stream(1, 0, 0);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Departure departure;
        Fault fault;
        cr_assert(departure_parse(cases[i].text, &departure, &fault), "%s", fault.text);
        for (size_t j = 0; j < COUNT_OF(times); j++)
            times[j] = departure_draw(&departure, &random);
        ASSERT_RELATIVE(gsl_stats_mean(times, 1, COUNT_OF(times)), cases[i].mean, 0.03);
        ASSERT_RELATIVE(gsl_stats_sd(times, 1, COUNT_OF(times)), cases[i].deviation, 0.04);
    }
}
