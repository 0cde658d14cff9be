/** # How far to trust the mesh
 *
 * The paper solves its model of groups by finite elements, and gives no mesh and no errors. The density of
 * single people has a square-root singularity at each end of the door, so a uniform mesh converges slowly;
 * ours is graded towards those ends. Every flux that we give for the model of groups is extrapolated from
 * meshes with 6 and 12 cells across half the door. As its error we take the distance from the same
 * extrapolation with 3 and 6 cells. Here we test both the extrapolation and that error, with meshes of up to
 * {{resolution}} cells.
 */
#include "papers/dark/study/groups_runs.h"

static Estimate order_of(const double flux[3])
{
    return estimate_exact(log2((flux[0] - flux[1]) / (flux[1] - flux[2])));
}

static void write_mesh(Experiment *run, GroupsModel model)
{
    Groups groups = groups_new(model, GROUPS_RESOLUTION, MESH_GRADED);
    Table *table = experiment_table(run, "lines", "x,y");
    for (int k = 0; k < groups.mesh.lines; k++)
        TABLE_ROW(table, groups.mesh.x[k], groups.mesh.y[k]);
    table_close(table);
    groups_free(&groups);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const Numbers masses = option_numbers(options, "masses", "10,1000", LEAST_MASS, MOST_MASS,
                                          "values of M; the first gives the orders (chosen: as in Figure 4)");
    const double threshold =
        option_real(options, "threshold", 5, 1, MOST_THRESHOLD, "T (chosen: Figure 2's)");
    const GroupsSetup setup = groups_options(options, BY_SCALE(run, 24, 48));
    experiment_begin(run);
    if (setup.resolution != 24 && setup.resolution != 48)
        fail_input("--resolution must be 24 or 48 here, to go beyond the figures' %d by doubling",
                   GROUPS_RESOLUTION);
    const int levels = setup.resolution == 24 ? 4 : 5, last_three = levels - 3;

    Runs *runs = runs_new(run, "", groups_on_meshes(levels), "mass,mesh=graded|uniform");
    for (size_t m = 0; m < masses.count; m++)
        for (Spacing spacing = MESH_GRADED; spacing <= MESH_UNIFORM; spacing++)
            groups_add(runs, AT(masses.values[m], spacing),
                       (GroupsPoint){groups_setup_at(setup, masses.values[m], threshold), setup.resolution,
                                     .spacing = spacing});
    claim(run, "graded-order",
          order_of((const double *)runs_result(runs, AT(ANY, MESH_GRADED), 0) + last_three));
    claim(run, "uniform-order",
          order_of((const double *)runs_result(runs, AT(ANY, MESH_UNIFORM), 0) + last_three));

    /** The reference is the extrapolation from the finest graded meshes. */
    Table *table = experiment_table(run, "", "mass,resolution,graded,uniform,extrapolated,best");
    double worst = 0, error_left = 0;
    for (size_t m = 0; m < masses.count; m++) {
        const double *graded = runs_result(runs, AT(masses.values[m], MESH_GRADED), 0);
        const double *uniform = runs_result(runs, AT(masses.values[m], MESH_UNIFORM), 0);
        const double best = groups_extrapolate(graded + last_three).value;
        for (int level = 0; level < levels; level++)
            TABLE_ROW(table, masses.values[m], LADDER_START << level, graded[level], uniform[level],
                      level >= 2 ? groups_extrapolate(graded + level - 2).value : NAN, best);
        table_gap(table);
        const Estimate usual = groups_extrapolate(graded);
        worst = fmax(worst, fabs(usual.value - best) / usual.error);
        error_left = fmax(error_left, fabs(usual.value - best) / fabs(graded[2] - best));
    }
    table_close(table);
    claim(run, "error-is-a-bound", estimate_exact(worst));
    claim(run, "extrapolation-gains", estimate_exact(error_left));

    write_mesh(run, groups_setup_at(setup, masses.values[0], threshold));
    return experiment_end(run);
}
