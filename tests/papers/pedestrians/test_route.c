#include "papers/pedestrians/model/steering/route.h"
#include "tests/papers/pedestrians/scenes.h"

Test(route, fast_marching_gives_the_straight_distance)
{
    enum { SIDE = 101, MIDDLE = SIDE * SIDE / 2 };
    const Grid grid = {{0, 0}, 0.1, SIDE, SIDE};
    static float slowness[SIDE * SIDE], time[SIDE * SIDE];
    for (int i = 0; i < SIDE * SIDE; i++) {
        slowness[i] = box_holds((Box){{0.1, 0.1}, {10, 10}}, grid_centre(&grid, i)) ? 2 : INFINITY;
        time[i] = i == MIDDLE ? 0 : INFINITY;
    }
    grid_march(&grid, slowness, time);
    ASSERT_RELATIVE(time[MIDDLE + 40], 8, 1e-5);
    ASSERT_RELATIVE(time[MIDDLE + 40 + 30 * SIDE], 10, 0.03);
    ASSERT_ABSOLUTE(length(grid_downhill(&grid, time, MIDDLE + 40 + 30 * SIDE) - (Vec){-0.8, -0.6}), 0, 0.03);
}

/* Asserts that the person gets out. */
static double time_to_leave(const Plan *plan, Person person)
{
    Route route = route_new(plan, 2 * person.radius);
    Escape escape = escape_start(plan, paper_rules(), CROWD(person));
    while (escape_goes_on(&escape)) {
        route_steer(&route, &escape.crowd);
        escape_tick(&escape);
    }
    cr_assert_eq(escape.escaped, 1);
    const double time = escape.time;
    escape_free(&escape);
    route_free(&route);
    return time;
}

Test(route, leads_round_a_thin_wall_and_not_through_it)
{
    Plan plan = partitioned_room(8);
    const double time = time_to_leave(&plan, person_at(4.6, 1, 0.35, 1));
    const double shortest = hypot(0.4, 7) + hypot(5, 5.5);
    cr_assert(time > shortest && time < 1.3 * shortest, "%g s", time);
    plan_free(&plan);
}

Test(route, does_not_lead_through_a_gap_narrower_than_a_body)
{
    Plan plan = partitioned_room(9.5);
    for (int slim = 0; slim < 2; slim++) {
        Route route = route_new(&plan, slim ? 0.45 : 0.7);
        cr_assert_eq(route_ground(&route, (Vec){2, 2}), slim ? CONNECTED : CUT_OFF);
        cr_assert_eq(route_ground(&route, (Vec){7, 2}), CONNECTED);
        cr_assert_eq(route_ground(&route, (Vec){-0.1, 2}), NO_FLOOR);
        route_free(&route);
    }
    plan_free(&plan);
}

Test(route, nobody_stands_undecided_behind_a_pillar)
{
    Plan plan = {0};
    plan_add_ring(&plan, (Vec[]){{0, 0}, {10, 0}, {10, 10.1}, {0, 10.1}}, 4);
    plan_add_ring(&plan, (Vec[]){{4, 3.05}, {4, 7.05}, {6, 7.05}, {6, 3.05}}, 4);
    plan_add_door(&plan, (Segment){{10, 4.3}, {10, 5.8}}, 0);
    plan_finish(&plan);
    cr_assert_lt(time_to_leave(&plan, person_at(3, 5.05, 0.35, 0.8)), 16);
    plan_free(&plan);
}
