#include "bench/dark/plain/newton.h"
#include "common/random.h"
#include "papers/dark/model/groups/history.h"
#include "papers/dark/model/groups/jacobian.h"
#include "papers/dark/model/groups/steady.h"
#include "tests/support/support.h"

#include <gsl/gsl_statistics_double.h>

static double least_density(const Groups *groups)
{
    return gsl_stats_min(groups->unknowns, 1, groups->count - 1);
}

Test(mesh, holds_linear_functions_exactly)
{
    Mesh mesh = mesh_new((MeshShape){.door = 0.2, .resolution = 3, .layer = 0.1});
    double *field = NEW(double, mesh.nodes), *image = NEW(double, mesh.nodes), energy = 0;
    for (int node = 0; node < mesh.nodes; node++)
        field[node] = 2 * mesh.x[node / mesh.lines] + 3 * mesh.y[node % mesh.lines];
    laplacian_add(&mesh.stiffness, 1, field, image);
    for (int node = 0; node < mesh.nodes; node++)
        energy += field[node] * image[node];
    ASSERT_RELATIVE(energy, 2 * 2 + 3 * 3, 1e-10);
    ASSERT_RELATIVE(mesh_integral(&mesh, field), 2 * 0.5 + 3 * 0.75, 1e-12);
    ASSERT_RELATIVE(mesh_value_at(&mesh, field, 0.37, 0.1), 2 * 0.37 + 3 * 0.9, 1e-12);
    ASSERT_RELATIVE(mesh.y[mesh.door_nodes - 1], 0.6, 1e-15);
    free(field);
    free(image);
    mesh_free(&mesh);
}

/* Equations (1) to (6) and (12), term by term, for four sizes and T = 3. */
Test(groups, reactions_are_the_papers)
{
    GroupsModel model = groups_of_paper(1, 3);
    model.sizes = 4;
    Groups groups = groups_new(model, 1, MESH_GRADED);
    const double u[] = {0, 0.9, 0.5, 0.3, 0.2}, b[] = {0, 1, 2, 1}, a = 0.7;
    const double rate[] = {0,
                           -u[1] * (b[1] * u[1] + b[2] * u[2] + b[3] * u[3]) + a * (u[2] + u[3] + u[4]) -
                               b[1] * u[1] * u[1] + a * u[2],
                           b[1] * u[1] * u[1] - b[2] * u[2] * u[1] + a * u[3] - a * u[2],
                           b[2] * u[2] * u[1] - b[3] * u[3] * u[1] + a * u[4] - a * u[3],
                           b[3] * u[3] * u[1] - a * u[4]};
    for (size_t i = 0; i + 1 < groups.count; i++)
        groups.unknowns[i] = u[1 + i / groups.mesh.nodes];
    double *residual = NEW(double, groups.count);
    groups_residual(&groups, (GroupsStep){0}, residual);
    for (int size = 1; size <= 4; size++)
        ASSERT_RELATIVE(-residual[groups_at(&groups, size) + 9] / groups.mesh.area[9], rate[size], 1e-12);
    ASSERT_RELATIVE(groups.diffusion[4], pow(4, -1.0 / 3), 1e-15);
    free(residual);
    groups_free(&groups);
}

/* The residual is quadratic, so a central difference is exact. */
Test(groups, jacobian_is_the_residuals_derivative)
{
    Groups groups = groups_new(groups_of_paper(10, 5), 2, MESH_GRADED);
    groups_settle(&groups, NULL);
    const size_t count = groups.count;
    double *x = NEW(double, 4 * count), *image = x + count, *up = image + count, *down = up + count;
    const GroupsStep step = {.rate = 3, .past = x, .refilled = true};
    for (size_t i = groups.mesh.door_nodes; i < count; i++)
        x[i] = sin((double)i);
    Jacobian *jacobian = jacobian_new(&groups);
    cr_assert(jacobian_factor(jacobian, step));
    jacobian_apply(jacobian, x, image);
    for (size_t i = 0; i < count; i++)
        groups.unknowns[i] += x[i];
    groups_residual(&groups, step, up);
    for (size_t i = 0; i < count; i++)
        groups.unknowns[i] -= 2 * x[i];
    groups_residual(&groups, step, down);
    for (size_t i = 0; i < count; i++)
        ASSERT_ABSOLUTE(image[i], (up[i] - down[i]) / 2, 1e-10);
    jacobian_free(jacobian);
    free(x);
    groups_free(&groups);
}

Test(groups, agrees_with_one_lu_of_all_sizes)
{
    Groups tuned = groups_new(groups_of_paper(10, 5), 2, MESH_GRADED),
           plain = groups_new(tuned.model, 2, MESH_GRADED);
    const double flux = groups_settle(&tuned, NULL);
    for (size_t i = 0; i < plain.count; i++)
        plain.unknowns[i] = 1.2 * tuned.unknowns[i];
    ASSERT_RELATIVE(plain_newton(&plain), flux, 1e-9);
    for (size_t i = 0; i < plain.count; i++)
        ASSERT_RELATIVE(plain.unknowns[i], tuned.unknowns[i], 1e-8);
    groups_free(&tuned);
    groups_free(&plain);
}

Test(groups, steady_states_balance_from_a_few_people_to_a_billion)
{
    const double cases[][3] = {{1e-9, 5, 0.7},  {0.01, 15, 1e-4}, {10, 2, 30},
                               {1000, 10, 0.7}, {1e9, 5, 0.7},    {1e9, 30, 1e-4}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        GroupsModel model = groups_of_paper(cases[i][0], cases[i][1]);
        model.alpha = cases[i][2];
        Groups groups;
        const Steady steady = groups_steady(model, 8, &groups);
        cr_assert_gt(steady.flux.value, 0, "case %zu", i);
        ASSERT_ABSOLUTE(steady.imbalance, 0, 1e-9);
        ASSERT_RELATIVE(groups_mass(&groups, groups.unknowns), model.mass, 1e-9);
        cr_assert_geq(least_density(&groups), 0);
        groups_free(&groups);
    }
}

Test(groups, random_corridors_conserve_mass_and_stay_positive)
{
    for (uint64_t seed = 0; seed < 40; seed++) {
        Random random = random_stream(seed, 0, 0);
        GroupsModel model = {.mass = pow(10, 6 * random_uniform(&random) - 2)};
        model.threshold = 12 * random_uniform(&random);
        model.alpha = pow(10, 3 * random_uniform(&random) - 2);
        model.sizes = 1 + (int)random_below(&random, 10);
        model.door = 0.05 + 0.9 * random_uniform(&random);
        model.equal_diffusion = random_below(&random, 2);
        Groups groups = groups_new(model, 1, MESH_GRADED);
        const double until = 1;
        Moment end;
        cr_assert(groups_evolve(&groups, (Schedule){seed % 2, &until, 1}, 0.05, &end), "seed %d", (int)seed);
        ASSERT_ABSOLUTE(end.lost, 0, 1e-8);
        cr_assert_geq(least_density(&groups), 0);
        const double flux = groups_settle(&groups, NULL);
        ASSERT_RELATIVE(groups_mass(&groups, groups.unknowns), model.mass, 1e-9);
        ASSERT_RELATIVE(groups.unknowns[groups.count - 1], flux, 1e-8);
        groups_free(&groups);
    }
}

/* With a door as wide as the wall, u = q (x - x^2 / 2), whose mass is q / 3. */
Test(groups, a_whole_wall_lets_out_three_times_the_mass)
{
    const GroupsModel model = {.mass = 2, .sizes = 1, .alpha = 1, .door = 0.9999};
    ASSERT_RELATIVE(groups_steady(model, 12, NULL).flux.value, 6, 1e-3);
}

Test(groups_time, conserves_mass_stays_positive_and_ends_where_newton_does)
{
    const double masses[] = {1, 1000}, times[] = {1e-3, 0.1, 10, 1e5};
    for (size_t m = 0; m < COUNT_OF(masses); m++)
        for (size_t count = 1; count <= COUNT_OF(times); count += 3) {
            Groups stepped = groups_new(groups_of_paper(masses[m], 5), 2, MESH_GRADED);
            Groups solved = groups_new(stepped.model, 2, MESH_GRADED);
            Moment moments[COUNT_OF(times)];
            cr_assert(groups_evolve(&stepped, (Schedule){true, times, count}, 0.03, moments));
            cr_assert_geq(least_density(&stepped), 0);
            for (size_t k = 0; k < count; k++) {
                ASSERT_RELATIVE(moments[k].mass, masses[m], 1e-9);
                ASSERT_ABSOLUTE(moments[k].lost, 0, 1e-9);
            }
            if (count == COUNT_OF(times)) {
                ASSERT_RELATIVE(moments[count - 1].flux, groups_settle(&solved, NULL), 1e-9);
                for (size_t i = 0; i < solved.count; i++)
                    ASSERT_RELATIVE(stepped.unknowns[i], solved.unknowns[i], 1e-7);
            }
            groups_free(&stepped);
            groups_free(&solved);
        }
}

Test(groups_time, an_emptying_corridor_accounts_for_everyone)
{
    Groups groups = groups_new(groups_of_paper(10, 5), 2, MESH_GRADED);
    const double times[] = {1, 20, 1e6};
    Moment moments[3];
    cr_assert(groups_evolve(&groups, (Schedule){false, times, 3}, 0.03, moments));
    for (int k = 0; k < 3; k++)
        ASSERT_ABSOLUTE(moments[k].lost, 0, 1e-9);
    cr_assert(moments[0].mass > moments[1].mass && moments[1].mass > 1 && moments[2].mass < 1e-9);
    cr_assert_geq(least_density(&groups), 0);
    groups_free(&groups);
}

/* The area under the emptying curve is the mean time to leave: the mass over the steady flux. */
Test(groups_time, lone_walkers_stay_as_long_as_the_steady_flux_says)
{
    enum { TIMES = 200 };
    GroupsModel model = groups_of_paper(1, 0);
    model.sizes = 1;
    double times[TIMES], area = 0;
    for (int k = 0; k < TIMES; k++)
        times[k] = 8 * pow((k + 1.0) / TIMES, 2);
    Reading readings[TIMES];
    cr_assert(groups_history(model, 8, (Schedule){false, times, TIMES}, readings));
    for (int k = 0; k < TIMES; k++)
        area += (times[k] - (k ? times[k - 1] : 0)) *
                (readings[k].mass.value + (k ? readings[k - 1].mass.value : 1)) / 2;
    ASSERT_RELATIVE(area, 1 / 1.4141, 2e-3);
}
