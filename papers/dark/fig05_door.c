/** # Figure 5: groups by the door
 *
 * Only single people can pass the door. The paper points out that their density changes dramatically near it,
 * unlike that of groups, and says that groups queue there until they break up. We map the steady densities of
 * sizes 1 to 4, with $M$ = {{mass}} people and the social threshold $T$ = {{threshold}}. The paper does not
 * give $M$, so we also judge both statements at a tenth and at ten times ours.
 */
#include "common/experiment.h"
#include "papers/dark/study/groups_setup.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

enum { SHOWN = 4, PIXELS = 120 };

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const double mass = option_real(options, "mass", 10, LEAST_MASS, MOST_MASS, "M (chosen: as in Figure 4)");
    const double threshold =
        option_real(options, "threshold", 5, 1, MOST_THRESHOLD, "T (chosen: Figure 2's)");
    GroupsSetup setup = groups_options(options, 2 * GROUPS_RESOLUTION);
    groups_control_options(options, &setup);
    experiment_begin(run);
    groups_require_resolution(setup.resolution);
    if (setup.model.sizes < SHOWN)
        fail_input("--sizes must be %d or more for these maps", SHOWN);

    Groups groups;
    const GroupsModel model = groups_setup_at(setup, mass, threshold);
    groups_require_converged(model, groups_steady(model, setup.resolution, &groups).flux.value);
    const Mesh *mesh = &groups.mesh;

    Table *maps = experiment_table(run, "", "x,y,u1,u2,u3,u4");
    for (int row = 0; experiment_draws(run) && row < PIXELS; row++)
        for (int column = 0; column < PIXELS; column++) {
            double cells[2 + SHOWN] = {(column + 0.5) / PIXELS, (row + 0.5) / PIXELS};
            for (int size = 1; size <= SHOWN; size++)
                cells[1 + size] =
                    mesh_value_at(mesh, groups.unknowns + groups_at(&groups, size), cells[0], cells[1]);
            table_numbers(maps, cells, COUNT_OF(cells));
            table_end_row(maps);
        }
    table_close(maps);

    /** A density's change is its range over its mean. */
    double change[1 + SHOWN], at_door[1 + SHOWN];
    for (int size = 1; size <= SHOWN; size++) {
        const double *density = groups.unknowns + groups_at(&groups, size),
                     mean = mesh_integral(mesh, density);
        change[size] =
            (gsl_stats_max(density, 1, mesh->nodes) - gsl_stats_min(density, 1, mesh->nodes)) / mean;
        at_door[size] = mesh_value_at(mesh, density, 0, 0.5) / mean;
    }
    claim(run, "singles-change-most", estimate_exact(change[1] / gsl_stats_max(change + 2, 1, SHOWN - 1)));
    claim(run, "groups-queue", estimate_exact(gsl_stats_min(at_door + 2, 1, SHOWN - 1)));

    groups_free(&groups);
    return experiment_end(run);
}

/** ## What we find
 *
 * Singles vanish at the door. Their density varies {{singles-change-most~}} times as much as that of any of
 * the three groups, relative to its mean. Groups do stay in front of the door: the density of each there is
 * at least {{groups-queue%}} of its mean.
 */
