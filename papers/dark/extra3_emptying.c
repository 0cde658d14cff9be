/** # Emptying the corridor
 *
 * The paper's model of groups has a steady state because those who leave are put back. In an evacuation they
 * are not, and the paper does not show that case. We start as its equations (10) and (11) do, with {{mass}}
 * single people, and step in time until the corridor is empty. As a check, we step a refilled corridor in the
 * same way. It must end in the steady state that Newton's method finds directly.
 */
#include "papers/dark/study/groups_runs.h"

#include <stdlib.h>

/* When the people inside fall to `wanted`, by interpolating their logarithm. NaN if they never do. */
static Estimate time_to_reach(double wanted, Schedule schedule, const Reading *readings)
{
    Curve logs = {0};
    for (size_t k = 0; k < schedule.count; k++) {
        const Estimate inside = readings[k].mass;
        curve_add(&logs, schedule.times[k], (Estimate){log(inside.value), inside.error / inside.value});
    }
    /* The mesh's error is common to neighbouring times, so it does not average out between them. */
    const Estimate time = fit_crossing(logs, log(wanted));
    curve_free(logs);
    return (Estimate){time.value, M_SQRT2 * time.error};
}

/* On one mesh, so that the two must agree to rounding. */
static Estimate gap_to_newton(GroupsModel model, int resolution, double until)
{
    Groups stepped = groups_new(model, resolution, MESH_GRADED),
           solved = groups_new(model, resolution, MESH_GRADED);
    Moment end;
    const bool converged = groups_evolve(&stepped, (Schedule){true, &until, 1}, 0.01, &end);
    const double gap = converged ? fabs(end.flux / groups_settle(&solved, NULL) - 1) : NAN;
    groups_free(&stepped);
    groups_free(&solved);
    return estimate_exact(gap);
}

int main(int argc, char **argv)
{
    Experiment *run = experiment_open(argc, argv);
    Options *options = experiment_options(run);
    const double mass =
        option_real(options, "mass", 10, LEAST_MASS, MOST_MASS, "M at the start (chosen: as in Figure 4)");
    const Numbers thresholds = option_numbers(options, "thresholds", "2,5,10,15", 1, MOST_THRESHOLD,
                                              "values of T, rising (as in Figure 1)");
    const double until = option_real(options, "until", 100, 1, 1e9, "the last time (chosen: all but empty)");
    const double settled = option_real(options, "settled", 1e4, 0.01, 1e9,
                                       "the last time of the refilled corridor (chosen: long)");
    const GroupsSetup setup = groups_options(options, BY_SCALE(run, 4, 8));
    experiment_begin(run);

    /** The first model has no grouping, and the threshold 0 in the tables. */
    const Numbers times = numbers_geometric(until / 1e4, until, 101);
    const Schedule schedule = {.refilled = false, .times = times.values, .count = times.count};
    Runs *runs = runs_new(run, "", groups_in_time(times.count), "threshold");
    GroupsModel model = groups_setup_at(setup, mass, 0);
    model.sizes = 1;
    groups_add(runs, AT(0), (GroupsPoint){model, setup.resolution, schedule});
    for (size_t t = 0; t < thresholds.count; t++) {
        model = groups_setup_at(setup, mass, thresholds.values[t]);
        groups_add(runs, AT(model.threshold), (GroupsPoint){model, setup.resolution, schedule});
    }

    Table *curves = experiment_table(run, "", "threshold,time,inside,inside_error,flux,flux_error");
    Estimate least_ratio = {INFINITY, 0}, last_half_time = {0};
    double lost = 0;
    for (size_t i = 0; i < runs_points(runs); i++) {
        const Reading *own = runs_result(runs, NTH(i), 0);
        for (size_t k = 0; k < times.count; k++) {
            TABLE_ROW(curves, runs_coordinate(runs, NTH(i), "threshold"), times.values[k], own[k].mass.value,
                      own[k].mass.error, own[k].flux.value, own[k].flux.error);
            lost = fmax(lost, fabs(own[k].lost));
        }
        table_gap(curves);
        const Estimate half_time = time_to_reach(mass / 2, schedule, own);
        if (i > 0)
            least_ratio = estimate_least(least_ratio, estimate_ratio(half_time, last_half_time));
        last_half_time = half_time;
    }
    table_close(curves);
    claim(run, "groups-empty-slower", least_ratio);
    claim(run, "mass-is-conserved", estimate_exact(lost));
    claim(run, "stepping-meets-newton", gap_to_newton(model, setup.resolution, settled));
    experiment_value(run, "half-time-alone", time_to_reach(mass / 2, schedule, runs_result(runs, AT(0), 0)));
    experiment_value(run, "half-time-grouped", last_half_time);

    free(times.values);
    return experiment_end(run);
}

/** ## What we find
 *
 * Without grouping, half have left at time {{half-time-alone}}; at the highest threshold, only at
 * {{half-time-grouped}}. The flux starts as high as that of lone walkers, and drops steeply
 * as groups form. The groups then release singles at a rate that depends little on how many people are left,
 * which makes the long plateau.
 */
