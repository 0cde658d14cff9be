#include "bench/pedestrians/plain/walkers.h"
#include "papers/pedestrians/model/escape/motion.h"
#include "papers/pedestrians/study/trials/walking.h"
#include "tests/support/support.h"

static Trial trial_of(const Design *design, int people, double size)
{
    return (Trial){design, usual_behaviour(SPEED_MODEL), 1.34, people, size};
}

/* Two crowds cross a room with a thin partition, on either side of which people stand close together. */
static void crossing(Layout *layout, const Trial *trial)
{
    const Vec corners[] = {{0, 0}, {3.99, 0}, {3.99, 4}, {4.01, 4}, {4.01, 0}, {8, 0}, {8, 6}, {0, 6}};
    plan_add_ring(&layout->plan, corners, COUNT_OF(corners));
    for (int exit = 0; exit < 2; exit++) {
        plan_add_door(&layout->plan, (Segment){{8 * exit, 1}, {8 * exit, 2}}, exit);
        layout_group(layout, trial, (Box){{1, 0}, {7, 6}}, trial->people)->exit = exit;
    }
    layout_zone(layout, (Box){{5, 0}, {6, 6}}, 0.5);
}

static const Design CROSSING = {crossing};

/* Who is ahead is a matter of yes or no, so rounding sends a few people on other ways. */
Test(walk, the_tuned_step_is_the_plain_one)
{
    for (int pressing = 0; pressing < 2; pressing++) {
        Trial trial = trial_of(&CROSSING, 60, 0);
        trial.behaviour.routing = SHORTEST;
        trial.behaviour.gait.patience = pressing ? 0.06 : 2;
        Layout layout = {0};
        Drill *drill = trial_start(&trial, &layout, random_stream(1, 0, 0));
        PlainWalk plain = plain_walk_new(drill);
        for (int step = 0; step < 6; step++) {
            plain_walk_step(&plain);
            drill_tick(drill);
        }
        const Crowd *crowd = &drill_look(drill)->crowd;
        int alike = 0;
        for (const Person *person = crowd->people; person < crowd->people + crowd->count; person++)
            alike += length(person->position - plain.people[person->id].position) < 1e-3;
        cr_assert_geq(alike, 114, "only %d of 120 agree", alike);
        plain_walk_free(&plain);
        trial_free(drill, &layout);
    }
}

Test(walk, every_vector_path_gives_the_same_bits)
{
    const Trial trial = trial_of(&CROSSING, 30, 0);
    Layout layouts[2] = {0};
    Drill *drills[2];
    for (int i = 0; i < 2; i++) {
        drills[i] = trial_start(&trial, &layouts[i], random_stream(2, 0, 0));
        walk_use(drills[i]->walk, i ? cpu_vector_level() : VECTOR_PORTABLE);
        drill_run_until(drills[i], INFINITY);
        cr_assert_eq(drills[i]->escape.escaped, 60);
    }
    cr_assert_arr_eq(drills[0]->escape.departures, drills[1]->escape.departures, 60 * sizeof(Departure));
    for (int i = 0; i < 2; i++)
        trial_free(drills[i], &layouts[i]);
}

static void single_file(Layout *layout, const Trial *trial)
{
    layout_room(layout, 60, 2);
    plan_add_door(&layout->plan, (Segment){{60, 0}, {60, 2}}, 0);
    layout_group(layout, trial, (Box){{0, 1}, {10, 1.1}}, 12);
    layout_group(layout, trial, (Box){{11, 1}, {12, 1.1}}, 1)->speed = distribution_constant(0.6);
}

Test(walk, a_file_behind_a_slow_leader_keeps_the_time_gap)
{
    Trial trial = trial_of(&(Design){single_file}, 0, 0);
    trial.behaviour.gait.repulsion = 0; /* so that nobody overtakes */
    trial.behaviour.routing = SHORTEST;
    Layout layout = {0};
    Drill *drill = trial_start(&trial, &layout, random_stream(3, 0, 0));
    drill_run_until(drill, 40);
    const Crowd *crowd = &drill_look(drill)->crowd;
    Box file = EMPTY_BOX;
    for (size_t i = 0; i < crowd->count; i++)
        file = box_including(file, crowd->people[i].position);
    ASSERT_RELATIVE(file.high[X] - file.low[X], 12 * (usual_gait().diameter + 0.6 * usual_gait().time_gap),
                    0.01);
    trial_free(drill, &layout);
}

Test(walk, everybody_leaves_random_plans_and_nobody_leaves_the_floor)
{
    const Trial trial = trial_of(&RANDOM_ROOMS, 30, 0.5);
    for (uint64_t seed = 0; seed < 50; seed++) {
        struct {
            double value, time, flow, faults, closest;
        } measured;
        TRIALS.replica(&trial, (Replica){random_stream(5, 0, seed)}, &measured);
        cr_assert(measured.value == 0 && measured.faults == 0, "plan %d", (int)seed);
    }
}

static bool counts_everybody_once(const Escape *escape)
{
    int seen[64] = {0};
    for (size_t i = 0; i < escape->escaped; i++)
        seen[escape->departures[i].id]++;
    size_t injured = 0;
    for (const Person *person = escape->crowd.people; person < escape->crowd.people + escape->crowd.count;
         person++) {
        seen[person->id] += person->condition != OUTSIDE;
        injured += person->condition == INJURED;
    }
    for (int id = 0; id < escape->crowd.next_id; id++)
        if (seen[id] != 1)
            return false;
    return injured == escape->injured;
}

Test(drill, on_random_plans_both_models_keep_count_and_every_vector_path_agrees)
{
    size_t escaped = 0, injured = 0;
    for (uint64_t seed = 0; seed < 16; seed++) {
        Trial trial = {&RANDOM_ROOMS, usual_behaviour((Model)(seed % 2)), 3, 11 + (int)seed % 7, 0.9};
        trial.behaviour.rules.injury_pressure = 2000;
        Layout layouts[3] = {0};
        Drill *drills[3];
        for (VectorLevel level = VECTOR_PORTABLE; level <= cpu_vector_level(); level++) {
            Drill *drill = drills[level] = trial_start(&trial, &layouts[level], random_stream(7, 0, seed));
            motion_use(drill->escape.motion, level);
            if (drill->walk)
                walk_use(drill->walk, level);
            for (int second = 1; second <= 8; second++) {
                drill_run_until(drill, second);
                cr_assert(counts_everybody_once(drill_look(drill)), "plan %d at %d s", (int)seed, second);
            }
            const Escape *ours = &drill->escape, *portable = &drills[0]->escape;
            cr_assert(ours->escaped == portable->escaped && ours->crowd.count == portable->crowd.count);
            for (size_t i = 0; i < ours->crowd.count; i++)
                cr_assert_eq(length(ours->crowd.people[i].position - portable->crowd.people[i].position), 0);
        }
        escaped += drills[0]->escape.escaped;
        injured += drills[0]->escape.injured;
        for (VectorLevel level = VECTOR_PORTABLE; level <= cpu_vector_level(); level++)
            trial_free(drills[level], &layouts[level]);
    }
    cr_assert(escaped > 20 && injured > 0, "%zu escaped and %zu were injured", escaped, injured);
}

Test(walk, six_to_the_square_metre_start_without_overlap)
{
    const Trial trial = trial_of(&NARROW_CORRIDOR, 0, 6);
    Layout layout = {0};
    Drill *drill = trial_start(&trial, &layout, random_stream(4, 0, 0));
    cr_assert_eq(drill->escape.crowd.count, 972);
    drill_tick(drill);
    cr_assert_geq(walk_closest(drill->walk), 0.2999);
    trial_free(drill, &layout);
}

Test(density, an_even_crowd_has_its_density_up_to_the_wall_and_none_behind_it)
{
    Plan plan = {0};
    plan_add_ring(&plan, (Vec[]){{0, 0}, {6, 0}, {6, 6}, {0, 6}}, 4);
    plan_add_ring(&plan, (Vec[]){{6.1, 0}, {9, 0}, {9, 6}, {6.1, 6}}, 4);
    plan_finish(&plan);
    Crowd crowd = {0};
    for (int row = 0; row < 12; row++)
        for (int column = 0; column < 12; column++)
            crowd_add(&crowd, (Person){.position = (Vec){column + 0.5, row + 0.5} / 2});
    DensityGrid grid = density_grid_new(&plan);
    const float *densities = keep(density_of(&grid, &crowd));
    ASSERT_RELATIVE(densities[patches_cell_at(&grid.cells, (Vec){3, 3})], 4, 0.05);
    ASSERT_RELATIVE(densities[patches_cell_at(&grid.cells, (Vec){5.8, 3})], 4, 0.1);
    cr_assert_eq(densities[patches_cell_at(&grid.cells, (Vec){6.2, 3})], 0);
    density_grid_free(&grid);
    free(crowd.people);
    plan_free(&plan);
}

Test(distribution, draws_have_the_stated_mean_and_deviation_and_keep_to_their_bounds)
{
    const Distribution all[] = {distribution_uniform(10, 50), distribution_bell(NORMAL, 30, 5, 0, 100),
                                distribution_bell(LOGNORMAL, 30, 10, 0, 1e5)};
    Random random = random_stream(6, 0, 0);
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        double draws[10000];
        for (size_t n = 0; n < COUNT_OF(draws); n++)
            draws[n] = distribution_draw(&all[i], &random);
        for (size_t n = 0; n < COUNT_OF(draws); n++)
            if (draws[n] < all[i].least || draws[n] > all[i].most)
                cr_assert_fail("%g is out of bounds", draws[n]);
        const Estimate mean = estimate_mean(draws, 1, COUNT_OF(draws));
        ASSERT_RELATIVE(mean.value, 30, 0.015);
        ASSERT_RELATIVE(mean.error * 100, ((double[]){40 / sqrt(12), 5, 10}[i]), 0.05);
    }
}
