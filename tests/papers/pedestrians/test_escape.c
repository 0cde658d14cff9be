#include "papers/pedestrians/model/steering/herding.h"
#include "tests/papers/pedestrians/scenes.h"

Test(escape, faster_is_slower_through_friction_alone)
{
    double times[2][2] = {{0}};
    for (int slippery = 0; slippery < 2; slippery++)
        for (int rushed = 0; rushed < 2; rushed++) {
            Room room = small_room(100, rushed ? 8 : 2.5);
            room.side = 10;
            room.rules.forces.friction *= !slippery;
            for (uint64_t run = 0; run < 3; run++)
                times[slippery][rushed] += room_evacuate(&room, random_stream(1, 0, run)).time;
        }
    cr_assert_gt(times[0][1], 1.15 * times[0][0]);
    cr_assert_lt(times[1][1], 0.7 * times[1][0]);
}

Test(escape, someone_stuck_at_the_door_ends_the_run_unless_impatient)
{
    Room room = small_room(1, 0.5);
    room.build.least_diameter = 0.7;
    const Evacuation patient = room_evacuate(&room, random_stream(1, 0, 0));
    cr_assert(patient.stalled == 1 && patient.share_out == 0);
    room.rules.impatient_speed = 2;
    cr_assert_eq(room_evacuate(&room, random_stream(1, 0, 0)).share_out, 1);
}

Test(escape, impatience_rises_with_the_speed_that_is_lost)
{
    Plan plan = partitioned_room(9.9);
    Rules rules = paper_rules();
    rules.impatient_speed = 3;
    rules.until = 30;
    Escape escape = escape_start(&plan, rules, CROWD(person_at(4, 2, 0.3, 1)));
    run_to_the_end(&escape);
    ASSERT_RELATIVE(escape.crowd.people[0].desired_speed, 3, 1e-3);
    escape_free(&escape);
    plan_free(&plan);
}

/* At rest against a wall, A exp(overlap/B) + k overlap balances the drive m v0/tau. */
Test(escape, the_injured_are_those_pressed_past_the_limit_and_stay_put)
{
    Plan plan = partitioned_room(9.9);
    const double overlap = 0.02, speed = (2000 * exp(overlap / 0.08) + 1.2e5 * overlap) / 160;
    for (int hurts = 0; hurts < 2; hurts++) {
        Rules rules = paper_rules();
        rules.injury_pressure = 1.2e5 * overlap / (2 * M_PI * 0.3) * (hurts ? 0.95 : 1.05);
        rules.injury_time = 1;
        rules.until = 10;
        Escape escape = escape_start(&plan, rules, CROWD(person_at(4.69 + overlap, 2, 0.3, speed)));
        run_to_the_end(&escape);
        cr_assert_eq(escape.injured, (size_t)hurts);
        if (hurts) {
            ASSERT_ABSOLUTE(escape.time, -log(0.05), 0.1);
            const Vec fell = escape.crowd.people[0].position;
            escape.crowd.people[0].heading = (Vec){-1, 0};
            escape_tick(&escape);
            cr_assert_eq(length(escape.crowd.people[0].position - fell), 0);
        }
        escape_free(&escape);
    }
    plan_free(&plan);
}

/* A time of a nanosecond makes the integrator hand every step to the rule, where 0 lets it skip harmless
 * ones. */
Test(escape, skipping_harmless_steps_misses_no_injury)
{
    Room room = small_room(60, 8);
    room.rules.injury_pressure = 8000;
    room.rules.until = 10;
    const Evacuation skipping = room_evacuate(&room, random_stream(1, 0, 0));
    room.rules.injury_time = 1e-9;
    const Evacuation plain = room_evacuate(&room, random_stream(1, 0, 0));
    cr_assert(plain.injured > 5 && plain.injured < 55, "%g injured", plain.injured);
    cr_assert(skipping.injured == plain.injured && skipping.time == plain.time);
}

Test(escape, crowds_are_placed_apart_until_they_do_not_fit)
{
    Plan plan = plan_of_room(10, 10, NULL, 0);
    const size_t counts[] = {100, 210, 400};
    for (size_t n = 0; n < COUNT_OF(counts); n++) {
        Random random = random_stream(1, 0, 0);
        const Crowd crowd =
            crowd_placed(&plan, (Region){.box = plan.bounds}, counts[n], paper_build(1), &random);
        cr_assert(n < 2 ? crowd.count == counts[n] : crowd.count >= 210 && crowd.count < 260);
        double least_gap = INFINITY;
        for (const Person *a = crowd.people; a < crowd.people + crowd.count; a++) {
            least_gap = lesser(least_gap, plan_clearance(&plan, a->position) - a->radius);
            for (const Person *b = crowd.people; b < a; b++)
                least_gap = lesser(least_gap, length(a->position - b->position) - a->radius - b->radius);
        }
        cr_assert_geq(least_gap, 0);
        free(crowd.people);
    }
    plan_free(&plan);
}

Test(herding, mixes_mirrors_and_sees_doors)
{
    Plan plan = plan_of_room(30, 30, &(Segment){{30, 14}, {30, 16}}, 1);
    Random random = random_stream(1, 0, 0);
    Crowd crowd = CROWD(person_at(10, 10, 0.3, 1), person_at(12, 10, 0.3, 1), person_at(20, 0.4, 0.3, 1),
                        person_at(29, 15, 0.3, 1));
    Herd herd = herd_start((Smoke){.panic = 0.25, .radius = 5, .sight = 2, .feel = 0.2}, &crowd, &random);
    herd.own[0] = (Vec){1, 0};
    crowd.people[1].heading = (Vec){0, 1};
    herd.own[2] = (Vec){0.6, -0.8};
    herd_steer(&herd, &crowd, &plan);
    ASSERT_RELATIVE(crowd.people[0].heading[Y], 1 / sqrt(10), 1e-12);
    ASSERT_ABSOLUTE(length(crowd.people[2].heading - (Vec){0.6, 0.8}), 0, 1e-12);
    ASSERT_RELATIVE(crowd.people[3].heading[X], 1, 1e-12);
    cr_assert_eq(herd.own[0][X], 1);
    free(herd.own);
    free(crowd.people);
    plan_free(&plan);
}

Test(herding, every_vector_path_gives_the_same_bits)
{
    Plan plan = plan_of_room(15, 15, &(Segment){{15, 7}, {15, 8}}, 1);
    for (int people = 1; people < 40; people += 3) {
        Vec portable[40];
        for (VectorLevel level = VECTOR_PORTABLE; level <= cpu_vector_level(); level++) {
            Random random = random_stream(2, 0, (uint64_t)people);
            Crowd crowd = crowd_in(&plan, plan.bounds, people, paper_build(5), &random);
            Herd herd =
                herd_start((Smoke){.panic = 0.6, .radius = 5, .sight = 2, .feel = 0.2}, &crowd, &random);
            herd.level = level;
            herd_steer(&herd, &crowd, &plan);
            for (int i = 0; i < people; i++) {
                portable[i] = level == VECTOR_PORTABLE ? crowd.people[i].heading : portable[i];
                cr_assert_eq(length(crowd.people[i].heading - portable[i]), 0);
            }
            free(herd.own);
            free(crowd.people);
        }
    }
    plan_free(&plan);
}

Test(herding, a_held_heading_is_mixed_from_the_last_one)
{
    Plan plan = plan_of_room(30, 30, &(Segment){{30, 14}, {30, 16}}, 1);
    Random random = random_stream(1, 0, 0);
    Crowd crowd = CROWD(person_at(10, 10, 0.3, 1), person_at(12, 10, 0.3, 1));
    Herd herd = herd_start((Smoke){.panic = 0.25, .radius = 5, .forgets_own = true, .held_ticks = 2}, &crowd,
                           &random);
    crowd.people[0].heading = herd.own[0] = (Vec){1, 0};
    crowd.people[1].heading = herd.own[1] = (Vec){0, 1};
    for (int tick = 0; tick < 4; tick++) {
        herd_steer(&herd, &crowd, &plan);
        const Vec heading = crowd.people[0].heading;
        ASSERT_RELATIVE(heading[Y] / heading[X], tick < 3 ? 1.0 / 3 : 0.6, 1e-12);
    }
    free(herd.own);
    free(crowd.people);
    plan_free(&plan);
}

Test(escape, a_squeeze_admits_someone_where_there_is_no_room)
{
    Random random = random_stream(1, 0, 0);
    Crowd crowd = CROWD(person_at(0, 0, 0.3, 1));
    const Box spot = {{0.5, 0}, {0.5, 0}};
    cr_assert_not(crowd_admit(&crowd, person_at(0, 0, 0.3, 1), spot, 0.09, &random));
    cr_assert(crowd_admit(&crowd, person_at(0, 0, 0.3, 1), spot, 0.11, &random) && crowd.count == 2);
    free(crowd.people);
}

Test(escape, a_crowd_that_clogs_for_good_is_counted_and_replaced)
{
    Room room = small_room(10, 1.5);
    room.redraws = 2;
    room.rules.stall_time = 10;
    cr_assert_eq(room_evacuate(&room, random_stream(1, 0, 0)).clogs, 0);
    room.door = 0.4;
    cr_assert_eq(room_evacuate(&room, random_stream(1, 0, 0)).clogs, 3);
}
