/** # Density and momentum as fields
 *
 * The lecture sets the particles beside two fields averaged over cells: density in colour, and momentum as
 * arrows. Its film has {{particles}} particles and $\eta$ = {{noise}}. It does not give the size of the box,
 * so we take the one that Vicsek and others used in 1995 for that many particles.
 */
#include "papers/flocks/study/fields.h"
#include "papers/flocks/study/history.h"

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    Setup setup = setup_of(&vicsek_model);
    setup.vicsek.particles = 4000; /* lecture */
    setup.vicsek.noise = 0.5;      /* lecture */
    setup.vicsek.side = 31.6;      /* Vicsek's Figure 2a */
    setup_ask(&setup, options, "");
    FieldSurvey survey;
    survey.across = option_int(options, "cells", 16, 2, 1000,
                               "cells along each side (chosen: about two interaction radii wide)");
    survey.steps =
        option_int(options, "steps", 3000, 1, 100000000, "steps before the second picture (chosen)");
    const int replicas =
        option_int(options, "replicas", BY_SCALE(run, 20, 60), 2, 10000, "runs for the claims");
    experiment_begin(run);

    Table *particles = experiment_table(run, "particles", "x,y,heading_x,heading_y");
    Table *grid = experiment_table(run, "", "x,y,density,momentum_x,momentum_y");
    Flock *flock = setup_start(&setup, random_stream(experiment_seed(run), 0, 0));
    fields_write(particles, grid, flock, survey.across);
    flock_advance(flock, survey.steps);
    fields_write(particles, grid, flock, survey.across);
    flock_free(flock);
    table_close(particles);
    table_close(grid);

    Runs *runs = history_runs(run, "",
                              (History){&setup, 1, .stages = 2, .replicas = replicas, .stage = fields_stage,
                                        .context = &survey, .measures = FIELD_MEASURES});
    claim(run, "starts-uniform", runs_mean_over(runs, ALL, "unevenness", 0, 0));
    claim(run, "momentum-aligns", runs_mean(runs, ALL, "alignment"));
    experiment_value(run, "unevenness", runs_mean(runs, ALL, "unevenness"));
    return experiment_end(run);
}

/** ## What we find
 *
 * The rule has no attraction, yet the density does not stay uniform. By the second picture the variance of
 * the cells' counts is {{unevenness}} times that of independent particles.
 */
