#include "tests/papers/pedestrians/scenes.h"

static Vec force_on_first(const Plan *plan, Crowd crowd)
{
    const Forces forces = paper_forces();
    Load loads[4];
    forces_on_all(&forces, plan, &crowd, loads);
    free(crowd.people);
    return loads[0].force;
}

Test(forces, follow_the_published_equation)
{
    const Forces forces = paper_forces();
    const Load apart = forces_between(&forces, (Vec){0.68, 0}, 0.6, (Vec){0, 1});
    ASSERT_RELATIVE(apart.force[X], 2000 / M_E, 1e-12);
    cr_assert(apart.force[Y] == 0 && apart.body == 0);

    const Load pressed = forces_between(&forces, (Vec){0.58, 0}, 0.6, (Vec){3, 0.5});
    ASSERT_RELATIVE(pressed.body, 2400, 1e-12);
    ASSERT_RELATIVE(pressed.force[X], 2000 * exp(0.25) + 2400, 1e-12);
    ASSERT_RELATIVE(pressed.force[Y], 2400, 1e-12);
}

Test(forces, a_corner_pushes_once_from_every_side)
{
    const Vec corners[] = {{0, 0}, {20, 0}, {20, 20}, {10, 20}, {10, 10}, {0, 10}};
    Plan plan = plan_of(corners, COUNT_OF(corners), NULL, 0);
    for (int degrees = 0; degrees <= 90; degrees += 15) {
        const Vec away = {sin(degrees * M_PI / 180), -cos(degrees * M_PI / 180)},
                  at = corners[4] + away * 0.38;
        const Vec force = force_on_first(&plan, CROWD(person_at(at[X], at[Y], 0.3, 0)));
        ASSERT_RELATIVE(dot(force, away), 2000 / M_E, 1e-9);
    }
    plan_free(&plan);
}

Test(forces, a_wall_drawn_in_pieces_pushes_as_one)
{
    const Vec corners[] = {{0, 0}, {5, 0}, {5.1, 0}, {10, 0}, {10, 10}, {0, 10}};
    Plan plan = plan_of(corners, COUNT_OF(corners), NULL, 0);
    for (int i = 0; i <= 10; i++)
        ASSERT_RELATIVE(force_on_first(&plan, CROWD(person_at(5 + (i - 4) * 0.025, 0.38, 0.3, 0)))[Y],
                        2000 / M_E, 1e-9);
    plan_free(&plan);
}

Test(forces, do_not_act_through_a_wall)
{
    Plan plan = partitioned_room(8);
    const Person near = person_at(4.65, 4, 0.3, 0), beyond = person_at(5.35, 4, 0.3, 0);
    const Vec alone = force_on_first(&plan, CROWD(near));
    ASSERT_RELATIVE(alone[X], -2000 * exp(-0.5), 1e-9);
    cr_assert_eq(force_on_first(&plan, CROWD(near, beyond))[X], alone[X]);

    Escape escape = escape_start(&plan, paper_rules(), CROWD(near, beyond));
    Escape control = escape_start(&plan, paper_rules(), CROWD(near));
    escape_tick(&escape);
    escape_tick(&control);
    const Person *first = &escape.crowd.people[escape.crowd.people[0].id == 0 ? 0 : 1]; /* in either order */
    cr_assert_eq(first->position[X], control.crowd.people[0].position[X]);
    escape_free(&escape);
    escape_free(&control);
    plan_free(&plan);
}

/* The posts' greatest push, 141 N, is the drive at 0.88 m/s. */
Test(forces, doorposts_hold_back_a_broad_person_below_0_88_metres_a_second)
{
    const Room room = small_room(1, 0);
    Plan plan = room_plan(&room);
    double most = 0;
    for (int millimetres = 0; millimetres < 600; millimetres++)
        most =
            greater(most, -force_on_first(&plan, CROWD(person_at(8 - millimetres / 1000.0, 4, 0.35, 0)))[X]);
    ASSERT_ABSOLUTE(most * 0.5 / 80, 0.88, 0.005);
    plan_free(&plan);
}
